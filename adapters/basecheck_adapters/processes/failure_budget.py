"""How long to wait for a codec that hangs, and when to stop sending cases to one that keeps failing.

An operation's first hang gets the whole timeout, so a codec that is only slow never meets the rest of this.
After that, a case that takes far longer than usual has stalled. It is skipped, and is not blamed.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence

from ..adapter import CONFIRMATION, EXPERIMENT, Outcome, Request
from .reports import SANITIZER

Scope = tuple[str, ...]

# How many failures it takes to give up. A sanitizer's report costs a search of the debugging information, and
# any other crash only a restart.
_OF_A_FAMILY = {"hangs": 1, "crashes": 100, "sanitizer reports": 2}
_OF_EXPERIMENTS = {"crashes": 200, "sanitizer reports": 40}
# Past these, an operation is spared: each family may fail once more, and each clause a few times.
_OF_AN_OPERATION = {"crashes": 1000, "sanitizer reports": 10}
_BEFORE_ANY_ANSWER = 8
_OF_A_CLAUSE = {"hangs": 1, "crashes": 3, "sanitizer reports": 3}

# Two whole timeouts, and this share of one for stalls in cases and again in experiments, make under three.
_WHOLE_TIMEOUTS, _SHARE_FOR_STALLS = 2, 0.3
_LEAST_FOR_STALLS = 0.5  # seconds
_LEAST_PATIENCE, _TIMES_THE_USUAL = 0.05, 4
_STALLED = Outcome(
    "skip", message="it took far longer than usual, after another case had hung", given_up=True, stalled=True
)


class FailureBudget:
    def __init__(self, timeout: float) -> None:
        self._timeout, self._slowest = timeout, 0.0
        self._answered: set[Scope] = set()
        self._failures: Counter[tuple[Scope, str]] = Counter()
        self._spared: dict[Scope, str] = {}  # operations, with the reason
        self._given_up: dict[Scope, str] = {}
        self._hung: list[str] = []  # the operation of each whole timeout
        self._stalled_seconds: defaultdict[bool, float] = defaultdict(float)  # by whether in experiments

    @property
    def exhausted(self) -> bool:
        return bool(self._given_up)

    @property
    def usual_wait(self) -> float:
        """Seconds within which it should answer, to judge by its slowest answer."""
        return min(self._timeout, max(_LEAST_PATIENCE, _TIMES_THE_USUAL * self._slowest))

    def patience(self, request: Request) -> float:
        """Return how many seconds to wait for a request's answer."""
        return self.usual_wait if self._is_suspect(request) else self._timeout

    def note_answers(self, requests: Sequence[Request], longest_wait: float) -> None:
        self._slowest = max(self._slowest, longest_wait)
        self._answered |= {_operation(each) for each in requests}

    def note_wait(self, request: Request, seconds: float) -> None:
        """Record the time that went on waiting in vain, and on the start that it made necessary."""
        if self._is_suspect(request):
            self._stalled_seconds[request.is_experiment] += seconds

    def note_failure(self, request: Request, outcome: Outcome) -> Outcome:
        """Record a failure, and return the outcome to give for it."""
        hang, operation = outcome.kind == "timeout", _operation(request)
        kind = "hangs" if hang else "sanitizer reports" if SANITIZER.match(outcome.message) else "crashes"
        stalled = hang and self._is_suspect(request)
        if hang and not stalled:
            self._hung.append(request.operation)
        spent = self._stalled_seconds[request.is_experiment]
        spent /= max(_LEAST_FOR_STALLS, _SHARE_FOR_STALLS * self._timeout)
        family, clause = _scopes(request)[:2]
        if request.is_experiment:
            if self._count(family, kind) == _OF_EXPERIMENTS.get(kind) or (stalled and spent >= 1):
                self._given_up[family] = f"too many {kind}"
        elif stalled and spent >= 1:
            self._given_up.setdefault(operation, f"too many hangs {self._where(operation)}")
        elif reason := self._spared.get(operation):
            self._given_up.setdefault(family, reason)
            if self._count(clause, kind) >= (_OF_A_CLAUSE[kind] if operation in self._answered else 1):
                self._given_up.setdefault(clause, reason)
        else:
            self._count_towards_limits(family, operation, kind, spare=stalled and spent >= 1 / 3)
        return _STALLED if stalled else outcome

    def refusal(self, request: Request) -> Outcome | None:
        """Return a skip for a request whose budget is used up, or None if it should be sent."""
        scopes = _scopes(request) if self._given_up else ()
        reason = next((self._given_up[scope] for scope in scopes if scope in self._given_up), "")
        return Outcome("skip", message=f"given up after {reason}", given_up=True) if reason else None

    def _count_towards_limits(self, family: Scope, operation: Scope, kind: str, spare: bool) -> None:
        silent, count = operation not in self._answered, self._count(operation, kind)
        if spare or count == (_BEFORE_ANY_ANSWER if silent else _OF_AN_OPERATION.get(kind)):
            self._spared[operation] = f"{'too many' if spare else count} {kind} {self._where(operation)}"
        if (count := self._count(family, kind)) >= _OF_A_FAMILY[kind]:
            self._given_up.setdefault(family, f"{f'{count} {kind}' if count > 1 else 'a hang'} in one family")

    def _where(self, operation: Scope) -> str:
        return "in one operation" if operation in self._answered else "and not one answer"

    def _count(self, scope: Scope, kind: str) -> int:
        self._failures[scope, kind] += 1
        return self._failures[scope, kind]

    def _is_suspect(self, request: Request) -> bool:
        hung = self._hung
        return len(hung) >= _WHOLE_TIMEOUTS or (request.operation in hung and not _confirms(request))


def _confirms(request: Request) -> bool:
    return request.family.startswith(CONFIRMATION)


def _operation(request: Request) -> Scope:
    """Each way of calling counts as an operation, so that a broken one does not stop the others."""
    return request.spec, request.operation, request.way


def _scopes(request: Request) -> list[Scope]:
    """Return its family, its clause and its operation. Experiments go on where those have been given up."""
    if request.is_experiment:
        return [(CONFIRMATION if _confirms(request) else EXPERIMENT,)] * 2
    operation = _operation(request)
    return [(*operation, "family", request.family), (*operation, "clause", request.clause), operation]

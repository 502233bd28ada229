"""When to stop sending cases to an implementation that keeps hanging or dying."""

from collections import Counter

from ..adapter import Outcome, Request
from .reports import SANITIZER

Scope = tuple[str, ...]

# How many failures it takes to give up. A hang costs a whole timeout, a sanitizer's report a search of the
# debugging information, and any other crash only a restart.
_LIMITS_BEFORE_ANY_ANSWER = {
    "implementation": {"hangs": 3, "crashes": 24, "sanitizer reports": 24},
    "operation": {"hangs": 2, "crashes": 8, "sanitizer reports": 8},
}
_LIMITS = {
    "family": {"hangs": 2, "crashes": 100, "sanitizer reports": 2},
    "operation": {"hangs": 20, "crashes": 1000, "sanitizer reports": 10},
}


class FailureBudget:
    def __init__(self) -> None:
        self._answered: set[Scope] = set()
        self._failures: Counter[tuple[Scope, str]] = Counter()
        self._given_up: dict[Scope, Outcome] = {}

    @property
    def exhausted(self) -> bool:
        return bool(self._given_up)

    def note_answers(self, requests: list[Request]) -> None:
        """Record that these requests got some answer."""
        if requests:
            self._answered |= {(), *{_operation(each) for each in requests}}

    def note_failure(self, request: Request, outcome: Outcome) -> None:
        kind = "sanitizer reports" if SANITIZER.match(outcome.message) else "crashes"
        kind = "hangs" if outcome.kind == "timeout" else kind
        for name, scope in _scopes(request).items():
            self._failures[scope, kind] += 1
            silent = name != "family" and scope not in self._answered
            limits = (_LIMITS_BEFORE_ANY_ANSWER if silent else _LIMITS).get(name)
            count = self._failures[scope, kind]
            if limits and count >= limits[kind]:
                where = "and not one answer" if silent else f"in one {name}"
                reason = f"given up after {count} {kind} {where}"
                self._given_up.setdefault(scope, Outcome("skip", message=reason, given_up=True))

    def refusal(self, request: Request) -> Outcome | None:
        """Return a skip for a request whose budget is used up, or None if it should be sent."""
        scopes = _scopes(request).values() if self._given_up else ()
        return next((self._given_up[scope] for scope in scopes if scope in self._given_up), None)


def _operation(request: Request) -> Scope:
    """Each way of calling counts as an operation, so that a broken one does not stop the others."""
    return request.spec, request.operation, request.way


def _scopes(request: Request) -> dict[str, Scope]:
    operation = _operation(request)
    return {"implementation": (), "operation": operation, "family": (*operation, request.family)}

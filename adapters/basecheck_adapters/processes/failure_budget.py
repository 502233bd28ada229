"""When to stop sending cases to an implementation that keeps hanging or dying."""

from collections import Counter

from ..adapter import Outcome, Request

# How many (hangs, deaths) it takes to give up. A hang costs a whole timeout, a death only a restart.
_LIMITS_BEFORE_ANY_ANSWER = {"implementation": (3, 24), "operation": (2, 8)}
_LIMITS = {"family": (2, 100), "operation": (20, 1000)}


class FailureBudget:
    def __init__(self) -> None:
        self._answered: set[tuple[str, ...]] = set()
        self._failures: Counter[tuple[tuple[str, ...], bool]] = Counter()
        self._given_up: dict[tuple[str, ...], Outcome] = {}

    @property
    def exhausted(self) -> bool:
        return bool(self._given_up)

    def note_answers(self, operations: set[tuple[str, str]]) -> None:
        """Record the (spec, operation) pairs that gave any answer."""
        if operations:
            self._answered |= {(), *operations}

    def note_failure(self, request: Request, outcome: Outcome) -> None:
        hung = outcome.kind == "timeout"
        for name, scope in _scopes(request).items():
            self._failures[scope, hung] += 1
            silent = name != "family" and scope not in self._answered
            limits = (_LIMITS_BEFORE_ANY_ANSWER if silent else _LIMITS).get(name)
            count = self._failures[scope, hung]
            if limits and count >= limits[0 if hung else 1]:
                where = "and not one answer" if silent else f"in one {name}"
                reason = f"given up after {count} {'hangs' if hung else 'crashes'} {where}"
                self._given_up.setdefault(scope, Outcome("skip", message=reason))

    def refusal(self, request: Request) -> Outcome | None:
        """Return a skip for a request whose budget is used up, or None if it should be sent."""
        scopes = _scopes(request).values() if self._given_up else ()
        return next((self._given_up[scope] for scope in scopes if scope in self._given_up), None)


def _scopes(request: Request) -> dict[str, tuple[str, ...]]:
    operation = (request.spec, request.operation)
    return {"implementation": (), "operation": operation, "family": (*operation, request.family)}

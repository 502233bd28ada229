"""Choosing cases with --only."""

from collections.abc import Sequence
from fnmatch import fnmatchcase

from basecheck_adapters.errors import InputError, suggestion

from ..cases.case import Case


def select(cases: Sequence[Case], patterns: Sequence[str], whole_families: bool = False) -> list[Case]:
    """The cases that any pattern picks: a glob, a whole id, or else a clause or any part of an id."""
    if not patterns:
        return list(cases)
    matches = {pattern: _matches(cases, pattern) or _matches(cases, pattern.lower()) for pattern in patterns}
    chosen = {case.id: case.family for found in matches.values() for case in found}
    # With no match at all the run says that nothing was tested. Beside a match, a mistake would go unseen.
    idle = [pattern for pattern, found in matches.items() if not found]
    if chosen and idle:
        advice = suggestion(idle[0], {case.clause for case in cases})
        raise InputError(f"--only {idle[0]} matches no vector.{advice}")
    families = set(chosen.values()) if whole_families else set()
    return [case for case in cases if case.id in chosen or case.family in families]


def _matches(cases: Sequence[Case], pattern: str) -> list[Case]:
    if set(pattern) & set("*?["):
        return [case for case in cases if fnmatchcase(case.id, pattern) or fnmatchcase(case.clause, pattern)]
    exact = [case for case in cases if pattern in (case.id, case.family)]
    return exact or [case for case in cases if pattern in case.id or pattern == case.clause]

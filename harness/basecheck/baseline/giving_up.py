"""The families that cannot be held against a baseline, since one of the two runs gave up on them."""

from collections.abc import Iterable, Sequence

from ..jobs.job import FinishedJob
from .coverage import Coverage, family_of, operation_of
from .file import Entry

HANG = "timeout"


def hanging(entries: Iterable[Entry]) -> set[str]:
    """Return the operations in which these entries have a hang."""
    return _erring(each for each in entries if each.cause.partition("@")[0] == HANG)


def unsure_families(
    job: FinishedJob, old: Sequence[Entry], fresh: Sequence[Entry], before: Coverage, now: Coverage
) -> set[str]:
    """How far a run gets past a listed hang depends on time, and past a listed crash, on the release."""
    given_up = {family_of(case) for case, outcome, _ in job.tally.vectors if outcome.given_up}
    stalled = {family_of(case) for case, outcome, _ in job.tally.vectors if outcome.stalled}
    erring, hangs = _erring(old) & _erring(fresh), hanging(old) & hanging(fresh)
    hung = {family for each in old if hanging([each]) for family in each.cases}
    whole = {family for family, size in before.items() if size.tested == size.cases} - hung
    # One family may stall because the machine is busy. More mean that the hang has spread.
    spread = stalled & whole if len(stalled & whole) > 1 else set()

    def is_unsure(family: str) -> bool:
        operation = operation_of(family)
        if operation in hangs:
            return family not in spread and (family in given_up or family not in whole)
        if family in before:
            return operation in erring and now[family].tested > before[family].tested
        return operation in erring and not before and operation in map(operation_of, given_up)

    return set(filter(is_unsure, now))


def _erring(entries: Iterable[Entry]) -> set[str]:
    return {operation_of(family) for each in entries if each.verdict == "error" for family in each.cases}

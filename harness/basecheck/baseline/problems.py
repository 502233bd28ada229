"""The ways in which a run falls short of its baseline."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from basecheck_reports.printable import counted

from ..pipeline.job import Job
from .comparison import improvement
from .coverage import Coverage, family_of, operation_of
from .file import Entry


class Problem(NamedTuple):
    clause: str
    text: str


def shortfalls(
    job: Job,
    label: str,
    old: Sequence[Entry],
    fresh: Sequence[Entry],
    differing: set[str],
    skipped: Mapping[str, int],
    coverage: Coverage,
) -> Iterator[Problem]:
    """Yield the entries that no longer show, and the cases that are no longer tested."""
    told: set[str] = set()
    for entry in old:
        unrun = (family for family in entry.cases if family in coverage and not coverage[family].tested)
        if untested := sorted({*unrun, *(set(entry.cases) & set(skipped) & differing)}):
            told.update(map(operation_of, untested))
            yield Problem(entry.clause, f"untested: {entry.title} is skipped, as in {untested[0]}")
        elif gone := improvement(entry, fresh, differing):
            yield Problem(entry.clause, f"stale: {entry.title} {gone}")
    clauses = {family_of(case): case.clause for case, _, _ in job.tally.vectors}
    for operation in (each for each in job.spec.operations if each not in told):
        if families := sorted(each for each in skipped if operation_of(each) == operation):
            cases = counted(sum(skipped[each] for each in families), "case")
            subject = f"{label} {job.spec.id} {operation}".lstrip()
            yield Problem(
                clauses[families[0]],
                f"untested: {subject} now skips {cases} that ran before, as in {families[0]}",
            )

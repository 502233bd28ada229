"""The ways in which one job of a vector run departs from its baseline."""

from collections.abc import Iterator
from typing import NamedTuple

from basecheck_adapters.ways import FORMS
from basecheck_reports.printable import counted
from basecheck_reports.record import Finding

from ..pipeline.job import Job
from .comparison import continues, improvement, newer_families, predecessor, totals, worsening
from .coverage import (
    family_of,
    lost,
    lost_ways,
    measure,
    operation_of,
    recorded,
    released_sizes,
    usual_family,
    ways_of,
)
from .file import Entry, Tested


class Problem(NamedTuple):
    clause: str
    text: str


class Before(NamedTuple):
    """What a baseline has of one job."""

    entries: list[Entry]
    record: Tested | None
    digest: str


class Departures:
    """Compares a job's `fresh` entries with those from before. `whole` says that no filter was used."""

    def __init__(self, job: Job, before: Before, fresh: list[Entry], digest: str, whole: bool) -> None:
        self._job, self._old, self._fresh = job, before.entries, fresh
        self._record, self.ways = before.record, ways_of(job)
        self._recorded, self._totals = recorded(before.record), totals(before.entries)
        due, now = job.due_operations, totals(fresh)
        self.coverage = measure(
            (case, verdict) for case, _, verdict in job.tally.vectors if case.operation in due
        )

        sizes = {**released_sizes(before.digest, job.spec.id)}
        sizes |= {family: size.cases for family, size in self._recorded.items()}
        upgraded = before.digest != digest
        self._newer = newer_families(self.coverage, sizes, self._totals, now) if upgraded else set()
        self._knows_old_vectors = bool(sizes)

        # Calls in other ways have families of their own, which go with those of their vectors.
        calls = {each: usual_family(each) for each in (*self._totals, *now) if usual_family(each)[1]}
        ran = {*self.coverage, *(each for each, (usual, _) in calls.items() if usual in self.coverage)}
        self._newer |= {
            each
            for each, (usual, way) in calls.items()
            if usual in self._newer or way not in self._recorded_ways(operation_of(usual))
        }
        self.may_be_from_newer_vectors = not sizes or not self._newer.isdisjoint(now)

        # A whole run answers for the families that it lacks too, unless they are another vector set's.
        self.answered = {
            *ran,
            *(each for each in self._totals if whole and operation_of(each) in due),
        }
        compared = ran if upgraded else self.answered
        self._differing = {family for family in compared if self._totals.get(family) != now.get(family)}

    def worsened(self, findings: list[Finding], strict: bool) -> Iterator[Problem]:
        """Yield the findings that go beyond the baseline, and mark the others as known."""
        for entry, finding in zip(self._fresh, findings, strict=True):
            previous = predecessor(entry, self._old)
            entry.reason = finding.reason = previous.reason if previous else ""
            listed = previous is not None and continues(entry, previous, self._fresh, self._newer)
            differing = self._differing - self._newer if listed else self._differing
            change = worsening(entry, previous, differing, self._totals)
            finding.known = not change
            if change and (previous or entry.verdict != "warn" or strict):
                text = f"{change[0]}: {entry.title} {change[1]}"
                if self._newer.issuperset(entry.cases):
                    text += f"; newer tests {'found' if self._knows_old_vectors else 'may have found'} it"
                yield Problem(entry.clause, text)

    def missing(self, label: str) -> Iterator[Problem]:
        """Yield the entries that no longer show, and the cases that are no longer tested."""
        skipped, differing = lost(self._recorded, self.coverage), self._differing - self._newer
        untested = {family for family, size in self.coverage.items() if not size.tested}
        untested |= differing.intersection(skipped)
        told: set[str] = set()
        for entry in self._old:
            if families := sorted(untested.intersection(entry.cases)):
                told.update(map(operation_of, families))
                yield Problem(entry.clause, f"untested: {entry.title} is skipped, as in {families[0]}")
            elif gone := improvement(entry, self._fresh, differing):
                yield Problem(entry.clause, f"stale: {entry.title} {gone}")
        yield from (Problem(*each) for each in lost_ways(self._job, self._record))
        clauses = {family_of(case): case.clause for case, _, _ in self._job.tally.vectors}
        for operation in sorted(set(map(operation_of, skipped)) - told):
            families = sorted(each for each in skipped if operation_of(each) == operation)
            subject = f"{label} {self._job.spec.id} {operation}".lstrip()
            cases = counted(sum(skipped[each] for each in families), "case")
            text = f"untested: {subject} now skips {cases} that ran before, as in {families[0]}"
            yield Problem(clauses[families[0]], text)

    @property
    def tests_more(self) -> bool:
        before = {family: size.tested for family, size in self._recorded.items()}
        more_ways = any(
            set(line.split()) - {*FORMS, *self._recorded_ways(each)} for each, line in self.ways.items()
        )
        return more_ways or any(size.tested > before.get(each, 0) for each, size in self.coverage.items())

    def _recorded_ways(self, operation: str) -> set[str]:
        return set(self._record.ways.get(operation, "").split() if self._record else ())

"""Holding generated cases against a baseline, which lists only vectors."""

from basecheck_adapters.ways import PIECES
from basecheck_reports.record import SpecResult

from ..diagnosis.candidates import Candidate
from ..diagnosis.grouping import Bucket, Group, gather
from ..pipeline.job import Job
from ..pipeline.tally import Tally
from ..vectors.loading import load_vectors
from ..vectors.spec_file import clause_ids
from .comparison import shared_clauses, shares_of, totals
from .coverage import family_of, lost_ways, operation_of, recorded, usual_family
from .file import Entry
from .gate import Gate
from .problems import Problem

_FEWEST_SKIPS = 10  # fewer may all be inputs that the codec cannot be given


class KnownCauses:
    """The clauses and causes of one job's baseline entries, by their names then and now."""

    def __init__(self, gate: Gate, job: Job) -> None:
        self._gate, self._job = gate, job
        self._vectors = load_vectors([job.spec.id]).cases(job.spec.id)
        entries = gate.entries(job.implementation.name, job.spec.id)
        self._entries: dict[tuple[str, str, str], Entry] = {
            (clause, entry.cause, verdict): entry
            for entry in entries
            for clause in (entry.clause, *entry.also)
            for verdict in (entry.verdict, "warn")
        }
        self._by_way: dict[tuple[str, ...], Entry] = {
            (operation_of(family), usual_family(family)[1], verdict, clause): entry
            for entry in entries
            for family in entry.cases
            for verdict in (entry.verdict, "warn")
            for clause in ("", entry.clause, *entry.also)
        }
        self._add_present_names(entries)

    def covers(self, bucket: Bucket) -> bool:
        return self._entry_for(bucket) is not None

    def annotate(self, result: SpecResult, groups: list[Group]) -> None:
        """Copy the baseline's reasons to the findings, and report what is no longer tested."""
        for group, finding in zip(groups, result.findings, strict=True):
            if entry := self._entry_for(group.best_bucket) if group.known else None:
                finding.reason = entry.reason
        job, exercised = self._job, self._job.tally.exercised
        before = recorded(record := self._gate.tested(job.implementation.name, job.spec.id))
        self._gate.add_problems([Problem(*each) for each in lost_ways(job, record)])
        tested = {family for family, size in before.items() if size.tested}
        gaps: dict[str, list[str]] = {}
        for kind in dict.fromkeys(
            (case.operation, case.clause) for case in self._vectors if family_of(case) in tested
        ):
            skipped = job.tally.skips[kind] >= _FEWEST_SKIPS and kind not in exercised
            if kind[0] in job.due_operations and (skipped or kind[0] not in job.operations):
                gaps.setdefault(kind[0], []).append(kind[1])
        self._gate.add_problems(
            [
                Problem(clauses[0], f"untested: {job.spec.id} {operation} now skips {', '.join(clauses)}")
                for operation, clauses in gaps.items()
            ]
        )

    def _entry_for(self, bucket: Bucket) -> Entry | None:
        if call := (case := bucket.smallest.case).call:
            # A way's symptoms are one finding. A fault with valid input shows under any clause.
            clause = bucket.likeliest.clause if case.expected is None and call.way != PIECES else ""
            return self._by_way.get((case.operation, call.way, bucket.verdict, clause))
        keys = (
            (clause, each.cause, bucket.verdict)
            for each in bucket.smallest.candidates
            for clause in self._clauses_for(each)
        )
        return next((self._entries[key] for key in keys if key in self._entries), None)

    def _clauses_for(self, candidate: Candidate) -> list[str]:
        """A known fault, such as trimming, is one bug under any clause. A reading or symptom is not."""
        spec = self._job.spec
        is_fault = candidate.named and candidate.cause not in spec.all_readings.get(candidate.clause, ())
        return [candidate.clause, *clause_ids(spec.id)] if is_fault else [candidate.clause]

    def _add_present_names(self, entries: list[Entry]) -> None:
        """Run the listed vectors, and add the names of the findings that the baseline has exactly."""
        before, job = totals(entries), self._job
        cases = [
            case for case in self._vectors if family_of(case) in before and case.operation in job.operations
        ]
        tally = Tally(job.tally.judge)
        tally.add(cases, job.adapter.ask(cases))
        groups = gather(tally.buckets.values())
        now = shares_of(*groups)
        for group in groups:
            families = set(shares_of(group))
            if any(now[family] == before[family] for family in families):
                entry = max(entries, key=lambda each: len(families & set(each.cases)))
                for clause in {*map(group.clause_of, group.buckets), *shared_clauses(group)}:
                    self._entries.setdefault((clause, group.cause.cause, group.best_bucket.verdict), entry)

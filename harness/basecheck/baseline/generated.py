"""Holding generated cases against a baseline, which lists only vectors."""

from collections.abc import Iterable
from functools import cached_property

from basecheck_adapters.adapter import RESULT_TYPE, Outcome
from basecheck_adapters.ways import PIECES

from ..cases.case import Case
from ..cases.probes import PROBE, is_of_vectors
from ..diagnosis.candidates import Candidate, CandidateFinder
from ..diagnosis.grouping import Group, WrongCase, gather
from ..jobs.job import FinishedJob, Job
from ..jobs.tally import Tally
from ..vectors.loading import load_vectors
from ..vectors.spec_file import clause_ids
from .comparison import shared_clauses, shares_of, totals
from .coverage import family_of, operation_of, tested_families, usual_family
from .file import Entry
from .gate import Gate
from .giving_up import HANG, hanging
from .joins import Join, gist
from .review import Problem, Review, due_operations, entry_by_cause, lost_ways

_FEWEST_SKIPS = 10  # fewer may all be inputs that the codec cannot be given


class KnownCauses:
    """The clauses and causes of one job's baseline entries, by their names then and now."""

    def __init__(self, gate: Gate, job: Job) -> None:
        listed, self._job = gate.listed(job.implementation.name, job.spec.id), job
        # No generated case can show a fault of a size function, or one that takes stress.
        self._listed = listed._replace(
            entries=[
                entry
                for entry in listed.entries
                if any(is_of_vectors(family) or PROBE in family for family in entry.cases)
            ]
        )
        self._vectors = load_vectors([job.spec.id]).cases(job.spec.id)
        self._by_way: dict[tuple[str, ...], Entry] = {
            (operation_of(family), usual_family(family)[1], verdict, clause): entry
            for entry in self._listed.entries
            for family in entry.cases
            for verdict in (entry.verdict, "warn")
            for clause in ("", entry.clause, *entry.also)
        }

    def covers(self, wrong: WrongCase) -> bool:
        return self._entry_for(wrong) is not None or self._joins_listed_faults(wrong)

    def review(self, job: FinishedJob) -> Review:
        """Copy the baseline's reasons to the groups, and return what is no longer tested."""
        for group in job.groups:
            if group.known:
                entry = self._entry_for(group.example)
                group.reason = entry.reason if entry else "Its inputs only join listed faults."
        tested = tested_families(self._listed.record)
        hangs = hanging(self._listed.entries)
        problems, exercised = list(lost_ways(job, self._listed.record, hangs)), job.tally.exercised
        problems += [
            Problem(each.cause.clause, f"new: {job.spec.id} ({each.explanation}) is not in the baseline")
            for each in job.groups
            if RESULT_TYPE in each.cause_id and not each.known
        ]
        kinds = dict.fromkeys(
            (case.operation, case.clause)
            for case in self._vectors
            if family_of(case) in tested and case.operation not in hangs
        )
        skipped = {kind for kind in kinds if job.tally.skips[kind] >= _FEWEST_SKIPS} - exercised
        for operation in due_operations(job):
            own = (kind for kind in kinds if kind[0] == operation)
            if clauses := [kind[1] for kind in own if kind in skipped or operation not in job.operations]:
                text = f"untested: {job.spec.id} {operation} now skips {', '.join(clauses)}"
                problems.append(Problem(clauses[0], text))
        return Review(problems)

    def _entry_for(self, wrong: WrongCase) -> Entry | None:
        case, verdict, likeliest = wrong.case, wrong.judgment.verdict, wrong.candidates[0]
        if PROBE in case.family or likeliest.cause == HANG:
            return entry_by_cause(self._listed.entries, case.operation, likeliest.cause)
        if call := case.call:
            # A way's symptoms are one finding. A fault with valid input shows under any clause.
            clause = likeliest.clause if case.expected is None and call.way != PIECES else ""
            return self._by_way.get((case.operation, call.way, verdict, clause))
        # To save time, the search held the case against only some causes.
        return self._entry_among(wrong.candidates, verdict) or self._listed_answer(case, wrong.outcome)

    def _listed_answer(self, case: Case, outcome: Outcome) -> Entry | None:
        judgment = self._job.judge(case, outcome)
        entry = self._entry_among(self._finder(case, outcome, judgment), judgment.verdict)
        return entry or self._exceptions.get(_crash_key(case, outcome))

    def _entry_among(self, candidates: Iterable[Candidate], verdict: str) -> Entry | None:
        keys = ((clause, each.cause, verdict) for each in candidates for clause in self._clauses_for(each))
        return next((self._entries[key] for key in keys if key in self._entries), None)

    def _joins_listed_faults(self, wrong: WrongCase) -> bool:
        if wrong.case.call or PROBE in wrong.case.family or wrong.outcome.at_exit:
            return False
        case, clauses = wrong.case, {clause for clause, _, _ in self._entries}
        # Where valid input gives results that nothing predicts, so does the invalid input that it accepts.
        failing = {
            cause for clause, cause, verdict in self._entries if (clause, verdict) == (case.clause, "fail")
        }
        if case.expected is None and wrong.outcome.value and failing > {f"{case.operation}-wrong-result"}:
            return True
        join = Join(self._job, clauses, lambda *answer: self._listed_answer(*answer) is not None)
        return bool(clauses) and join.is_of_listed_faults(case, wrong.outcome)

    def _clauses_for(self, candidate: Candidate) -> list[str]:
        """A known fault, such as trimming, is one bug under any clause. A reading or symptom is not."""
        spec = self._job.spec
        is_fault = candidate.named and candidate.cause not in spec.all_readings.get(candidate.clause, ())
        return [candidate.clause, *clause_ids(spec.id)] if is_fault else [candidate.clause]

    @cached_property
    def _finder(self) -> CandidateFinder:
        return CandidateFinder(self._job.judge, expected={cause for _, cause, _ in self._entries})

    @cached_property
    def _entries(self) -> dict[tuple[str, str, str], Entry]:
        """By clause, cause and verdict."""
        named: dict[tuple[str, str, str], Entry] = {
            (clause, entry.cause, verdict): entry
            for entry in self._listed.entries
            for clause in (entry.clause, *entry.also)
            for verdict in (entry.verdict, "warn")
        }
        for group, entry in self._rerun:
            for clause in group.clauses | shared_clauses(group):
                named.setdefault((clause, group.cause.cause, group.verdict), entry)
        return named

    @cached_property
    def _exceptions(self) -> dict[object, Entry]:
        """An exception's words tell it under any clause. Those of a death, such as SIGSEGV, do not."""
        return {
            _crash_key(case, outcome): entry
            for group, entry in self._rerun
            for case, outcome, *_ in group.wrong_cases
            if outcome.kind == "crash" and not outcome.is_fatal
        }

    @cached_property
    def _rerun(self) -> list[tuple[Group, Entry]]:
        """Run the listed vectors, and pair each finding that is as it was with its entry."""
        entries, job = self._listed.entries, self._job
        before, tally = totals(entries), Tally(job.judge)
        answered = totals(each for each in entries if not hanging([each]))
        listed = (case for case in self._vectors if family_of(case) in answered)
        tally.add(job.ask([case for case in listed if case.operation in job.operations]))
        groups = gather(tally.buckets.values())
        now = shares_of(*groups)
        return [
            (group, max(entries, key=lambda each: len(families & set(each.cases))))
            for group in groups
            for families in [set(shares_of(group))]
            if any(now[family] == before[family] for family in families)
        ]


def _crash_key(case: Case, outcome: Outcome) -> object:
    return case.operation, case.expected is None, gist(outcome)

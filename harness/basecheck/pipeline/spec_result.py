"""Compiling one job's tally and findings into its result."""

from collections import Counter
from collections.abc import Sequence

from basecheck_reports.record import WORST_FIRST, CaseResult, Counts, Finding, SpecResult, gravity

from ..diagnosis.findings import record_answer
from ..diagnosis.grouping import Group
from ..judging.judge import OTHER
from ..vectors.spec_file import clause_ids
from .tally import Tally


def worst_first(groups: Sequence[Group], spec_id: str) -> list[Group]:
    order = clause_ids(spec_id)
    return sorted(
        groups,
        key=lambda each: (
            gravity(each.best_bucket.smallest.harm),
            WORST_FIRST.index(each.best_bucket.verdict),
            order.index(each.cause.clause),
            -each.count,
        ),
    )


def spec_result(tally: Tally, groups: Sequence[Group], findings: list[Finding]) -> SpecResult:
    """`findings` has one for each group, in the same order."""
    spec_id, clauses = tally.judge.spec.id, _clause_counts(tally, groups)
    counts = Counts.sum(clauses.values())
    counts.passed -= tally.counted_twice
    return SpecResult(
        spec=spec_id,
        counts=counts,
        clauses={clause: clauses[clause] for clause in clause_ids(spec_id) if clause in clauses},
        findings=findings,
        readings=_readings(tally, groups, clauses),
        declared=dict(tally.judge.declared),
        untested=tally.untested,
        cases=_case_results(tally, groups),
    )


def _clause_counts(tally: Tally, groups: Sequence[Group]) -> dict[str, Counts]:
    clauses: dict[str, Counts] = {}
    unproven = tally.unproven
    for (operation, clause, rejected), sample in tally.passes.items():
        clauses.setdefault(clause, Counts()).add(
            "skip" if rejected and operation in unproven else "pass", sample.count
        )
    for (_, clause), count in tally.skips.items():
        clauses.setdefault(clause, Counts()).add("skip", count)
    for group in groups:
        for bucket in group.buckets:
            clauses.setdefault(group.clause_of(bucket), Counts()).add(bucket.verdict, bucket.count)
    return clauses


def _readings(tally: Tally, groups: Sequence[Group], clauses: dict[str, Counts]) -> dict[str, str]:
    """Return the reading that most cases show, for each question that was met."""
    departures: dict[str, Counter[str]] = {}
    for group in groups:
        for bucket in (each for each in group.buckets if each.likeliest.reading and not group.ways):
            cause = None if group.summary else bucket.candidate(group.key)
            reading = cause.reading if cause else OTHER
            departures.setdefault(group.clause_of(bucket), Counter())[reading or OTHER] += bucket.count
    readings = {}
    for question in tally.judge.spec.questions:
        if question.id in departures:
            readings[question.id] = departures[question.id].most_common(1)[0][0]
        elif clauses.get(question.id, Counts()).passed:
            readings[question.id] = tally.judge.declared.get(question.id, question.readings[0])
    return readings


def _case_results(tally: Tally, groups: Sequence[Group]) -> list[CaseResult]:
    wrong = {
        each.case.id: (place, group.clause_of(bucket))
        for place, group in enumerate(groups)
        for bucket in group.buckets
        for each in bucket.sample.items
    }
    unproven, results = tally.unproven, []
    for case, outcome, verdict in tally.vectors:
        place, clause = wrong.get(case.id, (None, case.clause))
        uncounted = verdict == "pass" and outcome.value is None and case.operation in unproven
        results.append(
            CaseResult(case.id, clause, "skip" if uncounted else verdict, record_answer(outcome), place)
        )
    for place, group in enumerate(groups):
        results += [
            CaseResult(
                each.case.id, group.clause_of(bucket), bucket.verdict, record_answer(each.outcome), place
            )
            for bucket in (group.buckets if group.ways else ())
            for each in bucket.sample.items
            if each.case.id
        ]
    return results

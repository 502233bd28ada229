"""Building the results record: each job's result, and then the whole command's."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from datetime import UTC, datetime
from typing import Any

from basecheck_adapters.ways import BUFFER_FORMS, CASELESS, PHRASES, TEXT_TYPES, USUAL
from basecheck_oracle.registry import SPECS
from basecheck_reports.printable import counted
from basecheck_reports.record import CaseResult, Counts, ImplementationResult, Results, SpecResult, Way

from .._version import __version__
from ..cases.answers import record_answer
from ..cases.case import DIRECTIONS
from ..jobs.context import RunContext
from ..jobs.job import FinishedJob
from ..judging.judge import OTHER
from ..vectors.spec_file import clause_ids, spec_text
from .findings import finding_for
from .old_shims import old_shim_notes
from .reproducing import Rerun, call_in_words, template_for

_NOT_COUNTED = "it handles no valid input, so its rejections are not counted"
_FORMS_ADVICE = "if it is not meant to take every form of input, list those that it is with --form, or forms"
_TEXT_TYPE_ADVICE = "if it is meant for only one of bytes and str, name that with --text-type, or text-type"


def compile_results(
    implementations: list[ImplementationResult],
    context: RunContext,
    listed: Collection[str] = (),
    partial: bool = False,
    **fields: Any,
) -> Results:
    """`listed` are specs to name even if nothing was tested on them. `fields` are the command's own."""
    named = dict.fromkeys([*(result.spec for each in implementations for result in each.specs), *listed])
    return Results(
        tool_version=__version__,
        date=timestamp(),
        strict=context.strict,
        partial=partial or context.interrupted,
        summary=Counts.sum(each.counts for each in implementations),
        specs=[spec_text(spec) for spec in dict.fromkeys([*SPECS, *named]) if spec in named],
        implementations=implementations,
        **fields,
    )


def timestamp() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def compile_result(
    job: FinishedJob,
    rerun: Rerun,
    *,
    notes: Sequence[str] = (),
    left_out: Sequence[str] = (),
    cut_short: Sequence[str] = (),
    **fields: Any,
) -> SpecResult:
    """`left_out` and `cut_short` say what the command did not start or finish. `fields` are its own too."""
    implementation, spec_id, tally, adapter = job.implementation, job.spec.id, job.tally, job.adapter
    clauses, exercised = _clause_counts(job), tally.exercised
    counts = Counts.sum(clauses.values())
    counts.passed -= tally.counted_twice
    tested = {operation for operation, _ in exercised}
    operations = [each for each in job.operations if each in tested]
    # A catalogue entry's version says what ran, and its paths are the cache's.
    own_paths = not implementation.catalogued
    return SpecResult(
        spec=spec_id,
        counts=counts,
        clauses={clause: clauses[clause] for clause in clause_ids(spec_id) if clause in clauses},
        operations=operations,
        findings=[finding_for(job, group, rerun) for group in job.groups],
        readings=_readings(job, clauses),
        declared=dict(tally.judge.declared),
        call=call_in_words(implementation.bindings[spec_id]),
        unclaimed=implementation.unclaimed.get(spec_id, ""),
        departures=dict(implementation.departures.get(spec_id, {})),
        untested=list(_untested(job)),
        partial=[*left_out, *_gaps(job, operations, exercised), *cut_short],
        imported=list(adapter.imported) * own_paths,
        hidden=list(adapter.hidden) * own_paths,
        rejected_with=tally.rejections.classes,
        notes=[*notes, *_notes(job)],
        ways=[way for operation in operations for way in _ways(job, operation)],
        template=template_for(job) if job.groups else None,
        cases=_case_results(job),
        **fields,
    )


def _clause_counts(job: FinishedJob) -> dict[str, Counts]:
    clauses: dict[str, Counts] = {}
    unproven = job.tally.unproven
    for (operation, clause, rejected), sample in job.tally.passes[USUAL].items():
        clauses.setdefault(clause, Counts()).add(
            "skip" if rejected and operation in unproven else "pass", sample.count
        )
    for (_, clause), count in job.tally.skips.items():
        clauses.setdefault(clause, Counts()).add("skip", count)
    for group in job.groups:
        for bucket in group.buckets:
            clauses.setdefault(group.clause_of(bucket), Counts()).add(bucket.verdict, bucket.count)
    return clauses


def _readings(job: FinishedJob, clauses: dict[str, Counts]) -> dict[str, str]:
    """Return the reading that most cases show, for each question that was met."""
    departures: dict[str, Counter[str]] = {}
    for group in job.groups:
        for bucket in (each for each in group.buckets if each.likeliest.reading and not each.way):
            cause = None if group.summary else bucket.candidate(group.key)
            reading = cause.reading if cause and not group.is_exceptional else OTHER
            departures.setdefault(group.clause_of(bucket), Counter())[reading or OTHER] += bucket.count
    readings = {}
    for question in job.spec.questions:
        if question.id in departures:
            readings[question.id] = departures[question.id].most_common(1)[0][0]
        elif clauses.get(question.id, Counts()).passed:
            readings[question.id] = job.tally.judge.declared.get(question.id, question.readings[0])
    return readings


def _untested(job: FinishedJob) -> Iterator[str]:
    """Yield what was skipped and why."""
    reasons, unproven = job.tally.skip_reasons.copy(), job.tally.unproven
    for (operation, _, rejected), sample in job.tally.passes[USUAL].items():
        if rejected and operation in unproven:
            reasons[operation, _NOT_COUNTED] += sample.count
    for (operation, reason), count in reasons.items():
        yield f"{operation}, {counted(count, 'case')}: {reason or 'skipped by the adapter'}"
    met = {*job.operations, *(operation for operation, _ in reasons)}
    yield from (f"{each}: the operation is not offered" for each in job.spec.operations if each not in met)


def _gaps(job: FinishedJob, tested: Collection[str], exercised: Collection[tuple[str, str]]) -> Iterator[str]:
    """Yield a phrase for each direction, or each clause of one, that was wholly left out."""
    for operation in DIRECTIONS:
        skipped = [key[1] for key in job.tally.skips if key[0] == operation and key not in exercised]
        if operation not in job.operations or (skipped and operation not in tested):
            yield f"{operation} was not tested"
        elif skipped and job.tally.vectors:
            yield f"every {operation} case of {', '.join(skipped)} was skipped"


def _notes(job: FinishedJob) -> Iterator[str]:
    yield from old_shim_notes(job)
    yield from job.ways.notes
    for operation in dict.fromkeys(
        case.operation for case, outcome, _ in job.tally.vectors if outcome.reused
    ):
        yield f"{operation} returns a buffer that a later call overwrites, so callers must copy each result"
    if any(way in BUFFER_FORMS for group in job.groups for way in group.ways):
        yield _FORMS_ADVICE
    if any(
        each.way in TEXT_TYPES and each.way in job.ways.watched[each.operation]
        for each in job.tally.buckets.values()
    ):
        yield _TEXT_TYPE_ADVICE
    if job.implementation.bindings[job.spec.id].rejects_with is None:  # else the user chose the classes
        yield from job.tally.rejections.leaks()


def _ways(job: FinishedJob, operation: str) -> Iterator[Way]:
    """Yield the usual way of calling an operation, then those that were tested, and then the rest."""
    usual = job.ways.usual[operation]
    yield Way(operation, usual or "whole", PHRASES.get(usual, "with a whole input"))
    if not job.ways.probed:
        why = "it was interrupted" if job.context.interrupted else "only run and fuzz try those"
        yield Way(operation, "other", "in any other way", untested=why)
    for way in job.ways.usable[operation]:
        calls = job.tally.calls[operation, way]
        yield Way(
            operation,
            way,
            PHRASES[way],
            calls,
            "no case was tried" * (not calls and way not in CASELESS),
        )
    blamed = {each.way for group in job.groups for each in group.buckets if each.operation == operation}
    for way, reason in job.ways.unusable[operation].items():
        if way in blamed:
            yield Way(operation, way, PHRASES[way], job.tally.calls[operation, way])
        else:
            yield Way(operation, way, PHRASES[way], untested=reason)


def _case_results(job: FinishedJob) -> list[CaseResult]:
    """Return each vector's result, and then those of the calls in other ways that did worse."""
    filed: dict[str, tuple[str, int | None]] = {}  # by id: the clause, and the finding's place
    calls = []
    for place, group in enumerate(job.groups):
        for bucket in group.buckets:
            wrong = [each for each in bucket.sample.items if each.case.id]
            filed |= dict.fromkeys((each.case.id for each in wrong), (group.clause_of(bucket), place))
            calls += [(each.case, each.outcome, bucket.verdict) for each in wrong if bucket.way]
    unproven, results = job.tally.unproven, []
    for case, outcome, verdict in (*job.tally.vectors, *calls):
        clause, finding = filed.get(case.id, (case.clause, None))
        uncounted = verdict == "pass" and outcome.value is None and case.operation in unproven
        results.append(
            CaseResult(case.id, clause, "skip" if uncounted else verdict, record_answer(outcome), finding)
        )
    return results

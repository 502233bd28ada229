"""What a library's own promise adds to its result on a spec."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from basecheck_oracle.registry import SPECS
from basecheck_reports.record import ImplementationResult, Promise, SpecResult

from ..cases.case import in_spec
from ..diagnosis.grouping import Group, WrongCase
from ..implementations.implementation import Implementation
from ..jobs.job import FinishedJob
from ..judging.judge import Judge, is_worse
from ..vectors.spec_file import spec_text


def promised_words(job: FinishedJob, group: Group) -> str:
    """Return what the library's manual says, if its promise allows every case of a finding."""
    if not (promise := job.implementation.promises.get(job.spec.id)):
        return ""
    dialect = promise.dialect
    judge = Judge(dialect, job.implementation.readings.get(dialect.id))

    def is_allowed(wrong: WrongCase) -> bool:
        """A leak, or a result that depends on a split, is no better under a dialect than under the spec."""
        verdict = judge(in_spec(wrong.case, dialect.id), wrong.outcome).verdict
        return verdict in ("pass", "warn") and is_worse(
            job.tally.judge(wrong.case, wrong.outcome).verdict, verdict
        )

    allowed = group.example.case.operation in dialect.operations and all(map(is_allowed, _cases(group)))
    return promise.words if allowed else ""


def is_same_by_spec(job: FinishedJob, group: Group) -> bool:
    """Return whether a finding under a promise owes nothing to the promise: the spec asks the same."""
    spec = SPECS[job.implementation.listed_as(job.spec.id)]
    if spec.id == job.spec.id or group.example.case.operation not in spec.operations:
        return False
    judge = Judge(spec, job.implementation.readings.get(spec.id))

    def is_as_wrong(wrong: WrongCase) -> bool:
        case, outcome = in_spec(wrong.case, spec.id), wrong.outcome
        expected = case.expected, wrong.case.expected
        # With no result at all, it does not matter which one was due.
        alike = expected[0] == expected[1] or (outcome.value is None and None not in expected)
        return alike and not is_worse(
            job.tally.judge(wrong.case, outcome).verdict, judge(case, outcome).verdict
        )

    if not is_as_wrong(group.example):
        return False
    # An unrelated fault still hits some input that only the promise allows. If just another way of calling
    # shows it, the usual call gets all such input right.
    cases = _cases(group)
    return bool(group.ways) or 2 * sum(map(is_as_wrong, cases)) > len(cases)


def _cases(group: Group) -> list[WrongCase]:
    return [group.example, *(each for bucket in group.buckets for each in bucket.sample.items)]


def with_promises_nested(
    implementations: Sequence[Implementation], tested: Sequence[ImplementationResult]
) -> list[ImplementationResult]:
    """Move each promised dialect's result into that of its spec. One that was tested alone stays."""
    return [
        replace(result, specs=list(_nested(each, {one.spec: one for one in result.specs})))
        for each, result in zip(implementations, tested, strict=True)
    ]


def _nested(implementation: Implementation, results: dict[str, SpecResult]) -> Iterator[SpecResult]:
    for spec_id, result in results.items():
        promise = implementation.promises.get(spec_id)
        if promise and (own := results.get(promise.dialect.id)):
            own = replace(own, findings=[each for each in own.findings if each.verdict != "warn"], cases=[])
            yield replace(
                result,
                promise=Promise(
                    text=spec_text(own.spec), words=promise.words, rejects=promise.rejects, result=own
                ),
            )
        elif (listed := implementation.listed_as(spec_id)) == spec_id or listed not in results:
            yield result

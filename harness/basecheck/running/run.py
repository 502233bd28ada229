"""Running vectors against implementations."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.ways import PIECES
from basecheck_reports.record import Results, SpecResult

from ..cases.case import Case, called
from ..cases.notation import describe_case
from ..diagnosis.grouping import Group
from ..pipeline.context import RunContext
from ..pipeline.disagreements import ask_and_compare, disagreements
from ..pipeline.implementation import Implementation
from ..pipeline.job import Job
from ..pipeline.results import compile_results
from ..pipeline.scheduling import built, run_jobs
from ..pipeline.shrinking import shrink
from .asking_twice import SHORT_INPUT, ask_again
from .calling import plan_calls, usable_calls
from .mixups import mixup_notes
from .replays import find_replays
from .selection import Scope, Selection
from .siblings import siblings_met

if TYPE_CHECKING:
    from ..baseline.gate import Gate

_SHRINKING_BYTES = 2**17  # of input tried for one finding; fuzzing has time for more


def run_vectors(
    implementations: Sequence[Implementation],
    context: RunContext,
    scope: Scope,
    gate: "Gate | None" = None,
    command: str = "run",
) -> Results:
    spec_ids = list(dict.fromkeys(spec for each in implementations for spec in each.bindings))
    chosen = Selection(spec_ids, scope, whole_families=gate is not None)  # a baseline knows no single cases
    extra = [word for source in scope.sources for word in ("--vectors", str(source))]
    relevant = [
        replace(
            each, bindings={spec: binding for spec, binding in each.bindings.items() if spec in chosen.specs}
        )
        for each in implementations
    ]
    relevant = [built(each, context) for each in relevant]
    finished: list[SpecResult] = []

    def test(job: Job) -> SpecResult:
        share = len(finished) / sum(len(each.bindings) for each in relevant)
        job.context.progress(f"{job.implementation.name}, {job.spec.id}", share)
        groups = _run_cases(job, chosen.cases(job.spec.id), scope.only)
        finished.append(result := job.result(groups, extra))
        result.partial[:0] = scope.gaps
        result.notes[:0] = [describe_case(case) for case in scope.cases if case.spec == job.spec.id]
        if result.counts.fail and not scope.cases:
            result.notes[:0] = mixup_notes(job)
        if gate and not context.interrupted:
            job.require_working_operations()
            gate.compare(job, result, groups, chosen.digests[job.spec.id], whole=not scope.filtered)
        fails = any(each.verdict == "fail" and not each.known for each in result.findings)
        if fails and command == "run" and not scope.filtered:
            result.meets_instead = dict(siblings_met(job))
        return result

    tested = run_jobs(
        relevant, context, test, "forks" if command == "matrix" else "threads", prepare=chosen.cases
    )
    results = compile_results(
        tested, context, command=command, vector_digest=chosen.digest, only=list(scope.only)
    )
    if scope.cases:
        ask_and_compare(relevant, results, [called(case, None) for case in scope.cases], context)
    else:
        results.disagreements = disagreements(
            tested, (case for spec in chosen.specs for case in chosen.cases(spec))
        )
    if gate:
        for each in () if scope.filtered else implementations:
            gate.note_lost_specs(each)
        results.baseline_problems = gate.problems
    return results


def _run_cases(job: Job, cases: Sequence[Case], only: Sequence[str]) -> list[Group]:
    # Long cases go last: they are the slowest, and the short ones tell the diagnosis what to look for.
    usual = (called(case, None) if case.call else case for case in cases)
    ordered = sorted(usual, key=lambda case: len(case.input) > SHORT_INPUT)
    offered = [case for case in ordered if job.adapter.offers(case.operation)]
    job.adapter.submit(offered)
    planned = plan_calls(job, cases)  # while the implementation works
    outcomes = job.adapter.collect()
    if not job.context.interrupted:
        ask_again(job, offered, outcomes)
    calls = (
        []
        if job.context.interrupted
        else usable_calls(job, cases, planned, zip(offered, outcomes, strict=True))
    )
    job.adapter.submit(calls)
    job.tally.add(offered, outcomes)
    job.ways.tally.add([*offered, *calls], [*outcomes, *job.adapter.collect()], once_each=True)
    missing = [case for case in ordered if not job.adapter.offers(case.operation)]
    job.tally.add(missing, [Outcome("skip", message="the operation is not offered")] * len(missing))
    job.check_exit()
    if job.tally.buckets and not job.context.interrupted:
        job.adapter.restart()  # the replays need a new process, which can start meanwhile
    groups = job.groups()
    if not job.context.interrupted:
        find_replays(job, offered, groups, only)
    for group in groups:
        if group.ways == [PIECES] and not group.stateful:
            shrink(job, group, _SHRINKING_BYTES)
    return groups

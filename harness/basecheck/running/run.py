"""Running vectors against implementations."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import count
from typing import TYPE_CHECKING, Any

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.errors import StartError
from basecheck_adapters.ways import PHRASES
from basecheck_reports.record import Results, SpecResult

from ..cases.calls import references
from ..cases.case import Case, called
from ..cases.notation import describe_case
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import FinishedJob, Job
from ..results.compiling import compile_result, compile_results
from ..results.disagreements import ask_and_compare, disagreements
from ..results.promises import with_promises_nested
from ..results.reproducing import Rerun
from ..scheduling.scheduler import built, run_jobs
from .mixups import dialect_met, mixup_notes, siblings_met
from .repeats import SHORT_INPUT, ask_again
from .selection import Scope, Selection
from .sharing import other_calls
from .size_functions import check_sizes

if TYPE_CHECKING:
    from ..baseline.gate import Gate
    from ..baseline.review import Review

_NOT_OFFERED = Outcome("skip", message="the operation is not offered")


def run_vectors(
    implementations: Sequence[Implementation],
    context: RunContext,
    scope: Scope,
    gate: "Gate | None" = None,
    command: str = "run",
    further: Callable[[Job, FinishedJob], dict[str, Any]] | None = None,
    **fields: Any,
) -> Results:
    """Test each implementation on the cases in `scope`. `fields` go to `compile_results`.

    `further` may add findings to a job, and returns more fields for its result. Jobs then run in turn.
    """
    spec_ids = list(dict.fromkeys(spec for each in implementations for spec in each.bindings))
    chosen = Selection(spec_ids, scope, whole_families=gate is not None)  # a baseline knows no single cases
    relevant = [built(each.limited_to(chosen.specs), context) for each in implementations]
    if not (scope.filtered or further):
        relevant = [_with_promises(each, gate) for each in relevant]
    if gate:
        relevant = [gate.with_listed_ways(each, whole=not scope.filtered) for each in relevant]
    vectors = [word for source in scope.sources for word in ("--vectors", str(source))]
    rerun, started = Rerun("run", vectors, scope.only), count()

    def test(job: Job) -> "tuple[SpecResult, Review | None]":
        job.context.progress(job.title, next(started) / sum(len(each.bindings) for each in relevant))
        finished = _test_cases(job, chosen.cases(job.spec.id), gated=gate is not None)
        failing = [group for group in finished.groups if group.verdict == "fail"]
        notes = [describe_case(case) for case in scope.cases if case.spec == job.spec.id]
        notes += mixup_notes(job) if failing and not scope.cases else ()
        if not scope.filtered:
            check_sizes(job, finished)
        more = further(job, finished) if further else {}
        job.add_probe_faults(finished)
        review = None
        if gate and not context.interrupted:
            review = gate.review(finished, chosen.digest_of(job.spec.id), whole=not scope.filtered)
        # Nobody need guess the spec of a library that says which dialect it has.
        new_failure = command == "run" and not scope.filtered and not all(group.known for group in failing)
        new_failure &= job.implementation.listed_as(job.spec.id) not in job.implementation.promises
        siblings = dict(siblings_met(job, finished.tally)) if new_failure else {}
        hints: dict[str, Any] = {
            "meets_instead": siblings,
            "seen_dialect": dialect_met(job, finished) if new_failure else None,
        }
        job.add_probe_faults(finished)  # of the hints, which only a failing run asks for
        result = compile_result(finished, rerun, notes=notes, left_out=scope.gaps, **hints, **more)
        return result, review

    tested, reviews = run_jobs(relevant, context, test, side_by_side=not further, prepare=chosen.cases)
    tested = with_promises_nested(relevant, tested)
    if scope.cases:
        parted = ask_and_compare(relevant, tested, [called(case, None) for case in scope.cases], context)
    else:
        parted = disagreements(tested, (case for spec in chosen.specs for case in chosen.cases(spec)))
    return compile_results(
        tested,
        context,
        command=command,
        vector_digest=chosen.digest,
        only=list(scope.only),
        disagreements=parted,
        baseline_problems=gate.conclude(reviews, () if scope.filtered else implementations) if gate else [],
        **fields,
    )


def _with_promises(implementation: Implementation, gate: "Gate | None") -> Implementation:
    """Add the dialects that it promises for its specs."""
    promised = [each.dialect.id for each in implementation.promises.values()]
    due = [each for each in promised if not gate or gate.covers(implementation, each)]
    return implementation.limited_to([*implementation.bindings, *due])


def _test_cases(job: Job, cases: Sequence[Case], gated: bool) -> FinishedJob:
    # Long cases go last: they are the slowest, and the short ones tell the diagnosis what to look for.
    usual = (called(case, None) if case.call else case for case in cases)
    ordered = sorted(usual, key=lambda case: len(case.input) > SHORT_INPUT)
    offered = [case for case in ordered if case.operation in job.operations]

    def batches() -> Iterator[list[Case]]:
        yield offered
        ways = job.offered_ways
        named = [each for case in cases if case.call for each in (*references(case, ways), case) if each.call]
        yield [*named, *other_calls(job.spec, [case for case in cases if not case.call], ways)]

    job.test(batches(), partial(ask_again, job))
    job.count([(case, _NOT_OFFERED) for case in ordered if case.operation not in job.operations])
    taken = job.probe()  # even with no call to make, since a declared form may be missing
    finished = job.finish(ran=offered, gated=gated)
    shown = {way for group in finished.groups for way in group.ways}  # by a probe, if by nothing else
    for case in () if job.context.interrupted else cases:
        if case.call and case.way not in (*taken.get(case.operation, ()), *shown):
            raise StartError(f"Its {case.operation} is not called {PHRASES[case.way]}, as --case asks.")
    return finished

"""The calls in other ways that follow a run's usual ones."""

from collections.abc import Iterable, Sequence

from basecheck_adapters.adapter import GIVEN_UP, Outcome
from basecheck_adapters.errors import StartError
from basecheck_adapters.ways import MEMORY_CHECKS, PHRASES

from ..cases.case import Case
from ..pipeline.job import Job
from .sharing import other_calls


def plan_calls(job: Job, cases: Sequence[Case]) -> list[Case]:
    """Return the calls that `cases` name, and a share of the other cases in each way that the adapter has."""
    ways = {
        operation: [way for way in job.adapter.ways(operation) if way not in MEMORY_CHECKS]
        for operation in job.operations
    }
    named = [each for case in cases if case.call for each in (*job.ways.references(case), case)]
    return [*named, *other_calls(job.spec, [case for case in cases if not case.call], ways)]


def usable_calls(
    job: Job, cases: Sequence[Case], planned: Sequence[Case], answered: Iterable[tuple[Case, Outcome]]
) -> list[Case]:
    """Leave out the ways that the implementation does not take, and the inputs that gave an error."""
    ways = job.probe_ways()
    for case in cases:
        if case.call and case.call.way not in ways.get(case.operation, ()):
            raise StartError(f"Its {case.operation} is not called {PHRASES[case.call.way]}, as --case asks.")
    # Nothing is worse than an error, and each costs a restart or a timeout.
    broken = {
        (case.operation, case.input)
        for case, got in answered
        if got.kind in ("crash", "timeout", "garbled") or got.message.startswith(GIVEN_UP)
    }
    return [
        case
        for case in planned
        if case.call and case.call.way in ways[case.operation] and (case.operation, case.input) not in broken
    ]

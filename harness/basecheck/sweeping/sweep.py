"""One sweep, or one shard of it."""

from collections.abc import Iterator, Sequence
from itertools import islice

from basecheck_reports.record import Results, Shards, Space, SpecResult

from ..cases.case import Case, generate, sample
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import Job
from ..results.compiling import compile_result, compile_results
from ..results.reproducing import Rerun
from ..scheduling.scheduler import run_jobs
from .every_group import sweep_groups
from .growth import growth_notes
from .spaces import InputSpace, spaces

_BATCH = 4096


def run_sweep(
    implementations: Sequence[Implementation],
    context: RunContext,
    shard: tuple[int, int] | None = None,
    every_group: bool = False,
) -> Results:
    number, total = shard or (1, 1)
    sweep = sweep_groups if every_group else _sweep
    tested, _ = run_jobs(implementations, context, lambda job: (sweep(job, number, total), None))
    shards = shard and Shards([] if context.interrupted else [number], total)
    return compile_results(tested, context, command="sweep", shards=shards)


def _sweep(job: Job, number: int, total: int) -> SpecResult:
    """Shard I of N takes every Nth input of each small space, from the Ith on."""
    planned = [space for space in spaces(job.spec) if space.operation in job.operations]
    sent, work = 0, sum(space.size for space in planned) / total

    def batches(space: InputSpace) -> Iterator[list[Case]]:
        nonlocal sent
        inputs = islice(space.inputs(), number - 1, None, total)
        while batch := list(islice(inputs, _BATCH)):
            yield [generate(job.spec, space.operation, given, space.description) for given in batch]
            job.context.progress(job.title, (sent := sent + len(batch)) / work)

    covered = []
    for space in planned:
        # An adapter may skip all of one space and still offer the operation, until it is given up.
        ((_, control),) = job.ask([sample(job.spec, space.operation)])
        tried = job.test(islice(batches(space), 1 if control.kind == "skip" or control.is_fatal else None))
        covered.append(
            Space(f"{space.operation}, {space.description}", space.size, tried, operation=space.operation)
        )
    notes = list(growth_notes(job)) if number == 1 and not job.context.interrupted else []
    return compile_result(job.finish(), Rerun("sweep"), notes=notes, spaces=covered)

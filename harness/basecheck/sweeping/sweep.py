"""One sweep, or one shard of it."""

from collections.abc import Iterator, Sequence
from itertools import islice

from basecheck_reports.record import Results, Shards, Space, SpecResult

from ..cases.case import Case, generate
from ..pipeline.context import RunContext
from ..pipeline.implementation import Implementation
from ..pipeline.job import Job
from ..pipeline.results import compile_results
from ..pipeline.scheduling import run_jobs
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
    tested = run_jobs(implementations, context, lambda job: sweep(job, number, total))
    shards = shard and Shards([] if context.interrupted else [number], total)
    return compile_results(tested, context, command="sweep", shards=shards)


def _sweep(job: Job, number: int, total: int) -> SpecResult:
    """Shard I of N takes every Nth input of each small space, from the Ith on."""
    planned = [space for space in spaces(job.spec) if space.operation in job.operations]
    doing, work = (
        f"{job.implementation.name}, {job.spec.id}",
        sum(space.size for space in planned) / total,
    )
    covered, sent = [], 0
    for space in planned:
        before = job.tally.tested
        # An adapter may skip all of one space and still offer the operation.
        offered = job.ask_sample(space.operation) != "skip"
        for count in job.feed(islice(_batches(job, space, number, total), None if offered else 1)):
            sent += count
            job.context.progress(doing, sent / work)
        covered.append(
            Space(f"{space.operation}, {space.description}", space.size, job.tally.tested - before)
        )
    notes = list(growth_notes(job)) if number == 1 and not job.context.interrupted else []
    job.check_exit()
    result = job.result(job.groups(), fallback=["sweep"])
    result.spaces, result.notes = covered, [*notes, *result.notes]
    return result


def _batches(job: Job, space: InputSpace, number: int, total: int) -> Iterator[list[Case]]:
    inputs = islice(space.inputs(), number - 1, None, total)
    while batch := list(islice(inputs, _BATCH)):
        yield [generate(job.spec, space.operation, given, space.description) for given in batch]

"""One sweep, or one shard of it."""

from collections.abc import Iterator, Sequence
from itertools import islice

from basecheck_reports.record import Results, Shards, Space, SpecResult

from ..cases.case import Case, generate
from ..pipeline.context import Conditions
from ..pipeline.implementation import Implementation
from ..pipeline.job import Trial
from ..pipeline.results import compile_results
from ..pipeline.scheduling import examine
from .growth import growth_notes
from .spaces import InputSpace, spaces

_BATCH = 4096


def run_sweep(
    implementations: Sequence[Implementation], conditions: Conditions, shard: tuple[int, int] | None = None
) -> Results:
    """Shard I of N takes every Nth input of each space, from the Ith on."""
    number, total = shard or (1, 1)
    examined = examine(implementations, conditions, lambda trial: _sweep(trial, number, total))
    shards = shard and Shards([] if conditions.interrupted else [number], total)
    return compile_results(examined, conditions, command="sweep", shards=shards)


def _sweep(trial: Trial, number: int, total: int) -> SpecResult:
    planned = [space for space in spaces(trial.spec) if space.operation in trial.operations]
    doing, work = (
        f"{trial.implementation.name}, {trial.spec.id}",
        sum(space.size for space in planned) / total,
    )
    covered, sent = [], 0
    for space in planned:
        before = trial.tally.tested
        for count in trial.feed(_batches(trial, space, number, total)):
            sent += count
            trial.conditions.progress(doing, sent / work)
        covered.append(
            Space(f"{space.operation}, {space.description}", space.size, trial.tally.tested - before)
        )
    notes = list(growth_notes(trial)) if number == 1 and not trial.conditions.interrupted else []
    result = trial.result(trial.tally.groups(), fallback=["sweep"])
    result.spaces, result.notes = covered, notes
    return result


def _batches(trial: Trial, space: InputSpace, number: int, total: int) -> Iterator[list[Case]]:
    inputs = islice(space.inputs(), number - 1, None, total)
    while not trial.tally.idle and (batch := list(islice(inputs, _BATCH))):
        yield [generate(trial.spec, space.operation, given, space.description) for given in batch]

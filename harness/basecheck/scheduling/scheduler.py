"""Starting implementations and running their jobs, in turn or side by side."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from msgspec import structs

from basecheck_adapters.errors import StartError
from basecheck_adapters.processes.build import build
from basecheck_oracle.registry import SPECS
from basecheck_reports.record import ImplementationResult, SpecResult

from ..implementations.connecting import connect
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import Job

T = TypeVar("T")
# A job may run in a fork, so it returns all that it leaves: its result, and whatever else its command needs.
Test = Callable[[Job], tuple[SpecResult, T]]
Prepare = Callable[[str], object]
Done = tuple[ImplementationResult, list[T]]
Finishing = Iterator[tuple[int, Done[T]]]  # each part's place and what it left, as soon as it ends

_KILLED = "The process that was testing it was killed."


def run_jobs(
    implementations: Sequence[Implementation],
    context: RunContext,
    test: Test[T],
    side_by_side: bool = False,
    prepare: Prepare = lambda spec_id: None,
) -> tuple[list[ImplementationResult], list[T]]:
    """Run `test` for each implementation and spec. Return each implementation's result, and the rest.

    `prepare` gets a job's spec while its process starts, or else before the fork, so that it is done once.
    """
    implementations = [built(each, context) for each in implementations]
    parts = [(owner, part) for owner, each in enumerate(implementations) for part in _by_process(each)]
    if side_by_side:  # those with most specs go first, so that no long job is left to run alone at the end
        parts.sort(key=lambda each: -len(implementations[each[0]].bindings))
    schedule = _side_by_side if side_by_side and len(parts) > 1 else _in_turn
    done: dict[tuple[int, int], Done[T]] = {}
    for place, finished in schedule([part for _, part in parts], context, test, prepare):
        done[parts[place][0], place] = finished
        if not context.interrupted:
            context.finished(finished[0])

    results, names = [], Counter[str]()
    for owner in range(len(implementations)):
        first, *_ = own = [done[key][0] for key in sorted(done) if key[0] == owner]
        names[first.name] += 1
        results.append(
            structs.replace(
                first,
                name=first.name + f" ({names[first.name]})" * (names[first.name] > 1),
                version=next((each.version for each in own if each.version), ""),
                problem=" ".join(dict.fromkeys(each.problem for each in own if each.problem)),
                specs=[result for each in own for result in each.specs],
            )
        )
    return results, [each for key in sorted(done) for each in done[key][1]]


def built(implementation: Implementation, context: RunContext) -> Implementation:
    """Run the implementation's build, if it has one. A failure becomes its problem."""
    if not (implementation.build and implementation.bindings):
        return implementation
    context.progress(f"building {implementation.name}", 0)
    try:
        build(implementation.build, implementation.folder, context.settings.interrupted)
    except StartError as error:
        return replace(implementation, build="", problem=str(error))
    return replace(implementation, build="")


def _by_process(implementation: Implementation) -> list[Implementation]:
    """Split an implementation by adapter: specs that name the same stream share one."""
    specs: dict[str, list[str]] = {}
    for spec_id, binding in implementation.bindings.items():
        key = repr((binding.stream, binding.rejects_with, binding.error_value)) if binding.stream else spec_id
        specs.setdefault(key, []).append(spec_id)
    return [implementation.limited_to(each) for each in specs.values()] or [implementation]


def _in_turn(
    parts: Sequence[Implementation], context: RunContext, test: Test[T], prepare: Prepare
) -> Finishing[T]:
    return enumerate(_run_part(part, context, test, prepare) for part in parts)


def _side_by_side(
    parts: Sequence[Implementation], context: RunContext, test: Test[T], prepare: Prepare
) -> Finishing[T]:
    from .forks import can_fork, in_forks  # multiprocessing is slow to import

    def works() -> Iterator[Callable[[], Done[T]]]:
        for number, part in enumerate(parts):
            context.progress(part.name, number / len(parts))
            for spec_id in () if context.interrupted else part.bindings:
                prepare(spec_id)
            yield partial(_run_part, part, RunContext(context.settings, context.strict), test, prepare)

    if not can_fork():
        return _in_turn(parts, context, test, prepare)
    return (
        (place, done or _run_part(replace(parts[place], problem=_KILLED), context, test, prepare))
        for place, done in in_forks(works(), context.settings.interrupted)
    )


def _run_part(part: Implementation, context: RunContext, test: Test[T], prepare: Prepare) -> Done[T]:
    name, version, problem, tested = part.name, part.version, part.problem, []
    if part.bindings and not (problem or context.interrupted):
        first = next(iter(part.bindings))
        try:
            with connect(part, first, context.settings, meanwhile=partial(prepare, first)) as adapter:
                name = name if part.named else adapter.name or name
                version = adapter.version or version or adapter.guessed_version
                for spec_id in part.bindings:
                    if not context.interrupted:
                        tested.append(test(Job(part, SPECS[spec_id], adapter, context)))
        except StartError as error:
            problem = str(error)
    result = ImplementationResult(
        name=name,
        version=version,
        language=part.language,
        homepage=part.homepage,
        problem=problem,
        self_check=part.self_check,
        specs=[each for each, _ in tested],
    )
    return result, [rest for _, rest in tested]

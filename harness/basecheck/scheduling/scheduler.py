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

from ..implementations.connecting import connect, name_and_version
from ..implementations.implementation import Functions, Implementation
from ..jobs.context import RunContext
from ..jobs.job import Job
from .forks import can_fork, in_forks

T = TypeVar("T")
# A job may run in a fork, so it returns all that it leaves: its result, and an extra for its command.
Test = Callable[[Job], tuple[SpecResult, T]]
Part = tuple[ImplementationResult, list[T]]  # what the jobs of one adapter left
_KILLED = "The process that was testing it was killed."


def run_jobs(
    implementations: Sequence[Implementation],
    context: RunContext,
    test: Test[T],
    side_by_side: bool = False,
    prepare: Callable[[str], object] = lambda spec_id: None,
) -> tuple[list[ImplementationResult], list[T]]:
    """Run `test` for each implementation and spec. Return each implementation's result, and the extras.

    `prepare` gets a job's spec while its process starts, or else before the fork, so that it is done once.
    """
    ready = [built(each, context) for each in implementations]
    parts = [(owner, part) for owner, each in enumerate(ready) for part in _by_process(each)]
    # Callables run in turn, since they may share a pipe or a file of the caller's.
    callables = any(isinstance(binding, Functions) for each in ready for binding in each.bindings.values())
    if forked := side_by_side and len(parts) > 1 and not callables and can_fork():
        # Those with most specs go first, so that no long job is left to run alone at the end.
        parts.sort(key=lambda each: -len(ready[each[0]].bindings))
    done: dict[int, Part[T]] = {}  # by place in `parts`

    def works() -> Iterator[Callable[[], Part[T]]]:
        for _, part in parts:
            context.progress(", ".join([part.name, *part.bindings]), len(done) / len(parts))
            for spec_id in () if context.interrupted else part.bindings:
                prepare(spec_id)
            yield partial(_run_part, part, RunContext(context.settings, context.strict), test, prepare)

    in_turn = enumerate(_run_part(part, context, test, prepare) for _, part in parts)
    for place, returned in in_forks(works(), context.settings.interrupted) if forked else in_turn:
        done[place] = returned or _run_part(replace(parts[place][1], problem=_KILLED), context, test, prepare)
        if not context.interrupted:
            context.finished(_without_promises(done[place][0], parts[place][1]))

    results, extras, names = [], list[T](), Counter[str]()
    for owner in range(len(ready)):
        its_parts = [done[place] for place in sorted(done) if parts[place][0] == owner]
        results.append(_joined([result for result, _ in its_parts], names))
        extras += [extra for _, returned_extras in its_parts for extra in returned_extras]
    return results, extras


def built(implementation: Implementation, context: RunContext) -> Implementation:
    """Run the implementation's build, if it has one. A failure becomes its problem."""
    if implementation.built or not (implementation.build and implementation.bindings):
        return implementation
    context.progress(f"building {implementation.name}", 0)
    try:
        build(implementation.build, implementation.folder, context.settings.interrupted)
    except StartError as error:
        return replace(implementation, built=True, problem=str(error))
    return replace(implementation, built=True)


def _by_process(implementation: Implementation) -> list[Implementation]:
    """Split an implementation by adapter: specs that name the same stream share one."""
    specs: dict[str, list[str]] = {}
    for spec_id, binding in implementation.bindings.items():
        key = repr((binding.stream, binding.rejects_with, binding.error_value)) if binding.stream else spec_id
        specs.setdefault(key, []).append(spec_id)
    return [implementation.limited_to(each) for each in specs.values()] or [implementation]


def _without_promises(result: ImplementationResult, part: Implementation) -> ImplementationResult:
    """A promise's verdict misleads on its own: the library's manual may allow for its findings."""
    return structs.replace(
        result, specs=[each for each in result.specs if part.listed_as(each.spec) == each.spec]
    )


def _joined(parts: Sequence[ImplementationResult], names: Counter[str]) -> ImplementationResult:
    """Return one implementation's result. `names` counts those before it, to number any namesakes."""
    names[name := parts[0].name] += 1
    return structs.replace(
        parts[0],
        name=f"{name} ({names[name]})" if names[name] > 1 else name,
        version=next((each.version for each in parts if each.version), ""),
        problem=" ".join(dict.fromkeys(each.problem for each in parts if each.problem)),
        specs=[result for each in parts for result in each.specs],
    )


def _run_part(
    part: Implementation, context: RunContext, test: Test[T], prepare: Callable[[str], object]
) -> Part[T]:
    name, version, problem, tested = part.name, part.version, part.problem, []
    if part.bindings and not (problem or context.interrupted):
        first = next(iter(part.bindings))
        try:
            with connect(part, first, context.settings, meanwhile=partial(prepare, first)) as adapter:
                name, version = name_and_version(part, adapter)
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
    return result, [extra for _, extra in tested]

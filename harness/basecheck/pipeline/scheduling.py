"""Starting implementations and running their jobs, in turn or side by side."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import Literal

from basecheck_adapters.errors import StartError
from basecheck_adapters.manifest import Binding
from basecheck_adapters.processes.build import build
from basecheck_oracle.registry import SPECS
from basecheck_reports.record import ImplementationResult, SpecResult

from .connecting import connect
from .context import RunContext
from .implementation import Functions, Implementation
from .job import Job
from .workers import in_forks, in_threads, in_turn

Test = Callable[[Job], SpecResult]
Prepare = Callable[[str], object]


def run_jobs(
    implementations: Sequence[Implementation],
    context: RunContext,
    test: Test,
    side_by_side: Literal["", "threads", "forks"] = "",
    prepare: Prepare = lambda spec_id: None,
) -> list[ImplementationResult]:
    """Run `test` as a job for each implementation and spec. In forks, all that it leaves is its result.

    `prepare` gets a job's spec while its process starts, or else before the fork, so that it is done once.
    """
    implementations = [built(each, context) for each in implementations]
    owners = [(index, part) for index, each in enumerate(implementations) for part in _by_process(each)]
    if side_by_side:
        # Those with most specs go first, so that no long job is left to run alone at the end.
        owners.sort(key=lambda owner: -len(implementations[owner[0]].bindings))
    parts = [part for _, part in owners]
    # Functions are reached by forking, which threads would make unsafe.
    functions = any(isinstance(binding, Functions) for part in parts for binding in part.bindings.values())
    works = [partial(_run_part, context, test, prepare, part) for part in parts]
    if side_by_side == "forks":
        finishing = _in_forks(parts, context, test, prepare)
    elif side_by_side and len(parts) > 1 and not functions:
        finishing = in_threads(works, context.settings.interrupted)
    else:
        finishing = in_turn(works)
    done: dict[int, ImplementationResult] = {}
    for place, result in finishing:
        done[place] = result
        if not context.interrupted:
            context.finished(result)

    results: dict[int, ImplementationResult] = {}
    for place, (index, _) in enumerate(owners):
        result = done[place]
        if (whole := results.setdefault(index, result)) is not result:
            whole.specs += result.specs
            whole.version = whole.version or result.version
            if result.problem not in whole.problem:
                whole.problem = f"{whole.problem} {result.problem}".strip()
    return [results[index] for index in sorted(results)]


def _in_forks(
    parts: Sequence[Implementation], context: RunContext, test: Test, prepare: Prepare
) -> Iterator[tuple[int, ImplementationResult]]:
    quiet = RunContext(context.settings, context.strict)

    def works() -> Iterator[Callable[[], ImplementationResult]]:
        for number, part in enumerate(parts):
            context.progress(part.name, number / len(parts))
            for spec_id in () if context.interrupted else part.bindings:
                prepare(spec_id)
            yield partial(_run_part, quiet, test, prepare, part)

    def lost(place: int) -> ImplementationResult:
        return _untested(replace(parts[place], problem="The process that was testing it was killed."))

    return in_forks(works(), context.settings.interrupted, lost)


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
        shared = isinstance(binding, Binding) and binding.stream
        key = repr((shared, binding.rejects_with, binding.error_value)) if shared else spec_id
        specs.setdefault(key, []).append(spec_id)
    return [implementation.limited_to(each) for each in specs.values()] or [implementation]


def _untested(part: Implementation) -> ImplementationResult:
    return ImplementationResult(
        name=part.name,
        version=part.version,
        language=part.language,
        homepage=part.homepage,
        problem=part.problem,
        self_check=part.self_check,
    )


def _run_part(
    context: RunContext, test: Test, prepare: Prepare, part: Implementation
) -> ImplementationResult:
    result = _untested(part)
    if part.problem or not part.bindings or context.interrupted:
        return result
    specs = [SPECS[spec_id] for spec_id in part.bindings]
    try:
        with closing(connect(part, specs[0], context.settings)) as adapter:
            adapter.restart()
            prepare(specs[0].id)
            adapter.start()
            result.name = part.name if part.named else adapter.name or part.name
            result.version = adapter.version or part.version or adapter.guessed_version
            for spec in specs:
                if not context.interrupted:
                    result.specs.append(test(Job(part, spec, adapter, context)))
    except StartError as error:
        result.problem = str(error)
    return result

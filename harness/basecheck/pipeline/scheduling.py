"""Starting implementations and running their jobs, in turn or side by side."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing
from dataclasses import replace
from functools import partial

from basecheck_adapters.adapter import SIGNAL_SECONDS
from basecheck_adapters.command import usable_cores
from basecheck_adapters.errors import StartError
from basecheck_adapters.manifest import Binding
from basecheck_adapters.processes.build import build
from basecheck_oracle.registry import SPECS
from basecheck_reports.record import ImplementationResult, SpecResult

from .connecting import connect
from .context import RunContext
from .implementation import Functions, Implementation
from .job import Job

Test = Callable[[Job], SpecResult]


def run_jobs(
    implementations: Sequence[Implementation], context: RunContext, test: Test, side_by_side: bool = False
) -> list[ImplementationResult]:
    """Run `test` as a job for each implementation and spec."""
    implementations = [built(each, context) for each in implementations]
    owners = [(index, part) for index, each in enumerate(implementations) for part in _by_process(each)]
    if side_by_side:
        # Those with most specs go first, so that no long job is left to run alone at the end.
        owners.sort(key=lambda owner: -len(implementations[owner[0]].bindings))
    parts, work = [part for _, part in owners], partial(_run_part, context, test)
    # Functions are reached by forking, which threads would make unsafe.
    forks = any(isinstance(binding, Functions) for part in parts for binding in part.bindings.values())
    if side_by_side and len(parts) > 1 and not forks:
        with ThreadPoolExecutor(usable_cores()) as pool:
            try:
                futures = [pool.submit(work, part) for part in parts]
                while wait(futures, SIGNAL_SECONDS).not_done:
                    pass
            except KeyboardInterrupt:
                context.settings.interrupted.set()
                raise
        done = [future.result() for future in futures]
    else:
        done = list(map(work, parts))

    results: dict[int, ImplementationResult] = {}
    for (index, _), result in zip(owners, done, strict=True):
        if (whole := results.setdefault(index, result)) is not result:
            whole.specs += result.specs
            whole.version = whole.version or result.version
            if result.problem not in whole.problem:
                whole.problem = f"{whole.problem} {result.problem}".strip()
    return [results[index] for index in sorted(results)]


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


def _run_part(context: RunContext, test: Test, part: Implementation) -> ImplementationResult:
    result = ImplementationResult(
        name=part.name,
        version=part.version,
        language=part.language,
        homepage=part.homepage,
        problem=part.problem,
        self_check=part.self_check,
    )
    if part.problem or not part.bindings or context.interrupted:
        return result
    specs = [SPECS[spec_id] for spec_id in part.bindings]
    try:
        with closing(connect(part, specs[0], context.settings)) as adapter:
            adapter.start()
            result.name = part.name if part.named else adapter.name or part.name
            result.version = adapter.version or part.version or adapter.guessed_version
            for spec in specs:
                if not context.interrupted:
                    result.specs.append(test(Job(part, spec, adapter, context)))
    except StartError as error:
        result.problem = str(error)
    return result

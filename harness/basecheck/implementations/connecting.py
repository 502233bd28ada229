"""Choosing and starting the adapter for an implementation."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from basecheck_adapters.adapter import Adapter, Outcome, Settings
from basecheck_adapters.command import CommandAdapter
from basecheck_adapters.errors import StartError
from basecheck_adapters.imports import ImportAdapter
from basecheck_adapters.manifest import Binding
from basecheck_adapters.stream import StreamAdapter
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from ..cases.case import Case, sample
from ..judging.judge import PASS, Judge
from .implementation import Functions, Implementation


@contextmanager
def connect(
    implementation: Implementation, spec_id: str, settings: Settings, meanwhile: Callable[[], object] = tuple
) -> Iterator[Adapter]:
    """Yield a started adapter, or raise StartError. `meanwhile` is work to do while its process starts."""
    binding = implementation.bindings[spec_id]
    with closing(_adapter_for(binding, implementation.folder, SPECS[spec_id], settings)) as adapter:
        adapter.restart()
        meanwhile()
        adapter.start()
        yield adapter


def with_announced_specs(implementation: Implementation, settings: Settings) -> Implementation:
    """Narrow a stream that was given with no spec to those in its greeting, or else to the first series.

    An adapter that was written before a spec existed may die on a request for it.
    """
    first = [spec.id for spec in SPECS.values() if spec.series == 1]
    try:
        with connect(implementation, first[0], settings) as adapter:
            announced = adapter.specs or first
    except StartError as error:
        return replace(implementation.limited_to(first), problem=str(error))
    if SPECS.keys().isdisjoint(announced):
        problem = f"Its greeting lists no spec that basecheck has. The specs are: {', '.join(SPECS)}."
        return replace(implementation.limited_to(first), problem=problem)
    return implementation.limited_to(announced)


def _adapter_for(binding: Binding | Functions, folder: Path, spec: Spec, settings: Settings) -> Adapter:
    if isinstance(binding, Functions):
        return ImportAdapter.for_functions(
            binding.by_operation, binding.rejects_with, _samples(spec), binding.text_type, settings
        )
    if binding.targets:
        return ImportAdapter.for_binding(binding, folder, _samples(spec), settings)
    if binding.commands:
        encoders = [
            name for name, run in spec.operations.items() if run.gives == "text" and not spec.layout.binary
        ]
        return CommandAdapter(binding.commands, folder, binding.reject_exit_codes or [1], encoders, settings)
    return StreamAdapter.for_command(binding.stream, folder, binding.rejects_with, settings)


def _samples(spec: Spec) -> dict[str, tuple[Case, Callable[[Outcome], bool]]]:
    def is_right(case: Case, outcome: Outcome) -> bool:
        return Judge(spec)(case, outcome) is PASS

    cases = {name: sample(spec, name) for name, run in spec.operations.items() if run.takes == "text"}
    return {name: (case, partial(is_right, case)) for name, case in cases.items()}

"""Starting an implementation's adapter, and the one place where cases go to it and outcomes come back."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from threading import Event
from typing import Any

from msgspec import structs

from basecheck_adapters.adapter import MESSAGE_LIMIT, NOT_BYTES, Adapter, Outcome, Settings
from basecheck_adapters.command import CommandAdapter
from basecheck_adapters.errors import StartError
from basecheck_adapters.imports import ImportAdapter, TextSamples
from basecheck_adapters.manifest import Binding
from basecheck_adapters.stream import StreamAdapter
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from ..cases.answers import Answered
from ..cases.case import Case, called, is_plain
from ..cases.probes import probes
from ..judging.judge import PASS, Judge
from .implementation import Functions, Implementation
from .samples import Samples

_MOST_REMEMBERED = 4096
_INTERRUPTED = Outcome("skip", message="it was interrupted")


@contextmanager
def connect(
    implementation: Implementation,
    spec_id: str,
    settings: Settings,
    meanwhile: Callable[[], object] = tuple,
    neighbours: Mapping[str, Binding | Functions] = {},
) -> Iterator[Adapter]:
    """Yield a started adapter, or raise StartError. `meanwhile` is work to do while its process starts.

    `neighbours` are other specs for the same process to take requests for.
    """
    with closing(_adapter_for(implementation, SPECS[spec_id], settings, neighbours)) as adapter:
        adapter.restart()
        meanwhile()
        adapter.start()
        yield adapter


def name_and_version(implementation: Implementation, adapter: Adapter) -> tuple[str, str]:
    """Return what reports call it, once its adapter has greeted."""
    name = implementation.name if implementation.named else adapter.name or implementation.name
    return name, adapter.version or implementation.version or adapter.guessed_version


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


def _adapter_for(
    implementation: Implementation,
    spec: Spec,
    settings: Settings,
    neighbours: Mapping[str, Binding | Functions],
) -> Adapter:
    binding, folder = implementation.bindings[spec.id], implementation.folder
    listed = implementation.listed_ways.get(spec.id, {})
    others: dict[str, Any] = {
        f"{spec_id}/{name}": function
        for spec_id, each in neighbours.items()
        for name, function in (each.by_operation if isinstance(each, Functions) else each.targets).items()
    }
    if isinstance(binding, Functions):
        return ImportAdapter.for_functions(
            binding.by_operation | others,
            binding.rejects_with,
            _text_samples(spec, listed),
            binding.text_type,
            settings,
        )
    if binding.targets:
        return ImportAdapter.for_binding(binding, folder, _text_samples(spec, listed), settings, others)
    if binding.commands:
        encoders = [
            name for name, run in spec.operations.items() if run.gives == "text" and not spec.layout.binary
        ]
        return CommandAdapter(binding.commands, folder, binding.reject_exit_codes or [1], encoders, settings)
    return StreamAdapter.for_command(binding.stream, folder, binding.rejects_with, settings)


def _text_samples(spec: Spec, listed: Mapping[str, Sequence[str]]) -> dict[str, TextSamples]:
    def is_right(case: Case, outcome: Outcome) -> bool:
        """Any answer will do for a text without its pads."""
        return Judge(spec)(case, outcome) is PASS if is_plain(case) else outcome.kind in ("value", "reject")

    return {
        name: TextSamples(probes(spec, name), is_right, next(iter(listed.get(name, ())), ""))
        for name, run in spec.operations.items()
        if run.takes == "text"
    }


class Connection:
    """A started codec. Its adapter knows it by `spec_id`, and it may reject by returning `error_values`."""

    def __init__(
        self, adapter: Adapter, spec: Spec, spec_id: str, error_values: Sequence[str], stop: Event
    ) -> None:
        self._adapter, self._spec_id, self._stop = adapter, spec_id, stop
        self._sent: Sequence[Case] = ()
        self._words = {each.lower() for each in error_values}  # for a result such as False, in any spelling
        patterns = (re.escape(each).replace(r"\*", ".*") for each in error_values)
        self._is_error = re.compile("|".join(patterns), re.DOTALL).fullmatch
        self.samples = Samples(spec, self._ask)
        self.asked: deque[Answered] = deque(maxlen=_MOST_REMEMBERED)  # since the reports were last read
        self._faults = [
            (called(case, None if case.way == adapter.usual_way(case.operation) else case.call), outcome)
            for case, outcome in adapter.start_errors
            if isinstance(case, Case)
        ]

    @property
    def interrupted(self) -> bool:
        return self._stop.is_set()

    def send(self, cases: Sequence[Case]) -> None:
        """Start the codec on some cases of any spec, and return at once."""
        self._sent = () if self.interrupted else cases
        if self._sent:
            own = self._spec_id
            self._adapter.submit(
                [each if each.spec == own else structs.replace(each, spec=own) for each in cases]
            )

    def receive(self) -> list[Answered]:
        """Return the answers to what was sent; only the first few if the run is interrupted."""
        return self.samples.with_odd_types(self._receive())

    def ask(self, cases: Sequence[Case], afresh: bool = False, may_be_slow: bool = False) -> list[Answered]:
        """Return an answer to each case, and remember any errors. `afresh` asks them in a new process."""
        if afresh and not self.interrupted:
            self._adapter.restart()
        return self.samples.with_odd_types(self._ask(cases, may_be_slow))

    def take_faults(self) -> list[Answered]:
        """Return the errors that `ask` has met since the last time."""
        faults, self._faults = self._faults, []
        return faults

    def exit_reports(self, after: Sequence[Case] = ()) -> list[str]:
        """Ask some cases, end the process, and return the reports that no outcome has quoted."""
        self.ask(after)
        self.asked.clear()
        return self._adapter.exit_reports()

    def _ask(self, cases: Sequence[Case], may_be_slow: bool = False) -> list[Answered]:
        self.send(cases)
        received = self._receive()
        self.asked += (each for each in received if len(each[0].input) <= _MOST_REMEMBERED)
        self._faults += [
            each for each in received if each[1].is_error and not (may_be_slow and each[1].kind == "timeout")
        ]
        return [*received, *((case, _INTERRUPTED) for case in cases[len(received) :])]

    def _receive(self) -> list[Answered]:
        sent, self._sent = self._sent, ()
        answers = list(zip(sent, self._adapter.collect() if sent else (), strict=False))
        return [(case, self._as_meant(case, each)) for case, each in answers] if self._words else answers

    def _as_meant(self, case: Case, outcome: Outcome) -> Outcome:
        """Make a rejection of an error value. The right result stays one, even if it is that value."""
        if outcome.value is not None and outcome.value != case.expected:
            returned = outcome.value.decode(errors="replace")
            matches = any(map(self._is_error, (returned, returned.rstrip("\r\n") or returned)))
        elif outcome.kind == "crash" and (other := NOT_BYTES.match(outcome.message)):
            returned = other[1]
            matches = returned.lower() in self._words or bool(self._is_error(returned))
        else:
            return outcome
        return Outcome("reject", message=f"error-value: {returned[:MESSAGE_LIMIT]!r}") if matches else outcome

"""An implementation under test, from a manifest, the catalogue, flags or two functions."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from basecheck_adapters.manifest import Binding, Command
from basecheck_oracle.spec import Spec
from basecheck_reports.record import Template


@dataclass(frozen=True)
class Functions:
    """Callables that live in this process."""

    by_operation: dict[str, Callable[..., Any]]
    rejects_with: list[str] | None = None
    error_value: list[str] | None = None
    text_type: str = "auto"
    forms: list[str] | None = None
    stream = commands = call = None  # as a Binding has


class Promised(NamedTuple):
    """The dialect that a library's own manual describes, in place of a spec."""

    dialect: Spec
    words: str  # what the manual says, in a sentence
    rejects: bool  # the manual says that invalid input is refused


@dataclass(frozen=True)
class Implementation:
    name: str
    bindings: Mapping[str, Binding | Functions]  # by spec id
    selector: tuple[str, ...] = ()  # the arguments that name it to `basecheck run`; empty if none can
    folder: Path = Path()
    readings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # spec -> question -> reading
    departures: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # spec -> clause -> words
    promises: Mapping[str, Promised] = field(default_factory=dict)  # by spec
    unclaimed: Mapping[str, str] = field(default_factory=dict)  # spec -> words
    templates: Mapping[str, Template] = field(default_factory=dict)  # by spec, where a manifest has one
    # spec -> operation -> the ways of calling that its baseline lists, the usual one first
    listed_ways: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)
    dialects: tuple[Spec, ...] = ()  # the user's own; by the time that it runs, an id may mean another
    left_out: Mapping[str, Binding | Functions] = field(default_factory=dict)  # its other specs' bindings
    thread_safe: bool = True  # it does not say otherwise
    build: Command = ""
    built: bool = False  # the build has been run
    version: str = ""
    language: str = ""
    homepage: str = ""
    named: bool = True  # false if the name is our guess, which the adapter's greeting may replace
    whole: bool = False  # these are all the specs of a user's manifest
    catalogued: bool = False
    self_check: bool = False  # it is the oracle, tested because nothing else was named
    problem: str = ""  # why it cannot be started, if that is known already

    @property
    def by_flags(self) -> bool:
        """Whether adapter flags name it, and no manifest."""
        return any(word.startswith("--") for word in self.selector)

    def limited_to(self, spec_ids: Collection[str]) -> "Implementation":
        """Keep only some specs. A promised dialect may be among them."""
        promised = {
            promise.dialect.id: self.bindings[spec]
            for spec, promise in self.promises.items()
            if spec in self.bindings
        }
        kept = {spec: binding for spec, binding in {**self.bindings, **promised}.items() if spec in spec_ids}
        left_out = {spec: binding for spec, binding in self.bindings.items() if spec not in kept}
        return replace(self, bindings=kept, left_out={**self.left_out, **left_out}, whole=False)

    def listed_as(self, spec_id: str) -> str:
        """Return the id by which its manifest and its adapter know a spec, or a promised dialect."""
        return next((spec for spec, each in self.promises.items() if each.dialect.id == spec_id), spec_id)

    def neighbours_of(self, spec_id: str) -> dict[str, Binding | Functions]:
        """Return the bindings of its other specs that can run in one process with this one."""
        home = _home(self.bindings[spec_id])
        every = {**self.bindings, **self.left_out}
        return {spec: each for spec, each in every.items() if spec != spec_id and _home(each) == home}


def _home(binding: Binding | Functions) -> object:
    return None if isinstance(binding, Functions) else (binding.stream, binding.python, bool(binding.targets))

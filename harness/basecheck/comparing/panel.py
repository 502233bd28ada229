"""The started codecs, which all get the same inputs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import NamedTuple

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.errors import StartError
from basecheck_adapters.ways import PHRASES
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from ..cases.case import Case
from ..implementations.connecting import Connection, connect, name_and_version
from ..implementations.implementation import Functions
from ..jobs.context import RunContext
from ..scheduling.scheduler import built
from .choosing import Choice

_BATCH = 2048


class Member(NamedTuple):
    name: str
    version: str
    spec: Spec
    connection: Connection
    text_type: str  # such as "as a str", if its decoder might take another
    is_slow: bool
    in_turn: bool  # it is a callable, which may share a pipe or a file with another


class Poll(NamedTuple):
    """One input, and each member's outcome."""

    case: Case
    outcomes: tuple[Outcome, ...]


class Panel:
    def __init__(self, members: Sequence[Member], context: RunContext) -> None:
        self.members, self._context = members, context
        self.is_slow = any(each.is_slow for each in members)
        # In a fixed order, so that no reason depends on who was named first.
        order = {name: place for place, name in enumerate(SPECS)}
        specs = dict.fromkeys(each.spec for each in members)
        self.specs = sorted(specs, key=lambda each: (order.get(each.id, len(order)), each.id))

    def ask(self, cases: Sequence[Case], doing: str = "") -> list[Poll]:
        """Raise KeyboardInterrupt on a signal: half a comparison would look like agreement."""
        polls: list[Poll] = []
        for start in range(0, len(cases), _BATCH):
            if doing:
                self._context.progress(doing, start / len(cases))
            batch = cases[start : start + _BATCH]
            for each in (each for each in self.members if not each.in_turn):
                each.connection.send(batch)
            columns = [
                self.ask_one(each, batch) if each.in_turn else self._receive(each) for each in self.members
            ]
            polls += map(Poll, batch, zip(*columns, strict=True))
        return polls

    def ask_one(self, member: Member, cases: Sequence[Case]) -> list[Outcome]:
        member.connection.send(cases)
        return self._receive(member)

    def _receive(self, member: Member) -> list[Outcome]:
        answers = member.connection.receive()
        if self._context.interrupted:
            raise KeyboardInterrupt
        return [outcome for _, outcome in answers]


@contextmanager
def started(choices: Sequence[Choice], context: RunContext) -> Iterator[Panel]:
    """Raise StartError, with its name, if a codec cannot be started."""
    with ExitStack() as stack:
        members = []
        for choice in choices:
            try:
                members.append(_start(choice, context, stack))
            except StartError as error:
                raise StartError(f"{choice.implementation.name} could not be started. {error}") from None
        yield Panel(list(_told_apart(members)), context)


def _start(choice: Choice, context: RunContext, stack: ExitStack) -> Member:
    implementation, spec = built(choice.implementation, context), SPECS[choice.spec]
    if implementation.problem:
        raise StartError(implementation.problem)
    adapter = stack.enter_context(connect(implementation, spec.id, context.settings))
    binding, known_as = implementation.bindings[spec.id], implementation.listed_as(spec.id)
    return Member(
        *name_and_version(implementation, adapter),
        spec,
        Connection(adapter, spec, known_as, binding.error_value or (), context.settings.interrupted),
        PHRASES.get(adapter.usual_way("decode"), ""),
        adapter.is_slow,
        isinstance(binding, Functions),
    )


def _told_apart(members: Sequence[Member]) -> Iterator[Member]:
    """Add its spec to a name that stands for several, and then a number if that is not enough."""
    taken = Counter[str]()
    for each in members:
        several = len({other.spec for other in members if other.name == each.name}) > 1
        taken[name := f"{each.name}@{each.spec.id}" if several else each.name] += 1
        yield each._replace(name=f"{name} ({taken[name]})" if taken[name] > 1 else name)

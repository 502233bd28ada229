"""What each part of `stress` works with: a process of its own, a share of the time, and its findings."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import EXPERIMENT, Adapter, Outcome
from basecheck_reports.record import Stress

from ..cases.answers import Answered
from ..cases.case import Case, sample
from ..diagnosis.candidates import symptom_of
from ..implementations.connecting import Connection, connect
from ..jobs.job import FinishedJob, Job
from ..jobs.measured import Measured
from ..judging.judge import Judgment

OUT_OF_TIME = "out of time"


class Interrupted(Exception):
    pass


class Clock(NamedTuple):
    """A part stops at its deadline, but may go on for some seconds for a good reason."""

    deadline: float
    overrun: float  # to reach the least that it sets out to do
    grace: float  # to look into a fault

    @property
    def left(self) -> float:
        return self.deadline - time.monotonic()

    @property
    def may_overrun(self) -> bool:
        return self.left > -self.overrun

    @property
    def has_grace(self) -> bool:
        return self.left > -self.grace


@dataclass
class Rig:
    """A started codec. Nothing that it answers counts until a part adds a fault or a pass."""

    job: Job
    cold: FinishedJob  # what the vectors showed
    adapter: Adapter
    connection: Connection
    clock: Clock
    record: Stress
    progress: Callable[[], None]
    faults: list[Measured] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.ask(
            [sample(self.job.spec, each) for each in self.job.operations if each in self.cold.tally.working]
        )
        self.lasts = self.adapter.hold_open()  # whether one process takes call after call

    def ask(self, cases: Sequence[Case]) -> list[Answered]:
        self.progress()
        self.connection.send(cases)
        if len(answers := self.connection.receive()) < len(cases):
            raise Interrupted
        return answers

    def outcome(self, case: Case, afresh: bool = False) -> Outcome:
        if afresh:
            self.adapter.restart()
        return self.ask([case])[0][1]

    def note(self, words: str) -> None:
        self.cold.ways.notes.append(words)

    def blame(self, answer: Answered, judgment: Judgment, cause: str, when: str, how: str = "") -> None:
        """Add a fault. Its words are its symptom, and then `when` it shows."""
        case, outcome = answer
        words = f"{symptom_of(case, outcome, judgment)}, {when}"
        self.faults.append(Measured(case, outcome, judgment, cause, words, how))


@contextmanager
def started(job: Job, with_neighbours: bool) -> Iterator[tuple[Adapter, Connection]]:
    implementation, spec, settings = job.implementation, job.spec, job.context.settings
    with connect(implementation, spec.id, settings, with_neighbours=with_neighbours) as adapter:
        error_values = implementation.bindings[spec.id].error_value or ()
        yield adapter, Connection(adapter, spec, spec.id, error_values, settings.interrupted)


def as_trial(case: Case) -> Case:
    """An experiment's crashes have a budget of their own, which does not rest on its family."""
    return replace(case, id="", family=EXPERIMENT)

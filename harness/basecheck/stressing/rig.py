"""What each part of `stress` works with: a process of its own, a share of the time, and its findings."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import EXPERIMENT, Outcome
from basecheck_adapters.errors import StartError
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rulings import same_result
from basecheck_reports.record import Stress

from ..cases.answers import Answered
from ..cases.case import Case, generate, sample
from ..diagnosis.candidates import symptom_of
from ..implementations.connecting import Connection, connect
from ..jobs.job import FinishedJob, Job
from ..jobs.measured import Measured
from ..judging.judge import Judgment

OUT_OF_TIME, TOO_SLOW = "out of time", "too slow for --timeout"


class Interrupted(Exception):
    pass


class Clock(NamedTuple):
    """A part stops at its deadline, but may go on for some seconds for a good reason."""

    deadline: float
    overrun: float  # to reach the largest size
    grace: float  # to look into a fault

    @property
    def left(self) -> float:
        return self.deadline - time.monotonic()

    @property
    def has_grace(self) -> bool:
        return self.left > -self.grace


@dataclass
class Rig:
    """A started codec. Nothing that it answers counts until a part adds a fault or a pass."""

    job: Job
    cold: FinishedJob  # what the vectors showed
    clock: Clock
    record: Stress
    progress: Callable[[], None]
    faults: list[Measured] = field(default_factory=list)

    @contextmanager
    def started(self, with_neighbours: bool) -> Iterator[None]:
        """`with_neighbours` asks for the implementation's other specs in the same process."""
        implementation, spec, settings = self.job.implementation, self.job.spec, self.job.context.settings
        seconds = self.clock.left  # which the start does not use up
        self.neighbours = implementation.neighbours_of(spec.id) if with_neighbours else {}
        with ExitStack() as stack:
            try:
                self.adapter = stack.enter_context(
                    connect(implementation, spec.id, settings, neighbours=self.neighbours)
                )
            except StartError:
                if not self.neighbours:
                    raise
                self.record.untested["threads in its other specs"] = "it does not start with them"
                self.adapter = stack.enter_context(connect(implementation, spec.id, settings))
                self.neighbours = {}
            error_values = implementation.bindings[spec.id].error_value or ()
            known_as = implementation.listed_as(spec.id)
            self._connection = Connection(self.adapter, spec, known_as, error_values, settings.interrupted)
            self.ask([sample(spec, each) for each in self.job.operations if each in self.cold.tally.working])
            self.lasts = self.adapter.hold_open()  # whether one process takes call after call
            self.clock = self.clock._replace(deadline=time.monotonic() + seconds)
            yield

    def ask(self, cases: Sequence[Case]) -> list[Answered]:
        self.progress()
        self._connection.send(cases)
        if len(answers := self._connection.receive()) < len(cases):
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


def as_trial(case: Case) -> Case:
    """An experiment's crashes have a budget of their own, which does not rest on its family."""
    return replace(case, id="", family=EXPERIMENT)


def with_result(case: Case) -> Case:
    """Return a case with the oracle's result. One that was made only to fill memory has none."""
    return case if case.clause else generate(SPECS[case.spec], case.operation, case.input, EXPERIMENT)


def is_right(case: Case, outcome: Outcome) -> bool:
    """Return whether an answer means what the case expects. Unlike the judge, it tries no other reading."""
    run = SPECS[case.spec].operations[case.operation]
    return outcome.kind in ("value", "reject") and same_result(run, case.expected, outcome.value)

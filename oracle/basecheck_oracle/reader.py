"""How a codec meets doubtful input: it rejects it, or asks a `Reader` which reading to take.

Every codec checks a firm rule before it asks a question whose answer cannot change that rule.
So an input that reaches an open question really is one that the spec leaves undefined.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

REJECT = "reject"


class Rejection(ValueError):
    """The input is not valid: `clause` is the rule it breaks, `offset` the byte where it does."""

    def __init__(self, clause: str, offset: int, reason: str) -> None:
        super().__init__(clause, offset, reason)
        self.clause = clause
        self.offset = offset
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.clause} at offset {self.offset}: {self.reason}"


class Question(NamedTuple):
    """A point where codecs differ. The recommended reading is first; the rest go from narrow to broad."""

    id: str
    readings: tuple[str, ...]
    closed: bool = False  # the spec permits the listed readings and nothing else
    style: bool = False  # it is about how an encoder writes its output, and makes no input doubtful
    ruled_out: tuple[str, ...] = ()  # readings that a dialect forbids, though it leaves the rest open


class Step(NamedTuple):
    """What a codec made of `input[start:end]`."""

    clause: str
    start: int
    end: int
    output: bytes
    digits: Sequence[int]
    weights: Sequence[int]
    remark: str


class Reader:
    """Answers a codec's questions from `readings`, or else with the recommended reading."""

    hears_steps = False  # if not, a codec need not work out where each group stands

    def __init_subclass__(cls) -> None:
        cls.hears_steps = cls.step is not Reader.step

    def __init__(self, readings: Mapping[str, str] | None = None) -> None:
        self.readings = readings or {}

    def ask(self, question: Question) -> str:
        return self.readings.get(question.id, question.readings[0])

    def tolerate(self, question: Question, offset: int, reason: str) -> str:
        """Return the reading that lets the codec go on, or raise if the reading is to reject."""
        reading = self.ask(question)
        if reading == REJECT:
            raise Rejection(question.id, offset, reason)
        return reading

    def notice(self, question: Question, reading: str) -> None:
        """Hear that an encoder's output takes a reading, or needs its decoder to."""

    def step(
        self,
        clause: str,
        start: int,
        end: int,
        output: bytes = b"",
        digits: Sequence[int] = (),
        weights: Sequence[int] = (),
        remark: str = "",
    ) -> None:
        """Hear of one step. The outputs of all steps, joined, are the codec's result."""


class Witness(Reader):
    """A reader that remembers the questions that an input met, in order, and its answers."""

    noticed: tuple[tuple[Question, str], ...] = ()

    def __init__(self, readings: Mapping[str, str] | None = None) -> None:
        super().__init__(readings)
        self.asked: dict[Question, str] = {}

    def ask(self, question: Question) -> str:
        reading = super().ask(question)
        if not question.style:
            self.asked[question] = reading
        return reading

    def notice(self, question: Question, reading: str) -> None:
        self.noticed += ((question, reading),)


class Tracer(Witness):
    """A witness that also keeps every step."""

    def __init__(self, readings: Mapping[str, str] | None = None) -> None:
        super().__init__(readings)
        self.steps: list[Step] = []

    def step(
        self,
        clause: str,
        start: int,
        end: int,
        output: bytes = b"",
        digits: Sequence[int] = (),
        weights: Sequence[int] = (),
        remark: str = "",
    ) -> None:
        self.steps.append(Step(clause, start, end, output, digits, weights, remark))


RECOMMENDED = Reader()

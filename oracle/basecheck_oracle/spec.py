"""What an oracle module declares, so that no other code needs to know its spec by name."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from .reader import Question, Reader


@dataclass(frozen=True)
class Operation:
    """One direction of a codec, called as `run(input, reader=..., **options)`."""

    run: Callable[..., bytes]
    takes: Literal["data", "text"]
    gives: Literal["data", "text"]
    clause: str  # the clause that ordinary valid input falls under
    options: tuple[str, ...] = ()
    # Where several outputs are right, two outputs are as good as each other if their meanings are equal.
    meaning: Callable[[bytes, Reader], object] | None = None


@dataclass(frozen=True)
class Layout:
    """The shape of a spec's texts, for those who generate them."""

    alphabet: bytes
    group_bytes: int
    weights: tuple[int, ...]  # what each character of a full group counts for, in the order written
    landmarks: tuple[bytes, ...] = ()  # fragments with a meaning of their own
    classes: bytes = b""  # one character of each kind that a decoder's states tell apart
    binary: bool = False  # any byte of a text may be data, a final line ending too
    left_aligned: bool = False  # a short last group is the start of a full one, and not a smaller number
    pad: bytes = b""  # fills a short last group
    end_mark: bytes = b""
    zero_group: bytes = b""  # stands for a group of zeros, and is no digit
    section: Callable[[bytes], bytes] | None = None  # writes data as digits, where the encoder need not
    length_field: Callable[[int], bytes] | None = None  # writes what stands before so many bytes' digits
    whitespace: bytes = b""  # what a decoder skips, or may skip
    sibling: bytes = b""  # the digits of a twin alphabet, which have a clause of their own
    marks: bytes = b""  # characters that start or end the digits
    digits_in: re.Pattern[bytes] | None = None  # where there are marks, its group 1 is each stretch of digits


@dataclass(frozen=True, eq=False)
class Spec:
    id: str
    layout: Layout
    operations: Mapping[str, Operation]
    questions: tuple[Question, ...] = ()  # left open: every reading is permitted
    settled: tuple[Question, ...] = ()  # firm: the first reading is the rule, the others are known faults
    # Specs that were added together share a vector digest. An old adapter knows only the first series.
    series: int = 1

    @cached_property
    def all_readings(self) -> Mapping[str, tuple[str, ...]]:
        """The readings of each question by its id, whether it is open or settled."""
        return {question.id: question.readings for question in (*self.questions, *self.settled)}

    @cached_property
    def doubts(self) -> frozenset[str]:
        """The ids of the open questions that are about input."""
        return frozenset(question.id for question in self.questions if not question.style)

    def check_reading(self, question_id: str, reading: str) -> None:
        """Raise ValueError unless the spec permits this reading."""
        permitted = {question.id: question.readings for question in self.questions}
        if question_id not in permitted:
            others = f"it has: {', '.join(permitted)}" if permitted else "it leaves nothing open"
            raise ValueError(f"{self.id} has no open question {question_id!r}; {others}")
        if reading not in permitted[question_id]:
            choices = ", ".join(permitted[question_id])
            raise ValueError(f"{self.id}/{question_id} has no reading {reading!r}; it has: {choices}")

"""What `compare` found. Strings in it may come from an implementation: renderers treat them as untrusted."""

from typing import Literal

from msgspec import Struct

from ..record import Answer, Count, Excerpt

Kind = Literal["bytes", "acceptance", "error", "text"]
KINDS: dict[Kind, str] = {  # the gravest first
    "bytes": "both accept, with different bytes",
    "acceptance": "one accepts and one rejects",
    "error": "one answers and one crashes or hangs",
    "text": "they write different text",
}


class SecondText(Struct):
    """A text that a decoder reads as the same data as the canonical one."""

    text: Excerpt
    canonical: Excerpt  # what its own encoder writes; if it has none, its spec's
    data: Excerpt


class Side(Struct, kw_only=True):
    """One of the codecs that were compared."""

    name: str  # no other side has it
    version: str = ""
    spec: str  # the one that it claims
    called: str = ""  # how its decoder got each text, such as "as a str"
    other_specs: list[str] = []  # those of the family that it also has, and that were left out
    answered: dict[str, Count] = {}  # how many inputs, by operation
    accepted: dict[str, Count] = {}  # how many of those it gave a result for
    untested: list[str] = []  # what it skipped and why
    second_text: SecondText | None = None


class Difference(Struct, kw_only=True):
    """One kind of input on which two of the sides part."""

    kind: Kind
    operation: Literal["encode", "decode"]
    input: Excerpt  # the smallest found, and always whole
    reason: str  # what the input has, such as "data after the padding"
    clauses: list[str] = []  # those that the reason names, as SPEC/CLAUSE
    answers: dict[str, Answer]  # by side
    causes: dict[str, str] = {}  # by side: how it comes to its bytes, where further inputs bore that out


class Misreading(Struct):
    data: Excerpt
    text: Excerpt
    answer: Answer


class ReadBack(Struct, kw_only=True):
    """Whether one side decodes what another encodes."""

    writer: str
    reader: str
    tried: Count
    wrong: Count = 0
    example: Misreading | None = None  # the smallest; one with wrong bytes comes before a rejection


class Comparison(Struct, kw_only=True):
    """Everything that one `compare` found."""

    format_version: int = 1
    tool_version: str
    command: Literal["compare"] = "compare"
    date: str  # ISO 8601, UTC
    family: str
    strict: bool = False
    seed: int
    vectors: Count  # distinct inputs, as are the next
    generated: Count
    compared: dict[str, Count]  # by operation: the inputs that at least two sides answered
    sides: list[Side]
    differences: list[Difference]  # the gravest kind first, and then the smallest input
    read_backs: list[ReadBack]

    def __bool__(self) -> bool:
        raise TypeError("A comparison is neither true nor false. Test its exit_code or its differences.")

    def __repr__(self) -> str:
        return f"<Comparison: exit_code={self.exit_code}, {len(self.differences)} differences>"

    def gates(self, difference: Difference) -> bool:
        """A crash refuses an input as a rejection does, so `strict` counts it where another accepts."""
        accepted = any(answer.value is not None for answer in difference.answers.values())
        return difference.kind == "bytes" or (self.strict and accepted and difference.kind != "text")

    @property
    def idle(self) -> list[str]:
        """The sides that had nothing to compare with any other, or a direction that never works."""
        read = {name for each in self.read_backs if each.tried for name in (each.writer, each.reader)}
        return [
            side.name
            for side in self.sides
            if not all(map(side.accepted.get, side.answered))
            or not (side.name in read or any(map(self.compared.get, side.answered)))
        ]

    @property
    def exit_code(self) -> int:
        """1 if a difference gates, 3 if some side could not be compared, and otherwise 0."""
        return 1 if any(map(self.gates, self.differences)) else 3 if self.idle else 0

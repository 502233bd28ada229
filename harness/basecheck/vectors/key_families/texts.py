"""Valid texts of a dialect, for its families to change."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from hashlib import shake_128

from ...cases.case import Case, generate, size_order
from ...cases.input_parts import input_parts
from ..derivation import LONG, Derivation

_LONG_TEXTS = (1100, 4200, 8300, 16_500, 33_000, 66_000)  # characters
LANES = 128  # places in the blocks that vector code takes
FEW = 6  # characters that are tried in every place, where there are many
# With `foreign: ignore`: the likeliest, and one of each kind that a check may tell apart.
_SOME_FOREIGN = b"\n \r\0\t\xff\x80\x7f*-\"'\\,_"

Labelled = Iterator[tuple[tuple[object, ...], Case | None]]


def singly(characters: Iterable[int]) -> list[bytes]:
    return [bytes([each]) for each in characters]


def put(text: bytes, at: int, added: bytes, dropped: int = 0) -> bytes:
    return text[:at] + added + text[at + dropped :]


class Texts:
    """Gives the texts, and the cases for what a family makes of them."""

    def __init__(self, derivation: Derivation, derived: Sequence[Case]) -> None:
        spec = derivation.spec
        self.spec, self.rules, self.parts, self._derivation = (
            spec,
            spec.rules,
            input_parts(spec.id),
            derivation,
        )
        self.case, self.of = derivation.decoding, cache(self._text_of)
        self.mixing = "mixed-aliases" in spec.all_readings
        self.size, self.width = self.parts.size, self.parts.width
        self.tails = range(self.size if self.parts.has_tails else 1)
        self.groups = max(2, 8 // self.width)  # enough to fill a machine word
        self.short = self.of(self.groups * self.size)
        self.block = self.of(self.size * -(-200 // self.width))
        foreign = bytes([each for each in _SOME_FOREIGN + bytes(range(256)) if self.rules.drops(each)])
        self.skipped = bytes(dict.fromkeys(self.rules.skipped + foreign))
        smallest: dict[str, list[Case]] = {}
        self.all_faulty = [
            c for c in derived if c.operation == "decode" and c.expected is None and len(c.input) <= 32
        ]
        for case in self.all_faulty:
            smallest.setdefault(case.family.rpartition("/")[2], []).append(case)
        self.faulty = {name: min(cases, key=size_order) for name, cases in smallest.items()}

    def data(self, size: int) -> bytes:
        return shake_128(b"dialect").digest(size)

    def _text_of(self, size: int) -> bytes:
        """Return a text for so many bytes. It has lines only if the decoder may measure them."""
        write = self.spec.layout.section or self.spec.operations["encode"].run
        text = write(self.data(size))
        return text if self._derivation.measures_lines else self.parts.unwrapped(text)

    def endings(self, groups: int) -> Iterator[tuple[str, bytes]]:
        """Yield a text with each size of last group, and the other way of padding if that is taken too."""
        for tail in self.tails:
            yield f"plus-{tail}", (text := self.of(groups * self.size + tail))
            if tail and self.rules.pad:
                other = text.rstrip(self.rules.pad) if self.rules.writes_pads else self.padded(text)
                case = generate(self.spec, "decode", other)
                if case.expected and case.clause not in self.spec.doubts:
                    yield f"plus-{tail}-repadded", other

    def padded(self, text: bytes) -> bytes:
        return text + self.rules.pad * (-len(b"".join(text.split())) % self.width)

    def long(self, length: int) -> int:
        """Return the size of some data whose text is longer than this, and ends in a short group."""
        characters = next(each for each in _LONG_TEXTS if each > length)
        return characters // self.width * self.size + self.parts.has_tails * (self.size > 1)

    def alike(self, text: bytes, size: int, clause: str) -> Case | None:
        """Return the case for a text that must give the data of that size."""
        may_differ = self._derivation.measures_lines or self.spec.layout.end_mark not in text
        if len(text) <= LONG or may_differ or clause not in self._firmly_taken:
            return self.case(text, clause)
        return Case(self.spec.id, "decode", text, "", clause=clause, expected=self.data(size))

    @property
    def _firmly_taken(self) -> set[str]:
        folds = self.rules.reading_of("lower-case") == "accept"
        return {"ignored-characters", *["aliases"] * (not self.mixing), *["lower-case"] * folds}

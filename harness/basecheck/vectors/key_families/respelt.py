"""The families for characters that are digits in the dialect and not in its base, or the other way round."""

from collections.abc import Mapping
from itertools import product

from basecheck_oracle.rfc4648 import PAD

from ...cases.case import Case
from .texts import FEW, LANES, Labelled, Texts, put, singly


class Respelt:
    """Characters that stand for a digit: aliases, or letters in the other case."""

    def __init__(self, texts: Texts, meanings: Mapping[int, int], clause: str) -> None:
        self._texts, self._meanings, self._clause = texts, meanings, clause
        self._all, self._start = singly(meanings), texts.parts.first_digit
        # Where it is open whether both spellings may stand in one text, these have only one.
        self._unmixed = self._respelt if clause == "aliases" and texts.mixing else bytes
        self._short, self._block = self._unmixed(texts.short), self._unmixed(texts.block)

    def _case(self, text: bytes) -> Case | None:
        return self._texts.case(text, self._clause)

    def _respelt(self, text: bytes, backwards: bool = False) -> bytes:
        pairs = list(self._meanings.items())[:: -1 if backwards else 1]
        table = bytes.maketrans(bytes(digit for _, digit in pairs), bytes(each for each, _ in pairs))
        start, end = text.startswith(b"<~") * 2, len(text) - len(self._texts.spec.layout.end_mark)
        return text[:start] + text[start:end].translate(table) + text[end:]

    def in_each_place(self) -> Labelled:
        """Each in each place of the first and the last group."""
        text = self._short
        places = range(self._start(text), self._start(text) + self._texts.groups * self._texts.width)
        for each, at in product(self._all, places[: None if len(self._all) <= FEW else self._texts.width]):
            yield (each, at), self._case(put(text, at, each, 1))

    def in_tail(self) -> Labelled:
        """A short last group has code of its own, and its last digit a check of its own."""
        texts = self._texts
        for ending, text in list(texts.endings(1))[1:]:
            first = self._start(text) + texts.width
            last = len(text.removesuffix(texts.spec.layout.end_mark).rstrip(texts.rules.pad)) - 1
            for each, at in product(self._all, sorted({first, last - 1, last})):
                yield (each, ending, at), self._case(put(self._unmixed(text), at, each, 1))

    def in_each_lane(self) -> Labelled:
        """A block may be looked up in a table that lacks them."""
        block = self._block
        for at in range(self._start(block), LANES):
            yield (at,), self._case(put(block, at, self._all[at % len(self._all)], 1))

    def in_block(self) -> Labelled:
        """Each in a long text, alone and as the last digit of every group."""
        block, width = self._block, self._texts.width
        places = range(self._start(block) + width - 1, 64, width)
        for each in self._all:
            yield (each, "once"), self._case(put(block, places[5], each, 1))
            yield (
                (each, "often"),
                self._case(bytes(each[0] if at in places else old for at, old in enumerate(block))),
            )

    def throughout(self) -> Labelled:
        """In place of every digit that has one, in texts of each length and in long ones."""
        texts = self._texts
        sizes = [groups * texts.size + tail for groups in (1, 2, 4, 8, 16, 33) for tail in texts.tails]
        for size in (*sizes, *map(texts.long, (1024, 4096, 16384))):
            text = self._respelt(texts.of(size), backwards=size % 2 == 1)
            if text != texts.of(size):
                yield (size,), texts.alike(text, size, self._clause)

    def late(self) -> Labelled:
        """A decoder that chooses its table by the start of the text."""
        texts, size = self._texts, self._texts.long(8192)
        for at in (64, 1024, 4096, 8192):
            text = texts.of(size)[:at] + self._respelt(texts.of(size))[at:]
            yield (at,), texts.alike(text, size, self._clause) if text != texts.of(size) else None

    def mixed(self) -> Labelled:
        """Beside the digit that it stands for, and far from it."""
        texts = self._texts
        clause = "mixed-aliases" if self._clause == "aliases" and texts.mixing else self._clause
        for (each, digit), (text, gap) in product(
            self._meanings.items(), ((texts.short, 1), (texts.block, 150))
        ):
            for label, first, second in ("first", each, digit), ("last", digit, each):
                at = self._start(text) + (gap > 1)
                mixed = put(put(text, at, bytes([first]), 1), at + gap, bytes([second]), 1)
                yield (bytes([each]), gap, label), texts.case(mixed, clause)

    def beside_skipped(self) -> Labelled:
        """A text with both may take a path that knows only one."""
        text = self._short
        for each, skipped in product(self._all[:FEW], singly(self._texts.skipped[:2])):
            at = self._start(text) + 2
            yield (each, skipped), self._texts.case(put(text, at, skipped + each, 1), "ignored-characters")

    def beside_a_fault(self) -> Labelled:
        """A text with one may take a slower path that checks less."""
        layout = self._texts.spec.layout
        group = layout.alphabet[:1] * (self._texts.width - 1) + self._all[0]
        for name, case in self._texts.faulty.items() if self._clause not in self._texts.spec.doubts else ():
            yield (name,), self._texts.case(group + case.input, case.clause)


class Lacking:
    """The base's digits, pad and z, where the dialect has no use for them."""

    def __init__(self, texts: Texts, lacking: bytes) -> None:
        self._texts, self._all = texts, singly(lacking)

    def _case(self, text: bytes) -> Case | None:
        return self._texts.case(text, "foreign-character")

    def in_each_place(self) -> Labelled:
        """A decoder that translates a text for the base's decoder lets these through."""
        text, width = self._texts.short, self._texts.width
        for each, at in product(self._all, range(width)):
            yield (each, at), self._case(put(text, self._texts.parts.first_digit(text) + at, each, 1))

    def elsewhere(self) -> Labelled:
        """Between two groups, in a block, and in a short last group."""
        texts = self._texts
        short, tail = texts.short, texts.of(texts.size + texts.tails[-1])
        for each in self._all:
            yield (each, "added"), self._case(put(short, texts.parts.first_digit(short) + texts.width, each))
            yield (each, "block"), self._case(put(texts.block, 27, each, 1))
            yield (each, "last"), self._case(put(tail, len(texts.parts.unframed(tail)) - 2, each, 1))

    def as_padding(self) -> Labelled:
        """A decoder that still takes the base's pads."""
        for ending, text in (
            self._texts.endings(1) if PAD in self._all and self._texts.rules.has_padding else ()
        ):
            digits = self._texts.parts.unframed(text)
            yield (ending,), self._case(digits + PAD * (-len(digits) % self._texts.width))

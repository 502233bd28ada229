"""The families for the ends of long texts, where a dialect's keys put the base's cases out of reach."""

from itertools import product

from basecheck_oracle.base64_mime import LONG_LINE
from basecheck_oracle.rfc4648 import LINE_BREAKS

from ...cases.case import Case, generate
from .texts import FEW, Labelled, Texts, put, singly

_LONG, _VERY_LONG = (140, 1100), (4200, 16_500)  # characters
_BLANKS = b" \n\t\r\0\v\f"  # what functions that trim take off, the likeliest first
_RUN = 16


def _in_long_texts(characters: bytes) -> list[tuple[bytes, int]]:
    return list(product(singly(characters), _LONG))


class LongEnds:
    def __init__(self, texts: Texts) -> None:
        self._texts, self._rules = texts, texts.rules

    def _size(self, length: int) -> int:
        """Return the size of the whole groups that give at least so many characters."""
        return -(-length // self._texts.width) * self._texts.size

    def _around(self, length: int, before: bytes, after: bytes) -> bytes:
        """Return a text with characters added at its start, and at its end or before its end mark."""
        text, mark = self._texts.of(self._size(length)), self._texts.spec.layout.end_mark
        if LONG_LINE.id in self._texts.spec.all_readings:  # a full line has no room for them
            before, after = before and before + self._rules.ending, after and self._rules.ending + after
        return before + text.removesuffix(mark) + after + mark

    def _skipping(self, length: int, before: bytes, after: bytes) -> Case | None:
        text = self._around(length, before, after)
        return self._texts.alike(text, self._size(length), "ignored-characters")

    def skipped(self) -> Labelled:
        """A fast path may take the first or the last character for a digit."""
        skipped = self._texts.skipped
        for each, length in _in_long_texts(skipped[:FEW]):
            yield (each, length, "start"), self._skipping(length, each, b"")
            yield (each, length, "end"), self._skipping(length, b"", each)
        run = (skipped * _RUN)[:_RUN]
        for length in _LONG if skipped else ():
            yield ("run", length, "both"), self._skipping(length, run, run)
        # A dialect that skips all foreign characters gets none of its base's very long texts.
        for each, length in product(singly(skipped[: 2 if self._rules.skips_foreign else 1]), _VERY_LONG):
            yield (each, length, "both"), self._skipping(length, each, each)

    def blank_digit(self) -> Labelled:
        """A digit that looks like whitespace must not be trimmed."""
        rules, parts = self._rules, self._texts.parts
        own = (rules.alphabet if rules.keys.alphabet else b"") + bytes(rules.aliases)
        blanks = bytes([each for each in _BLANKS if each in own and not parts.layout.binary])
        for each, length in (*_in_long_texts(blanks), *product(singly(blanks[:1]), _VERY_LONG)):
            text = self._texts.of(self._size(length))
            last = len(text.removesuffix(parts.layout.end_mark)) - 1
            for side, at in (("start", 0), ("end", last)):
                yield (each, length, side), generate(self._texts.spec, "decode", put(text, at, each, 1))

    def foreign(self) -> Labelled:
        """A fast path may trim it. The base's long texts have line endings that the dialect refuses."""
        rules = self._rules
        if LONG_LINE.id not in rules.base.all_readings or all(map(rules.skips, LINE_BREAKS)):
            return
        foreign = bytes([each for each in _BLANKS + b'"\xa0' if rules.is_foreign(each)])
        for each, length in (*_in_long_texts(foreign), *product(singly(foreign[:1]), _VERY_LONG)):
            for side, before, after in (("start", each, b""), ("end", b"", each)):
                text = self._around(length, before, after)
                yield (each, length, side), self._texts.case(text, "foreign-character")

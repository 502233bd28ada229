"""Cases of many megabytes, whose result is put together from the oracle's output for a few groups.

The data repeats, so the text does too. The oracle writes one period and the tail, and the rest is copied.
"""

from collections.abc import Callable
from random import Random

from basecheck_adapters.adapter import EXPERIMENT
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.spec import Spec

from .case import Case, generate
from .input_parts import input_parts

_GROUPS = 57  # in a period: whole lines of MIME, and no power of two, which could hide a misplaced block
_STRAYS = b'*"~\x7f'


class LongCases:
    """Sizes are in bytes of data."""

    def __init__(self, spec: Spec) -> None:
        self._spec, self._parts = spec, input_parts(spec.id)
        line = spec.rules.wrap if isinstance(spec, Dialect) else 0
        self.period = self._parts.size * (line * max(3, -(-_GROUPS // line)) if line else _GROUPS)
        # A group of zeros may have a short form.
        self._unit = Random(0).randbytes(self.period).replace(b"\0", b"\1")

    def short(self, size: int) -> int:
        """Return a small size whose input starts and ends as this one's does."""
        return min(size, self.period + size % self.period)

    def valid(self, operation: str, size: int) -> Case:
        spec, run = self._spec, self._spec.operations[operation]
        write = (operation == "decode" and spec.layout.section) or spec.operations["encode"].run
        data, text = self._data(size), self._text(size, write)
        given, expected = (data, text) if operation == "encode" else (text, data)
        return Case(spec.id, operation, given, EXPERIMENT, clause=run.clause, expected=expected)

    def faults(self) -> list[bytes]:
        """Return characters for which the oracle rejects a text, those that break a firm rule first."""
        spec, text = self._spec, self.valid("decode", self.period).input
        strays = (bytes([each]) for each in _STRAYS if each not in spec.layout.alphabet + spec.layout.marks)
        cases = {each: generate(spec, "decode", text[:9] + each + text[9:]) for each in strays}
        rejected = (each for each, case in cases.items() if case.expected is None)
        return sorted(rejected, key=lambda each: cases[each].clause in spec.doubts)

    def faulty(self, size: int, stray: bytes, distance: int) -> Case:
        """Put a stray character in place of a digit, some way before the last two groups."""

        def spoilt(size: int) -> bytes:
            text = self.valid("decode", size).input
            at = len(text) - 2 * self._parts.width - len(self._spec.layout.end_mark) - distance
            while text[at] not in self._spec.layout.alphabet:
                at -= 1
            return b"".join([memoryview(text)[:at], stray, memoryview(text)[at + 1 :]])

        short = generate(self._spec, "decode", spoilt(self.short(size)), EXPERIMENT)
        if size == self.short(size):
            return short
        return Case(short.spec, "decode", spoilt(size), EXPERIMENT, clause=short.clause, expected=None)

    def _data(self, size: int) -> bytes:
        return self._unit * (size // self.period) + self._unit[: size % self.period]

    def _text(self, size: int, write: Callable[[bytes], bytes]) -> bytes:
        def with_field(small: int) -> bytes:
            text, field = write(self._data(small)), self._spec.layout.length_field
            if field:
                text = self._parts.wrapped(field(size) + self._parts.unwrapped(text)[len(field(small)) :])
            return text

        short = self.short(size)
        once, twice = with_field(short), with_field(short + self.period)
        length = len(twice) - len(once)
        cut = length // 2  # inside the first period, past any mark or field
        return b"".join([once[:cut], twice[cut : cut + length] * ((size - short) // self.period), once[cut:]])

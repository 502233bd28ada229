"""What generated inputs are made of: boundary groups, fragments and framing, from a spec's layout."""

import re

from basecheck_oracle.dialect import Dialect
from basecheck_oracle.digits import WHITESPACE
from basecheck_oracle.reader import Rejection
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from .specs import cached_by_spec

# What a decoder of strings sees as one character, and UTF-8 has several bytes for.
WIDE_CHARACTER = re.compile(rb"[\xc2-\xf4][\x80-\xbf]+")
# Characters that other encodings and string functions give a meaning, and code points that pass for digits.
_TRICKY_FRAGMENTS = (
    *(bytes([byte]) for byte in b"\0\x0b\x0c\x1f\"'\\=_~azy\x7f\x80\xff"),
    *(character.encode() for character in "\u00a0\u00b1\u0130\u0141\u017d\uff11"),
    *(b"\r\n", b"  ", b"<~", b"~>", b"=="),
)


class InputParts:
    def __init__(self, spec: Spec) -> None:
        self.spec, self.layout = spec, spec.layout
        self.size, self.width = spec.layout.group_bytes, len(spec.layout.weights)
        self.limit = (1 << 8 * self.size) - 1
        self.whitespace = [bytes([byte]) for byte in WHITESPACE]
        self.fragments = [*spec.layout.landmarks * 3, *self.whitespace * 2, *_TRICKY_FRAGMENTS]
        self._lined = spec if isinstance(spec, Dialect) and spec.rules.wrap else None
        self.has_tails = self.encode(b"\0") is not None
        self._has_prefix = bool(self.unframed(self.encode(b"") or b""))
        self._prefixes: dict[int, bytes] = {}

        def group(value: int) -> bytes:
            return (value & self.limit).to_bytes(self.size)

        def filled(unit: bytes) -> bytes:
            return (unit * self.size)[: self.size]

        sign = (self.limit + 1) // 2
        # Each kind is as likely as any other, however many members it has.
        self.group_kinds: list[list[bytes]] = [
            [group(0)],
            [group(self.limit)],
            [group(sign), group(sign), group(sign - 1), group(sign + 1)],
            [group(value) for value in (1, 1, 2, 127, 128, 255, 256)],
            [group(self.limit - less) for less in (1, 2, 84, 255, 256, 65535)],
            [group(value + step) for value in self.carries() for step in (-1, 0)],
            [filled(unit) for unit in (b" ", b" ", b"\n", b"\r\n", b"a", b"\xc3\xa9", b"\xe2\x82\xac ")],
        ]
        if spec.layout.binary:
            self.group_kinds.append([filled(unit) for unit in spec.layout.landmarks])

    def carries(self) -> list[int]:
        """The values at which a digit or a byte rolls over."""
        radix = len(self.layout.alphabet)
        digits = {digit * weight for weight in self.layout.weights for digit in range(1, radix + 1)}
        bits = {1 << bit for bit in range(8 * self.size + 1)}
        return sorted(value for value in digits | bits if value <= self.limit + 1)

    def whole(self, data: bytes) -> bytes:
        """`data`, cut to whole groups if the spec encodes nothing else."""
        return data if self.has_tails else data[: len(data) - len(data) % self.size]

    def encode(self, data: bytes) -> bytes | None:
        try:
            return self.spec.operations["encode"].run(data)
        except Rejection:
            return None

    def unwrapped(self, text: bytes) -> bytes:
        """Return a text that a dialect's encoder wrote, without the line endings that `wrap` gave it."""
        return text.replace(self._lined.rules.ending, b"") if self._lined else text

    def wrapped(self, text: bytes) -> bytes:
        return self._lined.spelling.wrapped(text) if self._lined else text

    def first_digit(self, text: bytes) -> int:
        """Return where the groups start in a text that the encoder wrote: after any mark or length field."""
        if self.layout.digits_in and (digits := self.layout.digits_in.search(text)):
            return digits.start(1)
        if not self._has_prefix:
            return 0
        groups, spare = divmod(len(self.spec.operations["decode"].run(text)), self.size)
        return len(text) - groups * self.width - self.digits_for(spare)

    def digits_for(self, size: int) -> int:
        """Return how many digits a group of so many bytes takes."""
        return next(
            count for count in range(self.width + 1) if len(self.layout.alphabet) ** count >= 256**size
        )

    def unframed(self, text: bytes) -> bytes:
        """Return a text that the encoder wrote, without its padding, end mark or a dialect's lines."""
        return self.unwrapped(text).removesuffix(self.layout.end_mark).rstrip(self.layout.pad)

    def framed(self, digits: bytes) -> bytes:
        """Return bare digits as a text: behind any length field, and before any padding or end mark."""
        if self._has_prefix and len(digits) not in self._prefixes:
            groups, spare = divmod(len(digits), self.width)
            size = groups * self.size + (max(1, spare - 1) if spare else 0)
            text = self.unframed(self.encode(b"\xff" * size) or b"")
            self._prefixes[len(digits)] = text[: max(0, len(text) - len(digits) - (spare == 1))]
        padding = self.layout.pad * (-len(digits) % self.width)
        return self._prefixes.get(len(digits), b"") + digits + padding + self.layout.end_mark


@cached_by_spec
def input_parts(spec_id: str) -> InputParts:
    return InputParts(SPECS[spec_id])


def meaningful(spec: Spec) -> bytes:
    """Return the digits and the pad, z, and the characters to which a dialect's keys give a job."""
    if isinstance(spec, Dialect):
        return bytes([each for each in range(128) if not spec.rules.is_foreign(each)]).translate(
            None, spec.layout.marks
        )
    return spec.layout.alphabet + spec.layout.pad + spec.layout.zero_group


def cycled(symbols: bytes) -> bytes:
    """Return a table that translates random bytes into these symbols."""
    return (symbols * 256)[:256]

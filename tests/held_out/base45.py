"""Base45 codecs."""

import re

from .common import (
    DIGITS,
    UPPER,
    Grouped,
    chunks,
    exact,
    from_digits,
    number,
    require,
    to_digits,
    without,
    wrapped,
)
from .labels import faulty, sound

ALPHABET = DIGITS + UPPER + b" $%*+-./:"


class Base45(Grouped):
    spec = "base45"
    alphabet = ALPHABET
    size = 2

    def encode_group(self, group):
        return self.spell(to_digits(number(group), len(group) + 1, 45)[::-1])

    def value(self, digits):
        return from_digits(digits[::-1], 45)


@sound
class Plain(Base45):
    pass


@sound
class ChecksByEncoding(Base45):
    """Decodes carelessly, then insists that the result encodes back to the input."""

    def decode(self, text):
        groups = chunks([ALPHABET.find(character) for character in text], 3)
        data = b"".join(wrapped(self.value(group), len(group) - 1) for group in groups)
        require(self.encode(data) == text, "not an encoding")
        return data


@sound
class Columns(Base45):
    """Translates the whole text at once and walks it by stride."""

    table = bytes.maketrans(ALPHABET, bytes(range(45)))

    def decode(self, text):
        require(not without(text, ALPHABET), "foreign character")
        digits = text.translate(self.table)
        require(len(digits) % 3 != 1, "lone last digit")
        out = bytearray()
        for i in range(2, len(digits), 3):
            out.extend(divmod(digits[i - 2] + 45 * digits[i - 1] + 2025 * digits[i], 256))
        if len(digits) % 3:
            out.append(digits[-2] + 45 * digits[-1])
        return bytes(out)


@faulty("input trimmed of spaces, which are digits", "decode", b" 0")
class TrimsSpaces(Base45):
    def clean(self, text):
        return text.strip(b" ")


@faulty("input folded to upper case", "decode", b"bb8")
class FoldsCase(Base45):
    def clean(self, text):
        return text.upper()


@faulty("triplet limit is one too high", "decode", b"GGW")
class LimitOneHigh(Base45):
    def pack(self, value, size):
        if size == 1:
            return exact(value, 1)
        require(value <= 65536, "overflow")
        return wrapped(value, 2)


@faulty("final pair checked against the triplet limit", "decode", b"V5")
class TailUsesTripletLimit(Base45):
    def pack(self, value, size):
        return exact(value, 2)[-size:]


@faulty("a triplet below 256 gives one byte", "decode", b"100")
class WidthFromValue(Base45):
    def pack(self, value, size):
        return exact(value, size if value > 255 else 1)


@faulty("a last byte below 45 is written as one digit", "encode", b"AB!")
class TailLosesZeroDigit(Base45):
    def encode_group(self, group):
        if len(group) == 1 and group[0] < 45:
            return self.spell(group)
        return super().encode_group(group)


@faulty("dollar anchor lets a final line feed through", "decode", b"BB8\n")
class DollarAnchor(Base45):
    def clean(self, text):
        match = re.match(rb"^([0-9A-Z $%*+\-./:]*)$", text)
        require(match, "foreign character")
        return match[1]


@faulty("unescaped hyphen in a character class admits the comma", "decode", b",B8")
class HyphenMakesRange(Base45):
    def read(self, text):
        require(re.fullmatch(rb"[0-9A-Z $%*+-./:]*", text), "foreign character")
        return [ALPHABET.find(character) for character in text]


@faulty("a lone last digit is dropped", "decode", b"BB8A")
class DropsLoneDigit(Base45):
    def decode_group(self, group):
        return super().decode_group(group) if len(self.read(group)) > 1 else b""


@faulty("a final zero byte is taken for the end of the data", "encode", b"ABC\0")
class ZeroMeansAbsent(Base45):
    def encode(self, data):
        groups = chunks(data, 2)
        if groups and not any(groups[-1][1:]):
            groups[-1] = groups[-1][:1]
        return b"".join(map(self.encode_group, groups))

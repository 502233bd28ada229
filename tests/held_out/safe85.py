"""Safe85 and Safe85L codecs."""

import math
import re

from .common import (
    BLANKS,
    Grouped,
    Wraps,
    chunks,
    exact,
    fold,
    from_digits,
    number,
    only,
    require,
    to_digits,
    without,
    wrapped,
)
from .labels import faulty, sound

PRINTABLE = bytes(range(33, 127))
ALPHABET = without(PRINTABLE, b"\"#%&'/<?\\")


class Safe85(Grouped):
    spec = "safe85"
    alphabet = ALPHABET
    skipped = BLANKS


@sound
class Streaming(Safe85):
    """Strict, and reads one character at a time."""

    def decode(self, text):
        out, value, count = bytearray(), 0, 0
        for character in text:
            if character in BLANKS:
                continue
            value, count = value * 85 + ALPHABET.index(character), count + 1
            if count == 5:
                out += exact(value, 4)
                value = count = 0
        require(count != 1, "truncated")
        return bytes(out) + exact(value, max(count - 1, 0))


@sound
class Indented(Safe85):
    def encode(self, data):
        return b"".join(b"\t" + line + b"\r\n" for line in chunks(super().encode(data), 72))


@sound
class Lenient(Safe85):
    """Skips foreign characters and wraps an oversized tail."""

    def clean(self, text):
        return only(text, ALPHABET)

    def pack(self, value, size):
        return exact(value, 4) if size == 4 else wrapped(value, size)


@faulty("alphabet of version 1", "encode", b"\x02")
class OldAlphabet(Safe85):
    alphabet = without(PRINTABLE, b"\"#:&'/<?\\")


@faulty("encoder aligns a partial group to the left", "encode", b"\xff")
class LeftAlignedTail(Safe85):
    def encode_group(self, group):
        return super().encode_group(group.ljust(4, b"\0"))[: len(group) + 1]


@faulty("whitespace skipped only between groups", "decode", b"9F 3{+")
class BlanksBetweenGroups(Safe85):
    skipped = b""

    def split(self, text):
        return re.findall(rb"[^ \t\r\n].{0,4}", text.rstrip(BLANKS), re.DOTALL)


@faulty("tab missing from the whitespace set", "decode", b"9F3{+\tRVCLI")
class NoTab(Safe85):
    skipped = b" \r\n"


@faulty("overflow judged by the first digit alone", "decode", b"|~~~~")
class FirstDigitCheck(Wraps, Safe85):
    def value(self, digits):
        require(digits[0] <= 82, "overflow")
        return from_digits(digits)


@faulty("a rejected lone digit stays buffered for the second call", "decode", b"!")
class KeepsRejectedDigit(Safe85):
    pending = b""

    def split(self, text):
        groups = super().split(self.pending + text)
        self.pending = b""
        if groups and len(groups[-1]) == 1:
            self.read(groups[-1])
            self.pending = groups[-1]
        return groups


@faulty("input cut into blocks before whitespace is removed", "decode", b" " + b"9F3{+" * 300)
class BlocksBeforeCleaning(Safe85):
    def decode(self, text):
        return b"".join(map(super().decode, chunks(text, 5 * 256)))


@faulty("division by a reciprocal with too few bits", "encode", b"\xff\xff\xff\xfe")
class ShortReciprocal(Safe85):
    def encode_group(self, group):
        value, digits = number(group), []
        for _ in range(len(group) + 1):
            quotient = value * (2**37 // 85 + 1) >> 37
            digits.append(value - quotient * 85)
            value = quotient
        return self.spell(digits[::-1])


@faulty("a partial group loses its leading zero bytes", "decode", b"!!!$")
class TailWidthFromValue(Safe85):
    def pack(self, value, size):
        data = exact(value, size)
        return data if size == 4 else data.lstrip(b"\0") or b"\0"


@faulty("the largest value of a partial group is refused", "decode", b"0,!")
class TailLimitOneLow(Safe85):
    def pack(self, value, size):
        require(size == 4 or value < (1 << 8 * size) - 1, "tail overflow")
        return exact(value, size)


class Safe85L(Safe85):
    spec = "safe85l"

    def encode(self, data):
        *leading, last = self.length_digits(len(data))
        return self.spell([digit | 32 for digit in leading] + [last]) + super().encode(data)

    def length_digits(self, length):
        return to_digits(length, max(1, (length.bit_length() + 4) // 5), 32)

    def decode(self, text):
        field, body = self.cut(self.clean(text))
        return self.decode_body(body, self.length(field))

    def cut(self, text):
        """The five-bit digits of the length field, and the text after it."""
        field = []
        for character in text:
            digit = self.field_digit(character)
            field.append(digit & 31)
            if not digit & 32:
                return field, text[len(field) :]
        return self.unfinished(field)

    def unfinished(self, field):
        raise ValueError("length field never ends")

    def field_digit(self, character):
        return ALPHABET.index(character, 0, 64)

    def length(self, field):
        length = 0
        for digit in field:
            length = length << 5 | digit
            require(length < 2**64, "more data declared than there can be")
        return length

    def decode_body(self, body, length):
        data = super().decode(body)
        self.check_length(len(data), length)
        return data

    def check_length(self, actual, declared):
        require(actual == declared, "wrong length")


@sound
class ShortestFieldOnly(Safe85L):
    def length(self, field):
        require(len(field) == 1 or field[0], "padded length field")
        return super().length(field)


@sound
class StopsAtLength(Safe85L):
    def decode_body(self, body, length):
        return super().decode_body(body[: length + (length + 3) // 4], length)


@sound
class FoldedLines(Safe85L):
    """Writes short lines, and skips foreign characters after the length field."""

    def encode(self, data):
        return fold(super().encode(data), 64) + b"\n"

    def decode_body(self, body, length):
        return super().decode_body(only(body, ALPHABET), length)


@faulty("length field is little-endian, like a varint", "encode", bytes(32))
class VarintOrder(Safe85L):
    def length_digits(self, length):
        return super().length_digits(length)[::-1]

    def length(self, field):
        return super().length(field[::-1])


@faulty("field width from a logarithm, short at powers of 32", "encode", bytes(1024))
class WidthOneShort(Safe85L):
    def length_digits(self, length):
        return to_digits(length, math.ceil(math.log2(max(length, 2)) / 5), 32)


@faulty("field one digit too wide when the bits fill it exactly", "encode", bytes(16))
class WidthOneLong(Safe85L):
    def length_digits(self, length):
        return to_digits(length, length.bit_length() // 5 + 1, 32)


@faulty("declared length wraps at 32 bits", "decode", b"MIIIII$!$")
class LengthWraps(Safe85L):
    def length(self, field):
        length = 0
        for digit in field:
            length = (length << 5 | digit) & 0xFFFFFFFF
        return length


@faulty("whitespace not skipped inside the length field", "decode", b"J\n" + b"!" * 41)
class BlankInField(Safe85L):
    def decode(self, text):
        field, body = self.cut(text.lstrip(BLANKS))
        return self.decode_body(body, self.length(field))


@faulty("digits from 64 up accepted in the length field", "decode", b"k!$")
class HighDigitInField(Safe85L):
    def field_digit(self, character):
        return ALPHABET.index(character)


@faulty("early return writes no length field for empty data", "encode", b"")
class EmptyShortcut(Safe85L):
    def encode(self, data):
        return super().encode(data) if data else b""


@faulty("truncation check misses a loss within the last group", "decode", b"*!!!$")
class CountsGroups(Safe85L):
    def check_length(self, actual, declared):
        require(actual <= declared, "surplus data")
        require((actual + 3) // 4 == (declared + 3) // 4, "truncated")


@faulty("end of input also ends the length field", "decode", b"I")
class FieldEndsWithInput(Safe85L):
    def unfinished(self, field):
        return field, b""


@faulty("encoder keeps the length in 16 bits", "encode", bytes(65536))
class ShortLength(Safe85L):
    def length_digits(self, length):
        return super().length_digits(length & 0xFFFF)

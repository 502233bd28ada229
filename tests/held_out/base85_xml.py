"""Codecs for the base-85 encoding meant for XML."""

import re

from .common import (
    BLANKS,
    DIGITS,
    LOWER,
    UPPER,
    Grouped,
    Wraps,
    chunks,
    from_digits,
    number,
    require,
    to_digits,
)
from .labels import faulty, sound

ALPHABET = DIGITS + UPPER + LOWER[:-1] + b"!#$()*+,-./:;=?@^`{|}~z_"
ZEROS = bytes(4)


class Xml85(Grouped):
    spec = "base85-xml"
    alphabet = ALPHABET

    def encode_group(self, group):
        return b"z" if group == ZEROS else self.spell(self.mark_top(self.digits(group)))

    def digits(self, group):
        rest, last = divmod(number(group), 84)
        return [*to_digits(rest, len(group)), last]

    def mark_top(self, digits):
        return [84, *digits[1:]] if digits[0] == 83 else digits

    def clean(self, text):
        return self.unpad(super().clean(text))

    def unpad(self, text):
        return text.rstrip(b"_")

    def split(self, text):
        return re.findall(rb"z|.{1,5}", text, re.DOTALL)

    def decode_group(self, group):
        require(group != b"00000", "zeros must be written z")
        return ZEROS if group == b"z" else super().decode_group(group)

    def value(self, digits):
        top, *middle, last = digits
        self.check_last(last)
        return from_digits([min(top, 83), *middle]) * 84 + last

    def check_last(self, digit):
        require(digit < 84, "padding before the end")


@sound
class Cursor(Xml85):
    """Strict, and walks the text with an index."""

    def split(self, text):
        start = 0
        while start < len(text):
            end = start + (1 if text.startswith(b"z", start) else 5)
            yield text[start:end]
            start = end


@sound
class InDocument(Xml85):
    skipped = BLANKS


@sound
class Lenient(Wraps, Xml85):
    """Wraps on overflow, drops a lone last digit and reads inner padding as 84."""

    skipped = BLANKS

    def check_last(self, digit):
        pass

    def decode_group(self, group):
        if len(self.read(group)) == 1 and group != b"z":
            return b""
        return super().decode_group(group)


@faulty("a short quantum ends in a base-85 digit", "encode", b"\xff")
class TailInBase85(Xml85):
    def digits(self, group):
        if len(group) < 4:
            return to_digits(number(group), len(group) + 1)
        return super().digits(group)

    def value(self, digits):
        return from_digits(digits) if len(digits) < 5 else super().value(digits)


@faulty("encoder leaves a first digit of 83 as z", "encode", b"\xff\xff\xff\xff")
class TopDigitUnmarked(Xml85):
    def mark_top(self, digits):
        return digits


@faulty("five zero digits accepted as a quantum", "decode", b"00000")
class AcceptsSpelledZeros(Xml85):
    def decode_group(self, group):
        return ZEROS if group == b"00000" else super().decode_group(group)


@faulty("five zero digits refused even across two quanta", "decode", b"1000000001")
class RefusesAnyZeroRun(Xml85):
    def split(self, text):
        require(b"00000" not in text, "zeros must be written z")
        return super().split(text)


@faulty("z read as zeros in any position", "decode", b"_00zz")
class ExpandsEveryZ(Xml85):
    def split(self, text):
        require(b"00000" not in super().split(text), "zeros must be written z")
        groups = chunks(text.replace(b"z", b"00000"), 5)
        return [b"z" if group == b"00000" else group for group in groups]


@faulty("a short run of zeros is written z", "encode", bytes(3))
class ShortZerosCompressed(Xml85):
    def encode_group(self, group):
        return super().encode_group(group) if number(group) else b"z"


@faulty("underscores stripped from both ends", "decode", b"_L@33")
class StripsBothEnds(Xml85):
    def unpad(self, text):
        return text.strip(b"_")


@faulty("at most four padding characters removed", "decode", b"33________")
class BoundedPadding(Xml85):
    def unpad(self, text):
        return text[:-4] + text[-4:].rstrip(b"_")


@faulty("zeros compressed by replacing in the finished text", "encode", b"\0\0\0\x54\0\0\0\x01")
class CompressesAcrossQuanta(Xml85):
    def encode(self, data):
        return super().encode(data).replace(b"00000", b"z")


@faulty("split() also skips form feed and vertical tab", "decode", b"00\x0c001")
class SkipsTooMuch(Xml85):
    def clean(self, text):
        return self.unpad(b"".join(text.split()))

"""Ascii85 codecs with PDF framing."""

import base64
import re

from .common import BLANKS, Grouped, chunks, exact, fold, from_digits, require
from .labels import faulty, sound

END = b"~>"
ZEROS = bytes(4)


class Ascii85(Grouped):
    spec = "ascii85"
    alphabet = bytes(range(33, 118))
    skipped = BLANKS + b"\0\f"
    filler = 84

    def encode(self, data):
        return super().encode(data) + END

    def encode_group(self, group):
        if group == ZEROS:
            return b"z"
        return super().encode_group(group.ljust(4, b"\0"))[: len(group) + 1]

    def clean(self, text):
        return super().clean(self.unframe(text))

    def unframe(self, text):
        body, mark, _ = text.partition(END)
        require(mark, "no end mark")
        return body

    def split(self, text):
        return re.findall(rb"z|.{1,5}", text, re.DOTALL)

    def decode_group(self, group):
        if group == b"z":
            return ZEROS
        digits = self.read(group)
        require(len(digits) > 1, "lone last digit")
        filled = digits + [self.filler] * (5 - len(digits))
        return exact(from_digits(filled), 4)[: len(digits) - 1]


@sound
class CanonicalTail(Ascii85):
    """Rejects bytes after the mark, and a last group that no encoder writes."""

    def unframe(self, text):
        require(not text.partition(END)[2].strip(self.skipped), "bytes after the end mark")
        return super().unframe(text)

    def decode_group(self, group):
        data = super().decode_group(group)
        require(len(group) == 5 or self.encode_group(data) == group, "stray last group")
        return data


@sound
class OptionalMarks(Ascii85):
    """Writes lines, and reads text with or without either mark."""

    def encode(self, data):
        return fold(base64.a85encode(data), 75) + END

    def unframe(self, text):
        return text.lstrip(self.skipped).removeprefix(b"<~").partition(END)[0]


@sound
class PostScriptMarks(Ascii85):
    """Writes the opening mark too, and allows whitespace inside either mark."""

    def encode(self, data):
        return b"<~" + super().encode(data)

    def clean(self, text):
        return self.unframe(text.translate(None, self.skipped).removeprefix(b"<~"))


@faulty("a short run of zeros is written z", "encode", b"abcd\0\0")
class ShortZerosCompressed(Ascii85):
    def encode_group(self, group):
        return super().encode_group(group) if any(group) else b"z"


@faulty("decoder fills the last group with the lowest digit", "decode", b"5l~>")
class FillsWithZero(Ascii85):
    filler = 0


@faulty("z expanded inside a group too", "decode", b"!!z!!!~>")
class ExpandsEveryZ(Ascii85):
    def split(self, text):
        return chunks(text.replace(b"z", b"!!!!!"), 5)


@faulty("NUL missing from the whitespace set", "decode", b"5\0l~>")
class NoNul(Ascii85):
    skipped = BLANKS + b"\f"


@faulty("rstrip() of the end mark also eats a last digit", "decode", b"!!!!>~>")
class StripsMarkAsSet(Ascii85):
    def unframe(self, text):
        return (super().unframe(text) + END).rstrip(END)

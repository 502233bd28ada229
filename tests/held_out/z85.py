"""Z85 codecs."""

import re
import struct

from .common import (
    BLANKS,
    DIGITS,
    LOWER,
    UPPER,
    Grouped,
    Wraps,
    chunks,
    exact,
    number,
    only,
    require,
    to_digits,
)
from .labels import faulty, sound

ALPHABET = DIGITS + LOWER + UPPER + b".-:+=^!/*?&<>()[]{}@%$#"


class Z85(Grouped):
    spec = "z85"
    alphabet = ALPHABET

    def encode(self, data):
        require(len(data) % 4 == 0, "length must divide by 4")
        return super().encode(data)

    def split(self, text):
        require(len(text) % 5 == 0, "length must divide by 5")
        return super().split(text)


@sound
class PairTable(Z85):
    """Strict, and writes two digits at a time."""

    pairs = tuple(bytes((high, low)) for high in ALPHABET for low in ALPHABET)

    def encode(self, data):
        require(len(data) % 4 == 0, "length must divide by 4")
        out = bytearray()
        for (word,) in struct.iter_unpack(">I", data):
            rest, low = divmod(word, 7225)
            top, middle = divmod(rest, 7225)
            out.append(ALPHABET[top])
            out += self.pairs[middle] + self.pairs[low]
        return bytes(out)


@sound
class Unchecked(Wraps, Z85):
    """Wraps on overflow and counts a foreign character as zero."""

    def read(self, text):
        return [max(ALPHABET.find(character), 0) for character in text]


@sound
class SkipsBlanks(Z85):
    skipped = BLANKS


@sound
class SkipsAnythingForeign(Z85):
    def clean(self, text):
        return only(text, ALPHABET)


@faulty("word unpacked as signed", "encode", b"\x80\0\0\0")
class SignedWord(Z85):
    def encode_group(self, group):
        return self.spell(to_digits(struct.unpack(">i", group)[0], 5))


@faulty("square and curly brackets swapped in the alphabet", "encode", b"\0\0\0\x4d")
class BracketsSwapped(Z85):
    alphabet = ALPHABET.replace(b"[]{}", b"{}[]")


@faulty("overflow check refuses the largest word", "decode", b"%nSc0")
class LargestWordRefused(Z85):
    def pack(self, value, size):
        require(value < 0xFFFFFFFF, "overflow")
        return exact(value, size)


@faulty("encoder fills a short frame with zeros", "encode", b"abcde")
class FillsFrame(Z85):
    def encode(self, data):
        return super().encode(data + bytes(-len(data) % 4))


@faulty("decoder drops an incomplete last group", "decode", b"HelloWor")
class DropsIncompleteGroup(Z85):
    def split(self, text):
        return [text[5 * i : 5 * i + 5] for i in range(len(text) // 5)]


@faulty("validating pattern needs at least one group", "decode", b"")
class EmptyRefused(Z85):
    def split(self, text):
        require(re.fullmatch(rb"(?:.{5})+", text, re.DOTALL), "bad length")
        return chunks(text, 5)


@faulty("decoding table built one digit short", "decode", b"0000#")
class TableOneShort(Z85):
    def read(self, text):
        table = {ALPHABET[digit]: digit for digit in range(84)}
        require(all(character in table for character in text), "foreign character")
        return [table[character] for character in text]


@faulty("decoder reads 4096 characters at a time, splitting a group", "decode", b"Hello" * 820)
class BufferSplitsGroup(Z85):
    def split(self, text):
        groups = []
        for piece in chunks(text, 4096):
            groups += super().split(piece)
        return groups


@faulty("trailing zero bytes of the last word taken for padding", "decode", b"Hello00031")
class TrimsZeros(Z85):
    def decode(self, text):
        data = super().decode(text)
        return data[:-3] + data[-3:].rstrip(b"\0")


@faulty("top digit found by single-precision division", "encode", exact(40 * 85**4 - 1, 4))
class SinglePrecision(Z85):
    def encode_group(self, group):
        word = number(group)
        (top,) = struct.unpack("f", struct.pack("f", word / 85**4))
        return self.spell([int(top), *to_digits(word, 4)])

"""Base85 for XML (draft-kwiatkowski-base85-for-xml-02): section 2.2 as section 3 amends it.

The last digit of every quantum is base 84, which frees `_` to be padding (3.1).
A first digit of 83 is written `_`, which frees `z` to be four zero octets (3.2).
"""

from collections.abc import Iterator
from itertools import islice

from .digits import (
    WHITESPACE,
    digit_values,
    from_digits,
    offsets_of,
    outside_alphabet,
    spell,
    to_bytes,
    to_digits,
)
from .reader import RECOMMENDED, Question, Reader, Rejection
from .spec import Layout, Operation, Spec

ALPHABET = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxy!#$()*+,-./:;=?@^`{|}~z_"
VALUES = digit_values(ALPHABET)
WEIGHTS = (85**3 * 84, 85**2 * 84, 85 * 84, 84, 1)

SPACING = Question("whitespace", ("reject", "ignore"), closed=True)  # section 5 permits just these
OVERFLOW = Question("overflow", ("reject", "wrap"))
DANGLING_CHARACTER = Question("dangling-character", ("reject", "drop"))
INNER_PADDING = Question("inner-padding", ("reject", "digit", "padding"))
SHORT_LENGTH = Question("short-length", ("unpadded", "reject"))


def encode(octets: bytes, reader: Reader = RECOMMENDED) -> bytes:
    string = bytearray()
    for start in range(0, len(octets), 4):
        quantum = octets[start : start + 4]
        if quantum == bytes(4):
            characters = b"z"
            reader.step("zero-compression", start, start + 4, characters, remark="four zero octets")
        else:
            weights = WEIGHTS[-len(quantum) - 1 :]
            digits = to_digits(int.from_bytes(quantum), weights)
            clause, characters = "groups" if len(quantum) == 4 else "tail", spell(digits, ALPHABET)
            if characters.startswith(b"z"):
                clause, characters = "leading-underscore", b"_" + characters[1:]
            reader.step(clause, start, start + len(quantum), characters, digits, weights)
        string += characters
    return bytes(string)


def encode_padded(octets: bytes, length: int, reader: Reader = RECOMMENDED) -> bytes:
    string = encode(octets, reader)
    if len(string) > length:
        reader.tolerate(SHORT_LENGTH, 0, f"the encoding takes {len(string)} characters, not {length}")
    padding = b"_" * (length - len(string))
    reader.step("padded-output", len(octets), len(octets), padding, remark=f"padding to {length}")
    return string + padding


def decode(string: bytes, reader: Reader = RECOMMENDED) -> bytes:
    for offset, character in enumerate(string):
        if character in WHITESPACE:
            reader.tolerate(SPACING, offset, outside_alphabet(character))
        elif character not in VALUES:
            raise Rejection("foreign-character", offset, outside_alphabet(character))
    string = _without_padding(string, reader)
    for characters, offsets in _quanta(string):
        if characters == b"00000":
            raise Rejection("zero-quantum", offsets[0], "four zero octets must be written as z")

    octets = bytearray()
    for characters, offsets in _quanta(string):
        octets += _decode_quantum(characters, offsets, reader)
    return bytes(octets)


def _without_padding(string: bytes, reader: Reader) -> bytes:
    stripped = string.rstrip(b"_" + WHITESPACE)
    if b"_" in string[len(stripped) :]:
        reader.step("padding", string.index(b"_", len(stripped)), len(string), remark="stripped")
    return stripped


def _quanta(string: bytes) -> Iterator[tuple[bytes, list[int]]]:
    """Yield the characters of each quantum, and their offsets."""
    offsets = offsets_of(string, VALUES)
    for first in offsets:
        quantum = [first] if string[first] == ord("z") else [first, *islice(offsets, 4)]
        yield bytes([string[offset] for offset in quantum]), quantum


def _decode_quantum(characters: bytes, offsets: list[int], reader: Reader) -> bytes:
    start, end = offsets[0], offsets[-1] + 1
    if characters == b"z":
        reader.step("zero-compression", start, end, bytes(4), remark="four zero octets")
        return bytes(4)
    if characters.endswith(b"_"):
        reading = reader.tolerate(INNER_PADDING, offsets[-1], "the last digit of a quantum is below 84")
        if reading == "padding":
            characters = characters.rstrip(b"_")
    if len(characters) == 1:
        reader.tolerate(DANGLING_CHARACTER, start, "one character is too few for an octet")
    if len(characters) <= 1:
        return b""

    digits = [VALUES[character] for character in characters]
    clause = "groups" if len(digits) == 5 else "tail"
    if len(digits) == 5 and characters.startswith(b"_"):
        clause, digits[0] = "leading-underscore", 83
    weights = WEIGHTS[-len(digits) :]
    octets = to_bytes(from_digits(digits, weights), len(digits) - 1, OVERFLOW, start, reader)
    reader.step(clause, start, end, octets, digits, weights)
    return octets


SPEC = Spec(
    id="base85-xml",
    layout=Layout(
        ALPHABET, 4, WEIGHTS, landmarks=(b"z", b"zz", b"_", b"____", b"00000"), whitespace=WHITESPACE
    ),
    operations={
        "encode": Operation(encode, "data", "text", "groups"),
        "decode": Operation(decode, "text", "data", "groups"),
        "encode-padded": Operation(encode_padded, "data", "text", "padded-output", options=("length",)),
    },
    questions=(SPACING, OVERFLOW, DANGLING_CHARACTER, INNER_PADDING, SHORT_LENGTH),
)

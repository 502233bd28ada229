"""Z85 (ZeroMQ RFC 32): four bytes are one big-endian number, written as five base-85 digits."""

from collections.abc import Iterator
from itertools import islice

from .digits import (
    WHITESPACE,
    digit_values,
    from_digits,
    in_groups,
    outside_alphabet,
    spell,
    to_bytes,
    to_digits,
)
from .reader import RECOMMENDED, Question, Reader, Rejection
from .spec import Layout, Operation, Spec

ALPHABET = b"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#"
VALUES = digit_values(ALPHABET)
WEIGHTS = (85**4, 85**3, 85**2, 85, 1)

# The text says what a valid string means, and nothing about any other.
OVERFLOW = Question("overflow", ("reject", "wrap"))
FOREIGN_CHARACTER = Question("foreign-character", ("reject", "end-at-nul", "zero", "ignore"))
SPACING = Question("whitespace", ("reject", "ignore-line-feeds", "ignore-line-breaks", "ignore"))
IGNORED = {"ignore-line-feeds": b"\n", "ignore-line-breaks": b"\r\n", "ignore": WHITESPACE}


def encode(frame: bytes, reader: Reader = RECOMMENDED) -> bytes:
    if spare := len(frame) % 4:
        raise Rejection("data-length", len(frame) - spare, f"the length, {len(frame)}, does not divide by 4")
    string = bytearray()
    for start in range(0, len(frame), 4):
        digits = to_digits(int.from_bytes(frame[start : start + 4]), WEIGHTS)
        characters = spell(digits, ALPHABET)
        reader.step("groups", start, start + 4, characters, digits, WEIGHTS)
        string += characters
    return bytes(string)


def decode(string: bytes, reader: Reader = RECOMMENDED) -> bytes:
    length = sum(1 for _ in _digit_offsets(string, reader))
    if spare := length % 5:
        offset = next(islice(_digit_offsets(string, reader), length - spare, None))
        raise Rejection("text-length", offset, f"the length, {length}, does not divide by 5")
    frame = bytearray()
    for group in in_groups(_digit_offsets(string, reader), 5):
        digits = [VALUES.get(string[offset], 0) for offset in group]
        octets = to_bytes(from_digits(digits, WEIGHTS), 4, OVERFLOW, group[0], reader)
        reader.step("groups", group[0], group[-1] + 1, octets, digits, WEIGHTS)
        frame += octets
    return bytes(frame)


def _digit_offsets(string: bytes, reader: Reader) -> Iterator[int]:
    """Yield the offset of each character that counts as a digit."""
    for offset, character in enumerate(string):
        if character in VALUES:
            yield offset
        elif character in WHITESPACE:
            reading = reader.tolerate(SPACING, offset, outside_alphabet(character))
            if character not in IGNORED[reading]:
                raise Rejection(SPACING.id, offset, outside_alphabet(character))
        else:
            reading = reader.tolerate(FOREIGN_CHARACTER, offset, outside_alphabet(character))
            if reading == "zero":
                yield offset
            elif reading == "end-at-nul":
                if character == 0:
                    break
                raise Rejection(FOREIGN_CHARACTER.id, offset, outside_alphabet(character))


SPEC = Spec(
    id="z85",
    layout=Layout(ALPHABET, 4, WEIGHTS, whitespace=WHITESPACE),
    operations={
        "encode": Operation(encode, "data", "text", "groups"),
        "decode": Operation(decode, "text", "data", "groups"),
    },
    questions=(OVERFLOW, FOREIGN_CHARACTER, SPACING),
)

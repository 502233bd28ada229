"""Safe85: four bytes are five base-85 chunks. A partial group is a smaller number in fewer chunks."""

from collections.abc import Iterator

from .digits import (
    WHITESPACE,
    digit_values,
    from_digits,
    in_groups,
    offsets_of,
    outside_alphabet,
    spell,
    to_bytes,
    to_digits,
)
from .reader import RECOMMENDED, Question, Reader
from .spec import Layout, Operation, Spec

ALPHABET = b"!$()*+,-.0123456789:;=>@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"
VALUES = digit_values(ALPHABET)
WEIGHTS = (85**4, 85**3, 85**2, 85, 1)

# Firm: "4 Byte Full Group" and "Final Group".
OVERFLOW = Question("overflow", ("reject", "wrap"))
DANGLING_CHARACTER = Question("dangling-character", ("reject", "drop"))
# Open.
TAIL_OVERFLOW = Question("tail-overflow", ("reject", "wrap"))
FOREIGN_CHARACTER = Question("foreign-character", ("reject", "ignore"))


def encode(data: bytes, reader: Reader = RECOMMENDED) -> bytes:
    text = bytearray()
    for start in range(0, len(data), 4):
        group = data[start : start + 4]
        weights = WEIGHTS[-len(group) - 1 :]
        chunks = to_digits(int.from_bytes(group), weights)
        characters = spell(chunks, ALPHABET)
        clause = "groups" if len(group) == 4 else "tail"
        reader.step(clause, start, start + len(group), characters, chunks, weights)
        text += characters
    return bytes(text)


def decode(text: bytes, reader: Reader = RECOMMENDED) -> bytes:
    for _ in chunk_offsets(text, reader):
        pass  # every character is checked before any group is read
    return decode_groups(text, offsets_of(text, VALUES), reader)


def chunk_offsets(text: bytes, reader: Reader) -> Iterator[int]:
    """Yield the offset of each chunk, reading no further than asked."""
    for offset, character in enumerate(text):
        if character in VALUES:
            yield offset
        elif character in WHITESPACE:
            reader.step("whitespace", offset, offset + 1, remark="discarded")
        else:
            reader.tolerate(FOREIGN_CHARACTER, offset, outside_alphabet(character))


def decode_groups(text: bytes, offsets: Iterator[int], reader: Reader) -> bytes:
    data = bytearray()
    for group in in_groups(offsets, 5):
        if len(group) == 1:
            reader.tolerate(DANGLING_CHARACTER, group[0], "a final lone character means truncated data")
            break
        chunks = [VALUES[text[offset]] for offset in group]
        weights = WEIGHTS[-len(group) :]
        clause, overflow = ("groups", OVERFLOW) if len(group) == 5 else ("tail", TAIL_OVERFLOW)
        octets = to_bytes(from_digits(chunks, weights), len(group) - 1, overflow, group[0], reader)
        reader.step(clause, group[0], group[-1] + 1, octets, chunks, weights)
        data += octets
    return bytes(data)


def without_whitespace(text: bytes, _reader: Reader) -> bytes:
    """A stream may hold whitespace anywhere, so an encoder may write it."""
    return text.translate(None, WHITESPACE)


SPEC = Spec(
    id="safe85",
    layout=Layout(ALPHABET, 4, WEIGHTS, whitespace=WHITESPACE),
    operations={
        "encode": Operation(encode, "data", "text", "groups", meaning=without_whitespace),
        "decode": Operation(decode, "text", "data", "groups"),
    },
    questions=(TAIL_OVERFLOW, FOREIGN_CHARACTER),
    settled=(OVERFLOW, DANGLING_CHARACTER),
)

"""Positional arithmetic, which every grouped encoding shares."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import compress, count, islice
from operator import mul

from .reader import Question, Reader

WHITESPACE = b"\t\n\r "


def digit_values(alphabet: bytes) -> dict[int, int]:
    """Map each character of an alphabet to the digit it stands for."""
    return {character: digit for digit, character in enumerate(alphabet)}


def digit_table(alphabet: bytes) -> bytes:
    """Return the table that translates an alphabet's characters into digits, and leaves any others."""
    return bytes.maketrans(alphabet, bytes(range(len(alphabet))))


def offsets_of(text: bytes, characters: Container[int], start: int = 0) -> Iterator[int]:
    """Yield where the characters stand. A list of them would take forty times the text's memory."""
    return compress(count(start), map(characters.__contains__, text[start:]))


def skip(text: bytes, whitespace: bytes, reader: Reader) -> bytes:
    """Return the text without this whitespace, and tell the reader of each run of it."""
    for run in re.finditer(b"[%s]+" % whitespace, text) if reader.hears_steps else ():
        reader.step("whitespace", run.start(), run.end(), remark="skipped")
    return text.translate(None, whitespace)


def in_groups(offsets: Iterator[int], size: int) -> Iterator[list[int]]:
    """Yield `size` offsets at a time, and then any that are left."""
    while group := list(islice(offsets, size)):
        yield group


def spell(digits: Iterable[int], alphabet: bytes) -> bytes:
    return bytes(digits).translate(alphabet.ljust(256))


def to_digits(value: int, weights: Sequence[int]) -> list[int]:
    """Split a number into one digit for each weight, given from the largest down."""
    digits = []
    for weight in weights:
        digits.append(value // weight)
        value %= weight
    return digits


def from_digits(digits: Sequence[int], weights: Sequence[int]) -> int:
    value: int = sum(map(mul, digits, weights))
    return value


def to_bytes(value: int, size: int, overflow: Question, offset: int, reader: Reader) -> bytes:
    """Write a group's value as `size` big-endian bytes; `overflow` rules on a value too large for them."""
    if value.bit_length() <= 8 * size:
        return value.to_bytes(size)
    limit = 1 << 8 * size
    reading = reader.tolerate(overflow, offset, f"the group is worth {value}, and the limit is {limit - 1}")
    return value.to_bytes(size + 1) if reading == "extra-byte" else (value % limit).to_bytes(size)


def outside_alphabet(character: int) -> str:
    return f"byte {character:02x} is not in the alphabet"

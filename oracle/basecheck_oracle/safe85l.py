"""Safe85L: Safe85 behind a field that gives the data's length, five bits to a character."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from . import safe85
from .digits import WHITESPACE, offsets_of, spell
from .reader import RECOMMENDED, Question, Reader, Rejection
from .safe85 import ALPHABET, VALUES
from .spec import Operation, Spec

CONTINUE = 0b100000
LENGTH_BITS = 0b011111
# The field has no upper bound. Counting stops here, far past any real text, to keep time linear.
BEYOND_ANY_TEXT = 2**256

SURPLUS_DATA = Question("surplus-data", ("reject", "stop"))
PADDED_LENGTH = Question("padded-length", ("accept", "reject"))


def encode(data: bytes, reader: Reader = RECOMMENDED) -> bytes:
    return length_field(len(data), reader) + safe85.encode(data, reader)


def length_field(length: int, reader: Reader = RECOMMENDED) -> bytes:
    chunks, rest = [length & LENGTH_BITS], length
    while rest := rest >> 5:
        chunks.insert(0, CONTINUE | rest & LENGTH_BITS)
    field = spell(chunks, ALPHABET)
    reader.step("length-field", 0, 0, field, chunks, remark=f"the length is {length}")
    return field


def decode(text: bytes, reader: Reader = RECOMMENDED) -> bytes:
    offsets = safe85.chunk_offsets(text, reader)
    length, start, end = _read_length(text, offsets, reader)

    full_groups, spare_bytes = divmod(length, 4)
    needed = 5 * full_groups + (spare_bytes + 1 if spare_bytes else 0)
    body, found = offsets_of(text, VALUES, end), 0
    for offset in islice(offsets, min(needed, len(text))):
        found, end = found + 1, offset + 1
    if found < needed:
        raise Rejection("truncation", len(text), f"the text ends {found} characters into the declared data")
    data = safe85.decode_groups(text, islice(body, needed), reader)

    if text[end:].translate(None, WHITESPACE) and reader.ask(SURPLUS_DATA) != "stop":
        for offset in offsets:
            raise Rejection(SURPLUS_DATA.id, offset, f"the text goes on past its declared length of {length}")
    if VALUES[text[start]] == CONTINUE:
        reader.tolerate(PADDED_LENGTH, start, "the length field starts with five zero bits")
    return data


def _read_length(text: bytes, offsets: Iterator[int], reader: Reader) -> tuple[int, int, int]:
    """Return the declared length, and where its field starts and ends."""
    length, chunks = 0, bytearray()
    for offset in offsets:
        chunk = VALUES[text[offset]]
        if chunk >= 64:
            raise Rejection("length-character", offset, f"chunk {chunk} does not fit in six bits")
        chunks.append(chunk)
        length = min(length << 5 | chunk & LENGTH_BITS, BEYOND_ANY_TEXT)
        if not chunk & CONTINUE:
            start, end = next(offsets_of(text, VALUES)), offset + 1
            reader.step("length-field", start, end, digits=chunks, remark=f"the length is {length}")
            return length, start, end
    raise Rejection("unended-length", len(text), "the text ends before the length field does")


SPEC = Spec(
    id="safe85l",
    # Length fields: a leading zero, a character too high, and the starts of 2**32 and 2**64.
    layout=replace(
        safe85.SPEC.layout, landmarks=(b"I", b"j", b"MIIIII", b"YIIIIIIIIIII"), length_field=length_field
    ),
    operations={
        "encode": Operation(encode, "data", "text", "groups", meaning=safe85.without_whitespace),
        "decode": Operation(decode, "text", "data", "groups"),
    },
    questions=(*safe85.SPEC.questions, SURPLUS_DATA, PADDED_LENGTH),
    settled=(safe85.OVERFLOW,),
)

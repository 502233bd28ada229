"""Base45 (RFC 9285): two bytes are one number, written as three base-45 digits, least significant first."""

from .digits import digit_values, from_digits, outside_alphabet, spell, to_bytes
from .reader import RECOMMENDED, Question, Reader, Rejection
from .spec import Layout, Operation, Spec

ALPHABET = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:"
VALUES = digit_values(ALPHABET)
WEIGHTS = (1, 45, 45 * 45)

# Section 6 rejects all three. Draft 04 is silent on them.
OVERFLOW = Question("overflow", ("reject", "wrap", "extra-byte"))
TAIL_OVERFLOW = Question("tail-overflow", ("reject", "wrap", "extra-byte"))
DANGLING_CHARACTER = Question("dangling-character", ("reject", "drop", "byte"))


def encode(data: bytes, reader: Reader = RECOMMENDED) -> bytes:
    digits = bytearray()
    for start in range(0, len(data), 2):
        group = data[start : start + 2]
        value = int.from_bytes(group)
        c, d, e = value % 45, value // 45 % 45, value // (45 * 45)  # the names of section 4
        clause, written = ("groups", [c, d, e]) if len(group) == 2 else ("tail", [c, d])
        if reader.hears_steps:
            reader.step(clause, start, start + len(group), spell(written, ALPHABET), written, WEIGHTS)
        digits.extend(written)
    return spell(digits, ALPHABET)


def decode(text: bytes, reader: Reader = RECOMMENDED) -> bytes:
    for character in text.translate(None, ALPHABET)[:1]:
        raise Rejection("foreign-character", text.index(character), outside_alphabet(character))

    data, digits = bytearray(), bytes(map(VALUES.__getitem__, text))
    for start in range(0, len(text), 3):
        group = digits[start : start + 3]
        value = from_digits(group, WEIGHTS)
        if len(group) == 3:
            clause, octets = "groups", to_bytes(value, 2, OVERFLOW, start, reader)
        elif len(group) == 2:
            clause, octets = "tail", to_bytes(value, 1, TAIL_OVERFLOW, start, reader)
        else:
            reading = reader.tolerate(DANGLING_CHARACTER, start, "one character is too few for a byte")
            clause, octets = DANGLING_CHARACTER.id, bytes([value]) if reading == "byte" else b""
        if reader.hears_steps:
            reader.step(clause, start, start + len(group), octets, group, WEIGHTS)
        data += octets
    return bytes(data)


SPEC = Spec(
    id="base45",
    layout=Layout(ALPHABET, 2, WEIGHTS),
    operations={
        "encode": Operation(encode, "data", "text", "groups"),
        "decode": Operation(decode, "text", "data", "groups"),
    },
    settled=(OVERFLOW, TAIL_OVERFLOW, DANGLING_CHARACTER),
)

"""Rivest's augmented 8-bit channel: bytes stand for themselves, but for base 64 between braces."""

import re

from .digits import digit_values, spell, to_digits
from .reader import RECOMMENDED, Question, Reader
from .spec import Layout, Operation, Spec

ALPHABET = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
HEXTETS = digit_values(ALPHABET)
WEIGHTS = (64**3, 64**2, 64, 1)
LEFT_BRACE, RIGHT_BRACE = b"{}"

UNTERMINATED_SECTION = Question("unterminated-section", ("keep", "reject"))


def decode(channel: bytes, reader: Reader = RECOMMENDED) -> bytes:
    """The text's state machine, one character at a time."""
    output = bytearray()
    opened_at = None  # None in 8-bit mode
    register = length = 0  # the left-over bits, and how many there are
    for offset, x in enumerate(channel):
        emitted, remark = b"", ""
        if opened_at is None:
            if x == LEFT_BRACE:
                opened_at, register, length = offset, 0, 0
                clause, remark = "sections", "6-bit mode"
            else:
                clause, emitted = "literal", bytes([x])
        elif x == RIGHT_BRACE:
            opened_at = None
            clause, remark = "left-over-bits" if length else "sections", f"8-bit mode, {length} bits dropped"
        elif x not in HEXTETS:
            clause, remark = "ignored-characters", "ignored"
        else:
            register, length = register << 6 | HEXTETS[x], length + 6
            clause, remark = "sections", f"hextet {HEXTETS[x]}, register {register:0{length}b}"
            if length >= 8:
                length -= 8
                octet, register = divmod(register, 1 << length)
                emitted = bytes([octet])
        reader.step(clause, offset, offset + 1, emitted, remark=remark)
        output += emitted
    if opened_at is not None:
        reader.tolerate(UNTERMINATED_SECTION, opened_at, "the channel ends in 6-bit mode")
    return bytes(output)


def encode(data: bytes, reader: Reader = RECOMMENDED) -> bytes:
    """One of many right answers: only a left brace needs a section."""
    channel = bytearray()
    for offset, x in enumerate(data):
        written = _section(b"{") if x == LEFT_BRACE else bytes([x])
        reader.step("encoding", offset, offset + 1, written)
        channel += written
    return bytes(channel)


def protect(channel: bytes, reader: Reader = RECOMMENDED) -> bytes:
    """Recode the 8-bit portions as sections, and copy the existing sections."""
    protected = bytearray()
    start = 0
    while start < len(channel):
        if channel[start] == LEFT_BRACE:
            end = _find(channel, RIGHT_BRACE, start)
            if end == len(channel):
                reader.tolerate(UNTERMINATED_SECTION, start, "the channel ends in 6-bit mode")
            section, remark = channel[start:end] + b"}", "copied"
            end += 1
        else:
            end = _find(channel, LEFT_BRACE, start)
            section, remark = _section(channel[start:end]), "recoded"
        reader.step("protect", start, end, section, remark=remark)
        protected += section
        start = end
    return bytes(protected)


def _find(channel: bytes, brace: int, start: int) -> int:
    found = channel.find(brace, start)
    return len(channel) if found < 0 else found


def _section(data: bytes) -> bytes:
    hextets = bytearray()
    for start in range(0, len(data), 3):
        group = data[start : start + 3]
        hextets.extend(to_digits(int.from_bytes(group.ljust(3, b"\0")), WEIGHTS)[: len(group) + 1])
    return b"{" + spell(hextets, ALPHABET) + b"}"


def _content_and_cover(channel: bytes, reader: Reader) -> tuple[bytes, bool]:
    """What a channel decodes to, and whether all of it lies in sections."""
    *closed, rest = channel.split(b"}")
    covered = all(part.startswith(b"{") for part in closed) and rest[:1] in (b"", b"{")
    return decode(channel, reader), covered


SPEC = Spec(
    id="spki-channel",
    layout=Layout(
        ALPHABET,
        3,
        WEIGHTS,
        landmarks=(b"{", b"}", b"{}", b"}{", b"{ew}", b"{Q}", b"{//}", b"==", b"\\"),
        classes=b"{}e=\xe9",
        binary=True,
        section=_section,
        marks=b"{}",
        digits_in=re.compile(rb"\{([^}]*)"),
    ),
    operations={
        "encode": Operation(encode, "data", "text", "encoding", meaning=decode),
        "decode": Operation(decode, "text", "data", "literal"),
        "protect": Operation(protect, "text", "text", "protect", meaning=_content_and_cover),
    },
    questions=(UNTERMINATED_SECTION,),
)

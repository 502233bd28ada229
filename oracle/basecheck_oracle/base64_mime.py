"""MIME's Base64 (RFC 2045, section 6.8): RFC 4648's in lines, with a decoder that skips what is no digit."""

import re
from dataclasses import replace

from .digits import WHITESPACE, outside_alphabet, skip
from .reader import RECOMMENDED, Question, Reader
from .rfc4648 import BASE64, PAD, QUESTIONS
from .spec import Operation

LINE_LENGTH = 76
_LONG_LINE = re.compile(rb"\n[^\n]{%d}(?!\r?\n|\Z)" % LINE_LENGTH)  # far quicker to find than ^

# They are to be ignored, though rejecting the message may be appropriate.
FOREIGN_CHARACTER = Question("foreign-character", ("ignore", "reject"), closed=True)
LONG_LINE = Question("long-line", ("accept", "reject"))
LINE_ENDING = Question("line-ending", ("crlf", "lf"), closed=True, style=True)


def encode(data: bytes, reader: Reader = RECOMMENDED) -> bytes:
    text, ending = bytearray(), b"\n" if reader.ask(LINE_ENDING) == "lf" else b"\r\n"
    line_bytes = LINE_LENGTH // 4 * 3
    for start in range(0, len(data), line_bytes):
        if start:
            reader.step("line-length", start, start, ending, remark="ends a full line")
            text += ending
        text += BASE64.encode_digits(data, start, min(start + line_bytes, len(data)), reader)
    return bytes(text) + BASE64.padding(data, reader)


def decode(text: bytes, reader: Reader = RECOMMENDED) -> bytes:
    for character in text.translate(None, BASE64.alphabet + PAD + WHITESPACE)[:1]:
        offset = text.index(character)
        reader.tolerate(FOREIGN_CHARACTER, offset, outside_alphabet(character))
        reader.step(FOREIGN_CHARACTER.id, offset, offset + 1, remark="ignored, as are any others")
    if long_line := _LONG_LINE.search(b"\n" + text):
        reader.tolerate(LONG_LINE, long_line.end() - 1, f"the line is longer than {LINE_LENGTH} characters")
    skip(text, WHITESPACE, reader)
    return BASE64.decode_padded(text, reader)


def digits_and_width(text: bytes, reader: Reader) -> tuple[bytes, bool]:
    """An encoder may break its lines anywhere, so long as none is too long."""
    if b"\r\n" in text:
        reader.notice(LINE_ENDING, "crlf")
    if text.count(b"\n") > text.count(b"\r\n") and text.strip():
        reader.notice(LINE_ENDING, "lf")
    return text.translate(None, WHITESPACE), not _LONG_LINE.search(b"\n" + text)


_PLAIN = BASE64.spec("base64-mime", FOREIGN_CHARACTER, *QUESTIONS, LONG_LINE, LINE_ENDING)
SPEC = replace(
    _PLAIN,
    layout=replace(_PLAIN.layout, whitespace=WHITESPACE, sibling=b""),
    operations={
        "encode": Operation(encode, "data", "text", "groups", meaning=digits_and_width),
        "decode": Operation(decode, "text", "data", "groups"),
    },
)

"""Ascii85 (ISO 32000-2, 7.4.3): four bytes are five base-85 digits, and the text ends with `~>`.

`ascii85-bare` is the same with no mark. No standard defines it, so its rules are borrowed from PDF's.
The digits are decoded first and the questions are asked afterwards, since no reading lifts a firm rule.
"""

import re
from dataclasses import replace

from .digits import digit_table, digit_values, from_digits, outside_alphabet, skip, spell, to_bytes, to_digits
from .reader import RECOMMENDED, Question, Reader, Rejection
from .spec import Layout, Operation, Spec

ALPHABET = bytes(range(ord("!"), ord("u") + 1))
VALUES = digit_values(ALPHABET)  # a released name, as in the other specs
_TO_DIGITS = digit_table(ALPHABET)
WEIGHTS = (85**4, 85**3, 85**2, 85, 1)
ZEROS, OPENING, END = b"z", b"<~", b"~>"
WHITESPACE = b"\0\t\n\f\r "  # PDF's, which has NUL and no VT

_SPACES = b"[%s]*" % WHITESPACE
_OPENING = re.compile(rb"%s<%s~(?!>%s\Z)" % (_SPACES, _SPACES, _SPACES))  # in <~> the < is a digit
_END = re.compile(rb"~(%s)(>|\Z)" % _SPACES)
_GROUP = re.compile(rb"z|[!-u]{5}|[!-u](?:[^!-uz]*[!-uz]){0,4}")  # the last may be short, or have whitespace

# Firm.
OVERFLOW = Question("overflow", ("reject", "wrap"))
DANGLING_CHARACTER = Question("dangling-character", ("reject", "drop"))
# Open.
WRITTEN_ZEROS = Question("written-zeros", ("accept", "reject"))
INEXACT_TAIL = Question("inexact-tail", ("accept", "reject"))
TAIL_OVERFLOW = Question("tail-overflow", ("reject", "wrap"))
# Open, with marks.
OPENING_MARK = Question("opening-mark", ("reject", "skip", "skip-with-whitespace"))
MISSING_END_MARK = Question("missing-end-mark", ("reject", "accept", "half-mark", "accept-either"))
SPLIT_END_MARK = Question("split-end-mark", ("reject", "accept"))
AFTER_END_MARK = Question("after-end-mark", ("ignore-whitespace", "reject", "ignore"))
OUTPUT_OPENING = Question("output-opening", ("omit", "write"), closed=True, style=True)
# Open, without them.
SKIPPED = {
    "ignore": WHITESPACE,
    "reject": b"",
    "ignore-line-breaks": b"\n\r",
    "ignore-blanks": b"\t\n\r ",
    "ignore-blanks-and-vt": b"\t\n\v\r ",
    "ignore-any": WHITESPACE + b"\v",
}
SPACING = Question("whitespace", tuple(SKIPPED))


def encode_bare(data: bytes, reader: Reader = RECOMMENDED) -> bytes:
    text = bytearray()
    for start in range(0, len(data), 4):
        group = data[start : start + 4]
        if group == bytes(4):
            characters = ZEROS
            reader.step("zero-compression", start, start + 4, characters, remark="four zero bytes")
        else:
            digits = to_digits(int.from_bytes(group.ljust(4, b"\0")), WEIGHTS)
            characters = spell(digits[: len(group) + 1], ALPHABET)
            clause, remark = ("groups", "") if len(group) == 4 else ("tail", "filled with zeros, then cut")
            reader.step(clause, start, start + len(group), characters, digits, WEIGHTS, remark)
        text += characters
    return bytes(text)


def encode(data: bytes, reader: Reader = RECOMMENDED) -> bytes:
    text = encode_bare(data, reader)
    reader.step("end-mark", len(data), len(data), END, remark="ends the text")
    return (OPENING if reader.ask(OUTPUT_OPENING) == "write" else b"") + text + END


def decode_bare(text: bytes, reader: Reader = RECOMMENDED) -> bytes:
    data = _decode_digits(text, 0, len(text), SKIPPED["ignore-any"], reader)
    if spaces := text.translate(None, ALPHABET + ZEROS):
        for space in spaces.translate(None, SKIPPED[reader.ask(SPACING)])[:1]:
            raise Rejection(SPACING.id, text.index(space), outside_alphabet(space))
    return data


def decode(text: bytes, reader: Reader = RECOMMENDED) -> bytes:
    opening = _OPENING.match(text)
    start = opening.end() if opening else 0
    mark = _END.search(text, start)
    data = _decode_digits(text, start, mark.start() if mark else len(text), WHITESPACE, reader)

    if opening:
        reason = "PDF has no opening mark"
        if reader.tolerate(OPENING_MARK, start - 1, reason) == "skip" and opening[0] != OPENING:
            raise Rejection(OPENING_MARK.id, start - 1, reason)
    if not mark or not mark[2]:
        reason = "the text does not end with ~>"
        if reader.tolerate(MISSING_END_MARK, len(text), reason) == ("accept" if mark else "half-mark"):
            raise Rejection(MISSING_END_MARK.id, len(text), reason)
        return data
    if mark[1]:
        reader.tolerate(SPLIT_END_MARK, mark.start(1), "whitespace stands inside ~>")
    reader.step("end-mark", mark.start(), mark.end(), remark="ends the text")
    if rest := text[mark.end() :]:
        reason = "the text goes on after ~>"
        if reader.tolerate(AFTER_END_MARK, mark.end(), reason) != "ignore" and rest.strip(WHITESPACE):
            raise Rejection(AFTER_END_MARK.id, mark.end(), reason)
    return data


def _decode_digits(text: bytes, start: int, end: int, whitespace: bytes, reader: Reader) -> bytes:
    for character in text[start:end].translate(None, ALPHABET + ZEROS + whitespace)[:1]:
        raise Rejection("foreign-character", text.index(character, start), outside_alphabet(character))
    skip(text[:end], whitespace, reader)

    data, written_zeros = bytearray(), None
    for found in _GROUP.finditer(text, start, end):
        group, first = found[0].translate(None, whitespace), found.start()
        if group == ZEROS:
            octets = bytes(4)
            reader.step("zero-compression", first, found.end(), octets, remark="four zero bytes")
        elif ZEROS[0] in group:
            raise Rejection("inner-z", text.index(ZEROS, first), "z stands inside a group")
        elif len(group) == 5:
            digits = group.translate(_TO_DIGITS)
            value = from_digits(digits, WEIGHTS)
            octets = to_bytes(value, 4, OVERFLOW, first, reader)
            if reader.hears_steps:
                reader.step("groups", first, found.end(), octets, digits, WEIGHTS)
            if value == 0:
                written_zeros = written_zeros or found
        else:
            octets = _decode_tail(group, first, found.end(), reader)
        data += octets
    if written_zeros:
        reader.tolerate(WRITTEN_ZEROS, written_zeros.start(), "an encoder writes four zero bytes as z")
    return bytes(data)


def _decode_tail(group: bytes, first: int, stop: int, reader: Reader) -> bytes:
    """The encoder cut digits off, so the highest digit takes their place and the bytes are rounded down."""
    if len(group) == 1:
        reader.tolerate(DANGLING_CHARACTER, first, "one character is too few for a byte")
        return b""
    digits = group.ljust(5, b"u").translate(_TO_DIGITS)
    octets = to_bytes(from_digits(digits, WEIGHTS), 4, TAIL_OVERFLOW, first, reader)[: len(group) - 1]
    if encode_bare(octets) != group:
        reader.tolerate(INEXACT_TAIL, first, "no encoder writes this last group")
    reader.step("tail", first, stop, octets, digits, WEIGHTS, "filled with u, then cut")
    return octets


def without_pdf_whitespace(text: bytes, reader: Reader) -> bytes:
    """An encoder may add whitespace anywhere. Outside PDF, few decoders take NUL or FF for that."""
    if b"\0" in text or b"\f" in text:
        reader.notice(SPACING, "ignore")
    return text.translate(None, WHITESPACE)


def without_opening(text: bytes, reader: Reader) -> bytes:
    """An encoder with marks may also start with PostScript's."""
    written = text.translate(None, WHITESPACE)
    reader.notice(OUTPUT_OPENING, "write" if written.startswith(OPENING) else "omit")
    if b"\0" in text.partition(END)[2]:  # likelier the rest of a buffer than whitespace
        reader.notice(AFTER_END_MARK, "ignore-whitespace")
    if END not in text:
        reader.notice(SPLIT_END_MARK, "accept")
    return written.removeprefix(OPENING)


_LANDMARKS = (ZEROS, b"zz", b"y", b"!!!!!", b"s8W-!", b"uu", b"\0", OPENING, b" <~", END)
_LAYOUT = Layout(
    ALPHABET, 4, WEIGHTS, _LANDMARKS, b"!uz\n", left_aligned=True, zero_group=ZEROS, whitespace=WHITESPACE
)
# No group repeats: a greedy one keeps state for each ~, and Python 3.11.2 matches a possessive one wrongly.
_DIGITS_IN = re.compile(rb"(?s)\A(?>(?:%s)?([^~]*.*?)(?=~%s(?:>|\Z)|\Z))" % (_OPENING.pattern, _SPACES))
_QUESTIONS, _SETTLED = (WRITTEN_ZEROS, INEXACT_TAIL, TAIL_OVERFLOW), (OVERFLOW, DANGLING_CHARACTER)
SPECS = (
    Spec(
        id="ascii85",
        layout=replace(_LAYOUT, classes=b"!z<~>\n", end_mark=END, marks=b"~", digits_in=_DIGITS_IN),
        operations={
            "encode": Operation(encode, "data", "text", "groups", meaning=without_opening),
            "decode": Operation(decode, "text", "data", "groups"),
        },
        questions=(
            *_QUESTIONS,
            OPENING_MARK,
            MISSING_END_MARK,
            SPLIT_END_MARK,
            AFTER_END_MARK,
            OUTPUT_OPENING,
        ),
        settled=_SETTLED,
        series=2,
    ),
    Spec(
        id="ascii85-bare",
        layout=replace(_LAYOUT, whitespace=SKIPPED["ignore-any"]),
        operations={
            "encode": Operation(encode_bare, "data", "text", "groups", meaning=without_pdf_whitespace),
            "decode": Operation(decode_bare, "text", "data", "groups"),
        },
        questions=(*_QUESTIONS, SPACING),
        settled=_SETTLED,
        series=2,
    ),
)

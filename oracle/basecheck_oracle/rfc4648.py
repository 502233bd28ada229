"""RFC 4648: the data's bits, the highest first, are cut into digits of six, five or four bits.

The RFC gives a decoder one rule, which is to reject a character outside the alphabet (3.3). So that is
checked first, and all else that an encoder would not write is an open question.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, islice
from math import lcm
from operator import itemgetter

from .digits import digit_table, digit_values, offsets_of, outside_alphabet, spell
from .reader import RECOMMENDED, Question, Reader, Rejection
from .spec import Layout, Operation, Spec

PAD = b"="
LINE_BREAKS, OTHER_WHITESPACE = b"\r\n", b"\t\v\f "
_SMALL_LETTER, _LOOKALIKE = re.compile(b"[a-z]"), re.compile(b"[01]")

SPARE_BITS = Question("spare-bits", ("reject", "discard"), closed=True)  # 3.5 permits just these
MISSING_PADDING = Question("missing-padding", ("reject", "accept", "drop"))
SHORT_PADDING = Question("short-padding", ("reject", "accept", "drop"))
EXCESS_PADDING = Question("excess-padding", ("reject", "after-group", "after-padding", "ignore"))
INNER_PADDING = Question("inner-padding", ("reject", "stop", "ignore"))
DATA_AFTER_PADDING = Question("data-after-padding", ("reject", "stop", "concatenate", "ignore"))
IMPOSSIBLE_LENGTH = Question("impossible-length", ("reject", "drop"))
PADDING_QUESTIONS = (MISSING_PADDING, SHORT_PADDING, EXCESS_PADDING, INNER_PADDING, DATA_AFTER_PADDING)

# Section 3.4.
LOWER_CASE = Question("lower-case", ("reject", "accept"))
LOWER_CASE_HEX = Question("lower-case", ("accept", "reject"))  # section 8 calls base16 case-insensitive
OUTPUT_CASE = Question("output-case", ("upper", "lower"), closed=True, style=True)
ZERO_AND_ONE = Question("zero-and-one", ("reject", "one-is-i", "one-is-l"))


class Encoding:
    """`sibling` has the digits of its twin alphabet that it lacks. One of capitals has `lower_case`."""

    def __init__(self, alphabet: bytes, sibling: bytes = b"", lower_case: Question | None = None) -> None:
        self.alphabet, self.sibling, self.lower_case = alphabet, sibling, lower_case
        self.values = digit_values(alphabet)
        self.bits = len(alphabet).bit_length() - 1  # in a digit
        group_bits = lcm(self.bits, 8)
        self.size, self.width = group_bits // 8, group_bits // self.bits  # a group's bytes and digits
        self.weights = tuple(len(alphabet) ** place for place in reversed(range(self.width)))
        self.pad = PAD if self.size > 1 else b""
        self.lookalikes = b"01" if b"0" not in alphabet else b""
        self._others = bytes(range(256)).translate(None, alphabet)
        self._to_values = digit_table(alphabet)
        self._bits_of = [f"{digit:0{self.bits}b}" for digit in range(len(alphabet))]
        kinds = {"line-break": LINE_BREAKS, "whitespace": OTHER_WHITESPACE, "sibling-alphabet": sibling}
        self._clauses = {character: clause for clause, kind in kinds.items() for character in kind}
        self._padding = re.compile(b"=[^%s]*" % re.escape(alphabet))

    def encode(self, data: bytes, reader: Reader = RECOMMENDED) -> bytes:
        text = self.encode_digits(data, 0, len(data), reader) + self.padding(data, reader)
        return text.lower() if self.lower_case and reader.ask(OUTPUT_CASE) == "lower" else text

    def encode_digits(self, data: bytes, first: int, end: int, reader: Reader) -> bytes:
        """Encode a part of the data. A last digit that is short of bits gets zeros on the right (3.5)."""
        text, stride = bytearray(), self.size * _groups_at_once(reader)
        for start in range(first, end, stride):
            run = data[start : min(start + stride, end)]
            bits = 8 * len(run) + (zeros := -8 * len(run) % self.bits)
            value, mask = int.from_bytes(run) << zeros, len(self.alphabet) - 1
            digits = [value >> shift & mask for shift in reversed(range(0, bits, self.bits))]
            characters = spell(digits, self.alphabet)
            clause = "groups" if len(run) == self.size else "tail"
            reader.step(clause, start, start + len(run), characters, digits, self.weights)
            text += characters
        return bytes(text)

    def padding(self, data: bytes, reader: Reader) -> bytes:
        digits = -(-8 * len(data) // self.bits)
        if pads := PAD * (-digits % self.width):
            reader.step("padding", len(data), len(data), pads, remark="fills the group")
        return pads

    def decode(self, text: bytes, reader: Reader = RECOMMENDED) -> bytes:
        small_letters = self.alphabet.lower() if self.lower_case else b""
        self.refuse_others(text, self.pad + self.lookalikes + small_letters)
        if self.lower_case and (small := _SMALL_LETTER.search(text)):
            reader.tolerate(self.lower_case, small.start(), "the alphabet has capitals only")
            text = text.upper()
        if self.lookalikes and (lookalike := _LOOKALIKE.search(text)):
            reading = reader.tolerate(ZERO_AND_ONE, lookalike.start(), outside_alphabet(lookalike[0][0]))
            text = text.replace(b"0", b"O").replace(b"1", b"I" if reading == "one-is-i" else b"L")
        return self.decode_padded(text, reader)

    def refuse_others(self, text: bytes, allowed: bytes) -> None:
        """Reject the first character that is neither a digit nor allowed, under the clause for its kind."""
        for character in text.translate(None, self.alphabet + allowed)[:1]:
            clause = self._clauses.get(character, "foreign-character")
            raise Rejection(clause, text.index(character), outside_alphabet(character))

    def decode_padded(self, text: bytes, reader: Reader) -> bytes:
        """Decode a text of digits and pads. Any other character has been allowed, and is skipped."""
        return self.decode_digits(text, list(self._parts(text, reader)), reader)

    def decode_digits(self, text: bytes, parts: Iterable[int], reader: Reader) -> bytes:
        """Decode so many digits for each part. Bits that fill no byte are left over."""
        offsets = offsets_of(text, self.values) if reader.hears_steps else None
        digits = text.translate(self._to_values, self._others)
        stride = self.width * _groups_at_once(reader)
        data, first = bytearray(), 0
        for end in accumulate(parts):
            for start in range(first, end, stride):
                run = digits[start : min(start + stride, end)]
                bits = "".join(itemgetter(*run)(self._bits_of))
                octets = (int(bits, 2) >> len(bits) % 8).to_bytes(len(bits) // 8)
                if offsets:
                    clause = "groups" if len(run) == self.width else "tail"
                    places = list(islice(offsets, len(run)))
                    reader.step(clause, places[0], places[-1] + 1, octets, run, self.weights)
                data += octets
            first = end
        return bytes(data)

    def count_digits(self, text: bytes) -> int:
        return len(text) - len(text.translate(None, self.alphabet))

    def check_last_digit(self, text: bytes, end: int, count: int, reader: Reader) -> bool:
        """Return whether an encoder ever writes `count` digits, of which the last stands before `end`."""
        if not (spare := count * self.bits % 8):
            return True
        offset = end - 1
        while text[offset] not in self.values:
            offset -= 1
        if spare >= self.bits:
            reason = f"no encoder ends a group after digit {count % self.width}"
            reader.tolerate(IMPOSSIBLE_LENGTH, offset, reason)
        elif self.values[text[offset]] % 2**spare:
            reader.tolerate(SPARE_BITS, offset, f"the last digit's {spare} spare bits are not zero")
        return spare < self.bits

    def _parts(self, text: bytes, reader: Reader) -> Iterator[int]:
        """Yield the number of digits to decode: once, unless padding stands in the middle."""
        position = count = 0
        for padding in self._padding.finditer(text):
            count += self.count_digits(text[position : padding.start()])
            position, pads = padding.end(), padding[0].count(PAD)
            if reader.hears_steps:
                reader.step(
                    "padding", padding.start(), text.rindex(PAD, 0, position) + 1, remark="adds no data"
                )
            reading = "end"
            if position < len(text) and 0 < -count % self.width <= pads:
                reading = reader.tolerate(DATA_AFTER_PADDING, position, "the text goes on after its padding")
            elif position < len(text):
                reading = reader.tolerate(INNER_PADDING, padding.start(), "a pad stands before the end")
            if reading == "ignore":
                continue
            if self.check_last_digit(text, position, count, reader) and reading != "stop":
                count = self._check_padding(count, pads, padding.start(), reader)
            yield count
            if reading != "concatenate":
                return
            count = 0
        count += self.count_digits(text[position:])
        possible = self.check_last_digit(text, len(text), count, reader)
        yield self._check_padding(count, 0, len(text), reader) if possible else count

    def _check_padding(self, count: int, pads: int, offset: int, reader: Reader) -> int:
        """Return how many of the digits to decode."""
        if pads == (needed := -count % self.width):
            return count
        reason = f"the last group needs {needed} pads, and has {pads}"
        if pads > needed:
            reading = reader.tolerate(EXCESS_PADDING, offset, reason)
            if reading == ("after-group" if needed else "after-padding"):
                raise Rejection(EXCESS_PADDING.id, offset, reason)
        else:
            reading = reader.tolerate(SHORT_PADDING if pads else MISSING_PADDING, offset, reason)
            if reading == "drop":
                return count - count % self.width
        return count

    def spec(self, spec_id: str, *questions: Question) -> Spec:
        zero, one = self.alphabet[:1], self.alphabet[1:2]
        ending = self.encode(b"\0")
        landmarks = (
            self.pad,
            self.pad * 2,
            ending,
            self.sibling[:1],
            self.sibling[-1:],
            self.lookalikes[-1:],
        )
        layout = Layout(
            self.alphabet,
            self.size,
            self.weights,
            landmarks=tuple(filter(None, (*landmarks, b"0x", b"f"))),
            classes=zero + one + (self.pad or b"a x"),
            left_aligned=True,
            pad=self.pad,
            sibling=self.sibling,
        )
        meaning = without_case if self.lower_case else None
        operations = {
            "encode": Operation(self.encode, "data", "text", "groups", meaning=meaning),
            "decode": Operation(self.decode, "text", "data", "groups"),
        }
        return Spec(spec_id, layout, operations, questions, series=2)


def _groups_at_once(reader: Reader) -> int:
    """Any number gives the same result. A step is one group."""
    return 1 if reader.hears_steps else 32


def without_case(text: bytes, reader: Reader) -> bytes:
    """An encoder may write either case."""
    if text != text.lower():
        reader.notice(OUTPUT_CASE, "upper")
    if text != text.upper():
        reader.notice(OUTPUT_CASE, "lower")
    return text.upper()


BASE64 = Encoding(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", b"-_")  # section 4
BASE64URL = Encoding(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_", b"+/")  # 5
BASE32 = Encoding(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", b"89", LOWER_CASE)  # 6
BASE32HEX = Encoding(b"0123456789ABCDEFGHIJKLMNOPQRSTUV", b"WXYZ", LOWER_CASE)  # 7
BASE16 = Encoding(b"0123456789ABCDEF", lower_case=LOWER_CASE_HEX)  # 8

QUESTIONS = (SPARE_BITS, *PADDING_QUESTIONS, IMPOSSIBLE_LENGTH)
SPECS = (
    BASE64.spec("base64", *QUESTIONS),
    BASE64URL.spec("base64url", *QUESTIONS),
    BASE32.spec("base32", *QUESTIONS, LOWER_CASE, ZERO_AND_ONE, OUTPUT_CASE),
    BASE32HEX.spec("base32hex", *QUESTIONS, LOWER_CASE, OUTPUT_CASE),
    BASE16.spec("base16", IMPOSSIBLE_LENGTH, LOWER_CASE_HEX, OUTPUT_CASE),
)

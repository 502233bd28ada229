"""Turning a dialect's text into its base's characters, and the base's text into the dialect's."""

from functools import cached_property

from .ascii85 import OPENING, OUTPUT_OPENING, SPLIT_END_MARK
from .base64_mime import LONG_LINE
from .rfc4648 import LINE_BREAKS, OTHER_WHITESPACE, PAD, ZERO_AND_ONE
from .rules import LINE_BREAK, Rules

SKIPPED, STRAY = b"\xfe", b"\xff"  # hold the place of a character that is skipped, or that means nothing
_BYTES = bytes(range(256))
_LINE_FEED = ord("\n")


class Spelling:
    def __init__(self, rules: Rules) -> None:
        self._rules, self._base = rules, rules.base.layout
        self._pad = PAD * rules.has_padding
        self.lookalikes = b"01" * (ZERO_AND_ONE.id in rules.questions)  # the base may read these as digits
        # The characters that each side lacks trade places, so that foreign ones stay foreign.
        ours = rules.alphabet + rules.pad + rules.zero_group
        theirs = self._base.alphabet + self._pad * bool(rules.pad) + rules.zero_group
        ours, theirs = ours + theirs.translate(None, ours), theirs + ours.translate(None, theirs)
        self.to_ours, self._to_theirs = bytes.maketrans(theirs, ours), bytes.maketrans(ours, theirs)

    def read(self, text: bytes) -> bytes:
        """Return the text as a decoder takes it, in the base's characters. Each one keeps its place."""
        return self._translated(text, self._table, self._outer_table)

    def unwrapped(self, text: bytes) -> bytes:
        """Return what the dialect writes where the base writes `text`, before it is cut into lines."""
        rules = self._rules
        if LONG_LINE.id in rules.base.all_readings:
            text = text.replace(b"\r\n", b"" if rules.wrap else rules.ending)
        if rules.reading_of(OUTPUT_OPENING.id) == "write":
            text = OPENING + text.removeprefix(OPENING)
        if rules.writes_pads and not self._base.pad:
            text += PAD * (-len(text) % len(self._base.weights))
        return self.respelt(text)

    def wrapped(self, text: bytes, ending: bytes = b"", split_mark: bool | None = None) -> bytes:
        """Cut a text into lines. By default an end mark stays whole, unless a decoder must take it split."""
        if not (width := self._rules.wrap):
            return text
        if split_mark is None:
            split_mark = self._rules.reading_of(SPLIT_END_MARK.id) == "accept"
        moved = self._base.end_mark * (not split_mark and (len(text) - 1) % width == 0)
        rest = text.removesuffix(moved)
        lines = [rest[start : start + width] for start in range(0, len(rest), width)]
        return (ending or self._rules.ending).join([*lines, moved] if moved else lines)

    def respelt(self, text: bytes) -> bytes:
        """Return a valid text of the base, or a part of one, with the dialect's digits, pads and zeros."""
        text = self.with_zeros_spelt_out(text)
        return self.transliterated(text if self._rules.writes_pads else text.translate(None, self._pad))

    def with_zeros_spelt_out(self, text: bytes) -> bytes:
        if self._base.zero_group == self._rules.zero_group:
            return text
        return text.replace(self._base.zero_group, self._base.alphabet[:1] * len(self._base.weights))

    def transliterated(self, text: bytes, back: bool = False) -> bytes:
        """Swap each of the base's characters for the dialect's, in any text, or else swap them `back`."""
        return self._translated(text, self._to_theirs if back else self.to_ours, _BYTES)

    def _translated(self, text: bytes, table: bytes, outer_table: bytes) -> bytes:
        """`outer_table` is for marks, and for what lies beyond them."""
        if table == outer_table or not (pattern := self._base.digits_in):
            return text.translate(table)
        result = bytearray(outer := text.translate(outer_table))
        for digits in pattern.finditer(outer if outer_table is _BYTES else outer.replace(SKIPPED, b" ")):
            stretch = slice(*digits.span(1))
            result[stretch] = text[stretch].translate(table)
        return bytes(result)

    @cached_property
    def _table(self) -> bytes:
        rules, base = self._rules, self._base
        table = bytearray((SKIPPED if rules.skips_foreign else STRAY) * 256)
        kept = rules.whitespace + self.lookalikes  # the base has rules of its own for these
        if not rules.skips_foreign:
            kept += base.sibling * rules.keeps_digits + b"\0".translate(None, base.whitespace)
            kept += (LINE_BREAKS + OTHER_WHITESPACE) * (bool(rules.whitespace) or not base.whitespace)
        for each in (_BYTES if base.binary else kept).translate(None, base.alphabet):
            table[each] = each
        for each in rules.skipped + LINE_BREAKS * (LINE_BREAK.id in rules.questions):
            table[each] = SKIPPED[0]
        if LONG_LINE.id in rules.questions and table[_LINE_FEED] == SKIPPED[0]:
            table[_LINE_FEED] = _LINE_FEED  # the base skips it too, and measures the lines by it
        plain = {each: each for each in rules.alphabet + rules.pad + rules.zero_group}
        for each, meant in (rules.other_case | rules.aliases | plain).items():
            table[each] = self._to_theirs[meant]
        return bytes(table)

    @cached_property
    def _outer_table(self) -> bytes:
        if self._base.binary:
            return _BYTES
        strays = SKIPPED + self._base.whitespace.translate(None, self._rules.whitespace)
        skipped = bytes([each for each in _BYTES if self._rules.drops(each) and each not in b"<>"])
        return bytes.maketrans(strays + skipped, STRAY * len(strays) + SKIPPED * len(skipped))


def first_of(text: bytes, characters: bytes) -> int:
    """Return where the first of these characters stands, or -1."""
    present = characters.translate(None, characters.translate(None, text))
    return min(map(text.index, present)) if present else -1


def replaced(text: bytes, characters: bytes, stand_in: bytes) -> bytes:
    return text.translate(bytes.maketrans(characters, stand_in * len(characters)))

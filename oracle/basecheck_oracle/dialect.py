"""A dialect: a base spec with some rules changed.

Its decoder spells a text as the base does, asks the few questions that the base cannot, and hands it over.
Its encoder respells what the base writes. So all that a dialect leaves out is still the base's own work.
"""

import re
from array import array
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import compress, count

from .ascii85 import OPENING, OUTPUT_OPENING, SPLIT_END_MARK
from .base64_mime import LONG_LINE
from .base64url_nopad import PADDED_INPUT
from .digits import outside_alphabet
from .reader import RECOMMENDED, REJECT, Question, Reader, Rejection
from .rfc4648 import LINE_BREAKS, LOWER_CASE, MISSING_PADDING, OTHER_WHITESPACE, PAD, ZERO_AND_ONE
from .rules import ENDINGS, FOREIGN, LINE_BREAK, LINE_ENDING, MIXED_ALIASES, SAMPLE, Keys, RuleError, Rules
from .spec import Layout, Operation, Spec

SKIPPED, STRAY = b"\xfe", b"\xff"  # hold the place of a character that is skipped, or that means nothing
_BYTES = bytes(range(256))


class Codec:
    def __init__(self, rules: Rules) -> None:
        self.rules, self._base, self._layout = rules, rules.base.operations, rules.base.layout
        self.questions = {each.id: each for each in rules.base.settled} | rules.settled | rules.open
        layout, self._pad = self._layout, PAD if rules.has_padding else b""
        # The characters that each side lacks trade places, so that foreign ones stay foreign.
        ours = rules.alphabet + rules.pad + rules.zero_group
        theirs = layout.alphabet + self._pad * bool(rules.pad) + rules.zero_group
        ours, theirs = ours + theirs.translate(None, ours), theirs + ours.translate(None, theirs)
        self._to_ours, self._to_theirs = bytes.maketrans(theirs, ours), bytes.maketrans(ours, theirs)
        self._known = layout.alphabet + self._pad + rules.zero_group + SKIPPED + rules.whitespace
        self._known += b"01" * (ZERO_AND_ONE.id in self.questions) + b"<~>" * bool(layout.end_mark)

    def encode(self, data: bytes, reader: Reader = RECOMMENDED) -> bytes:
        unwrapped = self.unwrapped(self._base["encode"].run(data, _Relay(self, reader, respelling=True)))
        if pads := self.rules.pad * (not self._layout.pad) * unwrapped.count(self.rules.pad):
            reader.step("padding", len(data), len(data), pads, remark="fills the group")
        if not self.rules.wrap:
            return unwrapped
        reader.step("line-length", len(data), len(data), remark=f"cut into lines of {self.rules.wrap}")
        style = self.rules.open.get(LINE_ENDING.id)
        return self.wrapped(unwrapped, ENDINGS[reader.ask(style)] if style else b"")

    def unwrapped(self, text: bytes) -> bytes:
        """Return what the dialect writes where the base writes `text`, before it is cut into lines."""
        rules, width = self.rules, len(self._layout.weights)
        if LONG_LINE.id in rules.base.all_readings:
            text = text.replace(b"\r\n", b"" if rules.wrap else rules.ending)
        if rules.reading_of(OUTPUT_OPENING.id) == "write":
            text = OPENING + text.removeprefix(OPENING)
        return self.respelt(text + PAD * (-len(text) % width) * (rules.writes_pads and not self._layout.pad))

    def wrapped(self, text: bytes, ending: bytes = b"", whole_mark: bool = False) -> bytes:
        """Cut a text into lines. An end mark stays whole, unless every decoder must take it split."""
        if not (width := self.rules.wrap):
            return text
        ending, mark = ending or self.rules.ending, self._layout.end_mark
        whole_mark = whole_mark or self.rules.reading_of(SPLIT_END_MARK.id) != "accept"
        if mark and whole_mark and len(text) % width == 1 % width:
            return ending.join([*_cut(text.removesuffix(mark), width), mark])
        return ending.join(_cut(text, width))

    def respelt(self, text: bytes) -> bytes:
        """Return a valid text of the base, or a part of one, in the dialect's characters."""
        layout, rules = self._layout, self.rules
        if layout.zero_group != rules.zero_group:
            text = text.replace(layout.zero_group, layout.alphabet[:1] * len(layout.weights))
        return self.transliterated(text if rules.writes_pads else text.translate(None, self._pad))

    def transliterated(self, text: bytes) -> bytes:
        """Return any text with each of the base's characters in the dialect's place for it."""
        return self._translated(text, self._to_ours, _BYTES)

    def decode(self, text: bytes, reader: Reader = RECOMMENDED) -> bytes:
        spelt = self._spelt(text)
        # Otherwise the base rejects a character by a firm rule, which no reading lifts.
        if not spelt.translate(None, self._known) or self._may_take_strays:
            spelt = self._without_doubtful_pads(self._with_questions_asked(text, spelt, reader), reader)
        offsets = _Offsets(spelt)
        if reader.hears_steps:
            self._tell(text, spelt, reader)
        try:
            kept = spelt if self._layout.binary else spelt.replace(SKIPPED, b"")
            return self._base["decode"].run(kept, _Relay(self, reader, offsets))
        except Rejection as rejection:
            at, reason = offsets.of(rejection.offset), rejection.reason
            if at < len(text):
                reason = reason.replace(outside_alphabet(spelt[at]), outside_alphabet(text[at]))
            raise Rejection(rejection.clause, at, reason) from None

    def other(self, run: Operation, given: bytes, reader: Reader = RECOMMENDED, **options: int) -> bytes:
        """Run a further operation that gives text. It writes no lines."""
        spelt = self._spelt(given) if run.takes == "text" else given
        return self.respelt(run.run(spelt, reader=_Relay(self, reader, respelling=True), **options))

    def _spelt(self, text: bytes) -> bytes:
        """Return the text in the base's characters, with every one of them still in its place."""
        return self._translated(text, self._table, self._outer_table)

    def _translated(self, text: bytes, table: bytes, outer_table: bytes) -> bytes:
        if not (pattern := self._layout.digits_in):
            return text.translate(table)
        outer = text.translate(outer_table)
        result = bytearray(outer)
        for digits in pattern.finditer(outer if outer_table is _BYTES else outer.replace(SKIPPED, b" ")):
            result[digits.start(1) : digits.end(1)] = text[digits.start(1) : digits.end(1)].translate(table)
        return bytes(result)

    @cached_property
    def _table(self) -> bytes:
        rules, layout = self.rules, self._layout
        table = bytearray((SKIPPED if rules.skips_foreign else STRAY) * 256)
        # The base has rules of its own for these.
        own = rules.whitespace + b"01" * (ZERO_AND_ONE.id in self.questions)
        if not rules.skips_foreign:
            own += layout.sibling * rules.keeps_digits + b"\0".translate(None, layout.whitespace)
            own += (LINE_BREAKS + OTHER_WHITESPACE) * (bool(rules.whitespace) or not layout.whitespace)
        for each in (_BYTES if layout.binary else own).translate(None, layout.alphabet):
            table[each] = each
        for each in rules.skipped + LINE_BREAKS * (LINE_BREAK.id in self.questions):
            table[each] = SKIPPED[0]
        if LONG_LINE.id in self.questions and table[10] == SKIPPED[0]:
            table[10] = 10  # the base skips a line feed too, and measures the lines by it
        plain = {each: each for each in rules.alphabet + rules.pad + rules.zero_group}
        for each, meant in (rules.other_case | rules.aliases | plain).items():
            table[each] = self._to_theirs[meant]
        return bytes(table)

    @cached_property
    def _outer_table(self) -> bytes:
        """For marks, and for what lies beyond them."""
        if self._layout.binary:
            return _BYTES
        strays = SKIPPED + self._layout.whitespace.translate(None, self.rules.whitespace)
        skipped = bytes([each for each in _BYTES if self.rules.drops(each) and each not in b"<>"])
        return bytes.maketrans(strays + skipped, STRAY * len(strays) + SKIPPED * len(skipped))

    @cached_property
    def _may_take_strays(self) -> bool:
        return FOREIGN in self.rules.open or self.rules.reading_of(FOREIGN) not in (None, REJECT)

    def _with_questions_asked(self, text: bytes, spelt: bytes, reader: Reader) -> bytes:
        rules, questions = self.rules, self.questions
        if LINE_BREAK.id in questions and (at := _first(text, LINE_BREAKS)) >= 0:
            reader.tolerate(questions[LINE_BREAK.id], at, outside_alphabet(text[at]))
        if rules.other_case and (at := _first(text, bytes(rules.other_case))) >= 0:
            if not rules.skips_foreign:
                reader.tolerate(
                    questions[LOWER_CASE.id], at, "the alphabet has this letter in the other case"
                )
            elif reader.ask(questions[LOWER_CASE.id]) == REJECT:  # then it is foreign, like any other
                spelt = self._spelt(
                    text.translate(bytes.maketrans(bytes(rules.other_case), STRAY * len(rules.other_case)))
                )
        if SPLIT_END_MARK.id in questions and (split := re.search(b"~(%s+)>" % SKIPPED, spelt)):
            reader.tolerate(
                questions[SPLIT_END_MARK.id], split.start(1), "a skipped character stands inside ~>"
            )
        if MIXED_ALIASES.id in questions:
            places = _first(text, bytes(rules.aliases)), _first(text, bytes(rules.aliases.values()))
            if min(places) >= 0:
                reader.tolerate(questions[MIXED_ALIASES.id], max(places), "the text mixes two alphabets")
        return spelt

    def _without_doubtful_pads(self, spelt: bytes, reader: Reader) -> bytes:
        """Ask about pads where the dialect writes none, and about none where the base would not ask."""
        rules, width = self.rules, len(self._layout.weights)
        digits, pad, rest = spelt.partition(PAD) if rules.pad else (b"", b"", b"")
        needed = -self._count_digits(digits) % width
        if pad and not rules.writes_pads and rules.reads_pads != "optional":
            reading = reader.tolerate(
                self.questions[PADDED_INPUT.id], len(digits), "the padding must be left off"
            )
            miscounted = reading == "accept" and 1 + rest.count(PAD) != needed
            if reading != "stop" and (miscounted or self._count_digits(rest)):
                raise Rejection(PADDED_INPUT.id, len(digits), "no encoder pads in this way")
            dropped = self._layout.alphabet + PAD
            return digits + (pad + rest).translate(bytes.maketrans(dropped, SKIPPED * len(dropped)))
        asked = self.questions.get(MISSING_PADDING.id)
        if 0 < needed < width - 1 and not pad and asked and asked.id not in rules.base.all_readings:
            reader.tolerate(asked, len(spelt), f"the last group needs {needed} pads, and has 0")
        return spelt

    def _count_digits(self, spelt: bytes) -> int:
        lookalikes = b"01" * (ZERO_AND_ONE.id in self.questions)
        return len(spelt) - len(spelt.translate(None, self._layout.alphabet + lookalikes))

    def _tell(self, text: bytes, spelt: bytes, reader: Reader) -> None:
        """Tell the reader of each character that the base will not see as it was written."""
        rules = self.rules
        for run in () if self._layout.binary else re.finditer(SKIPPED + b"+", spelt):
            clause = "ignored-characters" if rules.skipped or rules.skips_foreign else LINE_BREAK.id
            clause = PADDED_INPUT.id if rules.pad and rules.pad in text[run.start() : run.end()] else clause
            reader.step(clause, run.start(), run.end(), remark="skipped")
        for clause, meanings in ("aliases", rules.aliases), (LOWER_CASE.id, rules.other_case):
            for at in compress(count(), map(meanings.__contains__, text)) if meanings else ():
                if spelt[at] == self._to_theirs[meanings[text[at]]]:
                    reader.step(clause, at, at + 1, remark=f"read as {chr(meanings[text[at]])}")

    def meaning_for(self, run: Operation) -> Callable[[bytes, Reader], object] | None:
        """Return how to compare an encoder's outputs, or None if only one is right."""
        rules = self.rules
        spaces = b"" if rules.wrap else bytes([each for each in self._layout.whitespace if rules.skips(each)])
        styles = any(each.style for each in rules.open.values())
        meaning = run.meaning if spaces or styles or self._layout.binary else None
        lines = bool(rules.wrap) and run is self._base["encode"]

        def as_dialect(text: bytes, reader: Reader) -> object:
            text, well_cut = self._joined(text, reader) if lines else (text, True)
            if not meaning:
                return text, well_cut
            relay = _Relay(self, reader)
            spelt = (
                self._spelt(text) if self._layout.binary else self._translated(text, self._to_theirs, _BYTES)
            )
            unskipped = _first(spelt, self._layout.whitespace.translate(None, spaces)) >= 0
            return meaning(spelt, relay), well_cut, unskipped, relay.broke_a_rule

        names = [meaning.__name__.strip("_")] if meaning else []
        as_dialect.__name__ = "_and_".join(names + ["in_lines"] * lines)
        return as_dialect if meaning or lines else None

    def _joined(self, text: bytes, reader: Reader) -> tuple[bytes, bool]:
        """Return a text without its line endings, and whether they stood where they must."""
        endings = sorted(self.rules.endings.items(), key=lambda each: -len(each[1]))
        name, ending = next((each for each in endings if each[1] in text), ("", self.rules.ending))
        if name and (style := self.rules.open.get(LINE_ENDING.id)):
            reader.notice(style, name)
        lines = text.removesuffix(ending)
        joined = lines.replace(ending, b"")
        return joined, lines in (
            ending.join(_cut(joined, self.rules.wrap)),
            self.wrapped(joined, ending, True),
        )

    def layout(self) -> Layout:
        rules, base = self.rules, self._layout
        own = bytes([*rules.skipped[:4], *list(rules.aliases)[:4], *list(rules.other_case)[-1:]])
        own += rules.pad * (not base.pad or not rules.writes_pads)
        landmarks = [*map(self.transliterated, base.landmarks), *(bytes([each]) for each in own)]
        classes = self._translated(base.classes, self._to_ours, _BYTES) + own[:1] * bool(base.classes)
        section = base.section
        return replace(
            base,
            alphabet=rules.alphabet,
            landmarks=tuple(dict.fromkeys(landmarks)),
            classes=bytes(dict.fromkeys(classes)),
            pad=rules.pad * rules.writes_pads,
            zero_group=rules.zero_group,
            section=section and (lambda data: self.respelt(section(data))),
            whitespace=rules.whitespace + rules.skipped,
        )


class _Offsets:
    """Finds where a character of the text that the base sees stood among the skipped ones."""

    def __init__(self, spelt: bytes) -> None:
        self._spelt = spelt

    @cached_property
    def _kept(self) -> Sequence[int]:
        return array("I", compress(count(), map(SKIPPED[0].__ne__, self._spelt + STRAY)))

    def of(self, offset: int) -> int:
        return self._kept[offset] if SKIPPED in self._spelt else offset


class _Relay(Reader):
    """Stands between the base and a reader of the dialect, and answers the questions that no longer arise."""

    def __init__(
        self, codec: Codec, reader: Reader, offsets: _Offsets | None = None, respelling: bool = False
    ) -> None:
        self._codec, self._reader, self._offsets, self._respelling = codec, reader, offsets, respelling
        self._hears, self.broke_a_rule = reader.hears_steps, False

    @property
    def hears_steps(self) -> bool:
        return self._hears

    def ask(self, question: Question) -> str:
        rules = self._codec.rules
        own = self._codec.questions.get(question.id)
        if own and not (rules.wrap and own.id == LINE_ENDING.id):
            return self._reader.ask(own)
        return question.readings[0] if question.style else rules.fixed.get(question.id, question.readings[0])

    def notice(self, question: Question, reading: str) -> None:
        rules = self._codec.rules
        if not question.style and rules.keys.ignore is not None:
            return  # what ignore lists is skipped wherever it stands
        if question.id in rules.open:
            self._reader.notice(rules.open[question.id], reading)
        elif rule := rules.reading_of(question.id):
            self.broke_a_rule |= reading != rule and (question.style or rule == REJECT)

    def step(
        self, clause: str, start: int, end: int, output: bytes = b"", *rest: object, **named: object
    ) -> None:
        if not self._hears:
            return
        if self._offsets:
            start, end = (
                self._offsets.of(start),
                self._offsets.of(end - 1) + 1 if end > start else self._offsets.of(end),
            )
        if self._respelling and output:
            output = self._codec.respelt(output) * (clause != "line-length" or not self._codec.rules.wrap)
            if not output:
                return
        self._reader.step(clause, start, end, output, *rest, **named)  # type: ignore[arg-type]


@dataclass(frozen=True, eq=False, kw_only=True)
class Dialect(Spec):
    of: Spec  # a spec, or another dialect
    codec: Codec

    @property
    def rules(self) -> Rules:
        return self.codec.rules


def dialect(dialect_id: str, of: Spec, keys: Keys) -> Dialect:
    """Return the spec that `keys` make of another. Raises RuleError."""
    base, inherited = (of.rules.base, of.rules.keys) if isinstance(of, Dialect) else (of, Keys())
    rules = Rules(base, keys, inherited)
    codec = Codec(rules)
    runs: dict[str, Callable[..., bytes]] = {"encode": codec.encode, "decode": codec.decode}
    operations = {
        name: replace(run, run=runs.get(name) or partial(codec.other, run), meaning=codec.meaning_for(run))
        if run.gives == "text"
        else replace(run, run=runs[name])
        for name, run in base.operations.items()
    }
    settled = (*base.settled, *rules.settled.values())
    return Dialect(
        dialect_id, codec.layout(), operations, tuple(rules.open.values()), settled, 3, of=of, codec=codec
    )


def check_round_trip(spec: Dialect) -> None:
    """Raise RuleError if the decoder refuses what the encoder writes."""
    try:
        spec.codec.decode(spec.codec.encode(SAMPLE))
    except Rejection as rejection:
        blamed = next((key for key in ("ignore", "readings") if key in spec.rules.own.stated), "of")
        raise RuleError(
            f"its own decoder would refuse what its encoder writes ({rejection}).", blamed
        ) from None


def _cut(text: bytes, width: int) -> list[bytes]:
    return [text[start : start + width] for start in range(0, len(text), width)]


def _first(text: bytes, characters: bytes) -> int:
    """Return where the first of these characters stands, or -1."""
    return min((at for at in map(text.find, characters) if at >= 0), default=-1)

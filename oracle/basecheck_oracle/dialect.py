"""A dialect: a base spec with some rules changed.

Its decoder spells a text as the base does, asks the few questions that the base cannot, and hands it over.
Its encoder respells what the base writes. So all that a dialect leaves out is still the base's own work.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import compress, count

from .ascii85 import SPLIT_END_MARK
from .base64url_nopad import PADDED_INPUT
from .digits import outside_alphabet
from .output_meaning import meaning_of
from .reader import RECOMMENDED, REJECT, Reader, Rejection
from .relay import Relay
from .rfc4648 import LINE_BREAKS, LOWER_CASE, MISSING_PADDING, PAD
from .rules import ENDINGS, FOREIGN, LINE_BREAK, LINE_ENDING, MIXED_ALIASES, SAMPLE, Keys, RuleError, Rules
from .spec import Layout, Operation, Spec
from .spelling import SKIPPED, STRAY, Spelling, first_of, replaced

SERIES = 3


@dataclass(frozen=True, eq=False, kw_only=True)
class Dialect(Spec):
    of: Spec  # a spec, or another dialect
    rules: Rules
    spelling: Spelling


def dialect(dialect_id: str, of: Spec, keys: Keys) -> Dialect:
    """Return the spec that `keys` make of another. Raises RuleError."""
    base, inherited = (of.rules.base, of.rules.keys) if isinstance(of, Dialect) else (of, Keys())
    spelling = Spelling(rules := Rules(base, keys, inherited))
    codec, operations = _Codec(rules, spelling), {}
    runs: dict[str, Callable[..., bytes]] = {"encode": codec.encode, "decode": codec.decode}
    for name, run in base.operations.items():
        meaning = meaning_of(run, rules, spelling) if run.gives == "text" else None
        operations[name] = replace(run, run=runs.get(name) or partial(codec.other, run), meaning=meaning)
    questions = tuple(rules.open.values()), (*base.settled, *rules.settled.values())
    layout = _layout(rules, spelling)
    return Dialect(dialect_id, layout, operations, *questions, SERIES, of=of, rules=rules, spelling=spelling)


def rules_of(spec: Spec) -> Rules:
    """Return a dialect's rules, or those of a spec with no key stated."""
    return spec.rules if isinstance(spec, Dialect) else Rules(spec, Keys(), Keys())


def check_round_trip(spec: Dialect) -> None:
    """Raise RuleError if the decoder refuses what the encoder writes."""
    try:
        spec.operations["decode"].run(spec.operations["encode"].run(SAMPLE))
    except Rejection as rejection:
        blamed = next((key for key in ("ignore", "readings") if key in spec.rules.own.stated), "of")
        problem = f"its own decoder would refuse what its encoder writes ({rejection})."
        raise RuleError(problem, blamed) from None


class _Codec:
    def __init__(self, rules: Rules, spelling: Spelling) -> None:
        self._rules, self._spelling, self._base = rules, spelling, rules.base.operations
        self._layout = layout = rules.base.layout
        self._digits = layout.alphabet + spelling.lookalikes
        self._known = self._digits + PAD + rules.zero_group + SKIPPED + rules.whitespace
        self._known += b"<~>" * bool(layout.end_mark)
        self._may_take_strays = FOREIGN in rules.open or rules.reading_of(FOREIGN) not in (None, REJECT)

    def encode(self, data: bytes, reader: Reader = RECOMMENDED) -> bytes:
        rules, spelling = self._rules, self._spelling
        text = spelling.unwrapped(
            self._base["encode"].run(data, Relay(rules, reader, respell=spelling.respelt))
        )
        if rules.writes_pads and not self._layout.pad and rules.pad in text:
            reader.step(
                "padding", len(data), len(data), text[text.index(rules.pad) :], remark="fills the group"
            )
        if rules.wrap:
            reader.step("line-length", len(data), len(data), remark=f"cut into lines of {rules.wrap}")
        style = rules.open.get(LINE_ENDING.id)
        return spelling.wrapped(text, ENDINGS[reader.ask(style)] if style else b"")

    def decode(self, text: bytes, reader: Reader = RECOMMENDED) -> bytes:
        spelt = self._spelling.read(text)
        # Otherwise the base rejects a character by a firm rule, which no reading lifts.
        if self._may_take_strays or not spelt.translate(None, self._known):
            spelt = self._ask_about_pads(self._ask_about_characters(text, spelt, reader), reader)
        if reader.hears_steps:
            self._tell(text, spelt, reader)
        # Where any byte may be data, none is skipped.
        relay = Relay(self._rules, reader, b"" if self._layout.binary else spelt)
        try:
            return self._base["decode"].run(
                spelt if self._layout.binary else spelt.replace(SKIPPED, b""), relay
            )
        except Rejection as rejection:
            at, reason = relay.offset_of(rejection.offset), rejection.reason
            if at < len(text):
                reason = reason.replace(outside_alphabet(spelt[at]), outside_alphabet(text[at]))
            raise Rejection(rejection.clause, at, reason) from None

    def other(self, run: Operation, given: bytes, reader: Reader = RECOMMENDED, **options: int) -> bytes:
        """Run a further operation that gives text. It writes no lines."""
        spelt, respelt = self._spelling.read(given) if run.takes == "text" else given, self._spelling.respelt
        return respelt(run.run(spelt, reader=Relay(self._rules, reader, respell=respelt), **options))

    def _ask_about_characters(self, text: bytes, spelt: bytes, reader: Reader) -> bytes:
        rules, questions, other_case = self._rules, self._rules.questions, bytes(self._rules.other_case)
        if LINE_BREAK.id in questions and (at := first_of(text, LINE_BREAKS)) >= 0:
            reader.tolerate(questions[LINE_BREAK.id], at, outside_alphabet(text[at]))
        if other_case and (at := first_of(text, other_case)) >= 0:
            if not rules.skips_foreign:
                reader.tolerate(questions[LOWER_CASE.id], at, "the alphabet has it in the other case")
            elif reader.ask(questions[LOWER_CASE.id]) == REJECT:  # then it is foreign, like any other
                spelt = self._spelling.read(replaced(text, other_case, STRAY))
        if SPLIT_END_MARK.id in questions and (split := re.search(b"~(%s+)>" % SKIPPED, spelt)):
            reader.tolerate(questions[SPLIT_END_MARK.id], split.start(1), "a character stands inside ~>")
        if MIXED_ALIASES.id in questions:
            places = first_of(text, bytes(rules.aliases)), first_of(text, bytes(rules.aliases.values()))
            if min(places) >= 0:
                reader.tolerate(questions[MIXED_ALIASES.id], max(places), "the text mixes two alphabets")
        return spelt

    def _ask_about_pads(self, spelt: bytes, reader: Reader) -> bytes:
        """Ask about pads where the dialect writes none, and about none where the base would not ask."""
        rules, width = self._rules, len(self._layout.weights)
        if not rules.pad:
            return spelt
        digits, pad, rest = spelt.partition(PAD)
        needed = -self._count_digits(digits) % width
        if pad and not rules.writes_pads and rules.reads_pads != "optional":
            question, at = rules.questions[PADDED_INPUT.id], len(digits)
            reading = reader.tolerate(question, at, "the padding must be left off")
            miscounted = reading == "accept" and 1 + rest.count(PAD) != needed
            if reading != "stop" and (miscounted or self._count_digits(rest)):
                raise Rejection(question.id, at, "no encoder pads in this way")
            return digits + replaced(pad + rest, self._digits + PAD, SKIPPED)
        missing = rules.questions.get(MISSING_PADDING.id)
        if missing and missing.id not in rules.base.all_readings and not pad and 0 < needed < width - 1:
            reader.tolerate(missing, len(spelt), f"the last group needs {needed} pads, and has 0")
        return spelt

    def _count_digits(self, spelt: bytes) -> int:
        return len(spelt) - len(spelt.translate(None, self._digits))

    def _tell(self, text: bytes, spelt: bytes, reader: Reader) -> None:
        """Tell the reader of each character that the base will not see as it was written."""
        rules = self._rules
        for run in () if self._layout.binary else re.finditer(SKIPPED + b"+", spelt):
            clause = "ignored-characters" if rules.skipped or rules.skips_foreign else LINE_BREAK.id
            clause = PADDED_INPUT.id if rules.pad and rules.pad in text[run.start() : run.end()] else clause
            reader.step(clause, run.start(), run.end(), remark="skipped")
        meanings = rules.other_case | rules.aliases
        for at in compress(count(), map(meanings.__contains__, text)) if meanings else ():
            if self._spelling.to_ours[spelt[at]] == (digit := meanings[character := text[at]]):
                if character in rules.other_case:
                    character = ord(chr(character).swapcase())
                    reader.step(LOWER_CASE.id, at, at + 1, remark=f"read as {chr(character)}")
                if character != digit:
                    reader.step("aliases", at, at + 1, remark=f"read as {chr(digit)}")


def _layout(rules: Rules, spelling: Spelling) -> Layout:
    base, section = rules.base.layout, rules.base.layout.section
    field = base.length_field
    own = bytes([*rules.skipped[:4], *list(rules.aliases)[:4], *list(rules.other_case)[-1:], *rules.pad])
    landmarks = [*map(spelling.transliterated, base.landmarks), *(bytes([each]) for each in own)]
    classes = spelling.transliterated(base.classes) + own[:1] * bool(base.classes)
    return replace(
        base,
        alphabet=rules.alphabet,
        landmarks=tuple(dict.fromkeys(landmarks)),
        classes=bytes(dict.fromkeys(classes)),
        pad=rules.pad * rules.writes_pads,
        zero_group=rules.zero_group,
        section=section and (lambda data: spelling.respelt(section(data))),
        length_field=field and (lambda length: spelling.transliterated(field(length))),
        whitespace=rules.whitespace + rules.skipped,
    )

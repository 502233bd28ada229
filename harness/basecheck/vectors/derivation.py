"""A dialect's cases, derived from its base's. Each keeps its name, and is spelt as the dialect spells it."""

from collections.abc import Collection

from msgspec.structs import replace

from basecheck_oracle.dialect import Dialect
from basecheck_oracle.reader import Witness
from basecheck_oracle.rfc4648 import PAD, PADDING_QUESTIONS

from ..cases.case import Case, generate

EDITION = 1  # of the cases that dialects get. Raise it with any new family, since it goes into their digests
LONG = 512  # bytes; past this the oracle is too slow to ask about every case
_CHARACTERS = {"foreign-character", "line-break", "whitespace", "sibling-alphabet", "inner-z", "lower-case"}
_CHARACTERS |= {"zero-and-one"}
_PADDING = {"padded-input", "optional-padding", "misplaced-padding", *(each.id for each in PADDING_QUESTIONS)}

_SPELLINGS = _CHARACTERS | _PADDING | {"long-line", "mixed-aliases", "written-zeros", "opening-mark"}


class Derivation:
    """`clauses` are the ids of the dialect's clauses and questions."""

    def __init__(self, spec: Dialect, clauses: Collection[str]) -> None:
        self.spec, self._clauses, self._spelling, self._rules = spec, clauses, spec.spelling, spec.rules
        layout = spec.rules.base.layout
        self._plain = layout.alphabet + layout.zero_group + layout.end_mark
        self.measures_lines = "long-line" in spec.all_readings

    def derived(self, case: Case, round_trip: bool) -> Case | None:
        """Return a base's case for the dialect, or None if it would no longer test what it is there for."""
        spelling, run = self._spelling, self.spec.operations[case.operation]
        if case.operation == "encode":
            text = (
                case.expected
                if case.expected is None
                else spelling.wrapped(spelling.unwrapped(case.expected))
            )
            found: Case | None = replace(case, expected=text, clause=self._kept(case))
        elif case.operation != "decode":
            given = spelling.transliterated(case.input) if run.takes == "text" else case.input
            found = generate(self.spec, case.operation, given, options=case.options)
            found = replace(found, clause=self._kept(case))
        elif round_trip:
            # With no line breaks, a long text reaches a decoder's fast path.
            text = spelling.unwrapped(case.input)
            found = replace(
                case, input=spelling.wrapped(text) if self.measures_lines else text, clause=self._kept(case)
            )
        else:
            found = self._decoding(case)
        start = len(case.spec)
        return found and replace(
            found,
            spec=self.spec.id,
            family=self.spec.id + case.family[start:],
            id=self.spec.id + case.id[start:],
        )

    def decoding(self, text: bytes, clause: str) -> Case | None:
        """Return the case for a text that is to test `clause`, or None if it has a fault of another kind."""
        witness = Witness()
        case = generate(self.spec, "decode", text, witness=witness)
        met = {each.id for each in witness.asked}
        if case.expected is not None and clause in met - self.spec.doubts:
            return replace(case, clause=clause)
        if case.expected is None or case.clause in self.spec.doubts or met - _SPELLINGS:
            alike = any({clause, case.clause} <= kind for kind in (_CHARACTERS, _PADDING))
            return case if alike or clause == case.clause else None
        rules, usual = self._rules, self.spec.operations["decode"].clause
        if not self.spec.layout.binary and any(map(rules.drops, set(text))):
            return replace(case, clause="ignored-characters")
        if not rules.aliases.keys().isdisjoint(text) and (case.clause == usual or clause == "aliases"):
            return replace(case, clause="aliases")
        if case.clause != usual:
            return case
        if clause in _PADDING and clause not in self._clauses:
            clause = "padding"
        rejecting = clause in _CHARACTERS and not (clause == "whitespace" and rules.whitespace)
        firm = clause in self._clauses and clause not in self.spec.doubts and not rejecting
        return replace(case, clause=clause) if firm else case

    def _decoding(self, case: Case) -> Case | None:
        rules, layout, text = self._rules, self._rules.base.layout, case.input
        if len(text) > LONG and case.expected is None and case.clause in _CHARACTERS and rules.skips_foreign:
            return None  # the families for skipped characters have long texts of their own
        if rules.skips_foreign and layout.end_mark and text.count(layout.marks) > 1:
            return None  # no key says whether a stray ~ is a mark or foreign
        if rules.has_padding and case.clause not in _PADDING:
            if not rules.writes_pads:
                text = text.replace(PAD, b"")
            elif not layout.pad and not text.strip(layout.alphabet):
                text += PAD * (-len(text) % len(layout.weights))
        if case.clause != "inner-z":
            text = self._spelling.with_zeros_spelt_out(text)
        spelt = self._spelling.transliterated(text)
        untouched = not (text.translate(None, self._plain) or rules.has_padding or rules.settled)
        firm = case.clause in self._clauses and case.clause not in _CHARACTERS | self.spec.doubts
        if len(text) > LONG and untouched and firm:
            return replace(case, input=spelt)
        return self.decoding(spelt, case.clause)

    def _kept(self, case: Case) -> str:
        if case.clause in self._clauses:
            return case.clause
        return "line-length" if case.clause == "plain-output" else self.spec.operations[case.operation].clause

"""A dialect's cases, derived from its base's. Each keeps its name, and is spelt as the dialect spells it."""

from collections.abc import Collection

from msgspec.structs import replace

from basecheck_oracle.dialect import Dialect
from basecheck_oracle.reader import Witness
from basecheck_oracle.rfc4648 import LINE_BREAKS, OTHER_WHITESPACE, PAD, PADDING_QUESTIONS

from ..cases.case import Case, generate

EDITION = 2  # of the cases that dialects get. Raise it with any new family, since it goes into their digests
LONG = 512  # bytes; past this the oracle is too slow to ask about every case
_FOREIGN = "foreign-character"
# A case of one of these kinds may fall under another clause of that kind in a dialect, and is still of use.
_CHARACTERS = {
    _FOREIGN,
    "line-break",
    "whitespace",
    "sibling-alphabet",
    "inner-z",
    "lower-case",
    "zero-and-one",
}
_PADDING = {"padded-input", "optional-padding", "misplaced-padding", *(each.id for each in PADDING_QUESTIONS)}
# A text can meet these questions and have no fault.
_SPELLINGS = _CHARACTERS | _PADDING | {"long-line", "mixed-aliases", "written-zeros", "opening-mark"}


class Derivation:
    """`clauses` are the ids of the dialect's clauses and questions."""

    def __init__(self, spec: Dialect, clauses: Collection[str]) -> None:
        self.spec, self._clauses, self._spelling, self._rules = spec, clauses, spec.spelling, spec.rules
        self.measures_lines = "long-line" in spec.all_readings
        rules, base = spec.rules, spec.rules.base.layout
        self._plain = base.alphabet + base.zero_group + base.end_mark
        self._skipped = bytes([each for each in range(256) if rules.drops(each)])
        # The characters that are no digits and not simply foreign.
        self._special = self._skipped + bytes([*rules.aliases, *rules.other_case]) + base.marks + base.sibling
        self._special += LINE_BREAKS + OTHER_WHITESPACE + base.whitespace + spec.spelling.lookalikes

    def derived(self, case: Case, round_trip: bool) -> Case | None:
        """Return a base's case for the dialect, or None if it would no longer test what it is there for."""
        found = self._decoding(case) if case.operation == "decode" and not round_trip else self._valid(case)
        name, start = self.spec.id, len(case.spec)
        return found and replace(
            found, spec=name, family=name + case.family[start:], id=name + case.id[start:]
        )

    def decoding(self, text: bytes, clause: str) -> Case | None:
        """Return the case for a text that is to test `clause`, or None if it has a fault of another kind."""
        witness, doubts = Witness(), self.spec.doubts
        case = generate(self.spec, "decode", text, witness=witness)
        met = {each.id for each in witness.asked}
        if case.expected is not None and clause in met - doubts:
            return replace(case, clause=clause)
        if case.expected is None or case.clause in doubts or met - _SPELLINGS:
            alike = clause == case.clause or any(
                {clause, case.clause} <= kind for kind in (_CHARACTERS, _PADDING)
            )
            return case if alike else None
        return replace(case, clause=self._clause_of_valid(case, clause))

    def _clause_of_valid(self, case: Case, meant: str) -> str:
        """Return the rule by which the dialect accepts a text, the one that is `meant` if that can be."""
        rules, cited = self._rules, case.clause != self.spec.operations["decode"].clause
        if _has_any(case.input, self._skipped):
            return "ignored-characters"
        if _has_any(case.input, bytes(rules.aliases)) and (meant == "aliases" or not cited):
            return "aliases"
        if meant in _PADDING and meant not in self._clauses:
            meant = "padding"
        rejects = meant in _CHARACTERS and not (meant == "whitespace" and rules.whitespace)
        firm = meant in self._clauses and meant not in self.spec.doubts
        return meant if firm and not (cited or rejects) else case.clause

    def _valid(self, case: Case) -> Case:
        """Derive a case whose text an encoder writes."""
        spelling, run, clause = self._spelling, self.spec.operations[case.operation], case.clause
        if clause not in self._clauses:
            clause = "line-length" if clause == "plain-output" else run.clause
        if case.operation == "encode":
            text = None if case.expected is None else spelling.wrapped(spelling.unwrapped(case.expected))
            return replace(case, expected=text, clause=clause)
        if case.operation == "decode":
            # With no line breaks, a long text reaches a decoder's fast path.
            text = spelling.unwrapped(case.input)
            return replace(case, input=spelling.wrapped(text) if self.measures_lines else text, clause=clause)
        given = spelling.transliterated(case.input) if run.takes == "text" else case.input
        return replace(generate(self.spec, case.operation, given, options=case.options), clause=clause)

    def _decoding(self, case: Case) -> Case | None:
        rules, base, text = self._rules, self._rules.base.layout, case.input
        if rules.skips_foreign and len(text) > LONG and case.expected is None and case.clause in _CHARACTERS:
            return None  # the families for skipped characters have long texts of their own
        if rules.skips_foreign and base.end_mark and text.count(base.marks) > 1:
            return None  # no key says whether a stray ~ is a mark or foreign
        if rules.has_padding and case.clause not in _PADDING:
            if not rules.writes_pads:
                text = text.replace(PAD, b"")
            elif not base.pad and not text.strip(base.alphabet):
                text += PAD * (-len(text) % len(base.weights))
        if case.clause != "inner-z":
            text = self._spelling.with_zeros_spelt_out(text)
        spelt = self._spelling.transliterated(text)
        return (
            replace(case, input=spelt)
            if self._holds(case, text, spelt)
            else self.decoding(spelt, case.clause)
        )

    def _holds(self, case: Case, text: bytes, spelt: bytes) -> bool:
        """Return whether no key can change a case's result, which spares asking the oracle."""
        rules = self._rules
        if case.clause not in self._clauses or case.clause in rules.open | rules.settled:
            return False
        if case.clause == _FOREIGN:
            return not _has_any(spelt, self._special)
        untouched = len(text) > LONG and not text.translate(None, self._plain)
        return untouched and not (rules.has_padding or case.clause in _CHARACTERS)


def _has_any(text: bytes, characters: bytes) -> bool:
    return len(text.translate(None, characters)) < len(text)

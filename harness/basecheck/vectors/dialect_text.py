"""A dialect in words: its clauses and questions, and how it departs from its base."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from basecheck_oracle.dialect import Dialect
from basecheck_oracle.rfc4648 import LINE_BREAKS, OTHER_WHITESPACE
from basecheck_oracle.rules import Keys, Rules
from basecheck_reports.citations import IN_THE_DIALECT, citation
from basecheck_reports.printable import in_prose, quoted
from basecheck_reports.record import Clause, Reading, SpecText

_PADS = {
    "required": "needs exactly the right padding",
    "optional": "takes the right padding or none",
    "forbidden": "rejects any pad",
    "open": "leaves the padding of its input open",
}
# The rules that settle these questions, where a reading's own words would say too little.
_SETTLED = {
    ("lower-case", "accept"): "A decoder reads each letter in either case.",
    ("lower-case", "reject"): "A decoder rejects a letter whose case is not the alphabet's.",
    ("padded-input", "reject"): "A decoder rejects a pad wherever it stands.",
    ("padded-input", "accept"): "A decoder takes a text with the right padding, and rejects any other pad.",
    ("missing-padding", "reject"): "A decoder rejects a short last group that has no pads.",
    ("missing-padding", "accept"): "A decoder takes a short last group that has no pads.",
    ("short-padding", "reject"): "A decoder rejects a last group that has some pads, but too few.",
    ("excess-padding", "reject"): "A decoder rejects more pads than the last group needs.",
    ("foreign-character", "reject"): "A decoder rejects any character that it neither reads nor skips.",
}


def _question(question_id: str, title: str, text: str, why: str, **readings: str) -> Clause:
    return Clause(
        question_id, title, IN_THE_DIALECT, text, [Reading(*each) for each in readings.items()], why
    )


# The questions that a dialect can have though its base has not, or words them for another alphabet.
_QUESTIONS = [
    _question(
        "padded-input",
        "Padding in the input",
        "The encoder writes no pads, and nothing is said of a decoder that meets some.",
        "Otherwise one value has several texts.",
        reject="rejects the text",
        accept="takes a text with the right padding",
        strip="strips any number of pads from the end",
        stop="stops at the first pad",
    ),
    _question(
        "missing-padding",
        "No padding",
        "The encoder must pad, and nothing is said of a decoder that meets a short last group with no pads.",
        "Missing padding is often the only sign that a text was cut short.",
        reject="rejects the text",
        accept="takes a short last group with no padding",
        drop="drops a short last group that has no padding",
    ),
    _question(
        "lower-case",
        "The other case in the input",
        "The alphabet has each letter in one case, and nothing is said of the other.",
        "It is what the base recommends.",
        reject="does not read a letter's other case",
        accept="reads letters in either case",
    ),
    _question(
        "line-ending",
        "Line endings in the output",
        "The encoder writes lines, and nothing is said of how they end.",
        "It is the usual one for the base.",
        lf="ends its lines with LF alone",
        crlf="ends its lines with CRLF",
    ),
    _question(
        "line-break",
        "A line break in the input",
        "Nothing is said of CR and LF.",
        "They are outside the alphabet.",
        reject="rejects the text",
        ignore="skips CR and LF",
    ),
    _question(
        "mixed-aliases",
        "Two alphabets in one text",
        "A decoder reads the digits and their aliases, and nothing is said of a text that has both.",
        "Each character has one value, whatever stands beside it.",
        accept="takes a text that mixes the alphabets",
        reject="rejects a text that mixes the alphabets",
    ),
]


def departures(rules: Rules, keys: Keys) -> Iterator[str]:
    """Yield a phrase for each of these keys of a dialect. Each follows "it"."""
    phrases = {
        f"has the digits {quoted(rules.alphabet)}": keys.alphabet,
        f"has {quoted(rules.pad)} for its pad": keys.pad,
        "writes pads" if rules.writes_pads else "writes no pads": keys.write_padding is not None,
        _PADS[keys.read_padding or "open"]: keys.read_padding,
        "reads letters in either case" if keys.fold_case else "reads letters in one case only": keys.fold_case
        is not None,
        f"reads {_aliases(keys)}": keys.aliases,
        f"skips {quoted(keys.ignore.encode()) if keys.ignore else 'nothing'}": keys.ignore
        or (keys.ignore == "" and not rules.skips_foreign),
        f"{'skips' if rules.skips_foreign else 'rejects'} every foreign character": keys.foreign,
        f"writes {_lines(rules)}": keys.wrap,
        f"ends its lines with {quoted(rules.ending)}": keys.line_ending and not keys.wrap,
        "has no z for a group of zeros": keys.zero_group is False,
    }
    yield from (phrase for phrase, applies in phrases.items() if applies)
    yield from (f"settles {question} as {reading}" for question, reading in keys.readings.items())
    yield from (f"leaves {question} open" for question in keys.open)


def clauses(spec: Dialect, base: SpecText) -> list[Clause]:
    """Return the firm rules: the base's that still hold, those of the keys, and the settled questions."""
    rules, changed = spec.rules, dict(_changed_clauses(spec.rules))
    found = {each.id: _inherited(each, base) for each in base.clauses}
    for name, text in changed.items():
        if text and (name in found or name in _TITLES):
            found[name] = Clause(name, _TITLES.get(name) or found[name].title, IN_THE_DIALECT, text)
        else:
            found.pop(name, None)
    for name, (reading, *_) in ((name, each.readings) for name, each in rules.settled.items()):
        question = question_text(spec, base, name)
        words = f"{question.title}: the codec {reading_text(spec, base, name, reading)}."
        found[name] = Clause(name, question.title, IN_THE_DIALECT, _SETTLED.get((name, reading), words))
    return [each for each in found.values() if each.id not in rules.open]


def questions(spec: Dialect, base: SpecText) -> list[Clause]:
    return [
        replace(
            question_text(spec, base, each.id),
            readings=[Reading(one, reading_text(spec, base, each.id, one)) for one in each.readings],
        )
        for each in spec.questions
    ]


def question_text(spec: Dialect, base: SpecText, question_id: str) -> Clause:
    rules, own = spec.rules, next((each for each in _QUESTIONS if each.id == question_id), None)
    inherited = next((each for each in base.questions if each.id == question_id), None)
    respelt = question_id == "lower-case" and (
        rules.alphabet != rules.base.layout.alphabet or rules.skips_foreign
    )
    if own and (respelt or not inherited):
        return own
    return _inherited(inherited or base.clause(question_id), base)


def reading_text(spec: Dialect, base: SpecText, question_id: str, reading: str) -> str:
    texts = {each.id: each.text for each in question_text(spec, base, question_id).readings}
    return texts.get(reading, "")


_TITLES = {
    "ignored-characters": "Skipped characters",
    "aliases": "Aliases",
    "line-length": "Lines",
    "padding": "Padding",
}


def _changed_clauses(rules: Rules) -> Iterator[tuple[str, str]]:
    """Yield each clause that the keys touch, with its new text, or with none if it no longer holds."""
    keys, layout = rules.keys, rules.base.layout
    if rules.alphabet != layout.alphabet:
        yield (
            "alphabet",
            f"The digits 0 to {len(rules.alphabet) - 1} are, in order, {quoted(rules.alphabet)}.",
        )
    if rules.has_padding and (keys.pad or keys.write_padding is not None):
        padded = f"fills a short last group with {quoted(rules.pad)}, and a decoder takes a text padded so"
        unpadded = "writes no pads, and a decoder takes a short last group without them"
        yield "padding", f"The encoder {padded if rules.writes_pads else unpadded}."
    if "missing-padding" in rules.open | rules.settled or not rules.writes_pads:
        yield "optional-padding", ""
    if not rules.pad or "padded-input" in rules.open | rules.settled:
        yield "misplaced-padding", ""
    if layout.zero_group != rules.zero_group:
        yield "zero-compression", "Four zero bytes are five digits, like any other group."
        yield "inner-z", ""
    if rules.aliases:
        yield "aliases", f"A decoder reads {_aliases(rules.in_force)}, wherever a digit can stand."
    if rules.wrap:
        yield "plain-output", ""
        yield (
            "line-length",
            f"The encoder writes {_lines(rules)}. The last may be shorter, and may have an ending.",
        )
    if rules.wrap or keys.ignore is not None:
        yield "no-marks", "The encoder writes neither <~ nor ~>, and a decoder needs neither."
    yield from _character_clauses(rules)


def _character_clauses(rules: Rules) -> Iterator[tuple[str, str]]:
    layout = rules.base.layout
    if rules.skipped or rules.skips_foreign:
        skipped = (
            "each character that has no other meaning" if rules.skips_foreign else _listed(rules.skipped)
        )
        yield "ignored-characters", f"A decoder skips {skipped}, anywhere in the text."
    refused = {"sibling-alphabet": layout.sibling}
    if not layout.whitespace:
        refused |= {"line-break": LINE_BREAKS, "whitespace": OTHER_WHITESPACE}
    elif not rules.whitespace:
        yield "whitespace", ""
    for name, characters in refused.items():
        left = bytes([each for each in characters if rules.is_foreign(each)]) * (not rules.skips_foreign)
        if (left := left * (rules.keeps_digits or name != "sibling-alphabet")) != characters:
            yield name, f"A decoder rejects {_listed(left)}, anywhere in the text." * bool(left)
    if rules.skips_foreign or rules.keys.stated.keys() - {
        "readings",
        "read_padding",
        "write_padding",
        "open",
    }:
        yield "foreign-character", _SETTLED["foreign-character", "reject"] * (not rules.skips_foreign)


def _inherited(clause: Clause, base: SpecText) -> Clause:
    if not clause.section[:1].isdigit():
        return clause
    rfc = re.match(r"RFC \d+", base.edition)
    return replace(clause, section=f"{rfc[0] if rfc else base.id}, {citation(clause.section)}")


def _aliases(keys: Keys) -> str:
    return in_prose(
        [f"{quoted(alias.encode())} as {quoted(digit.encode())}" for alias, digit in keys.aliases.items()]
    )


def _lines(rules: Rules) -> str:
    endings = " or ".join(map(quoted, rules.endings.values()))
    return f"lines of exactly {rules.wrap} characters, ended by {endings}"


def _listed(characters: bytes) -> str:
    return (
        quoted(characters)
        if len(characters) > 4
        else in_prose([quoted(bytes([each])) for each in characters])
    )

"""Learning what a decoder does with each character that is no digit: skip it, or read it as one."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from basecheck_oracle.dialect import Dialect, dialect
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rules import RuleError

from ..cases.case import generate
from ..cases.input_parts import InputParts
from .outline import ASCII, OBSERVED, sample_data
from .probe import Probe, majority

_BEYOND_ASCII = "\u00e9".encode()
_MOST_FOR_A_DIGIT = 3  # aliases; more than that is a decoder which takes any character for some digit


def learn_habits(probe: Probe, outline: Dialect) -> Dialect:
    """Add to an outline the keys for skipping, case and aliases that most of the decoder's answers fit."""
    rules = outline.rules
    if not probe.decodes or outline.layout.binary:
        return outline
    others = ASCII.translate(None, rules.alphabet + rules.pad + rules.zero_group + outline.layout.marks)
    parts = InputParts(outline)
    skipped = _skipped(probe, parts, [*(bytes([each]) for each in others), _BEYOND_ASCII])
    read = _read_as_digits(probe, parts, others.translate(None, b"".join(skipped)))
    letters = [each for each in rules.alphabet if chr(each).isalpha()]
    folds = majority(read.get(_other_case(each)) == each for each in letters)
    folds = bool(folds) and all(_other_case(each) not in rules.alphabet for each in letters)
    aliases = dict(_aliases(rules.alphabet, read, folds))
    strays = [each for each in others if each not in read and not (folds and chr(each).isalpha())]
    skips_foreign = _BEYOND_ASCII in skipped and majority(bytes([each]) in skipped for each in strays)
    ignore = "".join(each.decode() for each in skipped if each.isascii() and not (folds and each.isalpha()))
    keys = replace(
        rules.own,
        fold_case=folds if folds or "lower-case" in rules.open else None,
        aliases=aliases,
        ignore=None
        if skips_foreign
        else "".join(dict.fromkeys(_usual_order(ignore + (rules.own.ignore or "")))),
        foreign="ignore" if skips_foreign else None,
    )
    try:
        return dialect(OBSERVED, rules.base, keys)
    except RuleError:  # its habits contradict each other, so all of them show as exceptions
        return outline


def _other_case(character: int) -> int:
    return ord(chr(character).swapcase())


def _usual_order(characters: str) -> list[str]:
    return sorted(characters, key=lambda each: (each != "\r", each))


def _text(parts: InputParts, size: int) -> tuple[bytes, bytes, int]:
    """Return some data, its text in one line, and where its digits start."""
    data = parts.whole(sample_data(size))
    text = parts.unwrapped(parts.encode(data) or b"")
    return data, text, parts.first_digit(text)


def _skipped(probe: Probe, parts: InputParts, characters: list[bytes]) -> list[bytes]:
    """Most of the places are inside groups, so that trimming the ends is not taken for skipping."""
    (data, text, start), width = _text(parts, 3 * parts.size), parts.width
    places = [(data, text, start + at) for at in (0, 1, width, width + 1, 3 * width)]
    for size, at in (
        (2 * parts.size + 1, 2 * width + 1 if parts.has_tails else 2),
        (48 // width * parts.size, 27),
    ):
        data, text, start = _text(parts, size)
        places.append((data, text, start + at))
    outputs = iter(probe.decode(each[:at] + c + each[at:] for c in characters for _, each, at in places))
    return [c for c in characters if majority([next(outputs) == data for data, _, _ in places])]


def _read_as_digits(probe: Probe, parts: InputParts, characters: bytes) -> dict[int, int]:
    """Return the digit that each character is read as, in most of three places."""
    width, alphabet = parts.width, parts.layout.alphabet
    text = parts.framed(alphabet[1:2] * 3 * width)
    start, low = len(parts.unframed(text)) - 3 * width, parts.layout.weights.index(1)
    places = [start + 1 % width, start + width + low, start + 2 * width + (width - 1) // 2]

    def with_each(at: int, each: bytes) -> list[bytes]:
        return [text[:at] + bytes([c]) + text[at + 1 :] for c in each]

    votes = []
    for at in places:
        meant = (generate(parts.spec, "decode", each).expected for each in with_each(at, alphabet))
        digits = {data: digit for data, digit in zip(meant, alphabet, strict=True) if data}
        votes.append([digits.get(each or b"") for each in probe.decode(with_each(at, characters))])
    found = {c: majority(each) for c, each in zip(characters, zip(*votes, strict=True), strict=True)}
    return {c: digit for c, digit in found.items() if digit is not None}


def _aliases(alphabet: bytes, read: dict[int, int], folds: bool) -> Iterator[tuple[str, str]]:
    """Yield the aliases that look meant. A range that is one out, or a gap in a table, makes some too."""
    if folds:
        capitals = not alphabet.islower()
        folded = {ord(chr(c).upper() if capitals else chr(c).lower()): digit for c, digit in read.items()}
        read = {c: digit for c, digit in folded.items() if c not in alphabet}
    counts = Counter(read.values())
    known = {pair for each in SPECS.values() for pair in enumerate(each.layout.alphabet)}
    printable = all(chr(each).isprintable() for each in read)
    for character, digit in sorted(read.items()):
        value = alphabet.index(digit)
        before, after = alphabet[max(0, value - 1) : value], bytes(islice(alphabet, value + 1, value + 2))
        runs_on = before == bytes([max(0, character - 1)]) or after == bytes([character + 1])
        table_gap = value == 0 and counts[digit] > 1
        meant = printable and counts[digit] <= _MOST_FOR_A_DIGIT and not (runs_on or table_gap)
        if (meant or ((value, character) in known and counts[digit] == 1)) and _other_case(
            character
        ) != digit:
            yield chr(character), chr(digit)

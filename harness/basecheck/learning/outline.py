"""Learning how a codec writes valid text: its base, alphabet, padding and lines."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from hashlib import shake_128
from itertools import product
from typing import Any, NamedTuple

from basecheck_oracle.ascii85 import END, OPENING
from basecheck_oracle.dialect import Dialect, dialect, rules_of
from basecheck_oracle.digits import from_digits
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rfc4648 import MISSING_PADDING, PAD
from basecheck_oracle.rules import Keys, RuleError
from basecheck_oracle.rulings import same_result
from basecheck_oracle.spec import Layout, Spec

from ..cases.case import generate
from .probe import Probe, majority

OBSERVED = "observed"  # the id of a dialect until it is saved
ASCII = bytes(range(128))
_RUNS = (2400, 240, 24)  # characters: enough to show lines, or few enough for a codec that fails on more
_MOST_TYPOS = 2


class Writing(NamedTuple):
    """What a codec's digits are, for any spec of one shape of group."""

    layout: Layout
    alphabet: bytes
    wrap: int = 0
    ending: bytes = b""


def learn_outline(probe: Probe) -> Dialect | None:
    """Return the plainest dialect that writes what the codec writes, or else what it reads."""
    shapes = list({each.layout.weights: each.layout for each in _bases()}.values())
    writing = _from_encoder(probe, shapes) or _from_decoder(probe, shapes)
    if not writing:
        return None
    size = writing.layout.group_bytes
    whole = [sample_data(groups * size) for groups in (1, 2, 3)]
    samples = [*whole, bytes(2 * size), *(sample_data(length) for length in range(1, 2 * size))]
    candidates = list(_candidates(writing, _pad(probe, writing)))
    scores = [_matches(probe, each, samples) for each in candidates]
    best = max(
        range(len(candidates)),
        key=lambda at: (
            sum(scores[at]),
            -len(candidates[at].rules.own.stated),
            len(candidates[at].questions),
        ),
        default=None,
    )
    return candidates[best] if best is not None and any(scores[best][: len(whole)]) else None


def _bases() -> Iterator[Spec]:
    """Yield the specs to learn against. A profile that settles the questions of padding is left for later."""
    for spec in SPECS.values():
        if not isinstance(spec, Dialect) and not spec.layout.binary:
            plain = MISSING_PADDING in spec.questions and not spec.layout.whitespace
            if plain or not rules_of(spec).has_padding:
                yield spec


def sample_data(size: int) -> bytes:
    """Its first digit is no zero, which a codec of numbers would drop."""
    return b"\xb5" + shake_128(b"outline").digest(size - 1)


def _group(layout: Layout, digits: Sequence[int]) -> bytes | None:
    value = from_digits(digits, layout.weights)
    return value.to_bytes(layout.group_bytes) if value < 256**layout.group_bytes else None


def _places(layout: Layout) -> dict[int, list[bytes]]:
    """Return, for each place that any digit can take, the groups with each digit there and ones around."""
    radix, weights, found = len(layout.alphabet), layout.weights, {}
    for place, weight in enumerate(weights):
        digits = ([digit if at == place else 1 for at in range(len(weights))] for digit in range(radix))
        groups = list(filter(None, (_group(layout, each) for each in digits)))
        if len(groups) == radix and not any(weight < each < weight * radix for each in weights):
            found[place] = groups
    return found


def _from_encoder(probe: Probe, shapes: Sequence[Layout]) -> Writing | None:
    """Data whose every digit is a one comes out as a run of one character, broken only by line endings."""
    for length, layout in product(_RUNS, shapes):
        groups = length // (width := len(layout.weights))
        (text,) = probe.encode([(_group(layout, [1] * width) or b"") * groups])
        one, count = Counter(text or b"\0").most_common(1)[0]
        if text and 0 <= count - groups * width <= width:
            parts = re.split(b"(%s+)" % re.escape(bytes([one])), text)
            wrap = majority(map(len, parts[3:-2:2])) if len(parts) > 7 else None
            ending = wrap and majority(parts[2:-1:2])
            lines = Writing(layout, b"", wrap, ending) if wrap and ending else Writing(layout, b"")
            return _with_written_alphabet(probe, lines)
    return None


def _with_written_alphabet(probe: Probe, writing: Writing) -> Writing | None:
    layout, places = writing.layout, _places(writing.layout)
    width, radix, columns = len(layout.weights), len(layout.alphabet), []
    for place, text in zip(places, probe.encode(map(b"".join, places.values())), strict=True):
        digits = _bare(text, writing)[-radix * width :]
        columns += [digits[place::width]] * (len(digits) == radix * width)
    alphabet = bytes(Counter(each).most_common(1)[0][0] for each in zip(*columns, strict=True))
    if not alphabet:
        return None
    # An alphabet that is nearly a known one has a typo if its decoder does not read it. With no decoder to
    # ask, two digits that have changed places are one.
    place, groups = next(iter(places.items()))
    texts = [alphabet[1:2] * place + bytes([each]) + alphabet[1:2] * (width - place - 1) for each in alphabet]
    near = (each for each in _known_alphabets(radix) if sum(map(int.__ne__, each, alphabet)) <= _MOST_TYPOS)
    known = min(near, key=lambda each: each != alphabet, default=alphabet)
    if known != alphabet and len(set(alphabet)) == radix:
        read = [probe.decode(text + mark for text in texts) for mark in (b"", END)]
        meant = any(each == groups for each in read) if probe.decodes else set(alphabet) != set(known)
        known = alphabet if meant else known
    return writing._replace(alphabet=known)


def _bare(text: bytes | None, writing: Writing) -> bytes:
    joined = (text or b"").replace(writing.ending, b"") if writing.ending else (text or b"").rstrip(b"\r\n")
    return joined.removesuffix(END)


def _known_alphabets(radix: int) -> list[bytes]:
    known = [each.layout.alphabet for each in SPECS.values() if len(each.layout.alphabet) == radix]
    return [*known, *(each.lower() for each in known if len(set(each.lower())) == radix)]


def _from_decoder(probe: Probe, shapes: Sequence[Layout]) -> Writing | None:
    """Find the character that is worth one, and then put each other character among some of those."""
    for mark in (b"", END) if probe.decodes else ():
        runs = probe.decode(bytes([each]) * 120 + mark for each in ASCII)
        for layout in shapes:
            width = len(layout.weights)
            if (ones := (_group(layout, [1] * width) or b"") * (120 // width)) in runs:
                one, (place, groups) = bytes([runs.index(ones)]), next(iter(_places(layout).items()))
                read = probe.decode(
                    one * place + bytes([c]) + one * (width - place - 1) + mark for c in ASCII
                )
                choices = [bytes([c for c in ASCII if read[c] == group]) for group in groups]
                return Writing(layout, _likeliest(choices)) if all(choices) else None
    return None


def _likeliest(choices: Sequence[bytes]) -> bytes:
    """Return an alphabet with one of the characters that are read as each digit."""
    for known in _known_alphabets(len(choices)):
        if all(map(bytes.__contains__, choices, known)):
            return known
    return bytes(min(each, key=lambda c: (not chr(c).isalnum(), c)) for each in choices)


def _pad(probe: Probe, writing: Writing) -> bytes:
    """Return the character that fills a short last group, or nothing."""
    alphabet, width = writing.alphabet, len(writing.layout.weights)
    if written := _bare(probe.encode([sample_data(1)])[0], writing):
        return written[-1:].translate(None, alphabet)
    others = [bytes([each]) for each in dict.fromkeys(PAD + ASCII) if each not in alphabet]
    bare, *padded = probe.decode(alphabet[:1] * 2 + each * (width - 2) for each in (b"", *others))
    taken = [each for each, read in zip(others, padded, strict=True) if read == b"\0"]
    # A decoder that needs no pads may skip any of these.
    return next((each for each in taken if each == PAD or bare is None), b"")


def _candidates(writing: Writing, pad: bytes) -> Iterator[Dialect]:
    if not (writing.alphabet + writing.ending + pad).isascii():
        return
    for base in (each for each in _bases() if each.layout.weights == writing.layout.weights):
        layout, ending = base.layout, writing.ending.decode()
        keys = Keys(alphabet=writing.alphabet.decode() if writing.alphabet != layout.alphabet else None)
        if writing.wrap or set(writing.alphabet) & set(layout.whitespace):
            keys = replace(keys, wrap=writing.wrap or None, line_ending=ending or None, ignore=ending)
        if layout.pad and pad != PAD:
            keys = replace(keys, pad=pad.decode()) if pad else replace(keys, write_padding=False)
        opening: dict[str, Any] = {"readings": {"output-opening": "write", "opening-mark": "skip"}}
        for zeros, marks in product(
            [None, False][: 1 + bool(layout.zero_group)],
            [{}, opening][: 1 + bool(layout.end_mark)],
        ):
            with suppress(RuleError):
                yield dialect(OBSERVED, base, replace(keys, zero_group=zeros, **marks))


def _matches(probe: Probe, candidate: Dialect, samples: Sequence[bytes]) -> list[bool]:
    """Return whether the codec gets each sample right. A decoder is judged only where there is no encoder."""
    texts = [generate(candidate, "encode", each).expected for each in samples]
    outputs = probe.encode(samples)
    if not any(outputs):
        read = probe.decode(text or candidate.layout.alphabet[:1] * 2 for text in texts)
        return [got == (text and data) for got, text, data in zip(read, texts, samples, strict=True)]
    opens, run = bool(candidate.rules.own.readings), candidate.operations["encode"]
    return [
        same_result(run, text, got and got.rstrip(b"\r\n")) and (not got or got.startswith(OPENING) == opens)
        for text, got in zip(texts, outputs, strict=True)
    ]

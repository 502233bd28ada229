"""Decoders that go wrong only at one end of a long text are caught, in every spec."""

import re
from functools import cache
from itertools import islice, product

import pytest

import basecheck
from basecheck import Codec
from basecheck.fuzzing.generation import fuzz_cases
from basecheck.vectors.loading import load_vectors
from basecheck_oracle.reader import Rejection
from basecheck_oracle.registry import SPECS
from dialects.defining import spec_of
from support import SPECS_WITH_SLOW_DIALECTS, only_spec, right

pytestmark = pytest.mark.usefixtures("project")
SIDES = ("start", "end")
BLANKS = [b"\t", b"\n", b"\v", b"\f", b"\r", b" "]
BOM = "\ufeff".encode()
UUENCODED = "".join(map(chr, range(32, 96)))
# The keys of each, and the character that they make the hardest to reach.
DIALECTS = {
    "space-is-a-digit": ({"of": "base64", "alphabet": UUENCODED, "pad": "~"}, b" "),
    "skips-colons": ({"of": "base16", "ignore": ":"}, b":"),
    "skips-all-foreign": ({"of": "base16", "foreign": "ignore"}, b" "),
    "lines-end-in-lf": ({"of": "base64-mime", "ignore": "\n", "line_ending": "lf"}, b" "),
}


def decoded(spec, text):
    try:
        return spec.operations["decode"].run(text)
    except Rejection:
        return None


def long_ends(spec):
    cases = load_vectors([spec.id]).cases(spec.id)
    return [case for case in cases if re.search("long-end|(after|ing|around)-long-text", case.family)]


def without(spec, text, character, side):
    """Take a run of a character off one end. An end mark stays."""
    mark = spec.layout.end_mark if text.endswith(spec.layout.end_mark) else b""
    text = text.removesuffix(mark)
    while (text.startswith if side == "start" else text.endswith)(character):
        text = text.removeprefix(character) if side == "start" else text.removesuffix(character)
    return text + mark


class StandIns:
    """Decoders that are right but for one character at one end of a text, from some length on."""

    def __init__(self, spec, cases):
        self.spec, self.decoded = spec, cache(lambda text: decoded(spec, text))
        self._cases = sorted(cases, key=lambda case: len(case.input))

    def skips(self, character):
        data = b"twelve bytes"
        return decoded(self.spec, character + self.spec.operations["encode"].run(data)) == data

    def caught(self, character, side, threshold):
        """It refuses a character that the spec skips, and trims any other."""
        skips = self.skips(character)
        for case in (each for each in self._cases if len(each.input) >= threshold):
            trimmed = without(self.spec, case.input, character, side)
            if trimmed != case.input and (None if skips else self.decoded(trimmed)) != case.expected:
                return True
        return False

    def missed(self, characters, thresholds):
        return [each for each in product(characters, SIDES, thresholds) if not self.caught(*each)]


@pytest.mark.parametrize("name", SPECS_WITH_SLOW_DIALECTS)
def test_each_kind_of_character_is_tried_at_each_end(name):
    spec = SPECS[name]
    stand_ins = StandIns(spec, cases := long_ends(spec))
    printable = [bytes([each]) for each in range(33, 127) if each not in spec.layout.alphabet]
    assert stand_ins.missed([*BLANKS, b"\0", b"\xa0", BOM], (128, 1024)) == []
    assert any(stand_ins.missed([each], (128, 1024)) == [] for each in printable)
    assert stand_ins.missed([b"\n", b" "], (4096, 16384)) == []
    assert sum(len(case.input) for case in cases) < 220_000, "they would slow a run down"


@pytest.mark.parametrize(("keys", "character"), DIALECTS.values(), ids=DIALECTS)
def test_a_users_dialect_gets_such_cases(keys, character):
    spec = spec_of(**keys)
    stand_ins = StandIns(spec, cases := long_ends(spec))
    assert [case.id for case in cases if stand_ins.decoded(case.input) != case.expected] == []
    assert stand_ins.missed([b" ", b"\n", b"\t", b"\0"], (128, 1024)) == []
    assert stand_ins.missed([character], (128, 1024, 4096, 16384)) == []


@pytest.mark.parametrize("name", ["base64", "base32", "base16", "z85"])
def test_a_decoder_that_checks_the_length_before_it_trims_is_caught(name):
    spec = SPECS[name]
    whole = [case for case in long_ends(spec) if len(case.input) % len(spec.layout.weights) == 0]
    assert StandIns(spec, whole).missed([b"\n", b" ", b"\0"], (128, 1024, 4096)) == []


def test_a_run_fails_a_decoder_that_trims_long_texts():
    encode, decode = right("base64")
    trimming = Codec(
        "base64", encode=encode, decode=lambda text: decode(text.lstrip() if text[127:] else text)
    )
    clauses = only_spec(basecheck.check(trimming, only=["*long-end*"])).clauses
    assert {name for name, counts in clauses.items() if counts.fail} == {"line-break", "whitespace"}


@pytest.mark.parametrize("name", ["base64", "ascii85"])
def test_the_fuzzer_tries_the_ends_of_long_texts(name):
    spec = SPECS[name]
    cases = [case for case in islice(fuzz_cases(spec, 1), 10_000) if case.operation == "decode"]
    stand_ins = StandIns(spec, cases)
    for side in SIDES:
        assert sum(stand_ins.caught(each, side, 128) for each in BLANKS) >= 3

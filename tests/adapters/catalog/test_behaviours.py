"""What the real libraries do, and the verdicts that they get for it."""

import json
from functools import cache
from typing import NamedTuple

import pytest

from basecheck.implementations import catalog
from basecheck_adapters.adapter import Request
from basecheck_adapters.ways import PIECES, Call
from support import cli
from support.asking import adapter_for, ask, plain, require

pytestmark = pytest.mark.catalog

hx = bytes.fromhex

# The rest are in test_verdicts.py.
FIRST_ENTRIES = [name for name in catalog.names() if {"z85", "base45"} & set(catalog.load(name).specs)]

EXAMPLES = {
    "z85": (hx("864fd26fb559f75b"), b"HelloWorld"),
    "base45": (b"ietf!", b"QED8WEX0"),
    **dict.fromkeys(["base64", "base64url", "base64-mime", "base64-whatwg"], (b"foobar", b"Zm9vYmFy")),
    "base64url-nopad": (hx("03ecffe0c1"), b"A-z_4ME"),
    "base32": (b"foobar", b"MZXW6YTBOI======"),
    "base16": (b"foobar", b"666F6F626172"),
    "ascii85": (b"Man ", b"9jqo^~>"),
    "ascii85-bare": (b"Man ", b"9jqo^"),
    "base64-nopad": (hx("fbff"), b"+/8"),
    "base64-protojson": (hx("fbff"), b"+/8="),
    "base32-nopad": (b"foobar", b"MZXW6YTBOI"),
    "b85": (b"Man ", b"O<`^z"),
}
OTHER_SPELLINGS = {
    "base64-mime": [b"Zm9vYmFy\n", b"Zm9vYmFy\r\n"],
    "base16": [b"666f6f626172"],
    "ascii85": [b"<~9jqo^~>"],
}


class Habit(NamedTuple):
    spec: str
    operation: str
    input: bytes
    outcome: bytes | str
    verdict: str
    clause: str
    reading: str = ""

    def __str__(self):
        return f"{self.spec}-{self.operation}-{self.clause}-{self.input.hex()}"


def z85_decodes(text, outcome, *finding):
    return [Habit("z85", "decode", text, outcome, *finding)]


def base45_decodes(text, outcome, clause, reading):
    """The RFC forbids what the draft leaves open."""
    return [
        Habit("base45", "decode", text, outcome, "fail", clause),
        Habit("base45-draft04", "decode", text, outcome, "warn", clause, reading),
    ]


def in_both_editions(*habit):
    return [Habit(spec, *habit) for spec in ("base45", "base45-draft04")]


def base45_takes_foreign(text, outcome):
    return in_both_editions("decode", text, outcome, "fail", "foreign-character")


ENCODES_ANY_LENGTH = [Habit("z85", "encode", b"x", b"CM", "fail", "data-length")]
DECODES_SHORT_TAILS = z85_decodes(b"CM", b"x", "fail", "text-length")
Z85_WRAPS = z85_decodes(b"%nSc1", bytes(4), "warn", "overflow", "wrap")
BASE45_WRAPS = base45_decodes(b"GGW", bytes(2), "overflow", "wrap")
TAIL_WRAPS = base45_decodes(b"V5", bytes(1), "tail-overflow", "wrap")
INDEXES_OUT_OF_BOUNDS = z85_decodes(bytes(5), "reject", "pass", "foreign-character")
THROWS_ON_BAD_TEXT = [
    *in_both_editions("decode", b"00\xe8", "reject", "pass", "foreign-character"),
    *in_both_editions("decode", b"A", "reject", "pass", "dangling-character"),
]
TAKES_DANGLING = base45_decodes(b"A", bytes(1), "dangling-character", "other")

HABITS = {
    "cpython-base64": [
        *ENCODES_ANY_LENGTH,
        *DECODES_SHORT_TAILS,
        *z85_decodes(b"000000", bytes(4), "fail", "text-length"),
    ],
    "pypi-radixly": [*ENCODES_ANY_LENGTH, *DECODES_SHORT_TAILS],
    "pypi-codext": [
        *ENCODES_ANY_LENGTH,
        *Z85_WRAPS,
        Habit("z85", "encode", hx("c3a9c3a9"), b"(fe", "fail", "groups"),
        *base45_decodes(b"GGW", hx("010000"), "overflow", "extra-byte"),
        *in_both_editions("encode", hx("c3a9c3a9"), b"VPT", "fail", "groups"),
        Habit("base85-xml", "encode", hx("ffffffff"), b"~NsC0", "fail", "groups"),
    ],
    "coreutils-basenc": [
        *z85_decodes(b"Hello\nWorld", hx("864fd26fb559f75b"), "warn", "whitespace", "ignore-line-feeds"),
        *z85_decodes(b"Hello\rWorld", "reject", "pass", "whitespace"),
    ],
    "libzmq": [
        *z85_decodes(b"", "reject", "fail", "groups"),
        *z85_decodes(b"Hello\0World", hx("864fd26f"), "warn", "foreign-character", "end-at-nul"),
    ],
    "crate-z85": [
        Habit("z85", "encode", b"x", b"###1z", "fail", "data-length"),
        *z85_decodes(b"#####", "crash", "error", "overflow"),
    ],
    "npm-z85": [*Z85_WRAPS, *z85_decodes(b"0001~", hx("00000055"), "warn", "foreign-character", "zero")],
    "npm-z85-codec": Z85_WRAPS,
    "npm-base85": z85_decodes(b"1111~", bytes(4), "warn", "foreign-character", "other"),
    "npm-alttiri-base85": [
        *ENCODES_ANY_LENGTH,
        *DECODES_SHORT_TAILS,
        *Z85_WRAPS,
        *z85_decodes(b"0001~", hx("00000055"), "warn", "foreign-character", "zero"),
    ],
    "pypi-b45": [*BASE45_WRAPS, *base45_takes_foreign(b"1!", b"\x01")],
    "npm-base45": [*BASE45_WRAPS, *TAKES_DANGLING, *base45_takes_foreign(b"!1", b"\x2c")],
    "npm-base45-js": [*BASE45_WRAPS, *TAKES_DANGLING],
    "npm-base45-ts": BASE45_WRAPS,
    "npm-base45-web": in_both_editions("decode", b"GGW", "crash", "error", "overflow"),
    # A character above U+00FF is not read as a zero digit: it zeroes its whole group.
    "npm-digitalbazaar-base45": base45_takes_foreign("1\u0130".encode(), b"\x00"),
    "npm-ascii85": [*ENCODES_ANY_LENGTH, Habit("z85", "encode", bytes(4), b"z", "fail", "groups")],
    "crate-zmq": z85_decodes(b"#####", bytes(4), "warn", "overflow", "other"),
    "crate-base45": TAIL_WRAPS,
    "crate-b45": [
        *in_both_editions("encode", hx("002c"), b":0", "fail", "groups"),
        *in_both_editions("decode", b"$20", hx("7f"), "fail", "groups"),
    ],
    "maven-jeromq": [*Z85_WRAPS, *INDEXES_OUT_OF_BOUNDS],
    "maven-cometd": [*ENCODES_ANY_LENGTH, *DECODES_SHORT_TAILS, *Z85_WRAPS, *INDEXES_OUT_OF_BOUNDS],
    "maven-ehn-base45": [*BASE45_WRAPS, *TAIL_WRAPS, *THROWS_ON_BAD_TEXT],
    "maven-digg-dgc": [*BASE45_WRAPS, *TAIL_WRAPS, *THROWS_ON_BAD_TEXT],
}
CLEAN = [
    "pypi-pyzmq",
    "pypi-rfc9741-pure",
    "crate-qr-base45",
    "maven-commons-codec",
]

# The entry, a request that it gets right in the usual way, and the call that changes the outcome to this.
FAULTS_OF_ONE_WAY = [
    ("pypi-base45", "decode", b"BB8\n", Call("str"), b"AB"),
    ("npm-digitalbazaar-base45", "encode", b"AB", Call("pooled", 8), b"R:F"),
    ("go-dongle", "decode", b"BB8", Call(PIECES, pieces=(1, 2)), "reject"),
    ("go-dongle", "decode", b"BB8" * 342, Call("one-piece"), "reject"),
    ("pypi-codext", "encode", b"AB", Call(PIECES, pieces=(1, 1)), b"K1L1"),
]

every_habit = pytest.mark.parametrize(
    ("name", "habit"), [(name, habit) for name, habits in HABITS.items() for habit in habits], ids=str
)


@cache
def run(*selector):
    done = cli("run", *selector, "--json", "-")
    assert done.returncode in (0, 1), done.stderr
    [implementation] = json.loads(done.stdout)["implementations"]
    return implementation


def run_habits(name):
    """Only the clauses that its habits fall under, which spares slow libraries the long inputs."""
    return run(name, *(f"--only={habit.clause}" for habit in HABITS.get(name, ())))


def result_of(name, spec):
    return next(each for each in run_habits(name)["specs"] if each["spec"] == spec)


@pytest.mark.parametrize("name", catalog.names())
def test_an_entry_runs_and_gets_the_example_in_its_spec_right(name):
    found = require(name)
    spec = next(each for each in found.manifest.specs if each in EXAMPLES)
    data, text = EXAMPLES[spec]
    adapter = adapter_for(found, spec)
    encoded, decoded = map(plain, ask(adapter, Request(spec, "encode", data), Request(spec, "decode", text)))
    assert decoded == data
    if getattr(found.manifest.promises.get(spec), "wrap", None):  # its manual says that it writes lines
        text += b"\n"
    assert encoded in ((text, *OTHER_SPELLINGS.get(spec, ())) if adapter.offers("encode") else ("skip",))
    assert adapter.version == found.manifest.version or not found.manifest.specs[spec].stream


@pytest.mark.parametrize("name", FIRST_ENTRIES)
def test_results_record_the_version_that_ran(name):
    assert run_habits(name)["version"] == require(name).manifest.version


@every_habit
def test_the_outcome(name, habit):
    [outcome] = ask(adapter_for(require(name), habit.spec), Request(habit.spec, habit.operation, habit.input))
    assert plain(outcome) == habit.outcome


@every_habit
def test_the_verdict(name, habit):
    result = result_of(name, habit.spec)
    if habit.verdict == "pass":
        assert result["clauses"][habit.clause]["pass"]
        return
    findings = {
        (finding["verdict"], clause, finding.get("reading", "") if habit.reading else "")
        for finding in result["findings"]
        for clause in (finding["clause"], *finding.get("also", []))
    }
    assert (habit.verdict, habit.clause, habit.reading) in findings


@pytest.mark.parametrize("name", ["pypi-protobuf", "go-protojson"])
def test_a_text_is_escaped_for_json_or_else_skipped(name):
    spec = "base64-protojson"
    requests = [Request(spec, "decode", text) for text in (b"Zm\n9v", b"Zm9v\xff")]
    assert list(map(plain, ask(adapter_for(require(name), spec), *requests))) == [b"foo", "skip"]


def test_every_entry_is_accounted_for():
    assert sorted({*HABITS, *CLEAN, *(each[0] for each in FAULTS_OF_ONE_WAY)}) == FIRST_ENTRIES


@pytest.mark.parametrize("name", CLEAN)
def test_a_clean_library_has_no_findings(name):
    for result in run(name)["specs"]:
        assert result["counts"]["pass"]
        assert not result.get("findings")


@pytest.mark.parametrize(
    ("name", "operation", "given", "call", "outcome"),
    FAULTS_OF_ONE_WAY,
    ids=[each[0] for each in FAULTS_OF_ONE_WAY],
)
def test_a_fault_of_one_way_of_calling(name, operation, given, call, outcome):
    requests = [Request("base45", operation, given, call=each) for each in (None, call)]
    usual, other = map(plain, ask(adapter_for(require(name), "base45"), *requests))
    assert other == outcome != usual
    [result] = run(name, "--spec", "base45")["specs"]
    assert any(call.way in each.get("ways", ()) and each["verdict"] == "fail" for each in result["findings"])

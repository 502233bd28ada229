"""An implementation with one bug reads as one finding, which names the cause."""

import re

import pytest

from basecheck import Codec, check
from basecheck_oracle import base45, safe85, z85
from basecheck_reports.printable import show_example
from support import causes, only_spec, reading, right

pytestmark = pytest.mark.short_vectors
ENCODE45, DECODE45 = right("base45")
ENCODE85, DECODE85 = right("safe85")
VERSION_1 = bytes(sorted(safe85.ALPHABET.replace(b":", b"%")))


def with_alphabet(spec, ours, theirs):
    encode, decode = right(spec)
    ours, theirs = ours + theirs.translate(None, ours), theirs + ours.translate(None, theirs)
    return Codec(
        spec,
        encode=lambda data: encode(data).translate(bytes.maketrans(ours, theirs)),
        decode=lambda text: decode(text.translate(bytes.maketrans(theirs, ours))),
    )


def decoder45(change):
    return Codec("base45", decode=lambda text: DECODE45(change(text)))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("codec", "clause", "words"),
    [
        (reading("base45", {"overflow": "wrap", "tail-overflow": "wrap"}), "overflow", "wraps modulo 2^16"),
        (reading("safe85", {"overflow": "wrap"}), "overflow", "wraps modulo 2^32"),
        (reading("base45", {"dangling-character": "drop"}), "dangling-character", "drops a final lone"),
        (decoder45(lambda text: re.sub(rb"[^0-9A-Z $%*+./:-]", b"0", text)), "foreign-character", "as zero"),
        (Codec("base45", decode=lambda text: DECODE45(text) + b"\n"), "alphabet", "adds a line ending"),
        (decoder45(bytes.strip), "alphabet", "trims whitespace"),
        (decoder45(bytes.upper), "foreign-character", "as capitals"),
        (decoder45(lambda text: text.decode(errors="replace").upper()), "foreign-character", "as capitals"),
        (decoder45(lambda text: text.partition(b"\0")[0]), "foreign-character", "at a NUL"),
        (decoder45(lambda text: text.rstrip(b"\n")), "foreign-character", "drops line endings"),
        (
            Codec("base45", encode=lambda data: re.sub(rb"(.{76})", rb"\1\n", ENCODE45(data))),
            "groups",
            "line breaks",
        ),
        (with_alphabet("z85", z85.ALPHABET, z85.ALPHABET.swapcase()), "alphabet", "case swapped"),
        (with_alphabet("z85", z85.ALPHABET, bytes(range(33, 118))), "alphabet", "alphabet of Ascii85"),
        (with_alphabet("safe85", safe85.ALPHABET, VERSION_1), "alphabet", "alphabet of Safe85 version 1"),
        (
            Codec("safe85", decode=lambda text: None if b"\t" in text else DECODE85(text)),
            "whitespace",
            "rejects valid",
        ),
        (
            Codec("safe85", encode=lambda data: ENCODE85(data) + b"!" * (len(data) % 4 == 3)),
            "tail",
            "wrong result",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_bug_is_one_failure(codec, clause, words):
    (finding,) = [each for each in only_spec(check(codec)).findings if each.verdict == "fail"]
    assert finding.clause == clause
    assert words in finding.explanation


def test_two_bugs_are_two_findings():
    wraps = reading("base45", {"overflow": "wrap"}).decode
    found = causes(check(Codec("base45", decode=lambda text: wraps(text.upper()))))
    assert found == [("fail", "foreign-character", "upper-cases"), ("fail", "overflow", "wrap")]


def test_a_fault_is_not_named_for_cases_that_it_leaves_alone():
    def decode(text):
        """It looks each digit up with find, which gives -1, and it wraps."""
        groups = [text[at : at + 3] for at in range(0, len(text), 3)]
        if len(text) % 3 == 1:
            return None
        values = [sum(base45.ALPHABET.find(x) * 45**n for n, x in enumerate(group)) for group in groups]
        return b"".join((v % 65536).to_bytes(2)[3 - len(g) :] for v, g in zip(values, groups, strict=True))

    assert causes(check(Codec("base45", decode=decode))) == [
        ("fail", "foreign-character", "minus-one"),
        ("fail", "overflow", "wrap"),
    ]


@pytest.mark.parametrize("taken", ["ignore", "ignore-line-breaks", "ignore-line-feeds"])
def test_a_reading_is_told_from_a_narrower_or_broader_one(taken):
    results = check(reading("z85", {"whitespace": taken}))
    assert causes(results) == [("warn", "whitespace", taken)]
    assert only_spec(results).readings == {
        "overflow": "reject",
        "foreign-character": "reject",
        "whitespace": taken,
    }


def test_a_reading_that_could_not_be_declared_is_not_named():
    def explanation(clean):
        results = check(Codec("z85", decode=lambda text: z85.decode(clean(text))), only="whitespace")
        return only_spec(results).findings[0].explanation

    assert explanation(bytes.strip) == "trims whitespace from its input"
    assert explanation(lambda text: text.translate(None, b"\t\n\r ")) == "ignores all whitespace"


@pytest.mark.parametrize(
    ("change", "explanation"),
    [
        (bytes.upper, "reads lower-case letters as capitals"),
        (
            lambda text: text.removeprefix(b"\xef\xbb\xbf"),
            "decode accepts input that must be rejected",
        ),
        (lambda text: text.replace(b"/", b"."), 'decode gives a wrong result wherever the text has "/"'),
        (lambda text: text[:3] if text == b"0" * 30 else text, "decode gives a wrong result"),
    ],
    ids=["throughout", "narrower-than-its-name", "one-character", "no-character"],
)
def test_an_explanation_says_no_more_than_the_passes_allow(change, explanation):
    assert [each.explanation for each in only_spec(check(decoder45(change))).findings] == [explanation]


def test_a_failure_under_every_reading_cites_the_firm_rule():
    decode = right("base85-xml")[1]
    codec = Codec("base85-xml", decode=lambda text: bytes(4) if text == b"0000 0" else decode(text))
    assert causes(check(codec)) == [("fail", "zero-quantum", "decode-accepts-invalid")]


def test_a_reading_is_not_credited_on_the_strength_of_an_unseen_fault():
    decode = right("base85-xml")[1]
    codec = Codec("base85-xml", decode=lambda text: bytes(3) if text == b"0000_z" else decode(text))
    assert causes(check(codec)) == [("warn", "inner-padding", "other")]


def test_a_difference_is_in_sight_however_far_in():
    codec = Codec("base45", encode=lambda data: re.sub(rb"(.{76})", rb"\1\n", ENCODE45(data)))
    assert "\\n" in show_example(only_spec(check(codec)).findings[0].example)["actual"]

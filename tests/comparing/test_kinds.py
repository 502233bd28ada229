"""`compare` finds each planted difference, names it once, and finds none between equals."""

import base64
import os
import re
import time

import pytest

import basecheck
import basecheck_oracle as oracle
from basecheck import Codec
from basecheck_oracle.registry import SPECS
from support import STANDARDS, reading, right

pytestmark = pytest.mark.short_vectors
QUICK = [("base45-draft04", "overflow"), ("z85", "whitespace")]
READINGS = [
    pytest.param(spec, question.id, other, marks=() if (spec, question.id) in QUICK else pytest.mark.slow)
    for spec in STANDARDS
    for question in SPECS[spec].questions
    if not question.style and question.id != "short-length"  # that one is not about encode or decode
    for other in question.readings[1:]
]


def sound(spec, **changes):
    encode, decode = right(spec)
    return Codec(spec, **{"encode": encode, "decode": decode, "name": "sound", **changes})


def compare(*codecs, cases=300, **options):
    return basecheck.compare(*codecs, cases=cases, **options)


def kinds(comparison):
    return [(each.kind, each.input.content, each.reason) for each in comparison.differences]


@pytest.mark.parametrize(("spec", "question", "other"), READINGS)
def test_one_other_reading_is_found_and_nothing_else_is_blamed(spec, question, other):
    found = compare(sound(spec), reading(spec, {question: other}, name="other"), cases=1500).differences
    assert found
    assert all(f"{spec}/{question}" in each.clauses for each in found)
    assert len(
        {(each.kind, each.reason, *(its.kind for its in each.answers.values())) for each in found}
    ) == len(found)


@pytest.mark.parametrize(
    "spec", [pytest.param(each, marks=() if each == "z85" else pytest.mark.slow) for each in SPECS]
)
def test_equals_never_part_and_the_report_says_how_much_was_tried(spec):
    comparison = compare(sound(spec), sound(spec), strict=True)
    assert (comparison.differences, comparison.exit_code) == ([], 0)
    assert [side.name for side in comparison.sides] == ["sound", "sound (2)"]
    shown = basecheck.render(comparison)
    assert f"Compared on {comparison.compared['decode']:,} texts" in shown
    assert "Each reads back what the other writes." in shown
    assert comparison.compared["decode"] > 1000


def test_different_bytes_come_first_with_each_cause_and_gate():
    stops, joins = (
        {"data-after-padding": each, "spare-bits": its}
        for each, its in [("stop", "reject"), ("concatenate", "discard")]
    )
    comparison = compare(reading("base64", stops, name="stops"), reading("base64", joins, name="joins"))
    first, *others = comparison.differences
    assert (first.kind, first.reason, comparison.exit_code) == ("bytes", "data after the padding", 1)
    assert first.causes == {
        "stops": "stops at the first padded group",
        "joins": "decodes what follows a padded group as a further text",
    }
    assert first.answers["joins"].value.size > first.answers["stops"].value.size
    assert {each.reason for each in others if each.kind == "acceptance"} == {
        "data after the padding",
        "spare bits that are not zero",
    }
    assert [side.second_text.text.content for side in comparison.sides][1] == b"Zh=="


def test_a_stray_that_both_skip_is_no_reason():
    def skipping(readings):
        decode = reading("base64", readings).decode
        return lambda text: decode(
            bytes(each for each in text if each in SPECS["base64"].layout.alphabet + b"=")
        )

    one = Codec("base64", decode=skipping({"missing-padding": "accept"}), text_type="bytes")
    other = Codec("base64", decode=skipping({}), text_type="bytes")
    assert kinds(compare(one, other, cases=3000)) == [("acceptance", b"Zg", "no padding")]


def test_another_alphabet_is_one_difference_in_bytes():
    comparison = compare(sound("base32"), sound("base32hex"))
    assert [each.reason for each in comparison.differences if each.kind in ("bytes", "text")] == [
        "their specs differ"
    ] * 2
    wrong = comparison.read_backs[0].example
    assert oracle.decode("base32hex", wrong.text.content) == wrong.answer.value.content != wrong.data.content


def test_a_fault_on_valid_text_hides_no_other_and_is_shrunk_to_where_it_starts():
    def decode(text):
        if len(text) >= 1000:
            raise ValueError("too long")
        return oracle.decode("z85", text)

    lenient = reading("z85", {"overflow": "wrap"}, name="lenient")
    comparison = compare(lenient, sound("z85", decode=decode, text_type="bytes"))
    assert [(each.input.size, each.reason) for each in comparison.differences] == [
        (5, "a group above ffffffff"),
        (1000, "valid text"),
    ]
    assert comparison.exit_code == 0
    assert [bool(each.wrong) for each in comparison.read_backs] == [True, False]


def test_a_long_text_is_shown_where_its_stray_stands():
    def decode(text):
        return oracle.decode("z85", text[:100] + text[100:].replace(b"\n", b""))

    shown = basecheck.render(
        compare(sound("z85"), sound("z85", decode=decode, text_type="bytes")), verbose=False
    )
    assert re.search(r'\\n.*"… \(10\d bytes, shown from offset \d+\): whitespace', shown)


def test_three_are_compared_in_every_pair():
    wraps, skips = reading("z85", {"overflow": "wrap"}), reading("z85", {"whitespace": "ignore"})
    comparison = compare(sound("z85"), wraps, skips, strict=True)
    accepted = [[each.kind == "value" for each in its.answers.values()] for its in comparison.differences]
    assert (sorted(accepted), comparison.exit_code) == ([[False, False, True], [False, True, False]], 1)
    assert len(comparison.read_backs) == 6


@pytest.mark.parametrize(
    ("mishap", "kind"),
    [
        (lambda: os._exit(1), "crash"),
        pytest.param(lambda: time.sleep(99), "timeout", marks=pytest.mark.faults),
    ],
)
def test_a_crash_or_a_hang_is_a_kind_of_its_own_and_the_other_is_not_blamed(mishap, kind):
    def decode(text):
        return mishap() if b"%nSc0" in text else oracle.decode("z85", text)

    comparison = compare(
        sound("z85", decode=decode, text_type="bytes", name="frail"), sound("z85"), timeout=1
    )
    first = comparison.differences[0]
    assert (first.input.content, [each.kind for each in first.answers.values()]) == (
        b"%nSc0",
        [kind, "value"],
    )
    assert {each.kind for each in comparison.differences} == {"error"}
    assert not any(each.answers["sound"].kind == kind for each in comparison.differences)
    comparison.strict = True
    assert comparison.exit_code == 1


def test_an_encoder_and_a_decoder_are_compared_by_reading_back():
    writer = Codec("base16", encode=lambda data: data.hex(), name="writer")
    comparison = compare(writer, Codec("base16", decode=base64.b16decode, name="reader"))
    assert (comparison.exit_code, comparison.read_backs[0].example.text.size) == (0, 2)
    assert "reader does not read back" in basecheck.render(comparison)
    assert compare(writer, Codec("base16", decode=base64.b16decode)).sides[1].second_text is None

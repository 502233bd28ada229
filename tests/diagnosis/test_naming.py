"""A name must fit the passing cases too. Otherwise the finding says what its cases share."""

import re
from functools import partial

import pytest

import basecheck
from basecheck import Codec, check, fuzz
from basecheck_oracle import Reader, base45, base85_xml, safe85l
from support import only_spec, reading, right

pytestmark = pytest.mark.short_vectors
ENCODE45, DECODE45 = right("base45")
BOTH_WAYS = pytest.mark.parametrize(
    "test",
    [
        pytest.param(check, id="run"),
        pytest.param(partial(fuzz, cases=6000, seed=1), id="fuzz", marks=pytest.mark.slow),
    ],
)


def failures(results):
    return [each.explanation for each in only_spec(results).findings if each.verdict != "warn"]


def triplets(text):
    groups = (text[at : at + 3] for at in range(0, len(text) - 2, 3))
    return [
        sum(base45.VALUES.get(each, 0) * 45**place for place, each in enumerate(group)) for group in groups
    ]


@BOTH_WAYS
def test_a_limit_that_is_too_high_is_found_exactly(test):
    def decode(text):
        return (
            None
            if max(triplets(text), default=0) > 65792
            else base45.decode(text, Reader({"overflow": "wrap"}))
        )

    (explanation,) = failures(test(Codec("base45", decode=decode)))
    assert explanation == "wraps modulo 2^16, but only where the bad group is worth 65,536 to 65,792"


@BOTH_WAYS
def test_wrapping_beside_another_reading_is_still_wrapping(test):
    codec = reading("safe85l", {"overflow": "wrap", "tail-overflow": "wrap", "surplus-data": "stop"})
    assert failures(test(codec)) == ["wraps modulo 2^32"]


@BOTH_WAYS
def test_one_bug_under_many_clauses_is_one_finding(test):
    codec = Codec("safe85l", decode=lambda text: safe85l.decode(text) if len(text) >= 100 else b"")
    (finding,) = only_spec(test(codec)).findings
    assert finding.explanation.endswith(", only where the input's length is at most 99; the output is empty")


@BOTH_WAYS
def test_a_few_cases_that_fit_by_chance_give_no_name(test):
    def decode(text):
        """It drops a foreign character, and turns a lone digit that is left into a byte."""
        digits = bytes(each for each in text if each in base85_xml.VALUES or each in b" \t\r\n")
        result = base85_xml.decode(digits, Reader({"dangling-character": "drop"}))
        return result if digits == text else result + b"\x54"

    assert "zero" not in [each.cause for each in only_spec(test(Codec("base85-xml", decode=decode))).findings]


@BOTH_WAYS
def test_a_fault_with_some_characters_keeps_its_name_and_lists_them(test):
    codec = Codec("base45", decode=lambda text: DECODE45(text.replace(b"~", b"0").replace(b"_", b"0")))
    assert failures(test(codec)) == [
        'counts a character outside the alphabet as zero, but only where the bad character is "_" or "~"'
    ]


@pytest.mark.parametrize(
    ("is_wrong", "condition"),
    [
        (lambda data: len(data) == 1, "the input's length is 1"),
        (lambda data: len(data) >= 1024, "the input's length is at least 1,024"),
        (lambda data: len(data) % 2, "the input's length modulo 2 is 1"),
        (lambda data: 0x80 in data, "the data has hex 80"),
        (lambda data: data.endswith(b"\n"), "the input ends with hex 0a"),
        (lambda data: b":" in ENCODE45(data)[1::3], 'digit 2 of a group is ":"'),
        (lambda data: sum(data) % 7 == 3, None),
    ],
)
def test_a_symptom_comes_with_what_its_cases_share_or_with_nothing(is_wrong, condition):
    codec = Codec("base45", encode=lambda data: b"?" * bool(is_wrong(data)) + ENCODE45(data))
    where = f" wherever {condition}" if condition else ""
    (explanation,) = failures(check(codec))
    assert explanation.removesuffix("; the output is too long") == f"encode gives a wrong result{where}"


@BOTH_WAYS
def test_another_encoding_is_one_finding(test):
    (finding,) = only_spec(test(Codec("safe85", encode=ENCODE45, decode=DECODE45))).findings
    assert finding.explanation.startswith("this is not safe85: in encode and decode, ")


def test_a_narrow_run_that_all_fails_is_not_taken_for_another_encoding():
    codec = Codec("base45", encode=lambda data: ENCODE45(data) + b"0" * (len(data) % 2))
    assert "this is not" not in basecheck.render(check(codec, only="*/tail*"))


@BOTH_WAYS
def test_a_message_in_place_of_a_rejection_is_one_finding_and_shows_as_text(test):
    def decode(text):
        try:
            return DECODE45(text)
        except ValueError as error:
            return f"ERROR:{error.clause}"

    results = test(Codec("base45", decode=decode))
    (explanation,) = failures(results)
    assert 'starts with "ERROR:"' in explanation
    assert "error-value" in explanation
    assert 'as text "ERROR:' in basecheck.render(results)


@pytest.mark.parametrize(("rejects_with", "notes"), [(None, 1), ([ValueError, IndexError], 0)])
def test_the_classes_that_rejected_are_listed_with_an_input_for_a_leak(rejects_with, notes):
    def decode(text):
        in_table = [True] * 128
        return DECODE45(bytes(each for each in text if in_table[each]))

    results = check(
        Codec("base45", decode=decode, rejects_with=rejects_with, text_type="bytes"), only="foreign-character"
    )
    result = only_spec(results)
    assert (result.rejected_with, results.exit_code) == (
        ["IndexError", "basecheck_oracle.reader.Rejection"],
        0,
    )
    assert [
        bool(re.match(r'IndexError looks like an accident .* decode ".*\\x80', each)) for each in result.notes
    ] == [True] * notes


@BOTH_WAYS
def test_trimming_one_kind_of_whitespace_is_still_trimming(test):
    (explanation,) = failures(test(Codec("base45", decode=lambda text: DECODE45(text.rstrip(b" ")))))
    assert explanation == 'trims whitespace from the end of its input, but only where the input ends with " "'

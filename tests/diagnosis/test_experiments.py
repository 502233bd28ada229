"""A cause or a condition is printed only once new inputs have failed to refute it."""

import re

import pytest

import basecheck
from basecheck import Codec, check, fuzz
from basecheck.diagnosis import experiments
from basecheck_oracle.registry import SPECS
from support import only_spec, python_command, reading, results_of, right, write
from support.conditions import assert_conditions_hold

ENCODE, DECODE = right("base64")
DIGITS = SPECS["base64"].layout.alphabet


def decoder(function):
    return Codec("base64", decode=function, text_type="bytes", forms=[])


def explanations(results):
    return [each.explanation for each in only_spec(results).findings]


@pytest.mark.parametrize("size", [1024, pytest.param(16384, marks=pytest.mark.slow)])
def test_a_period_is_found_exactly(size):
    def in_slices(text):
        return b"".join(DECODE(text[at : at + size]) for at in range(0, len(text), size))

    (explanation,) = explanations(check(decoder(in_slices), only="data-after-padding"))
    assert explanation.endswith(f", but only where the fault's offset is a multiple of {size:,}")


@pytest.mark.parametrize("least", [77, 1001])
def test_a_bound_that_no_vector_has_is_found_exactly(least):
    codec = Codec("base64", encode=lambda data: ENCODE(data) if len(data) < least else None, forms=[])
    (finding,) = only_spec(check(codec)).findings
    assert (
        finding.explanation == f"encode rejects valid input wherever the input's length is at least {least:,}"
    )
    assert least <= finding.example.input.size < least + 3


def test_a_fault_of_long_texts_keeps_its_name_and_gets_its_bound():
    (explanation,) = explanations(
        check(decoder(lambda text: DECODE(text.lstrip() if len(text) >= 128 else text)))
    )
    assert explanation == (
        "trims whitespace from the start of its input, but only where the input's length is at least 128"
    )


@pytest.mark.short_vectors
def test_the_digits_that_the_vectors_happen_to_have_are_no_condition():
    def checks_two_spare_bits(text):
        tail = re.search(rb"([A-Za-z0-9+/])==\Z", text)
        return DECODE(text[:-3] + bytes([DIGITS[DIGITS.index(tail[1]) & ~3]]) + b"==" if tail else text)

    assert explanations(check(decoder(checks_two_spare_bits))) == [
        "discards spare bits that are not zero, but only in some cases"
    ]


@pytest.mark.short_vectors
def test_a_condition_that_valid_input_meets_is_not_printed_for_a_crash():
    def throws_on_pads_alone(text):
        return len(None) if text and len(text) % 4 == 0 and text.startswith(b"====") else DECODE(text)

    (finding,) = only_spec(check(decoder(throws_on_pads_alone))).findings
    assert "length" not in finding.explanation
    assert (finding.clause, finding.harm, finding.example.input.content) == (
        "excess-padding",
        "unexpected-error",
        b"====",
    )


@pytest.mark.slow
def test_what_fuzzed_inputs_happen_to_share_is_no_condition():
    lenient = reading("base64", {"missing-padding": "drop"}).decode

    def drops_tails(text):
        return lenient(text.strip(b"\n"))

    results = fuzz(decoder(drops_tails), cases=4000, seed=1)
    warning = next(each for each in only_spec(results).findings if each.verdict == "warn")
    assert (warning.explanation, warning.loses_data) == ("drops a short last group that has no padding", True)


@pytest.mark.short_vectors
def test_a_filtered_run_claims_no_more_than_new_inputs_allow():
    codec = decoder(lambda text: DECODE(text.replace(b"\n", b"") if len(text) < 100 else text))
    (explanation,) = explanations(check(codec, only="line-break"))
    assert explanation == "ignores line feeds, but only where the input's length is at most 99"


@pytest.mark.short_vectors
def test_the_same_codec_always_gets_the_same_words():
    codec = decoder(lambda text: DECODE(text.replace(b"!", b"A").replace(b"*", b"A")))
    first, second = (only_spec(check(codec, only="foreign-character")).findings for _ in range(2))
    assert first == second
    assert first[0].explanation.endswith('only where the bad character is "!" or "*"')


@pytest.mark.short_vectors
def test_what_could_not_be_tried_is_not_claimed(monkeypatch):
    monkeypatch.setattr(experiments, "_MOST_CALLS", 0)
    codec = Codec(
        "base64",
        encode=lambda data: ENCODE(data) if len(data) != 2 else None,
        decode=lambda text: DECODE(text.replace(b"\n", b"")),
        forms=[],
        text_type="bytes",
    )
    assert explanations(check(codec)) == [
        "encode rejects valid input",
        "ignores line feeds, on the inputs tried",
    ]


@pytest.mark.usefixtures("project")
def test_a_program_gets_few_experiments(monkeypatch):
    monkeypatch.setattr(experiments, "_MOST_CALLS_IF_SLOW", 5)
    write(
        "lenient.py",
        "import sys, binascii\nsys.stdout.buffer.write(binascii.a2b_base64(sys.stdin.buffer.read()))",
    )
    command = python_command("-S", "lenient.py")
    results = results_of("run", "--spec", "base64", "--decode-cmd", command, "--case", "decode:0a", code=1)
    assert explanations(results) == ["drops a line feed from the end, on the inputs tried"]


@pytest.mark.short_vectors
@pytest.mark.parametrize(
    "untrue",
    [
        "encode rejects valid input wherever the input's length is at least 2",
        "encode rejects valid input wherever the input's length modulo 3 is 2",
        "encode rejects valid input, only where the data has hex 00",
    ],
)
def test_the_check_of_conditions_notices_an_untrue_one(untrue):
    codec = Codec("base64", encode=lambda data: ENCODE(data) if len(data) != 2 else None, forms=[])
    results = basecheck.check(codec)
    assert explanations(results) == ["encode rejects valid input wherever the input's length is 2"]
    assert_conditions_hold(codec, results)
    only_spec(results).findings[0].explanation = untrue
    with pytest.raises(AssertionError, match="; but "):
        assert_conditions_hold(codec, results)


@pytest.mark.short_vectors
def test_a_condition_takes_in_the_same_fault_under_another_clause():
    table = bytes(
        each if each in SPECS["z85"].layout.alphabet or not 32 <= each < 128 else 48 for each in range(256)
    )
    codec = Codec(
        "z85", decode=lambda text: right("z85")[1](text.translate(table)), text_type="bytes", forms=[]
    )
    assert explanations(check(codec))[0].endswith('only where the bad character is " " to "\\x7f"')


@pytest.mark.short_vectors
def test_only_is_not_said_of_a_way_if_the_usual_call_has_the_symptom_too():
    def encode(data):
        spoilt = data == b"f" or (isinstance(data, bytearray) and len(data) == 3)
        return ENCODE(data) + b"!" * spoilt

    _, other = sorted(only_spec(check(Codec("base64", encode=encode))).findings, key=lambda each: each.ways)
    assert "length is 3, as a bytearray" in other.explanation

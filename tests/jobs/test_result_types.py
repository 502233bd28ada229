"""A result whose type depends on the data."""

import pytest

import basecheck
from basecheck import Codec, check
from basecheck_reports.bug_reports.page import render
from support import causes, cli, only_spec, results_of, right, write

pytestmark = [pytest.mark.short_vectors, pytest.mark.usefixtures("project")]
ENCODE, DECODE = right("z85")
LIBRARY = """
from basecheck_oracle import decode as right
def decode(text):
    data = right("z85", text)
    return data.decode() if %s and data.isascii() else data
"""
GATED = ["--spec", "z85", "--decode", "lib:decode", "--text-type", "bytes", "--baseline", "known.yaml"]
FUZZ = ["fuzz", "--cases", 2000, "--seed", 1]


def str_when_ascii(text):
    data = DECODE(text if isinstance(text, str) else bytes(text))
    return data.decode() if data.isascii() else data


@pytest.mark.parametrize(
    "test", [check, lambda codec: basecheck.fuzz(codec, cases=2000, seed=1)], ids=["run", "fuzz"]
)
def test_it_is_one_warning_that_names_both_types(test):
    results = test(Codec("z85", decode=str_when_ascii))
    assert (results.exit_code, causes(results)) == (0, [("warn", "groups", "decode-result-type")])
    assert "str, and for other data bytes" in only_spec(results).findings[0].example.actual.message


def test_an_encoder_that_gives_bytes_for_no_data_alone_gets_it_too():
    codec = Codec("z85", encode=lambda data: ENCODE(bytes(data)).decode() or b"")
    assert causes(check(codec)) == [("warn", "groups", "encode-result-type")]


def test_a_type_that_follows_the_form_of_the_input_is_no_fault():
    codec = Codec(
        "z85", encode=lambda data: (bytes, bytearray)[isinstance(data, bytearray)](ENCODE(bytes(data)))
    )
    assert causes(check(codec)) == []


@pytest.mark.parametrize("command", [["run"], FUZZ], ids=["run", "fuzz"])
def test_an_older_baseline_is_red_until_it_lists_it(command):
    write("lib.py", LIBRARY % False)
    cli("run", *GATED, "--update-baseline", code=0)
    write("lib.py", LIBRARY % True)
    (problem,) = results_of(*command, *GATED, code=1).baseline_problems
    assert "depends on the data" in problem
    cli("run", *GATED, "--update-baseline", code=0)
    cli(*command, *GATED, code=0)


def test_a_bug_report_has_no_code_that_would_print_the_right_bytes():
    write("lib.py", LIBRARY % True)
    (page,) = render(results_of("run", *GATED[:-2], code=0)).values()
    assert "There is no code for this one, because the bytes of the result are right" in page

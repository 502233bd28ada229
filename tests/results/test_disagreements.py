"""Where implementations part, in each command that tests several."""

import os
from dataclasses import replace
from itertools import combinations

import pytest

import basecheck
from basecheck import Codec
from basecheck_reports.disagreements import kind_between, telling
from support import cli, reading, results_of, right

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]

THREE = ["pypi-base45", "pypi-b45", "pypi-codext", "--spec", "base45-draft04"]
SOME = ["--only", "overflow"]


def sides(disagreement):
    return [(camp.answer.value and camp.answer.value.content, camp.names) for camp in disagreement.camps]


def on_overflow(results):
    """The camps on the text that is shown for being accepted with different bytes."""
    (found,) = [each for each in telling(results, "base45-draft04")["bytes"] if each.operation == "decode"]
    return {camp.reading or camp.answer.kind: camp.names for camp in found.camps}


def test_different_bytes_come_first_and_those_that_agree_share_a_camp():
    codecs = [
        reading("base64", {"data-after-padding": taken}, name=name)
        for name, taken in {"a": "stop", "b": "concatenate", "c": "stop", "d": "reject"}.items()
    ]
    results = basecheck.check(*codecs)
    assert results.exit_code == 0
    found = telling(results, "base64")
    assert next(iter(found)) == "bytes"
    (first,) = found["bytes"]
    assert [names for _, names in sides(first)] == [["a", "c"], ["b"], ["d"]]
    assert [value for value, _ in sides(first)][:2] == [
        each.decode(first.input.content) for each in codecs[:2]
    ]
    shown = basecheck.render(results)
    assert 0 < shown.index("both accept, with different bytes") < shown.index("one accepts and one rejects")


def test_every_pair_has_its_smallest_input_of_each_kind():
    results = results_of("run", *THREE)
    vectors = {each.id: each for each in basecheck.iter_vectors("base45-draft04")}
    answers = {
        each.name: {case.id: case.outcome for case in result.cases} for each, result in results.spec_results()
    }
    expected, found = {}, {}
    for vector in sorted(vectors.values(), key=lambda each: len(each.input)):
        for pair in combinations(answers, 2):
            one, other = (answers[name][vector.id] for name in pair)
            if (one.kind, one.value) != (other.kind, other.value) and (kind := kind_between(one, other)):
                expected.setdefault((kind, frozenset(pair)), len(vector.input))
    for each in results.disagreements:
        for one, other in combinations(each.camps, 2):
            for pair in ((first, second) for first in one.names for second in other.names):
                if kind := kind_between(one.answer, other.answer):
                    found.setdefault((kind, frozenset(pair)), each.input.size)
    assert found == expected
    assert len(expected) >= 5


@pytest.mark.slow
@pytest.mark.parametrize(
    "command",
    [["run", *SOME], ["run", "--case", "decode=00X"], ["fuzz", "--cases", 2000, "--seed", 9]],
    ids=str,
)
def test_each_command_finds_the_camps(command):
    assert on_overflow(results_of(*command, *THREE)) == {
        "wrap": ["pypi-b45"],
        "extra-byte": ["pypi-codext"],
        "reject": ["pypi-base45"],
    }


def test_results_that_were_saved_apart_are_compared_when_merged():
    for name in THREE[:3]:
        cli("run", name, *THREE[3:], *SOME, "--json", f"{name}.json")
    merged = results_of("report", *(f"{name}.json" for name in THREE[:3]))
    assert merged.disagreements == results_of("run", *THREE, *SOME).disagreements != []


def test_a_declared_reading_hides_no_disagreement():
    codecs = [reading("z85", {"overflow": "wrap"}, name="wraps"), reading("z85", {}, name="rejects")]
    results = basecheck.check(replace(codecs[0], readings={"overflow": "wrap"}), codecs[1], strict=True)
    assert results.exit_code == 0
    (found,) = telling(results, "z85")["acceptance"]
    assert [(camp.names, camp.verdict) for camp in found.camps] == [
        (["wraps"], "warn"),
        (["rejects"], "pass"),
    ]


def test_messages_crashes_and_an_encoders_free_choices_are_no_disagreement():
    encode, decode = right("base64-mime")

    def crashing(text):
        try:
            return decode(text)
        except ValueError:
            raise MemoryError from None

    def terse(text):
        try:
            return decode(text)
        except ValueError:
            raise ValueError("no") from None

    results = basecheck.check(
        Codec("base64-mime", encode=encode, decode=decode),
        Codec("base64-mime", encode=lambda data: encode(data) + b"\r\n", decode=terse),
        Codec("base64-mime", decode=crashing),
        only=["tail", "spare-bits"],
    )
    assert results.summary.error
    assert results.disagreements == []


def test_an_error_that_a_caller_can_catch_is_not_shown_as_a_crash():
    def failing(name, fail):
        return Codec(
            "base45", decode=lambda text: fail() if text == b"00X" else sound.decode(text), name=name
        )

    sound, wraps = reading("base45", {}, name="sound"), reading("base45", {"overflow": "wrap"}, name="wraps")
    codecs = failing("throws", lambda: {}.missing), failing("dies", lambda: os._exit(9))
    results = basecheck.check(*codecs, sound, wraps, only="overflow/digit-1-over/alone")
    assert "error from throws" in (shown := basecheck.render(results, "markdown"))
    assert "crash from dies" in shown

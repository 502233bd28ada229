"""Faults that only the longest cases show."""

import pytest

from basecheck import Codec, check
from support import only_spec, right

ENCODE45, _ = right("base45")


@pytest.mark.slow
def test_a_size_limit_is_one_failure():
    (finding,) = only_spec(check(Codec("base45", encode=lambda data: ENCODE45(data[:60_000])))).findings
    assert (finding.clause, finding.verdict) == ("long-input", "fail")
    assert "wrong result" in finding.explanation


def test_a_long_example_shows_the_place_that_differs():
    def encode(data):
        text = ENCODE45(data)
        return text[:9000] + text[9003:]

    example = only_spec(check(Codec("base45", encode=encode))).findings[0].example
    assert example.expected.value.offset == example.actual.value.offset == 9000 - 16
    assert example.expected.value.content != example.actual.value.content

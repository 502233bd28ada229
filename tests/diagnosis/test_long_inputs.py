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


def test_a_fault_of_long_inputs_is_not_named_for_a_coincidence():
    """As a vector kernel does, it reads "/" as 63. At the start of a group, -1 gives the same bytes."""
    _, strict = right("base64url")

    def decode(text):
        return strict(text.replace(b"/", b"_") if len(text) > 64 else text)

    results = check(Codec("base64url", decode=decode, text_type="bytes"), only="sibling-alphabet")
    (finding,) = only_spec(results).findings
    assert finding.cause != "minus-one"

"""A sound codec that was given under the wrong direction or spec."""

import pytest

from basecheck import Codec, check
from support import only_spec, right

pytestmark = pytest.mark.short_vectors
ENCODE45, DECODE45 = right("base45")
_, DECODE85 = right("safe85")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("codec", "notes"),
    [
        (
            Codec("base45-draft04", encode=DECODE45, decode=ENCODE45),
            [
                "On a sample, encode acts as base45-draft04 decode. Are encode and decode swapped?",
                "On a sample, decode acts as base45-draft04 encode. Are encode and decode swapped?",
            ],
        ),
        (
            Codec("safe85l", decode=DECODE85),
            ["On a sample, decode acts as safe85 decode. Is the spec id right?"],
        ),
        (Codec("base45", encode=lambda data: data), []),
        (Codec("base45", decode=lambda text: DECODE45(text.upper()), forms=[]), []),
    ],
    ids=["swapped", "another-spec", "no-codec", "merely-faulty"],
)
def test_a_mixup_is_pointed_out_and_still_fails(codec, notes):
    results = check(codec)
    assert (only_spec(results).notes, results.exit_code) == (notes, 1)

"""Sound codecs of two dozen dialects, and codecs with one slip each."""

import pytest

import basecheck
from dialects.defining import file_of
from held_out.dialects import DIALECTS, FAULTY, SOUND
from support import only_spec
from support.conditions import assert_conditions_hold

pytestmark = [pytest.mark.zoo, pytest.mark.usefixtures("project")]
# These slips read as several findings, mostly a wrong result and a refusal.
SEVERAL = {
    "base64-lenient-cleans-before-aliases",
    "base64-lenient-guesses-one-alphabet",
    "base64url-dot-pad-strips-any-pads",
}


def findings(codec):
    path = file_of({"id": codec.dialect, **DIALECTS[codec.dialect]})
    tested = basecheck.Codec(path, encode=codec.encode, decode=codec.decode, text_type="bytes", forms=[])
    results = basecheck.check(tested, strict=True)
    assert_conditions_hold(tested, results)
    return only_spec(results).findings


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_codec_has_no_finding(name):
    assert findings(SOUND[name]) == []


@pytest.mark.parametrize("name", FAULTY)
def test_a_slip_is_one_failure_in_its_own_operation(name):
    found = findings(FAULTY[name])
    assert (found[0].verdict, found[0].example.operation) == ("fail", FAULTY[name].operation)
    assert (len(found) > 1) == (name in SEVERAL)

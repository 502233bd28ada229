"""The vectors catch every faulty codec in the zoo, and blame no other. No condition is untrue."""

import pytest

import basecheck
from basecheck_oracle.registry import SPECS
from support import only_spec
from support.conditions import assert_conditions_hold
from zoo import base45, base45_draft04, base85_xml, fast_paths, repeats, safe85, safe85l, spki_channel, z85  # noqa: F401
from zoo.labels import CORRECT, DIFFERING, FAULTY
from zoo.later import faulty, others  # noqa: F401

pytestmark = pytest.mark.zoo
DECLARABLE = [exhibit for exhibit in DIFFERING if exhibit.throughout]


def run(exhibit, readings=None, **options):
    codec = exhibit.codec()
    operations = {
        name: getattr(codec, name, None) for name in ("encode", "decode", "encode_padded", "protect")
    }
    tested = basecheck.Codec(codec.spec, readings=readings or {}, **operations)
    results = basecheck.check(tested, **options)
    assert_conditions_hold(tested, results)
    return results


def questions(spec):
    return {question.id: question.readings for question in SPECS[spec].questions}


@pytest.mark.parametrize("exhibit", FAULTY, ids=str)
def test_a_faulty_codec_fails_a_plain_run_and_the_clause_is_cited(exhibit):
    results = run(exhibit)
    assert results.exit_code == 1
    gating = filter(results.gates, only_spec(results).findings)
    assert exhibit.clause in [clause for finding in gating for clause in (finding.clause, *finding.also)]


@pytest.mark.parametrize("exhibit", DIFFERING, ids=str)
def test_another_reading_fails_only_a_strict_run_and_is_named(exhibit):
    results = run(exhibit, strict=True)
    assert (results.summary.status, results.exit_code) == ("warn", 1)
    result = only_spec(results)
    assert (exhibit.clause, exhibit.reading) in [(each.clause, each.reading) for each in result.findings]
    if exhibit.throughout:
        assert (result.readings[exhibit.clause], len(result.findings)) == (exhibit.reading, 1)


@pytest.mark.parametrize("exhibit", DECLARABLE, ids=str)
def test_declaring_the_reading_taken_passes_a_strict_run(exhibit):
    results = run(exhibit, {exhibit.clause: exhibit.reading}, strict=True)
    assert (only_spec(results).findings, results.exit_code) == ([], 0)


@pytest.mark.parametrize("exhibit", DECLARABLE, ids=str)
def test_declaring_any_other_reading_fails_a_plain_run(exhibit):
    for other in set(questions(exhibit.codec.spec)[exhibit.clause]) - {exhibit.reading}:
        results = run(exhibit, {exhibit.clause: other}, only=exhibit.clause)
        assert (results.summary.status, results.exit_code) == ("fail", 1), other


@pytest.mark.parametrize("exhibit", CORRECT, ids=str)
def test_a_correct_codec_passes_a_strict_run(exhibit):
    results = run(exhibit, strict=True)
    assert (only_spec(results).findings, results.exit_code) == ([], 0)


def test_the_zoo_takes_every_reading_that_is_not_recommended():
    """The later specs have too many for a codec each; tests/diagnosis/test_readings.py tries those."""
    listed = {
        (spec, question, reading)
        for spec in SPECS
        if SPECS[spec].series == 1
        for question, readings in questions(spec).items()
        for reading in readings[1:]
    }
    assert {(each.codec.spec, each.clause, each.reading) for each in DECLARABLE} == listed

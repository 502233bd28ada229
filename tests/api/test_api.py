import os

import pytest

import basecheck
from basecheck import Codec, InputError, StartError, check
from support import REPOSITORY, causes, right, write

pytestmark = pytest.mark.short_vectors
ENCODE, DECODE = right("base45")


def test_every_public_name_exists_and_is_documented():
    manual = (REPOSITORY / "docs" / "python-api.md").read_text()
    for name in basecheck.__all__:
        assert getattr(basecheck, name).__doc__
        assert f"`{name}" in manual


def test_a_closure_that_kills_its_process_costs_one_case():
    fatal = b"BB8"
    results = check(Codec("base45", decode=lambda text: os.abort() if text == fatal else DECODE(text)))
    assert causes(results) == [("error", "groups", "crash")]
    assert results.summary.error == 1


def test_results_survive_being_saved(tmp_path):
    results = check(Codec("base45", encode=ENCODE, decode=lambda text: DECODE(text.upper())), only="foreign")
    assert basecheck.load_results(write(tmp_path / "r.json", basecheck.render(results, "json"))) == results
    assert "reads lower-case letters as capitals" in basecheck.render(results)


def test_rejects_with_takes_classes_or_names():
    def decode(text):
        try:
            return DECODE(text)
        except ValueError:
            raise TypeError from None

    assert "name the class in rejects-with" in basecheck.render(check(Codec("base45", decode=decode)))
    for kind in (TypeError, "TypeError"):
        assert check(Codec("base45", decode=decode, rejects_with=[kind]), only="overflow").exit_code == 0


def test_results_cannot_pass_an_assert_by_accident():
    results = check(Codec("base45", decode=bytes), only="overflow")
    with pytest.raises(TypeError, match="exit_code"):
        bool(results)
    assert len(repr(results)) < 200


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (check, "Give a Codec"),
        (lambda: check(DECODE), "Wrap callables"),
        (lambda: check(Codec("bsae45", decode=DECODE)), "Did you mean base45"),
        (lambda: check(Codec("base45")), "needs encode, decode or both"),
        (lambda: check(Codec("base45", protect=DECODE)), "no operation protect"),
        (lambda: check(Codec("base45", decode=DECODE, readings={"overflow": "wrap"})), "no open question"),
        (
            lambda: check(Codec("base45-draft04", decode=DECODE, readings={"z85/overflow": "wrap"})),
            "no open question 'z85/overflow'",
        ),
        (lambda: check("pypi-base45", timeout=0), "above zero"),
        (lambda: check("pypi-base45", timeout=None), "above zero, not None"),
        (lambda: basecheck.fuzz("pypi-base45", seconds=float("inf")), "above zero, not inf"),
        (lambda: basecheck.fuzz("pypi-base45", cases=1e3), "cases must be a whole number"),
        (lambda: basecheck.fuzz("pypi-base45", cases=0), "cases must be a whole number from 1"),
        (lambda: basecheck.fuzz("pypi-base45", seed="1"), "seed must be a whole number"),
        (lambda: basecheck.fuzz("pypi-base45", seconds=1, cases=1), "not both"),
        (lambda: basecheck.iter_vectors("z58"), "Did you mean z85"),
        (lambda: basecheck.load_results("absent.json"), "absent.json: cannot be read"),
    ],
)
def test_a_bad_argument_is_an_input_error(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_an_implementation_that_cannot_start_raises(tmp_path):
    with pytest.raises(StartError, match="no module gone"):
        check(write(tmp_path / "m.yaml", "specs: {z85: {decode: 'gone:decode'}}"))

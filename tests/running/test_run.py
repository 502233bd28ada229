"""`basecheck run` on real libraries and programs."""

import shutil

import pytest

from basecheck_oracle.registry import SPECS
from support import B45, BASE45, BASENC, causes, cli, only_spec, printed_command, results_of

pytestmark = pytest.mark.usefixtures("project")
needs_basenc = pytest.mark.skipif(not shutil.which("basenc"), reason="basenc is part of GNU coreutils")
PYZMQ = ["--spec", "z85", "--encode", "zmq.utils.z85:encode", "--decode", "zmq.utils.z85:decode"]


@pytest.mark.parametrize("selector", [PYZMQ, BASE45, ["pypi-pyzmq"]])
def test_a_clean_library_passes_strictly(selector):
    results = results_of("run", *selector, "--strict", code=0)
    assert results.summary.passed == results.summary.tested > 3000
    assert results.summary.skip == 0


def test_b45_fails_the_rfc_and_overflows_with_a_warning_under_the_draft():
    rfc, draft = (results_of("run", "--spec", spec, *B45, code=1) for spec in ("base45", "base45-draft04"))
    assert causes(rfc) == [("fail", "foreign-character", "zero"), ("fail", "overflow", "wrap")]
    assert causes(draft)[:2] == [("fail", "foreign-character", "zero"), ("warn", "overflow", "wrap")]
    assert rfc.implementations[0].version == "0.2.3"


@needs_basenc
@pytest.mark.slow
def test_basenc_ignores_line_feeds_which_gates_only_when_strict():
    assert "ignores line feeds" in cli("run", *BASENC, code=0).stdout
    cli("run", *BASENC, "--strict", "--only", "whitespace", code=1)
    cli(
        "run",
        *BASENC,
        "--strict",
        "--only",
        "whitespace",
        "--reading",
        "whitespace=ignore-line-feeds",
        code=0,
    )


@pytest.mark.slow
def test_the_served_oracle_passes_every_spec():
    results = results_of("run", "--stream", "basecheck serve", "--strict", code=0)
    assert [result.spec for _, result in results.spec_results()] == list(SPECS)
    assert results.summary.skip == 0


@pytest.mark.parametrize("spec", ["base45", "base45-draft04"])
def test_each_finding_has_a_command_that_reproduces_it(spec):
    for finding in only_spec(results_of("run", "--spec", spec, *B45)).findings:
        again = printed_command(finding.example.reproduce)
        assert again.returncode == 1
        assert f"{spec}/{finding.clause}" in again.stdout
        assert ", 1 case\n" in again.stdout


def test_the_terminal_makes_invisible_bytes_visible_and_has_no_colour_in_a_pipe():
    done = cli("run", "--spec", "base45", *B45, "--case", "decode:3100", code=1)
    assert 'input      decode "1\\x00"' in done.stdout
    assert "\x1b" not in done.stdout
    assert done.stderr == ""


@pytest.mark.parametrize(
    ("pattern", "cases"),
    [
        ("base45/decode/triplet-just-over-limit", 1),
        ("base45/decode/digit-in-place-1/1", 1),
        ("base45/decode/digit-in-place-1", 45),
        ("*/digit-in-place-1/?", 20),
        ("plain-output", 9),
    ],
)
def test_only_takes_an_id_a_family_a_glob_or_a_clause(pattern, cases):
    assert results_of("run", *BASE45, "--only", pattern, code=0).summary.passed == cases

import pytest

from basecheck.investigation import page
from basecheck.investigation.claims import try_claim
from basecheck.vectors.spec_file import Claim, spec_file
from basecheck_oracle.registry import SPECS
from support import B45, REPOSITORY, SPECS_WITH_SLOW_DIALECTS, cli


@pytest.mark.parametrize(
    ("spec", "claim"),
    [(spec, claim) for spec in SPECS for claim in spec_file(spec).claims],
    ids=lambda each: getattr(each, "id", each),
)
def test_each_claim_comes_out_as_recorded(spec, claim):
    assert try_claim(SPECS[spec], claim).holds == (claim.status == "holds")


@pytest.mark.parametrize(
    ("spec", "check", "given"),
    [
        ("z85", "sort-order", {"lengths": "equal"}),
        ("z85", "file-name", {}),
        ("spki-channel", "string-safe", {}),
        ("spki-channel", "shell-safe", {}),
        ("safe85l", "text-length", {"bytes": "32", "characters": "41"}),
    ],
)
def test_a_check_that_no_spec_fails_can_fail(spec, check, given):
    assert not try_claim(SPECS[spec], Claim("", "", "", check, "holds", given)).holds


@pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)
def test_the_spec_pages_are_current(spec):
    published = (REPOSITORY / "docs" / "specs" / f"{spec}.md").read_text(encoding="utf-8")
    assert published == page.render(SPECS[spec]), "run: basecheck specs --pages docs/specs"


def test_questions_shows_readings_errata_claims_and_who_reads_how(project):
    cli("run", "--spec", "base45-draft04", *B45, "--json", "b45.json")
    cli("run", "pypi-base45", "--spec", "base45-draft04", "--json", "clean.json")
    shown = cli("questions", "b45.json", "clean.json", code=0).stdout
    for words in (
        'decode "00X"',
        "hex 010509",
        "Why reject",
        "Read as wrap by: b45",
        "Base 256 is meant",
        "holds",
    ):
        assert words in shown
    assert "z85" not in shown
    assert "87.80%" in cli("questions", "base85-xml", code=0).stdout


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        (["base45", "decode", "BB8GGW"], ["11 + 11*45 + 8*2025 = 16706", '  "BB8GGW"\n      ^', "section 6"]),
        (["base45", "decode", "-00"], ["result: hex 0029"]),
        (["base45", "encode", "AB", "--text"], ['result: "BB8"']),
        (["base45", "encode", "AB"], ["read as hex", "171 = 36 + 3*45"]),
        (["z85", "decode", "--hex", "300a30303030"], ['  "0\\n0000"\n    ^', "whitespace=ignore  "]),
        (["z85", "encode", "0102030405"], ["  01 02 03 04 05\n              ^"]),
        (["base85-xml", "encode-padded", "ff", "--length", "1"], ["short-length=reject"]),
        (["safe85l", "decode", "--vector", "safe85l/decode/long/1024"], ["the length is 1024", "more steps"]),
    ],
)
def test_explain(arguments, lines):
    shown = cli("explain", *arguments, code=0).stdout
    assert [line for line in lines if line not in shown] == []


@pytest.mark.parametrize(
    "arguments",
    [["z85", "protect", "a"], ["z85", "decode", "--hex", "a"], ["base85-xml", "encode-padded", "ff"]],
)
def test_explain_refuses_what_it_cannot_read(arguments):
    assert cli("explain", *arguments, code=2).stderr.startswith("error: ")

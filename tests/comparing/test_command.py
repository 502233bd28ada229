"""The command `compare`: naming implementations, exit codes and reports."""

import json
import signal
import subprocess
import time
from pathlib import Path

import jsonschema
import msgspec
import pytest
from markdown_it import MarkdownIt

import basecheck
from basecheck_reports.comparisons.record import Comparison
from support import B45, BASE45, BASECHECK, REPOSITORY, cli, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]
FEW = ["--cases", "100"]


def compared(*arguments, code=0):
    written = cli("compare", *arguments, *FEW, "--json", "-", code=code).stdout
    jsonschema.validate(
        json.loads(written), json.loads((REPOSITORY / "docs/schemas/comparison.json").read_text())
    )
    return msgspec.json.decode(written, type=Comparison)


def sides(comparison):
    return [(each.name, each.spec) for each in comparison.sides]


def test_each_gives_its_codec_with_the_nearest_digits():
    comparison = compared("cpython-b64-validate", "cpython-b64", "--spec", "base64")
    assert sides(comparison) == [("cpython-b64-validate", "base64"), ("cpython-b64", "base64")]
    assert [each.other_specs for each in comparison.sides] == [["base64url"], ["base64-mime", "base64url"]]
    assert sides(compared("cpython-b64-validate", "cpython-encodebytes", "--spec", "base64"))[1] == (
        "cpython-encodebytes",
        "base64-mime",
    )
    reasons = [each.reason for each in comparison.differences]
    assert len(set(reasons)) == len(reasons)
    assert {"a character outside the alphabet", "data after the padding", "a pad before the end"} < set(
        reasons
    )


def test_two_sets_of_flags_and_strict():
    comparison = compared(*BASE45, "--vs", *B45, "--strict", code=1)
    assert sides(comparison) == [("base45", "base45"), ("b45", "base45")]
    assert {each.kind for each in comparison.differences} == {"acceptance"}


def test_a_stream_is_asked_only_under_a_spec_that_it_announces_or_that_is_named():
    write("old.sh", "echo 'basecheck 1 specs=z85'; exec cat >/dev/null")
    refusal = cli("compare", "cpython-b32", "--stream", "sh old.sh", code=2).stderr
    assert "no family of encodings in common" in refusal


def test_a_dialect_is_of_its_bases_family_and_one_entry_may_give_two_codecs():
    write("lower.yaml", "id: lower\nof: base16\nalphabet: 0123456789abcdef\n")
    both = {"base16": {"encode": "base64:b16encode"}, "lower": {"encode": "binascii:hexlify"}}
    write("both.yaml", json.dumps({"name": "both", "dialects": ["lower.yaml"], "specs": both}))
    comparison = compared("both.yaml@base16", "both.yaml@lower")
    assert sides(comparison) == [("both@base16", "base16"), ("both@lower", "lower")]
    assert [(each.kind, each.reason) for each in comparison.differences] == [("text", "their specs differ")]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["pypi-b45"], "Name two or more"),
        (["pypi-b45", "pypi-pyzmq"], "no family of encodings in common"),
        (["pypi-b45", "pypi-base45", "--spec", "z85"], "not z85 or any spec of its family"),
        (["pypi-b45@z85", "pypi-base45"], "pypi-b45 implements base45, base45-draft04, not z85"),
        (["pypi-b45", "pypi-base45", "--spec", "base45", "--spec", "z85"], "NAME@SPEC"),
        ([*B45, "--vs", *B45], "Say which spec"),
        (["pypi-b45", "pypi-base45", "--json", "no/folder.json"], "no/folder.json"),
        (["--spec", "base45", *B45, "--vs", "--decode"], "requires an argument"),
    ],
)
def test_bad_usage_is_explained(arguments, words):
    assert words in cli("compare", *arguments, code=2).stderr


def test_it_is_incomplete_if_one_cannot_start_or_accepts_nothing():
    assert "lost could not be started" in cli("compare", "pypi-b45", "--decode", "lost:decode", code=3).stderr
    write("refuser.py", "def decode(text): raise ValueError")
    shown = cli("compare", "pypi-pyzmq", "--decode", "refuser:decode", *FEW, code=3).stdout
    assert shown.splitlines()[-1] == "INCOMPLETE: too few results from refuser to compare"


def test_what_an_implementation_says_stays_text_and_report_refuses_the_file():
    def decode(text):
        raise ValueError("\x1b[31m``` <script>alert(1)</script>\n# heading")

    hostile = basecheck.Codec("z85", decode=decode, name="<b>*x*</b>\x1b[2J")
    comparison = basecheck.compare(hostile, "pypi-pyzmq", cases=100)
    for verbose in (True, False):
        assert basecheck.render(comparison, verbose=verbose).replace("\n", "").isprintable()
    page = MarkdownIt().render(basecheck.render(comparison, "markdown"))
    assert "&lt;script&gt;" in page
    assert [tag for tag in ("<script>", "<b>", "<em>", "<h1>heading") if tag in page] == []
    Path("saved.json").write_text(basecheck.render(comparison, "json"))
    assert "saved.json: this is a comparison" in cli("report", "saved.json", code=2).stderr
    with pytest.raises(basecheck.InputError, match="json, markdown, terminal"):
        basecheck.render(comparison, "html")


def test_two_keep_to_a_screen_and_say_what_that_leaves_out():
    stored = REPOSITORY / "tests/stored/comparison-1/comparison.json"
    comparison = msgspec.json.decode(stored.read_bytes(), type=Comparison)
    kinds = len(comparison.differences)
    comparison.differences = [
        msgspec.structs.replace(each, reason=f"reason {number}.{copy}")
        for number, each in enumerate(comparison.differences)
        for copy in range(20)
    ]
    shown = basecheck.render(comparison, verbose=False)
    assert len(shown.splitlines()) <= 40
    assert "more kinds with --verbose" in shown
    assert basecheck.render(comparison).count("reason ") == 20 * kinds


@pytest.mark.faults
def test_a_signal_leaves_no_report_that_looks_like_agreement():
    write("stuck.py", "import time\ndef encode(data): open('started', 'w'); time.sleep(99)")
    command = [
        *BASECHECK,
        "compare",
        "pypi-pyzmq",
        "--encode",
        "stuck:encode",
        "--timeout",
        "99",
        "--json",
        "o",
    ]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    while not Path("started").exists() and process.poll() is None:
        time.sleep(0.05)
    process.send_signal(signal.SIGTERM)
    assert (process.communicate(timeout=60), process.returncode) == (("", "\nerror: Interrupted.\n"), 3)
    assert not Path("o").exists()


@pytest.mark.catalog
def test_go_and_python_part_only_in_what_they_accept_and_node_and_python_in_bytes():
    shown = cli("compare", "go-base64", "cpython-b64", "--spec", "base64", code=0).stdout
    assert "Accepted by cpython-b64, rejected by go-base64" in shown
    assert len(shown.splitlines()) <= 40
    found = basecheck.compare("node-buffer", "cpython-b64").differences
    assert {"the URL-safe alphabet", "a pad before the end"} < {
        each.reason for each in found if each.kind == "bytes"
    }

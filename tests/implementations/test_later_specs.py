"""Specs that were added later leave old adapters, digests and baselines as they were."""

import re
import shutil
from pathlib import Path

import pytest

import basecheck
from basecheck.vectors import spec_file
from basecheck.vectors.loading import load_vectors
from basecheck_oracle.registry import SPECS
from support import cli, only_spec, python_command, results_of, write

pytestmark = pytest.mark.usefixtures("project")
FIRST_SEVEN = ["z85", "base45", "base45-draft04", "safe85", "safe85l", "base85-xml", "spki-channel"]
STREAM = """
import sys
print("basecheck 1 %s", flush=True)
for line in sys.stdin:
    print(line.split()[0], "ok -", flush=True)
"""
BASE45 = "specs:\n  base45: {decode: 'b45:decode'}\n"
BASE16 = "  base16: {decode: 'builtins:bytes.fromhex'}\n"


@pytest.mark.parametrize(
    ("greeting", "asked"), [("", FIRST_SEVEN), ("specs=Base16,z85,base58", ["z85", "base16"])]
)
def test_a_stream_with_no_spec_is_asked_about_those_in_its_greeting_or_the_first_seven(greeting, asked):
    results = results_of(
        "run", "--stream", python_command(write("it.py", STREAM % greeting)), "--only", "*/empty"
    )
    assert [result.spec for _, result in results.spec_results()] == asked


def test_a_greeting_with_no_known_spec_is_refused():
    stream = python_command(write("it.py", STREAM % "specs=base58"))
    assert "lists no spec that basecheck has" in cli("run", "--stream", stream, code=3).stderr


def test_the_first_seven_keep_their_digest_beside_later_specs():
    assert [spec.id for spec in SPECS.values() if spec.series == 1] == FIRST_SEVEN
    write("basecheck.yaml", BASE45 + BASE16)
    first, later = results_of("run", "--only", "*/empty").vector_digest.split(", ")
    assert first == load_vectors(["base45"], expand=False).digest != later


def test_a_later_specs_vectors_leave_the_digest_of_the_first_seven_alone(tmp_path, monkeypatch):
    def digests():
        return load_vectors(["base45", "base16"], expand=False).digests

    before = digests()
    monkeypatch.setattr(spec_file, "ROOT", shutil.copytree(spec_file.ROOT, tmp_path / "vectors"))
    write(spec_file.ROOT / "base16" / "more.yaml", "[]")
    after = digests()
    assert [spec for spec in before if before[spec] != after[spec]] == ["base16"]


@pytest.mark.slow
def test_adding_a_later_spec_to_a_manifest_leaves_the_rest_of_its_baseline_alone():
    write("basecheck.yaml", BASE45)
    cli("run", "--baseline", "known.yaml", "--update-baseline", code=0)
    before = Path("known.yaml").read_text()
    write("basecheck.yaml", BASE45 + BASE16)
    problems = results_of("run", "--baseline", "known.yaml", code=1).baseline_problems
    assert [re.match(r"new: base16/", each) is not None for each in problems] == [True]
    cli("run", "--baseline", "known.yaml", "--update-baseline", code=0)
    assert set(before.splitlines()) < set(Path("known.yaml").read_text().splitlines())


@pytest.mark.parametrize("name", ["terminal", "markdown", "html", "junit"])
def test_a_documented_departure_and_borrowed_rules_stand_beside_the_verdict(name):
    departures = "departures: {dangling-character: It drops a lone digit., overflow: It never happens.}"
    manifest = write("it.yaml", "specs: {ascii85-bare: {decode: 'base64:a85decode'}}\n" + departures)
    results = basecheck.check(manifest, only=["lone-digit-before-whitespace", "overflow-beside-others"])
    shown = basecheck.render(results, name)
    assert (only_spec(results).counts.status, results.exit_code) == ("fail", 1)
    assert "It drops a lone digit." in shown
    assert "It never happens." not in shown
    assert "rules are borrowed" in shown

"""A baseline with no findings still fails when less is tested."""

from pathlib import Path

import pytest

from support import cli, write

pytestmark = pytest.mark.short_vectors
BOTH = "specs:\n  base45:\n    encode: lib:encode\n    decode: lib:decode\n"
LIBRARY = """
from base45 import b45decode, b45encode as encode

def decode(text):
    return NotImplemented if %s else b45decode(bytes(text))
"""
RUN = ["run", "--baseline", "known.yaml"]
FUZZ = ["fuzz", "--baseline", "known.yaml", "--cases", 2000, "--seed", 1]


@pytest.fixture(autouse=True)
def adopted(project):
    write("basecheck.yaml", BOTH)
    write("lib.py", LIBRARY % "b'\\xff' in text")
    cli(*RUN, "--update-baseline", code=0)


def test_the_same_skips_as_before_do_not_gate():
    assert "Update it" not in cli(*RUN, code=0).stdout
    cli(*FUZZ, code=0)


@pytest.mark.parametrize("command", [RUN, FUZZ, [*RUN, "--only", "example"]], ids=["run", "fuzz", "filtered"])
def test_a_direction_that_is_commented_out_gates(command):
    write("basecheck.yaml", BOTH.replace("decode:", "# decode:"))
    assert "untested: base45 decode now skips" in cli(*command, code=1).stdout


@pytest.mark.parametrize(("command", "skipped"), [(RUN, "text == b'GGW'"), (FUZZ, "len(text) % 3 == 1")])
def test_glue_that_starts_skipping_gates_until_the_baseline_follows(command, skipped):
    write("lib.py", LIBRARY % f"b'\\xff' in text or {skipped}")
    assert "untested: base45 decode now skips" in cli(*command, code=1).stdout
    cli(*RUN, "--update-baseline", code=0)
    cli(*command, code=0)


@pytest.mark.parametrize("command", [RUN, FUZZ], ids=["run", "fuzz"])
def test_a_spec_that_is_dropped_gates(command):
    write("basecheck.yaml", "specs: {base45-draft04: {encode: 'lib:encode'}}")
    assert "untested: base45 was tested before" in cli(*command, code=1).stdout


def test_testing_more_is_green_with_advice():
    write("lib.py", LIBRARY % "False")
    assert "Update it" in cli(*RUN, code=0).stdout


def test_a_damaged_record_is_refused_with_its_line():
    text = Path("known.yaml").read_text()
    write("known.yaml", text.replace("encode: carry:", "encode: carry "))
    line = text[: text.index("encode: carry:")].count("\n") + 1
    assert f"known.yaml:{line}: encode" in cli(*RUN, code=2).stderr

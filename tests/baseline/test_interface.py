"""A baseline keeps what callers rely on, though no spec fixes it."""

import re
from contextlib import chdir
from pathlib import Path

import pytest

from support import cli, only_spec, results_of, write

pytestmark = pytest.mark.short_vectors
RUN = ["run", "--spec", "z85", "--decode", "lib:decode", "--text-type", "bytes", "--baseline", "known.yaml"]
SOME = ["--only", "groups", "--only", "overflow"]
LIBRARY = """
from basecheck_oracle import decode as right

class Invalid(ValueError): pass
class Foreign(Invalid): pass
scratch = bytearray()

def decode(text):
    try:
        data = right("z85", bytes(text))
    except ValueError:
        %s
    %s
"""
RAISES, RETURNS = "raise Invalid", "return bytearray(data)"


@pytest.fixture(scope="module")
def first_baseline(tmp_path_factory):
    with chdir(tmp_path_factory.mktemp("adopted")):
        write("lib.py", LIBRARY % (RAISES, RETURNS))
        cli(*RUN, "--update-baseline", code=0)
        return Path("known.yaml").read_text()


@pytest.fixture(autouse=True)
def adopted(project, first_baseline):
    write("known.yaml", first_baseline)


@pytest.mark.parametrize(
    ("rejects", "returns", "words"),
    [
        (RAISES, "return data", "now returns bytes, and not bytearray"),
        ("raise ValueError", RETURNS, "now rejects with ValueError, and not lib.Invalid"),
        ("return None", RETURNS, "now rejects with None, and not lib.Invalid"),
        (RAISES, "scratch[:] = data; return scratch", "now returns a buffer that a later call overwrites"),
    ],
    ids=["type", "class", "silent", "reused"],
)
def test_a_change_is_red_until_the_baseline_follows(rejects, returns, words):
    write("lib.py", LIBRARY % (rejects, returns))
    assert results_of(*RUN, *SOME, code=1).baseline_problems == [f"changed: z85 decode {words}"]
    cli(*RUN, *SOME, "--update-baseline", code=0)
    cli(*RUN, *SOME, code=0)


def test_a_subclass_is_no_change():
    write("lib.py", LIBRARY % ("raise Foreign", RETURNS))
    cli(*RUN, *SOME, code=0)


def test_a_baseline_without_them_is_green_with_advice_and_a_filtered_update_adds_none():
    write("known.yaml", re.sub(r"  (returns|rejects):\n.*\n", "", Path("known.yaml").read_text()))
    write("lib.py", LIBRARY % ("return None", "return data"))
    cli(*RUN, *SOME, "--update-baseline", code=0)
    assert "returns:" not in Path("known.yaml").read_text()
    assert "Update it" in cli(*RUN, code=0).stdout


@pytest.mark.parametrize(
    ("returns", "noted"),
    [
        ("scratch[:] = data; return memoryview(scratch)", True),
        ("scratch.extend(data); return memoryview(scratch)[len(scratch) - len(data) :]", False),
    ],
    ids=["overwritten", "appended"],
)
def test_a_view_of_a_buffer_that_is_written_again_gets_a_note(returns, noted):
    write("lib.py", LIBRARY % (RAISES, returns))
    notes = only_spec(results_of(*RUN[:-2], "--only", "groups", "--strict", code=0)).notes
    assert any("returns a buffer that a later call overwrites" in each for each in notes) == noted


def test_only_the_operation_whose_result_is_overwritten_is_named():
    library = """
    from basecheck_oracle import decode as right, encode
    scratch = bytearray()
    def fresh(data): return bytearray(encode("z85", bytes(data)))
    def decode(text):
        scratch.clear()
        scratch.extend(right("z85", bytes(text)))
        return scratch
    """
    write("lib.py", library)
    notes = only_spec(results_of(*RUN[:-2], "--encode", "lib:fresh", code=0)).notes
    assert [each.split()[0] for each in notes if "overwrites" in each] == ["decode"]

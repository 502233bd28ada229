import re
from contextlib import chdir
from pathlib import Path

import pytest

from basecheck.baseline.file import read_baseline
from support import cli, printed_command, results_of, write

pytestmark = pytest.mark.short_vectors
RUN = ["run", "--spec", "base45", "--decode", "lib:decode", "--baseline", "known.yaml"]
LIBRARY = """
from basecheck_oracle import Reader, base45

def decode(text):
    %s
    return base45.decode(text, Reader(%r))
"""
FAULTS = {"overflow": "wrap", "dangling-character": "drop"}


def library(faults=FAULTS, extra="pass"):
    write("lib.py", LIBRARY % (extra, faults))


@pytest.fixture(scope="module")
def first_baseline(tmp_path_factory):
    with chdir(tmp_path_factory.mktemp("adopted")):
        library()
        cli(*RUN, "--update-baseline", code=0)
        return Path("known.yaml").read_text().replace("reason: ''", "reason: 'Next release, #12'", 1)


@pytest.fixture(autouse=True)
def adopted(project, first_baseline):
    library()
    write("known.yaml", first_baseline)


def problems(*extra):
    return [each.partition(" (")[0] for each in results_of(*RUN, *extra, code=1).baseline_problems]


def test_known_findings_show_as_known_and_do_not_gate():
    shown = cli(*RUN, "--strict", code=0).stdout
    assert "KNOWN base45/overflow" in shown
    assert "Next release, #12" in shown


def test_an_update_with_nothing_to_do_changes_nothing():
    before = Path("known.yaml").read_text()
    cli(*RUN, "--update-baseline", code=0)
    assert Path("known.yaml").read_text() == before
    assert len(before.splitlines()) < 50


@pytest.mark.parametrize(
    ("faults", "extra", "expected"),
    [
        (FAULTS, "text = bytes(text).upper()", ["new: base45/foreign-character"]),
        (FAULTS | {"tail-overflow": "wrap"}, "pass", ["spread: base45/overflow"]),
        (FAULTS | {"overflow": "extra-byte"}, "pass", ["changed: base45/overflow", "stale: base45/overflow"]),
        ({"overflow": "wrap"}, "pass", ["stale: base45/dangling-character"]),
        (FAULTS, "if len(text) % 3 == 1: return NotImplemented", ["untested: base45/dangling-character"]),
        (FAULTS, "if text == b'00X': return base45.decode(text)", ["stale: base45/overflow"]),
    ],
    ids=["new", "spread", "changed", "fixed", "skipped", "partly-fixed"],
)
def test_any_change_gates_until_the_printed_command_is_run(faults, extra, expected):
    library(faults, extra)
    shown = cli(*RUN, code=1).stdout
    assert re.findall(r"(?m)^baseline: (.*?)(?: \(|$)", shown) == expected
    assert printed_command(shown.rpartition("update the baseline with: ")[2]).returncode == 0
    cli(*RUN, code=0)


def test_a_direction_left_out_is_a_filter_by_flags_and_a_loss_in_a_manifest():
    before, encoder = Path("known.yaml").read_text(), ["--spec", "base45", "--encode", "base45:b45encode"]
    cli("run", *encoder, "--baseline", "known.yaml", code=0)
    cli("run", *encoder, "--baseline", "known.yaml", "--update-baseline", code=0)
    assert re.sub(r"(?m)^    encode: .*\n", "", Path("known.yaml").read_text()) == before
    cli("init", *encoder, code=0)
    assert "untested: base45/overflow" in cli("run", "--baseline", "known.yaml", code=1).stdout


def test_a_spec_that_a_manifest_loses_gates_unless_the_run_is_filtered():
    run, before = ["run", "--baseline", "known.yaml"], Path("known.yaml").read_text()
    write("basecheck.yaml", "specs: {z85: {encode: 'zmq.utils.z85:encode'}}")
    cli(*run, "--spec", "z85", "--update-baseline", code=0)
    cli(*run, "--only", "empty", "--update-baseline", code=0)
    assert read_baseline(Path("known.yaml")).findings == read_baseline(write("old.yaml", before)).findings
    assert "untested: base45/overflow" in cli(*run, code=1).stdout
    cli(*run, "--update-baseline", code=0)
    assert read_baseline(Path("known.yaml")).findings == []


@pytest.mark.parametrize("program", ["sh absent.sh", "false"], ids=["crashes", "rejects"])
def test_a_program_that_never_runs_cannot_be_accepted(program):
    selector = ["--spec", "base45", "--decode-cmd", program, "--baseline"]
    done = cli("run", *selector, "new.yaml", "--update-baseline", "--only", "one-byte", code=3)
    assert "decode handles no valid input" in done.stderr
    assert not Path("new.yaml").exists()
    cli("fuzz", *selector, "known.yaml", "--cases", 50, code=3)


def test_another_wrong_answer_to_a_known_case_gates():
    library(extra="if text == b'BB8': return b'x'")
    cli(*RUN, "--update-baseline")
    library(extra="if text == b'BB8': return b'y'")
    assert problems() == ["changed: base45/groups"]


def test_a_reason_survives_updates():
    library(FAULTS | {"dangling-character": "byte"})
    cli(*RUN, "--update-baseline", code=0)
    assert [(each.cause, each.reason) for each in read_baseline(Path("known.yaml")).findings] == [
        ("byte", "Next release, #12"),
        ("wrap", ""),
    ]


@pytest.mark.parametrize("pattern", ["overflow", "base45/decode/overflow/just-over/alone", "alphabet"])
def test_a_filtered_run_neither_calls_unrun_entries_stale_nor_drops_them(pattern):
    before = Path("known.yaml").read_text()
    library({"overflow": "wrap"})
    cli(*RUN, "--only", pattern, code=0)
    cli(*RUN, "--only", pattern, "--update-baseline", code=0)
    assert Path("known.yaml").read_text() == before


def test_a_filtered_run_still_sees_its_own_part():
    library({"overflow": "wrap"})
    assert problems("--only", "lone-character") == ["stale: base45/dangling-character"]


def test_an_incomplete_run_leaves_the_file_alone():
    before = Path("known.yaml").read_text()
    write("lib.py", "syntax error")
    cli(*RUN, "--update-baseline", code=3)
    assert Path("known.yaml").read_text() == before


def test_a_missing_file_is_not_an_empty_baseline():
    Path("known.yaml").unlink()
    assert "--update-baseline" in cli(*RUN, code=2).stderr


def test_several_implementations_share_a_file_without_excusing_each_other():
    both = ["run", "pypi-b45", "pypi-base45", "--spec", "base45", "--baseline", "both.yaml"]
    cli(*both, "--update-baseline", code=0)
    alone = cli("run", "pypi-b45", "--spec", "base45", "--baseline", "both.yaml", code=0)
    assert "also lists pypi-base45, which did not run" in alone.stdout
    cli(*RUN[:-1], "both.yaml", code=1)


@pytest.mark.slow
def test_fuzz_honours_it_by_clause_and_cause():
    fuzz = ["fuzz", *RUN[1:], "--cases", 10_000, "--seed", 1]
    assert "2 known findings" in cli(*fuzz, code=0).stdout
    library(extra="text = text.upper()")
    assert "FAIL base45/foreign-character" in cli(*fuzz, code=1).stdout
    library(FAULTS | {"tail-overflow": "wrap"})
    assert "FAIL base45/tail-overflow" in cli(*fuzz, code=1).stdout


def test_fuzz_excuses_a_known_fault_under_a_clause_that_no_vector_showed():
    library({}, extra="text = text.strip()")
    cli(*RUN, "--update-baseline", code=0)
    cli("fuzz", *RUN[1:], "--cases", 3000, "--seed", 1, code=0)

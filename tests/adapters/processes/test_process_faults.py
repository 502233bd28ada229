"""Real processes that crash, hang and lie. `buffered` is a stream that never flushes."""

import os
import signal
import subprocess
import time
from pathlib import Path

import pytest

from basecheck import load_results
from support import BASECHECK, cli, limit_resources, only_spec, python_command, results_of, shell, write

pytestmark = pytest.mark.faults
HERE = Path(__file__).parent
GUILTY = "base45/decode/guilty"
ADAPTERS = ("import", "command", "stream", "buffered")
STREAMS = ("stream", "buffered")


@pytest.fixture(autouse=True)
def no_process_survives(project):
    write(
        "few.yaml",
        """
        - {id: base45/decode/before, clause: tail, each: &digit {digit: {digits: "0123456789"}},
           text: [{use: digit}, "0"], data-hex: {number: digit}}
        - {id: base45/decode/guilty, clause: groups, text: BB8, data: AB}
        - {id: base45/decode/after, clause: groups, each: *digit,
           text: [{use: digit}, "00"], data-hex: {number: digit, bytes: 2}}
        """,
    )
    yield
    pids = (project / "pids").read_text().split()
    deadline = time.monotonic() + 5
    while (alive := running(pids)) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not alive


def running(pids):
    states = shell(f"ps -o pid=,stat= -p {','.join(pids)}").stdout.splitlines()
    return [state for state in states if "Z" not in state]


def selector(adapter):
    if adapter == "import":
        return ["--spec", "base45", "--decode", "misbehaving:decode"]
    command = python_command("-S", HERE / "misbehaving.py", adapter)
    return ["--spec", "base45", "--decode-cmd" if adapter == "command" else "--stream", command]


def environment(habit, when=""):
    return os.environ | {
        "HABIT": habit,
        "WHEN": when,
        "PIDS": str(Path("pids").absolute()),
        "PYTHONPATH": str(HERE),
    }


def run(adapter, habit, code, when="", scope=("--vectors", "few.yaml")):
    arguments = ["run", *selector(adapter), *scope, "--timeout", "1.5"]
    return results_of(
        *arguments, code=code, env=environment(habit, when), process=True, preexec_fn=limit_resources
    )


def not_passed(results):
    return {case.id: case.outcome.kind for case in only_spec(results).cases if case.verdict != "pass"}


def combinations(*rows):
    return [(adapter, habit, *rest) for habit, adapters, *rest in rows for adapter in adapters]


@pytest.mark.parametrize(
    ("adapter", "habit", "kind", "words"),
    combinations(
        ("segfault", ADAPTERS, "crash", "signal 11"),
        ("abort", ADAPTERS, "crash", "signal 6"),
        ("grandchild-and-abort", ADAPTERS, "crash", "signal 6"),
        ("exit-0", ("import", *STREAMS), "crash", "exited with code 0"),
        ("exit-0", ("command",), "value", ""),
        ("hang", ADAPTERS, "timeout", "no answer in 1.5 s"),
        ("endless-errors", ADAPTERS, "timeout", "no answer"),
        ("close-output", ("import", *STREAMS), "crash", "closed its output"),
        ("close-output", ("command",), "timeout", "no answer"),
        ("endless-output", ("import",), "timeout", "no answer"),
        ("endless-output", ("command",), "crash", "more than"),
        ("endless-output", STREAMS, "garbled", "goes on past"),
        ("huge-value", STREAMS, "crash", "more than"),
        ("garbage", STREAMS, "garbled", r"wrote 'debug: \x1b[31mhello'"),
        ("garbage-after", STREAMS, "garbled", "wrote 'debug'"),
        ("wrong-id", STREAMS, "garbled", "must carry the id"),
        ("repeated-id", STREAMS, "garbled", "one reply"),
        ("not-hex", STREAMS, "garbled", "as hex"),
        ("second-answer", ADAPTERS, "value", "second time"),
    ),
)
def test_it_costs_the_guilty_case_and_no_other(adapter, habit, kind, words):
    results = run(adapter, habit, code=1)
    assert not_passed(results) == {GUILTY: kind}
    assert results.summary.passed == 20
    [finding] = only_spec(results).findings
    assert words in finding.example.actual.message
    assert ("a longer --timeout" in finding.explanation) == (kind == "timeout")


@pytest.mark.parametrize(
    ("adapter", "habit"),
    combinations(
        ("error-flood", ADAPTERS), ("grandchild", ADAPTERS), ("lingers", ("stream",)), ("none", ADAPTERS)
    ),
)
def test_a_harmless_habit_is_not_blamed(adapter, habit):
    assert run(adapter, habit, code=0).summary.passed == 21


def test_slow_cases_that_add_up_behind_a_buffer_are_not_blamed():
    assert run("buffered", "slow", code=0, scope=("--only", "decode/digit-in-place-1")).summary.error == 0


@pytest.mark.parametrize("adapter", STREAMS)
def test_a_death_that_no_single_case_repeats_is_still_an_error(adapter):
    results = run(adapter, "tires", code=1)
    assert not_passed(results) == {"base45/decode/after/1": "crash"}
    assert "alone, this one is answered" in only_spec(results).findings[0].example.actual.message


@pytest.mark.parametrize(
    ("adapter", "habit"),
    combinations(
        ("hang", ADAPTERS),
        ("abort", ADAPTERS),
        ("never-reads", ("command", "stream")),
        ("hang-at-start", ("command",)),
        ("garbage", ("stream",)),
    ),
)
def test_one_that_fails_on_everything_is_given_up_on(adapter, habit):
    results = run(adapter, habit, code=1, when="always", scope=("--only", "*/decode/*"))
    assert 0 < results.summary.error < 25
    assert results.summary.passed == 0
    assert any("and not one answer" in each for each in only_spec(results).untested)


@pytest.mark.parametrize("adapter", ["import", "stream"])
def test_one_that_hangs_at_its_start_could_not_be_started(adapter):
    assert "no answer in 10 s" in run(adapter, "hang-at-start", code=3).implementations[0].problem


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("adapter", ["import", "command", "stream", "side-by-side"])
def test_a_signal_stops_the_children_and_leaves_partial_results(adapter, number):
    write("m.yaml", "specs: {base45: {decode: 'misbehaving:decode'}}")
    chosen = ["m.yaml", "m.yaml"] if adapter == "side-by-side" else selector(adapter)
    arguments = ["run", *chosen, "--vectors", "few.yaml", "--json", "out.json", "--junit", "out.xml"]
    process = subprocess.Popen(
        [*BASECHECK, *arguments, "--trace", "--timeout", "60"],
        env=environment("hang"),
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )
    assert any(line.startswith("<") and "09" in line.split()[2:] for line in process.stderr)
    # The kernel may hand a signal to any thread. Linux lets us pick one that is not the main one.
    threads = [int(each.name) for each in Path(f"/proc/{process.pid}/task").glob("*")]
    os.kill(next((each for each in threads if each != process.pid), process.pid), number)
    output, _ = process.communicate(timeout=30)
    results = load_results("out.json")
    assert (process.returncode, results.partial, results.exit_code) == (3, True, 3)
    assert results.summary.passed == results.summary.tested > 0
    assert "partial" in output
    assert "<error" in Path("out.xml").read_text()
    cli("report", "out.json", code=3)


@pytest.mark.parametrize("adapter", ["command", "stream"])
def test_a_compilers_warnings_are_no_part_of_a_crash(adapter):
    flag, program = selector(adapter)[2:]
    write("build-and-run", f'echo "warning: unused variable, built in 0.$$ s" >&2\nexec {program}')
    arguments = ["run", "--spec", "base45", flag, "sh build-and-run", "--vectors", "few.yaml"]
    results = results_of(*arguments, code=1, env=environment("abort"), process=True)
    assert only_spec(results).findings[0].example.actual.message == "killed by signal 6 (Aborted)"

import os
import shutil
import signal
import struct
import subprocess
import sys
from contextlib import closing
from itertools import islice

import pytest
from zmq.utils import z85

import basecheck
from basecheck import Codec, fuzz, load_results
from basecheck.fuzzing.ahead import made_ahead
from basecheck.fuzzing.generation import fuzz_cases
from basecheck_oracle.registry import SPECS
from support import (
    B45,
    BASE45,
    BASECHECK,
    BASENC,
    SPECS_WITH_SLOW_DIALECTS,
    causes,
    cli,
    only_spec,
    printed_command,
    reading,
    results_of,
    right,
    write,
)
from zoo import fast_paths

pytestmark = pytest.mark.usefixtures("project")
ENCODE, DECODE = right("z85")
TEN_SECONDS = 180_000  # cases, on two slow cores


def examples(results):
    return {each.cause: each.example.input.content for each in only_spec(results).findings}


@pytest.mark.parametrize(
    ("selector", "wanted"),
    [
        (["pypi-b45", "--spec", "base45"], {"wrap": 3, "zero": 2}),
        (["pypi-codext", "--spec", "base45"], {"extra-byte": 3, "encode-wrong-result": 2}),
        (["pypi-codext", "--spec", "z85"], {"partial-groups": 1, "wrap": 5, "encode-wrong-result": 4}),
        (BASENC, {"ignore-line-feeds": 1}),
    ],
)
@pytest.mark.slow
def test_it_rediscovers_real_faults_and_shrinks_them(selector, wanted):
    if selector is BASENC and not shutil.which("basenc"):
        pytest.skip("basenc is part of GNU coreutils")
    found = examples(results_of("fuzz", *selector, "--cases", 4000, "--seed", 1, "--strict", code=1))
    assert {cause: len(found[cause]) for cause in wanted} == wanted


@pytest.mark.parametrize("selector", [["pypi-pyzmq"], BASE45, []])
@pytest.mark.slow
def test_it_finds_nothing_in_a_clean_implementation(selector, project):
    results = results_of("fuzz", *selector, "--cases", 12_000, "--seed", 2, "--strict", code=0)
    assert {result.counts.passed for _, result in results.spec_results()} == {12_000}
    assert list(project.iterdir()) == []


def groups(data):
    return [data[start : start + 4] for start in range(0, len(data), 4)]


def spoilt_when(condition):
    def decode(text):
        data = DECODE(text)
        return data + b"!" if condition(data) else data

    return Codec("z85", encode=ENCODE, decode=decode)


def in_a_row(data):
    each = groups(data)
    return any(
        a == b"\xff" * 4 and b == bytes(4) and c[0] == 0x80
        for a, b, c in zip(each, each[1:], each[2:], strict=False)
    )


@pytest.mark.parametrize(
    ("condition", "size"),
    [
        (lambda data: any(int.from_bytes(group) % 20_011 == 12_345 for group in groups(data)), 5),
        (lambda data: len(data) == 228, 285),
        (in_a_row, 15),
    ],
    ids=["one-group-in-20000", "one-length", "three-kinds-in-a-row"],
)
@pytest.mark.slow
def test_it_catches_a_rare_fault(condition, size):
    (finding,) = only_spec(fuzz(spoilt_when(condition), cases=TEN_SECONDS, seed=3)).findings
    assert finding.example.input.size == size


@pytest.mark.parametrize("operation", ["encode", "decode"])
@pytest.mark.slow
def test_it_catches_one_random_group_in_a_million(operation):
    def spoilt(data):
        values = [value + (value % 1_000_003 == 271_828) for (value,) in struct.iter_unpack(">I", data)]
        return struct.pack(f">{len(values)}I", *values)

    functions = {
        "encode": lambda data: None if len(data) % 4 else z85.encode(spoilt(data)),
        "decode": lambda text: spoilt(z85.decode(text)),
    }
    results = fuzz(Codec("z85", **{operation: functions[operation]}), cases=TEN_SECONDS // 2, seed=3)
    (finding,) = only_spec(results).findings
    group = finding.example.input if operation == "encode" else finding.example.expected.value
    assert (group.size, int(group.hex, 16) % 1_000_003) == (4, 271_828)


@pytest.mark.parametrize("kind", [fast_paths.Safe85LaneWraps, fast_paths.LaneAcceptsFiveZeros])
@pytest.mark.slow
def test_it_catches_a_check_that_one_lane_of_a_block_lacks(kind):
    (finding,) = only_spec(fuzz(Codec(kind.spec, decode=kind().decode), cases=40_000, seed=3)).findings
    assert (finding.verdict, finding.example.expected.kind) == ("fail", "reject")


def test_a_common_fault_does_not_swallow_a_rare_one():
    wraps = reading("base45", {"overflow": "wrap"}).decode
    codec = Codec("base45", decode=lambda text: b"" if len(text) == 30 else wraps(text))
    found = examples(fuzz(codec, cases=20_000, seed=4))
    assert (found["wrap"], found["decode-wrong-result"]) == (b"00X", b"0" * 30)


def test_shrinking_keeps_a_length_field_right():
    found = examples(fuzz(reading("safe85l", {"overflow": "wrap"}), cases=5000, seed=5))
    assert (len(found["wrap"]), found["wrap"][:1]) == (6, b"*")


@pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)
@pytest.mark.slow
def test_it_never_fails_permitted_readings_and_names_them(spec):
    masking = ("short-length", "inexact-tail")  # their last readings keep other questions from being met
    questions = SPECS[spec].doubts.difference(masking)
    taken = {question: SPECS[spec].all_readings[question][-1] for question in questions}
    result = only_spec(fuzz(reading(spec, taken), cases=8000, seed=6))
    assert result.counts.fail == result.counts.error == 0
    assert {question: result.readings[question] for question in taken} == taken
    assert sorted((each.clause, each.cause) for each in result.findings) == sorted(taken.items())


@pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)
@pytest.mark.slow
def test_its_cases_reach_every_rejection_question_and_operation(spec):
    cases = list(islice(fuzz_cases(SPECS[spec], 7), 20_000))
    doubts = SPECS[spec].doubts  # a question of style is met by any output
    vectors = [
        each for each in basecheck.iter_vectors(spec) if each.expected is None or each.clause in doubts
    ]
    assert {case.clause for case in cases} >= {vector.clause for vector in vectors}
    assert {case.operation for case in cases} == set(SPECS[spec].operations)
    assert max(len(case.input) for case in cases) > 400


def test_the_same_seed_and_count_give_the_same_findings():
    first = results_of("fuzz", "--spec", "base45", *B45, "--seconds", 0.5)
    repeat = only_spec(first).notes[0].split()[:4]
    assert repeat[:2] == ["--seed", str(first.seed)]
    assert only_spec(results_of("fuzz", "--spec", "base45", *B45, *repeat)) == only_spec(first)


def test_findings_can_be_reproduced_saved_and_replayed():
    results = results_of(
        "fuzz", "--spec", "base45", *B45, "--cases", 3000, "--seed", 8, "--save", "found", code=1
    )
    assert [printed_command(each.example.reproduce).returncode for each in only_spec(results).findings] == [
        1,
        1,
    ]
    assert causes(results_of("run", "--spec", "base45", *B45, "--vectors", "found", code=1)) == causes(
        results
    )
    assert results_of("run", "pypi-base45", "--vectors", "found", code=0).summary.passed == 2


@pytest.mark.slow
@pytest.mark.parametrize("selector", [B45, ["pypi-b45"]], ids=["flags", "name"])
def test_the_printed_command_replays_against_the_same_implementation(selector):
    shown = cli("fuzz", "--spec", "base45", *selector, "--cases", 3000, "--seed", 8, "--save", "found").stdout
    assert "FAILED: 2 findings" in printed_command(shown.rpartition("Replay them with ")[2]).stdout


def test_an_interrupt_reports_what_was_found():
    command = [
        *BASECHECK,
        "fuzz",
        "--spec",
        "base45",
        *B45,
        "--seconds",
        "600",
        "--json",
        "out.json",
        "--trace",
    ]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    assert any(line.startswith("< 4000 ") for line in process.stderr)
    process.send_signal(signal.SIGINT)
    output, _ = process.communicate(timeout=60)
    assert (process.returncode, load_results("out.json").partial) == (1, True)
    assert "wraps modulo 2^16" in output


def test_a_seed_gives_the_same_cases_whatever_is_imported_and_leaves_no_folder(project):
    write("local.py", f"NUMBERS = {list(range(101, 300))}\nBYTES = {[bytes([n]) * 4 for n in range(99)]}")
    script = (
        "import basecheck, %s; seen = open('seen', 'w', buffering=1);"
        "codec = basecheck.Codec('z85', encode=lambda data: print(ascii(data)[:8], data.hex(), file=seen));"
        "basecheck.fuzz(codec, cases=6000, seed=1)"
    )
    seen = []
    for module in ("os", "local"):
        subprocess.run([sys.executable, "-B", "-c", script % module], check=True)
        seen.append(sorted((project / "seen").read_text().splitlines()))
    assert seen[0] == seen[1] != []
    assert sorted(each.name for each in project.iterdir()) == ["local.py", "seen"]


@pytest.mark.parametrize("spec", ["base45", "base85-xml"])
def test_cases_made_ahead_are_the_same(spec):
    with closing(made_ahead(fuzz_cases(SPECS[spec], 1))) as ahead:
        assert list(islice(ahead, 3000)) == list(islice(fuzz_cases(SPECS[spec], 1), 3000))


def test_cases_go_on_if_the_fork_that_makes_them_dies():
    cases, parent = list(islice(fuzz_cases(SPECS["base45"], 1), 3000)), os.getpid()

    def dying():
        yield from cases[:2000]
        if os.getpid() != parent:
            os._exit(1)
        yield from cases[2000:]

    assert list(made_ahead(dying())) == cases

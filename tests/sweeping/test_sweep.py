import os
import time

import pytest

from basecheck import Codec
from basecheck.api import resolve
from basecheck.jobs.context import RunContext
from basecheck.sweeping.spaces import spaces
from basecheck.sweeping.sweep import run_sweep
from basecheck_adapters.adapter import Settings
from basecheck_oracle.registry import SPECS
from support import B45, BASE45, cli, only_spec, results_of, right

pytestmark = pytest.mark.usefixtures("project")


@pytest.mark.slow
def test_base45_is_covered_in_full():
    results = results_of("sweep", *BASE45, code=0)
    assert results.summary.passed == results.summary.tested == 158_987
    assert [(each.size, each.tried) for each in only_spec(results).spaces] == [
        (65_792, 65_792),
        (93_195, 93_195),
    ]


@pytest.mark.parametrize("spec", ["safe85l", "base85-xml", "spki-channel", "base16", "base32"])
def test_each_space_is_as_large_as_it_says(spec):
    assert [sum(1 for _ in space.inputs()) for space in spaces(SPECS[spec])] == [
        each.size for each in spaces(SPECS[spec])
    ]


@pytest.mark.parametrize(
    ("spec", "texts"),
    [
        ("z85", {b"%nSc0", b"%nSc1", b"%nSb#", b"1#1#1"}),
        ("safe85l", {b"$)!", b"(0,$", b")DD0$", b"*$~$$~"}),
        ("base85-xml", {b"_L@34", b"Rs$(", b"z"}),
        ("base32", {b"MY======", b"7777776=", b"AB=A======"}),
        ("base64url-nopad", {b"Zg", b"____", b"AB=A"}),
        ("ascii85", {b"5l~>", b's8W-"~>', b"s8W+~>", b"<~z~\n>"}),
        ("spki-channel", {b"", b"{ee}{ee", b"}{{=\xe9e}"}),
    ],
)
def test_the_spaces_hold_limits_pairs_and_frames(spec, texts):
    assert texts <= {
        given for space in spaces(SPECS[spec]) if space.operation == "decode" for given in space.inputs()
    }


@pytest.mark.slow
def test_shards_merge_into_the_whole_and_a_missing_one_is_noticed():
    selector = ["--spec", "base45-draft04", *B45]
    for shard in (1, 2, 3):
        cli("sweep", *selector, "--shard", f"{shard}/3", "--json", f"{shard}.json", code=0)
    merged, whole = (
        only_spec(results_of("report", "3.json", "1.json", "2.json", code=0)),
        only_spec(results_of("sweep", *selector)),
    )
    assert (merged.counts, merged.clauses, merged.spaces) == (whole.counts, whole.clauses, whole.spaces)
    assert [(each.cause, each.count) for each in merged.findings] == [("wrap", 25_589), ("wrap", 1769)]
    assert "missing: shard 2" in cli("report", "1.json", "3.json", code=3).stdout
    assert "given twice" in cli("report", "1.json", "1.json", code=2).stderr
    assert "1.json is a shard" in cli("report", "--json", "1.json", "2.json", "3.json", code=2).stderr
    cli("report", "1.json", "2.json", "--json", "both.json", code=3)
    cli("report", "both.json", "3.json", code=0)
    cli("sweep", *BASE45, "--shard", "2/900", "--json", "other.json", code=0)
    assert "different sweeps" in cli("report", "1.json", "other.json", code=2).stderr


@pytest.mark.parametrize("shard", ["0/2", "3/2", "2", "a/b", "1/10000"])
def test_a_bad_shard_is_refused(shard):
    assert "write I/N" in cli("sweep", *BASE45, "--shard", shard, code=2).stderr


def sweep_encoder(large_input):
    def encode(data):
        return large_input() if len(data) > 2**19 else right("base45")[0](data[:2]) * max(1, len(data) // 2)

    return run_sweep(resolve([Codec("base45", encode=encode)]), RunContext(Settings(timeout=2)), (1, 500))


def test_time_that_outgrows_the_input_is_a_note_and_no_verdict():
    results = sweep_encoder(lambda: time.sleep(60))
    assert "no answer in 2 s for 1 MiB" in only_spec(results).notes[0]
    assert results.exit_code == 0


@pytest.mark.slow
def test_a_wrong_answer_to_the_largest_input_is_a_finding():
    assert sweep_encoder(lambda: b"").exit_code == 1


def test_a_space_that_is_all_skipped_does_not_end_the_sweep():
    codec = Codec("z85", encode=lambda data: NotImplemented if len(data) % 4 else b"00000")
    results = run_sweep(resolve([codec]), RunContext(), (2, 8))
    assert [each.tried > 0 for each in only_spec(results).spaces] == [False, True]
    assert results.exit_code == 1


def test_an_operation_that_was_given_up_gets_one_batch_of_each_later_space():
    results = run_sweep(resolve([Codec("base16", decode=lambda text: os._exit(1))]), RunContext())
    first, *later = (each.size for each in spaces(SPECS["base16"]) if each.operation == "decode")
    assert results.summary.error > 0
    assert results.summary.skip <= first + 4096 * len(later) < first + sum(later)

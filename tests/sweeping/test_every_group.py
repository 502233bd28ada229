import base64
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

from basecheck import Codec, load_results, render
from basecheck.api import resolve
from basecheck.cli.progress import duration
from basecheck.jobs.context import RunContext
from basecheck.sweeping.every_group import MOST_WRONG, group_spaces
from basecheck.sweeping.pacing import Pace
from basecheck.sweeping.sweep import run_sweep
from basecheck_adapters.adapter import Settings
from basecheck_oracle.registry import SPECS
from basecheck_reports.merging import merge
from support import (
    BASE45,
    BASECHECK,
    REPOSITORY,
    SPECS_WITH_SLOW_DIALECTS,
    cli,
    only_spec,
    printed_command,
    results_of,
    right,
    write,
)

pytestmark = pytest.mark.usefixtures("project")
BASE64 = ["--spec", "base64", "--encode", "base64:b64encode", "--decode", "base64:b64decode"]
GROUP = bytes.fromhex("01c3a5")  # in the second shard of 256


def sweep(codec, shard=(2, 256), timeout=10):
    return run_sweep(resolve([codec]), RunContext(Settings(timeout)), shard, every_group=True)


def places_of_group(data):
    return [found.start() // 3 for found in re.finditer(GROUP, data) if found.start() % 3 == 0]


def encoder(spoil):
    """`spoil` gets the right text, and where the group stands in the data."""

    def encode(data):
        places, text = places_of_group(data), base64.b64encode(data)
        return spoil(text, places) if places else text

    return Codec("base64", encode=encode)


def wrong_digit(text, places):
    return text[: 4 * places[0]] + b"/" + text[4 * places[0] + 1 :] if places else text


def refuse(text, places):
    raise ValueError("no")


@pytest.mark.parametrize(
    ("spoil", "harm"),
    [(wrong_digit, "corrupts"), (refuse, "refuses-valid"), (lambda *_: os.abort(), "crashes")],
)
def test_one_wrong_group_is_pinned_and_all_the_others_are_counted(spoil, harm):
    result = only_spec(sweep(encoder(spoil)))
    (finding,) = result.findings
    assert (finding.harm, finding.count, finding.example.input.content) == (harm, 1, GROUP)
    assert (result.counts.passed, result.spaces[0].ranges) == (65_535, [(0x010000, 0x01FFFF)])
    assert result.notes[0] == "encode is wrong for 1 group: hex 01c3a5"


@pytest.mark.faults
def test_a_group_that_hangs_is_pinned():
    (finding,) = only_spec(sweep(encoder(lambda *_: time.sleep(60)), timeout=1)).findings
    assert (finding.cause, finding.example.input.content) == ("timeout", GROUP)


def test_a_group_that_is_wrong_only_in_one_lane_of_vector_code_is_named():
    def in_one_lane(text, places):
        vectored = len(text) // 4 // 16 * 16
        return wrong_digit(text, [each for each in places if each % 16 == 5 and each < vectored])

    result = only_spec(sweep(encoder(in_one_lane)))
    assert result.notes[0] == "encode is wrong for 1 group: hex 01c3a5"
    assert result.findings[0].example.input.content == bytes(15) + GROUP + bytes(28)


def test_a_fault_of_two_neighbours_is_found_though_each_is_right_alone():
    pair = GROUP + bytes.fromhex("01c3a6")
    result = only_spec(
        sweep(Codec("base64", encode=lambda data: base64.b64encode(data.replace(pair, GROUP))))
    )
    assert [each.example.input.content for each in result.findings] == [pair]
    assert result.spaces[0].tried == 65_536


def test_a_decoder_is_pinned_inside_its_framing():
    def decode(text):
        return base64.b64decode(text).replace(GROUP, bytes(3))

    (finding,) = only_spec(sweep(Codec("base64-mime", decode=decode))).findings
    assert finding.example.input.content == base64.b64encode(GROUP)


def test_a_common_fault_stops_its_direction_and_says_so():
    codec = Codec("base64", encode=base64.urlsafe_b64encode, decode=base64.b64decode)
    result = only_spec(sweep(codec))
    assert (result.counts.fail, [each.ranges for each in result.spaces]) == (
        MOST_WRONG,
        [[(0x010000, 0x0107FF)], [(0x010000, 0x01FFFF)]],
    )
    assert result.partial == ["encode was stopped after 64 wrong answers"]
    assert "alphabet" in result.findings[0].explanation


def test_groups_that_were_skipped_make_the_result_partial():
    result = only_spec(sweep(encoder(lambda *_: NotImplemented)))
    assert result.partial == ["decode was not tested", "encode skipped some groups"]
    assert not any(first <= int.from_bytes(GROUP) <= last for first, last in result.spaces[0].ranges)


def test_a_fault_of_length_is_put_down_to_no_group():
    result = only_spec(sweep(Codec("base64-mime", encode=base64.b64encode)))
    assert ([each.cause for each in result.findings], result.notes) == (["long-lines"], [])


@pytest.mark.parametrize(
    ("seconds", "size"),
    [
        (lambda size: 0.001 + size * 3e-7, 2**14),
        (lambda size: 1 + size * 3e-7, 2**14),
        (lambda size: 0.001 + size**2 * 1e-6, 2**8),
        (lambda size: 2 + size * 0.01, 2**6),
    ],
    ids=["fast", "slow-to-start", "quadratic", "near-the-timeout"],
)
def test_blocks_grow_only_while_that_pays_and_is_safe(seconds, size):
    pace, sent = Pace(timeout=10), [1]
    for _ in range(99):
        sent.append(pace.size)
        pace.note(seconds(sent[-2]))
    assert pace.size == size


@pytest.mark.parametrize(
    ("codec", "readings"),
    [
        (Codec("base64-mime", encode=base64.encodebytes), {"line-ending": "lf"}),
        (Codec("base16", encode=bytes.hex), {"output-case": "lower"}),
        (Codec("ascii85", encode=lambda data: base64.a85encode(data, adobe=True, wrapcol=75)), {}),
    ],
    ids=["mime", "base16", "ascii85"],
)
def test_a_permitted_style_of_output_is_not_blamed(codec, readings):
    shard = (1, 1) if codec.spec == "base16" else (1, 256 ** (SPECS[codec.spec].layout.group_bytes - 2))
    results = sweep(codec, shard)
    assert (results.exit_code, only_spec(results).spaces[0].tried) == (0, min(65_536, 256 * shard[1]))
    if readings:
        declared = Codec(codec.spec, encode=codec.encode, readings=readings)
        assert only_spec(sweep(declared, shard)).findings == []


@pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)
def test_the_oracle_passes_the_last_groups(spec):
    encode, decode = right(spec)
    size = 256 ** min(4, SPECS[spec].layout.group_bytes)
    results = sweep(Codec(spec, encode=encode, decode=decode), (size // 128, size // 128))
    assert only_spec(results).findings == []
    assert {tuple(each.ranges) for each in only_spec(results).spaces} == {((size - 128, size - 1),)}


def test_five_bytes_get_every_value_of_the_first_four_and_of_the_last_four():
    ends = {
        name: (len(each), f"{each[0]:010x}", f"{each[-1]:010x}") for name, each in group_spaces(5).items()
    }
    assert ends == {
        "every group of the form xx xx xx xx 00": (2**32, "0000000000", "ffffffff00"),
        "every group of the form ff xx xx xx xx": (2**32, "ff00000000", "ffffffffff"),
    }


def test_shards_merge_into_their_ranges():
    parts = [sweep(Codec("base16", decode=base64.b16decode), (number, 3)) for number in (1, 3, 2)]
    assert "(171 of 256: hex 00 to 54, aa to ff)" in render(merge(parts[:2]))
    whole = merge(parts)
    assert (whole.exit_code, whole.summary.passed) == (0, 256)
    assert all(
        "every group of 1 byte (all 256)" in render(whole, each)
        for each in ("terminal", "html", "markdown", "junit")
    )


def test_merged_shards_keep_the_reproducer_and_list_the_missing_ones():
    write(
        "lib.py",
        "from base45 import *\ndef encode(data): return b45encode(data.replace(b'\\xff\\xff', b'no'))",
    )
    for each in (1, 64):
        shard = ["--shard", f"{each}/64", "--json", f"{each}.json"]
        cli("sweep", "--every-group", "--spec", "base45", "--encode", "lib:encode", *shard)
    assert (
        "missing: shard 2 to 63."
        in cli("report", "1.json", "64.json", "--bug-reports", "bugs", code=1).stdout
    )
    assert "lib.encode(" in Path("bugs/lib.md").read_text()


def test_diff_calls_a_finding_fixed_only_where_the_same_groups_were_tried():
    def saved(name, codec, shard=(2, 256)):
        return write(name, render(sweep(codec, shard), "json"))

    old = saved("old.json", encoder(wrong_digit))
    assert cli("diff", old, saved("new.json", encoder(lambda text, _: text)), code=0).stdout.startswith(
        "fixed"
    )
    for new, code in (
        (saved("shard.json", encoder(wrong_digit), (3, 256)), 3),
        (saved("decoder.json", Codec("base64", decode=base64.b64decode)), 0),
        (saved("skips.json", encoder(lambda *_: NotImplemented)), 0),
    ):
        assert "0 fixed" in cli("diff", old, new, code=code).stdout


def test_its_shards_do_not_merge_with_those_of_the_small_spaces():
    cli("sweep", *BASE45, "--shard", "2/900", "--json", "small.json", code=0)
    cli("sweep", *BASE45, "--every-group", "--shard", "3/900", "--json", "groups.json", code=0)
    assert "different sweeps" in cli("report", "small.json", "groups.json", code=2).stderr


@pytest.mark.slow
def test_base64_is_covered_in_full():
    results = results_of("sweep", "--every-group", *BASE64, code=0)
    assert [each.tried for each in only_spec(results).spaces] == [2**24, 2**24]
    assert results.summary.passed == 2**25


@pytest.mark.slow
def test_a_long_run_gives_an_estimate_and_says_what_it_covered_when_interrupted():
    command = [*BASECHECK, "sweep", "--every-group", "pypi-pyzmq", "--json", "out.json"]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    line = process.stderr.readline()
    process.send_signal(signal.SIGINT)
    output, _ = process.communicate(timeout=60)
    assert re.match(r" +0% about [\d.,]+ (h|min) left; pypi-pyzmq, z85 encode: [\d,]+ of 8,589,934,592", line)
    results = load_results("out.json")
    passed, (encoded, decoded) = results.summary.passed, only_spec(results).spaces
    assert (process.returncode, encoded.ranges, decoded.tried) == (3, [(0, passed - 1)], 0)
    assert f"({passed:,} of 4,294,967,296: hex 00000000 to {passed - 1:08x})" in output


@pytest.mark.parametrize(("seconds", "words"), [(42.4, "42 s"), (290, "5 min"), (9000, "2.5 h")])
def test_a_duration_has_a_fitting_unit(seconds, words):
    assert duration(seconds) == words


@pytest.mark.toolchain
def test_shards_pin_one_wrong_group_of_a_c_codec():
    cli("init", "--spec", "z85", "--language", "c", code=0)
    sources = REPOSITORY / "benchmarks" / "z85"
    write("basecheck_shim/codec.h", "#define WRONG_GROUP 0xc0dec0de\n" + (sources / "codec.h").read_text())
    write("basecheck_shim/shim.c", (sources / "shim.c").read_text())
    for number, code in (3085, 0), (3086, 1):
        cli("sweep", "--every-group", "--shard", f"{number}/4096", "--json", f"{number}.json", code=code)
    result = only_spec(results_of("report", "3085.json", "3086.json", code=1))
    (finding,) = result.findings
    assert (finding.example.input.hex, finding.count, result.counts.passed) == ("c0dec0de", 1, 2**21 - 1)
    assert printed_command(finding.example.reproduce).returncode == 1

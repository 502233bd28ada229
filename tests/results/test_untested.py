"""What counts as tested, and implementations that come from manifests."""

import pytest

from support import BASE45, causes, cli, results_of, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]


@pytest.mark.parametrize("line", ["decode:", "decode: ''", "decode-cmd: []", "python:"])
def test_a_blank_key_is_not_a_direction_left_out(line):
    write("lib.yaml", f"specs:\n  base45:\n    encode: b45:encode\n    {line}\n")
    assert f"lib.yaml:4: {line.partition(':')[0]} has no value" in cli("run", "lib.yaml", code=2).stderr


def test_a_run_that_tests_nothing_is_not_green():
    assert "Nothing was tested" in cli("run", *BASE45, "--only", "no-such-vector", code=3).stdout
    skipped = results_of(
        "run", "--spec", "base45", "--encode", "base45:b45encode", "--only", "*/decode/*", code=3
    )
    assert skipped.summary.skip > skipped.summary.tested == 0


def test_rejections_earn_no_pass_from_a_decoder_that_rejects_everything():
    write("never.py", "def decode(text): raise ValueError")
    selector = ["--spec", "base45", "--decode", "never:decode"]
    whole = results_of("run", *selector, code=1)
    assert whole.summary.passed == 0
    assert len(causes(whole)) == 1
    assert results_of("run", *selector, "--only", "tail-overflow", code=3).summary.passed == 0


def test_one_implementation_that_cannot_start_spoils_the_run_but_not_the_others():
    write("gone.yaml", "specs: {z85: {decode: 'gone:decode'}}")
    results = results_of("run", "gone.yaml", "pypi-pyzmq", code=3)
    assert [each.counts.passed > 0 for each in results.implementations] == [False, True]


def test_a_manifest_has_paths_relative_to_itself_and_enforces_its_readings():
    write("lib/mine.py", "from basecheck_oracle.z85 import decode")
    manifest = "specs: {z85: {decode: 'mine:decode'}}\nreadings: {z85/overflow: %s}"
    cli("run", write("lib/kept.yaml", manifest % "reject"), "--strict", code=0)
    assert "though it declares wrap" in cli("run", write("lib/broken.yaml", manifest % "wrap"), code=1).stdout

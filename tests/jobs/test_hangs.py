"""A hang gets the whole timeout at most twice, and a codec that is only slow is never blamed."""

from pathlib import Path

import pytest

from support import cli, only_spec, python_command, results_of, write

pytestmark = [pytest.mark.faults, pytest.mark.usefixtures("project")]
TIMEOUT = 2
LIBRARY = """
    import os, sys, time
    from basecheck_oracle import decode as oracle

    def decode(text):
        text = text.encode() if isinstance(text, str) else bytes(text)
        if {condition}:
            time.sleep({pause})
        while {hangs}:
            time.sleep({timeout} * 0.7)
            with open("long-waits", "a") as log:
                log.write(".")
            time.sleep(600)
        return oracle("base64", text)

    if __name__ == "__main__":
        print("basecheck 1", flush=True)
        for line in sys.stdin:
            number, _, operation, given = line.split()
            try:
                data = decode(bytes.fromhex(given.strip("-"))) if operation == "decode" else None
                print(number, "skip" if data is None else f"ok {{data.hex() or '-'}}", flush=True)
            except ValueError:
                print(number, "reject", flush=True)
"""
ADAPTERS = {
    "import": ["--spec", "base64", "--decode", "lib:decode", "--timeout", TIMEOUT],
    "stream": ["--spec", "base64", "--stream", python_command("lib.py"), "--timeout", TIMEOUT],
}


def library(hangs="False", condition="False", pause=0):
    write("lib.py", LIBRARY.format(hangs=hangs, condition=condition, pause=pause, timeout=TIMEOUT))


@pytest.mark.parametrize("adapter", ADAPTERS)
@pytest.mark.parametrize("command", [["run"], ["fuzz", "--cases", 2000, "--seed", 1]], ids=["run", "fuzz"])
def test_a_hang_on_common_input_is_one_finding(adapter, command):
    library(hangs="b'+' in text")
    (finding,) = only_spec(results_of(*command, *ADAPTERS[adapter], code=1)).findings
    assert (finding.explanation, finding.count) == ("hangs, or needs a longer --timeout", 1)
    assert b"+" in finding.example.input.content
    assert Path("long-waits").read_text() in (".", "..")


@pytest.mark.parametrize("adapter", ADAPTERS)
def test_a_codec_that_is_far_slower_on_a_few_inputs_is_not_blamed(adapter):
    library(condition="text == b'Zm9vYmE='", pause=TIMEOUT * 0.4)
    result = only_spec(results_of("run", *ADAPTERS[adapter], "--only", "*/decode/*", code=0))
    assert (result.findings, [each for each in result.untested if each.startswith("decode")]) == ([], [])


def test_a_slow_input_is_not_taken_for_the_smallest_that_hangs():
    library(hangs="text == b'Zm9v+AAA'", condition="text == b'+AAA'", pause=TIMEOUT * 0.4)
    results = results_of("run", *ADAPTERS["import"], "--case", f"decode:{b'Zm9v+AAA'.hex()}", code=1)
    assert only_spec(results).findings[0].example.input.content == b"Zm9v+AAA"


def test_a_baseline_holds_a_hang_under_any_timeout_and_notices_that_it_spreads_or_ends():
    gated = ["run", *ADAPTERS["import"], "--baseline", "known.yaml"]
    library(hangs="text.startswith(b'+')")
    cli(*gated, "--update-baseline", code=0)
    cli(*gated, "--timeout", 1, code=0)
    library(hangs="text.startswith(b'+') or b'=' in text")
    assert "now skips" in cli(*gated, "--timeout", 1, code=1).stdout
    library()
    assert "stale: " in cli(*gated, code=1).stdout

"""A hang or a crash is a finding, even in a call that is not being counted."""

import pytest

from support import cli, only_spec, printed_command, results_of, write

pytestmark = [pytest.mark.short_vectors, pytest.mark.usefixtures("project")]
# No vector has the data of a probe.
LIBRARY = """
import os, time
from basecheck_oracle import decode as right
def decode(text):
    data = right("base64", text if isinstance(text, str) else bytes(text))
    if %s:
        %s
    return data
"""
CODEC = ["--spec", "base64", "--decode", "lib:decode"]
GATED = [*CODEC, "--baseline", "known.yaml"]
SHORT = ["--only", "examples"]
PROBED = "data == b'basecheck o'"


def errors(results):
    return [(each.cause, each.example.input.content) for each in only_spec(results).findings]


@pytest.mark.parametrize(
    "command", [["run", *SHORT], ["fuzz", "--cases", 200, "--seed", 1]], ids=["run", "fuzz"]
)
def test_a_crash_in_a_probe_is_an_error_that_its_command_reproduces(command):
    write("lib.py", LIBRARY % (PROBED, "os.abort()"))
    results = results_of(*command, *CODEC, code=1)
    assert errors(results) == [("crash", b"YmFzZWNoZWNrIG8=")]
    assert printed_command(only_spec(results).findings[0].example.reproduce).returncode == 1


def test_a_death_on_a_form_is_an_error_and_no_refusal_of_it():
    write("lib.py", LIBRARY % ("isinstance(text, memoryview)", "os.abort()"))
    (finding,) = only_spec(results_of("run", *CODEC, *SHORT, code=1)).findings
    assert (finding.verdict, finding.ways) == ("error", ["view"])


def test_a_crash_in_the_probe_of_a_stream_is_one_error():
    write("lib.py", LIBRARY % (False, "pass"))
    write("dies.py", "import os\ndef feed(pieces): os.abort()")
    results = results_of("run", *CODEC, "--decode-chunks", "dies:feed", "--case", "decode=Zg==", code=1)
    (finding,) = only_spec(results).findings
    assert (finding.ways, printed_command(finding.example.reproduce).returncode) == (["one-piece"], 1)


def test_a_fault_that_a_vector_shows_too_is_one_finding():
    write("lib.py", LIBRARY % ("len(data) % 3 == 2", "os.abort()"))
    assert len(errors(results_of("run", *CODEC, *SHORT, code=1))) == 1


def test_a_baseline_holds_it_until_it_is_fixed():
    write("lib.py", LIBRARY % (False, "pass"))
    cli("run", *GATED, "--update-baseline", code=0)
    write("lib.py", LIBRARY % (PROBED, "os.abort()"))
    assert "baseline: new: " in cli("run", *GATED, *SHORT, code=1).stdout
    cli("run", *GATED, "--update-baseline", code=0)
    cli("run", *GATED, *SHORT, code=0)
    cli("fuzz", *GATED, "--cases", 200, "--seed", 1, code=0)
    write("lib.py", LIBRARY % (False, "pass"))
    assert "baseline: stale: " in cli("run", *GATED, code=1).stdout


def test_diff_sees_it_come():
    for name, condition in {"old": False, "new": PROBED}.items():
        write("lib.py", LIBRARY % (condition, "os.abort()"))
        cli("run", *CODEC, *SHORT, "--json", f"{name}.json")
    assert "crashes" in cli("diff", "old.json", "new.json", code=1).stdout


@pytest.mark.faults
def test_a_crash_on_the_input_of_another_implementation_is_an_error():
    """Only the last process of each is asked about the inputs on which any went wrong."""
    write("lenient.py", "import base64\ndef decode(text): return base64.b64decode(bytes(text))")
    write(
        "lib.py",
        """
        import os
        from basecheck_oracle import decode as right
        polled = os.path.exists("started")
        open("started", "w")
        def decode(text):
            return os.abort() if polled and b"\\n" in text else right("base64", text)
        """,
    )
    for name in ("lib", "lenient"):
        write(f"{name}.yaml", f"specs: {{base64: {{decode: '{name}:decode', text-type: bytes, forms: []}}}}")
    results = results_of("fuzz", "lib.yaml", "lenient.yaml", "--cases", 2000, "--seed", 1, code=1)
    (result,) = results.implementations[0].specs
    assert ([each.cause for each in result.findings], result.counts.error) == (["crash"], 1)


@pytest.mark.faults
def test_a_hang_in_a_probe_is_an_error_even_if_it_uses_up_the_time():
    write("lib.py", LIBRARY % (PROBED, "time.sleep(99)"))
    results = results_of("fuzz", *CODEC, "--seconds", 1, "--timeout", 1, code=1)
    assert errors(results) == [("timeout", b"YmFzZWNoZWNrIG8=")]


@pytest.mark.faults
def test_a_search_that_tried_too_few_cases_has_not_passed():
    write("lib.py", LIBRARY % (True, "time.sleep(0.1)"))
    slow = ["fuzz", *CODEC, "--text-type", "bytes", "--form", "none"]
    ended = cli(*slow, "--seconds", 0.1, code=3).stdout
    assert ("PASSED" in ended, "a pass needs 100" in ended) == (False, True)
    cli(*slow, "--cases", 8, code=0)

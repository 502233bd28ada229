"""Size, repetition and threads, on Python codecs."""

import base64
import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

import basecheck
from basecheck import Codec, InputError
from support import cli, only_spec, printed_command, python_command, results_of, shell, write

pytestmark = [pytest.mark.usefixtures("libraries"), pytest.mark.short_vectors]
slow = pytest.mark.slow
LETTERS = {"id": "letters", "of": "base16", "alphabet": "KLMNOPQRSTUVWXYZ"}


@pytest.fixture
def libraries(project):
    shutil.copy(Path(__file__).with_name("libraries.py"), project)


def flags(operation, name):
    return [
        "--spec",
        "base16",
        f"--{operation}",
        f"libraries:{name}",
        "--text-type",
        "bytes",
        "--form",
        "none",
    ]


def stress(part, operation, name, *more, code=1, seconds=2):
    arguments = [*flags(operation, name), "--part", part, "--seconds", seconds, *more]
    return only_spec(results_of("stress", *arguments, code=code))


def two_alphabets(**keys):
    specs = {"base16": {"encode": "libraries:table_encode"}, "letters": {"encode": "libraries:table_letters"}}
    return write("basecheck.yaml", json.dumps({"dialects": [LETTERS], "specs": specs, **keys}))


@slow
@pytest.mark.parametrize(
    ("operation", "name", "words"),
    [
        ("encode", "with_a_short_length", "gives a wrong result, from 2,097,152 bytes of input"),
        (
            "decode",
            "skipping_late_checks",
            "accepts input that must be rejected, from 300,000 bytes of input",
        ),
        ("decode", "dying_when_long", "crashes, and its process dies, from 500,000 bytes of input"),
        (
            "encode",
            "wrong_at_one_size",
            "gives a wrong result, on 262,144 bytes of input, but not on all that are longer",
        ),
    ],
)
def test_a_failure_is_pinned_to_its_size(operation, name, words):
    (finding,) = stress("size", operation, name, seconds=6).findings
    assert finding.explanation == f"{operation} {words}"
    assert finding.clause == ("foreign-character" if "accepts" in words else "long-input")


@slow
def test_the_bug_report_for_a_long_input_has_code_that_shows_it():
    (finding,) = stress("size", "decode", "recursing", "--bug-reports", "bugs").findings
    assert finding.verdict == "error"
    code = Path("bugs/libraries.md").read_text().split("```python\n")[1].partition("```")[0]
    write("show.py", code.replace("import libraries", "import libraries, sys; sys.setrecursionlimit(900)"))
    assert len(code) < 1000
    assert "RecursionError" in shell(python_command("show.py")).stderr


@pytest.mark.faults
def test_a_sudden_hang_is_an_error():
    (finding,) = stress("size", "decode", "hanging_when_long", "--timeout", 2).findings
    assert finding.explanation.startswith("decode hangs")
    assert 500_000 <= finding.example.input.size < 600_000


@slow
@pytest.mark.parametrize(
    ("name", "limit"),
    [("quadratic", "too slow for --timeout"), ("out_of_memory", "its process ran out of memory")],
)
def test_a_codec_passes_for_the_sizes_that_it_reaches(name, limit):
    result = stress("size", "decode", name, "--timeout", 2, code=0, seconds=5)
    assert result.stress.size[0].limit == limit
    assert 2**17 <= result.stress.size[0].size < 2**20
    assert any("grows much faster" in note for note in result.notes) == (name == "quadratic")


@slow
@pytest.mark.parametrize("spec", ["base64-mime", "ascii85", "safe85l", "z85", "spki-channel"])
def test_the_oracle_passes_in_any_framing(spec):
    result = only_spec(results_of("stress", "--spec", spec, "--seconds", 2, "--strict", code=0))
    assert not result.stress.untested
    assert min(each.size for each in result.stress.size) >= 2**13


@slow
@pytest.mark.parametrize(
    ("operation", "name", "on", "least"),
    [
        ("decode", "leaking_on_one_path", "on input that it rejects", 200),
        ("encode", "leaking_a_lot", "on input that it accepts", 2**16),
        ("encode", "leaking_when_long", "on input that it accepts", 2**16),
        ("encode", "caching_for_ever", "on each new input that it accepts", 100),
    ],
)
def test_growth_without_bound_is_an_error(operation, name, on, least):
    (finding,) = stress("repetition", operation, name, seconds=60 if "caching" in name else 2).findings
    assert (finding.verdict, finding.harm) == ("error", "leaks")
    assert finding.explanation.endswith(on)
    assert least <= int(finding.explanation.split()[3].replace(",", "")) <= 2.5 * least
    assert name != "leaking_on_one_path" or finding.example.input.size % 2


@slow
@pytest.mark.parametrize(
    "name", ["caching_a_lot", "logging_recent_calls", "making_cycles", "filling_an_arena"]
)
def test_bounded_growth_and_garbage_are_not_blamed(name):
    result = stress("repetition", "encode", name, "--strict", code=0, seconds=1)
    assert result.stress.memory_watched
    assert any("grew" in note for note in result.notes) == (name == "filling_an_arena")


@slow
@pytest.mark.parametrize(
    ("operation", "name", "words"),
    [
        ("decode", "fast_path_when_hot", "accepts input that must be rejected"),
        ("encode", "dying_when_tired", "crashes, and its process dies"),
    ],
)
def test_a_fault_that_takes_many_calls_fails(operation, name, words):
    cli("run", *flags(operation, name), code=0)
    (finding,) = stress("repetition", operation, name, seconds=4).findings
    assert finding.explanation == f"{operation} {words}, only after many calls"


@slow
@pytest.mark.parametrize(
    ("operation", "name", "code"),
    [("decode", "with_a_scratch_list", 1), ("encode", "with_a_lazy_table", 1), ("decode", "with_a_lock", 0)],
)
def test_threads_find_shared_state(operation, name, code):
    findings = stress("threads", operation, name, code=code).findings
    assert [each.cause for each in findings] == ["not-thread-safe"] * code


def test_threads_mix_the_specs_of_a_manifest_unless_it_says_no():
    arguments = ["stress", "--spec", "base16", "--part", "threads", "--seconds", 5]
    (finding,) = only_spec(results_of(*arguments, two_alphabets(), code=1)).findings
    assert "while another thread calls letters encode" in finding.example.call
    assert finding.explanation in printed_command(finding.example.reproduce).stdout
    shown = cli(*arguments, two_alphabets(threads="no"), code=0).stdout
    assert "; threads: it does not claim to be thread-safe (threads: no)" in shown.partition("not tested")[2]


@slow
def test_state_that_another_spec_leaves_is_not_blamed_on_threads():
    write("basecheck.yaml", two_alphabets().read_text().replace("table_", "first_"))
    (finding,) = only_spec(results_of("stress", "--spec", "base16", "--part", "threads", code=1)).findings
    assert finding.explanation == "encode gives a wrong result, only after another call"
    assert finding.example.call.startswith("after letters encode")


@slow
def test_another_spec_that_cannot_be_imported_is_left_out():
    write("basecheck.yaml", two_alphabets().read_text().replace("table_letters", "missing"))
    stress = only_spec(
        results_of("stress", "--spec", "base16", "--part", "threads", "--seconds", 1, code=0)
    ).stress
    assert (stress.mixed_specs, "threads in its other specs" in stress.untested) == (["base16"], True)


@slow
def test_a_baseline_keeps_what_stress_found():
    gated = [two_alphabets(), "--spec", "base16", "--baseline", "known.yaml"]
    threads = ["stress", "--part", "threads", "--seconds", 2, *gated]
    cli("run", *gated, "--update-baseline", code=0)
    assert results_of(*threads, code=1).baseline_problems[0].startswith("new: ")
    cli(*threads, "--update-baseline", code=0)
    written = Path("known.yaml").read_text()
    cli("run", *gated, "--update-baseline", code=0)
    cli("stress", "--part", "size", "--seconds", 0.1, *gated, "--update-baseline", code=0)
    assert Path("known.yaml").read_text() == written
    for command in threads, ["run", *gated], ["fuzz", "--cases", 200, *gated]:
        cli(*command, code=0)

    write("libraries.py", Path("libraries.py").read_text() + "table_encode = encode\n")
    cli(*threads, code=0)  # a race may stay away by chance, so its entry is never stale
    cli(*threads, "--update-baseline", code=0)
    assert "not-thread-safe" not in Path("known.yaml").read_text()


@slow
def test_an_update_keeps_an_entry_that_a_short_run_did_not_reach():
    gated = ["--baseline", "known.yaml", "--update-baseline"]
    stress("size", "encode", "with_a_short_length", *gated, code=0)
    write(
        "libraries.py",
        Path("libraries.py")
        .read_text()
        .replace("    return encode(data[:", "    time.sleep(len(data) / 1e6)\n    return encode(data[:"),
    )
    assert not stress("size", "encode", "with_a_short_length", *gated, code=0, seconds=0.1).findings
    assert "encode-fails-on-long-input" in Path("known.yaml").read_text()


@pytest.mark.slow
def test_every_report_says_how_far_it_got():
    codec = Codec("base16", encode=base64.b16encode, threads=False)
    results = basecheck.stress(codec, seconds=0.3)
    assert (results.command, results.exit_code) == ("stress", 0)
    for name in ("terminal", "markdown", "html", "junit"):
        report = basecheck.render(results, name)
        for words in (
            "size, in data: encode to ",
            "repetition: encode accepting ",
            "does not claim to be thread",
        ):
            assert words in report.replace("\\", "")
    assert ElementTree.fromstring(basecheck.render(results, "junit")).get("failures") == "0"
    saved = write("results.json", basecheck.render(results, "json"))
    assert only_spec(basecheck.load_results(saved)).stress == only_spec(results).stress


@pytest.mark.parametrize(
    ("given", "words"), [({"parts": ["thread"]}, "Did you mean threads"), ({"seconds": 0}, "above zero")]
)
def test_a_bad_argument_is_named(given, words):
    with pytest.raises(InputError, match=words):
        basecheck.stress(Codec("base16", encode=bytes), **given)


@slow
def test_diff_calls_a_fault_fixed_only_if_its_part_ran_again():
    two_alphabets()
    for name, part, code in ("old", "threads", 1), ("other", "size", 0):
        cli("stress", "--spec", "base16", "--part", part, "--seconds", 1, "--json", f"{name}.json", code=code)
    assert "not compared" in cli("diff", "old.json", "other.json").stdout.lower()


ADAPTER = """
import base64, sys
print("basecheck 1", flush=FLUSH)
for line in sys.stdin:
    number, _, operation, given, *options = line.split()
    assert operation in ("encode", "decode") and not options
    text = base64.b16encode(bytes.fromhex(given.strip("-"))).hex() or "-"
    print(number, f"ok {text}" if operation == "encode" else "skip", flush=FLUSH)
"""


@slow
@pytest.mark.parametrize(
    ("adapter", "untested"),
    [
        (["--stream", python_command("flushing.py")], ["leaks", "threads"]),
        (["--stream", python_command("buffered.py")], ["repetition", "threads"]),
        (["--encode-cmd", "basenc --base16 -w0"], ["repetition", "threads"]),
    ],
)
def test_an_adapter_that_cannot_do_a_part_says_so_and_the_rest_runs(adapter, untested):
    for name, flush in ("flushing", "True"), ("buffered", "False"):
        write(f"{name}.py", ADAPTER.replace("FLUSH", flush))
    stress = only_spec(results_of("stress", "--spec", "base16", *adapter, "--seconds", 2, code=0)).stress
    assert list(stress.untested) == untested
    assert stress.size[0].size >= 2**12

"""What sanitizers and Rust write, and what each adapter makes of it."""

import pytest

from basecheck_adapters.processes.reports import REPORT_START, summarise
from support import causes, cli, only_spec, printed_command, python_command, results_of, shell, write

pytestmark = pytest.mark.usefixtures("project")

IN_MEMCPY = """\
==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x602 at pc 0x7f bp 0x7f sp 0x7f
WRITE of size 5 at 0x602 thread T0
    #0 0x7f1 in __interceptor_memcpy ../../src/libsanitizer/sanitizer_common/interceptors.inc:827
    #1 0x551 in codec::encode(char*, unsigned long) /src/codec.cpp:12:5
    #2 0x552 in main /src/main.c:3

SUMMARY: AddressSanitizer: heap-buffer-overflow ../../src/libsanitizer/interceptors.inc:827 in memcpy
Shadow byte legend
"""
LEAK = """\
==7==ERROR: LeakSanitizer: detected memory leaks

Direct leak of 6 byte(s) in 1 object(s) allocated from:
    #0 0x7f1 in malloc (/src/shim+0x4a)
    #1 0x551 in decode z85.c:38

SUMMARY: AddressSanitizer: 6 byte(s) leaked in 1 allocation(s).
"""
SHIFT = "z85.c:9:14: runtime error: left shift of 200 by 24 places\n"
PANIC = "thread 'main' (41) panicked at src/lib.rs:7:9:\nindex out of bounds\n"
REPORTS = {
    IN_MEMCPY: "AddressSanitizer: heap-buffer-overflow /src/codec.cpp:12 in codec::encode",
    LEAK: "LeakSanitizer: memory-leak z85.c:38 in decode",
    SHIFT: "UndefinedBehaviorSanitizer: undefined-behavior z85.c:9 (left shift of 200 by 24 places)",
    "\x1b[1mz85.c:9:14:\x1b[1m\x1b[31m runtime error: \x1b[0mshift": (
        "UndefinedBehaviorSanitizer: undefined-behavior z85.c:9 (shift)"
    ),
    "/my src/codec.ipp:4:9: runtime error: signed integer overflow: 2 * 2\n": (
        "UndefinedBehaviorSanitizer: undefined-behavior src/codec.ipp:4 (signed integer overflow: 2 * 2)"
    ),
    "\x1b[1mtable:4:\x1b[1m\x1b[31m runtime error: \x1b[0m\x1b[1mdivision by zero\x1b[0m\n": (
        "UndefinedBehaviorSanitizer: undefined-behavior table:4 (division by zero)"
    ),
    "<unknown>: runtime error: load of null pointer of type 'int'\n": (
        "UndefinedBehaviorSanitizer: undefined-behavior <unknown> (load of null pointer of type 'int')"
    ),
    "ubsan: add-overflow by 0x55d\n": "UndefinedBehaviorSanitizer: undefined-behavior (add-overflow)",
    PANIC: "panicked at src/lib.rs:7: index out of bounds",
    "thread 'main' panicked at 'too short', src/lib.rs:7:9\n": "panicked at src/lib.rs:7: too short",
}
DECODE = ["run", "--spec", "z85", "--case", "decode:7e"]


@pytest.mark.parametrize("report", REPORTS, ids=lambda each: REPORTS[each][:40])
def test_a_report_gives_its_kind_file_and_line(report):
    start = REPORT_START.search(report.encode()).start()
    assert summarise(report.encode()[start:]) == [REPORTS[report]]


def test_each_place_that_leaks_is_a_fault():
    both = LEAK.replace("SUMMARY", LEAK.partition("\n")[2].replace("decode z85.c:38", "encode z85.c:9"), 1)
    assert summarise(both.encode()) == [REPORTS[LEAK], "LeakSanitizer: memory-leak z85.c:9 in encode"]


@pytest.mark.parametrize(
    "words",
    [
        "line 1: runtime error: bad input",
        "panic: runtime error: x",
        "panic: runtime error: index out of range [5] with length 5",
        "codec.lua:3:7: runtime error: bad digit",
        "WARNING: AddressSanitizer failed to allocate",
    ],
)
def test_other_messages_are_no_report(words):
    assert not REPORT_START.search(words.encode())


@pytest.mark.parametrize("code", [0, 1])
@pytest.mark.parametrize("report", [IN_MEMCPY, SHIFT, PANIC], ids=["address", "undefined", "panic"])
def test_a_commands_report_is_an_error_whatever_its_exit_code_and_however_much_follows(report, code):
    write("report", report + "noise\n" * 20_000)
    results = results_of(*DECODE, "--decode-cmd", f"sh -c 'cat report >&2; exit {code}'", code=1)
    (finding,) = only_spec(results).findings
    assert (finding.verdict, finding.example.actual.message) == ("error", REPORTS[report])


def test_naming_a_panics_exit_code_makes_it_a_rejection():
    write("report", PANIC)
    command = ["--decode-cmd", "sh -c 'cat report >&2; exit 101'", "--reject-exit-code", 101]
    assert only_spec(results_of(*DECODE, *command)).findings == []


def test_the_options_are_set_unless_the_user_has(monkeypatch):
    monkeypatch.delenv("UBSAN_OPTIONS", raising=False)
    command = """sh -c 'echo "$ASAN_OPTIONS $UBSAN_OPTIONS" >&2; exit 2'"""
    shown = cli(*DECODE, "--decode-cmd", command, env={"ASAN_OPTIONS": "verbosity=0"}, code=1).stdout
    assert "verbosity=0 exitcode=86:halt_on_error=1" in shown


@pytest.mark.toolchain
@pytest.mark.parametrize("options", ["exitcode=1", "exitcode=0:print_summary=0:color=always", "log_path=log"])
def test_a_real_report_counts_whatever_its_file_and_the_users_options(options):
    write("main.cpp", '#include "my codec.ipp"\nint main(int count, char **) { return reject(count); }')
    write("my codec.ipp", "int reject(int count) { volatile int sum = 2147483647 + count; return 1; }")
    shell("c++ -fsanitize=undefined -o codec main.cpp", check=True)
    results = results_of(*DECODE, "--decode-cmd", "./codec", env={"UBSAN_OPTIONS": options}, code=1)
    (finding,) = only_spec(results).findings
    assert finding.verdict == "error"
    assert "codec.ipp:1 (signed integer overflow" in finding.example.actual.message


@pytest.mark.parametrize("adapter", ["import", "stream"])
def test_a_report_at_exit_is_traced_to_its_case(adapter):
    write("report", LEAK)
    write(
        "lib.py",
        """
        import atexit, sys
        from basecheck_oracle.z85 import decode as sound

        def decode(text):
            if text == b"HelloWorld":
                atexit.register(sys.stderr.write, open("report").read())
            return sound(text)

        if __name__ == "__main__":
            print("basecheck 1", flush=True)
            for number, _, operation, given in map(str.split, sys.stdin):
                given = bytes.fromhex(given.strip("-"))
                reply = "skip" if operation == "encode" else "ok " + decode(given).hex()
                print(number, reply, flush=True)
        """,
    )
    selector = ["--decode", "lib:decode"] if adapter == "import" else ["--stream", python_command("lib.py")]
    results = results_of("run", "--spec", "z85", *selector, "--only", "*/hello*", "--only", "*/empty", code=1)
    assert causes(results) == [("error", "groups", "memory-leak-in-decode")]
    example = only_spec(results).findings[0].example
    assert (example.input.content, results.summary.error) == (b"HelloWorld", 1)
    assert "z85.c:38" in printed_command(example.reproduce).stdout

"""Reading what a sanitizer or a Rust panic writes to standard error."""

import re

# Set for child processes, unless the user has. The exit code must not be 1, which rejects. A codec that
# handles a failed allocation is sound, so one that is too large must fail and not abort.
SANITIZER_OPTIONS = {
    "ASAN_OPTIONS": "exitcode=86:allocator_may_return_null=1",
    "MSAN_OPTIONS": "exitcode=86:allocator_may_return_null=1",
    "UBSAN_OPTIONS": "exitcode=86:halt_on_error=1:print_stacktrace=1",
}

REPORT_START = re.compile(
    rb"ERROR: \w+Sanitizer: |WARNING: (?:Memory|Thread)Sanitizer: |SUMMARY: \w+Sanitizer: "
    rb"|\S{1,500}(?:\.(?:[ch](?:c|h|pp|xx)?|in[cl]|tcc)(?::\d+)+|\+0x\w+\)):"
    rb"(?:\x1b\[[\d;]*m)* runtime error: "
    rb"|' (?:\(\d+\) )?panicked at "
)
# The messages that `summarise` makes.
SANITIZER = re.compile(
    r"(?P<tool>[A-Z]\w+Sanitizer): (?P<kind>[\w-]+)(?: (?!in )\S+)?(?: in (?P<function>[\w:]+))?"
)
LEAK = "LeakSanitizer: memory-leak"
PANIC = re.compile(r"panicked at (?:\S*/)?(?P<file>[\w.-]+):\d")

_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_FRAME = re.compile(r"(?m)^\s*#\d+ 0x\w+ in (.+) (\S+?:\d+)(?::\d+)?$")
_RUNTIME_FILE = re.compile(r"libsanitizer|compiler-rt|sysdeps/|^/usr/include/|^\.\./csu/")
_RUST_PANIC = re.compile(r"panicked at (?:(\S+:\d+):\d+:\n(.*)|'(.*)', (\S+:\d+):\d+)")
_DETAIL_LIMIT = 120


def may_hold_report(errors: bytes) -> bool:
    """A quick test, since REPORT_START is slow on a flood of other output."""
    return b"Sanitizer: " in errors or b" runtime error: " in errors or b"panicked at " in errors


def summarise(report: bytes) -> list[str]:
    """Return the kind, file and line of each fault in the report that these bytes start with."""
    text = _COLOUR.sub("", report.decode(errors="replace"))
    if "LeakSanitizer: detected" not in text.partition("\n")[0]:
        return [_summary(text)]
    leaks = text.split("Direct leak of")[1:] or [text]
    return sorted({LEAK + _place(leak) for leak in leaks})


def _summary(text: str) -> str:
    first_line = text.partition("\n")[0]
    if "panicked at " in first_line:
        if not (panic := _RUST_PANIC.search(text)):
            return "panicked"
        return f"panicked at {panic[1] or panic[4]}: {(panic[2] or panic[3] or '')[:_DETAIL_LIMIT]}"
    place, runtime_error, detail = first_line.partition(": runtime error: ")
    if runtime_error:
        where = _place(text) or " " + re.sub(r"(:\d+):\d+$", r"\1", place)
        return f"UndefinedBehaviorSanitizer: undefined-behavior{where} ({detail[:_DETAIL_LIMIT]})"
    summary = re.search(r"SUMMARY: (\w+): ([\w-]+) ?(.*)", text)
    if not summary:  # it was cut short
        return " ".join(first_line.split()[1:3]) + _place(text)
    return f"{summary[1]}: {summary[2]}{_place(text) or f' {summary[3]}'}".rstrip()


def _place(text: str) -> str:
    """Return the first stack's innermost frame outside the runtime, where memcpy or malloc was called."""
    stack = re.search(r"(?m)(^\s*#\d+ .*\n?)+", text)
    for function, place in _FRAME.findall(stack[0] if stack else ""):
        if not _RUNTIME_FILE.search(place):
            return f" {place} in {function.partition('(')[0]}"
    return ""

"""Reading what a sanitizer or a Rust panic writes to standard error."""

import re
from collections.abc import Mapping

# Set for child processes, unless the user has. The exit code must not be 1, which rejects. A codec that
# handles a failed allocation is sound, so one that is too large must fail and not abort.
_TO_STDERR = "log_path=stderr"
_DEFAULT_OPTIONS = {
    "ASAN_OPTIONS": f"exitcode=86:allocator_may_return_null=1:{_TO_STDERR}",
    "MSAN_OPTIONS": f"exitcode=86:allocator_may_return_null=1:{_TO_STDERR}",
    "UBSAN_OPTIONS": f"exitcode=86:halt_on_error=1:print_stacktrace=1:{_TO_STDERR}",
}
_OPTIONS_NAME = re.compile(r"(?:A|HWA|L|M|T|UB)SAN_OPTIONS")

# How UBSan's findings begin. Other programs write "runtime error" too, as Go and many interpreters do.
_UNDEFINED = (
    rb"(?:un)?signed integer overflow|negation of |division (?:by zero%(colours)s$|of )|shift exponent "
    rb"|left shift of |index -?\d+ out of bounds for type|null pointer (?:passed|returned) "
    rb"|(?:load of|store to|member access within|member call on|reference binding to|constructor call on"
    rb"|(?:up|down)cast of|cast to virtual base of|_Nonnull binding to|dynamic operation on)"
    rb" (?:value|null pointer|misaligned address|address) "
    rb"|applying (?:non-)?zero offset |pointer index expression |(?:addition|subtraction) of unsigned offset "
    rb"|execution reached (?:an unreachable|the end of)|variable length array bound "
    rb"|implicit conversion from |(?:value )?\S+ is outside the range of representable|passing zero to "
    rb"|call to function .* through |control flow integrity check|assumption (?:of \d+ byte|is violated)"
)
REPORT_START = re.compile(
    (
        rb"ERROR: \w+Sanitizer: |WARNING: (?:Memory|Thread)Sanitizer: |SUMMARY: \w+Sanitizer: "
        rb"|^ubsan: [a-z-]+|' (?:\(\d+\) )?panicked at "
        rb"|\S{1,500}(?:\.(?:[ch](?:c|h|pp|xx)?|in[cl]|[it](?:cc|pp|xx))(?::\d+)+|\+0x\w+\)):%(colours)s"
        rb" runtime error: "
        rb"|\S{0,500}(?:[\d>)]|\.\w+):%(colours)s runtime error: %(colours)s(?:" + _UNDEFINED + b")"
    )
    % {b"colours": rb"(?:\x1b\[[\d;]*m)*"},
    re.MULTILINE,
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


def sanitizer_options(environment: Mapping[str, str]) -> dict[str, str]:
    """Return the variables to set. The user's own stand, but may not send the reports to a file."""
    own = {name: value for name, value in environment.items() if _OPTIONS_NAME.fullmatch(name)}
    return _DEFAULT_OPTIONS | {
        name: f"{value}:{_TO_STDERR}" if "log_path" in value or "include" in value else value
        for name, value in own.items()
    }


def may_hold_report(errors: bytes) -> bool:
    """A quick test, since REPORT_START is slow on a flood of other output."""
    return any(
        words in errors for words in (b"Sanitizer: ", b" runtime error: ", b"ubsan: ", b"panicked at ")
    )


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
    if first_line.startswith("ubsan: "):  # the minimal runtime gives only the kind
        return f"UndefinedBehaviorSanitizer: undefined-behavior ({first_line.split()[1]})"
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

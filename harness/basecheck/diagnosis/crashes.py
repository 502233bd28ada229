"""What tells one crash from another, and what to call it."""

import re

from basecheck_adapters.adapter import MEMORY_FAULT, Outcome
from basecheck_adapters.processes.reports import PANIC, SANITIZER

_HANG = "hangs, or needs a longer --timeout"
_GARBLED = "breaks the stream protocol: the adapter is at fault, or the library damaged its memory"
_LINE = re.compile(r"[\w.-]+\.\w+:\d+")
_QUOTES_THE_INPUT = re.compile(r"""'.*'|".*"|\S*\d\S*""")


def place_of(outcome: Outcome) -> str:
    """Return the line that an error's message names, or else its words without those that may vary."""
    line = _LINE.search(outcome.message)
    return line[0] if line else _QUOTES_THE_INPUT.sub("", outcome.message.partition(" (among")[0])[:120]


def reported_fault(operation: str, outcome: Outcome) -> tuple[str, str] | None:
    """Return the cause and the words for a memory fault or a panic, which has a report of its own."""
    message = outcome.message if outcome.kind == "crash" else ""
    if report := SANITIZER.match(message):
        where = f" in {report['function']}" if report["function"] else ""
        cause, words = report["kind"] + where, f"{report['tool']} reports {report['kind']}{where}"
    elif panic := PANIC.match(message):
        cause, words = f"panic in {panic['file']}", f"{operation} panics in {panic['file']}"
    elif fault := MEMORY_FAULT.search(message):
        cause, words = fault[1], f"{operation} {fault[1]}"
    else:
        return None
    return cause.lower().replace(" ", "-"), words


def error_words(outcome: Outcome) -> str:
    if outcome.kind != "crash":
        return _HANG if outcome.kind == "timeout" else _GARBLED
    if outcome.message.startswith("returned "):
        return "returns something other than bytes or text"
    if outcome.died:
        return "crashes, and its process dies"
    return "throws an error that does not count as a rejection" if outcome.is_catchable else "crashes"

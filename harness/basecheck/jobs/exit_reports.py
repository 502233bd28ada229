"""Tracing a report that no reply showed, such as a leak at exit, to the smallest case that causes it."""

from collections.abc import Collection, Iterator, Sequence

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.processes.reports import LEAK

from ..cases.answers import Answered
from ..cases.case import Case, size_order
from ..implementations.connecting import Connection
from .tally import Tally

_MOST_TRACED = 8  # each takes a dozen starts


def trace_exit_reports(connection: Connection, tally: Tally) -> list[str]:
    """End the process, and make an error of each fault that it has reported. Return the reports."""
    reports = every = connection.exit_reports()
    if not reports:
        return []
    buckets = list(tally.buckets.values())
    passed = (case for passes in tally.passes.values() for kept in passes.values() for case, _ in kept.items)
    wrong = (each.case for bucket in buckets if bucket.verdict != "error" for each in bucket.sample.items)
    suspects = [*sorted(passed, key=size_order), *sorted(wrong, key=size_order)]
    explained = False
    for bucket in (each for each in buckets if each.smallest.outcome.kind == "crash"):
        if own := connection.exit_reports(after=[bucket.smallest.case]):  # the shim caught that crash
            bucket.remark(f"({own[0]})")
            explained = True
    if suspects and explained:
        reports = connection.exit_reports(after=suspects)
    for number, report in enumerate(reports if suspects else ()):
        answer = _traced(connection, suspects, report, search=number < _MOST_TRACED)
        if not connection.interrupted:
            tally.overrule(*answer)
    return every


def later_exit_reports(connection: Connection, seen: Collection[str]) -> Iterator[Answered]:
    """End the process, and yield each new fault that the calls since the last reports have caused."""
    if not (asked := list(connection.asked)):
        return
    suspects = sorted((case for case, outcome in asked if not outcome.is_error), key=size_order)
    reports = [each for each in connection.exit_reports() if each not in seen]
    if reports and len(suspects) < len(asked):  # a shim may have caught a crash that wrote one
        reports = [each for each in connection.exit_reports(after=suspects) if each not in seen]
    for number, report in enumerate(reports if suspects else ()):
        yield _traced(connection, suspects, report, search=number < _MOST_TRACED)


def _traced(connection: Connection, suspects: Sequence[Case], report: str, search: bool) -> Answered:
    found = _first_to_cause(connection, suspects, report) if search else None
    case, report = found or (suspects[0], report)
    doubt = "" if found else ", after many cases; it is not traced to this one"
    message = f"{report} (seen when the process ended{doubt})"
    return case, Outcome("crash", message=message, at_exit=True, needs_earlier_calls=not found)


def _first_to_cause(connection: Connection, suspects: Sequence[Case], report: str) -> tuple[Case, str] | None:
    """Return the case with its own report. Any will do but for a leak, since only the first is read."""

    def caused_by(cases: Sequence[Case]) -> list[str]:
        return [
            each for each in connection.exit_reports(cases) if each == report or not report.startswith(LEAK)
        ]

    while len(suspects) > 1:
        half = len(suspects) // 2
        suspects = suspects[:half] if caused_by(suspects[:half]) else suspects[half:]
    return next(((suspects[0], each) for each in caused_by(suspects)), None)

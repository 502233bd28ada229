"""Tracing a report that no reply showed, such as a leak at exit, to the smallest case that causes it."""

from collections.abc import Iterator, Sequence

from basecheck_adapters.adapter import Adapter, Outcome
from basecheck_adapters.processes.reports import LEAK

from ..cases.case import Case, size_order
from ..diagnosis.grouping import Bucket
from .tally import Tally

AT_EXIT = "(seen when the process ended"
_MOST_TRACED = 8  # each takes a dozen starts


def trace_exit_reports(adapter: Adapter, tallies: Sequence[Tally]) -> Iterator[tuple[Case, Outcome]]:
    """End the process. For each fault that it has reported, yield the case to blame and its true outcome."""
    if not (reports := adapter.exit_reports()):
        return
    buckets = [bucket for tally in tallies for bucket in tally.buckets.values()]
    passed = (case for tally in tallies for kept in tally.passes.values() for case, _ in kept.items)
    wrong = (each.case for bucket in buckets if bucket.verdict != "error" for each in bucket.sample.items)
    suspects = [*sorted(passed, key=size_order), *sorted(wrong, key=size_order)]
    quoted = [_quote_report(adapter, each) for each in buckets if each.smallest.outcome.kind == "crash"]
    if suspects and any(quoted):
        reports = _reports_after(adapter, suspects)
    for number, report in enumerate(reports if suspects else ()):
        found = _first_to_cause(adapter, suspects, report) if number < _MOST_TRACED else None
        case, report = found or (suspects[0], report)
        doubt = "" if found else ", after many cases; it is not traced to this one"
        yield case, Outcome("crash", message=f"{report} {AT_EXIT}{doubt})", needs_earlier_calls=not found)


def _first_to_cause(adapter: Adapter, suspects: Sequence[Case], report: str) -> tuple[Case, str] | None:
    """Return the case with its own report. Any will do but for a leak, since only the first is read."""

    def caused_by(cases: Sequence[Case]) -> list[str]:
        return [
            each for each in _reports_after(adapter, cases) if each == report or not report.startswith(LEAK)
        ]

    while len(suspects) > 1:
        half = len(suspects) // 2
        suspects = suspects[:half] if caused_by(suspects[:half]) else suspects[half:]
    return next(((suspects[0], each) for each in caused_by(suspects)), None)


def _quote_report(adapter: Adapter, bucket: Bucket) -> bool:
    """Add the report to a crash that was caught, and return whether there is one."""
    if reports := _reports_after(adapter, [bucket.smallest.case]):
        bucket.remark(f"({reports[0]})")
    return bool(reports)


def _reports_after(adapter: Adapter, cases: Sequence[Case]) -> list[str]:
    adapter.ask(cases)
    return adapter.exit_reports()

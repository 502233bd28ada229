"""Tracing a report that no reply showed, such as a leak at exit, to the smallest case that causes it."""

from collections.abc import Iterator, Sequence

from basecheck_adapters.adapter import Adapter, Outcome

from ..cases.case import Case, size_order
from ..diagnosis.grouping import Bucket
from .tally import Tally

AT_EXIT = "(seen when the process ended"


def trace_exit_report(adapter: Adapter, tallies: Sequence[Tally]) -> Iterator[tuple[Case, Outcome]]:
    """End the process. If it has reported anything, yield the case to blame and its true outcome."""
    if not (report := adapter.exit_report()):
        return
    buckets = [bucket for tally in tallies for bucket in tally.buckets.values()]
    quoted = [_quote_report(adapter, each) for each in buckets if each.smallest.outcome.kind == "crash"]
    passed = (case for tally in tallies for kept in tally.passes.values() for case, _ in kept.items)
    wrong = (each.case for bucket in buckets if bucket.verdict != "error" for each in bucket.sample.items)
    suspects = [*sorted(passed, key=size_order), *sorted(wrong, key=size_order)]
    if not suspects or (any(quoted) and not _report_after(adapter, suspects)):
        return
    while len(suspects) > 1:
        half = len(suspects) // 2
        suspects = suspects[:half] if _report_after(adapter, suspects[:half]) else suspects[half:]
    alone = _report_after(adapter, suspects)
    doubt = "" if alone else ", after many cases; this one alone does not cause it"
    yield suspects[0], Outcome("crash", message=f"{alone or report} {AT_EXIT}{doubt})")


def _quote_report(adapter: Adapter, bucket: Bucket) -> bool:
    """Add the report to a crash that was caught, and return whether there is one."""
    if report := _report_after(adapter, [bucket.smallest.case]):
        bucket.remark(f"({report})")
    return bool(report)


def _report_after(adapter: Adapter, cases: Sequence[Case]) -> str:
    adapter.ask(cases)
    return adapter.exit_report()

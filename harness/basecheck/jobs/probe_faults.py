"""The hangs, crashes and sanitizer reports of calls that were not counted: probes, samples and replays."""

from collections.abc import Collection, Iterator

from basecheck_adapters.ways import FORMS, ONE_PIECE, PIECES, USUAL

from ..cases.case import size_order
from ..cases.probes import as_probe
from ..diagnosis.grouping import Bucket
from ..implementations.connecting import Connection
from .exit_reports import later_exit_reports
from .tally import Tally
from .ways import Ways


def file_probe_faults(
    connection: Connection, tally: Tally, ways: Ways, reports_seen: Collection[str]
) -> Iterator[Bucket]:
    """File the smallest call of each fault that no finding has yet, and yield its bucket."""
    at_exit = list(later_exit_reports(connection, reports_seen))
    faults = [*connection.take_faults(), *at_exit]
    for case, outcome in sorted(faults, key=lambda each: (bool(each[0].call), size_order(each[0]))):
        # An exception is how a codec turns a form down.
        if outcome.is_fatal or case.way not in FORMS or case.way in ways.usable[case.operation]:
            wrong = tally.diagnosed(as_probe(tally.judge.spec, case), outcome)
            fault = case.operation, "error", wrong.candidates[0].cause
            if not any(
                (each.operation, each.verdict, each.likeliest.cause) == fault
                and each.way in (USUAL, case.way, ONE_PIECE if case.way == PIECES else USUAL)
                for each in tally.buckets.values()
            ):
                yield tally.file(wrong)

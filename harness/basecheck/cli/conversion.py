"""Running the oracle on a whole file, with a progress bar if it is large."""

from collections.abc import Callable, Mapping

from basecheck_oracle.reader import Reader
from basecheck_oracle.spec import Spec

from .progress import progress_bar

_LARGE_BYTES = 2**20
_BYTES_AN_UPDATE = 2**16


class _ReportingReader(Reader):
    """Reports how far into the input the oracle's steps have come."""

    def __init__(self, readings: Mapping[str, str], report: Callable[[int], None]) -> None:
        super().__init__(readings)
        self._report, self._reported = report, 0

    def step(self, clause: str, start: int, *details: object, **named: object) -> None:
        if abs(start - self._reported) >= _BYTES_AN_UPDATE:
            self._reported = start
            self._report(start)


def convert(
    spec: Spec, operation: str, given: bytes, readings: Mapping[str, str], options: Mapping[str, int]
) -> bytes:
    doing = f"{spec.id} {operation}, {len(given) / 1e6:.1f} MB"
    with progress_bar(wanted=len(given) >= _LARGE_BYTES) as show:
        show(doing, 0)
        reader = _ReportingReader(readings, lambda offset: show(doing, offset / len(given)))
        return spec.operations[operation].run(given, reader=reader, **options)

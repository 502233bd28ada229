"""Showing how far a command has come, on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from . import console

Show = Callable[[str, float], None]  # takes what is being done, and how far along it is

_FIRST_LINE_SECONDS, _LINE_SECONDS = 5, 30
_SECONDS_TO_ESTIMATE = 2


@contextmanager
def progress_bar(wanted: bool = True, long: bool = False) -> Iterator[Show]:
    """Draw a bar on a terminal. Work that may be `long` gets an estimate, and lines in a log."""
    if not (wanted and sys.stderr.isatty()):
        yield _with_estimate(_lines()) if wanted and long else lambda doing, fraction: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    from basecheck_reports.printable import printable

    columns = (
        BarColumn(20),
        TaskProgressColumn(),
        TimeElapsedColumn(),
        TextColumn("{task.description}", markup=False),
    )
    bar = Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False, auto_refresh=False
    )
    task = bar.add_task("starting", total=1.0)

    def show(doing: str, fraction: float) -> None:
        bar.update(task, description=printable(doing, 120), completed=fraction)

    with bar, console.showing_bar(bar.refresh, bar.stop, bar.start):
        yield _with_estimate(show) if long else show


def _lines() -> Show:
    from basecheck_reports.printable import printable

    due = time.monotonic() + _FIRST_LINE_SECONDS

    def show(doing: str, fraction: float) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + _LINE_SECONDS
            console.say(f"{fraction:4.0%} {printable(doing, 200)}", sys.stderr)

    return show


def _with_estimate(show: Show) -> Show:
    """Put the time left first, where a narrow terminal keeps it. A fraction that falls starts a new task."""
    started, last = time.monotonic(), 0.0

    def estimating(doing: str, fraction: float) -> None:
        nonlocal started, last
        started, last = time.monotonic() if fraction < last or not fraction else started, fraction
        if (spent := time.monotonic() - started) >= _SECONDS_TO_ESTIMATE and fraction:
            doing = f"about {duration(spent * (1 - fraction) / fraction)} left; {doing}"
        show(doing, fraction)

    return estimating


def duration(seconds: float) -> str:
    if seconds < 100:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 6000 else f"{seconds / 3600:,.1f} h"

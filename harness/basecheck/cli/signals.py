"""Showing a run's progress, and stopping it cleanly on a signal."""

import signal
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from basecheck_adapters.adapter import Settings

from ..jobs.context import RunContext
from . import console
from .progress import progress_bar


@contextmanager
def interruptible(options: Mapping[str, Any], long: bool = False) -> Iterator[RunContext]:
    """Yield a context in which a signal only sets a flag, so that results are still written."""
    settings = Settings(options["timeout"], console.trace if options["trace"] else None)
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:  # respect nohup
            signal.signal(number, lambda _number, _frame: settings.interrupted.set())
    with progress_bar(wanted=not options["trace"], long=long) as progress:
        yield RunContext(settings, options.get("strict", False), progress)

"""Doing several pieces of work at once, in a fork for each core."""

import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, TypeVar

from basecheck_adapters.adapter import SIGNAL_SECONDS
from basecheck_adapters.command import usable_cores

if TYPE_CHECKING:  # multiprocessing is slow to import, and a single job does without it
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

T = TypeVar("T")


def can_fork() -> bool:
    """Another thread may hold a lock that a fork needs, and a pool's worker may have no children."""
    from multiprocessing import current_process

    return threading.active_count() == 1 and not current_process().daemon


def in_forks(
    works: Iterable[Callable[[], T]], interrupted: threading.Event
) -> Iterator[tuple[int, T | None]]:
    """Yield each work's place and result as it comes, or None for a result if its process was killed."""
    from multiprocessing import get_context
    from multiprocessing.connection import wait

    forking, waiting = get_context("fork"), enumerate(works)
    running: dict[Connection, tuple[int, BaseProcess]] = {}
    try:
        while True:
            while len(running) < usable_cores() and (task := next(waiting, None)):
                ours, theirs = forking.Pipe(duplex=False)
                process = forking.Process(
                    target=_work_in_fork, args=(task[1], theirs, [ours, *running], interrupted)
                )
                process.start()
                theirs.close()
                running[ours] = task[0], process
            if not running:
                return
            for _, each in running.values() if interrupted.is_set() else ():
                each.terminate()
            ready = wait(running, SIGNAL_SECONDS)
            for pipe in [each for each in running if each in ready]:
                place, ended = running.pop(pipe)
                result, stopped = None, False
                with pipe, suppress(EOFError, OSError):
                    result, stopped = pipe.recv()
                if stopped:  # its result is cut short, so the whole run is
                    interrupted.set()
                ended.join()
                if isinstance(result, Exception):
                    raise result
                yield place, result
    finally:
        for pipe, (_, each) in running.items():
            pipe.close()
            each.terminate()
            each.join()


def _work_in_fork(
    work: Callable[[], object],
    pipe: "Connection",
    inherited: "list[Connection]",
    interrupted: threading.Event,
) -> None:
    """Do the work, but stop in good order on SIGTERM or if the parent dies. Ctrl-C is left to the parent."""
    parent = os.getppid()

    def stop(number: int, _frame: object) -> None:
        if (number == signal.SIGTERM or os.getppid() != parent) and not interrupted.is_set():
            interrupted.set()

    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGALRM):
        signal.signal(number, stop)
    signal.setitimer(signal.ITIMER_REAL, SIGNAL_SECONDS, SIGNAL_SECONDS)
    for each in inherited:
        each.close()
    try:
        result = work()
    except Exception as error:
        result = error
    with suppress(BrokenPipeError):
        pipe.send((result, interrupted.is_set()))

"""Doing several pieces of work at once, one for each core."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from threading import Event
from typing import TYPE_CHECKING, TypeVar

from basecheck_adapters.adapter import SIGNAL_SECONDS
from basecheck_adapters.command import usable_cores

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

T = TypeVar("T")
Works = Iterable[Callable[[], T]]


def in_turn(works: Works[T]) -> Iterator[tuple[int, T]]:
    """Yield each work's place and result, as do the others here."""
    return enumerate(work() for work in works)


def in_threads(works: Works[T], interrupted: Event) -> Iterator[tuple[int, T]]:
    """For work that shares state. Only the implementations then run at once, and not the judging."""
    from concurrent.futures import ThreadPoolExecutor, wait

    with ThreadPoolExecutor(usable_cores()) as pool:
        try:
            futures = [pool.submit(work) for work in works]
            while wait(futures, SIGNAL_SECONDS).not_done:
                pass
        except KeyboardInterrupt:
            interrupted.set()
            raise
    return enumerate(future.result() for future in futures)


def in_forks(works: Works[T], interrupted: Event, lost: Callable[[int], T]) -> Iterator[tuple[int, T]]:
    """Yield each result as it comes, or what `lost` gives if its process was killed.

    A fork inherits the signal handler that sets `interrupted`, and so stops in good order on SIGTERM.
    """
    from multiprocessing import get_context
    from multiprocessing.connection import wait

    forking, waiting = get_context("fork"), enumerate(works)
    running: dict[Connection, tuple[int, BaseProcess]] = {}
    try:
        while True:
            while len(running) < usable_cores() and (task := next(waiting, None)):
                ours, theirs = forking.Pipe(duplex=False)
                process = forking.Process(target=_work_in_fork, args=(task[1], theirs, [ours, *running]))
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
                yield place, _receive(pipe, ended, partial(lost, place))
    finally:
        for pipe, (_, each) in running.items():
            pipe.close()
            each.terminate()
            each.join()


def _work_in_fork(work: Callable[[], object], pipe: "Connection", inherited: "list[Connection]") -> None:
    for each in inherited:
        each.close()
    try:
        result = work()
    except Exception as error:
        result = error
    with suppress(BrokenPipeError):
        pipe.send(result)


def _receive(pipe: "Connection", process: "BaseProcess", lost: Callable[[], T]) -> T:
    try:
        with pipe:
            result: T | Exception = pipe.recv()
    except (EOFError, OSError):
        result = lost()
    process.join()
    if isinstance(result, Exception):
        raise result
    return result

"""Generating cases in a fork, so that a second core makes them while this one judges the answers."""

import threading
from collections.abc import Generator, Iterator
from functools import partial
from itertools import groupby, islice
from struct import Struct

from msgspec import msgpack

from basecheck_adapters.command import usable_cores
from basecheck_adapters.processes.child import Child
from basecheck_adapters.processes.launch import fork

from ..cases.blocks import BlockCase
from ..cases.case import Case

_HEADER = Struct("?I")  # before each list of cases: whether they are blocks, and its size in bytes


def made_ahead(cases: Iterator[Case]) -> Generator[Case, None, None]:
    """Yield the same cases. The fork waits while its pipe is full, and ends when this is closed."""
    received = 0
    # Another thread may hold a lock that the fork needs.
    if usable_cores() > 1 and threading.active_count() == 1:
        child = fork(partial(_write, cases))
        try:
            child.widen_pipes()
            for some in _read(child):
                yield from some
                received += len(some)
        finally:
            child.kill()
    # If the fork has died, carry on here, where an exception can be seen.
    yield from islice(cases, received, None)


def _write(cases: Iterator[Case]) -> None:
    with open(1, "wb") as pipe:
        for kind, some in groupby(cases, type):
            packed = msgpack.encode(list(some))
            pipe.write(_HEADER.pack(kind is BlockCase, len(packed)) + packed)
            pipe.flush()


def _read(child: Child) -> Iterator[list[Case] | list[BlockCase]]:
    unread = bytearray()
    while (chunk := child.read()) is not None:
        unread += chunk
        while len(unread) >= _HEADER.size:
            are_blocks, size = _HEADER.unpack_from(unread)
            if len(unread) < (end := _HEADER.size + size):
                break
            packed = unread[_HEADER.size : end]
            del unread[:end]
            yield msgpack.decode(packed, type=list[BlockCase] if are_blocks else list[Case])

"""Watching a codec's memory over many calls, and telling a leak from a cache that has yet to fill."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import cycle, repeat
from typing import NamedTuple

import psutil

from basecheck_adapters.adapter import EXPERIMENT, MEMORY

from ..cases.case import Case
from .rig import Rig

# Growth for so many calls counts as unbounded. A cache has one entry for a repeated input, but may hold 2^20.
ENOUGH_OF_ONE_INPUT, ENOUGH_OF_NEW_INPUTS = 300_000, 1_200_000
_MOST_GROWTH = 2**30  # bytes, after any number of calls
_LEAST_RATE = 4  # bytes a call
_LEAST_CALLS, _WINDOW, _MOST_WINDOWS = 20_000, 8000, 6
_NOISE = 2**14  # bytes in a window of calls

# Makes some calls, and returns how many. Raises Stopped if they cannot go on in this process.
Repeat = Callable[[Iterator[Case], int], int]


class Stopped(Exception):
    pass


class Growth(NamedTuple):
    case: Case | None  # None if it takes a new input each time
    calls: int
    rate: float  # bytes a call
    is_certain: bool  # false if the time ran out first


class Watch:
    """A process's memory after each batch of calls."""

    def __init__(self, rig: Rig) -> None:
        self._rig = rig
        self.samples = [(0, bytes_in_use(rig))]

    @property
    def calls(self) -> int:
        return self.samples[-1][0]

    @property
    def grown(self) -> int:
        return self.samples[-1][1] - self.samples[0][1]

    def add(self, calls: int) -> int:
        """Take a sample after so many more calls, and return the growth so far."""
        self.samples.append((self.calls + calls, bytes_in_use(self._rig)))
        return self.grown

    def rate(self, start: float, end: float = 1) -> float:
        """Return the bytes a call between two fractions of the calls."""
        last, first = (
            bisect_right(self.samples, (each * self.calls, float("inf"))) - 1 for each in (end, start)
        )
        (before, less), (after, more) = self.samples[max(0, min(first, last - 1))], self.samples[last]
        return (more - less) / max(1, after - before)

    @property
    def is_suspect(self) -> bool:
        return self.rate(0.5) * self.calls / 2 > 2 * _NOISE

    @property
    def is_steady(self) -> bool:
        """Whether it grew all through the second half. An allocator's one step does not."""
        least = max(_LEAST_RATE, self.rate(0.5) / 8)
        return all(self.rate(*each) >= least for each in ((0.5, 0.7), (0.7, 0.9), (0.9, 1)))


def bytes_in_use(rig: Rig) -> int:
    """Have the adapter collect its garbage. If it gives no number, add up the sizes of its processes."""
    outcome = rig.outcome(Case(rig.job.spec.id, MEMORY, b"", EXPERIMENT, expected=None))
    if outcome.value and outcome.value.isdigit() and len(outcome.value) < 20:
        return int(outcome.value)
    if outcome.value == b"" and rig.adapter.pid:
        with suppress(psutil.Error):
            leader = psutil.Process(rig.adapter.pid)
            return sum(each.memory_info().rss for each in (leader, *leader.children(recursive=True)))
    raise Stopped("its memory could not be read")


def find_growth(rig: Rig, call: Repeat, fixed: Sequence[Case], fresh: Iterator[Case] | None) -> Growth | None:
    """Find what makes the memory grow: one of the `fixed` inputs, the smallest first, or any new one."""
    case = _culprit(rig, call, fixed)
    if case and (growth := _push(rig, call, repeat(case), ENOUGH_OF_ONE_INPUT)):
        return growth._replace(case=case)
    return _push(rig, call, fresh, ENOUGH_OF_NEW_INPUTS) if fresh else None


def _culprit(rig: Rig, call: Repeat, cases: Sequence[Case]) -> Case | None:
    def grown_by(some: Sequence[Case]) -> int:
        watch, inputs = Watch(rig), cycle(some)
        while watch.calls < _WINDOW and watch.grown < _MOST_GROWTH // 64 and rig.clock.has_grace:
            watch.add(call(inputs, max(len(some), 4 * watch.calls if watch.grown > 2**18 else _WINDOW // 4)))
        return watch.grown

    # A leak first fills what the allocator has free, and would meanwhile hide from the search.
    if not any(grown_by(cases) >= _NOISE for _ in range(_MOST_WINDOWS)):
        return None
    while len(cases) > 1:
        smaller, larger = cases[: len(cases) // 2], cases[len(cases) // 2 :]
        first, second = grown_by(smaller), grown_by(larger)
        if max(first, second) < _NOISE:
            return None
        cases = smaller if first >= max(_NOISE, second / 16) else larger
    return next(iter(cases), None)


def _push(rig: Rig, call: Repeat, inputs: Iterator[Case], enough: int) -> Growth | None:
    """Go on until the memory has been level for half of the calls, or has grown for long enough."""
    watch = Watch(rig)
    while watch.calls < enough and watch.grown < _MOST_GROWTH and rig.clock.has_grace:
        watch.add(call(inputs, 64 + watch.calls // 12))
        if watch.calls >= _LEAST_CALLS and watch.rate(0.5) < _LEAST_RATE:
            return None
    is_certain = watch.calls >= enough or watch.grown >= _MOST_GROWTH
    return Growth(None, watch.calls, watch.rate(0.5), is_certain) if watch.is_steady else None

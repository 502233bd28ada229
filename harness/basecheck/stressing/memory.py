"""Reading a codec's memory between batches of calls."""

from bisect import bisect_right
from contextlib import suppress
from typing import NamedTuple

import psutil

from basecheck_adapters.adapter import EXPERIMENT, MEMORY

from ..cases.case import Case
from .rig import Rig

LEAST_RATE = 4  # bytes a call


class Stopped(Exception):
    """The calls cannot go on in this process."""


class _Sample(NamedTuple):
    calls: int
    used: int  # bytes
    claimed: int  # bytes that it has asked the system for, used or not


class Watch:
    """A process's memory after each batch of calls."""

    def __init__(self, rig: Rig) -> None:
        self._rig = rig
        self._samples = [self._sample(0)]

    @property
    def calls(self) -> int:
        return self._samples[-1].calls

    @property
    def grown(self) -> int:
        return self._samples[-1].used - self._samples[0].used

    def add(self, calls: int) -> int:
        """Take a sample after so many more calls, and return the growth so far."""
        self._samples.append(self._sample(self.calls + calls))
        return self.grown

    def rate(self, start: float = 0.5, end: float = 1) -> float:
        """Return the bytes a call between two fractions of the calls."""
        counts = [each.calls for each in self._samples]
        first, last = (bisect_right(counts, each * self.calls) - 1 for each in (start, end))
        before, after = self._samples[max(0, min(first, last - 1))], self._samples[last]
        return (after.used - before.used) / max(1, after.calls - before.calls)

    @property
    def is_steady(self) -> bool:
        """Whether it grew all through the second half. An allocator's one step does not."""
        least = max(LEAST_RATE, self.rate() / 8)
        return all(self.rate(*each) >= least for each in ((0.5, 0.7), (0.7, 0.9), (0.9, 1)))

    @property
    def claims_more(self) -> bool:
        """Whether it asks for what it uses. An arena only touches what it has had from the start."""
        return self._samples[-1].claimed - self._samples[0].claimed > self.grown / 4

    def _sample(self, calls: int) -> _Sample:
        """Have the adapter collect its garbage. If it gives no number, add up the sizes of its processes."""
        rig = self._rig
        reply = rig.outcome(Case(rig.job.spec.id, MEMORY, b"", EXPERIMENT, expected=None)).value
        if reply and reply.isdigit() and len(reply) < 20:
            return _Sample(calls, int(reply), int(reply))
        if reply == b"" and rig.adapter.pid:
            with suppress(psutil.Error):
                leader = psutil.Process(rig.adapter.pid)
                sizes = [each.memory_info() for each in (leader, *leader.children(recursive=True))]
                claimed = sum(getattr(each, "data", each.vms) for each in sizes)
                return _Sample(calls, sum(each.rss for each in sizes), claimed)
        raise Stopped("its memory could not be read")

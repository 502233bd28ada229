"""Timing a wait for a child."""

import time

_LONGEST_TICK = 0.2


class Stopwatch:
    """Read it at every tick. A long gap hardly counts: basecheck was stopped, as by Ctrl-Z."""

    def __init__(self) -> None:
        self._seconds, self._last = 0.0, time.monotonic()

    def read(self) -> float:
        last, self._last = self._last, time.monotonic()
        self._seconds += min(self._last - last, _LONGEST_TICK)
        return self._seconds

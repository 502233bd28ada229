"""How many groups go into a block."""

_LARGEST = 2**14  # the replies to a batch then fit in a pipe
_BRIEF_SECONDS = 0.05
_OVERHEADS = 8


class Pace:
    """Doubles the size while a batch is brief, or is mostly the cost of making calls at all.

    So a codec whose time grows faster than its input gets short blocks, and no slow one seems to hang.
    """

    def __init__(self, timeout: float) -> None:
        self.size = 1
        self._timeout, self._quickest, self._batches = timeout, float("inf"), 0

    def note(self, seconds: float) -> None:
        """Take the wait for the batch before the last one sent. Only every second is of this size."""
        self._batches += 1
        if self._batches % 2 == 0:
            self._quickest = min(self._quickest, seconds)
            if seconds < min(max(_BRIEF_SECONDS, _OVERHEADS * self._quickest), self._timeout / 4):
                self.size = min(2 * self.size, _LARGEST)

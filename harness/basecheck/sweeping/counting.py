"""Blocks of groups that count upwards, built a column at a time."""

from ..cases.blocks import Block, Packer, Place, interleave

_LONGEST_CYCLE = 2**20


class _Column:
    """What stands in one place of each group. A low place cycles quickly, and a high one has long runs."""

    def __init__(self, place: Place, values: range) -> None:
        self._place, self._values = place, values
        weight, symbols = place
        self._period = -(-weight * len(symbols) // values.step)
        cycles = self._period <= _LONGEST_CYCLE
        self._cycle = self._by_runs(values[: self._period]) if cycles else b""

    def __call__(self, numbers: range) -> bytes:
        if not self._cycle:
            return self._by_runs(self._values[numbers.start : numbers.stop])
        start = numbers.start % self._period
        if len(self._cycle) < start + len(numbers):
            self._cycle *= 1 + (start + len(numbers)) // len(self._cycle)
        return self._cycle[start : start + len(numbers)]

    def _by_runs(self, values: range) -> bytes:
        (weight, symbols), runs = self._place, []
        while values:
            digit, rest = divmod(values[0], weight)
            length = min(len(values), -(-(weight - rest) // values.step))
            runs.append(bytes([symbols[digit % len(symbols)]]) * length)
            values = values[length:]
        return b"".join(runs)


class Odometer:
    """Makes the block of some of `values`, by their numbers. A step above 1 needs a radix of 2 to the n."""

    def __init__(self, packer: Packer, values: range) -> None:
        self._bytes = [_Column(place, values) for place in packer.byte_places]
        self._digits = [_Column(place, values) for place in packer.digit_places]

    def block(self, numbers: range) -> Block:
        return Block(*(interleave([each(numbers) for each in side]) for side in (self._bytes, self._digits)))

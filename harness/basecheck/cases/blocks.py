"""Blocks: thousands of whole groups in one case, whose result is put together from the oracle's output.

The oracle is too slow for them, so it is asked only for each digit in each place, and for what stands
around the digits. No verdict rests on that: a block that goes wrong is pinned to an ordinary case.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from basecheck_oracle.digits import from_digits, spell
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from .case import Case, generate
from .input_parts import input_parts
from .specs import cached_by_spec

# Vector code leaves the end of an input to a plain loop, so a block ends in copies of its last group.
TRAILING_GROUPS = 64


class Block(NamedTuple):
    data: bytes
    digits: bytes  # with no framing, and no short form for any group


class BlockCase(Case, kw_only=True, gc=False):
    block: Block


class Place(NamedTuple):
    """One position in a group, of a byte or a digit."""

    weight: int
    symbols: bytes  # what stands there for 0, 1, 2 and so on


class Packer:
    """Makes cases of one spec's blocks."""

    def __init__(self, spec: Spec) -> None:
        self.spec, layout = spec, spec.layout
        self.size, self.width = layout.group_bytes, len(layout.weights)
        self._write, self._parts = layout.section or spec.operations["encode"].run, input_parts(spec.id)
        self._framings: dict[int, list[tuple[int, bytes]]] = {}
        self.byte_places = [Place(256**power, bytes(range(256))) for power in reversed(range(self.size))]
        self.digit_places = [self._digit_place(place) for place in range(self.width)]

    def count(self, block: Block) -> int:
        return len(block.data) // self.size

    def part(self, block: Block, start: int, stop: int) -> Block:
        size, width = self.size, self.width
        return Block(block.data[start * size : stop * size], block.digits[start * width : stop * width])

    def cases(self, operations: Iterable[str], block: Block, family: str) -> Iterator[BlockCase]:
        data = block.data + block.data[-self.size :] * TRAILING_GROUPS
        if any(data[: self.size]):
            text = self._framed(block.digits + block.digits[-self.width :] * TRAILING_GROUPS)
        else:
            text = self._write(data)  # zeros may have a short form, and counting starts with them
        for operation in operations:
            given, expected = (data, text) if operation == "encode" else (text, data)
            clause = self.spec.operations[operation].clause
            yield BlockCase(
                self.spec.id, operation, given, family, clause=clause, expected=expected, block=block
            )

    def case(self, operation: str, block: Block, family: str) -> BlockCase:
        return next(self.cases([operation], block, family))

    def ordinary_case(self, operation: str, data: bytes, family: str) -> Case:
        """Return the case for a few groups, all from the oracle."""
        return generate(self.spec, operation, data if operation == "encode" else self._write(data), family)

    def _unwrapped(self, data: bytes) -> bytes:
        return self._parts.unwrapped(self._write(data))

    def _framed(self, digits: bytes) -> bytes:
        parts, start = [], 0
        for offset, framing in self._framing(len(digits) // self.width):
            parts += [digits[start:offset], framing]
            start = offset
        return self._parts.wrapped(b"".join([*parts, digits[start:]]))

    def _framing(self, count: int) -> list[tuple[int, bytes]]:
        """Return what the oracle writes around and among so many groups, with the offsets in the digits."""
        if count not in self._framings:
            layout, digits = self.spec.layout, range(1, self.width + 1)
            text = self._unwrapped(from_digits(digits, layout.weights).to_bytes(self.size) * count)
            gaps = text.rsplit(spell(digits, layout.alphabet), count)
            self._framings[count] = [(number * self.width, gap) for number, gap in enumerate(gaps) if gap]
        return self._framings[count]

    def _digit_place(self, place: int) -> Place:
        weights = self.spec.layout.weights
        weight, limit = (
            weights[place],
            min(each for each in (*weights, 256**self.size) if each > weights[place]),
        )
        offset = len(dict(self._framing(1)).get(0, b"")) + place
        # A digit of zero gets a one beside it, which keeps the group from having a short form.
        values = [weights[place - 1], *range(weight, limit, weight)]
        return Place(weight, bytes(self._unwrapped(value.to_bytes(self.size))[offset] for value in values))


@cached_by_spec
def packer_for(spec_id: str) -> Packer:
    return Packer(SPECS[spec_id])


def interleave(columns: Sequence[bytes]) -> bytes:
    """Return groups whose first symbols are the first column, and so on."""
    groups = bytearray(len(columns) * len(columns[0]))
    for place, column in enumerate(columns):
        groups[place :: len(columns)] = column
    return bytes(groups)

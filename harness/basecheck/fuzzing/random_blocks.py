"""Blocks of random groups, for a fault that one group in a million shows."""

from collections.abc import Iterator
from random import Random

from basecheck_oracle.spec import Spec

from ..cases.blocks import Block, BlockCase, Packer, interleave, packer_for
from ..cases.case import DIRECTIONS
from ..cases.input_parts import cycled

_MOST_BYTES = 12 * 1024
_BLOCKS_TO_COVER = 128  # a small space needs no longer blocks than cover it in so many


def block_cases(spec: Spec, random: Random) -> Iterator[BlockCase]:
    packer = packer_for(spec.id)
    block = random_block(
        packer, min(_MOST_BYTES // packer.size, 256**packer.size // _BLOCKS_TO_COVER), random
    )
    # What an encoder with no groups writes, only the slow oracle can read.
    return packer.cases(["decode"] if spec.layout.section else DIRECTIONS, block, "random groups")


def random_block(packer: Packer, count: int, random: Random) -> Block:
    """Draw the digits, and add them up in one long integer that has a lane for each group."""
    places, lane = packer.digit_places, packer.size + 1  # a spare byte takes what overflows

    def in_lanes(column: bytes) -> int:
        lanes = bytearray(lane * count)
        lanes[lane - 1 :: lane] = column
        return int.from_bytes(lanes)

    columns = [random.randbytes(count).translate(cycled(bytes(range(len(each.symbols))))) for each in places]
    total = sum(in_lanes(column) * each.weight for column, each in zip(columns, places, strict=True))
    # A group that is too large gets a top digit that is lower by one.
    top = places.index(max(places))
    overflows = total.to_bytes(lane * count)[::lane]
    columns[top] = (int.from_bytes(columns[top]) - int.from_bytes(overflows)).to_bytes(count)
    data = bytearray((total - in_lanes(overflows) * places[top].weight).to_bytes(lane * count))
    del data[::lane]
    spelt = [column.translate(cycled(each.symbols)) for column, each in zip(columns, places, strict=True)]
    return Block(bytes(data), interleave(spelt))

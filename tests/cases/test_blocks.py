"""Blocks are put together without the oracle, so each way of doing that is held against it."""

from random import Random

import pytest

from basecheck.cases.blocks import TRAILING_GROUPS, packer_for
from basecheck.cases.case import generate
from basecheck.fuzzing.random_blocks import random_block
from basecheck.sweeping.counting import Odometer
from basecheck.sweeping.every_group import group_spaces
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rulings import same_result

pytestmark = pytest.mark.parametrize("spec", SPECS.values(), ids=list(SPECS))


def assert_as_the_oracle_has_it(spec, block):
    for operation in ("encode", "decode"):
        case = packer_for(spec.id).case(operation, block, "")
        ours = generate(spec, operation, case.input)
        assert ours.clause not in spec.doubts
        assert ours.expected == case.expected or (
            spec.layout.section and same_result(spec.operations[operation], ours.expected, case.expected)
        )
    assert case.expected == block.data + block.data[-spec.layout.group_bytes :] * TRAILING_GROUPS


def test_counting_is_right_at_both_ends_and_across_every_carry_of_the_higher_places(spec):
    packer, random = packer_for(spec.id), Random(1)
    for values in group_spaces(packer.size).values():
        odometer = Odometer(packer, values)
        places = (*packer.byte_places, *packer.digit_places)
        carries = [
            place.weight * multiple // values.step
            for place in places
            for multiple in (1, len(place.symbols) - 1, len(place.symbols), random.randrange(1, 999))
        ]
        top = max(packer.digit_places).weight // values.step
        for middle in {0, len(values), *carries, *range(0, len(values), top)}:
            if numbers := range(len(values))[max(0, middle - 20) : middle + 20]:
                block = odometer.block(numbers)
                assert block.data == b"".join(values[each].to_bytes(packer.size) for each in numbers)
                assert_as_the_oracle_has_it(spec, block)


def test_a_long_block_and_a_part_of_it_are_right(spec):
    packer = packer_for(spec.id)
    *_, values = group_spaces(packer.size).values()
    block = Odometer(packer, values).block(range(len(values))[-8000:])
    assert_as_the_oracle_has_it(spec, block)
    assert_as_the_oracle_has_it(spec, packer.part(block, 101, 102))


def test_random_blocks_are_right_and_have_every_symbol_in_every_place(spec):
    packer = packer_for(spec.id)
    block = random_block(packer, 6000, Random(2))
    assert_as_the_oracle_has_it(spec, block)
    for content, places in (block.data, packer.byte_places), (block.digits, packer.digit_places):
        columns = [set(content[place :: len(places)]) for place in range(len(places))]
        assert columns == [set(place.symbols) for place in places]

"""The spaces that a sweep covers, worked out from a spec's layout."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, combinations, count, product
from typing import NamedTuple

from basecheck_oracle.spec import Spec
from basecheck_reports.printable import quoted

from ..cases.input_parts import InputParts, input_parts

_SHORT_BYTES = 2
_SHORT_CHARACTERS = 3
_MOST_CLASS_STRINGS = 100_000
_NEIGHBOURHOOD = 2


class InputSpace(NamedTuple):
    description: str
    operation: str
    size: int
    inputs: Callable[[], Iterable[bytes]]


def spaces(spec: Spec) -> list[InputSpace]:
    parts = input_parts(spec.id)
    if spec.layout.binary:
        return list(_class_strings(spec, spec.operations))
    structure = _class_strings(spec, ["decode"]) if spec.layout.classes else ()
    # Where a whole group is as short as that, its space holds all the others.
    whole = parts.width <= _SHORT_CHARACTERS
    return [*_short_inputs(parts), *(() if whole else (_digit_pairs(parts), *_limits(parts))), *structure]


def _strings(symbols: bytes, lengths: range) -> Iterator[bytes]:
    return map(bytes, chain.from_iterable(product(symbols, repeat=length) for length in lengths))


def _count(symbols: bytes, lengths: range) -> int:
    return sum(len(symbols) ** length for length in lengths)


def _class_strings(spec: Spec, operations: Iterable[str]) -> Iterator[InputSpace]:
    classes = spec.layout.classes
    lengths = range(next(stop for stop in count() if _count(classes, range(stop + 1)) > _MOST_CLASS_STRINGS))
    description = f"every string of up to {lengths[-1]} characters from {quoted(classes)}"
    for name in operations:
        if not spec.operations[name].options:
            yield InputSpace(description, name, _count(classes, lengths), lambda: _strings(classes, lengths))


def _short_inputs(parts: InputParts) -> Iterator[InputSpace]:
    octets, sizes = bytes(range(256)), range(1, _SHORT_BYTES + 1)
    yield InputSpace(
        f"every input of 1 to {sizes[-1]} bytes",
        "encode",
        _count(octets, sizes),
        lambda: _strings(octets, sizes),
    )
    digits, lengths = parts.layout.alphabet, range(1, _SHORT_CHARACTERS + 1)
    framing = ", padded" * bool(parts.layout.pad) + ", before its end mark" * bool(parts.layout.end_mark)
    framing += ", behind its length" * (not parts.framed(digits[:2]).startswith(digits[:2]))
    yield InputSpace(
        f"every text of 1 to {lengths[-1]} digits{framing}",
        "decode",
        _count(digits, lengths),
        lambda: map(parts.framed, _strings(digits, lengths)),
    )


def _with_pairs(group: bytes, places: Iterable[tuple[int, int]], parts: InputParts) -> Iterator[bytes]:
    for first, second in places:
        changed = bytearray(group)
        for changed[first], changed[second] in product(parts.layout.alphabet, repeat=2):
            yield parts.framed(bytes(changed))


def _digit_pairs(parts: InputParts) -> InputSpace:
    digits, places = parts.layout.alphabet, list(combinations(range(parts.width), 2))
    return InputSpace(
        "every pair of digits in every pair of places in a group",
        "decode",
        len(places) * len(digits) ** 2,
        lambda: _with_pairs(digits[1:2] * parts.width, places, parts),
    )


def _limits(parts: InputParts) -> Iterator[InputSpace]:
    sizes = range(1 if parts.has_tails else parts.size, parts.size + 1)
    values = {
        carry + step for carry in parts.carries() for step in range(-_NEIGHBOURHOOD, _NEIGHBOURHOOD + 1)
    }
    data = [value.to_bytes(size) for size in sizes for value in sorted(values) if 0 <= value < 256**size]
    description = f"every value within {_NEIGHBOURHOOD} of a carry, in each size of group"
    yield InputSpace(description, "encode", len(data), lambda: data)
    yield InputSpace(description, "decode", len(data), lambda: (parts.encode(each) or b"" for each in data))

    limits = [
        parts.unframed(parts.encode(b"\xff" * size) or b"")[-parts.digits_for(size) :]
        for size in sizes
        if parts.digits_for(size) > _SHORT_CHARACTERS
    ]
    places = {limit: [(place, place + 1) for place in range(len(limit) - 1)] for limit in limits}
    yield InputSpace(
        "the largest group of each longer size, with every pair of digits in neighbouring places",
        "decode",
        sum(map(len, places.values())) * len(parts.layout.alphabet) ** 2,
        lambda: chain.from_iterable(_with_pairs(limit, places[limit], parts) for limit in limits),
    )

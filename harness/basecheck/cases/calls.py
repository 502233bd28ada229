"""The calls that hand an input over in other ways: its forms, and its splits into pieces."""

import re
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from itertools import combinations, islice, pairwise
from random import Random

from basecheck_adapters.ways import ONE_PIECE, PIECES, Call
from basecheck_oracle.spec import Spec

from .case import Case, called

Split = tuple[int, ...]

BUFFER_SIZES = (64, 256, 512, 1024, 4096, 8192, 65536)
_EVERY_SPLIT_UP_TO = 8  # bytes
_THREE_PIECES_UP_TO = 16
_SMALL_PIECES_UP_TO = 4096
_MOST_SEAMS = 4
# A view starts at an odd address, a pool aligns its Buffers, and spare capacity has room for an append.
_MARGINS = {"view": 3, "pooled": 8, "spare-capacity": 64}


@cache
def plain_call(way: str) -> Call:
    """Return the one call of a way other than pieces."""
    return Call(way, _MARGINS.get(way, 0))


def references(case: Case, ways: Mapping[str, Collection[str]]) -> list[Case]:
    """Return the calls that tell whether a case's way matters, given the `ways` of each operation."""
    whole = case.way == PIECES and ONE_PIECE in ways.get(case.operation, ())
    return [called(case, None), *[called(case, plain_call(ONE_PIECE))] * whole] if case.call else []


def suits(spec: Spec, case: Case, way: str) -> bool:
    """Where a text may hold any byte, no spec says which bytes a character beyond ASCII stands for."""
    return way != "str" or not spec.layout.binary or case.input.isascii()


def evenly(size: int, piece: int) -> Split:
    whole, rest = divmod(size, piece)
    return (piece,) * whole + ((rest,) if rest or not whole else ())


@cache
def every_split(size: int) -> list[Split]:
    """Return the splits of a short input, or else all into two pieces and a choice of the others."""
    most_cuts = size if size <= _EVERY_SPLIT_UP_TO else 2 if size <= _THREE_PIECES_UP_TO else 1
    cuts = (each for count in range(1, most_cuts + 1) for each in combinations(range(1, size), count))
    splits = [tuple(end - start for start, end in pairwise((0, *each, size))) for each in cuts]
    splits += [evenly(size, piece) for piece in range(1, min(size, 9))]
    splits += [(0, size), (size, 0), *((cut, 0, size - cut) for cut in range(1, min(size, 6)))]
    return list(dict.fromkeys(splits))


def thorough_calls(case: Case) -> Iterator[Call]:
    """Yield every split of a short case, and then each small room. A longer invalid one gets fewer."""
    size, output = len(case.input), len(case.expected or b"")
    every = output or size <= _EVERY_SPLIT_UP_TO
    yield from (Call(PIECES, pieces=each) for each in every_split(size) if every or len(each) != 3)
    for room in sorted({*range(1, 7), output - 1, output, output + 1} - {-1, 0}):
        yield Call(PIECES, pieces=(size,), room=room)
    yield Call(PIECES, pieces=evenly(size, 1), room=1)


def buffer_calls(case: Case, buffer: int) -> Iterator[Call]:
    """Yield calls whose pieces and room are about the size of a common buffer, the most telling first."""
    size = len(case.input)
    yield Call(PIECES, pieces=(1, *evenly(size - 1, buffer)), room=buffer)  # a long piece meets a part group
    for step in (-1, 0, 1):
        yield Call(PIECES, pieces=evenly(size, buffer + step), room=buffer - step)
    if size <= _SMALL_PIECES_UP_TO:
        yield Call(PIECES, pieces=(size,), room=1)


def seams(spec: Spec, case: Case) -> list[int]:
    """Return the places inside CRLF, padding and the like: between two characters that are no digits."""
    if spec.operations[case.operation].takes == "data":
        return []
    return [each.end() for each in islice(_seam(spec.layout.alphabet).finditer(case.input), _MOST_SEAMS)]


@cache
def _seam(alphabet: bytes) -> re.Pattern[bytes]:
    no_digit = b"[^%s]" % re.escape(alphabet)
    return re.compile(b"%s(?=%s)" % (no_digit, no_digit))


def random_pieces(spec: Spec, case: Case, random: Random) -> Call:
    size, kind = len(case.input), random.randrange(4)
    near_a_buffer = (1 << random.randrange(size.bit_length() + 1)) + random.randrange(-1, 2) or 1
    if kind == 0 and size <= _SMALL_PIECES_UP_TO:
        pieces = evenly(size, 1 + random.randrange(3))
    elif kind == 1:
        lead = min(size, random.randrange(4))
        pieces = (lead,) * bool(lead) + evenly(size - lead, max(near_a_buffer, size // _SMALL_PIECES_UP_TO))
    else:
        # Cuts that lie close together, and sometimes coincide, put several pieces inside one group.
        first = random.choice([*seams(spec, case), random.randrange(size + 1)])
        cuts = sorted(min(size, first + random.randrange(6)) for _ in range(random.randrange(4)))
        pieces = tuple(end - start for start, end in pairwise((0, first, *cuts, size)))
    rooms = (0, 0, 0, 1 + random.randrange(8), near_a_buffer, len(case.expected or b""))
    return Call(PIECES, pieces=pieces, room=random.choice(rooms))


def simpler_splits(call: Call) -> Iterator[Call]:
    """Yield calls of the same input with plenty of room, with fewer pieces, or with an earlier cut."""
    pieces, size = call.pieces, sum(call.pieces)
    for room in dict.fromkeys((0, 1, call.room // 2, call.room - 1)) if call.room else ():
        yield Call(PIECES, pieces=pieces, room=room)
    splits = [(size,), *every_split(size)] if size <= _THREE_PIECES_UP_TO else [(size,), (1, size - 1)]
    run = len(pieces)
    while run > 1:
        starts = range(0, len(pieces) - 1, 1 if run == 2 else run)
        splits += [(*pieces[:at], sum(pieces[at : at + run]), *pieces[at + run :]) for at in starts[:64]]
        run = (run + 1) // 2 if run > 2 else 1
    for at, (one, other) in enumerate(pairwise(pieces[:8])):
        splits += [
            (*pieces[:at], less, one + other - less, *pieces[at + 2 :])
            for less in {one // 2, max(0, one - 1)}
        ]
    yield from (Call(PIECES, pieces=each, room=call.room) for each in splits)


def refitted(call: Call | None, size: int) -> Iterator[Call | None]:
    """Yield the call for an input that was cut to `size`, as if at its end and as if at its start."""
    if not call or call.way != PIECES or sum(call.pieces) == size:
        yield call
        return
    for pieces in (_trimmed(call.pieces, size), _trimmed(call.pieces[::-1], size)[::-1]):
        yield Call(PIECES, pieces=pieces, room=call.room)


def _trimmed(pieces: Split, size: int) -> Split:
    kept: list[int] = []
    for piece in pieces[:-1]:
        if piece > size or (piece == size and pieces[-1]):
            break
        kept.append(piece)
        size -= piece
    return (*kept, size)

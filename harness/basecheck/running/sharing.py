"""Choosing the share of the vectors that each further way of calling gets.

The choice within a family depends on that family alone, and a case that runs alone gets every call that it
can get. So a filtered run agrees with a whole one. Baselines count these cases: a change here disturbs them.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from random import Random
from typing import TypeVar

from basecheck_adapters.ways import ONE_PIECE, OTHER_CODE, PIECES, WATCHES, Call
from basecheck_oracle.spec import Spec

from ..cases.calls import BUFFER_SIZES, buffer_calls, evenly, plain_call, seams, suits, thorough_calls
from ..cases.case import Case, called

T = TypeVar("T")

_SHORT, _LONGEST = 128, 20_000  # bytes of input
_FEW, _MANY = 8, 16  # short cases from a family
_BEST_TO_SPLIT = 12  # bytes: more than two groups
_MOST_BUFFERS = 32  # in an input that is split around their size


def other_calls(spec: Spec, cases: Sequence[Case], ways: Mapping[str, Sequence[str]]) -> Iterator[Case]:
    """`ways` are by operation. Each split of an input comes with the same input in one piece."""
    families: dict[str, list[Case]] = {}
    for case in cases:
        families.setdefault(case.family or repr(case), []).append(case)
    for family in families.values():
        offered = ways.get(family[0].operation, ())
        short = [case for case in family if len(case.input) <= _SHORT]
        longer = [case for case in family if _SHORT < len(case.input) <= _LONGEST]
        splits = list(_splits(spec, family, short, longer)) if PIECES in offered else []
        for way in (each for each in offered if each != PIECES):
            chosen = [*_share(short, longer, way), *(case for case, _ in splits if way == ONE_PIECE)]
            call = plain_call(way)
            distinct = {id(case): case for case in chosen}.values()
            yield from (called(case, call) for case in distinct if suits(spec, case, way))
        yield from (called(case, call) for case, call in splits)


def _share(short: list[Case], longer: list[Case], way: str) -> list[Case]:
    """Another type or interface is often other code altogether, so it gets every short case."""
    if way in WATCHES:
        return list({len(case.input): case for case in (*short, *longer)}.values())
    longest = sorted(longer, key=lambda case: len(case.input))[-1:]
    if way in OTHER_CODE:
        return [*short, *_some(longer, 2), *longest]
    return [*_some(short, _FEW), *longest]


def _splits(
    spec: Spec, family: list[Case], short: list[Case], longer: list[Case]
) -> Iterator[tuple[Case, Call]]:
    by_size, longer = (sorted(cases, key=lambda case: len(case.input)) for cases in (family, longer))
    for case in (*_some(short, _MANY), *(each for each in longer[:1] if len(each.input) <= 2048)):
        yield case, Call(PIECES, pieces=evenly(len(case.input), 1))
    # Where whitespace or padding may stand, cut inside it and leave the rest whole.
    questions = {question.id for question in spec.questions}
    for cases, most in (short, 2 * _MANY), (longer[:2], 2):
        allowed = (case for case in cases if case.expected or case.clause in questions)
        for case, at in _some([(each, seam) for each in allowed for seam in seams(spec, each)], most):
            yield case, Call(PIECES, pieces=(at, len(case.input) - at))
    if short:
        case = min(short, key=lambda each: abs(len(each.input) - _BEST_TO_SPLIT))
        yield from ((case, call) for call in thorough_calls(case))
    for buffer in BUFFER_SIZES:
        fitting = (each for each in by_size if buffer < len(each.input) <= _MOST_BUFFERS * buffer)
        for case in islice(fitting, 1):
            # Long inputs take most of a run's time, so only valid ones of moderate length get every call.
            every = case.expected and len(case.input) <= _LONGEST
            if case.expected or len(case.input) <= _LONGEST:
                yield from ((case, call) for call in islice(buffer_calls(case, buffer), None if every else 1))


def _some(cases: list[T], most: int) -> list[T]:
    """Pick at random, since a fixed step would fall in with the period of a family's variables."""
    if len(cases) <= most:
        return cases
    draw = Random(len(cases)).random  # unlike sample, this is the same in every Python
    return sorted(cases, key=lambda _: draw())[:most]

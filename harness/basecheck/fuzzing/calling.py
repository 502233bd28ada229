"""Handing a share of the generated cases over in other ways."""

from collections.abc import Iterator, Sequence
from random import Random

from basecheck_adapters.ways import PIECES

from ..cases.blocks import BlockCase
from ..cases.calls import plain_call, random_pieces, suits
from ..cases.case import Case, called
from ..pipeline.job import Job

# Splits are many, so they get as many cases as all the other ways together.
_SHARE = 0.15


class OtherCalls:
    """The same seed gives each case the same calls, however the cases are batched."""

    def __init__(self, job: Job, seed: int) -> None:
        self._job, self._random = job, Random(f"{job.spec.id} {seed} calls")
        ways = job.probe_ways()
        self._plain = {operation: [way for way in each if way != PIECES] for operation, each in ways.items()}
        self._in_pieces = {operation for operation, each in ways.items() if PIECES in each}

    def __call__(self, cases: Sequence[Case]) -> Iterator[Case]:
        random = self._random
        for case in (each for each in cases if not isinstance(each, BlockCase)):
            if (draw := random.random()) < _SHARE and (ways := self._plain[case.operation]):
                if suits(self._job.spec, case, way := random.choice(ways)):
                    yield called(case, plain_call(way))
            elif draw > 1 - _SHARE and case.operation in self._in_pieces:
                split = called(case, random_pieces(self._job.spec, case, random))
                yield from (each for each in (*self._job.ways.references(split), split) if each.call)

"""What each combination of readings makes of an input."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from .reader import RECOMMENDED, Question, Rejection, Witness
from .spec import Operation


class Ruling(NamedTuple):
    result: bytes | Rejection
    readings: dict[Question, str]  # the questions that the input met on the way, and their answers

    @property
    def value(self) -> bytes | None:
        """The output, or None for a rejection."""
        return None if isinstance(self.result, Rejection) else self.result


def rule(operation: Operation, given: bytes, options: Mapping[str, int], witness: Witness) -> Ruling:
    """Run an operation under the witness's readings."""
    try:
        return Ruling(operation.run(given, reader=witness, **options), witness.asked)
    except Rejection as rejection:
        return Ruling(rejection.with_traceback(None), witness.asked)


def explore(
    operation: Operation,
    given: bytes,
    options: Mapping[str, int],
    vary: Collection[Question],
    fixed: Mapping[str, str],
) -> Iterator[Ruling]:
    """Yield a ruling for each way to answer the questions in `vary` that the input meets.

    The first takes the recommended readings. Questions in `fixed` keep the reading given there.
    """
    ruling = rule(operation, given, options, Witness(fixed))
    yield ruling
    decided = dict(fixed)
    for question, reading in ruling.readings.items():
        if question in vary and question.id not in fixed:
            for other in question.readings[1:]:
                yield from explore(operation, given, options, vary, decided | {question.id: other})
        decided[question.id] = reading


def same_result(run: Operation, one: bytes | None, other: bytes | None) -> bool:
    if one == other or one is None or other is None or run.meaning is None:
        return one == other
    return run.meaning(one, RECOMMENDED) == run.meaning(other, RECOMMENDED)

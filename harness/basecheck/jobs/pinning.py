"""Pinning a block that went wrong to its wrong groups, as ordinary cases for the judge."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import CONFIRMATION, Outcome
from basecheck_oracle.rulings import same_result

from ..cases.answers import Answered
from ..cases.blocks import BlockCase, packer_for
from ..cases.case import Case, generate
from .job import Job

_PARTS = 16  # a power of two keeps each group in its lane of a vector register


class Span(NamedTuple):
    """Some groups of a block, by their numbers. They are right unless there is a suspect."""

    numbers: range
    suspect: Answered | None = None  # with no numbers, a run of groups that goes wrong only as a whole


def with_blocks_pinned(job: Job, answers: Sequence[Answered]) -> list[Answered]:
    """Count each right block as one pass, and put the first suspect of a wrong one in its place."""
    pinned = []
    for answer in answers:
        case, outcome = answer
        if not isinstance(case, BlockCase) or outcome.kind == "skip":
            pinned.append(answer)
        elif suspect := next((span.suspect for span in examine(job, case, outcome) if span.suspect), None):
            pinned.append(suspect)
        else:
            job.credit(case, 1)
    return pinned


def examine(job: Job, case: BlockCase, outcome: Outcome, first: int = 0) -> Iterator[Span]:
    """Yield in order the spans that were answered. The adapter must be free, since parts are asked again."""
    packer = packer_for(case.spec)
    count = packer.count(case.block)
    if _is_right(job, case, outcome):
        yield Span(range(first, first + count))
    elif count == 1:
        if (suspect := _alone(job, case, outcome))[1].kind != "skip":
            yield Span(range(first, first + 1), suspect)
    else:
        length, pinned = 1 << (-(-count // _PARTS) - 1).bit_length(), False
        for start in range(0, count, length):
            # Each has a family of its own, or a few crashes would end the search.
            family = f"{case.family}/{first + start}+{length}"
            part = packer.case(case.operation, packer.part(case.block, start, start + length), family)
            if (answer := job.ask([part])[0][1]).kind != "skip" or answer.stalled:
                for span in examine(job, part, answer, first + start):
                    pinned |= span.suspect is not None
                    yield span
        if not (pinned or outcome.stalled):
            yield Span(range(0), (generate(job.spec, case.operation, case.input, case.family), outcome))


def _is_right(job: Job, case: Case, outcome: Outcome) -> bool:
    return same_result(job.spec.operations[case.operation], case.expected, outcome.value)


def _alone(job: Job, case: BlockCase, outcome: Outcome) -> Answered:
    """Return the group alone if that goes wrong too, and otherwise with its copies."""
    lone = packer_for(case.spec).ordinary_case(case.operation, case.block.data, case.family)
    asked = replace(lone, family=CONFIRMATION) if outcome.stalled else lone
    if (answer := job.ask([asked])[0][1]).kind != "skip" and not _is_right(job, lone, answer):
        return lone, answer
    return generate(job.spec, case.operation, case.input, case.family), outcome

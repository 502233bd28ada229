"""Faults that no lone case shows, and that a command has itself confirmed and named."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import Outcome
from basecheck_reports.record import Harm

from ..cases.case import Case
from ..diagnosis.candidates import Candidate
from ..diagnosis.grouping import Bucket, Group, WrongCase, worst_first
from ..judging.judge import Judgment
from .job import FinishedJob


class Measured(NamedTuple):
    case: Case
    outcome: Outcome
    judgment: Judgment
    cause: str  # a baseline knows it by this and its operation, so it holds no measurement
    words: str
    how: str = ""  # completes "give the input to decode"
    harm: Harm | None = None  # where the outcome does not tell


def add_measured(job: FinishedJob, faults: Iterable[Measured], family: str, rerun: Sequence[str]) -> None:
    """Make a finding of each. `rerun` is the command that shows them again, and its flags."""
    for each in faults:
        case = replace(each.case, id="", family=f"{job.spec.id}/{each.case.operation}/{family}")
        cause = Candidate(case.clause, each.cause, each.words, named=True)
        wrong = WrongCase(case, each.outcome, each.judgment, (cause,))
        bucket = Bucket(wrong, each.harm or wrong.harm)
        bucket.add(wrong)
        job.groups.append(Group(cause.key, [bucket], how=each.how, rerun=rerun))
    job.groups[:] = worst_first(job.groups)

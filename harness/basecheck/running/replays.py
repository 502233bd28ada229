"""Making sure that a finding's command reproduces it, where an answer depends on earlier calls."""

from collections.abc import Sequence

from ..cases.case import Case
from ..diagnosis.grouping import Bucket, Group
from ..pipeline.exit_reports import AT_EXIT
from ..pipeline.job import Job
from ..pipeline.other_ways import AFTER_EARLIER_CASES
from .asking_twice import SECOND_TIME

_LONGEST_REPLAY = 16_384  # bytes of input; a slow codec takes seconds over more


def find_replays(job: Job, cases: Sequence[Case], groups: Sequence[Group], only: Sequence[str]) -> None:
    """Record the earlier cases that each finding needs. `cases` ran in this order, chosen by `only`."""
    examples = [
        bucket
        for bucket in (group.best_bucket for group in groups if not group.ways)
        if bucket.smallest.outcome.kind in ("value", "reject", "crash")
        and AT_EXIT not in bucket.smallest.outcome.message
        and len(bucket.smallest.case.input) <= _LONGEST_REPLAY
    ]
    # A start can be slow, so one process tells whether each example needs one of its own.
    twice = [bucket.smallest.case for bucket in examples for _ in range(2)]
    noticed = any(bucket.smallest.outcome.needs_earlier_calls for bucket in examples)
    if noticed or (twice and not all(_goes_wrong(job, twice))):
        for bucket in examples:
            _trace(job, cases, bucket, only)


def _trace(job: Job, cases: Sequence[Case], bucket: Bucket, only: Sequence[str]) -> None:
    case, outcome, *_ = bucket.smallest
    alone = _goes_wrong(job, [case, case])
    if any(alone):
        remark = "" if alone[0] else f"{SECOND_TIME}; the first answer differed"
    elif (before := _earlier_case(job, cases, case)) and any(_goes_wrong(job, [before, case])[1:]):
        job.replays[case.id] = [before.id, case.id]
        remark = f"after {before.id or 'another case'}; in a new process, it is right"
    else:
        job.replays[case.id] = only
        remark = AFTER_EARLIER_CASES
    if remark and not outcome.needs_earlier_calls and not job.context.interrupted:
        bucket.remark(remark, needs_earlier_calls=True)


def _earlier_case(job: Job, cases: Sequence[Case], case: Case) -> Case | None:
    if case.id and case.id in job.replays:
        return next(each for each in cases if each.id == job.replays[case.id][0])
    place = cases.index(case)
    return cases[place - 1] if place else None


def _goes_wrong(job: Job, cases: Sequence[Case]) -> list[bool]:
    """Ask the cases in order in a new process, and return whether each goes wrong."""
    job.adapter.restart()
    answers = zip(cases, job.adapter.ask(cases), strict=False)
    return [job.tally.judge(case, outcome).verdict != "pass" for case, outcome in answers]

"""Whether an implementation's time grows much faster than its input. This is a note, never a verdict."""

import time
from collections.abc import Iterator
from random import Random

from basecheck_adapters.adapter import Outcome

from ..cases.case import Case, round_trip
from ..jobs.job import Job

_SMALL, _LARGE = 2**16, 2**20
STEP = _LARGE // _SMALL
_SUSPICIOUS = 4 * STEP  # caches alone can cost twice the linear ratio
_NEGLIGIBLE_SECONDS = 0.25


def grows_too_fast(quick: float, slow: float) -> bool:
    """The seconds are for two inputs, of which the second is STEP times as long."""
    return slow > max(_SUSPICIOUS * quick, _NEGLIGIBLE_SECONDS)


def growth_notes(job: Job) -> Iterator[str]:
    small, large = (round_trip(job.spec, Random(size).randbytes(size), "growth") for size in (_SMALL, _LARGE))
    for pair in zip(small, large, strict=True):
        if pair[0].operation in job.operations and (note := _compare(job, *pair)):
            yield f"{pair[0].operation} {note}"


def _compare(job: Job, small: Case, large: Case) -> str:
    quick, outcome = _timed(job, small)
    if outcome.kind == "timeout":
        return f"is slow: {outcome.message} for 64 KiB"
    if outcome.kind != "value":
        return ""
    quick = min(quick, _timed(job, small)[0])
    slow, outcome = _timed(job, large)
    if outcome.kind == "timeout":
        faster = "grows much faster than its input" if slow > _SUSPICIOUS * quick else "is slow"
        return f"time {faster}: {quick:.2g} s for 64 KiB, and {outcome.message} for 1 MiB"
    if job.judge(large, outcome).verdict != "pass":  # a fault at any size; a right answer is in no space
        job.count([(large, outcome)], controls=True)
    if grows_too_fast(quick, slow):
        slow = min(slow, _timed(job, large)[0])  # once more, in case the machine was busy
    if grows_too_fast(quick, slow):
        return f"time grows much faster than its input: {quick:.2g} s for 64 KiB, {slow:.2g} s for 1 MiB"
    return ""


def _timed(job: Job, case: Case) -> tuple[float, Outcome]:
    started = time.perf_counter()
    ((_, outcome),) = job.ask([case], may_be_slow=True)
    return time.perf_counter() - started, outcome

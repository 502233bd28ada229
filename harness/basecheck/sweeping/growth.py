"""Whether an implementation's time grows much faster than its input. This is a note, never a verdict."""

import time
from collections.abc import Iterator
from random import Random

from basecheck_adapters.adapter import Outcome

from ..cases.case import Case, round_trip
from ..pipeline.job import Trial

_SMALL, _LARGE = 2**16, 2**20
_SUSPICIOUS = 4 * _LARGE // _SMALL  # caches alone can cost twice the linear ratio
_NEGLIGIBLE_SECONDS = 0.25


def growth_notes(trial: Trial) -> Iterator[str]:
    small, large = (
        round_trip(trial.spec, Random(size).randbytes(size), "growth") for size in (_SMALL, _LARGE)
    )
    for pair in zip(small, large, strict=True):
        if pair[0].operation in trial.operations and (note := _compare(trial, *pair)):
            yield f"{pair[0].operation} {note}"


def _compare(trial: Trial, small: Case, large: Case) -> str:
    quick, outcome = _timed(trial, small)
    if outcome.kind == "timeout":
        return f"is slow: {outcome.message} for 64 KiB"
    if outcome.kind != "value":
        return ""
    quick = min(quick, _timed(trial, small)[0])
    slow, outcome = _timed(trial, large)
    if outcome.kind == "timeout":
        faster = "grows much faster than its input" if slow > _SUSPICIOUS * quick else "is slow"
        return f"time {faster}: {quick:.2g} s for 64 KiB, and {outcome.message} for 1 MiB"
    # A wrong answer is a fault at any size, though a right one is no part of the sweep's count.
    if evidence := trial.tally.examine(large, outcome):
        trial.tally.file(evidence)
    if slow > max(_SUSPICIOUS * quick, _NEGLIGIBLE_SECONDS):
        slow = min(slow, _timed(trial, large)[0])  # once more, in case the machine was busy
    if slow > max(_SUSPICIOUS * quick, _NEGLIGIBLE_SECONDS):
        return f"time grows much faster than its input: {quick:.2g} s for 64 KiB, {slow:.2g} s for 1 MiB"
    return ""


def _timed(trial: Trial, case: Case) -> tuple[float, Outcome]:
    started = time.perf_counter()
    outcomes = trial.adapter.ask([case])
    return time.perf_counter() - started, outcomes[0] if outcomes else Outcome("skip")

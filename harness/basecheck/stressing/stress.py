"""One stress run: the vectors, and then each part in a process of its own."""

import time
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from typing import Any

from basecheck_adapters.errors import InputError, suggestion
from basecheck_reports.printable import in_prose
from basecheck_reports.record import Results, Stress

from ..baseline.gate import Gate
from ..cases.dialects import argument_for
from ..cases.probes import STRESS
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import FinishedJob, Job
from ..jobs.measured import add_measured
from ..running.run import run_vectors
from ..running.selection import Scope
from ..scheduling.scheduler import built
from .repetition import stress_repetition
from .rig import OUT_OF_TIME, TOO_SLOW, Clock, Interrupted, Rig
from .size import stress_size
from .threads import stress_threads

DEFAULT_SECONDS = 20.0
# Each part with its share of the time. What one does not use goes to the next.
PARTS: dict[str, tuple[Callable[[Rig], None], int]] = {
    "size": (stress_size, 9),
    "repetition": (stress_repetition, 8),
    "threads": (stress_threads, 3),
}


def run_stress(
    implementations: Sequence[Implementation],
    context: RunContext,
    seconds: float = DEFAULT_SECONDS,
    parts: Collection[str] = (),
    gate: Gate | None = None,
) -> Results:
    """`seconds` is shared evenly among the jobs. With no `parts`, all of them run."""
    for part in (each for each in parts if each not in PARTS):
        advice = suggestion(str(part), PARTS) or f" The parts are: {', '.join(PARTS)}."
        raise InputError(f"stress has no part {part!r}.{advice}")
    ready = [built(each, context) for each in implementations]
    jobs = sum(len(each.bindings) for each in ready if not each.problem)
    schedule = _Schedule(seconds, jobs, [each for each in PARTS if each in parts or not parts])
    return run_vectors(ready, context, Scope(), gate, command="stress", further=schedule.stress)


class _Schedule:
    def __init__(self, seconds: float, jobs: int, parts: Sequence[str]) -> None:
        self._seconds, self._jobs, self._parts = seconds, jobs, parts
        self._share, self._started, self._done = seconds / max(1, jobs), time.monotonic(), 0

    def stress(self, job: Job, cold: FinishedJob) -> dict[str, Any]:
        """The vectors' time counts too, but the parts get at least half of a job's share."""
        self._done += 1
        deadline = max(self._started + self._done * self._share, time.monotonic() + self._share / 2)
        left_out = [each for each in PARTS if each not in self._parts]
        record = Stress(untested=dict.fromkeys(left_out, "--part leaves it out"))
        with suppress(Interrupted):
            for place, part in enumerate(self._parts):
                weights = [PARTS[each][1] for each in self._parts[place:]]
                # A part that looked into a fault does not leave the others with nothing.
                least = self._share / 2 * weights[0] / sum(PARTS[each][1] for each in self._parts)
                seconds = max(least, (deadline - time.monotonic()) * weights[0] / sum(weights))
                self._run(part, job, cold, record, seconds)
        if any(each.limit == OUT_OF_TIME for each in (*record.size, *record.repetition)):
            cold.ways.notes.append("with more --seconds, stress would go further")
        gaps = [f"stress left out {in_prose(left_out)}"] * bool(left_out)
        return {"stress": record, "cut_short": gaps}

    def _run(self, part: str, job: Job, cold: FinishedJob, record: Stress, seconds: float) -> None:
        def progress() -> None:
            job.context.progress(
                f"{job.title}: {part}", min(1, (time.monotonic() - self._started) / self._seconds)
            )

        if job.context.interrupted:
            raise Interrupted
        family = f"{STRESS}-{part})"
        clock = Clock(time.monotonic() + seconds, self._share / 3, max(self._share, DEFAULT_SECONDS))
        rig = Rig(job, cold, clock, record, progress)
        with rig.started(with_neighbours=part == "threads"):
            try:
                PARTS[part][0](rig)
            finally:
                add_measured(cold, rig.faults, family, ["stress", "--part", part, *self._flags(job, record)])
        if part not in record.untested:
            cut = {each.operation for each in getattr(record, part) if each.limit in (OUT_OF_TIME, TOO_SLOW)}
            cold.stressed.update(
                f"{operation}/{family}" for operation in job.operations if operation not in cut
            )

    def _flags(self, job: Job, record: Stress) -> list[str]:
        """Return what a rerun needs: as much time, and any specs that only flags can name."""
        others = record.mixed_specs[1:] * job.implementation.by_flags
        flags = [word for spec in others for word in ("--spec", argument_for(spec))]
        return flags + ["--seconds", f"{self._share:g}"] * (self._share > DEFAULT_SECONDS)

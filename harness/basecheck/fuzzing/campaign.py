"""One fuzzing run, over several implementations and specs."""

import secrets
import time
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

from basecheck_adapters.errors import InputError
from basecheck_reports.record import Results, SpecResult

from ..baseline.gate import Gate
from ..baseline.generated import KnownCauses
from ..cases.case import Case, size_order
from ..cases.notation import format_case
from ..diagnosis.grouping import WrongCase
from ..pipeline.context import RunContext
from ..pipeline.disagreements import ask_and_compare, shared_specs
from ..pipeline.implementation import Implementation
from ..pipeline.job import Job
from ..pipeline.pinning import with_blocks_pinned
from ..pipeline.results import compile_results
from ..pipeline.scheduling import built, run_jobs
from ..pipeline.shrinking import shrink
from ..pipeline.spec_result import worst_first
from .calling import OtherCalls
from .generation import fuzz_cases

DEFAULT_SECONDS = 10.0
_BATCH_SECONDS = 0.05
_LARGEST_BATCH = 2048
_COMPARED = 24  # cases of each kind, for all implementations to answer


class Campaign:
    """Fuzzes each job in turn. `seconds` is shared evenly among them; `cases` is for each."""

    def __init__(self, seconds: float | None, cases: int | None, seed: int | None, gate: Gate | None) -> None:
        if seconds is not None and cases is not None:
            raise InputError("Give seconds or cases, not both.")
        self._seconds, self._cases, self._gate = seconds or DEFAULT_SECONDS, cases, gate
        self.seed = secrets.randbelow(10**9) if seed is None else seed
        self.found: list[WrongCase] = []  # the example of each finding
        # Two implementations can part only where one of them does not give the recommended answer.
        self._contested: dict[tuple[str, str], Case] = {}
        self._shared: list[str] = []  # the specs of several implementations
        self._jobs = self._finished = 0

    def run(self, implementations: Sequence[Implementation], context: RunContext) -> Results:
        self._jobs = sum(len(each.bindings) for each in implementations)
        self._shared = shared_specs(spec for each in implementations for spec in each.bindings)
        ready = [built(each, context) for each in implementations]
        results = compile_results(
            run_jobs(ready, context, self._test), context, command="fuzz", seed=self.seed
        )
        ask_and_compare(ready, results, self._contested.values(), context)
        if self._gate:
            for each in implementations:
                self._gate.note_lost_specs(each)
            results.baseline_problems = self._gate.problems
        return results

    def _test(self, job: Job) -> SpecResult:
        name, progress = job.implementation.name, job.context.progress
        started, tried = time.monotonic(), 0
        for count in job.feed(self._batches(job, started), partial(with_blocks_pinned, job)):
            tried += count
            share = tried / self._cases if self._cases else (time.monotonic() - started) / self._allowance
            doing = f"{name}, {job.spec.id}: {tried:,} cases, seed {self.seed}"
            progress(doing, (self._finished + min(share, 1)) / self._jobs)
        self._finished += 1
        job.check_exit()

        if self._gate and not job.context.interrupted:
            job.require_working_operations()
        known = KnownCauses(self._gate, job) if self._gate else None
        groups = job.groups(known.covers) if known else job.groups()
        for group in groups:
            progress(f"{name}, {job.spec.id}: shrinking", self._finished / self._jobs)
            shrink(job, group)
        groups = worst_first(groups, job.spec.id)  # a smaller example may do another harm
        if job.spec.id in self._shared:
            self._contested |= {(case.spec, format_case(case)): case for case in _smallest_departures(job)}
        self.found += [group.best_bucket.smallest for group in groups]
        repeat = ["--seed", str(self.seed), "--cases", str(tried)]
        result = job.result(groups, fallback=["fuzz", *repeat])
        result.notes.insert(0, f"{' '.join(repeat)} repeats this search")
        if known:
            known.annotate(result, groups)
        return result

    @property
    def _allowance(self) -> float:
        return self._seconds / self._jobs

    def _batches(self, job: Job, started: float) -> Iterator[list[Case]]:
        """Yield batches, which grow only while they are quick, so that a slow codec stops on time."""
        offered = set(job.operations)
        cases = islice(
            (each for each in fuzz_cases(job.spec, self.seed) if each.operation in offered), self._cases
        )
        size, before, other_calls = 8, started, OtherCalls(job, self.seed)
        while batch := list(islice(cases, size)):
            yield [*batch, *other_calls(batch)]
            now = time.monotonic()
            if job.tally.idle or (not self._cases and now - started > self._allowance):
                return
            size = min(2 * size, _LARGEST_BATCH) if now - before < _BATCH_SECONDS else max(8, size * 3 // 4)
            before = now


def _smallest_departures(job: Job) -> Iterator[Case]:
    """Yield the smallest cases that went wrong in each way, or that pass by a declared reading."""
    for bucket in (each for each in job.tally.buckets.values() if each.verdict != "error"):
        cases = [bucket.smallest.case, *(each.case for each in bucket.sample.items)]
        yield from sorted(cases, key=size_order)[:_COMPARED]
    for (_, clause, _), kept in job.tally.passes.items():
        if clause in job.tally.judge.declared:
            yield from sorted((case for case, _ in kept.items), key=size_order)[:_COMPARED]

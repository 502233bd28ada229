"""One fuzzing run, over several implementations and specs."""

import secrets
import time
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import islice
from random import Random

from basecheck_adapters.errors import InputError
from basecheck_adapters.ways import USUAL
from basecheck_reports.printable import counted
from basecheck_reports.record import Results, SpecResult

from ..baseline.gate import Gate
from ..baseline.generated import KnownCauses
from ..baseline.review import Review
from ..cases.answers import Answered
from ..cases.case import Case, size_order
from ..cases.notation import format_case
from ..diagnosis.grouping import WrongCase
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import Job
from ..jobs.pinning import with_blocks_pinned
from ..jobs.shrinking import THOROUGH_BYTES
from ..jobs.tally import Tally
from ..results.compiling import compile_result, compile_results
from ..results.disagreements import ask_and_compare, shared_specs
from ..results.reproducing import Rerun
from ..scheduling.scheduler import built, run_jobs
from .ahead import made_ahead
from .generation import fuzz_cases, random_calls

DEFAULT_SECONDS = 10.0
_BATCH_SECONDS = 0.05
_LARGEST_BATCH = 2048
# A search that runs out of time before so many cases has not passed. It may overrun a little to get there.
_FAIR_CASES, _GRACE_SECONDS = 100, 0.5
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
        self._tried, self._hangs = 0, False  # of the present job
        self._cut_short = False

    def run(self, implementations: Sequence[Implementation], context: RunContext) -> Results:
        self._jobs = sum(len(each.bindings) for each in implementations)
        self._shared = shared_specs(spec for each in implementations for spec in each.bindings)
        ready = [built(each, context) for each in implementations]
        if self._gate:
            ready = [self._gate.with_listed_ways(each) for each in ready]
        tested, reviews = run_jobs(ready, context, self._test)
        parted = ask_and_compare(ready, tested, self._contested.values(), context, self._after_errors)
        problems = self._gate.conclude(reviews, implementations) if self._gate else []
        return compile_results(
            tested,
            context,
            partial=self._cut_short,
            command="fuzz",
            seed=self.seed,
            disagreements=parted,
            baseline_problems=problems,
        )

    def _test(self, job: Job) -> tuple[SpecResult, Review | None]:
        def settle(answers: list[Answered]) -> list[Answered]:
            self._tried += sum(not case.call for case, _ in answers)
            self._hangs |= any(outcome.kind == "timeout" or outcome.stalled for _, outcome in answers)
            return with_blocks_pinned(job, answers)

        self._tried, self._hangs = 0, False
        with closing(made_ahead(fuzz_cases(job.spec, self.seed))) as generated:
            job.test(self._batches(job, generated), settle)
        too_few = not self._cases and self._tried < _FAIR_CASES and not job.context.interrupted
        self._cut_short |= too_few
        self._finished += 1
        job.context.progress(f"{job.title}: shrinking", self._finished / self._jobs)
        known = KnownCauses(self._gate, job) if self._gate else None
        finished = job.finish(
            shrinking=lambda group: THOROUGH_BYTES,
            is_known=known.covers if known else None,
            gated=bool(known),
        )
        review = known.review(finished) if known else None
        self.found += [group.example for group in finished.groups]
        if job.spec.id in self._shared:
            self._contested |= {
                (case.spec, format_case(case)): case for case in _smallest_departures(finished.tally)
            }
        repeat = ["--seed", str(self.seed), "--cases", str(self._tried)]
        note = f"{' '.join(repeat)} repeats this search"
        why = f"--seconds ran out after {counted(self._tried, 'case')}, and a pass needs {_FAIR_CASES}"
        return compile_result(
            finished, Rerun("fuzz", repeat), notes=[note], cut_short=[why] * too_few
        ), review

    def _after_errors(self, job: Job) -> SpecResult:
        known = KnownCauses(self._gate, job).covers if self._gate else None
        return compile_result(job.finish(is_known=known), Rerun("run"))

    def _batches(self, job: Job, generated: Iterator[Case]) -> Iterator[list[Case]]:
        """Yield batches, which grow only while they are quick, so that a slow codec stops on time."""
        cases = islice((each for each in generated if each.operation in job.operations), self._cases)
        size, ways, random = 8, job.probe(), Random(f"{job.spec.id} {self.seed} calls")
        batch, seconds = list(islice(cases, size)), self._seconds / self._jobs
        started = before = time.monotonic()  # after the probes, and the first draw, which is slow
        while batch:
            yield [*batch, *random_calls(job.spec, batch, ways, random)]
            now = time.monotonic()
            share = self._tried / self._cases if self._cases else (now - started) / seconds
            doing = f"{job.title}: {self._tried:,} cases, seed {self.seed}"
            job.context.progress(doing, (self._finished + min(share, 1)) / self._jobs)
            # A baseline may list the hangs, and then they must not keep the search from passing.
            grace = _GRACE_SECONDS + 1.5 * job.context.settings.timeout * bool(self._hangs and self._gate)
            if job.idle or (share > 1 and (self._tried >= _FAIR_CASES or now - started > seconds + grace)):
                return
            size = min(2 * size, _LARGEST_BATCH) if now - before < _BATCH_SECONDS else max(8, size * 3 // 4)
            before, batch = now, list(islice(cases, size))


def _smallest_departures(tally: Tally) -> Iterator[Case]:
    """Yield the smallest cases that went wrong in each way, or that pass by a declared reading."""
    for bucket in (each for each in tally.usual_buckets if each.verdict != "error"):
        cases = [bucket.smallest.case, *(each.case for each in bucket.sample.items)]
        yield from sorted(cases, key=size_order)[:_COMPARED]
    for (_, clause, _), kept in tally.passes[USUAL].items():
        if clause in tally.judge.declared:
            yield from sorted((case for case, _ in kept.items), key=size_order)[:_COMPARED]

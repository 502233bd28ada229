"""A job's verbs, as a new command would use them."""

import pytest

from basecheck import Codec, render
from basecheck.api import resolve
from basecheck.cases.case import round_trip, sample
from basecheck.jobs.context import RunContext
from basecheck.results.compiling import compile_result, compile_results
from basecheck.results.reproducing import Rerun
from basecheck.scheduling.scheduler import run_jobs
from basecheck_oracle.registry import SPECS
from support import causes, only_spec, right

ENCODE, DECODE = right("base45")


def command(codec, give_cases):
    def test(job):
        left = give_cases(job)
        return compile_result(job.finish(), Rerun("sweep")), left

    context = RunContext()
    tested, (left,) = run_jobs(resolve([codec]), context, test)
    return compile_results(tested, context, command="sweep"), left


def growing(job):
    return (round_trip(job.spec, bytes(2**power), "sizes") for power in range(10))


def test_a_command_is_only_its_cases():
    codec = Codec("base45", encode=lambda data: ENCODE(data[:100]), decode=DECODE)
    results, tested = command(codec, lambda job: job.test(growing(job)))
    assert (tested, results.summary.passed, results.summary.fail) == (20, 17, 3)
    assert causes(results) == [("fail", "groups", "encode-wrong-result")]
    assert only_spec(results).findings[0].example.input.size == 102  # shrunk from 128, by whole groups
    assert "FAILED" in render(results)


def test_what_is_asked_does_not_count_and_may_be_of_another_spec():
    other = sample(SPECS["z85"], "encode")
    results, ((case, outcome),) = command(Codec("base45", encode=ENCODE), lambda job: job.ask([other]))
    assert (case, outcome.value, results.summary.tested) == (other, ENCODE(other.input), 0)


@pytest.mark.parametrize(("controls", "passed"), [(False, 1), (True, 0)])
def test_a_control_counts_only_if_it_is_wrong(controls, passed):
    def give_cases(job):
        job.count(job.ask(round_trip(job.spec, b"AB", "pair")), controls=controls)

    results, _ = command(Codec("base45", encode=ENCODE, decode=bytes), give_cases)
    assert (results.summary.passed, results.summary.fail) == (passed, 1)


def test_an_interruption_ends_the_batches_and_keeps_what_was_answered():
    def give_cases(job):
        def settle(answers):
            if answers:
                job.context.settings.interrupted.set()
            return answers

        return job.test(growing(job), settle), job.ask([sample(job.spec, "encode")])[0][1].kind

    results, left = command(Codec("base45", encode=ENCODE, decode=DECODE), give_cases)
    assert (left, results.summary.passed, results.exit_code) == ((2, "skip"), 2, 3)

"""Noticing that a codec which fails one spec meets another of its family."""

from collections.abc import Iterator, Sequence

from basecheck_adapters.adapter import GIVEN_UP
from basecheck_oracle.spec import Spec

from ..cases.case import DIRECTIONS, Case, generate
from ..judging.judge import Judge
from ..pipeline.answers import Answers
from ..pipeline.job import Job
from ..vectors.loading import load_vectors
from ..vectors.spec_file import siblings
from .asking_twice import SHORT_INPUT


def siblings_met(job: Job) -> Iterator[tuple[str, list[str]]]:
    """Yield each sibling that a failing operation meets, with all the operations that meet it."""
    failing = [each.smallest for each in job.tally.buckets.values() if each.verdict in ("fail", "error")]
    answers = Answers(job.adapter, job.spec.id, ((case, outcome) for case, outcome, _ in job.tally.vectors))
    offered = [each for each in DIRECTIONS if each in job.operations]
    for sibling in siblings(job.spec.id) if failing else ():
        judge = Judge(sibling)
        # Most failures are failures there too, which is known without loading its vectors.
        excused = {each.case.operation for each in failing} & set(offered)
        for case, outcome, *_ in failing:
            if case.operation in excused and (
                judge(generate(sibling, case.operation, case.input), outcome).verdict in ("fail", "error")
            ):
                excused.remove(case.operation)
        cases = load_vectors([sibling.id]).cases(sibling.id) if excused else []
        if met := [each for each in excused if _meets(sibling, cases, each, answers)]:
            others = (each for each in offered if each not in excused)
            met += [each for each in others if _meets(sibling, cases, each, answers)]
            if not job.context.interrupted:
                yield sibling.id, [each for each in offered if each in met]


def _meets(spec: Spec, vectors: Sequence[Case], operation: str, answers: Answers) -> bool:
    """Try the short vectors first. The long ones of open questions are left out: they are slow to judge."""
    judge, questions = Judge(spec), {question.id for question in spec.questions}
    cases = [case for case in vectors if case.operation == operation]
    short = [case for case in cases if len(case.input) <= SHORT_INPUT]
    long = [case for case in cases if len(case.input) > SHORT_INPUT and case.clause not in questions]
    return not any(
        judge(case, outcome).verdict in ("fail", "error") or outcome.message.startswith(GIVEN_UP)
        for batch in (short[::16], short, long)
        for case, outcome in zip(batch, answers(batch), strict=True)
    )

"""Noticing a sound codec that was given under the wrong direction, spec or dialect."""

import dataclasses
from collections.abc import Iterator, Sequence
from contextlib import suppress

from msgspec.structs import replace

from basecheck_oracle.dialect import dialect
from basecheck_oracle.registry import SPECS, USERS_DIALECTS
from basecheck_oracle.rules import RuleError
from basecheck_oracle.spec import Spec
from basecheck_reports.record import SeenDialect

from ..cases.answers import Ask, remembering
from ..cases.case import DIRECTIONS, Case, generate, sample
from ..jobs.job import FinishedJob, Job
from ..jobs.tally import Tally
from ..judging.judge import Judge
from ..learning.habits import learn_habits
from ..learning.nearest import departures, restated
from ..learning.outline import learn_outline
from ..learning.probe import Probe
from ..results.reproducing import saving_command
from ..vectors.loading import load_vectors
from ..vectors.spec_file import siblings
from .repeats import SHORT_INPUT

_BROKEN = ("fail", "error")
_RECHECKED = 64  # bytes of input


def mixup_notes(job: Job) -> Iterator[str]:
    """Yield a note for each direction that fails its own sample, and gets another one right."""
    for own, outcome in job.ask([sample(job.spec, each) for each in DIRECTIONS if each in job.operations]):
        if job.judge(own, outcome).verdict == "fail" and (twin := _lookalike(job, own.operation)):
            doubts = ["Are encode and decode swapped?"] if twin.operation != own.operation else []
            doubts += ["Is the spec id right?"] if twin.spec != own.spec else []
            yield " ".join([f"On a sample, {own.operation} acts as {twin.spec} {twin.operation}.", *doubts])


def siblings_met(job: Job, tally: Tally) -> Iterator[tuple[str, list[str]]]:
    """Yield each spec of the family that a failing operation meets, with all the operations that meet it."""
    failing = [each.smallest for each in tally.usual_buckets if each.verdict in _BROKEN]
    ask = remembering(job.ask, ((case, outcome) for case, outcome, _ in tally.vectors))
    offered = [each for each in DIRECTIONS if each in job.operations]
    for sibling in siblings(job.spec.id) if failing else ():
        # Most failures are failures there too, which is known without loading its vectors.
        judge, excused = Judge(sibling), {each.case.operation for each in failing} & set(offered)
        for case, outcome, *_ in failing:
            if (
                case.operation in excused
                and judge(generate(sibling, case.operation, case.input), outcome).verdict in _BROKEN
            ):
                excused.remove(case.operation)
        cases = load_vectors([sibling.id]).cases(sibling.id) if excused else []
        if met := [each for each in excused if _meets(sibling, cases, each, ask)]:
            met += [each for each in offered if each not in excused and _meets(sibling, cases, each, ask)]
            if not job.context.interrupted:
                yield sibling.id, [each for each in offered if each in met]


def dialect_met(job: Job, finished: FinishedJob) -> SeenDialect | None:
    """Return the codec's own dialect, if none of the answers that failed would fail under it."""
    broken = [each for each in finished.groups if each.verdict in _BROKEN]
    stated = job.judge.declared or job.spec.id in USERS_DIALECTS  # its author has said what it promises
    if stated or any(each.verdict == "error" or each.ways or each.stateful for each in broken):
        return None
    probe = Probe(remembering(job.ask), job.spec.id, job.operations)
    outline = learn_outline(probe)
    if not (learnt := outline and restated(learn_habits(probe, outline), job.spec)):
        return None
    # Which padding it takes was not learnt, so the spec's own rule gets the first try.
    options = [learnt]
    with suppress(RuleError):
        options.insert(
            0, dialect(learnt.id, job.spec, dataclasses.replace(learnt.rules.own, read_padding=None))
        )
    for option in options[: 1 + bool(learnt.rules.own.read_padding)]:
        departing = departures(option, probe.decodes)
        if departing and _fails_nowhere(option, finished.tally) and not job.context.interrupted:
            return SeenDialect(departing, saving_command(job.implementation, ["--spec", job.spec.id]))
    return None


def _fails_nowhere(spec: Spec, tally: Tally) -> bool:
    """The short answers that passed are judged again too, or a codec might keep to neither spec."""
    judge = Judge(spec)
    answers = (each for each in tally.vectors if each[2] in _BROKEN or len(each[0].input) <= _RECHECKED)
    return not any(
        judge(generate(spec, case.operation, case.input, options=case.options), outcome).verdict in _BROKEN
        for case, outcome, _ in sorted(answers, key=lambda each: (each[2] not in _BROKEN, len(each[0].input)))
    )


def _lookalike(job: Job, operation: str) -> Case | None:
    """The sample of any spec and direction that this operation gets right, the spec under test first."""
    samples = [
        sample(spec, each) for spec in ({job.spec.id: job.spec} | SPECS).values() for each in DIRECTIONS
    ]
    # A function that only hands its input back is no codec of any kind.
    distinctive = [case for case in samples if case.expected != case.input]
    answers = zip(
        distinctive, job.ask([replace(case, operation=operation) for case in distinctive]), strict=True
    )
    return next((case for case, (_, outcome) in answers if outcome.value == case.expected), None)


def _meets(spec: Spec, vectors: Sequence[Case], operation: str, ask: Ask) -> bool:
    """Try the short vectors first. The long ones of open questions are left out: they are slow to judge."""
    judge, questions = Judge(spec), {question.id for question in spec.questions}
    cases = [case for case in vectors if case.operation == operation]
    short = [case for case in cases if len(case.input) <= SHORT_INPUT]
    long = [case for case in cases if len(case.input) > SHORT_INPUT and case.clause not in questions]
    return not any(
        judge(case, outcome).verdict in _BROKEN or outcome.given_up
        for batch in (short[::16], short, long)
        for case, outcome in ask(batch)
    )

"""Noticing a sound codec that was given under the wrong direction or spec."""

from collections.abc import Iterator

from basecheck_adapters.adapter import Request
from basecheck_oracle.registry import SPECS

from ..cases.case import Case, sample
from ..pipeline.job import Trial

_DIRECTIONS = ("encode", "decode")


def mixup_notes(trial: Trial) -> Iterator[str]:
    for operation in _DIRECTIONS:
        if _fails_a_plain_case(trial, operation) and (twin := _lookalike(trial, operation)):
            doubts = ["Are encode and decode swapped?"] if twin.operation != operation else []
            doubts += ["Is the spec id right?"] if twin.spec != trial.spec.id else []
            yield " ".join([f"On a sample, {operation} acts as {twin.spec} {twin.operation}.", *doubts])


def _fails_a_plain_case(trial: Trial, operation: str) -> bool:
    if trial.conditions.interrupted or operation not in trial.operations:
        return False
    case = sample(trial.spec, operation)
    return any(trial.tally.judge(case, each).verdict == "fail" for each in trial.adapter.ask([case]))


def _lookalike(trial: Trial, operation: str) -> Case | None:
    """The sample of any spec and direction that this operation gets right, the spec under test first."""
    specs = {trial.spec.id: trial.spec} | SPECS
    samples = [sample(spec, direction) for spec in specs.values() for direction in _DIRECTIONS]
    # A function that only hands its input back is no codec of any kind.
    telling = [case for case in samples if case.expected != case.input]
    outcomes = trial.adapter.ask(
        [Request(trial.spec.id, operation, case.input, "sample") for case in telling]
    )
    return next(
        (case for case, got in zip(telling, outcomes, strict=False) if got.value == case.expected), None
    )

"""Noticing a sound codec that was given under the wrong direction or spec."""

from collections.abc import Iterator

from basecheck_adapters.adapter import Request
from basecheck_oracle.registry import SPECS

from ..cases.case import DIRECTIONS, Case, sample
from ..pipeline.job import Job


def mixup_notes(job: Job) -> Iterator[str]:
    for operation in DIRECTIONS:
        if (
            operation in job.operations
            and job.ask_sample(operation) == "fail"
            and (twin := _lookalike(job, operation))
        ):
            doubts = ["Are encode and decode swapped?"] if twin.operation != operation else []
            doubts += ["Is the spec id right?"] if twin.spec != job.spec.id else []
            yield " ".join([f"On a sample, {operation} acts as {twin.spec} {twin.operation}.", *doubts])


def _lookalike(job: Job, operation: str) -> Case | None:
    """The sample of any spec and direction that this operation gets right, the spec under test first."""
    specs = {job.spec.id: job.spec} | SPECS
    samples = [sample(spec, direction) for spec in specs.values() for direction in DIRECTIONS]
    # A function that only hands its input back is no codec of any kind.
    distinctive = [case for case in samples if case.expected != case.input]
    outcomes = job.adapter.ask(
        [Request(job.spec.id, operation, case.input, "sample") for case in distinctive]
    )
    return next(
        (case for case, got in zip(distinctive, outcomes, strict=False) if got.value == case.expected), None
    )

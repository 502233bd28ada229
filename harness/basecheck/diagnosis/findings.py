"""Writing a group of wrong cases down as a finding."""

from collections.abc import Callable

from basecheck_adapters.adapter import Outcome
from basecheck_oracle.reader import Rejection
from basecheck_oracle.registry import SPECS
from basecheck_reports.printable import SHOWN_BYTES
from basecheck_reports.record import Answer, Example, Excerpt, Finding, Verdict

from ..cases.case import Case
from ..vectors.spec_file import clause_ids
from .grouping import Group, WrongCase

Reproducer = Callable[[Case, Verdict], str]


def describe(group: Group, explanation: str, reproducer: Reproducer) -> Finding:
    cause, wrong_case = group.cause, group.best_bucket.smallest
    touched = set(map(group.clause_of, group.buckets)) - {cause.clause}
    verdict = wrong_case.judgment.verdict
    assert verdict != "pass"
    assert verdict != "skip"
    return Finding(
        clause=cause.clause,
        cause=cause.cause,
        explanation=explanation,
        verdict=verdict,
        reading=cause.reading,
        count=group.count,
        also=[clause for clause in clause_ids(wrong_case.case.spec) if clause in touched],
        example=_example(wrong_case, reproducer),
        known=group.known,
    )


def record_answer(outcome: Outcome, focus: int = 0) -> Answer:
    return Answer(
        outcome.kind, None if outcome.value is None else Excerpt.of(outcome.value, focus), outcome.message
    )


def _example(wrong_case: WrongCase, reproducer: Reproducer) -> Example:
    case, outcome, judgment, _ = wrong_case
    run, expected = SPECS[case.spec].operations[case.operation], judgment.expected
    input_focus = output_focus = 0
    if isinstance(expected, Rejection):
        input_focus = expected.offset
        wanted = Answer("reject", message=f"at offset {expected.offset}, {expected.reason}")
    else:
        if outcome.value is not None and len(expected) > SHOWN_BYTES:
            output_focus = _first_difference(expected, outcome.value)
            input_focus = output_focus * len(case.input) // len(expected)
        any_alike = "or anything that means the same" if run.meaning else ""
        wanted = Answer("value", Excerpt.of(expected, output_focus), any_alike)
    return Example(
        id=case.id,
        operation=case.operation,
        options=dict(case.options),
        takes=run.takes,
        gives=run.gives,
        input=Excerpt.of(case.input, input_focus),
        expected=wanted,
        actual=record_answer(outcome, output_focus),
        reproduce=reproducer(case, judgment.verdict),
    )


def _first_difference(one: bytes, other: bytes) -> int:
    differing = (
        offset for offset, (ours, theirs) in enumerate(zip(one, other, strict=False)) if ours != theirs
    )
    return next(differing, min(len(one), len(other)))

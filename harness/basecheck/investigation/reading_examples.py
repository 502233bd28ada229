"""The smallest inputs that tell a question's readings apart, in words."""

from typing import NamedTuple

from basecheck_oracle.spec import Spec
from basecheck_reports.printable import show_excerpt
from basecheck_reports.record import Excerpt

from ..cases.case import Case
from ..vectors.audit import separating_cases
from ..vectors.loading import load_vectors


class ReadingExample(NamedTuple):
    input: str
    results: dict[str, str]  # by reading


def reading_examples(spec: Spec) -> dict[str, list[ReadingExample]]:
    """By question."""
    cases = load_vectors([spec.id]).cases(spec.id) if spec.questions else []
    return {
        question.id: [
            ReadingExample(
                show_input(spec, case),
                {reading: show_result(spec, case, ruling.value) for reading, ruling in rulings.items()},
            )
            for case, rulings in separating_cases(spec, question, cases)
        ]
        for question in spec.questions
    }


def other_outcomes(spec: Spec, question_id: str) -> str:
    """Say what becomes of an outcome that matches none of a question's readings."""
    closed = any(each.closed for each in spec.questions if each.id == question_id)
    return "Any other outcome fails." if closed else "Any other outcome is a warning."


def show_input(spec: Spec, case: Case) -> str:
    options = "".join(f" {key}={value}" for key, value in case.options)
    given = show_excerpt(Excerpt.of(case.input), spec.operations[case.operation].takes)
    return f"{case.operation}{options} {given}"


def show_result(spec: Spec, case: Case, result: bytes | None) -> str:
    return (
        "rejected"
        if result is None
        else show_excerpt(Excerpt.of(result), spec.operations[case.operation].gives)
    )

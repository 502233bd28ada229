"""Comparing the values written in a vector with the oracle's."""

from collections.abc import Iterator, Sequence

from basecheck_oracle.reader import Rejection, Witness
from basecheck_oracle.rulings import Ruling, rule, same_result
from basecheck_oracle.spec import Operation, Spec
from basecheck_reports.printable import show_excerpt
from basecheck_reports.record import Excerpt

from ..cases.case import Case
from .families import members
from .schema import Vector
from .values import build


def disagreements(vector: Vector, spec: Spec, cases: Sequence[Case]) -> Iterator[str]:
    """Each way in which the oracle differs from a vector, as a sentence."""
    scopes = [scope for _, scope in members(vector, spec.id)]
    for reading in vector.readings:
        if reading not in spec.all_readings.get(vector.clause, ()):
            yield f"{vector.clause} has no reading {reading!r}."
            return
    for index, case in enumerate(cases):
        run, scope = spec.operations[case.operation], scopes[index * len(scopes) // len(cases)]
        written: dict[str, bytes | None] = {"": case.expected}
        for reading, value in vector.readings.items():
            written[reading] = None if value == "reject" else build(value, scope, as_hex=run.gives == "data")
        for reading, expected in written.items():
            ruling = rule(
                run, case.input, dict(case.options), Witness({case.clause: reading} if reading else {})
            )
            if not same_result(run, ruling.value, expected):
                yield _describe(case, run, reading, expected, ruling)
            elif not reading and isinstance(ruling.result, Rejection) and ruling.result.clause != case.clause:
                yield _describe_other_reason(case, ruling.result)


def _describe(case: Case, run: Operation, reading: str, expected: bytes | None, ruling: Ruling) -> str:
    def show(result: bytes | Rejection | None) -> str:
        if isinstance(result, bytes):
            return show_excerpt(Excerpt.of(result), run.gives)
        return f"a rejection ({result})" if result else "a rejection"

    under = f" under the reading {reading}" if reading else ""
    return f"{_subject(case)} expects {show(expected)}{under}, but the spec gives {show(ruling.result)}."


def _describe_other_reason(case: Case, rejection: Rejection) -> str:
    """A rejection for another reason would mark the vector's clause as met without testing it."""
    curly = case.input.startswith(tuple(mark.encode() for mark in "\u201c\u2018\u201e"))
    fix = "Replace the curly quotes with plain ones." if curly else "Correct the input or the clause."
    return (
        f"{_subject(case)} is filed under {case.clause}, but the spec rejects it under {rejection.clause}: "
        f"at offset {rejection.offset}, {rejection.reason}. {fix}"
    )


def _subject(case: Case) -> str:
    return case.id if case.id != case.family else "it"

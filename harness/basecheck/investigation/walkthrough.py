"""One input, step by step, as the oracle itself reports its steps."""

from collections.abc import Iterator

import click

from basecheck_oracle.digits import from_digits
from basecheck_oracle.reader import Rejection, Step, Tracer
from basecheck_oracle.rulings import explore, rule
from basecheck_oracle.spec import Spec
from basecheck_reports.citations import citation
from basecheck_reports.printable import quoted, show_excerpt
from basecheck_reports.record import Excerpt
from basecheck_reports.screen import paint, table

from ..cases.case import Case
from ..vectors.spec_file import spec_text
from .reading_examples import show_input, show_result

_SHOWN_STEPS = 60
_CONTEXT_BYTES = 24


def walk_through(spec: Spec, case: Case) -> str:
    run, tracer = spec.operations[case.operation], Tracer()
    result = rule(run, case.input, dict(case.options), tracer).result
    lines = [click.style(f"{spec.id} {show_input(spec, case)}", bold=True), ""]
    if tracer.steps:
        lines += [*_steps(spec, case, tracer.steps), ""]
    if isinstance(result, Rejection):
        clause = spec_text(spec.id).clause(result.clause)
        lines += [
            f"{paint('rejected', 'fail')} at offset {result.offset}: {result.reason}",
            *_pointer(case.input, result.offset, run.takes),
            f"{spec.id}/{clause.id} ({citation(clause.section)}): {clause.text}",
        ]
    else:
        lines.append(f"{paint('result', 'pass')}: {show_result(spec, case, result)}")
    return "\n".join([*lines, *_readings(spec, case)])


def _steps(spec: Spec, case: Case, steps: list[Step]) -> list[str]:
    run, ordered = spec.operations[case.operation], sorted(steps, key=lambda step: step.start)
    hidden, half = len(ordered) - _SHOWN_STEPS, _SHOWN_STEPS // 2
    rows = [
        [
            str(step.start),
            show_excerpt(Excerpt.of(case.input[step.start : step.end]), run.takes)
            if step.end > step.start
            else "",
            step.clause,
            _working(step, run.takes),
            show_excerpt(Excerpt.of(step.output), run.gives) if step.output else "",
        ]
        for step in (ordered[:half] + ordered[-half:] if hidden > 0 else ordered)
    ]
    if hidden > 0:
        rows.insert(half, ["…", "", "", f"{hidden:,} more steps", ""])
    return table([["offset", "input", "clause", "working", "output"], *rows], "><<<<")


def _working(step: Step, takes: str) -> str:
    if not step.weights:
        digits = f"digits {' '.join(map(str, step.digits[:16]))}: " if step.digits else ""
        return digits + step.remark
    terms = zip(step.digits, step.weights, strict=False)
    total = " + ".join(f"{digit}*{weight}" if weight > 1 else str(digit) for digit, weight in terms)
    value = from_digits(step.digits, step.weights)
    working = f"{total} = {value}" if takes == "text" else f"{value} = {total}"
    return f"{working}, {step.remark}" if step.remark else working


def _pointer(given: bytes, offset: int, takes: str) -> list[str]:
    start = max(0, offset - _CONTEXT_BYTES)
    before, after, lead = given[start:offset], given[offset : offset + _CONTEXT_BYTES], "…" * (start > 0)
    if takes == "text":
        shown, column = quoted(before + after), len(quoted(before)) - 1
    else:
        shown, column = (before + after).hex(" "), 3 * len(before)
    return [f"  {lead}{shown}", f"  {' ' * (len(lead) + column)}{paint('^', 'fail')}"]


def _readings(spec: Spec, case: Case) -> Iterator[str]:
    rulings = list(
        explore(spec.operations[case.operation], case.input, dict(case.options), spec.questions, {})
    )
    if len(rulings) == 1:
        return
    rows = []
    for place, ruling in enumerate(rulings):
        taken = ", ".join(
            f"{each.id}={reading}" for each, reading in ruling.readings.items() if each in spec.questions
        )
        result = ruling.result
        shown = f"rejected: {result}" if isinstance(result, Rejection) else show_result(spec, case, result)
        rows.append([taken + ("" if place else " (recommended)"), shown])
    yield from ("", "The spec leaves this input open:", *table([["reading", "gives"], *rows], "<<"))

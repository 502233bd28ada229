"""What real implementations return for one input."""

from collections.abc import Sequence

import click

from basecheck_oracle.registry import SPECS
from basecheck_reports.printable import printable
from basecheck_reports.record import ImplementationResult
from basecheck_reports.terminal import camp_lines

from ..cases.case import Case
from ..results.disagreements import camps


def render(case: Case, tested: Sequence[ImplementationResult]) -> str:
    answers = {
        f"{each.name} {each.version}".strip(): answer
        for each in tested
        for result in each.specs
        for answer in result.cases
    }
    lines = [click.style("What the implementations return:", bold=True)]
    lines += camp_lines(camps(case, answers), SPECS[case.spec].operations[case.operation].gives)
    skipped: dict[str, list[str]] = {}
    for each in (each for each in tested if not each.problem):
        answer = answers.get(name := f"{each.name} {each.version}".strip())
        if not answer or answer.outcome.kind == "skip":
            skipped.setdefault(
                answer.outcome.message if answer else "the operation is not offered", []
            ).append(name)
    lines += [printable(f"  not asked ({why}): {', '.join(names)}", 4000) for why, names in skipped.items()]
    return "\n".join(lines)

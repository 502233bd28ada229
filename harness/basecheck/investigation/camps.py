"""What real implementations return for one input."""

from collections.abc import Iterator, Sequence

import click

from basecheck_oracle.registry import SPECS
from basecheck_reports.printable import first_few, printable, show_answer
from basecheck_reports.record import Answer, Camp, CaseResult, ImplementationResult
from basecheck_reports.screen import Prose, laid_out
from basecheck_reports.terminal import camp_standing

from ..cases.case import Case
from ..results.disagreements import ANSWER_ORDER, camps


def render(
    cases: Sequence[Case], tested: Sequence[ImplementationResult], absent: Sequence[str], width: int
) -> str:
    """`cases` has the input under the spec that was asked about, and then under others of its family."""
    answers: dict[str, dict[str, CaseResult]] = {case.spec: {} for case in cases}
    skipped: dict[str, dict[str, None]] = {}
    for each in (each for each in tested if not each.problem):
        name = f"{each.name} {each.version}".strip()
        for result in each.specs:
            if result.cases and result.cases[0].outcome.kind != "skip":
                answers[result.spec][name] = result.cases[0]
            else:
                why = result.cases[0].outcome.message if result.cases else "the operation is not offered"
                # Its codec for another spec may have answered.
                codec = name + f" as {result.spec}" * (len(each.specs) > 1 or result.spec != cases[0].spec)
                skipped.setdefault(why, {})[codec] = None
    alike: dict[Answer, dict[str, Camp]] = {}
    for case in cases:
        for camp in camps(case, answers[case.spec]):
            alike.setdefault(camp.answer.bare, {})[case.spec] = camp
    lines = [click.style("What the implementations return:", bold=True)]
    for answer in sorted(alike, key=lambda each: ANSWER_ORDER.index(each.kind)):
        lines += _answer_lines(cases[0], answer, alike[answer])
    lines += [
        Prose(printable(f"  not asked ({why}): {', '.join(names)}", 4000), 6)
        for why, names in skipped.items()
    ]
    missing = f"  not available here ({len(absent)}): {first_few(absent)}. See basecheck catalog list."
    return laid_out([*lines, *[Prose(missing, 6)] * bool(absent)], width)


def _answer_lines(case: Case, answer: Answer, by_spec: dict[str, Camp]) -> Iterator[str]:
    """Each codec is judged by the spec that it claims, so another spec's have a verdict of their own."""
    first, *others = by_spec.values()
    shown = show_answer(answer if others else first.answer, SPECS[case.spec].operations[case.operation].gives)
    own = by_spec.get(case.spec)
    yield f"  {shown}  {camp_standing(own)}" if own else f"  {shown}"
    for spec_id, camp in by_spec.items():
        names = ", ".join(printable(name, 80) for name in camp.names)
        lead = "" if camp is own else f"as {printable(spec_id)} {camp_standing(camp)}: "
        yield Prose(f"      {lead}{names}", hang=6 if camp is own else 8)

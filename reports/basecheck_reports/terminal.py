"""The full report for a terminal, and the parts that the short one shares with it."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

import click

from .citations import rule_for
from .conclusions import (
    NOTICE_LIMIT,
    beside_verdict,
    capital,
    caveats,
    conclusion,
    coverage,
    dialect_notice,
    headline,
    remarks_on,
    score,
    sibling_lines,
    tally_line,
    way_lines,
)
from .disagreements import KINDS, leading, show_input, standing_of
from .older_files import brief_of
from .own_word import KEY, marked, own_word
from .printable import counted, printable, show_answer, show_example
from .ranking import GRADES, Standing, grade, ranked, summary
from .record import HARMS, VERDICTS, Camp, Finding, ImplementationResult, Results, SpecResult, SpecText
from .screen import Prose, bold, laid_out, paint, table

_MOST_SHOWN = 3  # disagreements of each kind
_NAMES_WIDTH = 110
_IN_PROSE = ("rule", "question", "also under", "documented")


def render(results: Results) -> str:
    """Text with colour codes, which `click.unstyle` removes."""
    lines: list[str] = []
    if results.command == "matrix":
        lines += _matrix(results)
    else:
        for implementation, result in results.spec_results():
            lines += _spec_report(results, implementation, result)
        lines += [
            line for text in results.specs for line in disagreement_lines(results, text.id, _MOST_SHOWN)
        ]
    lines += [*baseline_lines(results), *(printable(caveat, 1000) for caveat in caveats(results))]
    return laid_out([*lines, last_line(results)])


def baseline_lines(results: Results) -> list[str]:
    return [paint(f"baseline: {printable(problem)}", "fail") for problem in results.baseline_problems]


def last_line(results: Results) -> str:
    look, words = conclusion(results)
    seed = "" if results.seed is None else f"; seed {results.seed}"
    return Prose(f"{paint(words, look)} ({tally_line(results.summary)}{seed})")


def result_line(implementation: ImplementationResult, result: SpecResult) -> str:
    """Return one result in a line, for showing it as soon as it is known."""
    status, subject = result.counts.status, f"{name_of(implementation)} on {printable(result.spec)}"
    harm = GRADES[grade(result)]
    return f"{paint(status.upper().ljust(5), status)} {subject}{' (partial)' * bool(result.partial)}: {harm}"


def findings_report(findings: Sequence[Finding], result: SpecResult, text: SpecText) -> Iterator[str]:
    """Yield some of a result's findings, under a heading for each harm."""
    for harm, alike in groupby(findings, lambda finding: finding.harm):
        yield click.style(capital(HARMS[harm]), bold=True, underline=True)
        for finding in alike:
            yield from (*finding_lines(finding, text, result.admission(finding)), "")


def breaches_report(breaches: Sequence[Finding], result: SpecResult) -> Iterator[str]:
    if breaches and result.promise:
        yield click.style("Breaks its promise", bold=True, underline=True)
        for finding in breaches:
            yield from (*finding_lines(finding, result.promise.text), "")


def camp_standing(camp: Camp) -> str:
    return f"[{paint(printable(standing_of(camp)), camp.verdict)}]"


def _camp_lines(camps: Sequence[Camp], gives: str) -> Iterator[str]:
    """Yield each answer, with its verdict, and under it those who give it."""
    for camp in camps:
        yield f"  {show_answer(camp.answer, gives)}  {camp_standing(camp)}"
        names = ", ".join(printable(name, 80) for name in camp.names)
        yield from textwrap.wrap(
            names, _NAMES_WIDTH, initial_indent=" " * 6, subsequent_indent=" " * 6, break_on_hyphens=False
        )


def detail_lines(details: Mapping[str, str]) -> list[str]:
    lines = {name: f"  {click.style(name.ljust(10), dim=True)} {value}" for name, value in details.items()}
    return [Prose(line, hang=13) if name in _IN_PROSE else line for name, line in lines.items()]


def finding_lines(finding: Finding, text: SpecText, admission: str = "") -> list[str]:
    rule, label = rule_for(finding, text), "known" if finding.known else finding.verdict
    words = printable(f"{text.id}/{finding.clause}: {headline(finding)}")
    title = Prose(f"{paint(label.upper(), label)} {words}", hang=len(label) + 1)
    if finding.known:
        return [title, *([f"  reason     {printable(finding.reason)}"] if finding.reason else [])]
    details = {rule.label: printable(f"{rule.text} ({rule.source})")} if rule else {}
    if admission:
        details["documented"] = printable(admission, NOTICE_LIMIT)
    if finding.also:
        details["also under"] = printable(", ".join(finding.also))
    details |= show_example(finding.example)
    return [title, *detail_lines(details)]


def name_of(implementation: ImplementationResult) -> str:
    return printable(f"{implementation.name} {implementation.version}".strip(), 80)


def verdict_lines(
    results: Results, implementation: ImplementationResult, result: SpecResult
) -> Iterator[str]:
    result_score = score(results, result)
    # Generated cases aim at no clause in particular, so only vectors can show one to be met.
    measure = str(result_score) if result.cases else counted(result.counts.tested, "case")
    title = bold(f"{name_of(implementation)} on {printable(result.spec)}")
    yield Prose(f"{title}: {paint(result_score.label, result_score.status)}, {measure}")
    if result.harms:
        harms = ", and ".join(HARMS[harm] for harm in result.harms)
        yield Prose("  " + bold(f"It {harms}."))


def _spec_report(results: Results, implementation: ImplementationResult, result: SpecResult) -> Iterator[str]:
    text = results.spec_text(result.spec)
    yield from verdict_lines(results, implementation, result)
    yield from (f"  {printable(line, NOTICE_LIMIT)}" for line in beside_verdict(results, result))
    questions = {question.id for question in text.questions}
    rows = [
        [
            printable(clause) + (" (open)" if clause in questions else ""),
            *(paint(f"{counts[each]:,}", each) if counts[each] else "-" for each in VERDICTS),
        ]
        for clause, counts in result.clauses.items()
    ]
    yield from table([["clause", *VERDICTS], *rows], "<>>>>>")
    yield from (f"  covered: {printable(coverage(space))}" for space in result.spaces)
    yield from (f"  {printable(line)}" for line in way_lines(result))
    yield from (f"  not tested: {printable(line)}" for line in result.untested)
    yield from (f"  note: {printable(line, 1000)}" for line in remarks_on(result))
    yield ""
    yield from breaches_report(result.breaches, result)
    yield from findings_report(result.findings, result, text)
    for line in sibling_lines(result):
        yield from (click.style(printable(line, NOTICE_LIMIT), bold=True), "")


def disagreement_lines(results: Results, spec_id: str, most: int) -> Iterator[str]:
    for kind, found, left_out in leading(results, spec_id, most):
        more = f" ({left_out} more in the HTML report)" * bool(left_out)
        yield click.style(printable(f"They disagree on {spec_id}: {KINDS[kind]}"), bold=True) + more
        for each in found:
            yield f"  {printable(f'{show_input(each)} ({each.clause})')}"
            yield from (f"  {line}" for line in _camp_lines(each.camps, each.gives))
        yield ""


def _matrix(results: Results) -> Iterator[str]:
    for text in results.specs:
        title = click.style(printable(text.id), bold=True)
        if rows := list(map(_matrix_row, ranked(results, text.id))):
            yield f"{title}: {printable(text.caveat)}" if text.caveat else title
            yield from [f"  {printable(dialect_notice(text), NOTICE_LIMIT)}"] * bool(text.dialect)
            heading = ["implementation", "language", "harm", "status", "clauses", "gravest finding", "call"]
            yield from (*table([heading, *rows], "<<<<><<"), "")
            yield from disagreement_lines(results, text.id, most=1)
        else:
            elsewhere = any(text.id in absence.specs for absence in results.absent)
            yield f"{title}: no packaged implementation {'is available here' if elsewhere else 'is known'}"
            yield ""
    yield from (printable(sentence, 1000) for sentence in summary(results))
    if any(result.admission(each) for _, result in results.spec_results() for each in result.findings[:1]):
        yield KEY
    if results.absent:
        yield f"Catalogue entries not available here: {len(results.absent)}. See basecheck catalog list."


def _matrix_row(standing: Standing) -> list[str]:
    implementation, result, measure = standing
    gravest = standing.gravest
    brief = brief_of(gravest) if gravest else ""
    finding = printable(brief, 64) + ", in some cases" * bool(gravest and brief != gravest.explanation)
    finding = marked(finding, result, gravest) + f" (+{len(result.findings) - 1} more)" * (
        len(result.findings) > 1
    )
    finding += f"; it {own_word(result).words}" * bool(result.promise or result.unclaimed)
    return [
        name_of(implementation),
        printable(implementation.language, 20),
        paint(standing.words, measure.status),
        measure.label,
        f"{measure.met}/{measure.total}",
        finding.removeprefix("; "),
        printable(result.call, 100),
    ]

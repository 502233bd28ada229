"""The report for a terminal. Only lists of names are wrapped, so that commands can be copied."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

import click

from .citations import citation
from .conclusions import (
    NOTICE_LIMIT,
    beside_verdict,
    capital,
    caveats,
    conclusion,
    coverage,
    dialect_notice,
    documented,
    headline,
    remarks_on,
    score,
    sibling_lines,
    tally_line,
    way_lines,
)
from .disagreements import KINDS, leading, show_input, standing_of
from .older_files import brief_of
from .printable import counted, printable, show_answer, show_example
from .ranking import GRADES, Standing, grade, ranked, summary
from .record import HARMS, VERDICTS, Camp, Finding, ImplementationResult, Results, SpecResult, SpecText

_COLOURS = {"pass": "green", "warn": "yellow", "fail": "red", "error": "magenta", "known": "cyan"}
_MOST_SHOWN = 3  # disagreements of each kind
_NAMES_WIDTH = 110


def render(results: Results) -> str:
    """Text with colour codes, which `click.unstyle` removes."""
    lines: list[str] = []
    if results.command == "matrix":
        lines += _matrix(results)
    else:
        for implementation, result in results.spec_results():
            lines += _spec_report(results, implementation, result)
        lines += [line for text in results.specs for line in _disagreements(results, text.id, _MOST_SHOWN)]
    lines += [paint(f"baseline: {printable(problem)}", "fail") for problem in results.baseline_problems]
    lines += [printable(caveat, 1000) for caveat in caveats(results)]
    look, last_line = conclusion(results)
    seed = "" if results.seed is None else f"; seed {results.seed}"
    lines.append(f"{paint(last_line, look)} ({tally_line(results.summary)}{seed})")
    return "\n".join(lines) + "\n"


def result_line(implementation: ImplementationResult, result: SpecResult) -> str:
    """Return one result in a line, for showing it as soon as it is known."""
    status, subject = result.counts.status, f"{_name(implementation)} on {printable(result.spec)}"
    harm = GRADES[grade(result)]
    return f"{paint(status.upper().ljust(5), status)} {subject}{' (partial)' * bool(result.partial)}: {harm}"


def paint(text: str, verdict: str) -> str:
    return click.style(text, fg=_COLOURS.get(verdict), bold=verdict in ("fail", "error"))


def table(rows: Sequence[Sequence[str]], align: str, indent: str = "  ") -> list[str]:
    """Pad cells into columns; `align` has < or > for each. The first row is the heading."""
    widths = [max(len(click.unstyle(cell)) for cell in column) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        gaps = [" " * (width - len(click.unstyle(cell))) for cell, width in zip(row, widths, strict=True)]
        cells = [
            cell + gap if side == "<" else gap + cell
            for cell, gap, side in zip(row, gaps, align, strict=True)
        ]
        lines.append(indent + "  ".join(cells).rstrip())
    return [click.style(lines[0], dim=True), *lines[1:]]


def findings_report(findings: Sequence[Finding], text: SpecText) -> Iterator[str]:
    """Yield the findings under a heading for each harm."""
    for harm, alike in groupby(findings, lambda finding: finding.harm):
        yield click.style(capital(HARMS[harm]), bold=True, underline=True)
        for finding in alike:
            yield from (*_finding_lines(finding, text), "")


def camp_lines(camps: Sequence[Camp], gives: str) -> Iterator[str]:
    """Yield each answer, with its verdict, and under it those who give it."""
    for camp in camps:
        yield f"  {show_answer(camp.answer, gives)}  [{paint(printable(standing_of(camp)), camp.verdict)}]"
        names = ", ".join(printable(name, 80) for name in camp.names)
        yield from textwrap.wrap(
            names, _NAMES_WIDTH, initial_indent=" " * 6, subsequent_indent=" " * 6, break_on_hyphens=False
        )


def detail_lines(details: Mapping[str, str]) -> list[str]:
    return [f"  {click.style(name.ljust(10), dim=True)} {value}" for name, value in details.items()]


def _finding_lines(finding: Finding, text: SpecText) -> list[str]:
    clause, label = text.clause(finding.clause), "known" if finding.known else finding.verdict
    title = f"{paint(label.upper(), label)} {printable(f'{text.id}/{finding.clause}: {headline(finding)}')}"
    if finding.known:
        return [title, *([f"  reason     {printable(finding.reason)}"] if finding.reason else [])]
    rule = printable(f"{clause.text} ({citation(clause.section)})")
    details = {"question" if clause.readings else "rule": rule} if finding.breaks_its_clause else {}
    if finding.also:
        details["also under"] = printable(", ".join(finding.also))
    details |= show_example(finding.example)
    return [title, *detail_lines(details)]


def _name(implementation: ImplementationResult) -> str:
    return printable(f"{implementation.name} {implementation.version}".strip(), 80)


def _spec_report(results: Results, implementation: ImplementationResult, result: SpecResult) -> Iterator[str]:
    text, result_score = results.spec_text(result.spec), score(results, result)
    # Generated cases aim at no clause in particular, so only vectors can show one to be met.
    measure = str(result_score) if result.cases else counted(result.counts.tested, "case")
    title = click.style(f"{_name(implementation)} on {printable(result.spec)}", bold=True)
    yield f"{title}: {paint(result_score.label, result_score.status)}, {measure}"
    if result.harms:
        yield click.style(f"  It {', and '.join(HARMS[harm] for harm in result.harms)}.", bold=True)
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
    yield from findings_report(result.findings, text)
    for line in sibling_lines(result):
        yield from (click.style(printable(line, NOTICE_LIMIT), bold=True), "")


def _disagreements(results: Results, spec_id: str, most: int) -> Iterator[str]:
    for kind, found, left_out in leading(results, spec_id, most):
        more = f" ({left_out} more in the HTML report)" * bool(left_out)
        yield click.style(printable(f"They disagree on {spec_id}: {KINDS[kind]}"), bold=True) + more
        for each in found:
            yield f"  {printable(f'{show_input(each)} ({each.clause})')}"
            yield from (f"  {line}" for line in camp_lines(each.camps, each.gives))
        yield ""


def _matrix(results: Results) -> Iterator[str]:
    for text in results.specs:
        title = click.style(printable(text.id), bold=True)
        if rows := list(map(_matrix_row, ranked(results, text.id))):
            yield f"{title}: {printable(text.caveat)}" if text.caveat else title
            yield from [f"  {printable(dialect_notice(text), NOTICE_LIMIT)}"] * bool(text.dialect)
            heading = ["implementation", "language", "harm", "status", "clauses", "gravest finding"]
            yield from (*table([heading, *rows], "<<<<><"), "")
            yield from _disagreements(results, text.id, most=1)
        else:
            elsewhere = any(text.id in absence.specs for absence in results.absent)
            yield f"{title}: no third-party implementation {'is available here' if elsewhere else 'is known'}"
            yield ""
    yield from (printable(sentence, 1000) for sentence in summary(results))
    if any(documented(result) for _, result in results.spec_results()):
        yield "[documented]: the library's own manual admits to a departure from the spec."
    if results.absent:
        yield f"Catalogue entries not available here: {len(results.absent)}. See basecheck catalog list."


def _matrix_row(standing: Standing) -> list[str]:
    implementation, result, measure = standing
    gravest = standing.gravest
    brief = brief_of(gravest) if gravest else ""
    finding = printable(brief, 64) + ", in some cases" * bool(gravest and brief != gravest.explanation)
    finding += f" (+{len(result.findings) - 1} more)" * (len(result.findings) > 1)
    finding += " [documented]" * bool(documented(result))
    return [
        _name(implementation),
        printable(implementation.language, 20),
        paint(standing.words, measure.status),
        measure.label,
        f"{measure.met}/{measure.total}",
        finding,
    ]

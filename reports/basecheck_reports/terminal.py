"""The report for a terminal. Lines are never wrapped, so that commands can be copied."""

from collections.abc import Iterator, Sequence

import click

from .conclusions import (
    beside_verdict,
    camps,
    caveats,
    citation,
    conclusion,
    documented,
    headline,
    remarks_on,
    score,
    sibling_lines,
    tally_line,
    way_lines,
)
from .printable import counted, printable, show_example
from .record import VERDICTS, Finding, ImplementationResult, Results, SpecResult, SpecText

_COLOURS = {"pass": "green", "warn": "yellow", "fail": "red", "error": "magenta", "known": "cyan"}


def render(results: Results) -> str:
    """Text with colour codes, which `click.unstyle` removes."""
    lines: list[str] = []
    if results.command == "matrix":
        lines += _matrix(results)
    else:
        for implementation, result in results.spec_results():
            lines += _spec_report(results, implementation, result)
        lines += _splits(results)
    lines += [paint(f"baseline: {printable(problem)}", "fail") for problem in results.baseline_problems]
    lines += [printable(caveat, 1000) for caveat in caveats(results)]
    look, last_line = conclusion(results)
    seed = "" if results.seed is None else f"; seed {results.seed}"
    lines.append(f"{paint(last_line, look)} ({tally_line(results.summary)}{seed})")
    return "\n".join(lines) + "\n"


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


def finding_lines(finding: Finding, text: SpecText) -> list[str]:
    clause, label = text.clause(finding.clause), "known" if finding.known else finding.verdict
    title = f"{paint(label.upper(), label)} {printable(f'{text.id}/{finding.clause}: {headline(finding)}')}"
    if finding.known:
        return [title, *([f"  reason     {printable(finding.reason)}"] if finding.reason else [])]
    details = {
        "question" if clause.readings else "rule": printable(f"{clause.text} ({citation(clause.section)})")
    }
    if finding.also:
        details["also under"] = printable(", ".join(finding.also))
    details |= show_example(finding.example)
    return [title, *(f"  {click.style(name.ljust(10), dim=True)} {value}" for name, value in details.items())]


def _name(implementation: ImplementationResult) -> str:
    return printable(f"{implementation.name} {implementation.version}".strip(), 80)


def _spec_report(results: Results, implementation: ImplementationResult, result: SpecResult) -> Iterator[str]:
    text, result_score = results.spec_text(result.spec), score(results, result)
    # Generated cases aim at no clause in particular, so only vectors can show one to be met.
    measure = str(result_score) if result.cases else counted(result.counts.tested, "case")
    title = click.style(f"{_name(implementation)} on {printable(result.spec)}", bold=True)
    yield f"{title}: {paint(result_score.label, result_score.status)}, {measure}"
    yield from (f"  {printable(line)}" for line in beside_verdict(results, result))
    questions = {question.id for question in text.questions}
    rows = [
        [
            printable(clause) + (" (open)" if clause in questions else ""),
            *(paint(f"{counts[each]:,}", each) if counts[each] else "-" for each in VERDICTS),
        ]
        for clause, counts in result.clauses.items()
    ]
    yield from table([["clause", *VERDICTS], *rows], "<>>>>>")
    for space in result.spaces:
        share = f"all {space.size:,}" if space.tried == space.size else f"{space.tried:,} of {space.size:,}"
        yield f"  covered: {printable(space.description)} ({share})"
    yield from (f"  {printable(line)}" for line in way_lines(result))
    yield from (f"  not tested: {printable(line)}" for line in result.untested)
    yield from (f"  note: {printable(line, 1000)}" for line in remarks_on(result))
    yield ""
    for finding in result.findings:
        yield from finding_lines(finding, text)
        yield ""
    for line in sibling_lines(result):
        yield from (click.style(printable(line), bold=True), "")


def _splits(results: Results) -> Iterator[str]:
    for text in results.specs:
        for question in text.questions:
            if len(sides := camps(results, text.id, question.id)) > 1:
                yield click.style(printable(f"They split on {text.id}/{question.id}:"), bold=True)
                yield from (
                    f"  {printable(f'{reading}: ' + ', '.join(names))}" for reading, names in sides.items()
                )
                yield ""


def _matrix(results: Results) -> Iterator[str]:
    for text in results.specs:
        rows = []
        for implementation, result in results.spec_results():
            if result.spec == text.id:
                result_score = score(results, result)
                first = result.findings[0] if result.findings else None
                more = f" (+{len(result.findings) - 1} more)" if len(result.findings) > 1 else ""
                admitted = f"; documented: {', '.join(clauses)}" if (clauses := documented(result)) else ""
                more += printable(admitted)
                rows.append(
                    [
                        _name(implementation),
                        printable(implementation.language, 20),
                        paint(result_score.label, result_score.status),
                        f"{result_score.met}/{result_score.total}",
                        printable(f"{first.clause}: {first.explanation}", 64) + more if first else "",
                    ]
                )
        title = click.style(printable(text.id), bold=True)
        if rows:
            yield f"{title}: {printable(text.caveat)}" if text.caveat else title
            yield from table(
                [["implementation", "language", "status", "clauses", "first finding"], *rows], "<<<><"
            )
        else:
            elsewhere = any(text.id in absence.specs for absence in results.absent)
            yield f"{title}: no third-party implementation {'is available here' if elsewhere else 'is known'}"
        yield ""
    if results.absent:
        yield f"Catalogue entries not available here: {len(results.absent)}. See basecheck catalog list."

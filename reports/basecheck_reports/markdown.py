"""The report for a pull request or a job summary."""

import re
from collections.abc import Iterator, Sequence

from .conclusions import (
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
from .printable import printable, show_example
from .record import VERDICTS, Finding, ImplementationResult, Results, SpecResult, SpecText

MAX_BYTES = 2**20  # the most that a GitHub job summary takes
_LEFT_OUT = "The rest is left out for length; the HTML and JSON reports have it.\n"
_MARKS = {"pass": "✅ pass", "warn": "⚠️ warn", "fail": "❌ fail", "error": "💥 error", "skip": "not tested"}
# Markup, and whatever a renderer would turn into a link, a mention or an emoji by itself.
_ACTIVE = re.compile(r"[\\`*_\[\]|~$!#]|(?<=\w):(?=\S)|(?<=www)\.|^[-+=]|(?<=^\d)[.)]")


def escape(text: str, limit: int = 400) -> str:
    inert = _ACTIVE.sub(lambda found: f"\\{found[0]}", printable(text, limit))
    return inert.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("@", "@&#8203;")


def table(rows: Sequence[Sequence[str]]) -> list[str]:
    heading, *body = (f"| {' | '.join(row)} |" for row in rows)
    return [heading, "|" + "---|" * len(rows[0]), *body, ""]


def fenced(lines: Sequence[str]) -> list[str]:
    fence = "`" * max([3, *(len(run) + 1 for line in lines for run in re.findall("`+", line))])
    return [f"{fence}text", *lines, fence, ""]


def render(results: Results, limit: int = MAX_BYTES) -> str:
    """Return as many whole sections as fit in `limit` bytes."""
    kept: list[str] = []
    room = limit - len(_LEFT_OUT) - 1
    for section in ("\n".join(lines) for lines in _sections(results) if lines):
        room -= len(section.encode(errors="backslashreplace")) + 1
        if room < 0:
            return "\n".join([*kept, _LEFT_OUT]) if kept else ""
        kept.append(section)
    return "\n".join(kept)


def _sections(results: Results) -> Iterator[list[str]]:
    lines = [f"# basecheck {results.command}", "", f"**{escape(conclusion(results)[1])}**", ""]
    facts = [tally_line(results.summary), f"basecheck {results.tool_version}", results.date[:10]]
    facts += [f"vectors {results.vector_digest}"] if results.vector_digest else []
    facts += [] if results.seed is None else [f"seed {results.seed}"]
    yield [*lines, escape(" · ".join(facts)), ""]
    problems = [
        f"{each.name} could not be started. {each.problem}"
        for each in results.implementations
        if each.problem
    ]
    for caveat in (
        *problems,
        *(f"Baseline: {each}" for each in results.baseline_problems),
        *caveats(results),
    ):
        yield [f"> {escape(caveat, 1000)}", ""]
    for text in results.specs:
        yield list(_spec_section(results, text))
    if results.absent:
        yield [
            f"Not available for this run: {escape(', '.join(each.name for each in results.absent), 4000)}.",
            "",
        ]
    for implementation, result in results.spec_results():
        yield list(_details(implementation, result, results.spec_text(result.spec)))


def _spec_section(results: Results, text: SpecText) -> Iterator[str]:
    yield from (f"## {escape(text.title)} ({escape(text.id)})", "")
    yield from (escape(text.caveat), "") if text.caveat else ()
    rows = []
    for implementation, result in results.spec_results():
        if result.spec == text.id:
            result_score = score(results, result)
            admitted = " ".join(
                f"({clause} is documented: {words})" for clause, words in documented(result).items()
            )
            rows.append(
                [
                    escape(f"{implementation.name} {implementation.version}", 80),
                    escape(implementation.language, 20),
                    _MARKS[result_score.status]
                    + " (partial)" * result_score.partial
                    + escape(f" {admitted}".rstrip(), 800),
                    f"{result_score.met} of {result_score.total}" if result.cases else "-",
                    *(f"{result.counts[verdict]:,}" for verdict in VERDICTS),
                ]
            )
    if not rows:
        elsewhere = any(text.id in absence.specs for absence in results.absent)
        yield from (f"No third-party implementation {'was available' if elsewhere else 'is known'}.", "")
        return
    yield from table([["Implementation", "Language", "Status", "Clauses met", *VERDICTS], *rows])
    splits = [
        [escape(question.id), escape(reading), escape(", ".join(names), 2000)]
        for question in text.questions
        if len(sides := camps(results, text.id, question.id)) > 1
        for reading, names in sides.items()
    ]
    if splits:
        yield from table([["Open question", "Reading", "Taken by"], *splits])


def _details(implementation: ImplementationResult, result: SpecResult, text: SpecText) -> Iterator[str]:
    remarks = [f"Covered: {each.description} ({each.tried:,} of {each.size:,})" for each in result.spaces]
    remarks += [
        *sibling_lines(result),
        *(line[0].upper() + line[1:] for line in way_lines(result)),
        *(f"Not tested: {line}" for line in result.untested),
        *(f"Note: {line}" for line in remarks_on(result)),
    ]
    if result.findings or remarks:
        yield from (f"## {escape(implementation.name, 80)} on {escape(result.spec)}", "")
    for finding in result.findings:
        yield from _finding(finding, text)
    if remarks:
        yield from (*(f"- {escape(remark, 1000)}" for remark in remarks), "")


def _finding(finding: Finding, text: SpecText) -> Iterator[str]:
    label = f"known {finding.verdict}" if finding.known else _MARKS[finding.verdict]
    also = f" Also under: {', '.join(finding.also)}." if finding.also else ""
    reason = f" Reason: {finding.reason}" if finding.reason else ""
    about = f"({citation(text.clause(finding.clause).section)}): {headline(finding)}.{also}{reason}"
    yield from (f"**{label}: {escape(finding.clause)}** {escape(about, 800)}", "")
    yield from fenced([f"{name:<10} {value}" for name, value in show_example(finding.example).items()])

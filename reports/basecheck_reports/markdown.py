"""The report for a pull request or a job summary."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from .citations import citation, section_url
from .conclusions import (
    DERIVATION,
    NOTICE_LIMIT,
    capital,
    caveats,
    conclusion,
    coverage,
    documented,
    headline,
    remarks_on,
    sibling_lines,
    spec_label,
    spec_notices,
    tally_line,
    way_lines,
)
from .disagreements import KINDS, leading, show_input, show_side
from .printable import printable, show_example
from .ranking import Standing, doing, ranked, summary
from .record import HARMS, Finding, ImplementationResult, Results, SpecResult, SpecText

Tested = Sequence[tuple[SpecText, Sequence[Standing]]]

MAX_BYTES = 2**20  # the most that a GitHub job summary takes
_LEFT_OUT = "The rest is left out for length; the HTML and JSON reports have it.\n"
_FEW = 3  # implementations
_SURVEY_KEY = (
    "Each implementation stands under its gravest finding; the HTML report has them all. "
    "Documented means that its manual admits a departure, "
    "and partial that something, such as encoding, was not tested."
)
PLAIN_URL = re.compile(r"https?://[\w./#%~:=?+@-]{1,300}", re.ASCII)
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


def link(words: str, url: str) -> str:
    """A results file may come from anyone, so only a plain web address becomes a link."""
    return f"[{escape(words)}]({url})" if PLAIN_URL.fullmatch(url) else escape(words)


def _sections(results: Results) -> Iterator[list[str]]:
    """A survey of many gets a summary. Any other run gets its findings too, since they gate."""
    survey = results.command == "matrix" and len(results.implementations) > _FEW
    yield [f"# basecheck {results.command}", "", f"**{escape(conclusion(results)[1])}**", ""]
    yield [line for paragraph in summary(results) for line in (escape(paragraph, 4000), "")]
    problems = [
        f"{each.name} could not be started. {each.problem}"
        for each in results.implementations
        if each.problem
    ]
    baseline = (f"Baseline: {each}" for each in results.baseline_problems)
    for caveat in (*problems, *baseline, *caveats(results, gaps=not survey)):
        yield [f"> {escape(caveat, 1000)}", ""]
    tested = [(text, standings) for text in results.specs if (standings := ranked(results, text.id))]
    yield from _survey(results, tested) if survey else _whole(results, tested)
    yield list(_footer(results, survey))


def _whole(results: Results, tested: Tested) -> Iterator[list[str]]:
    for text, standings in tested:
        yield [*_heading(text), *_ranking(standings)]
        yield list(_disagreements(results, text.id, survey=False))
    for implementation, result in results.spec_results():
        yield list(_details(implementation, result, results.spec_text(result.spec)))


def _survey(results: Results, tested: Tested) -> Iterator[list[str]]:
    """Yield a row for each spec, and then the rules that were broken, folded."""
    rows = [["Spec", "The gravest harm of those that break a rule", "Break no rule, the best first"]]
    for text, standings in tested:
        harms = Counter(each.grade for each in standings if not each.breaks_no_rule)
        faults = ", ".join(doing(harms[harm], harm) for harm in HARMS if harms[harm])
        sound = ", ".join(_marked(each) for each in standings if each.breaks_no_rule)
        rows.append([link(spec_label(text), text.url), faults or "none does", sound or "none"])
    yield table(rows)
    yield ["<details><summary>Who breaks which rule, and where they part</summary>", ""]
    for text, standings in tested:
        lines = [*_by_harm(standings, text), *_disagreements(results, text.id, survey=True)]
        if lines or text.dialect:
            yield [*_heading(text), *lines]
    yield ["</details>", ""]


def _heading(text: SpecText) -> list[str]:
    title = f"## {escape(text.id)}: {link(text.edition or text.title, text.url)}"
    return [title, "", *(line for each in spec_notices(text) for line in (escape(each, NOTICE_LIMIT), ""))]


def _ranking(standings: Sequence[Standing]) -> list[str]:
    rows = [
        [
            escape(f"{implementation.name} {implementation.version}", 80),
            escape(implementation.language, 20) or "-",
            capital(each.words),
            _MARKS[measure.status] + " (partial)" * measure.partial + _documented(result),
            f"{measure.met} of {measure.total}" if result.cases else "-",
            f"{result.counts.tested:,}",
        ]
        for each in standings
        for implementation, result, measure in [each]
    ]
    return table([["Implementation", "Language", "Gravest harm", "Status", "Clauses met", "Cases"], *rows])


def _documented(result: SpecResult) -> str:
    return "".join(
        escape(f"; {clause} is documented: {words}") for clause, words in documented(result).items()
    )


def _by_harm(standings: Sequence[Standing], text: SpecText) -> list[str]:
    """Return a row for each harm and rule. An implementation stands under its gravest finding alone."""
    rows: dict[tuple[str, str], list[str]] = {}
    for each in reversed(standings):
        if each.gravest and not each.breaks_no_rule:
            rows.setdefault((capital(each.words), _rule(each.gravest, text)), []).insert(0, _marked(each))
    body = [[*key, ", ".join(names)] for key, names in rows.items()]
    return table([["Gravest harm", "Rule broken", "Implementations"], *body]) if body else []


def _marked(standing: Standing) -> str:
    marks = ["documented"] * bool(documented(standing.result)) + ["partial"] * standing.score.partial
    return escape(standing.implementation.name, 80) + f" ({', '.join(marks)})" * bool(marks)


def _rule(finding: Finding, text: SpecText) -> str:
    clause = text.clause(finding.clause)
    cited = link(citation(clause.section), section_url(clause.section, text.url))
    return f"{escape(clause.text)} ({cited})"


def _disagreements(results: Results, spec_id: str, survey: bool) -> Iterator[str]:
    for kind, found, _ in islice(leading(results, spec_id, 1 if survey else 3), 1 if survey else None):
        for each in found:
            sides = (f"{show_side(camp, each.gives)} from {_some(camp.names, survey)}" for camp in each.camps)
            sentence = escape(f"{show_input(each)} gives {'; '.join(sides)}.", 4000)
            yield from (f"**{capital(KINDS[kind])}.** {sentence}", "")


def _some(names: Sequence[str], survey: bool) -> str:
    shown = names[:2] if survey and len(names) > 3 else names
    return ", ".join(name[:80] for name in shown) + f" and {len(names) - len(shown)} more" * (shown != names)


def _footer(results: Results, survey: bool) -> Iterator[str]:
    untested = [text.id for text in results.specs if not results.covers(text.id)]
    notes = [f"No implementation was tested against {', '.join(untested)}."] * bool(untested)
    notes += [f"Not available for this run: {', '.join(each.name for each in results.absent)}."] * bool(
        results.absent
    )
    notes += [_SURVEY_KEY] * survey
    facts = [tally_line(results.summary), f"basecheck {results.tool_version}", results.date[:10]]
    facts += [f"vectors {results.vector_digest}"] if results.vector_digest else []
    facts += [] if results.seed is None else [f"seed {results.seed}"]
    yield from (
        "## About this report",
        "",
        escape(" ".join([*notes, DERIVATION]), 8000),
        "",
        escape(" · ".join(facts)),
        "",
    )


def _details(implementation: ImplementationResult, result: SpecResult, text: SpecText) -> Iterator[str]:
    remarks = [f"Covered: {coverage(each)}" for each in result.spaces]
    remarks += [
        *sibling_lines(result),
        *map(capital, way_lines(result)),
        *(f"Not tested: {line}" for line in result.untested),
        *(f"Note: {line}" for line in remarks_on(result)),
    ]
    if result.findings or remarks:
        yield from (f"## {escape(implementation.name, 80)} on {escape(result.spec)}", "")
    for finding in result.findings:
        yield from _finding(finding, text)
    if remarks:
        yield from (*(f"- {escape(remark, NOTICE_LIMIT)}" for remark in remarks), "")


def _finding(finding: Finding, text: SpecText) -> Iterator[str]:
    label = f"known {finding.verdict}" if finding.known else _MARKS[finding.verdict]
    also = f" Also under: {', '.join(finding.also)}." if finding.also else ""
    reason = f" Reason: {finding.reason}" if finding.reason else ""
    about = escape(f"{finding.clause}: {headline(finding)}.{also}{reason}", 800)
    yield from (f"**{capital(HARMS[finding.harm])}** ({label}). {about}", "")
    yield from (f"> {_rule(finding, text)}", "") if finding.breaks_its_clause else ()
    yield from fenced([f"{name:<10} {value}" for name, value in show_example(finding.example).items()])

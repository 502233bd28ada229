"""The report for a pull request or a job summary."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from .citations import rule_for
from .conclusions import (
    DERIVATION,
    NOTICE_LIMIT,
    capital,
    caveats,
    conclusion,
    coverage,
    headline,
    remarks_on,
    sibling_lines,
    spec_label,
    spec_notices,
    tally_line,
    way_lines,
)
from .disagreements import KINDS, leading, show_input, show_side
from .own_word import breaches, harm_in_words, manual_says, marked, own_word, own_word_lines, promise_in_words
from .printable import printable, show_call, show_example
from .ranking import Standing, doing, ranked, summary
from .record import HARMS, Finding, ImplementationResult, Results, SpecResult, SpecText

Tested = Sequence[tuple[SpecText, Sequence[Standing]]]

MAX_BYTES = 2**20  # the most that a GitHub job summary takes
_LEFT_OUT = "The rest is left out for length; the HTML and JSON reports have it.\n"
_FEW = 3  # implementations
_SURVEY_KEY = (
    "A row gives the gravest finding, and the HTML report has them all. "
    "Documented means that the library's own manual admits to that finding."
)
_ASIDE = {"one-way": "with a direction untested", "unclaimed": "not claiming it"}
PLAIN_URL = re.compile(r"https?://[\w./#%~:=?+@-]{1,300}", re.ASCII)
_MARKS = {"pass": "✅ pass", "warn": "⚠️ warn", "fail": "❌ fail", "error": "💥 error", "skip": "not tested"}
# Markup, and whatever a renderer would turn into a link, a mention or an emoji by itself.
_ACTIVE = re.compile(r"[\\`*_\[\]|~$!#]|(?<=\w):(?=\S)|(?<=www)\.|^[-+=]|(?<=^\d)[.)]")


def escape(text: str, limit: int = 400) -> str:
    inert = _ACTIVE.sub(lambda found: f"\\{found[0]}", printable(text, limit))
    return inert.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("@", "@&#8203;")


def code(text: str) -> str:
    """Return a code span for a table's cell. Nothing in one is markup, but a bar would end the cell."""
    inert = printable(text, 200).replace("|", "\\|")
    if "`" in inert or "\\\\|" in inert or "<" in inert:
        return escape(text, 200)
    return f"`{inert}`" * bool(inert.strip())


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
    lead, *rest = [[escape(paragraph, 4000), ""] for paragraph in summary(results)] or [[]]
    yield from (lead, _broken_promises(results) * survey, *rest)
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


def _broken_promises(results: Results) -> list[str]:
    rows = [
        [
            f"{escape(name, 80)} on {escape(', '.join(specs))}",
            escape(promise_in_words(result), NOTICE_LIMIT),
            escape(f"{capital(finding.explanation)}.", 800),
            f"On {escape(result.spec)}, " * (len(specs) > 1) + _example(finding),
        ]
        for name, result, finding, specs in breaches(results)
    ]
    heading = [
        "Breaks its promise",
        "What it promises",
        "What it does",
        "Example",
    ]
    return table([heading, *rows]) if rows else []


def _example(finding: Finding) -> str:
    shown = show_example(finding.example)
    return f"{code(shown['input'])} gives {code(shown['actual'])}"


def _whole(results: Results, tested: Tested) -> Iterator[list[str]]:
    for text, standings in tested:
        yield [*_heading(text), *_ranking(standings)]
        yield list(_disagreements(results, text.id, survey=False))
    for implementation, result in results.spec_results():
        yield list(_details(implementation, result, results.spec_text(result.spec)))


def _survey(results: Results, tested: Tested) -> Iterator[list[str]]:
    """Yield a row for each spec, and then each one's implementations, folded."""
    rows = [["Spec", "Break no rule, the best first", "The rest, by their gravest harm"]]
    for text, standings in tested:
        rest = Counter(each.counts_as for each in standings if not each.breaks_no_rule)
        faults = [doing(rest[harm], harm) for harm in HARMS if rest[harm]]
        faults += [f"{count} {_ASIDE[each]}" for each, count in rest.items() if each in _ASIDE]
        sound = ", ".join(escape(each.implementation.name, 80) for each in standings if each.breaks_no_rule)
        rows.append([link(spec_label(text), text.url), sound or "none", ", ".join(faults) or "none"])
    yield table(rows)
    yield ["<details><summary>Each implementation, the best first, and where they differ</summary>", ""]
    heading = ["Implementation", "Call", "Against the spec", "Rule broken", "Against its own manual"]
    for text, standings in tested:
        ranking = table([heading, *(_survey_row(each, text) for each in standings)])
        yield [*_heading(text), *ranking, *_disagreements(results, text.id, survey=True)]
    yield ["</details>", ""]


def _heading(text: SpecText) -> list[str]:
    title = f"## {escape(text.id)}: {link(text.edition or text.title, text.url)}"
    return [title, "", *(line for each in spec_notices(text) for line in (escape(each, NOTICE_LIMIT), ""))]


def _ranking(standings: Sequence[Standing]) -> list[str]:
    rows = [
        [
            _subject(each),
            escape(each.implementation.language, 20) or "-",
            code(each.result.call) or "-",
            escape(marked(capital(each.words), each.result, each.gravest)),
            _MARKS[each.score.status] + " (partial)" * each.score.partial,
            f"{each.score.met} of {each.score.total}" if each.result.cases else "-",
            f"{each.result.counts.tested:,}",
        ]
        for each in standings
    ]
    heading = ["Implementation", "Language", "Call", "Gravest harm", "Status", "Clauses met", "Cases"]
    return table([heading, *rows])


def _survey_row(standing: Standing, text: SpecText) -> list[str]:
    result, found, rule = standing.result, f"**{capital(standing.words)}**", None
    if (gravest := standing.gravest) and gravest.verdict != "warn":
        how = f": {gravest.explanation}" * (not _only_restates_its_harm(gravest))
        more = sum(each.verdict != "warn" for each in result.findings[1:])
        found += escape(marked(how, result, gravest), 800) + f" (and {more} more)" * bool(more)
        found += f". Example: {code(show_call(gravest.example))}"
        rule = rule_for(gravest, text)
    found += escape(f". Partial: {'; '.join(result.partial)}") * bool(result.partial)
    answer = own_word(result)
    bold = "**" * (answer.status == "broken")
    own = f"{bold}{capital(answer.words)}{bold}. {escape(' '.join(manual_says(result)), NOTICE_LIMIT)}"
    cited = f"{escape(rule.text)} ({link(rule.source, rule.url)})" if rule else "-"
    return [_subject(standing), code(result.call) or "-", found, cited, own.strip()]


def _only_restates_its_harm(finding: Finding) -> bool:
    is_symptom = finding.cause.endswith(("-rejects-valid", "-accepts-invalid"))
    return is_symptom and finding.explanation == finding.brief


def _subject(standing: Standing) -> str:
    return escape(f"{standing.implementation.name} {standing.implementation.version}", 80)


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
    remarks = own_word_lines(result) + [f"Covered: {coverage(each)}" for each in result.spaces]
    remarks += [
        *sibling_lines(result),
        *map(capital, way_lines(result)),
        *(f"Not tested: {line}" for line in result.untested),
        *(f"Note: {line}" for line in remarks_on(result)),
    ]
    if result.findings or remarks:
        yield from (f"## {escape(implementation.name, 80)} on {escape(result.spec)}", "")
    promised = result.promise.text if result.promise else text
    for finding in result.breaches:
        yield from _finding(finding, result, promised, "Breaks its promise: ")
    for finding in result.findings:
        yield from _finding(finding, result, text, admission=result.admission(finding))
    if remarks:
        yield from (*(f"- {escape(remark, NOTICE_LIMIT)}" for remark in remarks), "")


def _finding(
    finding: Finding, result: SpecResult, text: SpecText, lead: str = "", admission: str = ""
) -> Iterator[str]:
    label = f"known {finding.verdict}" if finding.known else _MARKS[finding.verdict]
    also = f" Also under: {', '.join(finding.also)}." if finding.also else ""
    reason = f" Reason: {finding.reason}" if finding.reason else ""
    about = escape(f"{finding.clause}: {headline(finding)}.{also}{reason}", 800)
    yield from (f"**{capital(lead + harm_in_words(finding, result))}** ({label}). {about}", "")
    if rule := rule_for(finding, text):
        yield from (f"> {escape(rule.text)} ({link(rule.source, rule.url)})", "")
    if admission:
        yield from (f"Documented: {escape(admission, NOTICE_LIMIT)}", "")
    yield from fenced([f"{name:<10} {value}" for name, value in show_example(finding.example).items()])

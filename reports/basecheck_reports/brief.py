"""The short report for a terminal: what is wrong, what was not tested, and what to do next."""

from collections.abc import Iterator

from .brief_matrix import matrix_lines
from .conclusions import (
    NOTICE_LIMIT,
    beside_verdict,
    caveats,
    clause_status,
    coverage,
    dialect_advice,
    siblings_met,
    ways_untested,
)
from .own_word import marked
from .printable import printable
from .record import Finding, ImplementationResult, Results, SpecResult, SpecText
from .screen import Prose, bold, laid_out, paint
from .stress_lines import stress_tested, stress_untested
from .terminal import (
    baseline_lines,
    breaches_report,
    disagreement_lines,
    finding_lines,
    last_line,
    verdict_lines,
)


def render(results: Results, width: int = 0) -> str:
    """Return text with colour codes. `width` is the screen's, if there is one."""
    survey = results.command == "matrix"
    lines = [
        *(matrix_lines(results) if survey else _run_lines(results)),
        *baseline_lines(results),
        *(Prose(printable(caveat, 1000)) for caveat in caveats(results, gaps=not survey)),
        # The command that updates a baseline is the next step, and the command line prints it.
        *[Prose(f"{bold('Next:')} {_next_step(results)}")] * (not results.baseline_problems),
        last_line(results),
    ]
    return laid_out(lines, width)


def _run_lines(results: Results) -> Iterator[str]:
    # Where there is a failure to fix, the warnings' examples would bury it.
    in_full = results.strict or not _failures(results)
    for implementation, result in results.spec_results():
        yield from _result_lines(results, implementation, result)
        yield ""
        text = results.spec_text(result.spec)
        yield from breaches_report(result.breaches, result)
        long = [each for each in result.findings if not each.known and (in_full or each.verdict != "warn")]
        short = [each for each in result.findings if each not in long]
        yield from (
            line for each in long for line in (*finding_lines(each, text, result.admission(each)), "")
        )
        yield from (_in_a_line(each, result, text) for each in short)
        yield from [""] * bool(short)
    for text in results.specs:
        yield from disagreement_lines(results, text.id, most=1)


def _result_lines(
    results: Results, implementation: ImplementationResult, result: SpecResult
) -> Iterator[str]:
    yield from verdict_lines(results, implementation, result)
    yield from (Prose(f"  {bold(printable(line, NOTICE_LIMIT))}") for line in siblings_met(result))
    if seen := result.seen_dialect:
        yield Prose(f"  {printable(dialect_advice(seen), NOTICE_LIMIT)}")
        yield from [f"    {printable(seen.command, NOTICE_LIMIT)}"] * bool(seen.command)
    untested = "; ".join(_untested(results, result))
    lines = [
        *beside_verdict(results, result),
        *(f"covered: {coverage(space)}" for space in result.spaces),
        *(f"stressed: {line}" for line in stress_tested(result.stress)),
        *[f"not tested: {untested}"] * bool(untested),
    ]
    yield from (Prose(f"  {printable(line, NOTICE_LIMIT)}", hang=4) for line in lines)
    yield from (f"  note: {printable(note, 1000)}" for note in result.notes)  # one may end in a command


def _untested(results: Results, result: SpecResult) -> list[str]:
    """Return what was left out. Where only some cases were asked for, that explains the clauses with none."""
    text, every_vector = results.spec_text(result.spec), result.cases and not results.only
    clauses = [
        each.id
        for each in (*text.clauses, *text.questions)
        if clause_status(result, each.id) == "skip" and (every_vector or each.id in result.clauses)
    ]
    return [
        *(printable(each) for each in (*result.untested, *ways_untested(result))),
        *stress_untested(result.stress),
        *[f"the clause{'s' * (len(clauses) > 1)} {', '.join(clauses)}"] * bool(clauses),
    ]


def _in_a_line(finding: Finding, result: SpecResult, text: SpecText) -> str:
    label = "known" if finding.known else finding.verdict
    words = f"{text.id}/{finding.clause}: {finding.explanation}{' (loses data)' * finding.loses_data}"
    words, reason = marked(words, result, finding), f" ({finding.reason})" * bool(finding.reason)
    return Prose(f"{paint(label.upper(), label)} {printable(words + reason, 1000)}", hang=len(label) + 1)


def _failures(results: Results) -> list[Finding]:
    return [each for each in results.findings if each.verdict != "warn" and not each.known]


def _kept_promise(results: Results) -> str:
    """Return the id of a promise, if promises allow all that failed."""
    failures = _failures(results)
    promises = [one.promise.text.id for _, one in results.spec_results() if one.promise and one.findings]
    return promises[0] if promises and failures and all(each.promised for each in failures) else ""


def _next_step(results: Results) -> str:
    findings = [each for each in results.findings if not each.known]
    if results.command == "matrix":
        step = "basecheck run NAME shows an entry's findings, and basecheck compare A B where two differ"
    elif any(each.self_check for each in results.implementations):
        step = "name a library, or connect one with basecheck init"
    elif results.exit_code == 3:
        step = "mend what kept it from finishing, and run it again"
    elif promise := _kept_promise(results):
        step = f"every failure is documented. To test the promise alone, use --spec {promise}"
    elif _failures(results) or (findings and results.strict):
        step = {
            "fuzz": "fix each finding. To keep them as vectors, add --save DIR",
            "sweep": "fix each finding, and check it with its command",
        }.get(results.command, "fix each finding, or accept it with --baseline FILE --update-baseline")
    elif any(each.reading for each in findings):
        step = "declare each reading that you intend, with --reading QUESTION=READING or in a manifest"
    else:
        others = [each for each in ("run", "fuzz", "stress") if each != results.command]
        step = f"basecheck {others[0]} and basecheck {others[1]} look for other faults"
    return f"{step}. For the full report, add --verbose."

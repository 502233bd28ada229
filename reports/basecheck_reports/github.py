"""Findings as GitHub Actions annotations."""

import re

from .conclusions import NOTICE_LIMIT, caveats, dialect_notice, with_harm
from .printable import printable, show_example
from .record import Results, gravity

_KEPT_A_LEVEL = 10  # GitHub drops a step's further annotations


def annotations(results: Results) -> str:
    """Return the workflow commands, the worst first. Those that GitHub would drop are counted instead."""
    levels: dict[str, list[tuple[str, str]]] = {"error": [], "warning": [], "notice": []}
    for each in results.implementations:
        if each.problem:
            levels["error"].append((f"{each.name} could not be started", printable(each.problem, 2000)))
    if results.baseline_problems:
        levels["error"].append(("basecheck baseline", _lines(results.baseline_problems)))
    # A step that fails is read anyway. One that passes must not hide what it left out.
    if results.exit_code != 1 and (doubts := caveats(results)):
        levels["error" if results.exit_code == 3 else "warning"].append(("basecheck", _lines(doubts)))
    if notices := list(filter(None, map(dialect_notice, results.specs))):
        levels["notice"].append(
            ("basecheck dialect", "\n".join(printable(each, NOTICE_LIMIT) for each in notices))
        )
    findings = [
        (each, subject, finding, result)
        for each, result in results.spec_results()
        for subject, own in (
            (result.spec, result.findings),
            (f"its promise for {result.spec}", result.breaches),
        )
        for finding in own
    ]
    findings.sort(key=lambda found: (gravity(found[2].harm), -found[2].count))
    for implementation, subject, finding, result in findings:
        gates = results.gates(finding) and results.command != "matrix"
        details = (f"{name}: {value}" for name, value in show_example(finding.example).items())
        title = f"{implementation.name}: {subject}/{finding.clause}"
        level = "error" if gates else "notice" if finding.known else "warning"
        levels[level].append((title, "\n".join([printable(with_harm(finding, result)), *details])))
    for found in levels.values():
        if len(found) > _KEPT_A_LEVEL:
            rest = [title for title, _ in found[_KEPT_A_LEVEL - 1 :]]
            found[_KEPT_A_LEVEL - 1 :] = [(f"basecheck: {len(rest)} more in the job summary", _lines(rest))]
    return "".join(_command(level, *each) for level, found in levels.items() for each in found)


def _lines(texts: list[str]) -> str:
    return "\n".join(map(printable, texts[:20]))


def escape_commands(log: str) -> str:
    """Escape whatever the runner would take for a workflow command."""
    return re.sub(r"(?m)^(\s*)::", r"\1\\x3a:", log).replace("##[", "##\\x5b")


def _command(level: str, title: str, message: str) -> str:
    title = _escape(printable(title, 200)).replace(":", "%3A").replace(",", "%2C")
    return f"::{level} title={title}::{_escape(message)}\n"


def _escape(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

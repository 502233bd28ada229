"""Findings as GitHub Actions annotations."""

import re

from .conclusions import caveats, headline
from .printable import printable, show_example
from .record import Results


def annotations(results: Results) -> str:
    lines = []
    for implementation, result in results.spec_results():
        for finding in result.findings:
            gates = results.gates(finding) and results.command != "matrix"
            level = "error" if gates else "notice" if finding.known else "warning"
            details = (f"{name}: {value}" for name, value in show_example(finding.example).items())
            title = f"{implementation.name}: {result.spec}/{finding.clause}"
            lines.append(_command(level, title, "\n".join([printable(headline(finding)), *details])))
    for each in results.implementations:
        if each.problem:
            lines.append(_command("error", f"{each.name} could not be started", printable(each.problem)))
    lines += [_command("error", "basecheck baseline", printable(each)) for each in results.baseline_problems]
    if results.exit_code == 3:
        lines += [_command("error", "basecheck", printable(caveat)) for caveat in caveats(results)]
    return "".join(lines)


def escape_commands(log: str) -> str:
    """Escape whatever the runner would take for a workflow command."""
    return re.sub(r"(?m)^(\s*)::", r"\1\\x3a:", log).replace("##[", "##\\x5b")


def _command(level: str, title: str, message: str) -> str:
    title = _escape(printable(title, 200)).replace(":", "%3A").replace(",", "%2C")
    return f"::{level} title={title}::{_escape(message)}\n"


def _escape(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

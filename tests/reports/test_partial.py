"""A run that leaves something out says so in every format."""

from pathlib import Path

import pytest

from support import BASE45, cli, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]
OUTPUTS = ["--json", "r.json", "--html", "r.html", "--markdown", "r.md", "--junit", "r.xml", "--badges", "."]
ENCODER = ["--spec", "base45", "--encode", "base45:b45encode"]


def reports(*arguments):
    write("mine.yaml", "- {id: base45/both/mine, clause: groups, text: BB8, data: AB}")
    write(
        "glue.py",
        "import base45 as b\n"
        "def decode(t): return NotImplemented if len(t) % 3 == 1 else b.b45decode(bytes(t))",
    )
    shown = cli(*arguments, *OUTPUTS, code=0, env={"GITHUB_ACTIONS": "true"}).stdout
    report, _, annotations = shown.partition("\n::")
    written = [path.read_text() for path in (*map(Path, ("r.html", "r.md", "r.xml")), *Path().glob("*.svg"))]
    return [report.splitlines()[-1], annotations, *written]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["run", *BASE45, "--vectors", "mine.yaml"], "in place of the built-in ones"),
        (["run", *BASE45, "--case", "decode:424238"], "only the given cases"),
        (["run", *BASE45, "--only", "example"], "Only the vectors that match"),
        (["run", *ENCODER], "decode was not tested"),
        (["fuzz", *ENCODER, "--cases", 100], "decode was not tested"),
        (["run", *ENCODER, "--decode", "glue:decode"], "dangling-character was skipped"),
    ],
)
def test_it_is_partial_in_every_report_and_badge(arguments, reason):
    last_line, *explained, badge = reports(*arguments)
    assert "partial" in last_line
    assert "base45: partial" in badge
    assert [("partial" in each, reason in each) for each in explained] == [(True, True)] * 4
    assert reason in cli("report", "r.json", code=0).stdout


def test_further_vectors_beside_ours_leave_a_run_whole():
    assert "partial" not in "".join(reports("run", *BASE45, "--vectors", "mine.yaml", "--vectors", "builtin"))

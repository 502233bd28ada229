"""Where results go."""

import json
import os
import subprocess
from pathlib import Path

import pytest

from support import B45, BASE45, BASECHECK, cli, on_a_terminal, write

pytestmark = pytest.mark.usefixtures("project")
FAILING = ["run", "--spec", "base45", *B45, "--only", "overflow"]


def test_formats_combine_and_standard_output_holds_one_alone(project):
    done = cli(*FAILING, "--json", "-", "--html", "r.html", "--markdown", "r.md", "--junit", "r.xml", code=1)
    assert set(json.loads(done.stdout)["summary"]) == {"pass", "warn", "fail", "error", "skip"}
    assert sorted(each.name for each in project.iterdir()) == ["r.html", "r.md", "r.xml"]
    assert "both name" in cli(*FAILING, "--json", "r.md", "--markdown", "./r.md", code=2).stderr


@pytest.mark.parametrize("flag", ["--json", "--html", "--markdown", "--junit"])
@pytest.mark.parametrize("path", ["no/such/folder/out", ".", "file/out"])
def test_an_unwritable_path_is_refused_before_the_run(flag, path):
    write("file", "")
    done = cli("run", "--spec", "z85", "--decode-cmd", "touch started", flag, path, code=2)
    assert f"{path}: cannot be written" in done.stderr
    assert not Path("started").exists()


def test_a_file_is_replaced_whole_through_its_link_and_keeps_its_mode(project):
    old = write("real.json", "old")
    old.chmod(0o640)
    os.link(old, "other-name")
    Path("link.json").symlink_to(old)
    cli(*FAILING, "--json", "link.json", "--html", os.devnull)
    assert Path("link.json").is_symlink()
    assert (old.read_text()[0], old.stat().st_mode & 0o777, Path("other-name").read_text()) == (
        "{",
        0o640,
        "old",
    )


@pytest.mark.parametrize(("arguments", "code"), [(FAILING, 1), (["vectors", "export", "z85"], 0)])
def test_a_closed_pipe_is_quiet_and_keeps_the_exit_code(arguments, code):
    reading_end, writing_end = os.pipe()
    os.close(reading_end)
    done = subprocess.run([*BASECHECK, *arguments], input=b"", stdout=writing_end, stderr=subprocess.PIPE)
    os.close(writing_end)
    assert (done.returncode, done.stderr) == (code, b"")


@pytest.mark.parametrize(("variables", "coloured"), [({}, True), ({"NO_COLOR": "1"}, False)])
def test_a_terminal_gets_colour_unless_told_not_to(variables, coloured):
    assert (b"\x1b[31m" in on_a_terminal(*FAILING, **variables)) == coloured


def test_on_github_findings_are_annotations_and_the_report_joins_the_summary():
    write("summary.md", "earlier step\n")
    write("odd.yaml", "name: '::error::a,b ##[warning]'\nspecs: {base45: {decode: 'odd:decode'}}")
    write("odd.py", "def decode(text): raise NameError('100%\\n::stop-commands::x')")
    github = os.environ | {"GITHUB_ACTIONS": "true", "GITHUB_STEP_SUMMARY": "summary.md"}
    lines = cli(
        "run", "odd.yaml", "--only", "base45/decode/example-ab", env=github, code=1
    ).stdout.splitlines()
    (annotation,) = [line for line in lines if line.lstrip().startswith("::") or "##[" in line]
    assert annotation.startswith("::error title=%3A%3Aerror%3A%3Aa%2Cb ##[warning]%3A base45/groups::gives")
    assert "100%25 ::stop-commands::x%0A" in annotation
    assert Path("summary.md").read_text().startswith("earlier step\n# basecheck run")
    assert json.loads(cli("run", *BASE45, "--only", "example", "--json", "-", env=github).stdout)

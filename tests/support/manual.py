"""Following a page of the manual to the letter.

A code block whose first line is a comment with a file name is written to that file. A diff block edits
the file that it names. In a console block, each command must print what is shown, where `...` is
anything, and must exit with 0 unless `echo $?` follows it. A pycon block is a doctest.
"""

import doctest
import re
import subprocess
from pathlib import Path

from markdown_it import MarkdownIt

from support import write

STATUS = "echo $?"


def blocks(page):
    tokens = MarkdownIt().parse(page.read_text(encoding="utf-8"))
    return [(token.info, token.content) for token in tokens if token.type == "fence"]


def follow(page):
    for language, content in blocks(page):
        if language == "console":
            _run_commands(content)
        elif language == "pycon":
            _run_doctest(content, page)
        elif language == "diff":
            _edit(content)
        elif named := re.match(r"(?:#|//) (\S+\.\w+)\n", content):
            write(named[1], content)


def _run_commands(content):
    steps = [step.partition("\n")[::2] for step in re.split(r"(?m)^\$ ", content)[1:]]
    for (command, shown), (following, code) in zip(steps, [*steps[1:], ("", "")], strict=True):
        if command == STATUS:
            continue
        done = subprocess.run(
            command, shell=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=200
        )
        pattern = ".*".join(map(re.escape, re.split(r"(?m)^\.\.\.$\n?|\.\.\.", shown.rstrip("\n"))))
        assert re.fullmatch(
            pattern, done.stdout.rstrip("\n") + "\n" * shown.endswith("\n...\n"), re.DOTALL
        ), f"$ {command}\n{done.stdout}"
        assert done.returncode == (int(code) if following == STATUS else 0), f"$ {command}\n{done.stdout}"


def _run_doctest(content, page):
    test = doctest.DocTestParser().get_doctest(content, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner().run(test).failed == 0


def _edit(content):
    heading, _, changes = content.partition("\n")
    path = Path(heading.removeprefix("--- "))
    text = path.read_text()
    for hunk in re.findall(r"(?m)((?:^-.*\n)+)((?:^\+.*\n)*)", changes):
        old, new = (re.sub(r"(?m)^.", "", lines) for lines in hunk)
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    path.write_text(text)

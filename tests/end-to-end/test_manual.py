"""The manual's examples work as printed, and the manual keeps up with the product."""

import re
import shutil
from pathlib import Path

import click
import pytest
import yaml

import basecheck
from basecheck.cli import basecheck as command_line
from basecheck_adapters import catalog
from support import REPOSITORY, shell
from support.manual import blocks, follow

DOCS, PUBLISHED = REPOSITORY / "docs", REPOSITORY / "reports" / "published"
PAGES = [REPOSITORY / "README.md", *sorted(DOCS.glob("*.md"))]
MARKS = {
    "ways-of-calling.md": pytest.mark.toolchain,
    "other-languages.md": pytest.mark.toolchain,
    "testing-your-library.md": pytest.mark.skipif(not shutil.which("basenc"), reason="it shows GNU basenc"),
}
WITH_EXAMPLES = [
    pytest.param(page, id=page.name, marks=MARKS.get(page.name, ()))
    for page in PAGES
    if {"console", "pycon"} & dict(blocks(page)).keys()
]


@pytest.mark.usefixtures("project")
@pytest.mark.parametrize("page", WITH_EXAMPLES)
@pytest.mark.slow
def test_a_page_works_as_printed(page):
    follow(page)


@pytest.mark.slow
def test_the_ci_jobs_pass_and_write_what_they_upload(project):
    jobs = [yaml.safe_load(text) for language, text in blocks(DOCS / "gating-ci.md") if language == "yaml"]
    github, gitlab = jobs[0]["jobs"]["basecheck"]["steps"], jobs[1]["basecheck"]
    shell("basecheck init --spec base45 --decode b45:decode", check=True)
    shell("basecheck run --baseline known.yaml --update-baseline", check=True)
    for commands, uploads in (
        ([each["run"] for each in github[-3:-1]], [github[-1]["with"]["path"]]),
        (gitlab["script"][-2:], [*gitlab["artifacts"]["paths"], gitlab["artifacts"]["reports"]["junit"]]),
    ):
        assert [each.split()[1] for each in commands] == ["run", "stress"]
        for command in commands:
            shell(command + " --seconds 1" * ("stress" in command), check=True)
            for upload in uploads:
                assert "overflow" in (project / upload).read_text()
                (project / upload).unlink()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    prose = re.sub(r"(?s)```.*?```", "", page.read_text())
    for target, fragment in re.findall(r"\]\((?!http)([^)#]+)#?([^)]*)\)", prose):
        assert (page.parent / target).exists(), target
        if fragment:
            headings = re.findall(r"(?m)^#+ (.*)", (page.parent / target).read_text())
            assert fragment in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_the_reference_has_every_command_and_flag():
    def walk(group, prefix=""):
        for name, command in group.commands.items():
            if isinstance(command, click.Group):
                yield from walk(command, f"{name} ")
            else:
                yield prefix + name
                yield from (each.opts[0] for each in command.params if isinstance(each, click.Option))

    written = (DOCS / "commands.md").read_text() + (DOCS / "investigating.md").read_text()
    assert [name for name in walk(command_line) if not re.search(f"`{name}[` ]", written)] == []


def test_the_catalogue_is_counted_one_way():
    texts = [page.read_text() for page in (*PAGES, PUBLISHED / "matrix.md")]
    counts = {
        int(each) for text in texts for each in re.findall(r"(\d\d+) (?:entries|implementations)", text)
    }
    rows = re.findall(r"(?m)^\| `([\w-]+)` \| \d", (DOCS / "catalogue.md").read_text())
    assert (counts, sorted(rows)) == ({len(catalog.names())}, catalog.names())


@pytest.mark.parametrize(("name", "most"), [("matrix.md", 100_000), ("matrix.html", 3_000_000)])
def test_the_published_matrix_is_of_these_vectors_and_names_no_local_folder(name, most):
    published = (PUBLISHED / name).read_text()
    assert basecheck.check("pypi-base45", only="empty").vector_digest in published, "run: tox -e publish"
    assert f"{Path.home()}/" not in published
    assert len(published.encode()) < most


def test_the_published_markdown_is_short_until_it_is_unfolded():
    assert len((PUBLISHED / "matrix.md").read_text().partition("<details>")[0]) < 10_000

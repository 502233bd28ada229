import re
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

import basecheck
from basecheck_reports import badges, formats, github
from support import B45, BASE45, cli, reading
from support.hostile import hostile_results

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]


class Markup(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.elements, self.text = [], ""
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def values(self, attribute):
        return [attributes[attribute] for _, attributes in self.elements if attribute in attributes]


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    return hostile_results(tmp_path_factory.mktemp("hostile"), "pypi-pyzmq")


@pytest.mark.parametrize("name", ["terminal", "brief", "html", "markdown", "junit", "github", "badges"])
def test_what_an_implementation_says_stays_bounded_and_printable(hostile, name):
    others = {
        "github": github.annotations,
        "badges": lambda results: "".join(badges.render(results).values()),
    }
    report = others[name](hostile) if name in others else formats.render(hostile, name)
    report = re.sub(r"\x1b\[\d+m", "", report) if name in ("terminal", "brief") else report
    assert report.replace("\n", "").isprintable()
    assert 0 < len(report) < 120_000


def test_the_record_itself_is_bounded(hostile):
    assert len(formats.render(hostile, "json")) < 150_000


def test_hostile_text_is_text_in_html(hostile):
    page = Markup(basecheck.render(hostile, "html"))
    assert [tag for tag, _ in page.elements if tag in ("script", "img", "marquee")] == ["script"]
    assert not page.values("onerror")
    outside = {link for link in page.values("href") if not link.startswith("#")}
    assert outside == {hostile.specs[0].url, hostile.implementations[1].homepage}
    assert "<script>alert(1)</script>" in page.text


def test_hostile_text_is_text_in_markdown(hostile):
    page = Markup(
        MarkdownIt("commonmark")
        .enable(["table", "strikethrough"])
        .render(basecheck.render(hostile, "markdown"))
    )
    plain = {
        "h1",
        "h2",
        "p",
        "strong",
        "table",
        "thead",
        "tbody",
        "tr",
        "th",
        "td",
        "pre",
        "code",
        "ul",
        "li",
        "blockquote",
        "a",
    }
    assert {tag for tag, _ in page.elements} <= plain
    assert set(page.values("href")) == {hostile.specs[0].url}
    assert "[link](http://example.org)" in page.text
    assert [tag for tag, _ in page.elements].count("td") == 2 * [tag for tag, _ in page.elements].count("th")


def test_hostile_text_is_text_in_xml(hostile):
    assert "<script>" in ElementTree.fromstring(basecheck.render(hostile, "junit")).find(".//error").text
    (name, badge), _ = badges.render(hostile).items()
    assert re.fullmatch(r"[a-z0-9-]+\.svg", name)
    assert ElementTree.fromstring(badge).tag.endswith("svg")


def test_the_page_stands_alone_and_all_its_links_lead_somewhere():
    results = basecheck.check("pypi-b45", "pypi-base45", "pypi-base45", "pypi-pyzmq")
    page = Markup(basecheck.render(results, "html"))
    ids = page.values("id")
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in page.values("href") if link.startswith("#")} <= set(ids)
    assert not page.values("src")
    assert page.values("class").count("folded") == 4  # the two alike share a row in each edition


@pytest.mark.parametrize(
    "command",
    [["run"], ["fuzz", "--cases", "500"], pytest.param(["sweep", "--shard", "1/1"], marks=pytest.mark.slow)],
)
def test_every_report_comes_from_the_json_alone(command):
    def outputs(stem):
        return ["--html", f"{stem}.html", "--markdown", f"{stem}.md", "--junit", f"{stem}.xml"]

    first = cli(*command, "--spec", "base45", *B45, "--json", "a.json", *outputs("a"), code=1)
    assert cli("report", "a.json", *outputs("b"), code=1).stdout == first.stdout
    for suffix in ("html", "md", "xml"):
        assert Path(f"a.{suffix}").read_text() == Path(f"b.{suffix}").read_text()
        assert "wraps modulo 2^16" in Path(f"a.{suffix}").read_text()


@pytest.mark.parametrize(("strict", "failures"), [(False, 0), (True, 1)])
def test_junit_is_red_exactly_when_the_exit_code_is(strict, failures):
    results = basecheck.check(reading("z85", {"overflow": "wrap"}), strict=strict)
    root = ElementTree.fromstring(basecheck.render(results, "junit"))
    assert (root.get("tests"), root.get("failures"), root.get("errors")) == ("8", str(failures), "0")
    assert results.exit_code == failures


def test_a_badge_gives_the_harm_the_status_and_the_clauses_met():
    cli("run", "--spec", "base45", *B45, "--badges", "whole")
    cli("run", *BASE45, "--only", "example", "--badges", "part")
    assert "base45: accepts invalid input: fail 6/9" in Path("whole/b45-base45.svg").read_text()
    assert "base45: partial" in Path("part/base45-base45.svg").read_text()

"""The HTML report in a real browser."""

import json
import os
from contextlib import ExitStack

import pytest

import basecheck
from support import REPOSITORY, cli
from support.chromium import chromium
from support.hostile import hostile_results

pytestmark = pytest.mark.browser

CELL = "base45.pypi-b45.overflow"
CELL_LINK = f'[id="from.{CELL}"]'
PHONE = {"width": 375, "height": 700}

# WCAG's ratio, for each visible text against the nearest background that is not transparent.
LOWEST_CONTRAST = """() => {
  const light = (colour) => colour.match(/[\\d.]+/g).slice(0, 3).map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
    .reduce((sum, part, at) => sum + part * [0.2126, 0.7152, 0.0722][at], 0.05);
  const behind = (element) => {
    const colour = getComputedStyle(element).backgroundColor;
    return colour === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : colour;
  };
  const written = [...document.body.querySelectorAll("*")].filter((each) =>
    each.checkVisibility() && [...each.childNodes].some((node) => node.nodeType === 3 && node.data.trim()));
  const ratios = written.map((each) => light(getComputedStyle(each).color) / light(behind(each)));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def matrix(tmp_path_factory):
    """The PyPI libraries for Base45 and a sound one. An empty cache makes the page the same everywhere."""
    folder = tmp_path_factory.mktemp("page")
    environment = os.environ | {"BASECHECK_CACHE": str(folder / "cache")}
    sound = {"encode": "base45:b45encode", "decode": "base45:b45decode", "text-type": "bytes"}
    (folder / "sound.yaml").write_text(json.dumps({"specs": {"base45": sound}}))
    cli(
        "matrix",
        "sound.yaml",
        "--spec",
        "base45",
        "--spec",
        "base45-draft04",
        code=0,
        cwd=folder,
        env=environment,
    )
    return folder / "basecheck-matrix.html"


@pytest.fixture
def visit(browser, matrix):
    """Open a page. Any error, dialog or request for another file fails the test."""
    complaints = []
    with ExitStack() as contexts:

        def open_page(fragment="", path=matrix, **options):
            page = contexts.enter_context(browser.new_context(offline=True, **options)).new_page()
            page.set_default_timeout(10_000)
            page.on("pageerror", complaints.append)
            page.on("dialog", complaints.append)
            page.on("console", lambda message: complaints.append(message.text))
            page.on("request", lambda sent: sent.url == path.as_uri() or complaints.append(sent.url))
            page.goto(path.as_uri() + fragment)
            return page

        yield open_page
    assert complaints == []


def names(page):
    return page.locator(".overview tbody tr:visible th a").all_inner_texts()


@pytest.mark.parametrize("scripts", [True, False])
def test_a_cell_opens_its_finding(visit, scripts):
    page = visit(java_script_enabled=scripts)
    assert page.locator(".panel:visible").count() == 0
    page.click(CELL_LINK)
    shown = page.locator(".panel:visible").inner_text()
    for words in ("wraps modulo 2^16", 'decode "00X"', "rejected", "hex 0509", "basecheck run pypi-b45"):
        assert words in shown
    page.click(".panel:visible .close")
    assert page.locator(".panel:visible").count() == 0


def test_a_link_leads_to_a_cell(visit):
    assert "pypi-b45" in visit(f"#{CELL}").locator(".panel:visible").inner_text()


def test_every_link_within_the_published_page_has_a_target(visit):
    page = visit(path=REPOSITORY / "reports" / "published" / "matrix.html")
    links = page.eval_on_selector_all('a[href^="#"]', "links => links.map((each) => each.hash.slice(1))")
    ids = page.eval_on_selector_all("[id]", "found => found.map((each) => each.id)")
    assert len(ids) == len(set(ids))
    assert links
    assert set(links) <= set(ids)


def test_the_keyboard_opens_and_closes_a_cell_and_keeps_its_place(visit):
    page = visit()
    page.focus(CELL_LINK)
    page.keyboard.press("Enter")
    assert page.locator(".panel:visible").count() == 1
    page.keyboard.press("Escape")
    assert page.locator(".panel:visible").count() == 0
    assert page.evaluate("document.activeElement.id") == f"from.{CELL}"


def test_search_and_filters_narrow_every_view(visit):
    page = visit()
    assert sorted(names(page)) == ["pypi-b45", "pypi-base45", "pypi-codext", "sound"]
    page.fill("#search", "UTF-8")
    assert names(page) == ["pypi-codext"]
    assert page.inner_text("#matches") == "1 of 4 implementations match."
    assert set(page.locator(".camps a:visible, .clauses th a:visible").all_inner_texts()) == {"pypi-codext"}
    page.fill("#search", "")
    page.select_option("#status", "pass")
    assert names(page) == ["sound"]


def test_every_cell_says_its_verdict_in_words(visit):
    cells = visit().eval_on_selector_all(
        ".cell", "all => all.map((a) => [a.parentNode.className, a.innerText])"
    )
    assert {verdict for verdict, _ in cells} == {"pass", "warn", "fail"}
    assert all(verdict in text for verdict, text in cells)


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("fragment", [f"#{CELL}", "#statement.pypi-b45"])
def test_all_text_has_contrast(visit, scheme, fragment):
    page = visit(fragment, color_scheme=scheme)
    background = page.evaluate("getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0]")
    assert (int(background) < 128) == (scheme == "dark")
    assert page.evaluate(LOWEST_CONTRAST) >= 4.5


@pytest.mark.parametrize("fragment", ["", f"#{CELL}", "#statement.pypi-b45"])
def test_the_page_fits_a_phone(visit, fragment):
    assert visit(fragment, viewport=PHONE).evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_a_phone_shows_that_a_row_fails_without_scrolling_to_the_clause(visit):
    page = visit("#spec.base45", viewport=PHONE)
    assert page.locator(CELL_LINK).bounding_box()["x"] > PHONE["width"]
    assert "✕ fail" in page.inner_text('th:has([id="base45.pypi-b45"])')
    assert "✓ pass" in page.inner_text('th:has([id="base45.sound"])')


def test_a_statement_prints_alone(visit):
    page = visit()
    page.click(".overview >> text=pypi-b45")
    page.emulate_media(media="print")
    printed = page.inner_text("body")
    for words in ("0.2.3", "RFC 9285", basecheck.check("pypi-b45", only="examples").vector_digest):
        assert words in printed
    assert "reading: wrap" in printed
    assert "Not tested" in printed
    assert "pypi-codext" not in printed


def test_what_an_implementation_says_stays_text(visit, tmp_path):
    path = tmp_path / "hostile.html"
    path.write_text(basecheck.render(hostile_results(tmp_path), "html"), errors="backslashreplace")
    page = visit(path=path, viewport=PHONE)
    assert "<script>alert(1)</script>" in page.inner_text("body")
    assert page.locator('img, marquee, body > :not(#report, .statement, script), [href^="java"]').count() == 0
    assert page.locator("script").count() == 1
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]

"""The HTML report in a real browser."""

import json
import os
import re
from contextlib import ExitStack

import pytest

import basecheck
from support import REPOSITORY, cli
from support.chromium import chromium
from support.hostile import hostile_results

pytestmark = pytest.mark.browser

FINDING = "base45.pypi-b45.overflow"
ROW = '[id="row.base45.pypi-b45"]'
PUBLISHED = REPOSITORY / "reports" / "published" / "matrix.html"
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
    (folder / "sound.yaml").write_text(json.dumps({"language": "Cython", "specs": {"base45": sound}}))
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
    return page.locator('[id="spec.base45"] .ranking tbody tr:visible th a').all_inner_texts()


def test_it_opens_with_what_was_found_and_a_chart_for_each_family(visit):
    page = visit()
    assert page.inner_text(".lead") == "Of 4 implementations, tested against 2 specs, 1 breaks no rule."
    assert page.locator("figcaption").all_inner_texts() == ["Base45"]
    bars = page.locator('.chart a[href="#spec.base45"] b')
    assert bars.all_inner_texts() == ["1", "2", "1"]
    narrow, wide, _ = (each.bounding_box()["width"] for each in bars.all())
    assert wide == pytest.approx(2 * narrow, abs=2)


def test_a_table_ranks_the_best_first(visit):
    assert names(visit()) == ["sound", "pypi-base45", "pypi-b45", "pypi-codext"]


@pytest.mark.parametrize("scripts", [True, False])
def test_a_row_leads_to_its_findings_and_back(visit, scripts):
    page = visit(java_script_enabled=scripts)
    assert page.locator(".finding:visible").count() == 0
    page.click(f"{ROW} th a")
    shown = page.inner_text(f'[id="{FINDING}"]:visible')
    for words in ("Accepts invalid input", "raps modulo 2^16", 'decode "00X"', "hex 0509", "basecheck run"):
        assert words in shown
    assert page.get_attribute(f'[id="{FINDING}"] dd a', "href").endswith("rfc9285#section-6")
    page.click('[id="base45.pypi-b45"] .back')
    assert (page.locator(".finding:visible").count(), page.is_visible(ROW)) == (0, True)


def test_a_link_leads_to_a_finding(visit):
    box = visit(f"#{FINDING}").locator(f'[id="{FINDING}"]').bounding_box()
    assert 0 <= box["y"] < 200


def test_the_keyboard_leads_there_too(visit):
    page = visit()
    page.focus(f"{ROW} th a")
    page.keyboard.press("Enter")
    page.wait_for_selector('[id="base45.pypi-b45"]:focus')
    page.keyboard.press("Tab")
    assert page.evaluate("document.activeElement.closest('section').id") == "base45.pypi-b45"


def test_the_published_page_has_a_target_for_every_link_and_no_empty_cell(visit):
    page = visit(path=PUBLISHED)
    links = page.eval_on_selector_all('a[href^="#"]', "links => links.map((each) => each.hash.slice(1))")
    ids = page.eval_on_selector_all("[id]", "found => found.map((each) => each.id)")
    assert len(ids) == len(set(ids))
    assert links
    assert set(links) <= set(ids)
    assert all(text.strip() for text in page.locator("td").all_text_contents())


def test_search_and_filters_narrow_the_tables(visit):
    page = visit()
    page.fill("#search", "UTF-8")
    assert names(page) == ["pypi-codext"]
    assert page.inner_text("#matches") == "1 of 4 implementations match."
    page.fill("#search", "")
    page.select_option("#language", "Cython")
    assert (names(page), page.is_visible('[id="spec.base45-draft04"]')) == (["sound"], False)
    page.select_option("#language", "")
    page.select_option("#harm", "accepts-invalid")
    assert names(page) == ["pypi-base45", "pypi-b45"]


def test_a_reader_can_compare_a_pair(visit):
    def compared(*pair):
        for select, name in zip(form.locator("select").all(), pair, strict=True):
            select.select_option(label=name)
        return form.locator("output").inner_text()

    form = visit().locator('[id="disagreements.base45"] .pair')
    shown = compared("pypi-b45", "sound")
    assert "No input was found that both accept with different bytes." in shown
    assert re.search(r"One accepts and one rejects\n+decode .*\n +pypi-b45: .*\n +sound: rejected", shown)
    assert "Both accept, with different bytes" in compared("pypi-b45", "pypi-codext")


def test_without_scripts_the_camps_are_there_and_no_dead_control(visit):
    page = visit(java_script_enabled=False)
    assert "pypi-codext" in page.inner_text(".split:visible")
    assert page.locator("select:visible, input:visible, button:visible").count() == 0


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("fragment", ["", "#statement.pypi-b45"])
def test_all_text_has_contrast(visit, scheme, fragment):
    page = visit(fragment, path=PUBLISHED, color_scheme=scheme)
    background = page.evaluate("getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0]")
    assert (int(background) < 128) == (scheme == "dark")
    assert page.evaluate(LOWEST_CONTRAST) >= 4.5


@pytest.mark.parametrize("fragment", ["", f"#{FINDING}"])
def test_the_page_fits_a_phone(visit, fragment):
    page = visit(fragment, path=PUBLISHED, viewport=PHONE)
    page.eval_on_selector_all("details", "all => all.forEach((each) => (each.open = true))")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_no_grade_runs_into_the_next_column(visit):
    page = visit(path=PUBLISHED)
    overruns = """all => all.map(
        (each) => each.getBoundingClientRect().right - each.closest("td").getBoundingClientRect().right)"""
    assert max(page.eval_on_selector_all(".ranking td .grade", overruns)) <= 0


def test_a_statement_prints_alone(visit):
    page = visit("#statement.pypi-b45")
    page.emulate_media(media="print")
    printed = page.inner_text("body")
    for words in ("0.2.3", "RFC 9285", basecheck.check("pypi-b45", only="examples").vector_digest):
        assert words in printed
    for words in ("reading: wrap", "Not tested", "written by language models"):
        assert words in printed
    assert "pypi-codext" not in printed


def test_what_an_implementation_says_stays_text(visit, tmp_path):
    path = tmp_path / "hostile.html"
    path.write_text(
        basecheck.render(hostile_results(tmp_path, "pypi-pyzmq"), "html"), errors="backslashreplace"
    )
    page = visit(path=path, viewport=PHONE)
    page.locator(".pair select").first.select_option("1")
    assert "<script>alert(1)</script>" in page.inner_text(".pair output")
    assert "<script>alert(1)</script>" in page.inner_text("body")
    assert page.locator('img, marquee, body > :not(#report, .statement, script), [href^="java"]').count() == 0
    assert page.locator("script").count() == 1
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]

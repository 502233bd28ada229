"""The short report fits a screen, and leaves nothing untested out of sight."""

import click
import pytest
from msgspec.structs import replace

import basecheck
from basecheck_reports import brief
from basecheck_reports.record import Absence
from basecheck_reports.screen import Prose, laid_out
from support import B45, cli, on_a_terminal, only_spec, results_of

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]
LENIENT = ["--spec", "base64", "--encode", "base64:b64encode", "--decode", "base64:b64decode"]


def short(results, width=0):
    return click.unstyle(brief.render(results, width))


def rows(results):
    return sum(1 + max(0, len(line) - 1) // 80 for line in short(results, 80).splitlines())


@pytest.fixture(scope="module")
def lenient():
    return results_of("run", *LENIENT)


def test_one_fault_takes_one_screen_and_its_warnings_a_line_each(lenient):
    lines, (failure, *warnings) = short(lenient).splitlines(), only_spec(lenient).findings
    assert rows(lenient) <= 30
    assert "--spec base64-mime" in lines[2]
    assert [line for line in lines if "reproduce" in line] == [f"  reproduce  {failure.example.reproduce}"]
    assert sum(line.startswith("WARN") for line in lines) == len(warnings) > 0
    assert [lines[-2][:5], lines[-1][:7]] == ["Next:", "FAILED:"]


@pytest.mark.parametrize("change", ["strict", "known"])
def test_warnings_get_their_examples_when_they_are_what_is_left_to_fix(lenient, change):
    result = only_spec(lenient)
    failure, *warnings = result.findings
    findings = [replace(failure, known=change == "known"), *warnings]
    implementation = replace(lenient.implementations[0], specs=[replace(result, findings=findings)])
    shown = short(replace(lenient, strict=change == "strict", implementations=[implementation]))
    assert all(each.example.reproduce in shown for each in warnings)
    assert (failure.example.reproduce in shown) == (change == "strict")


def test_all_that_was_not_tested_stands_in_one_line():
    results = results_of("run", "--spec", "base45", *B45[2:])
    result = only_spec(results)
    (line,) = (each for each in short(results).splitlines() if each.startswith("  not tested: "))
    reasons = [*result.untested, *(way.untested for way in result.ways if way.untested)]
    assert len(reasons) > 2
    assert [each for each in (*reasons, "the clause plain-output") if each not in line] == []


def test_verbose_is_the_full_report_and_the_files_do_not_depend_on_it(project):
    arguments = ["run", "--spec", "base45", *B45, "--only", "overflow"]
    full = cli(*arguments, "--verbose", "--json", "full.json").stdout
    shown = cli(*arguments, "--json", "short.json").stdout
    results = basecheck.load_results("short.json")
    assert (full, shown) == (basecheck.render(results), basecheck.render(results, verbose=False))
    assert ("  called: " in full, "  called: " in shown) == (True, False)
    assert replace(basecheck.load_results("full.json"), date=results.date) == results


@pytest.mark.parametrize("copies", [1, 19, 200])
def test_a_survey_of_any_size_takes_one_screen_and_says_what_it_lacks(lenient, copies):
    (one,), partial = lenient.implementations, replace(only_spec(lenient), partial=["encode was not tested"])
    entries = [
        replace(one, name=f"lib-{number}", specs=one.specs if number else [partial])
        for number in range(copies)
    ]
    results = replace(
        lenient, command="matrix", implementations=entries, absent=[Absence("gone", ["z85"], "Go")]
    )
    shown = short(results)
    assert rows(results) <= 38  # the command adds two lines
    assert ("lib-0 on base64 (encode was not tested)" in shown) == (copies < 200)
    assert "Not tested: a direction or a clause in 1 result; " in shown
    assert "1 of the entries" in shown


@pytest.mark.slow
def test_the_quick_survey_takes_one_screen():
    assert len(cli("matrix", "--quick", code=0, process=True).stdout.splitlines()) <= 40


def test_only_prose_is_wrapped_and_a_quoted_text_stays_whole():
    words = f'{"word " * 7}"A  B \\" C" end'
    assert laid_out([words, Prose(words, hang=4)], 40).splitlines() == [
        words,
        "word " * 6 + "word",
        '    "A  B \\" C" end',
    ]
    assert laid_out([Prose(words)]) == f"{words}\n"


def test_a_terminal_gets_prose_at_its_width():
    shown = on_a_terminal("run", "--spec", "base45", *B45, "--only", "overflow", columns=60, NO_COLOR="1")
    too_long = [line for line in shown.decode().splitlines() if len(line) > 60]
    assert {line.split()[0] for line in too_long} <= {"reproduce", "expected", "note:"}
    assert any("--only base45/decode/overflow" in line for line in too_long)

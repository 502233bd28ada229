"""Comparing and merging saved results."""

import pytest

import basecheck
from support import BASE45, cli, reading, results_of, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]


def saved(name, *arguments, **options):
    return write(f"{name}.json", basecheck.render(basecheck.check(*arguments, **options), "json"))


def test_diff_tells_regressions_fixes_and_readings_apart():
    clean = saved("clean", reading("safe85", {}))
    broken = saved("broken", reading("safe85", {"dangling-character": "drop"}))
    lenient = saved("lenient", reading("safe85", {"tail-overflow": "wrap"}))
    assert "safe85/decode/lone-character/1: pass -> fail" in cli("diff", clean, broken, code=1).stdout
    assert cli("diff", broken, clean, code=0).stdout.startswith("fixed (")
    assert "safe85/tail-overflow: reject -> wrap" in cli("diff", clean, lenient, code=0).stdout
    cli("diff", clean, lenient, "--strict", code=1)
    assert cli("diff", broken, broken, code=0).stdout.startswith("0 regressed, 0 fixed, 0 readings changed")


def test_diff_shows_failures_before_cases_that_stopped_running():
    decode = reading("safe85", {"overflow": "wrap"}).decode
    worse = saved("worse", basecheck.Codec("safe85", decode=decode))
    shown = cli("diff", saved("clean", reading("safe85", {})), worse, code=1).stdout
    assert shown.splitlines()[1].endswith("pass -> fail")


def test_diff_is_not_green_by_accident():
    clean = saved("clean", reading("z85", {}))
    cli("diff", clean, saved("half", basecheck.Codec("z85", decode=reading("z85", {}).decode)), code=1)
    cli("diff", clean, saved("other", "pypi-base45"), code=3)


def test_report_sets_different_runs_side_by_side():
    cli("run", *BASE45, "--json", "run.json")
    cli("fuzz", *BASE45, "--cases", 100, "--json", "fuzz.json")
    merged = results_of("report", "run.json", "fuzz.json", saved("z85", "pypi-pyzmq"), code=0)
    assert [each.name for each in merged.implementations] == ["base45", "base45 (fuzz)", "pypi-pyzmq"]

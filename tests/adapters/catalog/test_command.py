import re

import pytest

from basecheck.implementations import catalog
from support import cli, on_a_terminal

pytestmark = pytest.mark.usefixtures("cache", "fake_npm")


def rows(done):
    lines = [line.split(None, 1) for line in done.stdout.splitlines() if line]
    return {name: rest for name, rest in lines if name in catalog.names()}


def test_list_shows_what_is_ready_and_what_the_rest_need(cache):
    done = cli("catalog", "list")
    listed = rows(done)
    assert (done.returncode, done.stderr, list(listed)) == (0, "", catalog.names())
    assert listed["pypi-base45"].split() == ["0.4.4", "Python", "base45,base45-draft04", "ready"]
    assert listed["npm-z85"].endswith("  run basecheck catalog install npm-z85")
    assert "needs cargo on PATH" in listed["crate-z85"]
    assert not cache.exists()


def test_install_is_quiet_on_standard_error_off_a_terminal():
    done = cli("catalog", "install", "npm-z85", "npm-z85")
    assert (done.returncode, done.stderr, rows(done)) == (0, "", {"npm-z85": "ready (0.0.2)"})
    assert "1 of 1 ready" in done.stdout


def test_install_shows_progress_on_a_terminal():
    assert b"%" in on_a_terminal("catalog", "install", "npm-z85", stream="stderr")


def test_a_failure_or_a_missing_toolchain_does_not_stop_the_rest(monkeypatch):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    done = cli("catalog", "install")
    listed = rows(done)
    assert (done.returncode, done.stderr, list(listed)) == (3, "", catalog.names())
    assert listed["crate-z85"].startswith("missing: needs cargo on PATH")
    assert listed.pop("npm-base85").startswith("missing: npm failed")
    assert {row.split()[0] for name, row in listed.items() if name.startswith("npm-")} == {"ready"}


def test_an_unknown_name_is_refused_before_anything_is_installed(cache):
    done = cli("catalog", "install", "npm-z85", "crate-z58")
    assert done.returncode == 2
    assert done.stderr == "error: The catalogue has no entry 'crate-z58'. Did you mean crate-z85?\n"
    assert not cache.exists()


@pytest.mark.parametrize("command", [[], ["list"], ["install"]])
def test_help_ends_in_an_example(command):
    assert re.search(r"Example:\n +basecheck catalog .*\n\Z", cli("catalog", *command, "--help").stdout)

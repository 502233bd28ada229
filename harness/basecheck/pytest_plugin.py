"""The hooks that pytest loads in every run. The work is in `pytest_support`, which loads on first use."""

from collections.abc import Generator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pytest

WARNING_PROPERTY = "basecheck-warning"
NOTE_PROPERTY = "basecheck-note"
_HEADINGS = {
    WARNING_PROPERTY: "basecheck warnings, which --basecheck-strict would fail",
    NOTE_PROPERTY: "basecheck notes",
}
_FILES = pytest.StashKey[dict[Path, bool]]()


@dataclass(eq=False)
class Origin:
    """Where a conformance test was made."""

    file: Path
    line: int
    in_class: bool


# Not in a stash, since a conftest.py is imported before there is a session.
UNCOLLECTED: list[Origin] = []


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("basecheck")
    group.addoption("--basecheck-strict", action="store_true", help="let basecheck's warnings fail too")
    group.addoption(
        "--basecheck-update-baseline", action="store_true", help="write findings to their baselines"
    )


@pytest.hookimpl(tryfirst=True)
def pytest_sessionstart(session: pytest.Session) -> None:
    session.stash[_FILES] = {}
    distributed = session.config.pluginmanager.has_plugin("dsession")  # xdist's, however it was asked for
    if distributed and session.config.getoption("basecheck_update_baseline"):
        raise pytest.UsageError("Workers would overwrite each other's baseline. Update it with -n 0.")


@pytest.hookimpl(hookwrapper=True)
def pytest_make_collect_report(collector: pytest.Collector) -> Generator[None, Any, None]:
    outcome = yield
    if isinstance(collector, pytest.Module):
        collector.session.stash[_FILES][collector.path] = outcome.get_result().passed


def pytest_generate_tests(metafunc: pytest.Metafunc) -> None:
    """Strike a test off the list. pytest calls this before -k, -m or a node id deselects anything."""
    if (origin := getattr(metafunc.function, "basecheck_origin", None)) in UNCOLLECTED:
        UNCOLLECTED.remove(origin)


def pytest_collection_modifyitems(session: pytest.Session, config: pytest.Config) -> None:
    if UNCOLLECTED:
        from .pytest_support.collection import errors

        for report in errors(config, session.stash[_FILES]):
            config.hook.pytest_collectreport(report=report)
        UNCOLLECTED.clear()


def pytest_terminal_summary(terminalreporter: "pytest.TerminalReporter") -> None:
    reports = [
        report for outcome in ("passed", "failed") for report in terminalreporter.stats.get(outcome, ())
    ]
    properties = [each for report in reports for each in getattr(report, "user_properties", ())]
    for wanted, heading in _HEADINGS.items():
        if lines := sorted({text for key, text in properties if key == wanted}):
            terminalreporter.section(heading)
            for line in lines:
                terminalreporter.line(line)

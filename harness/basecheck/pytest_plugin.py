"""The hooks for `conformance_tests`: its flags, its summary, and an error for a test that would never run.

Every pytest run loads this. So it imports nothing else of ours, wraps no hook, and needs only pytest 6.2.
"""

from __future__ import annotations

import os
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

import pytest

WARNING_PROPERTY = "basecheck-warning"
NOTE_PROPERTY = "basecheck-note"
HOW_TO_WRITE = (
    "Write test_NAME = conformance_tests(...) at the top level of a test file, with a name of its own."
)
_HEADINGS = {
    WARNING_PROPERTY: "basecheck warnings, which --basecheck-strict would fail",
    NOTE_PROPERTY: "basecheck notes",
}


@dataclass(eq=False)
class Origin:
    """Where a conformance test was made."""

    file: Path
    line: int
    in_class: bool


# Global, since a conftest.py is imported before there is a session.
UNCOLLECTED: list[Origin] = []


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("basecheck")
    group.addoption("--basecheck-strict", action="store_true", help="let basecheck's warnings fail too")
    group.addoption(
        "--basecheck-update-baseline", action="store_true", help="write findings to their baselines"
    )


@pytest.hookimpl(tryfirst=True)
def pytest_sessionstart(session: pytest.Session) -> None:
    distributed = session.config.pluginmanager.has_plugin("dsession")  # xdist's, however it was asked for
    if distributed and session.config.getoption("basecheck_update_baseline"):
        raise pytest.UsageError("Workers would overwrite each other's baseline. Update it with -n 0.")
    session.config.pluginmanager.register(_Collection())


def pytest_terminal_summary(terminalreporter: pytest.TerminalReporter) -> None:
    reports = [each for outcome in ("passed", "failed") for each in terminalreporter.stats.get(outcome, ())]
    # Other tests may put anything among their properties.
    properties = [each for report in reports for each in getattr(report, "user_properties", ())]
    pairs = [each for each in properties if isinstance(each, tuple | list) and len(each) == 2]
    for wanted, heading in _HEADINGS.items():
        if lines := sorted({text for key, text in pairs if isinstance(key, str) and key == wanted}):
            terminalreporter.section(heading)
            for line in lines:
                terminalreporter.line(line)


class _Collection:
    """Watches one session's collection, and reports each conformance test that was made and not collected."""

    def __init__(self) -> None:
        self._modules: list[pytest.Module] = []
        self._failed: set[str] = set()  # the node ids of those that failed or were skipped

    def pytest_collectstart(self, collector: pytest.Collector) -> None:
        if isinstance(collector, pytest.Module):
            self._modules.append(collector)

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if not report.passed:
            self._failed.add(report.nodeid)

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        """Strike a test off the list. pytest calls this before -k, -m or a node id deselects anything."""
        if UNCOLLECTED and (origin := getattr(metafunc.function, "basecheck_origin", None)) in UNCOLLECTED:
            UNCOLLECTED.remove(origin)

    def pytest_collection_modifyitems(self, config: pytest.Config) -> None:
        for origin in [each for each in UNCOLLECTED if self._was_searched(each, config)]:
            from _pytest.reports import CollectReport  # pytest exports it only from version 7

            place = f"{os.path.relpath(origin.file, config.rootpath)}:{origin.line}"
            message = f"{place}: pytest does not collect this conformance_tests(...), so it never runs."
            report = CollectReport(place, "failed", f"{message} {HOW_TO_WRITE}", [])
            config.hook.pytest_collectreport(report=report)
        UNCOLLECTED.clear()

    def _was_searched(self, origin: Origin, config: pytest.Config) -> bool:
        """Return whether pytest would have found the test, had it been named and placed rightly."""
        files = {
            Path(each.path if hasattr(each, "path") else each.fspath): each.nodeid not in self._failed
            for each in self._modules
        }
        if origin.file in files:
            # Given node ids, pytest looks into only the classes that they name.
            return files[origin.file] and not (origin.in_class and any("::" in each for each in config.args))
        # A helper's test may belong to a test file that this run left out.
        narrowed = any(config.getoption(name, None) for name in ("ignore", "ignore_glob", "lf"))
        is_test_file = any(fnmatch(origin.file.name, pattern) for pattern in config.getini("python_files"))
        folders = [(config.invocation_params.dir / each).resolve() for each in config.args]
        within = any(origin.file.resolve().is_relative_to(folder) for folder in folders)
        return within and all(files.values()) and not narrowed and not is_test_file

"""Noticing a conformance test that pytest will never run."""

import os
from collections.abc import Callable, Iterator
from fnmatch import fnmatch
from pathlib import Path
from traceback import walk_stack
from types import FrameType

import pytest

from ..pytest_plugin import UNCOLLECTED, Origin

_HOW = "Write test_NAME = conformance_tests(...) at the top level of a test file, with a name of its own."


def register(test: Callable[..., None], caller: FrameType) -> None:
    """Record a new test until pytest collects it. Fail now if the tests are running already."""
    __tracebackhide__ = True
    in_class = False
    for frame, line in walk_stack(caller):
        if frame.f_code.co_name.startswith("pytest_runtest_"):
            pytest.fail(
                f"conformance_tests was called inside a test or fixture, so it checks nothing. {_HOW}"
            )
        if frame.f_code.co_name == "<module>":
            origin = Origin(Path(frame.f_code.co_filename).absolute(), line, in_class)
            UNCOLLECTED.append(origin)
            vars(test)["basecheck_origin"] = origin  # functools.wraps copies it to any wrapper
            return
        in_class = in_class or "__qualname__" in frame.f_locals


def errors(config: pytest.Config, files: dict[Path, bool]) -> Iterator[pytest.CollectReport]:
    """Yield a collection error for each test that was made and not collected.

    `files` are those that pytest tried to collect, and whether it succeeded.
    """
    for origin in UNCOLLECTED:
        if _was_searched(origin, config, files):
            place = f"{os.path.relpath(origin.file, config.rootpath)}:{origin.line}"
            message = (
                f"{place}: pytest does not collect this conformance_tests(...), so it never runs. {_HOW}"
            )
            yield pytest.CollectReport(place, "failed", message, [])


def _was_searched(origin: Origin, config: pytest.Config, files: dict[Path, bool]) -> bool:
    """Return whether pytest would have found the test, had it been named and placed rightly."""
    if origin.file in files:
        # Given node ids, pytest looks into only the classes that they name.
        return files[origin.file] and not (origin.in_class and any("::" in each for each in config.args))
    # A helper's test may belong to a test file that this run left out.
    narrowed = any(config.getoption(name, None) for name in ("ignore", "ignore_glob", "lf"))
    is_test_file = any(fnmatch(origin.file.name, pattern) for pattern in config.getini("python_files"))
    folders = [(config.invocation_params.dir / each).resolve() for each in config.args]
    within = any(origin.file.resolve().is_relative_to(folder) for folder in folders)
    return within and all(files.values()) and not narrowed and not is_test_file

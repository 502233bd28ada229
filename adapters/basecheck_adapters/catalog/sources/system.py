"""What the system provides. basecheck finds these, and never installs them."""

import os
import re
import shutil
import sys
from collections.abc import Iterator
from functools import cached_property
from glob import glob
from pathlib import Path

from ...protocol import parse_greeting
from ...shims.files import C
from ..availability import Found, Missing
from ..entry import ENTRIES
from .base import CachedSource, Source, first_line_of

_IDENTIFY = "import sys; print(sys.implementation.name, sys.version.split()[0], sys.executable)"


class Program(Source):
    """A program on PATH, whose --version must name the package: others ship programs of the same name."""

    def find(self) -> Found | Missing:
        program = self.entry.provides
        banner = first_line_of(program, "--version") if shutil.which(program) else ""
        if self.package not in banner:
            return Missing(f"needs {program} from {self.package} on PATH")
        return Found(self.entry.manifest(banner.split()[-1]), ENTRIES)


class CPython(Source):
    """A module of the standard library, in the entry's version or a later one."""

    def find(self) -> Found | Missing:
        least = _release(self.pin)
        for implementation, version, executable in _interpreters(least):
            if implementation == "cpython" and _release(version) >= least:
                return Found(self.entry.manifest(version, python=executable), ENTRIES)
        return Missing(f"needs CPython {least[0]}.{least[1]} or later on PATH or in pyenv")


class SystemLibrary(CachedSource):
    """A shared library. Only its shim is built into the cache."""

    builds_with = ("cc",)

    def files(self) -> dict[str, str]:
        return C.files(self.entry.name)

    def build_inputs(self) -> list[object]:
        return [*super().build_inputs(), self._library]

    def missing_tools(self) -> list[str]:
        return super().missing_tools() + ([] if self._library else [f"the system package {self.package}"])

    def build(self) -> None:
        # By file name, since only a development package has the link that plain -l looks for.
        library = self._library if os.path.isabs(self._library) else f"-l:{self._library}"
        self.run("cc", "-O2", "-o", "shim", C.main, library)

    def find(self) -> Found | Missing:
        found = super().find()
        if isinstance(found, Missing):
            return found
        # The system may have upgraded the library since the shim was built.
        greeting = first_line_of(str(found.folder / "shim"))
        if not greeting:
            return Missing(f"needs a working copy of the system package {self.package}")
        return Found(self.entry.manifest(parse_greeting(greeting.encode()).get("version", "")), found.folder)

    @cached_property
    def _library(self) -> str:
        from ctypes.util import find_library

        return find_library(self.entry.provides) or ""


def _release(text: str) -> tuple[int, ...]:
    """The first major.minor in a version or a file name; empty if there is none."""
    found = re.search(r"(\d+)\.(\d+)", text)
    return tuple(map(int, found.groups())) if found else ()


def _interpreters(least: tuple[int, ...]) -> Iterator[list[str]]:
    """The implementation, version and executable of each Python that might be recent enough."""
    yield [sys.implementation.name, sys.version.split()[0], sys.executable]
    pyenv = Path(os.environ.get("PYENV_ROOT") or os.path.expanduser("~/.pyenv"))
    # pyenv's launchers are slow, and fail for any version but the selected one.
    folders = [Path(each) for each in os.get_exec_path() if Path(each) != pyenv / "shims"]
    for folder in [*folders, *sorted(pyenv.glob("versions/*/bin"))]:
        for name in sorted(glob("python3.*[0-9]", root_dir=folder)):
            if _release(name) >= least and (line := first_line_of(str(folder / name), "-Ic", _IDENTIFY)):
                identity = line.split(" ", 2)
                if len(identity) == 3:
                    yield identity

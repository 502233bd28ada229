"""What the system provides. basecheck finds these, and never installs them."""

import os
import re
import shutil
import sys
from collections.abc import Iterator
from functools import cached_property
from glob import glob
from pathlib import Path

from msgspec.structs import replace

from ...manifest import Binding
from ...shims.files import GO, JAVA, SHIMS, WRAPPERS, C, python_wrapper
from ..availability import Found, Missing
from ..entry import ENTRIES
from .base import CachedSource, Source, first_line_of

_IDENTIFY = "import sys; print(sys.implementation.name, sys.version.split()[0], sys.executable)"


class Program(Source):
    """A program on PATH, whose --version must name the package: others ship programs of the same name."""

    def find(self) -> Found | Missing:
        program = self.entry.provides
        copies = filter(None, (shutil.which(program, path=folder) for folder in os.get_exec_path()))
        for hidden, path in enumerate(copies):
            if self.package in (banner := first_line_of(path, "--version")):
                manifest = self.entry.manifest(banner.split()[-1])
                if hidden:  # by a namesake that comes first on PATH
                    manifest.specs = {spec: _run_from(path, each) for spec, each in manifest.specs.items()}
                return Found(manifest, ENTRIES)
        return Missing(f"needs {program} from {self.package} on PATH")


class CPython(Source):
    """A module of the standard library, in the entry's version or a later one."""

    def find(self) -> Found | Missing:
        least = _release(self.pin)
        folder = WRAPPERS if python_wrapper(self.entry.shim).exists() else ENTRIES
        for implementation, version, executable in _interpreters(least):
            if implementation == "cpython" and _release(version) >= least:
                return Found(self.entry.manifest(version, python=executable), folder)
        return Missing(f"needs CPython {least[0]}.{least[1]} or later on PATH or in pyenv")


class Interpreter(Source):
    """The standard library of an interpreter on PATH. Its shim needs no build, and runs where it is."""

    def find(self) -> Found | Missing:
        return self.as_greeted(SHIMS / self.entry.language.lower(), f"{self.package} on PATH")


class GoRoot(CachedSource):
    """Go's standard library, which is compiled into the shim."""

    builds_with = ("go",)

    def files(self) -> dict[str, str]:
        return GO.files(self.entry.shim)

    def build_inputs(self) -> list[object]:
        return [*super().build_inputs(), first_line_of("go", "version")]

    def build(self) -> None:
        self.run("go", "build", "-o", "shim", GO.protocol, GO.main, GOWORK="off")

    def find(self) -> Found | Missing:
        found = super().find()
        return self.as_greeted(found.folder, "a working go") if isinstance(found, Found) else found


class Jdk(CachedSource):
    """The standard library of the java on PATH."""

    builds_with, runs_with = ("javac",), ("java",)

    def files(self) -> dict[str, str]:
        return JAVA.files(self.entry.shim)

    def build(self) -> None:
        self.run("javac", "--release", "17", JAVA.protocol, JAVA.main)

    def find(self) -> Found | Missing:
        found = super().find()
        return self.as_greeted(found.folder, "Java 17 or later") if isinstance(found, Found) else found


class SystemLibrary(CachedSource):
    """A shared library. Only its shim is built into the cache."""

    builds_with = ("cc",)

    def files(self) -> dict[str, str]:
        return C.files(self.entry.shim)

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
        return self.as_greeted(found.folder, f"a working copy of the system package {self.package}")

    @cached_property
    def _library(self) -> str:
        from ctypes.util import find_library

        return find_library(self.entry.provides) or ""


def _run_from(path: str, binding: Binding) -> Binding:
    """Return the binding with this path as the program of each command."""
    commands = {
        f"{operation.replace('-', '_')}_cmd": [os.path.abspath(path), *words[1:]]
        for operation, words in binding.commands.items()
    }
    return replace(binding, **commands)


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

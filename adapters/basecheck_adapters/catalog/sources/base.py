"""What every source does, and what those that build into the cache share."""

import os
import re
import shlex
import shutil
import subprocess
from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from ...errors import StartError
from ...manifest import split_command
from ...protocol import ProtocolError, parse_greeting
from ..availability import Found, InstallError, Missing, Unsupported, UnsupportedError
from ..cache import CacheFolder
from ..entry import Entry

STEP_SECONDS = 900
_PROBE_SECONDS = 10
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")


class Source(ABC):
    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.package, self.pin = entry.install.package, entry.version

    @abstractmethod
    def find(self) -> Found | Missing: ...

    def install(self) -> Found:
        """Return the entry if it is here. Sources that can install it override this."""
        found = self.find()
        if isinstance(found, Unsupported):
            raise UnsupportedError(found.needs)
        if isinstance(found, Missing):
            raise InstallError(found.needs)
        return found

    def as_greeted(self, folder: Path, needs: str) -> Found | Missing:
        """Start the shim, and take the version from its greeting: the system decides which one runs."""
        command = split_command(next(iter(self.entry.specs.values())).stream)
        try:
            greeting = parse_greeting(first_line_of(*command, folder=folder).encode())
        except (ProtocolError, StartError) as error:
            # Only the shim's own word counts. One that dies or says nothing is broken.
            if isinstance(error, StartError) and (processor := self.entry.install.processor):
                return Unsupported(f"needs a processor with {processor}")
            return Missing(f"needs {needs}")
        return Found(self.entry.manifest(greeting.get("version", "")), folder)


class CachedSource(Source):
    builds_with: tuple[str, ...] = ()
    runs_with: tuple[str, ...] = ()

    @abstractmethod
    def files(self) -> dict[str, str]:
        """What to write into the entry's folder before the build."""

    @abstractmethod
    def build(self) -> None: ...

    def build_inputs(self) -> list[object]:
        """Return all that decides the build. If any of it changes, the entry is installed again."""
        return [self.entry.install.origin, self.package, self.pin, self.files()]

    def missing_tools(self) -> list[str]:
        """What the user must provide before an install can work."""
        return _not_on_path([*self.builds_with, *self.runs_with, *self.entry.install.also_needs])

    @property
    def folder_name(self) -> str:
        """Entries that give the same name share one build, so their `build_inputs` must be equal."""
        return self.entry.name

    @cached_property
    def cached(self) -> CacheFolder:
        return CacheFolder(self.folder_name, self.build_inputs())

    def find(self) -> Found | Missing:
        if not self.cached.is_installed:
            return Missing(self._advice())
        if missing_tools := _not_on_path(self.runs_with):
            return Missing(f"needs {' and '.join(missing_tools)}")
        if self.entry.install.processor:
            found = self.as_greeted(self.cached.folder, f"a working shim in {self.cached.folder}")
            if isinstance(found, Missing):
                return found
        return Found(self.entry.manifest(self.pin), self.cached.folder)

    def install(self) -> Found:
        if not self.cached.is_installed:
            if self.missing_tools():
                raise InstallError(self._advice())
            try:
                self._install_in_cache()
            except OSError as error:
                problem = f"cannot write {error.filename or self.cached.folder}: {error.strerror}"
                raise InstallError(f"{problem}; BASECHECK_CACHE can name another folder") from None
        return super().install()

    def run(self, *command: str, **variables: str) -> None:
        """Run one step of the build in the entry's folder, with its output in the log."""
        try:
            step = subprocess.run(
                command,
                cwd=self.cached.folder,
                env=os.environ | variables,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=STEP_SECONDS,
            )
        except subprocess.TimeoutExpired:
            raise InstallError(f"{command[0]} did not finish in {STEP_SECONDS} s") from None
        except OSError as error:
            raise InstallError(f"{command[0]} cannot be run: {error.strerror}") from None
        output = _COLOUR.sub("", step.stdout.decode(errors="replace"))
        with self.cached.log.open("a", encoding="utf-8") as log:
            log.write(f"$ {shlex.join(command)}\n{output}\n")
        if step.returncode:
            program = os.path.basename(command[0])
            raise InstallError(f"{program} failed: {_error_line(output)} (log: {self.cached.log})")

    def _install_in_cache(self) -> None:
        with self.cached.locked():
            if self.cached.is_installed:  # by the install that held the lock
                return
            with self.cached.installing():
                for name, content in self.files().items():
                    (self.cached.folder / name).write_text(content, encoding="utf-8")
                self.build()

    def _advice(self) -> str:
        command = f"run basecheck catalog install {self.entry.name}"
        missing_tools = self.missing_tools()
        return f"needs {' and '.join(missing_tools)}, then {command}" if missing_tools else command


def first_line_of(*command: str, folder: Path | None = None) -> str:
    """The first line that a program prints; empty if it fails."""
    try:
        done = subprocess.run(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_PROBE_SECONDS,
            check=True,
        )
    except (OSError, subprocess.SubprocessError):
        return ""
    return done.stdout.decode(errors="replace").partition("\n")[0].strip()


def _not_on_path(programs: Iterable[str]) -> list[str]:
    absent = [program for program in programs if not shutil.which(program)]
    return [f"{' and '.join(absent)} on PATH"] if absent else []


def _error_line(output: str) -> str:
    """The line of a client's output that is likeliest to say what went wrong."""
    lines = [" ".join(line.split()) for line in output.splitlines() if line.strip()] or ["no output"]
    line = next((line for line in lines if re.search(r"(?i)\berror\b", line)), lines[-1])
    return "".join(filter(str.isprintable, line[:200]))

"""Starting a child: a program, or a fork of this process."""

import faulthandler
import os
import shutil
import signal
import subprocess
import sys
import warnings
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from ..errors import StartError, suggestion
from .child import Child, Process, open_pipes
from .reports import sanitizer_options


def find_program(name: str, folder: Path) -> str:
    """The path of a program, looked for as a shell in `folder` would, and then beside this Python."""
    if "\\" in name and not os.path.exists(folder / name):
        raise StartError(f"{name} is a Windows path. Write it with slashes in place of its backslashes.")
    if "/" in name:
        path = (folder / os.path.expanduser(name)).absolute()
        if not os.path.exists(path):
            programs = [each for each in _names_in(path.parent) if shutil.which(path.parent / each)]
            advice = suggestion(path.name, programs) or " Build it, or correct the path."
            raise StartError(f"{name} does not exist.{advice}")
        if path.is_dir():
            inside = f" Did you mean {Path(name, 'bin', 'python')}?" * (path / "pyvenv.cfg").exists()
            raise StartError(f"{name} is a folder, not a program.{inside}")
        if not shutil.which(path):
            raise StartError(f"{name} is not executable. Run chmod +x on it, or put its interpreter first.")
        return str(path)
    places = [*os.get_exec_path(), str(Path(sys.executable).parent)]
    if found := shutil.which(name, path=os.pathsep.join(places)):
        return os.path.abspath(found)
    if os.path.isfile(folder / name):
        raise StartError(f"The command {name} is not on PATH. Did you mean ./{name}?")
    if "=" in name:
        raise StartError(f"No shell runs the command, so {name} sets no variable. Put env before it.")
    nearest = suggestion(name, (each for place in places for each in _names_in(Path(place))))
    raise StartError(f"The command {name} is not on PATH.{nearest or ' Install it, or give its path.'}")


def _names_in(folder: Path) -> list[str]:
    try:
        return os.listdir(folder)
    except OSError:
        return []


def child_environment(**variables: str) -> dict[str, str]:
    """Return the environment for a program under test, with any further variables."""
    # Under the caller's warning filters, a Python child could raise a warning and seem to reject.
    if "PYTHONWARNINGS" in os.environ:
        variables["PYTHONWARNINGS"] = ""
    return {**os.environ, **sanitizer_options(os.environ), **variables}


def spawn(arguments: Sequence[str], folder: Path, environment: Mapping[str, str]) -> Child:
    def start(stdin: int, stdout: int, stderr: int) -> Process:
        return subprocess.Popen(
            arguments,
            stdin=stdin,
            stdout=stdout,
            stderr=stderr,
            cwd=folder,
            env=environment,
            start_new_session=True,
        )

    try:
        return _with_pipes(start)
    except OSError as error:
        raise StartError(f"{arguments[0]} cannot be run: {error.strerror}. Check its first line.") from None


def fork(main: Callable[[], None]) -> Child:
    """Run a function in a copy of this process, for callables that no other process could import."""

    def start(*standard_pipes: int) -> Process:
        sys.stdout.flush()
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            pid = os.fork()
        if pid:
            return _Forked(pid)
        try:
            os.setpgid(0, 0)
            faulthandler.disable()
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
            for number, pipe in enumerate(standard_pipes):
                os.dup2(pipe, number)
            for pipe in (*standard_pipes, *open_pipes):
                os.close(pipe)
            main()
        finally:
            os._exit(0)

    return _with_pipes(start)


def _with_pipes(start: Callable[[int, int, int], Process]) -> Child:
    (their_stdin, stdin), (stdout, their_stdout), (stderr, their_stderr) = os.pipe(), os.pipe(), os.pipe()
    open_pipes.update((stdin, stdout, stderr))
    try:
        return Child(start(their_stdin, their_stdout, their_stderr), stdin, stdout, stderr)
    except OSError:
        for pipe in (stdin, stdout, stderr):
            open_pipes.discard(pipe)
            os.close(pipe)
        raise
    finally:
        for pipe in (their_stdin, their_stdout, their_stderr):
            os.close(pipe)


class _Forked:
    def __init__(self, pid: int) -> None:
        self.pid = pid
        self._code: int | None = None
        with suppress(OSError):  # set on both sides, so that a kill cannot come first
            os.setpgid(pid, pid)

    def poll(self, block: bool = False) -> int | None:
        if self._code is None:
            pid, status = os.waitpid(self.pid, 0 if block else os.WNOHANG)
            self._code = os.waitstatus_to_exitcode(status) if pid else None
        return self._code

    def wait(self) -> int:
        return self.poll(block=True) or 0

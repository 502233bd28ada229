"""Running a manifest's build command."""

import os
import re
import signal
import subprocess
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from threading import Event

from ..adapter import MESSAGE_LIMIT, SIGNAL_SECONDS
from ..errors import StartError
from ..manifest import Command, split_command
from .launch import find_program

_READ_BYTES = 2**20
_SHOWN_LINES = 5


def build(command: Command, folder: Path, interrupted: Event) -> None:
    """Run the command with no time limit. Raise StartError if it fails."""
    program, *arguments = split_command(command)
    # A file and not a pipe, which a build tool's daemon would hold open.
    with TemporaryFile() as log:
        try:
            process = subprocess.Popen(
                [find_program(program, folder), *arguments],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        except (OSError, StartError) as error:
            raise StartError(f"Its build cannot be run. {error}") from None
        if (code := _wait(process, interrupted)) and not interrupted.is_set():
            log.seek(max(0, log.tell() - _READ_BYTES))
            raise StartError(f"Its build failed: {program} exited with code {code}: {_errors(log.read())}")


def _wait(process: "subprocess.Popen[bytes]", interrupted: Event) -> int:
    try:
        while process.returncode is None and not interrupted.is_set():
            with suppress(subprocess.TimeoutExpired):
                process.wait(SIGNAL_SECONDS)
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
    return process.wait()


def _errors(output: bytes) -> str:
    """Return the first lines that name an error or its place, or else the last lines."""
    lines = [line.strip() for line in output.decode(errors="replace").splitlines() if line.strip()]
    errors = [line for line in lines if re.search(r"(?i)\berror\b|undefined|^symbol:|^--> ", line)]
    return (
        " | ".join(line[:MESSAGE_LIMIT] for line in errors[:_SHOWN_LINES] or lines[-_SHOWN_LINES:])
        or "no output"
    )

"""`init --renew`: replacing old protocol files, and saying what is left for the user to do."""

import os
import shlex
from collections.abc import Iterator
from pathlib import Path

from basecheck_adapters.errors import InputError
from basecheck_adapters.manifest import Command
from basecheck_adapters.shims.files import JAVA, C
from basecheck_adapters.shims.templates import FOLDER
from basecheck_reports.printable import printable

from ..files.reading import read_bytes
from ..files.writing import check_writable, write_atomically, write_backup
from ..implementations.discovery import manifest_in
from ..implementations.manifests import from_manifest_file
from ..implementations.protocol_files import LARGEST, ProtocolFile, protocol_files
from . import console


def renew(folder: Path) -> None:
    if not os.path.isdir(folder):
        raise InputError(f"{folder} is not a folder. Name the one that holds the manifest or the shim.")
    build, streams = _commands(folder)
    if not (files := protocol_files(folder, [*streams, build])):
        raise InputError(
            f"There is nothing to renew: no protocol file that init wrote is in {folder / FOLDER}, or where "
            "the manifest points. If the shim is elsewhere, name its folder. A Python shim has no such file."
        )
    for file in (each for each in files if each.gaps):
        check_writable(file.path)
    for file in files:
        for line in _replace(file, folder, bool(build)) if file.gaps else [f"{file.path} is up to date."]:
            console.say(printable(line, 2000))


def _commands(folder: Path) -> tuple[Command, list[Command]]:
    """Return the build and the streams of a folder's manifest, if it has one."""
    if not os.path.isfile(manifest := manifest_in(folder)):
        return "", []
    found = from_manifest_file(manifest)
    return found.build, [each.stream for each in found.bindings.values() if each.stream]


def _replace(file: ProtocolFile, folder: Path, has_build: bool) -> Iterator[str]:
    """Renew a file, and yield the lines that say so."""
    script = file.path.with_name("sanitize.sh")
    if file.shim is C and not os.path.lexists(script):
        write_atomically(script, C.read(script.name))
        prefix = shlex.join(["sh", os.path.relpath(script, folder)])
        yield f"Wrote {script}. To use it, put this before the compiler's name in your build: {prefix}"
    backup = write_backup(file.path, read_bytes(file.path, LARGEST))
    write_atomically(file.path, file.shim.protocol_text())
    yield f"Renewed {file.path}. The old file, with any edits of yours, is now {backup}. Next:"
    for number, step in enumerate(_steps(file, has_build), 1):
        yield f"  {number}. {step}"


def _steps(file: ProtocolFile, has_build: bool) -> Iterator[str]:
    yield from (gap.warning for gap in file.gaps if gap.warning)
    if file.shim in (C, JAVA) and not has_build:
        yield "compile the shim again, or give the manifest a build key that does"
    yield from (f"to test {gap.untested}, use {gap.needs}" for gap in file.gaps if gap.needs)
    yield "run: basecheck run"

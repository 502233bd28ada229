"""Finding the protocol files that `init` wrote, and the one that a stream command uses."""

import os
import re
import shlex
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from glob import glob
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from basecheck_adapters.errors import InputError
from basecheck_adapters.manifest import Command, split_command
from basecheck_adapters.shims.files import GO, JAVA, JAVASCRIPT, RUST, C, Shim
from basecheck_adapters.shims.markers import SIGNATURES, Gap, gaps_in, is_generated
from basecheck_adapters.shims.templates import FOLDER

from ..files.reading import read_bytes

LARGEST = 2**20  # bytes of a source file
_COMPILED = {".c": C, ".cc": C, ".cpp": C, ".go": GO, ".rs": RUST, ".java": JAVA}
_SUFFIXES = _COMPILED | dict.fromkeys((".mjs", ".js", ".cjs", ".mts", ".ts"), JAVASCRIPT)
# What a source has if it uses the protocol file.
_USES = {
    JAVASCRIPT: r"\bprotocol\.mjs\b",
    C: r"\bbc_serve\b",
    RUST: r"\bmod protocol\b",
    GO: r"\boperations\s*\{",
    JAVA: r"\bBasecheckProtocol\b",
}


class ProtocolFile(NamedTuple):
    shim: Shim
    path: Path
    gaps: list[Gap]  # none if it is up to date


def protocol_files(folder: Path, commands: Iterable[Command]) -> list[ProtocolFile]:
    """Return those in a manifest's folder, in the shim's, and in the folders that the commands name."""
    folders = _folders(folder, [word for command in commands for word in _words(command)])
    found = (_generated(shim, each) for each in folders for shim in SIGNATURES)
    return list({os.path.realpath(each.path): each for each in found if each}.values())


def protocol_file_of(folder: Path, stream: Command, build: Command) -> ProtocolFile | None:
    """Return the one that a stream's own source uses. One that only lies nearby may be left over."""
    running, building = _words(stream), _words(build)
    folders = _folders(folder, [*running, *building])
    for source in _named_sources(running, folders) or _compiled_sources(running, building, folders):
        shim = _SUFFIXES[source.suffix]
        if re.search(_USES[shim], _text(source)):
            nearest = next((each for each in (source.parent, *folders) if _text(each / shim.protocol)), None)
            return _generated(shim, nearest) if nearest else None
    return None


def _generated(shim: Shim, folder: Path) -> ProtocolFile | None:
    text = _text(path := folder / shim.protocol)
    return ProtocolFile(shim, path, gaps_in(shim, text)) if is_generated(shim, text) else None


def _words(command: Command) -> list[str]:
    """Return a command's words, with those inside `sh -c`, a class path or an option."""
    words = []
    for word in split_command(command) if command else ():
        words.append(word)
        with suppress(ValueError):  # from a lone quote
            parts = (part for each in shlex.split(word) for part in re.split("^-I|[:=]", each))
            words += [part for part in parts if part not in ("", word)]
    return words


def _folders(folder: Path, words: Sequence[str]) -> list[Path]:
    """Return the manifest's folder, those that the words name, and the shim's usual one."""
    named = (each if os.path.isdir(each) else each.parent for each in (folder / word for word in words))
    return list(dict.fromkeys([folder, *filter(os.path.isdir, named), folder / FOLDER]))


def _named_sources(words: Sequence[str], folders: Sequence[Path]) -> list[Path]:
    """Return the sources that the words name, or whose whole package they name to go or cargo."""
    tools, sources = {os.path.basename(word) for word in words}, []
    for word in words:
        path = next(filter(os.path.exists, (each / word for each in folders)), None)
        if path and path.suffix in _SUFFIXES:
            sources.append(path)
        elif path and path.name == "Cargo.toml":
            sources += _listed(path.parent, "*.rs")
        elif path and os.path.isdir(path):
            sources += _listed(path, "*.go") * ("go" in tools) + _listed(path, "*.rs") * ("cargo" in tools)
    return sources


def _compiled_sources(running: Sequence[str], building: Sequence[str], folders: Sequence[Path]) -> list[Path]:
    """Return the sources of the program or class that a stream starts."""
    steps = [list(step) for _, step in groupby(building, lambda word: word in ("&&", ";"))]
    for program in (folders[0] / word for word in running):
        if program.suffix or os.path.isdir(program) or _text(program).startswith("#!"):
            continue
        for step in (each for each in steps if program in (folders[0] / word for word in each)):
            if sources := _named_sources(step, folders):
                return sources
        if sources := list(_namesakes(program, folders)):
            return sources if len({_SUFFIXES[each.suffix] for each in sources}) == 1 else []
    return []


def _namesakes(program: Path, folders: Sequence[Path]) -> Iterator[Path]:
    """Yield the sources that have a program's name, or that lie beside cargo's folder for it."""
    for target in (each for each in program.parents if each.name == "target"):
        yield from _listed(target.parent, "*.rs")
    nearest_first = dict.fromkeys([program.parent, *folders])
    paths = (each / f"{program.name}{suffix}" for each in nearest_first for suffix in _COMPILED)
    yield from filter(os.path.isfile, paths)


def _listed(folder: Path, pattern: str) -> list[Path]:
    return [folder / name for name in sorted(glob(pattern, root_dir=folder))]


def _text(path: Path) -> str:
    """Return a source's text, or none if it cannot be read."""
    try:
        return read_bytes(path, LARGEST).decode(errors="replace") if os.path.isfile(path) else ""
    except InputError:
        return ""

"""Finding the implementation that an argument means, or that a command with no arguments does."""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import Path

from basecheck_adapters.errors import InputError, suggestion
from basecheck_oracle.registry import SPECS

from ..files.reading import read_text
from .implementation import Implementation
from .manifests import from_manifest_file

NAMES = ("basecheck.yaml", "basecheck.yml")
_REPOSITORY_MARKS = (".git", ".hg", ".jj", ".svn")
_SETTINGS_SUFFIX = re.compile(r"(?i)\.(y[aml]{2,4}|toml|ini|cfg|conf)\b")
_LARGEST_MANIFEST = 2**16
_SELF_CHECK = "To check the oracle itself, give --stream 'basecheck serve'."


def from_source(source: str | Path) -> Implementation:
    """Read a manifest, or look a name up in the catalogue."""
    path = Path(source)
    if path.is_file() or path.is_fifo():
        return from_manifest_file(path)
    from . import catalog  # slow to import

    names = catalog.names()
    if (name := str(source).lower()) in names:
        entry = catalog.from_entry(catalog.load(name))
        return (
            replace(entry, problem=f"It is not available here: {entry.problem}") if entry.problem else entry
        )
    if path.is_dir():
        return from_manifest_file(manifest_in(path))
    if name in SPECS:
        raise InputError(f"{source} is a spec, not a manifest or a catalogue name. Write --spec {source}.")
    nearby = [str(each) for each in path.parent.glob("*.y*ml")] if path.parent.is_dir() else []
    advice = suggestion(str(source), [*nearby, *names]) or " See basecheck catalog list."
    raise InputError(f"{source} is neither a manifest file nor a catalogue name.{advice}")


def manifest_in(folder: Path) -> Path:
    """Return a folder's own manifest, or where it would go."""
    usual, other = (folder / name for name in NAMES)
    return other if os.path.lexists(other) and not os.path.lexists(usual) else usual


def default_manifest() -> Path | None:
    """Return the nearest manifest, from the working directory up to the root of its repository.

    Raise InputError for one that was probably meant, but that is not safe to run unasked: it has another
    name, lies one folder down, or lies above a folder that is in no repository.
    """
    folders, in_repository = _project_folders()
    for folder in folders:
        own = in_repository or folder == Path()
        if os.path.lexists(manifest := manifest_in(folder)):
            if own:
                return manifest
            raise _unused(manifest)
        for lookalike in _lookalikes(folder, by_content=own):
            raise _unused(lookalike, f", or rename it to {NAMES[0]}")
    for below in _listed(Path()) if in_repository else ():
        for manifest in () if below.name.startswith(".") else _lookalikes(below, by_content=False):
            raise _unused(manifest)
    return None


def _project_folders() -> tuple[list[Path], bool]:
    """Return the working directory and those above it, and whether the last is a repository's root."""
    folders = [Path(*[os.pardir] * depth) for depth in range(len(Path.cwd().parts))]
    for count, folder in enumerate(folders, 1):
        if any(os.path.lexists(folder / mark) for mark in _REPOSITORY_MARKS):
            return folders[:count], True
    return folders, False


def _lookalikes(folder: Path, by_content: bool) -> Iterator[Path]:
    for path in filter(os.path.isfile, _listed(folder)):
        stem = re.sub(r"[\W_]", "", path.name.lstrip(".").partition(".")[0].lower())
        similar = SequenceMatcher(None, stem, "basecheck").ratio() > 0.85
        settings = bool(_SETTINGS_SUFFIX.search(path.name))
        if (similar and settings) or ((similar or (settings and by_content)) and _has_specs(path)):
            yield path


def _has_specs(path: Path) -> bool:
    """Return whether a file looks like a manifest: its key `specs` leads to a spec's id."""
    try:
        text = read_text(path, _LARGEST_MANIFEST)
    except InputError:
        return False
    return bool(re.search(rf"""(?im)(^|")specs"?:(\s|#.*$|[{{"'])*({"|".join(SPECS)})["']?:""", text))


def _listed(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except OSError:
        return []


def _unused(path: Path, other_fix: str = "") -> InputError:
    return InputError(
        f"There is no {NAMES[0]} here, but there is {path}. Give its path to use it{other_fix}. {_SELF_CHECK}"
    )

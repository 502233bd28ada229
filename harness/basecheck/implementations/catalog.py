"""The catalogue's entries: reading, finding and installing them, and making Implementations of them."""

import fnmatch
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from basecheck_adapters.catalog import ENTRIES, Entry, Found, InstallError, Missing, names, source_of
from basecheck_adapters.errors import InputError, suggestion
from basecheck_reports.record import Absence

from ..files.yaml_file import YamlFile
from .implementation import Implementation
from .manifests import from_manifest

__all__ = [
    "Found",
    "InstallError",
    "Missing",
    "find",
    "from_catalogue",
    "from_entry",
    "install",
    "load",
    "names",
]


def load(name: str) -> Entry:
    if name.lower() not in (known := names()):
        advice = suggestion(name, known) or " See basecheck catalog list."
        raise InputError(f"The catalogue has no entry {name!r}.{advice}")
    return YamlFile(ENTRIES / f"{name.lower()}.yaml").convert(Entry)


def find(name: str) -> Found | Missing:
    """Look for an entry on this machine. Nothing is fetched or written."""
    return source_of(load(name)).find()


def install(name: str) -> Found:
    """Put an entry's pinned version in the cache, unless it is here already. Raises InstallError."""
    return source_of(load(name)).install()


def from_catalogue(
    specs: Collection[str], quick: bool = False, only: Collection[str] = ()
) -> tuple[list[Implementation], list[Absence]]:
    """Return the entries for any of `specs`, or for all: those that can run here, and those that cannot.

    `only` has patterns, of which an entry's name must match one.
    """
    listed = [each for each in map(load, names()) if each.quick or not quick]
    listed = [each for each in listed if not specs or set(specs) & set(each.specs)]
    matching = [name for pattern in only for name in _matching(pattern, [each.name for each in listed])]
    entries = [from_entry(each) for each in listed if not only or each.name in matching]
    absent = [Absence(each.name, list(each.bindings), each.problem) for each in entries if each.problem]
    return [each for each in entries if not each.problem], absent


def has_entry(spec_id: str) -> bool:
    return any(spec_id in load(name).specs for name in names())


def _matching(pattern: str, listed: Sequence[str]) -> list[str]:
    if found := fnmatch.filter(listed, pattern.lower()):
        return found
    if fnmatch.filter(names(), pattern.lower()):
        raise InputError(f"--only {pattern}: --quick or --spec leaves out every entry that it matches.")
    advice = suggestion(pattern, names()) or " See basecheck catalog list. A manifest needs no flag."
    raise InputError(f"--only {pattern} matches no catalogue entry.{advice}")


def from_entry(entry: Entry) -> Implementation:
    found = source_of(entry).find()
    if isinstance(found, Missing):
        return replace(from_manifest(entry, Path(), entry.name), problem=found.needs)
    return replace(from_manifest(found.manifest, found.folder, entry.name), catalogued=True)

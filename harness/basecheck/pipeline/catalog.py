"""Reading the catalogue's entries, and finding or installing them by name."""

from basecheck_adapters.catalog import ENTRIES, Entry, Found, InstallError, Missing, names, source_of
from basecheck_adapters.errors import InputError, suggestion

from ..files.yaml_file import YamlFile

__all__ = ["Found", "InstallError", "Missing", "find", "install", "load", "names"]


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

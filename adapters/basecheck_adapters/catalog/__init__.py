"""The catalogue: manifests for third-party implementations, and how to find or install each."""

from .availability import Found, InstallError, Missing, Unsupported, UnsupportedError
from .entry import ENTRIES, Entry, names
from .sources import source_of

__all__ = [
    "ENTRIES",
    "Entry",
    "Found",
    "InstallError",
    "Missing",
    "Unsupported",
    "UnsupportedError",
    "names",
    "source_of",
]

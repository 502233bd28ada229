"""The catalogue: manifests for third-party implementations, and how to find or install each."""

from .availability import Found, InstallError, Missing
from .entry import ENTRIES, Entry, names
from .sources import source_of

__all__ = ["ENTRIES", "Entry", "Found", "InstallError", "Missing", "names", "source_of"]

"""The results of looking for an entry or installing it."""

from dataclasses import dataclass
from pathlib import Path

from ..manifest import Manifest


@dataclass(frozen=True)
class Found:
    manifest: Manifest  # ready to run, with the version that is really there
    folder: Path  # the working directory for its processes


@dataclass(frozen=True)
class Missing:
    needs: str  # what to do, such as "run basecheck catalog install npm-z85"


class Unsupported(Missing):
    """The entry is installed, but this processor cannot run its kernel. No install can mend that."""


class InstallError(Exception):
    """An entry could not be installed. The message says why, or what it needs first."""


class UnsupportedError(InstallError):
    """All was installed, and the entry turned out to be `Unsupported`."""

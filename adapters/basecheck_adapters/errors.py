"""The two ways that a run fails before it has a verdict."""

import os
import sys
from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """An argument or a file is wrong. The message names the place, the cause and the fix."""


class StartError(Exception):
    """An implementation could not be started."""


def suggestion(wrong: str, choices: Iterable[str]) -> str:
    """A sentence that offers the nearest choice, with a leading space; empty if none is near."""
    known = {choice.lower(): choice for choice in choices}
    nearest = get_close_matches(wrong.lower(), known, n=1)
    return f" Did you mean {known[nearest[0]]}?" if nearest else ""


def require_posix() -> None:
    if os.name != "posix" or sys.platform == "win32":
        raise InputError(
            "Windows is unsupported: basecheck needs Linux, macOS or another POSIX system. Use WSL."
        )

"""The formats that a comparison can be written in."""

import msgspec

from . import markdown, terminal
from .record import Comparison

FORMATS = ("json", "markdown", "terminal")


def render(comparison: Comparison, name: str, width: int = 0, verbose: bool = False) -> str:
    if name == "json":
        return msgspec.json.encode(comparison).decode() + "\n"
    return markdown.render(comparison) if name == "markdown" else terminal.render(comparison, width, verbose)

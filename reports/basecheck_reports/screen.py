"""Laying text out for a terminal: colours, tables, and prose that is wrapped to the screen."""

import re
from collections.abc import Iterable, Iterator, Sequence

import click

_COLOURS = {"pass": "green", "warn": "yellow", "fail": "red", "error": "magenta", "known": "cyan"}
_WORD = re.compile(r' *(?:"(?:\\.|[^"\\])*"|--spec |\S)+')  # a quoted text counts as one, spaces and all
_NARROWEST = 40


class Prose(str):
    """A line that may be wrapped, with the rest indented by `hang`. Commands and values never are."""

    hang: int

    def __new__(cls, text: str, hang: int = 2) -> "Prose":
        line = super().__new__(cls, text)
        line.hang = hang
        return line


def laid_out(lines: Iterable[str], width: int = 0) -> str:
    """Join lines, and wrap the prose among them to a screen's width. A width of 0 wraps nothing."""
    wraps = width >= _NARROWEST
    return "".join(
        f"{row}\n"
        for line in lines
        for row in (_wrapped(line, width) if wraps and isinstance(line, Prose) else [line])
    )


def _wrapped(line: Prose, width: int) -> Iterator[str]:
    row = ""
    for word in _WORD.findall(line):
        if row and width_of(row + word) > width:
            yield row
            row, word = " " * line.hang, word.lstrip()
        row += word
    yield row


def width_of(text: str) -> int:
    return len(click.unstyle(text))


def paint(text: str, verdict: str) -> str:
    return click.style(text, fg=_COLOURS.get(verdict), bold=verdict in ("fail", "error"))


def bold(text: str) -> str:
    return click.style(text, bold=True)


def table(rows: Sequence[Sequence[str]], align: str, indent: str = "  ") -> list[str]:
    """Pad cells into columns; `align` has < or > for each. The first row is the heading."""
    widths = [max(map(width_of, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        gaps = [" " * (width - width_of(cell)) for cell, width in zip(row, widths, strict=True)]
        cells = [
            cell + gap if side == "<" else gap + cell
            for cell, gap, side in zip(row, gaps, align, strict=True)
        ]
        lines.append(indent + "  ".join(cells).rstrip())
    return [click.style(lines[0], dim=True), *lines[1:]]

"""Standard output and error: colour only where it is wanted, and no noise when a pipe closes."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TextIO

import click

from basecheck_adapters.errors import InputError


def on_github() -> bool:
    return os.environ.get("GITHUB_ACTIONS") == "true"


def say(text: str, stream: TextIO | None = None) -> None:
    """Write text that may hold colour codes of our own, and whose untrusted parts are printable already."""
    stream = stream or sys.stdout
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not stream.isatty():
        text = click.unstyle(text)
    if on_github():
        from basecheck_reports.github import escape_commands

        text = escape_commands(text)
    write(text.removesuffix("\n").encode(stream.encoding, "backslashreplace") + b"\n", stream)


def write(content: bytes, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    try:
        stream.buffer.write(content)
        stream.buffer.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if not isinstance(error, BrokenPipeError):
            raise InputError(f"The output cannot be written: {error.strerror}.") from None


def complain(message: str) -> None:
    from basecheck_reports.printable import printable

    say(f"{click.style('error:', fg='red', bold=True)} {printable(message, 2000)}", sys.stderr)


def trace(direction: str, line: bytes) -> None:
    from basecheck_reports.printable import printable

    say(f"{direction} {printable(line[:400].decode(errors='backslashreplace'), 200)}", sys.stderr)


@contextmanager
def progress_bar(wanted: bool = True) -> Iterator[Callable[[str, float], None]]:
    """Yield a function that takes what is being done and how far along it is."""
    if not (wanted and sys.stderr.isatty()):
        yield lambda doing, fraction: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    from basecheck_reports.printable import printable

    columns = (
        BarColumn(),
        TaskProgressColumn(),
        TimeElapsedColumn(),
        TextColumn("{task.description}", markup=False),
    )
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("starting", total=1.0)
        yield lambda doing, fraction: bar.update(task, description=printable(doing, 70), completed=fraction)

"""Standard output and error: colour only where it is wanted, and no noise when a pipe closes."""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from threading import Lock
from typing import TextIO

import click

from basecheck_adapters.errors import InputError

_TICK_SECONDS = 0.1
_nothing = (lambda: None,) * 2
_bar: tuple[Callable[[], None], ...] = _nothing  # how to hide the progress bar, and how to show it again
_writing = Lock()


def on_github() -> bool:
    return os.environ.get("GITHUB_ACTIONS") == "true"


def screen_width(stream: TextIO) -> int:
    """Return the columns of a terminal, or 0 for a pipe or a file."""
    try:
        return os.get_terminal_size(stream.fileno()).columns
    except (OSError, ValueError):
        return 0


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
        with _writing:
            hide, show = _bar
            hide()
            stream.buffer.write(content)
            stream.buffer.flush()
            show()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if not isinstance(error, BrokenPipeError):
            raise InputError(f"The output cannot be written: {error.strerror}.") from None


@contextmanager
def showing_bar(
    draw: Callable[[], None], hide: Callable[[], None], show: Callable[[], None]
) -> Iterator[None]:
    """Keep a progress bar drawn, and take it away for each write, or it would draw over the text.

    A timer draws it, and no thread, since jobs run in forks.
    """

    def tick(*_: object) -> None:
        if not _writing.locked():
            with _writing, suppress(OSError):
                draw()

    global _bar
    _bar, before = (hide, show), signal.signal(signal.SIGALRM, tick)
    signal.setitimer(signal.ITIMER_REAL, _TICK_SECONDS, _TICK_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
        _bar = _nothing


def complain(message: str) -> None:
    from basecheck_reports.printable import printable

    say(f"{click.style('error:', fg='red', bold=True)} {printable(message, 2000)}", sys.stderr)


def trace(direction: str, line: bytes) -> None:
    from basecheck_reports.printable import printable

    say(f"{direction} {printable(line[:400].decode(errors='backslashreplace'), 200)}", sys.stderr)

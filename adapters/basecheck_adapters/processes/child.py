"""A child process whose pipes never block us, and whose descendants end with it."""

import os
import re
import select
import signal
import time
from collections.abc import Collection
from contextlib import suppress
from typing import Protocol

from ..adapter import MESSAGE_LIMIT
from .reports import REPORT_START, may_hold_report, summarise

TICK_MILLISECONDS = 10
_CHUNK = 2**16
_WIDE_PIPE = 2**20
_KEPT_ERROR_BYTES = 8192
_KEPT_REPORT_BYTES = 2**15
_NUMBER = re.compile(r"\d+")

# A fork must close these, or other children would never see the end of their input.
open_pipes: set[int] = set()


class Process(Protocol):
    """The leader of a process group of its own."""

    pid: int

    def poll(self) -> int | None: ...

    def wait(self) -> int: ...


class Child:
    def __init__(self, process: Process, stdin: int, stdout: int, stderr: int) -> None:
        self._process, self.pid = process, process.pid
        self._stdin, self._stdout, self._stderr = stdin, stdout, stderr
        self._open = {stdin, stdout, stderr}
        open_pipes.update(self._open)
        self._poller = select.poll()
        for pipe in self._open:
            os.set_blocking(pipe, False)
            self._poller.register(pipe, 0 if pipe == stdin else select.POLLIN)
        self._unsent = memoryview(b"")
        self._errors = self._report = b""
        self.input_ended = False

    def widen_pipes(self) -> None:
        """Let a whole batch wait in the pipes, so that the child works while we do. Linux only."""
        import fcntl  # here, so that the package can be imported on Windows

        for pipe in (self._stdin, self._stdout):
            with suppress(AttributeError, OSError):
                fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, _WIDE_PIPE)

    def send(self, data: bytes) -> None:
        self._unsent = memoryview(bytes(self._unsent) + data)
        self._write()

    def end_input(self) -> None:
        """Close the child's input once all that was sent is written."""
        self.input_ended = True
        self._write()

    def read(self) -> bytes | None:
        """Wait a tick at most for output. None means that there will be no more."""
        if self._stdout not in self._open:
            return None
        # A grandchild can hold the pipe open, so the child's exit also ends its output.
        exited = self._process.poll() is not None
        output = self._pump(0 if exited else TICK_MILLISECONDS)
        return None if exited and not output else output

    def exit_code(self, timeout: float) -> int | None:
        """The child's exit code, negative for a signal; None if it is still running after `timeout`."""
        deadline, pause = time.monotonic() + timeout, 0.00002
        while (code := self._process.poll()) is None and time.monotonic() < deadline:
            if self._stderr in self._open:
                self._pump(TICK_MILLISECONDS)
            else:
                time.sleep(pause := min(2 * pause, 0.01))
        if self._stderr in self._open:
            self._pump(0)
        return code

    @property
    def reports(self) -> list[str]:
        """A line for each fault in the first report of a sanitizer or a panic on its standard error."""
        return [each[:MESSAGE_LIMIT] for each in summarise(self._report)] if self._report else []

    @property
    def stderr_tail(self) -> str:
        return _tail(self._error_lines)

    def chatter(self) -> set[str]:
        """Return the lines of its standard error so far, less the numbers, which may differ next time."""
        self.exit_code(0)
        return {_NUMBER.sub("", line) for line in self._error_lines}

    def exit_message(self, code: int, chatter: Collection[str] = ()) -> str:
        """`chatter` is what it writes when all is well, such as a compiler's warnings."""
        if self._report:
            return self.reports[0]
        if code >= 0:
            cause = f"exited with code {code}"
        else:
            cause = f"killed by signal {-code} ({signal.strsignal(-code)})"
        tail = _tail([line for line in self._error_lines if _NUMBER.sub("", line) not in chatter])
        return f"{cause}: {tail}" if tail else cause

    def kill(self) -> None:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()
        for pipe in list(self._open):
            self._close(pipe)

    @property
    def _error_lines(self) -> list[str]:
        return self._errors.decode(errors="replace").splitlines()

    def _pump(self, milliseconds: int) -> bytes:
        output = b""
        for pipe, _ in self._poller.poll(milliseconds):
            if pipe == self._stdin:
                self._write(woken=True)
            elif not (chunk := os.read(pipe, _CHUNK)):
                self._close(pipe)
            elif pipe == self._stdout:
                output = chunk
            else:
                self._keep_errors(chunk)
        return output

    def _keep_errors(self, chunk: bytes) -> None:
        errors = self._errors + chunk
        if self._report:
            self._report = (self._report + chunk)[:_KEPT_REPORT_BYTES]
        elif may_hold_report(errors) and (start := REPORT_START.search(errors)):
            self._report = errors[start.start() :]
        self._errors = errors[-_KEPT_ERROR_BYTES:]

    def _write(self, woken: bool = False) -> None:
        if self._stdin not in self._open:
            return
        abandoned = woken and not self._unsent  # with nothing to write, only an error wakes us
        try:
            if self._unsent:
                # An empty view would still keep a long request in memory.
                self._unsent = self._unsent[os.write(self._stdin, self._unsent) :] or memoryview(b"")
        except BlockingIOError:
            pass
        except BrokenPipeError:
            abandoned = True
        if abandoned or (self.input_ended and not self._unsent):
            self._close(self._stdin)
        else:
            self._poller.modify(self._stdin, select.POLLOUT if self._unsent else 0)

    def _close(self, pipe: int) -> None:
        self._poller.unregister(pipe)
        self._open.remove(pipe)
        open_pipes.discard(pipe)
        os.close(pipe)


def _tail(lines: list[str]) -> str:
    """Return the last few lines, without the indented ones of a stack trace."""
    flush_left = [line for line in lines if line[:1].strip()] or [line.strip() for line in lines]
    return " | ".join(line[:MESSAGE_LIMIT] for line in flush_left[-3:] if line)

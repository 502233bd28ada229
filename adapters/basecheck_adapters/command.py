"""The command adapter: one process for each case, raw bytes in and out, several at a time."""

import os
import re
import time
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import nullcontext
from itertools import takewhile
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event, Lock, Thread

from .adapter import MESSAGE_LIMIT, SIGNAL_SECONDS, Adapter, Outcome, Request, Settings, timed_out, too_long
from .errors import StartError
from .processes.child import Child
from .processes.failure_budget import FailureBudget
from .processes.launch import child_environment, find_program, spawn
from .processes.stopwatch import Stopwatch

_PLACEHOLDER = re.compile(r"(?<!\$)\{(\w+)\}")  # not a shell's ${name}
_RUST_PANIC_CODE = 101


class CommandAdapter(Adapter):
    """Runs commands. One final line ending is dropped from the output of `newline_operations`."""

    is_slow = True

    def __init__(
        self,
        commands: Mapping[str, list[str]],
        folder: Path,
        reject_exit_codes: Collection[int],
        newline_operations: Collection[str],
        settings: Settings,
    ) -> None:
        self._commands, self._folder, self._settings = dict(commands), folder, settings
        self._reject_exit_codes, self._newline_operations = reject_exit_codes, newline_operations
        self._budget, self._lock, self._closed = FailureBudget(settings.timeout), Lock(), Event()
        self._environment = child_environment()
        self._threads: list[Thread] = []
        self._outcomes: list[Outcome | None] = []
        self._start_error: StartError | None = None
        self._chatter: Collection[str] = ()  # what a successful call writes to standard error

    def offers(self, operation: str) -> bool:
        return operation in self._commands

    def start(self) -> None:
        for operation, (program, *arguments) in self._commands.items():
            self._commands[operation] = [find_program(program, self._folder), *arguments]

    def submit(self, requests: Sequence[Request]) -> None:
        self._outcomes = [None] * len(requests)
        queue = enumerate(requests)
        self._threads = [Thread(target=self._work, args=(queue,)) for _ in range(usable_cores())]
        for thread in self._threads:
            thread.start()

    def collect(self) -> list[Outcome]:
        for thread in self._threads:
            while thread.is_alive():
                thread.join(SIGNAL_SECONDS)
        if self._start_error:
            raise self._start_error
        return [outcome for outcome in takewhile(bool, self._outcomes) if outcome]

    def close(self) -> None:
        self._closed.set()
        for thread in self._threads:
            thread.join()

    def restart(self) -> None:
        """Do nothing: every request has a process of its own."""

    @property
    def _stopping(self) -> bool:
        return self._closed.is_set() or self._settings.interrupted.is_set()

    def _work(self, queue: Iterator[tuple[int, Request]]) -> None:
        while not self._stopping:
            with self._lock:
                index, request = next(queue, (0, None))
                if request is None:
                    return
                refusal = self._budget.refusal(request)
            try:
                self._outcomes[index] = refusal or self._run(request)
            except StartError as error:
                self._start_error = error
                self._closed.set()

    def _run(self, request: Request) -> Outcome | None:
        if not self.offers(request.operation):
            return Outcome("skip", message="the operation is not offered")
        named = {"input", "output"} & set(_PLACEHOLDER.findall(" ".join(self._commands[request.operation])))
        started = time.monotonic()
        try:
            with TemporaryDirectory(prefix="basecheck-") if named else nullcontext("") as folder:
                outcome = self._execute(request, {name: Path(folder, name) for name in named})
        except OSError as error:
            raise StartError(f"Its temporary files cannot be used: {error}. Set TMPDIR.") from None
        with self._lock:
            if outcome and outcome.kind in ("crash", "timeout"):
                if outcome.kind == "timeout":  # the threads wait side by side
                    self._budget.note_wait(request, self._budget.patience(request) / len(self._threads))
                outcome = self._budget.note_failure(request, outcome)
            elif outcome:
                self._budget.note_answers([request], time.monotonic() - started)
                outcome = self._without_line_ending(outcome, request)
            if outcome and self._settings.trace:
                words = [*self._arguments(request, {}), "<", request.input.hex() or "-"]
                self._settings.trace(">", " ".join(words).encode())
                self._settings.trace(
                    "<", f"{outcome.kind} {(outcome.value or b'').hex()}{outcome.message}".encode()
                )
        return outcome

    def _arguments(self, request: Request, files: Mapping[str, Path]) -> list[str]:
        values = {**dict(request.options), **files}
        return [
            _PLACEHOLDER.sub(lambda found: str(values.get(found[1], found[0])), word)
            for word in self._commands[request.operation]
        ]

    def _execute(self, request: Request, files: Mapping[str, Path]) -> Outcome | None:
        if "input" in files:
            files["input"].write_bytes(request.input)
        child = spawn(self._arguments(request, files), self._folder, self._environment)
        try:
            child.send(b"" if "input" in files else request.input)
            child.end_input()
            return self._watch(child, request, files.get("output"))
        finally:
            child.kill()

    def _watch(self, child: Child, request: Request, output_file: Path | None) -> Outcome | None:
        stopwatch = Stopwatch()
        output, limit = bytearray(), request.output_limit
        while (chunk := child.read()) is not None or (code := child.exit_code(0.05)) is None:
            output += b"" if output_file else chunk or b""
            if len(output) + _size(output_file) > limit:
                return too_long(request)
            if self._stopping:
                return None
            if stopwatch.read() > self._budget.patience(request):
                return timed_out(self._settings.timeout)
        # Naming a panic's exit code says that the program rejects by panicking.
        panic_rejects = code == _RUST_PANIC_CODE and any(
            each.startswith("panicked") for each in child.reports
        )
        if code in self._reject_exit_codes and (panic_rejects or not child.reports):
            return Outcome("reject", message=child.stderr_tail[-MESSAGE_LIMIT:])
        if code or child.reports:
            return Outcome("crash", message=child.exit_message(code, self._chatter), died=True)
        self._chatter = self._chatter or child.chatter()
        if output_file and (size := _size(output_file)):
            return too_long(request) if size > limit else Outcome("value", output_file.read_bytes())
        return Outcome("value", bytes(output))

    def _without_line_ending(self, outcome: Outcome, request: Request) -> Outcome:
        if outcome.value and outcome.value.endswith(b"\n") and request.operation in self._newline_operations:
            return Outcome("value", outcome.value[:-1].removesuffix(b"\r"))
        return outcome


def _size(file: Path | None) -> int:
    """A program may not create its output file until it has something to write."""
    return file.stat().st_size if file and file.is_file() else 0


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(2, min(cores, 16))

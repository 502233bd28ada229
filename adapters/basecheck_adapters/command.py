"""The command adapter: one process for each case, raw bytes in and out, several at a time."""

import os
import time
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import takewhile
from pathlib import Path
from threading import Event, Lock, Thread

from .adapter import MESSAGE_LIMIT, SIGNAL_SECONDS, Adapter, Outcome, Request, Settings, timed_out, too_long
from .errors import StartError
from .processes.child import Child
from .processes.failure_budget import FailureBudget
from .processes.launch import find_program, spawn


class CommandAdapter(Adapter):
    """Runs commands. One final line ending is dropped from the output of `newline_operations`."""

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
        self._budget, self._lock, self._closed = FailureBudget(), Lock(), Event()
        self._threads: list[Thread] = []
        self._outcomes: list[Outcome | None] = []
        self._start_error: StartError | None = None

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
        arguments = self._commands[request.operation]
        for key, value in request.options:
            arguments = [word.replace(f"{{{key}}}", str(value)) for word in arguments]
        child = spawn(arguments, self._folder)
        try:
            child.send(request.input)
            child.end_input()
            outcome = self._watch(child, request)
        finally:
            child.kill()
        with self._lock:
            if outcome and outcome.kind in ("crash", "timeout"):
                self._budget.note_failure(request, outcome)
            elif outcome:
                self._budget.note_answers({(request.spec, request.operation)})
                outcome = self._without_line_ending(outcome, request)
            if outcome and self._settings.trace:
                self._settings.trace(">", " ".join([*arguments, "<", request.input.hex() or "-"]).encode())
                self._settings.trace(
                    "<", f"{outcome.kind} {(outcome.value or b'').hex()}{outcome.message}".encode()
                )
        return outcome

    def _watch(self, child: Child, request: Request) -> Outcome | None:
        deadline = time.monotonic() + self._settings.timeout
        output, limit = bytearray(), request.output_limit
        while (chunk := child.read()) is not None or (code := child.exit_code(0.05)) is None:
            output += chunk or b""
            if len(output) > limit:
                return too_long(request)
            if self._stopping:
                return None
            if time.monotonic() > deadline:
                return timed_out(self._settings.timeout)
        if code == 0:
            return Outcome("value", bytes(output))
        if code in self._reject_exit_codes:
            return Outcome("reject", message=child.stderr_tail[-MESSAGE_LIMIT:])
        return Outcome("crash", message=child.exit_message(code))

    def _without_line_ending(self, outcome: Outcome, request: Request) -> Outcome:
        if outcome.value and outcome.value.endswith(b"\n") and request.operation in self._newline_operations:
            return Outcome("value", outcome.value[:-1].removesuffix(b"\r"))
        return outcome


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(2, min(cores, 16))

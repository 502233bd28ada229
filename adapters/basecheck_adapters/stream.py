"""The stream adapter: one long-lived process, restarted when a case kills or stalls it.

Replies can be lost in a buffer, so the first unanswered case need not be the one at fault. After a
failure the adapter searches: it sends 1, 4, 16... cases to a fresh process each, starts again from 1
when that fails too, and records the failure only for a case that fails alone. So only such a case needs
the whole timeout.
"""

import time
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import takewhile
from pathlib import Path
from typing import Self

from msgspec.structs import replace

from .adapter import Adapter, Outcome, Request, Settings, timed_out
from .errors import StartError
from .manifest import Command, split_command
from .processes.child import Child
from .processes.failure_budget import FailureBudget
from .processes.launch import child_environment, find_program, spawn
from .processes.stream_process import Failure, StreamProcess
from .ways import INCREMENTAL, ONE_PIECE, PHRASES, PIECES, Call

START_SECONDS = 10.0  # the least time allowed for the greeting
_CLOSE_INPUT_SECONDS = 0.25
_BUFFERED_START_SECONDS = 1.0
# The wait for several cases: as a share of the timeout, and in seconds.
_SHARE_FOR_SEVERAL, _LEAST_FOR_SEVERAL = 0.1, 0.3
_SEARCH_FAILURES = 12  # more than it takes to find one failing case


@dataclass
class _Search:
    """The search for the case that caused a failure."""

    first_unanswered: int
    outcome: Outcome
    window: list[int]  # the cases that were sent together
    waited: float
    failures: int = 0
    quickest: float = float("inf")  # about the cost of a start
    busy: float = 0.0


class StreamAdapter(Adapter):
    flushes_every_reply = False

    def __init__(self, launch: Callable[[], Child], settings: Settings) -> None:
        self._launch, self._settings = launch, settings
        self.greeting: dict[str, str] = {}
        self._announced: list[str] = []  # operations
        self._usual_calls: dict[str, Call] = {}  # by operation
        self._reports: list[str] = []  # from processes that ended in good order
        self._chatter: Collection[str] = ()  # what it writes to standard error as it starts
        self._lingers = False  # it goes on after its input has ended
        self._patient = False  # a stall of several cases was no one case's, so they get the whole timeout
        self._filters_rejections = False
        self._process: StreamProcess | None = None
        self._budget = FailureBudget(settings.timeout)
        self._buffered_batches = 0  # batches in a row whose replies came only once the input had ended
        self._requests: Sequence[Request] = ()
        self._outcomes: list[Outcome | None] = []
        self._pending: list[int] = []
        self._window: list[int] = []
        self._search: _Search | None = None

    @classmethod
    def for_command(
        cls, command: Command, folder: Path, rejects_with: list[str] | None, settings: Settings
    ) -> Self:
        program, *arguments = split_command(command)
        variables = {} if rejects_with is None else {"BASECHECK_REJECTS_WITH": ",".join(rejects_with)}
        adapter = cls(
            partial(
                spawn, [find_program(program, folder), *arguments], folder, child_environment(**variables)
            ),
            settings,
        )
        adapter._filters_rejections = rejects_with is not None
        return adapter

    def start(self) -> None:
        process = self._live_process()
        try:
            process.greet(self._start_seconds)
        except Failure as failure:
            self._kill_process()
            raise StartError(self._explain_start(failure.outcome)) from None
        self.greeting, self._chatter = process.greeting or {}, process.chatter()
        if self._filters_rejections and "rejects-with" not in self.greeting:
            raise StartError(
                "Its greeting does not announce rejects-with, so that would be ignored. Remove the option, "
                "or renew a Java or JavaScript shim with basecheck init --renew."
            )
        self.name, self.version = (self.greeting.get(key, "")[:100] for key in ("name", "version"))
        self.specs = [each for each in self.greeting.get("specs", "").lower().split(",") if each]
        self.abilities = self.greeting.get("stress", "").split(",")
        self._announced = self.greeting.get("operations", "").split(",")
        for name in self._announced:
            if (operation := name.removesuffix("-chunks")) not in self._announced:
                self._usual_calls[operation] = Call(ONE_PIECE)
        if not process.reusable:
            self._buffered_batches += 1
            self._kill_process()

    def ways(self, operation: str) -> Sequence[str]:
        if self.usual_way(operation) == ONE_PIECE:
            return [PIECES]
        ways = self._announced_ways(operation)
        return [*ways, *INCREMENTAL] if f"{operation}-chunks" in self._announced else ways

    def usual_way(self, operation: str) -> str:
        return self._usual_calls[operation].way if operation in self._usual_calls else ""

    def hold_open(self) -> bool:
        """One with any ability for stress flushes each reply. Any other must have shown that it does."""
        if not self.flushes_every_reply and (any(self.abilities) or not self._buffered_batches):
            self.close()
            self.flushes_every_reply, self._buffered_batches = True, 0
        return self.flushes_every_reply

    @property
    def pid(self) -> int | None:
        return self._process.pid if self._process else None

    def exit_reports(self) -> list[str]:
        self.close()
        reports, self._reports = self._reports, []
        return reports

    def submit(self, requests: Sequence[Request]) -> None:
        if self._usual_calls:
            requests = list(map(self._called, requests))
        self._requests, self._outcomes = requests, [None] * len(requests)
        self._pending = list(range(len(requests)))
        self._send(len(requests))

    def collect(self) -> list[Outcome]:
        while self._window:
            size = self._receive()
            if self._settings.interrupted.is_set():
                self._kill_process()
                break
            self._send(size)
            if not self._window and self._search:
                self._end_search()
                self._send(len(self._pending))
        self._search = None
        outcomes, self._outcomes, self._requests = self._outcomes, [], ()  # they may be large
        return [outcome for outcome in takewhile(bool, outcomes) if outcome]

    def close(self) -> None:
        if self._process and not self._window:
            self._finish_process(self._process)
        self._kill_process()

    def restart(self) -> None:
        if not (self._process and self._process.unused):
            self.close()
            self._live_process()

    def _called(self, request: Request) -> Request:
        """Return a request with its operation's usual call, unless it names another."""
        if crowd := request.crowd:
            request = replace(request, crowd=replace(crowd, beside=list(map(self._called, crowd.beside))))
        usual = self._usual_calls.get(request.operation)
        return replace(request, call=usual) if usual and not request.call else request

    def _announced_ways(self, operation: str) -> list[str]:
        listed = self.greeting.get("ways", "").split(",")
        return [
            way
            for way in PHRASES
            if (way in listed or f"{operation}-{way}" in self._announced) and way not in INCREMENTAL
        ]

    def _explain_start(self, outcome: Outcome) -> str:
        if outcome.kind == "timeout":
            return f"There was {outcome.message}. An adapter must first write the line 'basecheck 1'."
        if outcome.kind == "garbled":
            return f"{outcome.message.replace('your', 'Your', 1)}."
        return f"It stopped before its greeting, 'basecheck 1': {outcome.message}"

    def _timed_out(self) -> Outcome:
        return timed_out(self._settings.timeout)

    def _send(self, size: int) -> None:
        if self._budget.exhausted:
            for index in self._pending:
                self._outcomes[index] = self._budget.refusal(self._requests[index])
            self._pending = [index for index in self._pending if not self._outcomes[index]]
        self._window = self._pending[:size]
        if self._window:
            last = self._search is not None or self._buffered_batches > 1
            window = [self._requests[index] for index in self._window]
            self._live_process().send(window, self._announced, last)

    def _receive(self) -> int:
        """Take in the window's replies, and return the size of the next window."""
        started, size = time.monotonic(), len(self._window)
        process = self._live_process()
        answers, failure = self._listen(process)
        for index, answer in zip(self._window, answers, strict=False):
            self._outcomes[index] = answer
        answered = [self._requests[index] for index in self._window[: len(answers)]]
        self._budget.note_answers(answered, process.longest_wait)
        del self._pending[: len(answers)]

        if failure and (size == 1 or self.flushes_every_reply):
            self._search = None
            self._record_failure(self._pending.pop(0), failure)
            return len(self._pending) if self.flushes_every_reply else 1
        if failure:
            self._search = self._search or _Search(self._pending[0], failure, self._window, process.last_wait)
            self._search.failures += 1
            if self._search.failures > _SEARCH_FAILURES:
                self._end_search()
                return len(self._pending)
            return 1
        if self._search:
            took = time.monotonic() - started
            self._search.quickest = min(self._search.quickest, took)
            self._search.busy += took - self._search.quickest
            return 4 * size
        return len(self._pending)

    def _listen(self, process: StreamProcess) -> tuple[list[Outcome], Outcome | None]:
        search, alone, first = self._search, len(self._window) == 1, self._requests[self._window[0]]
        answers: list[Outcome] = []
        start_seconds = 0.0
        try:
            if process.greeting is None:
                # A buffer can hold back the greeting too, and then the wait for it is a wait for the cases.
                buffered = self._patience(first) + _BUFFERED_START_SECONDS
                process.greet(buffered if self._buffered_batches else self._start_seconds)
                start_seconds = process.last_wait
            process.receive(answers, self._patience)
            if search and alone and search.outcome.kind == "garbled":
                process.expect_silence()
        except Failure as failure:
            self._kill_process()
            if failure.outcome.kind == "garbled":
                del answers[-1:]  # the stray line may belong to the case before
            if failure.outcome.kind == "timeout":
                stalled = self._requests[self._window[len(answers)]]
                self._budget.note_wait(stalled, start_seconds + process.last_wait)
                return answers, self._timed_out()
            return answers, failure.outcome
        except StartError as error:
            self._kill_process()
            return [], Outcome("crash", message=f"it did not start again: {error}", died=True)
        if not search:
            self._buffered_batches = 0 if process.reusable else self._buffered_batches + 1
        if not process.reusable:
            self._finish_process(process)
        return answers, None

    def _patience(self, request: Request) -> float:
        patience = self._budget.patience(request)
        if len(self._window) == 1 or self.flushes_every_reply or (self._patient and not self._search):
            return patience
        share = _SHARE_FOR_SEVERAL * self._settings.timeout
        return min(patience, max(share, _LEAST_FOR_SEVERAL, self._budget.usual_wait))

    def _end_search(self) -> None:
        """Record a failure that no case repeated alone, unless slow cases in a buffer explain it."""
        search, self._search = self._search, None
        assert search
        stalled, was_patient = search.outcome.kind == "timeout", self._patient
        self._patient |= stalled
        if stalled and search.busy > 0.8 * search.waited:
            return
        if stalled and not was_patient:  # it may have been a pause, so they are all sent again
            self._pending = sorted({*search.window, *self._pending})
            return
        message = f"{search.outcome.message} (among other requests; alone, this one is answered)"
        if search.first_unanswered in self._pending[:1]:
            self._pending.pop(0)
        self._record_failure(search.first_unanswered, replace(search.outcome, message=message))

    def _record_failure(self, index: int, outcome: Outcome) -> None:
        self._outcomes[index] = self._budget.note_failure(self._requests[index], outcome)

    @property
    def _start_seconds(self) -> float:
        return max(self._settings.timeout, START_SECONDS)

    def _live_process(self) -> StreamProcess:
        if self._process is None:
            close_after = float("inf") if self.flushes_every_reply else _CLOSE_INPUT_SECONDS
            self._process = StreamProcess(self._launch(), self._settings, close_after, self._chatter)
        return self._process

    def _finish_process(self, process: StreamProcess) -> None:
        patient = not (self._lingers or self._settings.interrupted.is_set())
        self._lingers |= not process.finish(patient)
        self._reports, self._process = sorted({*self._reports, *process.reports}), None

    def _kill_process(self) -> None:
        if self._process:
            self._process.kill()
            self._process = None

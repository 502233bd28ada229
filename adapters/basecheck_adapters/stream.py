"""The stream adapter: one long-lived process, restarted when a case kills or stalls it.

Replies can be lost in a buffer, so the first unanswered case need not be the guilty one. After a
failure the adapter hunts: it sends 1, 4, 16... cases to a fresh process each, starts again from 1
when that fails too, and blames only a case that fails alone.
"""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import takewhile

from msgspec.structs import replace

from .adapter import Adapter, Outcome, Request, Settings, timed_out
from .errors import StartError
from .processes.child import Child
from .processes.failure_budget import Patience
from .processes.stream_process import Failure, Session

START_SECONDS = 10.0  # the least time allowed for the greeting
_PROD_SECONDS = 0.25
_HUNT_SECONDS = 1.0  # a stall among several cases blames none of them, so it need not be waited out
_HUNT_FAILURES = 12  # more than one guilty case takes to find


@dataclass
class _Hunt:
    """A failure that no single case has yet repeated."""

    first_unanswered: int
    outcome: Outcome
    failures: int = 0
    quickest: float = float("inf")  # about the cost of a start
    busy: float = 0.0


class StreamAdapter(Adapter):
    flushes_every_reply = False

    def __init__(self, launch: Callable[[], Child], settings: Settings) -> None:
        self._launch, self._settings = launch, settings
        self._session: Session | None = None
        self._patience = Patience()
        self._prodded = 0  # batches in a row whose replies came only once the input had ended
        self._requests: Sequence[Request] = ()
        self._outcomes: list[Outcome | None] = []
        self._pending: list[int] = []
        self._window: list[int] = []
        self._hunt: _Hunt | None = None

    def start(self) -> None:
        session = self._live_session()
        try:
            session.greet(self._start_seconds)
        except Failure as failure:
            self._drop_session()
            raise StartError(self._explain_start(failure.outcome)) from None
        greeting = session.greeting or {}
        self.name, self.version = greeting.get("name", ""), greeting.get("version", "")
        if not session.reusable:
            self._prodded += 1
            self._drop_session()

    def submit(self, requests: Sequence[Request]) -> None:
        self._requests, self._outcomes = requests, [None] * len(requests)
        self._pending = list(range(len(requests)))
        self._send(len(requests))

    def collect(self) -> list[Outcome]:
        while self._window:
            size = self._receive()
            if self._settings.interrupted.is_set():
                self._drop_session()
                break
            self._send(size)
        self._end_hunt()
        return [outcome for outcome in takewhile(bool, self._outcomes) if outcome]

    def close(self) -> None:
        if self._session and not self._window:
            self._session.finish()
            self._session = None
        self._drop_session()

    def forget(self) -> None:
        self.close()

    def _explain_start(self, outcome: Outcome) -> str:
        if outcome.kind == "timeout":
            return f"There was {outcome.message}. An adapter must first write the line 'basecheck 1'."
        if outcome.kind == "garbled":
            return f"{outcome.message.replace('your', 'Your', 1)}."
        return f"It stopped before its greeting, 'basecheck 1': {outcome.message}"

    def _send(self, size: int) -> None:
        if self._patience.ran_out:
            for index in self._pending:
                self._outcomes[index] = self._patience.refusal(self._requests[index])
            self._pending = [index for index in self._pending if not self._outcomes[index]]
        self._window = self._pending[:size]
        if self._window:
            last = self._hunt is not None or self._prodded > 1
            self._live_session().send([self._requests[index] for index in self._window], last)

    def _receive(self) -> int:
        """Take in the window's replies, and return the size of the next window."""
        started, size = time.monotonic(), len(self._window)
        answers, failure = self._listen()
        for index, answer in zip(self._window, answers, strict=False):
            self._outcomes[index] = answer
        answered = self._window[: len(answers)]
        self._patience.note_answers({(self._requests[i].spec, self._requests[i].operation) for i in answered})
        del self._pending[: len(answers)]

        if failure and (size == 1 or self.flushes_every_reply):
            self._hunt = None
            self._blame(self._pending.pop(0), failure)
            return len(self._pending) if self.flushes_every_reply else 1
        if failure:
            self._hunt = self._hunt or _Hunt(self._pending[0], failure)
            self._hunt.failures += 1
            if self._hunt.failures > _HUNT_FAILURES:
                self._end_hunt()
            return 1
        if self._hunt:
            took = time.monotonic() - started
            self._hunt.quickest = min(self._hunt.quickest, took)
            self._hunt.busy += took - self._hunt.quickest
            return 4 * size
        return len(self._pending)

    def _listen(self) -> tuple[list[Outcome], Outcome | None]:
        session, hunt, timeout = self._live_session(), self._hunt, self._settings.timeout
        alone = len(self._window) == 1
        answers: list[Outcome] = []
        try:
            # A buffer can hold back the greeting too, and then the wait for it is a wait for the cases.
            patience = min(timeout, _HUNT_SECONDS) if hunt and not alone else timeout
            session.greet(patience + _HUNT_SECONDS if self._prodded else self._start_seconds)
            session.receive(answers, patience)
            if hunt and alone and hunt.outcome.kind == "garbled":
                session.expect_silence()
        except Failure as failure:
            self._drop_session()
            if failure.outcome.kind == "garbled":
                del answers[-1:]  # the stray line may belong to the case before
            if failure.outcome.kind == "timeout":
                return answers, timed_out(timeout)
            return answers, failure.outcome
        except StartError as error:
            self._drop_session()
            return [], Outcome("crash", message=f"it did not start again: {error}")
        if not hunt:
            self._prodded = 0 if session.reusable else self._prodded + 1
        if not session.reusable:
            session.finish()
            self._session = None
        return answers, None

    def _end_hunt(self) -> None:
        """A failure that no case repeats alone still counts, unless slow cases in a buffer explain it."""
        hunt, self._hunt = self._hunt, None
        if hunt and not (hunt.outcome.kind == "timeout" and hunt.busy > self._settings.timeout * 0.8):
            message = f"{hunt.outcome.message} (among other requests; alone, this one is answered)"
            if hunt.first_unanswered in self._pending[:1]:
                self._pending.pop(0)
            self._blame(hunt.first_unanswered, replace(hunt.outcome, message=message))

    def _blame(self, index: int, outcome: Outcome) -> None:
        self._outcomes[index] = outcome
        self._patience.note_trouble(self._requests[index], outcome)

    @property
    def _start_seconds(self) -> float:
        return max(self._settings.timeout, START_SECONDS)

    def _live_session(self) -> Session:
        if self._session is None:
            prod_after = float("inf") if self.flushes_every_reply else _PROD_SECONDS
            self._session = Session(self._launch(), self._settings, prod_after)
        return self._session

    def _drop_session(self) -> None:
        if self._session:
            self._session.kill()
            self._session = None

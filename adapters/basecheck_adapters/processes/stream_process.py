"""One process that speaks the stream protocol, from its greeting to its end."""

import time
from collections import deque
from collections.abc import Callable, Collection, Sequence

from ..adapter import Outcome, Request, Settings, timed_out
from ..protocol import MAX_LINE_BYTES, ProtocolError, format_requests, parse_greeting, parse_reply
from .child import Child
from .stopwatch import Stopwatch

_GRACE_SECONDS = 0.25
_EXIT_SECONDS = 3.0
_PARTS_OF_A_BATCH = 6
_MANY_REPLIES, _SMALL_READ, _PAUSE_SECONDS = 64, 2**14, 0.0005


class Failure(Exception):
    """The process died, stalled or broke the protocol. It is of no more use."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome.message)
        self.outcome = outcome


class StreamProcess:
    """Sends requests and reads replies. After `close_after` silent seconds it closes the input,
    which makes a buffered adapter flush. A crash's message leaves out `chatter`.
    """

    def __init__(
        self, child: Child, settings: Settings, close_after: float, chatter: Collection[str]
    ) -> None:
        child.widen_pipes()
        self._chatter = chatter
        self._child, self._settings, self._close_after = child, settings, close_after
        self._lines: deque[bytes] = deque()
        self._fragment = bytearray()
        self._sent: Sequence[Request] = ()
        self._next_id = 1
        self._caught_up = False  # the last read found little
        self.last_wait = self.longest_wait = 0.0  # seconds; the second is for a reply that came
        self.greeting: dict[str, str] | None = None

    @property
    def reusable(self) -> bool:
        return not self._child.input_ended

    @property
    def unused(self) -> bool:
        return self.reusable and not self._sent

    @property
    def pid(self) -> int:
        return self._child.pid

    def send(self, requests: Sequence[Request], operations: Collection[str], last: bool) -> None:
        self._sent = requests
        # In parts, so that the process works on the first while the others are written.
        step = -(-len(requests) // _PARTS_OF_A_BATCH)
        for start in range(0, len(requests), step):
            lines = format_requests(requests[start : start + step], self._next_id + start, operations)
            if self._settings.trace:
                for line in lines.splitlines():
                    self._settings.trace(">", line)
            self._child.send(lines)
        if last:
            self._child.end_input()

    def greet(self, timeout: float) -> None:
        if self.greeting is None and self._wait_for_line(timeout, 4 * self._close_after):
            try:
                self.greeting = parse_greeting(self._lines.popleft())
            except ProtocolError as error:
                raise _garbled(error) from None

    def receive(self, answers: list[Outcome], patience: Callable[[Request], float]) -> None:
        """Append the replies to what was sent. They stay in `answers` if a Failure follows."""
        lines = self._lines
        try:
            for number, request in enumerate(self._sent, self._next_id):
                if not lines:
                    if self._caught_up and len(self._sent) - len(answers) > _MANY_REPLIES:
                        time.sleep(_PAUSE_SECONDS)  # waking us for each reply would slow the process down
                    if not self._wait_for_line(patience(request), self._close_after):
                        return
                    self.longest_wait = max(self.longest_wait, self.last_wait)
                answers.append(parse_reply(lines.popleft(), number, request))
        except ProtocolError as error:
            raise _garbled(error) from None
        self._next_id += len(self._sent)
        # Other output after the input has ended is harmless; a second reply is not.
        if lines and (self.reusable or lines[0][:1].isdigit()):
            raise self._extra_line()

    def expect_silence(self) -> None:
        """Raise Failure if a process whose input has ended writes any more."""
        try:
            more = bool(self._lines) or self._wait_for_line(_GRACE_SECONDS, 0)
        except Failure:
            return
        if more:
            raise self._extra_line()

    def finish(self, patient: bool) -> bool:
        """Let the process end by itself, so that it can check for leaks, and return whether it did."""
        self._child.end_input()
        code = self._child.exit_code(_EXIT_SECONDS if patient else _GRACE_SECONDS)
        if code is None and self.reports:  # it is still looking up the line numbers
            code = self._child.exit_code(self._settings.timeout)
        self.kill()
        return code is not None

    @property
    def reports(self) -> list[str]:
        return self._child.reports

    def chatter(self) -> Collection[str]:
        """Return what it has written to standard error so far, which is then no part of a crash's message."""
        self._chatter = self._child.chatter()
        return self._chatter

    def kill(self) -> None:
        self._child.kill()

    def _extra_line(self) -> Failure:
        return _garbled(ProtocolError(self._lines[0], "each request gets one reply and nothing more"))

    def _wait_for_line(self, timeout: float, close_after: float) -> bool:
        """Return False if the run is interrupted first."""
        stopwatch = Stopwatch()
        while not self._lines:
            if self._settings.interrupted.is_set():
                return False
            chunk = self._child.read()
            if chunk is None and not self._fragment.strip():
                raise self._ended()
            if chunk is None and self._child.exit_code(_GRACE_SECONDS) != 0:
                raise self._ended()  # the last line may be cut short, so it is no reply
            self._caught_up = len(chunk or b"") < _SMALL_READ
            self._split(b"\n" if chunk is None else chunk)
            silence = self.last_wait = stopwatch.read()
            if not self._lines and silence > timeout:
                raise Failure(timed_out(timeout))
            if not self._lines and silence > min(close_after, timeout / 4):
                self._force_flush()
        return True

    def _force_flush(self) -> None:
        if self._close_after != float("inf"):
            self._child.end_input()

    @property
    def _longest_line(self) -> int:
        return max([MAX_LINE_BYTES, *(2 * each.output_limit for each in self._sent if each.input)])

    def _split(self, chunk: bytes) -> None:
        # Unlike split, these two pass over a long line at the speed of memchr.
        end, line_break, more = chunk.partition(b"\n")
        whole, _, rest = more.rpartition(b"\n")
        self._fragment += end
        if len(self._fragment) > MAX_LINE_BYTES and len(self._fragment) > (most := self._longest_line):
            problem = f"the line goes on past {most // 2**20} MiB"
            raise _garbled(ProtocolError(bytes(self._fragment[:200]), problem))
        if line_break:
            lines = [bytes(self._fragment), *(whole.split(b"\n") if whole else ())]
            self._fragment = bytearray(rest)
            self._lines.extend([line for line in lines if line and line != b"\r"])
            if self._settings.trace:
                for line in lines:
                    self._settings.trace("<", line)

    def _ended(self) -> Failure:
        code = self._child.exit_code(_GRACE_SECONDS)
        cause = "closed its output" if code is None else self._child.exit_message(code, self._chatter)
        return Failure(Outcome("crash", message=cause, died=True))


def _garbled(error: ProtocolError) -> Failure:
    return Failure(Outcome("garbled", message=str(error)))

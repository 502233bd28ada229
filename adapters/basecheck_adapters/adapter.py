"""What every adapter takes and gives."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from threading import Event
from typing import Any, Literal

from msgspec import Struct
from msgspec.structs import replace

from .ways import USUAL, Call

DEFAULT_TIMEOUT = 10.0
MESSAGE_LIMIT = 300
NOT_BYTES = re.compile(r"returned (\S+), not byte")  # a crash message, which names the type or the number
# A shim's crash message, which says what the codec did.
MEMORY_FAULT = re.compile(r"(?:^|: )memory: ([a-z ]{1,60})(?::|$)")
_BAD_VALUE = re.compile(r"returned (?:an array that holds|a \w+ that is not Unicode|more than)")
_UNCATCHABLE = re.compile(r"panicked|\w+Sanitizer: |the shim's answer is damaged")
# The longest that the main thread sleeps: only it handles signals, whichever thread they reach.
SIGNAL_SECONDS = 0.1
EXPERIMENT = "(experiment)"  # starts the family of a call that looks into a finding
CONFIRMATION = f"{EXPERIMENT} confirmation"  # the family of one that gets the whole timeout, if any is left


# What can be amiss with a right result.
RESULT_TYPE, WRITES_BEYOND, INEXACT_SIZE = "result-type", "writes-beyond-result", "inexact-size"
# What an adapter can announce for `stress`.
MEMORY, THREADS = "memory", "threads"


class Crowd(Struct, frozen=True):
    """The calls that other threads repeat while a request is made, up to so many `times`."""

    beside: Sequence["Request"]
    times: int
    alone: bytes | None  # the request's result with no other thread; the first that differs is the reply


class Request(Struct, gc=False):
    spec: str
    operation: str
    input: bytes
    family: str = ""  # requests that are alike: when some of them hang, the rest are not sent
    options: tuple[tuple[str, int], ...] = ()
    call: Call | None = None  # None is the usual way
    clause: str = ""  # however many requests fail, some of each clause are sent
    crowd: Crowd | None = None

    @property
    def way(self) -> str:
        return self.call.way if self.call else USUAL

    @property
    def is_experiment(self) -> bool:
        return self.family.startswith(EXPERIMENT)

    @property
    def output_limit(self) -> int:
        """The most bytes that an output may have, so that a batch of wrong ones stays small."""
        size = len(self.input) + sum(value for _, value in self.options)
        return 16_384 + max(32 * min(size, 2**20), 8 * size)


class Outcome(Struct, frozen=True, gc=False):
    """What an implementation did. `garbled` is a reply that broke the protocol."""

    kind: Literal["value", "reject", "crash", "timeout", "garbled", "skip"]
    value: bytes | None = None
    message: str = ""
    type: str = ""  # of the value, in its own language, if the adapter says
    reused: bool = False  # this operation's last result has been overwritten
    raised: str = ""  # on a rejection: its class and then the bases, with commas between them
    flaw: str = ""  # on a value: what is amiss apart from its bytes, such as RESULT_TYPE
    died: bool = False  # on a crash: it ended the process
    advice: str = ""  # what the user can do about it, as an ending for the message
    setup: str = ""  # on a skip: what the user must first do to connect the operation
    given_up: bool = False  # on a skip: the request was not sent, since too many like it had failed
    stalled: bool = False  # on such a skip: it was sent after all, but seemed to hang as another had
    at_exit: bool = False  # on a crash: no reply showed it, only a report when the process ended
    needs_earlier_calls: bool = False  # the case alone, in a new process, would not give this
    after: str = ""  # the id of one earlier case that is enough to give it

    @property
    def text(self) -> str:
        """The message with any advice, as reports show it."""
        return self.message + self.advice

    @property
    def is_type_error(self) -> bool:
        """Whether Python code was handed a type that it cannot use."""
        return self.kind == "crash" and self.message.startswith(("TypeError", "AttributeError"))

    @property
    def is_error(self) -> bool:
        return self.kind in ("crash", "timeout", "garbled")

    @property
    def is_fatal(self) -> bool:
        """Whether it is an error that no caller could catch: a hang, a death, or damage to memory."""
        if self.kind != "crash":
            return self.is_error
        return self.died or self.at_exit or bool(MEMORY_FAULT.search(self.message))

    @property
    def has_bad_value(self) -> bool:
        """Whether the call returned a value of the right type that no data or text can be."""
        return self.kind == "crash" and bool(_BAD_VALUE.match(self.message))

    @property
    def is_catchable(self) -> bool:
        """Whether it is an error that an ordinary caller can handle. Few callers recover from a panic."""
        return self.kind == "crash" and not (self.is_fatal or _UNCATCHABLE.match(self.message))

    def remarked(self, words: str = "", **changes: Any) -> "Outcome":
        return replace(self, message=" ".join(filter(None, (self.text, words))), advice="", **changes)


def timed_out(seconds: float) -> Outcome:
    return Outcome("timeout", message=f"no answer in {seconds:g} s")


def too_long(request: Request) -> Outcome:
    size = f"more than {request.output_limit:,} bytes for an input of {len(request.input):,}"
    return Outcome("crash", message=f"returned {size}")


@dataclass(frozen=True)
class Settings:
    timeout: float = DEFAULT_TIMEOUT  # seconds for each case
    trace: Callable[[str, bytes], None] | None = None  # receives each line of traffic, and its direction
    interrupted: Event = field(default_factory=Event)


class Adapter(ABC):
    """Takes requests a batch at a time. The caller may work between `submit` and `collect`."""

    name = ""  # what the implementation calls itself, once started
    version = ""
    guessed_version = ""  # used only if the manifest gives none
    specs: Sequence[str] = ()  # those that its greeting lists
    imported: Sequence[str] = ()  # the files that its functions came from
    hidden: Sequence[str] = ()  # installed packages that a copy in a source folder hides
    is_slow = False  # each request starts a process
    abilities: Sequence[str] = ()  # MEMORY and THREADS, if it has announced them
    start_errors: Sequence[tuple[Request, Outcome]] = ()  # of the samples that it asked as it started

    @abstractmethod
    def start(self) -> None:
        """Raise StartError if the implementation cannot run at all."""

    @abstractmethod
    def submit(self, requests: Sequence[Request]) -> None: ...

    @abstractmethod
    def collect(self) -> list[Outcome]:
        """The outcomes of the last batch, in order; only the first few if the run is interrupted."""

    @abstractmethod
    def close(self) -> None:
        """Stop every process that the adapter started."""

    @abstractmethod
    def restart(self) -> None:
        """Make sure that the next request goes to a new process, and launch that without waiting."""

    def offers(self, operation: str) -> bool:
        """False if the operation is known to be missing, without asking."""
        return True

    def ways(self, operation: str) -> Sequence[str]:
        """Return the further ways in which an operation can be tried."""
        return ()

    def usual_way(self, operation: str) -> str:
        """Return the way that a request with no call takes, if it has a name."""
        return ""

    def python_calls(self) -> dict[str, str]:
        """Return a template for each function that a reproducer can import, by its key in a manifest."""
        return {}

    def hold_open(self) -> bool:
        """Keep one process through any silence from now on. Return False if the adapter cannot."""
        return False

    @property
    def pid(self) -> int | None:
        """The id of the process that gets the next request, if that is running."""
        return None

    def exit_reports(self) -> list[str]:
        """End the process, and return what a sanitizer or a panic reported that no outcome has quoted."""
        return []

    def ask(self, requests: Sequence[Request]) -> list[Outcome]:
        self.submit(requests)
        return self.collect()

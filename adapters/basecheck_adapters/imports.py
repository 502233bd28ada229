"""The import adapter: Python functions, called in a worker process."""

import sys
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Self
from urllib.parse import unquote

from msgspec.structs import replace

from . import worker, worker_start
from .adapter import Outcome, Request, Settings
from .call_template import python_call, target_of
from .manifest import Binding
from .processes.child import Child
from .processes.launch import child_environment, find_program, fork, spawn
from .stream import StreamAdapter
from .ways import TEXT_TYPES, Call

_IF_IT_REJECTS = " (if that is how it rejects, name the class in rejects-with)"
_FORK_ADVICE = (
    ". A Codec runs in a fork, where a thread pool that was already running has no threads;"
    " if it uses one, name its functions in a manifest instead"
)


class TextSamples(NamedTuple):
    """What decides whether an operation is given bytes or a str. The first request is valid."""

    requests: Sequence[Request]
    is_right: Callable[[Any, Outcome], bool]
    on_a_tie: str = ""  # the type to use if the first request cannot tell; or else the others decide


Samples = Mapping[str, TextSamples]  # for each operation that takes text


class ImportAdapter(StreamAdapter):
    flushes_every_reply = True

    def __init__(
        self,
        launch: Callable[[], Child],
        targets: Mapping[str, str],  # by operation; empty for a function that cannot be imported
        samples: Samples,
        text_type: str,
        settings: Settings,
    ) -> None:
        super().__init__(launch, settings)
        self._targets, self._samples, self._text_type = targets, samples, text_type
        self._timeout_advice = ""

    @classmethod
    def for_binding(
        cls,
        binding: Binding,
        folder: Path,
        samples: Samples,
        settings: Settings,
        others: Mapping[str, str] = {},
    ) -> Self:
        """`others` are targets of other specs, by SPEC/OPERATION."""

        def launch() -> Child:
            python = find_program(binding.python, folder) if binding.python else sys.executable
            words = [f"{operation}={target}" for operation, target in {**binding.targets, **others}.items()]
            if binding.rejects_with is not None:  # an argument cannot hold a NUL
                words.append(f"rejects-with={','.join(filter(str.isprintable, binding.rejects_with))}")
            # -B: a source file that is edited twice in a second must not run from a stale cache.
            return spawn([python, "-B", worker_start.__file__, *words], folder, child_environment())

        return cls(launch, binding.targets, samples, binding.text_type, settings)

    @classmethod
    def for_functions(
        cls,
        functions: dict[str, Callable[..., Any]],
        rejects_with: list[str] | None,
        samples: Samples,
        text_type: str,
        settings: Settings,
    ) -> Self:
        main = partial(worker.serve_in_fork, functions, rejects_with)
        targets = {operation: target_of(function) for operation, function in functions.items()}
        adapter = cls(partial(fork, main), targets, samples, text_type, settings)
        adapter._timeout_advice = _FORK_ADVICE
        return adapter

    def offers(self, operation: str) -> bool:
        return operation in self._targets or f"{operation}-chunks" in self._targets

    def start(self) -> None:
        super().start()
        # The module may be a wrapper, with a version that is not the library's.
        self.guessed_version, self.version = self.version, ""
        self.imported, self.hidden = (
            [unquote(each) for each in self.greeting.get(key, "").split(",") if each]
            for key in ("imported", "hidden")
        )
        for operation, samples in self._samples.items():
            if operation in self._targets and (
                self._text_type == "str" or (self._text_type != "bytes" and self._prefers_str(samples))
            ):
                self._usual_calls[operation] = Call("str")

    def collect(self) -> list[Outcome]:
        return [
            replace(each, message=each.message.removeprefix(worker.DOUBTFUL), advice=_IF_IT_REJECTS)
            if each.kind == "crash" and each.message.startswith(worker.DOUBTFUL)
            else each
            for each in super().collect()
        ]

    def python_calls(self) -> dict[str, str]:
        roomless = self.greeting.get("roomless", "").split(",")
        calls = {key: python_call(key, target, key in roomless) for key, target in self._targets.items()}
        return {key: call for key, call in calls.items() if call}

    def usual_way(self, operation: str) -> str:
        return super().usual_way(operation) or "bytes"

    def _announced_ways(self, operation: str) -> list[str]:
        ways = [*TEXT_TYPES, "bytearray", "view"]
        if operation in self._samples and self._text_type in TEXT_TYPES:
            ways = [] if self._text_type == "str" else ways[len(TEXT_TYPES) :]
        return [way for way in ways if way != self.usual_way(operation)]

    def _prefers_str(self, samples: TextSamples) -> bool:
        """Return whether the function does better with a str than with bytes."""
        first, *further = samples.requests
        with_bytes = self._merit([first], "bytes", samples)
        if samples.on_a_tie == "str":
            return self._merit([first], "str", samples) >= with_bytes
        if with_bytes < 0 and (with_str := self._merit([first], "str", samples)) != with_bytes:
            return with_str > with_bytes
        if samples.on_a_tie or (self.start_errors and self.start_errors[-1][1].kind == "timeout"):
            return False
        with_bytes = self._merit(further, "bytes", samples)
        return with_bytes < 0 and self._merit(further, "str", samples) > with_bytes

    def _merit(self, requests: Sequence[Request], text_type: str, samples: TextSamples) -> int:
        """Return 0 at best. A hang costs nothing, since it is no sign of the wrong type."""
        calls = [replace(each, call=Call(text_type)) for each in requests]
        answers = list(zip(calls, self.ask(calls), strict=False))
        self.start_errors = [*self.start_errors, *(each for each in answers if each[1].is_error)]
        return -sum(
            {"value": 1, "reject": 2, "timeout": 0}.get(outcome.kind, 3)
            for request, outcome in answers
            if not samples.is_right(request, outcome)
        )

    def _timed_out(self) -> Outcome:
        return replace(super()._timed_out(), advice=self._timeout_advice)

    def _explain_start(self, outcome: Outcome) -> str:
        return f"Python stopped while importing it: {outcome.message}"

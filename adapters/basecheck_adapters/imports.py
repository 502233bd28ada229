"""The import adapter: Python functions, called in a worker process."""

import json
import sys
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, Self
from urllib.parse import unquote

from msgspec.structs import replace

from . import worker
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

# For each operation that takes text: a valid request, and a test of the answer to it.
Samples = Mapping[str, tuple[Request, Callable[[Outcome], bool]]]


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
    def for_binding(cls, binding: Binding, folder: Path, samples: Samples, settings: Settings) -> Self:
        def launch() -> Child:
            python = find_program(binding.python, folder) if binding.python else sys.executable
            config = json.dumps({"targets": binding.targets, "rejects_with": binding.rejects_with})
            # -B: a source file that is edited twice in a second must not run from a stale cache.
            return spawn([python, "-B", worker.__file__, config], folder, child_environment())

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
        for operation, (request, is_right) in self._samples.items():
            if operation in self._targets and (
                self._text_type == "str"
                or (self._text_type != "bytes" and self._prefers_str(request, is_right))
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

    def _prefers_str(self, request: Request, is_right: Callable[[Outcome], bool]) -> bool:
        """Return whether the function does better on a valid input as str than as bytes."""

        def merit(request: Request) -> int:
            outcomes = self.ask([request])
            if not outcomes or outcomes[0].kind == "timeout":
                return 3  # trying again would cost another timeout
            return 3 if is_right(outcomes[0]) else {"value": 2, "reject": 1}.get(outcomes[0].kind, 0)

        with_bytes = merit(request)
        return with_bytes < 3 and merit(replace(request, call=Call("str"))) > with_bytes

    def _timed_out(self) -> Outcome:
        return replace(super()._timed_out(), advice=self._timeout_advice)

    def _explain_start(self, outcome: Outcome) -> str:
        return f"Python stopped while importing it: {outcome.message}"

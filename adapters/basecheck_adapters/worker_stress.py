"""What the import adapter's worker does for `stress`. Like the worker, it runs on Python 3.8."""

from __future__ import annotations

import gc
import sys

TYPE_CHECKING = False  # typing is slow to import
if TYPE_CHECKING:
    from typing import Any, Callable

    Parsed = tuple[str, str, bytes, dict[str, Any]]  # a request's spec, operation, input and options

_SWITCH_SECONDS = 1e-5  # the default would let most calls run to their end undisturbed


def collect_garbage() -> str:
    """Reply with no number. The process's size then counts, which covers extensions in C too."""
    gc.collect()
    return "ok -"


def among_threads(answer: Callable[[str, str, bytes, dict[str, Any]], str], request: Parsed) -> str:
    """Return the first reply that is not the one that the call gives alone, or else the last."""
    from threading import Event, Thread

    def call(parsed: Parsed) -> str:
        return answer(*parsed[:3], dict(parsed[3]))

    def repeat(parsed: Parsed) -> None:
        while not stop.is_set():
            call(parsed)

    options, stop, interval = request[3], Event(), sys.getswitchinterval()
    neighbours = [Thread(target=repeat, args=[each], daemon=True) for each in options.pop("beside", ())]
    alone = f"ok {options.pop('alone')} " if "alone" in options else "reject "
    sys.setswitchinterval(_SWITCH_SECONDS)
    for each in neighbours:
        each.start()
    for _ in range(max(1, options.pop("times"))):
        if not f"{(reply := call(request))} ".startswith(alone):
            break
    stop.set()
    for each in neighbours:
        each.join()
    sys.setswitchinterval(interval)
    return reply

"""Timing, and the ratios that come of it."""

import subprocess
import sys
import time
from collections.abc import Callable
from statistics import median
from typing import NamedTuple

BASECHECK = [sys.executable, "-m", "basecheck"]
PYPI_BASE45 = ["--spec", "base45", "--encode", "base45:b45encode", "--decode", "base45:b45decode"]
_METER = """
import resource, subprocess, sys
assert subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode in (0, 1)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Library(NamedTuple):
    spec: str
    targets: dict[str, str]  # by operation


# One for the first specs. For the later ones, one in C and one in Python.
LIBRARIES = (
    Library("base45", {"encode": "base45:b45encode", "decode": "base45:b45decode"}),
    Library(
        "base64",
        {"encode": "base64:b64encode", "decode": "basecheck_adapters.shims.python.cpython:decode_validated"},
    ),
    Library("base32", {"encode": "base64:b32encode", "decode": "base64:b32decode"}),
)


class Ratio(NamedTuple):
    title: str
    ours: float
    reference: float
    unit: str
    at_most: float = float("inf")
    at_least: float = 0

    @property
    def met(self) -> bool:
        return self.at_least <= self.ours / self.reference <= self.at_most

    def __str__(self) -> str:
        target = f"at least {self.at_least:g}" if self.at_least else f"at most {self.at_most:g}"
        figures = " / ".join(
            f"{each:,.0f}" if each > 100 else f"{each:.3g}" for each in (self.ours, self.reference)
        )
        verdict = "met   " if self.met else "MISSED"
        return f"{verdict} {self.ours / self.reference:6.2f} ({target})  {self.title}: {figures} {self.unit}"


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def side_by_side(*works: Callable[[], object], rounds: int) -> list[float]:
    """The median seconds of each. They take turns, so that a busy spell strikes all alike."""
    timings = [[seconds(work) for work in works] for _ in range(rounds)]
    return [median(column) for column in zip(*timings, strict=True)]


def execute(*command: str) -> None:
    """Run a command. It may exit with 1, since PyPI base45 has a finding."""
    if (done := subprocess.run(command, stdout=subprocess.DEVNULL)).returncode != 1:
        done.check_returncode()


def peak_memory(*command: str) -> float:
    """Return a command's peak in MiB. A small process starts it, as it inherits its parent's peak."""
    done = subprocess.run([sys.executable, "-S", "-c", _METER, *command], stdout=subprocess.PIPE, check=True)
    return int(done.stdout) / (2**20 if sys.platform == "darwin" else 2**10)  # bytes on macOS, else KiB

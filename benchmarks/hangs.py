"""How long a codec that hangs on a common input waits for its verdict, in timeouts."""

from collections.abc import Iterator
from pathlib import Path

from .measure import BASECHECK, Ratio, execute, seconds

_TIMEOUT = _SEARCH = 4
# It never returns on a text with a + past its first group.
_LIBRARY = """
import time
from basecheck_oracle import decode as oracle

def decode(text):
    while b"+" in text[4:]:
        time.sleep(1)
    return oracle("base64", text)
"""


def run() -> Iterator[Ratio]:
    Path("hanging.py").write_text(_LIBRARY)
    flags = [
        "--spec",
        "base64",
        "--decode",
        "hanging:decode",
        "--text-type",
        "bytes",
        f"--timeout={_TIMEOUT}",
    ]
    whole = seconds(lambda: execute(*BASECHECK, "run", *flags))
    yield Ratio("run on a hang, to its timeout", whole, _TIMEOUT, "s", at_most=3)
    whole = seconds(lambda: execute(*BASECHECK, "fuzz", *flags, f"--seconds={_SEARCH}", "--seed=1"))
    yield Ratio("fuzz on a hang, past its time, to its timeout", whole - _SEARCH, _TIMEOUT, "s", at_most=3)

"""Whole commands, against the time that Python takes to import Hypothesis's strategies."""

import sys
from collections.abc import Iterator
from pathlib import Path

from .measure import BASECHECK, PYPI_BASE45, Ratio, execute, side_by_side

_CHUNKS = ["--encode-chunks", "joined:encode", "--decode-chunks", "joined:decode"]
_JOINED = """
import base45
def encode(pieces, room): return base45.b45encode(b"".join(pieces))
def decode(pieces, room): return base45.b45decode(b"".join(pieces))
"""


def run() -> Iterator[Ratio]:
    Path("joined.py").write_text(_JOINED)
    reference, whole_run, by_name, in_pieces, help_page = side_by_side(
        lambda: execute(sys.executable, "-c", "import hypothesis.strategies"),
        lambda: execute(*BASECHECK, "run", *PYPI_BASE45),
        lambda: execute(*BASECHECK, "run", "pypi-base45", "--spec", "base45"),
        lambda: execute(*BASECHECK, "run", *PYPI_BASE45, *_CHUNKS),
        lambda: execute(*BASECHECK, "--help"),
        rounds=11,
    )
    yield Ratio("run on PyPI base45 by flags, to the import", whole_run, reference, "s", at_most=4)
    yield Ratio("run on PyPI base45 by catalogue name, to the import", by_name, reference, "s", at_most=4)
    # A second interface more than doubles the library's own work.
    yield Ratio("the same run with both directions in pieces too", in_pieces, reference, "s", at_most=5)
    yield Ratio("--help, to the import", help_page, reference, "s", at_most=1)

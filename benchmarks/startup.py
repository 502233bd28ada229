"""Whole commands, against the time that Python takes to import Hypothesis's strategies."""

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from .measure import BASECHECK, PYPI_BASE45, Ratio, execute, side_by_side

_CHUNKS = ["--encode-chunks", "joined:encode", "--decode-chunks", "joined:decode"]
_JOINED = """
import base45
def encode(pieces, room): return base45.b45encode(b"".join(pieces))
def decode(pieces, room): return base45.b45decode(b"".join(pieces))
"""
_PEM = 'id: pem\nof: base64\nwrap: 64\nline-ending: lf\nignore: "\\r\\n"\n'
_OWN = r"""
import base64
def pem(data):
    text = base64.b64encode(data)
    return b"".join(text[at : at + 64] + b"\n" for at in range(0, len(text), 64))
def unpem(text):
    data = base64.b64decode(text := bytes(text).translate(None, b"\r\n"))
    if base64.b64encode(data) == text:
        return data
RFC, OURS = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", b"0123456789ABCDEFGHJKMNPQRSTVWXYZ"
WRITE, READ = bytes.maketrans(RFC, OURS), bytes.maketrans(OURS, RFC)
LOOKALIKES = bytes.maketrans(b"ILO", b"110")
def crockford(data):
    return base64.b32encode(data).translate(WRITE, b"=")
def uncrockford(text):
    text = bytes(text).upper().translate(LOOKALIKES, b"-")
    if not text.translate(None, OURS):
        data = base64.b32decode(text.translate(READ) + b"=" * (-len(text) % 8))
        return data if crockford(data[len(data) // 5 * 5 :]) == text[len(text) // 8 * 8 :] else None
"""
_LENIENT = ["--spec", "base64", "--encode", "base64:b64encode", "--decode", "base64:b64decode"]
_PYTHONS_OWN = {
    "base64": "cpython-b64-validate",
    "base64-mime": "cpython-b64",
    "base32": "cpython-b32",
    "base16": "cpython-b16",
}
# By title: the arguments, and the target.
_COMMANDS = {
    "run on PyPI base45 by flags": (["run", *PYPI_BASE45], 4),
    "run on PyPI base45 by catalogue name": (["run", "pypi-base45", "--spec", "base45"], 4),
    "the same run with both directions in pieces too": (["run", *PYPI_BASE45, *_CHUNKS], 4),
    **{f"run on {name} as {spec}": (["run", name, "--spec", spec], 4) for spec, name in _PYTHONS_OWN.items()},
    # Each of these has hundreds of wrong answers to diagnose. The first is slow itself, and has a promise.
    "run on cpython-a85 as ascii85": (["run", "cpython-a85", "--spec", "ascii85"], 4),
    "run on the lenient b64decode as base64": (["run", *_LENIENT], 4),
    **{
        f"run on a sound codec of {spec}": (
            ["run", "--spec", spec, f"--encode=own:{name}", f"--decode=own:un{name}"],
            4,
        )
        for spec, name in {"pem.yaml": "pem", "base32-crockford": "crockford"}.items()
    },
    "run on cpython-b85 as b85": (["run", "cpython-b85"], 4),
    "identify on the lenient b64decode": (["identify", *_LENIENT[2:]], 20),
    "identify on b85": (["identify", "--encode", "base64:b85encode", "--decode", "base64:b85decode"], 20),
    "--help": (["--help"], 1),
}
_LONGER = {
    "the README's first command": (["matrix", "--quick"], 60),
    # Five seconds, where the import takes 0.14.
    "compare on Python's two Base64 decoders": (["compare", "cpython-b64-validate", "cpython-b64"], 36),
    "compare on PyPI base45 and b45": (["compare", "pypi-base45", "pypi-b45"], 36),
}


def run() -> Iterator[Ratio]:
    for name, content in {"joined.py": _JOINED, "own.py": _OWN, "pem.yaml": _PEM}.items():
        Path(name).write_text(content)
    yield from _to_the_import(_COMMANDS, rounds=11)
    yield from _to_the_import(_LONGER, rounds=3)


def _to_the_import(commands: dict[str, tuple[list[str], int]], rounds: int) -> Iterator[Ratio]:
    reference, *times = side_by_side(
        partial(execute, sys.executable, "-c", "import hypothesis.strategies"),
        *(partial(execute, *BASECHECK, *arguments) for arguments, _ in commands.values()),
        rounds=rounds,
    )
    for (title, (_, target)), seconds in zip(commands.items(), times, strict=True):
        yield Ratio(f"{title}, to the import", seconds, reference, "s", at_most=target)

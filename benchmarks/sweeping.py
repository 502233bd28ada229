"""A sweep of every group, against the barest loop that checks the same C encoder. It needs `cc`."""

import subprocess
from binascii import hexlify
from collections.abc import Iterator
from pathlib import Path
from threading import Thread
from typing import IO

from basecheck_adapters import shims
from basecheck_oracle import z85

from .measure import BASECHECK, Ratio, execute, side_by_side

_SOURCES = Path(__file__).with_name("z85")
_SHARDS = 32
_GROUPS = 2**32 // _SHARDS
_RUN = 85**2  # groups whose first three digits are the same
_LINE = 4 * _RUN


def run() -> Iterator[Ratio]:
    headers = Path(shims.__file__).with_name("c")
    for name in ("bare", "shim"):
        execute("cc", "-O2", f"-I{headers}", "-o", name, str(_SOURCES / f"{name}.c"))
    sweep = ["sweep", "--every-group", "--shard", f"1/{_SHARDS}", "--spec", "z85", "--stream", "./shim"]
    ours, bare = side_by_side(lambda: execute(*BASECHECK, *sweep), _bare_loop, rounds=3)
    yield Ratio("every group, to a bare loop", _GROUPS / ours, _GROUPS / bare, "groups/s", at_least=0.5)


def _bare_loop() -> None:
    """One thread writes and one reads, so the encoder is never kept waiting."""
    text = bytearray(z85.encode(b"".join(value.to_bytes(4) for value in range(_LINE))))
    with subprocess.Popen("./bare", stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=2**20) as process:
        assert process.stdout
        Thread(target=_write, args=(process.stdin,)).start()
        for start in range(0, _GROUPS, _LINE):
            firsts = z85.encode(b"".join(value.to_bytes(4) for value in range(start, start + _LINE, _RUN)))
            for place in range(3):
                text[place::5] = b"".join(bytes([digit]) * _RUN for digit in firsts[place::5])
            assert process.stdout.readline()[:-1] == hexlify(text)


def _write(pipe: IO[bytes]) -> None:
    data = bytearray(4 * _LINE)
    lowest, second = bytes(range(256)) * 512, b"".join(bytes([byte]) * 256 for byte in range(256)) * 2
    for start in range(0, _GROUPS, _LINE):
        high, low = divmod(start, 2**16)
        data[3::4], data[2::4] = lowest[low : low + _LINE], second[low : low + _LINE]
        before = min(_LINE, 2**16 - low)
        for place, one, other in zip((0, 1), high.to_bytes(2), (high + 1).to_bytes(2), strict=True):
            data[place::4] = bytes([one]) * before + bytes([other]) * (_LINE - before)
        pipe.write(hexlify(data) + b"\n")
    pipe.close()

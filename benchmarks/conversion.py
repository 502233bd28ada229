"""The memory that `encode` and `decode` need for a large file, against the size of their input."""

from collections.abc import Iterator
from pathlib import Path
from random import Random

from basecheck_oracle.registry import SPECS

from .measure import BASECHECK, Ratio, peak_memory

_DATA_BYTES = 10_000_000


def run() -> Iterator[Ratio]:
    data, text = Path("data"), Path("text")
    data.write_bytes(Random(0).randbytes(_DATA_BYTES))
    for spec in SPECS.values():
        text.write_bytes(spec.operations["encode"].run(data.read_bytes()))
        for operation, path in ("encode", data), ("decode", text):
            peak, size = peak_memory(*BASECHECK, operation, spec.id, str(path)), path.stat().st_size / 2**20
            yield Ratio(f"memory to {operation} {spec.id}, to the input", peak, size, "MiB", at_most=10)

"""basecheck's own memory in `stress`, against the largest input."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from basecheck_reports.formats import parse

from .measure import Ratio

# The children are left out, since those are the codec's.
_METER = """
import resource, basecheck, base64
encode, decode = (getattr(base64, "b{bits}" + each) for each in ("encode", "decode"))
results = basecheck.stress(basecheck.Codec("base{bits}", encode=encode, decode=decode))
open("stress.json", "w").write(basecheck.render(results, "json"))
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def run() -> Iterator[Ratio]:
    for bits in (64, 16):
        done = subprocess.run(
            [sys.executable, "-c", _METER.format(bits=bits)], stdout=subprocess.PIPE, check=True
        )
        ((_, result),) = parse(Path("stress.json").read_text()).spec_results()
        largest = max(each.size for each in result.stress.size) if result.stress else 0
        peak = int(done.stdout) / (2**20 if sys.platform == "darwin" else 2**10)
        yield Ratio(
            f"memory of stress on Base{bits}, to its most data", peak, largest / 2**20, "MiB", at_most=20
        )

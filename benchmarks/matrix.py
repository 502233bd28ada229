"""A matrix of the whole catalogue: how it uses the cores, and how large its JSON is."""

import os
import resource
import sys
from collections.abc import Iterator
from pathlib import Path

import msgspec

import basecheck
from basecheck_adapters.command import usable_cores

from .measure import Ratio, execute, seconds

# basecheck, which notes its own processor time and that of each of its forks.
_METERED = """
import atexit, time
from basecheck import cli
from basecheck.scheduling import forks

def note():
    with open("own-seconds", "a") as file:
        print(time.process_time(), file=file)

def metered(*arguments, work=forks._work_in_fork):
    work(*arguments)
    note()

forks._work_in_fork = metered
atexit.register(note)
cli.main()
"""


def run() -> Iterator[Ratio]:
    before = _processor_seconds()
    wall = seconds(lambda: execute(sys.executable, "-c", _METERED, "matrix", "--json", "matrix.json"))
    total, own = _processor_seconds() - before, sum(map(float, Path("own-seconds").read_text().split()))
    results = basecheck.load_results("matrix.json")
    entries = len(results.implementations)
    title = f"matrix of {entries} entries"
    yield Ratio(
        f"{title}: processor time, to that of all cores", total, wall * usable_cores(), "s", at_least=0.9
    )
    yield Ratio(f"{title}: basecheck's own processor time, to all", own, total, "s", at_most=0.5)
    packed, plain = (
        size / 1000 / entries for size in (os.path.getsize("matrix.json"), len(msgspec.json.encode(results)))
    )
    yield Ratio(f"{title}: its JSON, to version 1 of that", packed, plain, "kB an entry", at_most=0.2)


def _processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime

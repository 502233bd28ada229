"""The fuzzer against a plain Hypothesis test of the same library, its random groups, and its memory."""

import time
from collections.abc import Iterator
from itertools import islice
from pkgutil import resolve_name
from random import Random
from statistics import median

from hypothesis import given, settings
from hypothesis import strategies as st

import basecheck
import basecheck_oracle as oracle
from basecheck.cases.blocks import BlockCase
from basecheck.fuzzing.generation import fuzz_cases
from basecheck_oracle.registry import SPECS

from .measure import BASECHECK, LIBRARIES, PYPI_BASE45, Library, Ratio, peak_memory, seconds

_PYZMQ = Library("z85", {"encode": "zmq.utils.z85:encode", "decode": "zmq.utils.z85:decode"})


def run() -> Iterator[Ratio]:
    for library in LIBRARIES:
        rates = [(_fuzz(library, 4) / 4, _plain_rate(library)) for _ in range(3)]
        ours, plain = map(median, zip(*rates, strict=True))
        # This one is pure Python, and spends half of its time on random groups, which count for few cases.
        least = 8 if library.spec == "base32" else 10
        yield Ratio(f"fuzz on {library.spec}, to a plain @given loop", ours, plain, "cases/s", at_least=least)
    ours, plain = _random_groups(), _plain_groups()
    yield Ratio(
        "random groups each way in 10 s of fuzzing, to pyzmq alone", ours, plain, "groups", at_least=0.5
    )
    long, short = (peak_memory(*BASECHECK, "fuzz", *PYPI_BASE45, "--seconds", each) for each in ("40", "4"))
    yield Ratio("fuzz memory after 40 s, to that after 4 s", long, short, "MiB", at_most=1.2)


def _fuzz(library: Library, allowed: float) -> float:
    """Return the cases that it tests in so many seconds, its start and its report included."""
    codec = basecheck.Codec(
        library.spec, **{key: resolve_name(each) for key, each in library.targets.items()}
    )
    started = time.perf_counter()
    tested = basecheck.fuzz(codec, seconds=allowed, seed=1).summary.tested
    return tested * allowed / (time.perf_counter() - started)


def _plain_rate(library: Library) -> float:
    """The cheapest such loop: the simplest strategy, and a direct call with no process between."""
    encode = resolve_name(library.targets["encode"])
    calls: list[None] = []

    @settings(max_examples=5000, database=None, deadline=None)
    @given(st.binary())
    def test(data: bytes) -> None:
        calls.append(None)
        assert encode(data) == oracle.encode(library.spec, data)

    spent = seconds(test)
    return len(calls) / spent


def _random_groups() -> float:
    cases = islice(fuzz_cases(SPECS["z85"], seed=1), int(_fuzz(_PYZMQ, 10)))
    return sum(len(each.block.data) for each in cases if isinstance(each, BlockCase)) / 4 / 2


def _plain_groups() -> float:
    """Return the groups that the library would encode and decode in 10 s, with nothing checked."""
    (encode, decode), count = map(resolve_name, _PYZMQ.targets.values()), 4096
    data = [Random(seed).randbytes(4 * count) for seed in range(256)]
    return 10 * count * len(data) / seconds(lambda: [decode(encode(each)) for each in data])

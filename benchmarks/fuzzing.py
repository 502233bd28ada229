"""The fuzzer against a plain Hypothesis test of the same library, its random groups, and its memory."""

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
from basecheck.cases.case import DIRECTIONS
from basecheck.cases.input_parts import input_parts
from basecheck.fuzzing.generation import fuzz_cases
from basecheck_oracle.registry import SPECS

from .measure import BASECHECK, LIBRARIES, PYPI_BASE45, Library, Ratio, execute, peak_memory, seconds

_PYZMQ = Library("z85", {"encode": "zmq.utils.z85:encode", "decode": "zmq.utils.z85:decode"})
_SHIMS = "basecheck_adapters.shims.python"
# Every family of specs, and a dialect. The oracle stands in where no Python library has the encoding.
_FUZZED = (
    *LIBRARIES,
    _PYZMQ,
    Library("base16", {"encode": "base64:b16encode", "decode": "base64:b16decode"}),
    Library("base64-mime", {"encode": "base64:encodebytes", "decode": "base64:decodebytes"}),
    Library("ascii85", {each: f"{_SHIMS}.cpython:{each}_adobe" for each in DIRECTIONS}),
    Library("b85", {"encode": "base64:b85encode", "decode": "base64:b85decode"}),
    *(
        Library(spec, {each: f"basecheck_oracle.{spec.replace('-', '_')}:{each}" for each in DIRECTIONS})
        for spec in ("base85-xml", "safe85", "safe85l", "spki-channel")
    ),
)


def run() -> Iterator[Ratio]:
    for library in _FUZZED:
        rates = [(_fuzz(library, 4) / 4, _plain_rate(library)) for _ in range(3)]
        ours, plain = map(median, zip(*rates, strict=True))
        yield Ratio(f"fuzz on {library.spec}, to a plain @given loop", ours, plain, "cases/s", at_least=10)
    ours, plain = _random_groups(), _plain_groups()
    yield Ratio(
        "random groups each way in 10 s of fuzzing, to pyzmq alone", ours, plain, "groups", at_least=0.5
    )
    long, short = (peak_memory(*BASECHECK, "fuzz", *PYPI_BASE45, "--seconds", each) for each in ("40", "4"))
    yield Ratio("fuzz memory after 40 s, to that after 4 s", long, short, "MiB", at_most=1.2)


def _fuzz(library: Library, allowed: float) -> float:
    """Return the cases that the whole command tests in so many seconds, its start and its report included."""
    flags = [f"--{operation}={target}" for operation, target in library.targets.items()]
    command = [*BASECHECK, "fuzz", f"--spec={library.spec}", *flags, f"--seconds={allowed}", "--seed=1"]
    spent = seconds(lambda: execute(*command, "--json=fuzz.json"))
    return basecheck.load_results("fuzz.json").summary.tested * allowed / spent


def _plain_rate(library: Library) -> float:
    """The cheapest such loop: the simplest strategy, and a direct call with no process between."""
    encode, whole = resolve_name(library.targets["encode"]), input_parts(library.spec).whole
    agreed: list[bool] = []

    @settings(max_examples=5000, database=None, deadline=None)
    @given(st.binary())
    def test(data: bytes) -> None:
        agreed.append(encode(data := whole(data)) == oracle.encode(library.spec, data))

    spent = seconds(test)
    assert all(agreed) or library.spec in ("base64-mime", "ascii85")  # Python writes LF, and an opening mark
    return len(agreed) / spent


def _random_groups() -> float:
    cases = islice(fuzz_cases(SPECS["z85"], seed=1), int(_fuzz(_PYZMQ, 10)))
    return sum(len(each.block.data) for each in cases if isinstance(each, BlockCase)) / 4 / 2


def _plain_groups() -> float:
    """Return the groups that the library would encode and decode in 10 s, with nothing checked."""
    (encode, decode), count = map(resolve_name, _PYZMQ.targets.values()), 4096
    data = [Random(seed).randbytes(4 * count) for seed in range(256)]
    return 10 * count * len(data) / seconds(lambda: [decode(encode(each)) for each in data])

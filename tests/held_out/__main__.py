"""How basecheck does on codecs that nothing was fitted to: python -m held_out, from tests/

It reports and does not gate. Once a vector is added for one of these, the figure no longer counts.
"""

import pkgutil
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from multiprocessing import get_context

import basecheck

from . import __path__ as folder
from .labels import FAULTY, SOUND

FUZZ_CASES = 100_000  # about five seconds


def codec_of(entry):
    codec = entry.codec()
    return basecheck.Codec(codec.spec, encode=codec.encode, decode=codec.decode)


def fails(results, entry):
    """A faulty codec must fail in the operation that has its bug."""
    ((_, result),) = results.spec_results()
    return any(
        entry.operation in ("", each.example.operation) for each in filter(results.gates, result.findings)
    )


def command_that_fails(entry):
    if fails(basecheck.check(codec_of(entry)), entry):
        return "run"
    cases = FUZZ_CASES if entry.what else FUZZ_CASES // 20
    return "fuzz" if fails(basecheck.fuzz(codec_of(entry), cases=cases, seed=1), entry) else "neither"


def main():
    for module in pkgutil.iter_modules(folder):
        if module.name not in ("__main__", "dialects"):  # tests/dialects runs those
            import_module(f"{__package__}.{module.name}")
    with ProcessPoolExecutor(mp_context=get_context("fork")) as pool:
        for label, entries, hoped in ("faulty", FAULTY, "run"), ("sound", SOUND, "neither"):
            commands = list(pool.map(command_that_fails, entries))
            counts = ", ".join(f"{commands.count(each)} by {each}" for each in ("run", "fuzz", "neither"))
            print(f"Of {len(entries)} {label} codecs, failed: {counts}")
            for entry, command in zip(entries, commands, strict=True):
                if command != hoped:
                    print(f"  {command}: {entry.codec.spec} {entry.codec.__name__} {entry.what}")


main()

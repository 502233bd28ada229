"""Run every benchmark, or those named: python -m benchmarks [NAME]..."""

import os
import sys
from tempfile import TemporaryDirectory

from . import conversion, fuzzing, hangs, matrix, scaling, startup, stressing, sweeping, throughput

SUITES = {
    "startup": startup.run,
    "throughput": throughput.run,
    "fuzzing": fuzzing.run,
    "sweeping": sweeping.run,
    "stressing": stressing.run,
    "hangs": hangs.run,
    "matrix": matrix.run,
    "scaling": scaling.run,
    "conversion": conversion.run,
}


def main() -> int:
    if unknown := set(sys.argv[1:]) - set(SUITES):
        sys.exit(f"There is no benchmark {unknown.pop()}. There are: {', '.join(SUITES)}.")
    missed = 0
    with TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in sys.argv[1:] or SUITES:
            for ratio in SUITES[name]():
                print(ratio, flush=True)
                missed += not ratio.met
    return 1 if missed else 0


sys.exit(main())

"""Running the command line as a user would, and codecs with one fault planted."""

import shlex
import subprocess
import sys
import textwrap
from functools import partial
from pathlib import Path

import basecheck_oracle as oracle
from basecheck import Codec
from basecheck_reports import formats

REPOSITORY = Path(__file__).parents[2]
BASECHECK = [sys.executable, "-m", "basecheck"]
BASE45 = ["--spec", "base45", "--encode", "base45:b45encode", "--decode", "base45:b45decode"]
B45 = ["--encode", "b45:encode", "--decode", "b45:decode"]
BASENC = ["--spec", "z85", "--encode-cmd", "basenc --z85 -w0", "--decode-cmd", "basenc --z85 -d"]


def cli(*arguments, code=None, text=True, **options):
    done = subprocess.run(
        [*BASECHECK, *map(str, arguments)], capture_output=True, text=text, timeout=200, **options
    )
    assert "Traceback" not in str(done.stderr), done.stderr
    assert code is None or done.returncode == code, (
        done.returncode,
        done.stdout[-3000:],
        done.stderr[-3000:],
    )
    return done


def shell(command, **options):
    return subprocess.run(command, shell=True, capture_output=True, text=True, timeout=200, **options)


def results_of(*arguments, **options):
    return formats.parse(cli(*arguments, "--json", "-", **options).stdout)


def only_spec(results):
    ((_, result),) = results.spec_results()
    return result


def causes(results):
    return [(each.verdict, each.clause, each.cause) for each in only_spec(results).findings]


def write(path, text):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def python_command(*arguments):
    return shlex.join([sys.executable, *map(str, arguments)])


def right(spec):
    """The oracle's encoder and decoder."""
    return partial(oracle.encode, spec), partial(oracle.decode, spec)


def reading(spec, readings, **options):
    """A codec that takes some readings, permitted or not."""
    run, reader = oracle.get_spec(spec).operations["decode"].run, oracle.Reader(readings)
    return Codec(spec, encode=right(spec)[0], decode=lambda text: run(text, reader), **options)

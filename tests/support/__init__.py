"""Running the command line as a user would, and codecs with one fault planted."""

import io
import os
import pty
import resource
import shlex
import signal
import subprocess
import sys
import termios
import textwrap
from contextlib import chdir, suppress
from functools import partial
from pathlib import Path
from unittest import mock

import pytest

import basecheck_oracle as oracle
from basecheck import Codec
from basecheck.cli import main
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS
from basecheck_reports import formats

REPOSITORY = Path(__file__).parents[2]
BASECHECK = [sys.executable, "-m", "basecheck"]
STANDARDS = [name for name, spec in SPECS.items() if not isinstance(spec, Dialect)]
# The dialects share all their code, so one of them is enough for the quick tests.
SPECS_WITH_SLOW_DIALECTS = [
    pytest.param(name, marks=() if name in (*STANDARDS, "base32-crockford") else pytest.mark.slow)
    for name in SPECS
]
# It has no fault with bytes.
BASE45 = [
    "--spec",
    "base45",
    "--encode",
    "base45:b45encode",
    "--decode",
    "base45:b45decode",
    "--text-type",
    "bytes",
]
B45 = ["--encode", "b45:encode", "--decode", "b45:decode"]
BASENC = ["--spec", "z85", "--encode-cmd", "basenc --z85 -w0", "--decode-cmd", "basenc --z85 -d"]


def cli(*arguments, code=None, text=True, process=False, **options):
    """Run the command line and check its exit code: in this process, unless `process` is set."""
    words = list(map(str, arguments))
    if process:
        done = subprocess.run([*BASECHECK, *words], capture_output=True, text=text, timeout=200, **options)
    else:
        done = _call_main(words, text, **options)
    assert "Traceback" not in str(done.stderr), done.stderr
    assert code is None or done.returncode == code, (
        done.returncode,
        done.stdout[-3000:],
        done.stderr[-3000:],
    )
    return done


def _call_main(words, text, input=b"", env=None, cwd="."):
    given = input.encode() if isinstance(input, str) else input
    stdin, stdout, stderr = (io.TextIOWrapper(io.BytesIO(each), "utf-8") for each in (given, b"", b""))
    handlers = {each: signal.getsignal(each) for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)}
    try:
        with (
            mock.patch.multiple(sys, argv=["basecheck", *words], stdin=stdin, stdout=stdout, stderr=stderr),
            mock.patch.dict(os.environ, env or {}),
            chdir(cwd),
            pytest.raises(SystemExit) as ending,
        ):
            main()
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
    written = [each.detach().getvalue() for each in (stdout, stderr)]
    return subprocess.CompletedProcess(
        words, ending.value.code, *(map(bytes.decode, written) if text else written)
    )


def printed_command(command):
    """Run a basecheck command as a report printed it."""
    program, *arguments = shlex.split(command)
    assert program == "basecheck"
    return cli(*arguments)


def on_a_terminal(*arguments, stream="stdout", columns=0, **variables):
    """Return what a command writes to a terminal. It is read as it comes, since macOS buffers little."""
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (0, columns))
    streams = {"stdout": subprocess.DEVNULL, stream: theirs}
    environment, shown = os.environ | {"TERM": "xterm"} | variables, b""
    with subprocess.Popen([*BASECHECK, *map(str, arguments)], env=environment, **streams):
        os.close(theirs)
        with suppress(OSError):  # Linux ends a terminal's output with EIO
            while chunk := os.read(ours, 4096):
                shown += chunk
    os.close(ours)
    return shown


def limit_resources():
    """Cap a child at 512 MiB and 20 s of processor time. macOS refuses the first of those."""
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
    if sys.platform != "darwin":
        resource.setrlimit(resource.RLIMIT_DATA, (2**29, 2**29))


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

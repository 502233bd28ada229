"""What stands between basecheck and the codec: builds, wrappers, error values, filters and imports."""

import os
import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import basecheck
from basecheck import Codec, check
from support import cli, only_spec, python_command, results_of, right, write

pytestmark = pytest.mark.usefixtures("project")
ENCODE, DECODE = right("base45")
LIBRARY = ["--spec", "base45", "--decode", "lib:decode", "--only", "tail-overflow", "--only", "example"]
BUILT = "build: %s\nspecs: {base45: {decode: 'lib:decode'}, base45-draft04: {decode: 'lib:decode'}}"


def test_the_build_runs_first_once_untimed_and_in_the_manifests_folder():
    write("sub/source", "from base45 import b45decode as decode")
    write("sub/m.yaml", BUILT % "sh -c 'sleep 1.2; cp source lib.py; echo built >> log'")
    cli("run", "sub/m.yaml", "--only", "example", "--timeout", 1, code=0)
    assert Path("sub/log").read_text() == "built\n"


@pytest.mark.parametrize("command", ["run", "fuzz", "sweep"])
@pytest.mark.parametrize(
    ("build", "code", "words"),
    [
        (
            "[sh, -c, 'echo a.c:3: error: oops >&2; seq 9; exit 4']",
            3,
            "exited with code 4: a.c:3: error: oops",
        ),
        ("no-such-compiler", 3, "no-such-compiler is not on PATH"),
        ("''", 2, "basecheck.yaml:1: build:"),
        ("make && make install", 2, "use sh -c"),
    ],
)
def test_a_build_that_fails_tests_no_stale_program(command, build, code, words):
    write("lib.py", "from base45 import b45decode as decode")
    write("basecheck.yaml", BUILT % build)
    assert cli(command, code=code).stderr.count(words) == 1


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("class Codec:\n  def decode(self, text): pass\ndecode = Codec.decode", "needs more than its input"),
        ("def decode(text, *, strict): pass", "keyword-only argument: 'strict'"),
        ("from struct import Struct\ndecode = Struct.unpack", "needs more"),
        (
            "from base45 import b45decode\ndef decode(text): return b45decode(text), len(text)",
            "returned tuple",
        ),
    ],
    ids=["instance", "keyword", "method-in-c", "tuple"],
)
def test_a_function_that_needs_a_wrapper_gets_one_message(source, words):
    write("lib.py", source)
    done = cli("run", *LIBRARY, code=3)
    assert (done.stdout, done.stderr.count(words), done.stderr.count("wrapper")) == ("", 1, 1)


def returning(error):
    def decode(text):
        try:
            return DECODE(text)
        except ValueError as rejection:
            return error(rejection)

    return decode


@pytest.mark.parametrize(
    ("error", "value"),
    [
        ("ERROR: {}".format, "ERROR:*"),
        (lambda _: False, "false"),
        (lambda _: -1, [-1, -2]),
        (lambda _: b"", ""),
    ],
)
def test_a_named_error_value_is_a_rejection(error, value):
    only = ["tail-overflow", "empty", "example"]
    assert check(Codec("base45", decode=returning(error)), only=only).exit_code == 1
    assert check(Codec("base45", decode=returning(error), error_value=value), only=only).exit_code == 0


def test_an_error_value_for_valid_input_is_a_fault_under_any_adapter():
    write("basecheck.yaml", "specs: {base45: {decode-cmd: echo invalid, error-value: invalid}}")
    example = only_spec(results_of("run", "--only", "base45/decode/example-ab", code=1)).findings[0].example
    assert example.actual.kind == "reject"


def test_rejects_with_is_refused_for_a_stream_that_would_ignore_it():
    done = cli("run", "--spec", "z85", "--stream", "basecheck serve", "--rejects-with", "ValueError", code=3)
    assert "does not announce rejects-with" in done.stderr


WARNS = """
import sys, warnings
def decode(text):
    warnings.warn("overflow", RuntimeWarning)
    return b"wrong"
if __name__ == "__main__":
    print(decode(""))
"""


@pytest.mark.parametrize("adapter", [["--decode", "lib:decode"], ["--decode-cmd", python_command("lib.py")]])
def test_the_callers_warning_filters_do_not_reach_a_child(adapter):
    write("lib.py", WARNS)
    arguments = ["run", "--spec", "base45", *adapter, "--case", "decode:474757"]
    results = results_of(*arguments, code=1, process=True, env=os.environ | {"PYTHONWARNINGS": "error"})
    assert only_spec(results).findings[0].example.actual.kind == "value"


def test_the_callers_warning_filters_do_not_reach_a_fork():
    def decode(text):
        warnings.warn("harmless", RuntimeWarning, stacklevel=1)
        return DECODE(text)

    with warnings.catch_warnings(action="error"):
        assert check(Codec("base45", decode=decode), only="example").exit_code == 0


@pytest.mark.parametrize("target", ["base45:b45decode", "glue:decode"])
def test_a_source_folder_that_hides_the_installed_copy_is_pointed_out(target, project):
    import base45

    write("glue.py", "from base45 import b45decode as decode")
    arguments = ["run", "--spec", "base45", "--decode", target, "--only", "example"]
    assert "hides" not in cli(*arguments, code=0).stdout
    write("base45/__init__.py", "from basecheck_oracle.base45 import decode as b45decode")
    shown = cli(*arguments, code=0).stdout
    assert f"imported from {project}/" in cli(*arguments, "--verbose").stdout
    assert f"hides the installed copy at {base45.__file__}" in shown


def test_a_hang_in_a_fork_mentions_the_fork():
    with ThreadPoolExecutor(1) as pool:
        pool.submit(int).result()
        codec = Codec("base45", encode=lambda data: pool.submit(ENCODE, data).result())
        results = check(codec, only="base45/encode/example-ab", timeout=0.3)
    assert "runs in a fork" in basecheck.render(results)


def test_on_windows_and_without_pytest_it_imports_and_says_that_it_cannot_run():
    script = """
import os, select, signal, sys
import click, msgspec, subprocess, yaml
sys.modules.update(pytest=None, fcntl=None, resource=None, termios=None)
del os.fork, os.WNOHANG, os.killpg, select.poll, signal.SIGHUP, signal.SIGKILL
from basecheck import *
sys.platform = "win32"
try:
    check("pypi-base45")
except InputError as error:
    print(error)
"""
    assert "Windows is unsupported" in subprocess.check_output([sys.executable, "-c", script], text=True)


def test_an_error_value_that_matches_everything_is_refused():
    with pytest.raises(basecheck.InputError, match="every wrong result"):
        check(Codec("base45", decode=DECODE, error_value="*"))
    write("basecheck.yaml", "specs:\n  base45: {decode: 'base45:b45decode', error-value: '*'}")
    assert "basecheck.yaml:2: base45: error-value: * alone" in cli("run", code=2).stderr

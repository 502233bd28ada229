"""What each adapter makes of a well-behaved implementation's habits."""

import os
import shutil
import struct
from array import array
from pathlib import Path

import pytest

from basecheck import Codec, check
from basecheck.implementations.connecting import connect
from basecheck.implementations.implementation import Functions, Implementation
from basecheck_adapters.adapter import Request, Settings
from basecheck_adapters.manifest import Binding
from support import cli, only_spec, python_command, results_of, right, write

pytestmark = pytest.mark.usefixtures("project")
_, DECODE = right("base45")


def answer(binding, operation="encode", given=b"AB", spec="base45", options=()):
    with connect(Implementation("it", {spec: binding}), spec, Settings()) as adapter:
        return adapter.ask([Request(spec, operation, given, "", options)])[0]


def raising(error):
    def function(_):
        raise error

    return function


@pytest.mark.parametrize("result", [b"BB8", "BB8", bytearray(b"BB8"), memoryview(b"BB8"), array("B", b"BB8")])
def test_bytes_str_and_their_kin_are_values(result):
    assert answer(Functions({"encode": lambda _: result})).value == b"BB8"


@pytest.mark.parametrize("result", [3, False, [66], array("i", [66]), (b"BB8", 2), "\ud800"], ids=ascii)
def test_anything_else_is_a_crash(result):
    assert answer(Functions({"encode": lambda _: result})).kind == "crash"


@pytest.mark.parametrize(
    "error", [ValueError, KeyError, IndexError, struct.error, AssertionError, OverflowError]
)
def test_an_exception_is_a_rejection_and_its_type_is_recorded(error):
    outcome = answer(Functions({"encode": raising(error)}))
    assert (outcome.kind, error.__name__ in outcome.message) == ("reject", True)


@pytest.mark.parametrize(
    "error", [NameError, ImportError, AttributeError, TypeError, MemoryError, RecursionError, SystemExit]
)
def test_a_sign_of_broken_code_is_a_crash(error):
    assert answer(Functions({"encode": raising(error)})).kind == "crash"


@pytest.mark.parametrize(
    ("error", "kind"),
    [(TypeError, "reject"), (struct.error, "reject"), (KeyError, "reject"), (ValueError, "crash")],
)
def test_rejects_with_widens_and_narrows(error, kind):
    assert (
        answer(Functions({"encode": raising(error)}, ["TypeError", "struct.error", "LookupError"])).kind
        == kind
    )


@pytest.mark.parametrize(
    ("decode", "takes_str"),
    [
        (DECODE, False),
        (lambda text: DECODE(text.encode()), True),
        (lambda text: DECODE(text) if isinstance(text, str) else None, True),
        (lambda text: DECODE(text) if isinstance(text, str) else b"garbage", True),
    ],
)
def test_a_valid_input_shows_whether_a_decoder_takes_bytes_or_str(decode, takes_str):
    results = check(Codec("base45", decode=decode), only=["foreign-byte", "example"])
    assert results.exit_code == 0
    assert any("invalid UTF-8" in line for line in only_spec(results).untested) == takes_str


def test_a_library_may_print_and_read_and_shadow_our_modules():
    write("stream.py", "from basecheck_oracle.base45 import decode")
    write(
        "chatty.py",
        """
        import os, sys, stream
        print("basecheck 1")
        class Codec:
            @staticmethod
            def decode(text):
                print("1 ok 00"); os.write(1, b"noise\\n"); sys.stdin.read()
                return stream.decode(text)
        """,
    )
    cli(
        "run",
        "--spec",
        "base45",
        "--decode",
        "chatty:Codec.decode",
        code=0,
        env=os.environ | {"PYTHONSAFEPATH": "1"},
    )


@pytest.mark.toolchain
def test_the_worker_runs_under_the_oldest_python():
    pythons = [*Path.home().glob(".pyenv/versions/3.8*/bin/python"), shutil.which("python3.8")]
    if not pythons[0]:
        pytest.skip("Python 3.8 is not installed")
    write("old.py", "import sys\ndef encode(data): return '%d.%d' % sys.version_info[:2]")
    assert answer(Binding(encode="old:encode", python=str(pythons[0]))).value == b"3.8"


@pytest.mark.parametrize(
    ("spec", "operation", "printed", "value"),
    [
        ("base45", "encode", r" 0\n", b" 0"),
        ("base45", "encode", r"00 \r\n", b"00 "),
        ("base45", "encode", r"00\n\n", b"00\n"),
        ("base45", "decode", r"a\n", b"a\n"),
        ("spki-channel", "encode", r"a\n", b"a\n"),
    ],
)
def test_a_command_loses_one_line_ending_and_only_where_it_cannot_be_data(spec, operation, printed, value):
    assert answer(Binding(**{f"{operation}_cmd": ["printf", printed]}), operation, spec=spec).value == value


@pytest.mark.parametrize(
    ("script", "codes", "kind"),
    [
        ("echo partial; exit 1", None, "reject"),
        ("echo error >&2", None, "value"),
        ("exit 2", None, "crash"),
        ("exit 65", [65], "reject"),
        ("exit 1", [65], "crash"),
        ("kill -TERM $$", None, "crash"),
    ],
)
def test_a_commands_exit_code_decides(script, codes, kind):
    assert answer(Binding(encode_cmd=["sh", "-c", script], reject_exit_codes=codes)).kind == kind


def test_a_command_gets_its_options_and_no_shell():
    binding = Binding(encode_padded_cmd="printf '%s' '{length} $HOME *'")
    assert answer(binding, "encode-padded", spec="base85-xml", options=(("length", 7),)).value == b"7 $HOME *"


def test_a_stream_may_use_crlf_capitals_and_name_itself():
    write(
        "shim.py",
        """
        import sys
        from basecheck_oracle import Rejection, apply
        print("basecheck 1 name=mine version=2.0 extra=yes", end="\\r\\n", flush=True)
        for line in sys.stdin:
            number, spec, operation, given = line.split()
            try:
                reply = "ok " + apply(spec, operation, bytes.fromhex(given.strip("-"))).hex().upper()
            except Rejection:
                reply = "reject"
            print(number, reply, end="\\r\\n", flush=True)
        print("goodbye")
        """,
    )
    (subject,) = results_of(
        "run", "--spec", "base45", "--stream", python_command("shim.py"), code=0
    ).implementations
    assert (subject.name, subject.version) == ("mine", "2.0")


def test_trace_shows_the_traffic():
    done = cli(
        "run", "--spec", "z85", "--stream", "basecheck serve", "--case", "decode:48656c6c6f", "--trace"
    )
    assert "> 1 z85 decode 48656c6c6f\n< 1 ok 864fd26f\n" in done.stderr


@pytest.mark.parametrize(
    ("script", "value"),
    [
        ("tr A-Z a-z < {input}", b"ab"),
        ("echo noise; tr A-Z a-z > {output}", b"ab"),
        ("test ! -e {output} && cat - {input} > {output}", b"AB"),
        (": {output}", b""),
        ("input=kept; printf %s ${input}", b"kept"),
    ],
)
def test_a_command_may_use_files(script, value, project, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(project))
    assert answer(Binding(encode_cmd=["sh", "-c", script])).value == value
    assert list(project.iterdir()) == []


def test_an_output_file_has_the_same_limit_as_a_pipe():
    outcome = answer(Binding(encode_cmd=["sh", "-c", "head -c 100000 /dev/zero > {output}"]))
    assert (outcome.kind, outcome.message[:18]) == ("crash", "returned more than")


def test_an_adapter_that_announces_nothing_gets_only_what_the_first_release_sent():
    trace = cli("run", "--spec", "z85", "--stream", "basecheck serve", "--only", "hello", "--trace").stderr
    requests = [line.split()[3:] for line in trace.splitlines() if line.startswith("> ")]
    assert {(each[0], len(each)) for each in requests} == {("encode", 2), ("decode", 2)}

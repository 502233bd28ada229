"""`encode`, `decode` and `serve`."""

import re
import sys
from pathlib import Path

import pytest

from support import cli, limit_resources, on_a_terminal, write

pytestmark = pytest.mark.usefixtures("project")


@pytest.mark.parametrize(
    ("arguments", "given", "result"),
    [
        (["encode", "base45"], b"Hello!!", b"%69 VD92EX0"),
        (["decode", "z85"], b"HelloWorld", bytes.fromhex("864fd26fb559f75b")),
        (["decode", "z85", "--reading", "overflow=wrap"], b"%nSc1", bytes(4)),
        (["decode", "base45", "--allow-final-newline"], b" 0\r\n", b"$"),
        (["decode", "spki-channel"], b"{QQ}\n", b"A\n"),
        (["encode", "base85-xml", "--length", "5"], b"\xff", b"33___"),
        (["encode", "spki-channel", "--protect"], b"A{Qg}", b"{QQ}{Qg}"),
    ],
)
def test_the_oracle_alone_reads_a_file_or_standard_input(arguments, given, result):
    Path("input").write_bytes(given)
    assert (
        cli(*arguments, input=given, text=False).stdout
        == cli(*arguments, "input", text=False).stdout
        == result
    )


@pytest.mark.parametrize(
    ("text", "newline_is_the_cause"), [("BB8\n", True), ("BB8\r\n", True), ("Bb8\n", False)]
)
def test_decode_says_when_a_final_newline_is_the_cause(text, newline_is_the_cause):
    done = cli("decode", "base45", write("text.txt", text), code=1)
    assert "text.txt: base45/foreign-character at offset" in done.stderr
    assert ("--allow-final-newline" in done.stderr) == newline_is_the_cause


def test_serve_survives_bad_requests():
    requests = "1 z85 decode zz\n\n2 z58 decode -\n3 base85-xml encode-padded ff\n4\n5 z85 decode -\n"
    replies = cli("serve", input=requests, code=0).stdout.splitlines()[1:]
    assert [line.split()[:2] for line in replies] == [
        ["1", "crash"],
        ["2", "skip"],
        ["3", "crash"],
        ["4", "crash"],
        ["5", "ok"],
    ]


def test_an_input_past_the_limit_is_refused():
    assert "larger than the limit of 256 MiB" in cli("decode", "z85", "/dev/zero", code=2).stderr


@pytest.mark.skipif(sys.platform == "darwin", reason="macOS refuses memory limits")
def test_too_little_memory_is_no_rejection():
    capped = {"process": True, "preexec_fn": limit_resources, "input": "x"}
    assert "not enough memory" in cli("encode", "base85-xml", "--length", 2**30, code=2, **capped).stderr


def test_a_large_file_shows_progress_on_a_terminal():
    shown = on_a_terminal("encode", "z85", write("large", "abcd" * 2**18), stream="stderr")
    assert b"z85 encode, 1.0 MB" in shown
    assert re.search(rb"[1-9]\d%", shown)

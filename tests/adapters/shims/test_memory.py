"""The C shim's tight buffers, with a real compiler and its sanitizers."""

from pathlib import Path

import pytest

from support import causes, cli, only_spec, printed_command, results_of, shell, write

pytestmark = [pytest.mark.toolchain, pytest.mark.short_vectors, pytest.mark.usefixtures("project")]
SOURCE = Path(__file__).with_name("z85.c").read_text()


def run(fault, *arguments, language="c", sanitized=True, code=1):
    cli("init", "--spec", "z85", "--language", language, code=0)
    write("basecheck_shim/shim.c", f"#define FAULT {fault}\n{SOURCE}")
    manifest = Path("basecheck.yaml").read_text().replace("-O1", "-O1 -Wall -Wextra -Wpedantic -Werror")
    write("basecheck.yaml", manifest if sanitized else manifest.replace("sh basecheck_shim/sanitize.sh ", ""))
    return results_of("run", "--strict", *arguments, code=code)


@pytest.mark.parametrize(("language", "sanitized"), [("c", True), ("c", False), ("c++", True)])
def test_a_sound_library_passes_strictly_in_every_way(language, sanitized):
    result = only_spec(run("NONE", language=language, sanitized=sanitized, code=0))
    tested = {way.id for way in result.ways if way.operation == "decode" and not way.untested}
    assert tested == {
        "whole",
        "exact-buffer",
        "short-buffer",
        "one-piece",
        "pieces",
        "page-end",
        "page-start",
        "unaligned",
        "watched-output",
        *["sanitizer"] * sanitized,
    }


@pytest.mark.parametrize(
    ("fault", "only", "kind"),
    [
        ("NUL", "encode/hello", "heap-buffer-overflow"),
        ("CAPACITY", "decode/hello", "heap-buffer-overflow"),
        ("OVERREAD", "decode/tildes", "heap-buffer-overflow"),
        ("TABLE", "decode/foreign-byte/ff", "undefined-behavior"),
        ("SHIFT", "encode/hello", "undefined-behavior"),
        ("LEAK", "decode/overflow", "memory-leak"),
    ],
)
def test_a_sanitizer_names_the_kind_file_and_line(fault, only, kind):
    findings = only_spec(run(fault, "--only", only)).findings
    (finding,) = [each for each in findings if each.ways != ["one-piece"]]  # a probe may meet it there too
    line = SOURCE[: SOURCE.index(f"/* {fault} */")].count("\n") + 2
    assert (finding.verdict, finding.ways) == ("error", ["short-buffer"] * (fault == "CAPACITY"))
    for shown in (finding.example.actual.message, printed_command(finding.example.reproduce).stdout):
        assert f"Sanitizer: {kind} " in shown
        assert f"shim.c:{line} in " in shown


@pytest.mark.parametrize(
    ("fault", "verdict", "cause"),
    [
        ("NUL", "error", "writes-outside-its-output-buffer"),
        ("CAPACITY", "error", "writes-outside-its-output-buffer@short-buffer"),
        ("UNDERFLOW", "error", "asks-for-an-absurd-buffer-size"),
        ("TINY", "error", "asks-for-an-absurd-buffer-size"),
        ("SMALL", "error", "asks-for-too-small-a-buffer"),
        ("SCRIBBLE", "error", "changes-its-input"),
        ("FORGETS", "fail", "decode-wrong-result@pieces"),
    ],
)
def test_these_need_no_sanitizer(fault, verdict, cause):
    found = [(each[0], each[2]) for each in causes(run(fault, sanitized=False)) if each[0] != "warn"]
    assert found == [(verdict, cause)]


def test_guard_bytes_catch_a_library_that_was_built_without_the_sanitizer():
    prototype = (
        '__attribute__((noinline, no_sanitize("address", "undefined")))\n'
        "static long z85_decode(unsigned char *, size_t, const unsigned char *, size_t);"
    )
    results = run(f'CAPACITY\n#include "protocol.h"\n{prototype}', "--only", "decode/hello")
    assert causes(results) == [("error", "groups", "writes-outside-its-output-buffer@short-buffer")]


def test_the_build_goes_on_where_the_compiler_has_no_sanitizers():
    cli("init", "--spec", "z85", "--language", "c", code=0)
    write("old-cc", '#!/bin/sh\ncase "$*" in *sanitize=*) exit 1;; esac\nexec cc "$@"\n').chmod(0o755)
    built = shell("sh basecheck_shim/sanitize.sh ./old-cc -o shim basecheck_shim/shim.c && ./shim </dev/null")
    assert built.stdout.startswith("basecheck 1 ")


def test_a_known_leak_does_not_hide_a_new_one():
    gated = ["--only", "decode/overflow", "--only", "hello", "--baseline", "known.yaml"]
    run("LEAK", *gated, "--update-baseline", code=0)
    cli("run", *gated, code=0)
    shim, leak = Path("basecheck_shim/shim.c"), "void *volatile lost = malloc(size); lost = NULL; (void)lost;"
    shim.write_text(
        shim.read_text().replace("if (size % 4) return -1;", f"if (size % 4) return -1;\n    {leak}")
    )
    (problem,) = results_of("run", *gated, code=1).baseline_problems
    assert "memory-leak in z85_encode" in problem

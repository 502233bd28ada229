"""`basecheck identify`, and the sibling that a failing run names."""

import shutil

import pytest

import basecheck
import basecheck_oracle
from basecheck_oracle.registry import SPECS
from support import cli, only_spec, printed_command, python_command, results_of, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]

LIBRARY = """
import basecheck_oracle as oracle
encode = lambda data: oracle.encode(%r, data)
decode = lambda text: oracle.decode(%r, text)
"""
# It ignores the spec that a request names, as a generated shim does, and dies on any later spec.
OLD_STREAM = """
import base64, sys
print("basecheck 1", flush=True)
for line in sys.stdin:
    number, spec, operation, given, *_ = line.split()
    assert not spec.startswith(("base64", "base32", "base16", "ascii85"))
    call = {"encode": base64.b32encode, "decode": base64.b32decode}.get(operation)
    try:
        print(number, "ok", call(bytes.fromhex(given.strip("-"))).hex() or "-", flush=True)
    except ValueError:
        print(number, "reject", flush=True)
"""


def first_line(*arguments):
    return cli("identify", *arguments, code=0).stdout.splitlines()[0]


@pytest.mark.parametrize("spec", [each for each in SPECS if each != "base45-draft04"])
@pytest.mark.slow
def test_a_right_codec_is_told_from_every_other_spec(spec):
    write("lib.py", LIBRARY % (spec, spec))
    assert first_line("--encode", "lib:encode", "--decode", "lib:decode") == f"lib: fits {spec}"


def test_pythons_default_decoder_is_a_mime_decoder_and_the_command_runs():
    shown = cli("identify", "--decode", "base64:b64decode", code=0).stdout
    assert shown.startswith("base64: fits base64-mime\n")
    assert "Against base64: ignores characters outside the alphabet" in shown
    assert printed_command(shown.strip().splitlines()[-1]).returncode == 0


def test_a_decoder_of_strings_that_meets_no_spec_gets_the_closest():
    assert (
        first_line("--decode", "builtins:bytes.fromhex") == "builtins: meets no spec; the closest is base16"
    )


def test_swapped_functions_fit_nothing_and_do_not_gate():
    assert "no spec fits" in first_line("--encode", "base64:b32decode", "--decode", "base64:b32encode")


def test_a_manifest_with_the_wrong_spec_is_told_what_to_change():
    write("basecheck.yaml", "specs: {base32hex: {encode: 'base64:b32encode'}}")
    assert "change base32hex to base32 in the manifest" in cli("identify", code=0).stdout


def test_an_old_stream_is_identified_without_a_request_for_a_later_spec():
    assert first_line("--stream", python_command(write("old.py", OLD_STREAM))) == "old.py: fits base32"


@pytest.mark.skipif(not shutil.which("basenc"), reason="basenc is part of GNU coreutils")
@pytest.mark.slow
def test_a_program():
    assert first_line("--encode-cmd", "basenc --base32hex -w0") == "basenc: fits base32hex"


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        ([], 2, "Name a codec"),
        (["--decode", "nowhere:decode"], 3, "could not be started"),
        (["--encode", "os:getcwd"], 3, "wrapper"),
    ],
)
def test_what_cannot_be_identified_gets_advice(arguments, code, words):
    assert words in cli("identify", *arguments, code=code).stderr


def test_a_failing_run_names_the_sibling_that_an_operation_meets():
    results = results_of(
        "run", "--spec", "base64", "--encode", "base64:b64encode", "--decode", "base64:b64decode", code=1
    )
    assert only_spec(results).meets_instead == {"base64-mime": ["decode"]}
    for name in ("terminal", "markdown", "html", "junit"):
        assert "Its decode meets base64-mime." in basecheck.render(results, name)


@pytest.mark.slow
def test_a_sibling_is_named_only_if_all_its_vectors_agree():
    def decode(text):
        return basecheck_oracle.decode("base64-mime", text.replace(b"\r\n\r\n", b"="))

    results = basecheck.check(basecheck.Codec("base64", decode=decode))
    assert (results.exit_code, only_spec(results).meets_instead) == (1, {})

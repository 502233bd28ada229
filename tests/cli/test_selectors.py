"""Naming an implementation, and the mistakes made in doing so."""

import pytest

from support import BASE45, cli, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]


def test_with_no_selector_it_takes_the_manifest_here_or_else_the_oracle():
    assert "basecheck-oracle" in cli("run", "--spec", "z85", code=0).stdout
    write("basecheck.yaml", "name: mine\nspecs: {base45: {decode: 'b45:decode'}}")
    assert "mine 0.2.3 on base45" in cli("run", code=1).stdout


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        (["--spec", "z58", "--decode", "b45:decode"], 2, "Did you mean z85?"),
        (["--decode", "b45:decode"], 2, "with --spec"),
        (["--spec", "z85", "--decode", "b45.decode"], 2, "such as b45:decode"),
        (["--spec", "z85", "--protect", "b45:decode"], 2, "z85 has no operation protect"),
        (["--spec", "z85", "--decode", "a:b", "--stream", "c"], 2, "Give one adapter"),
        (["--spec", "z85", "--decode-cmd", "cat | rev"], 2, "use sh -c"),
        (["--spec", "z85", "--decode-cmd", "cat 'x"], 2, "no closing quotation"),
        (["--spec", "z85", "--decode", "a:b", "--reading", "overflow=clamp"], 2, "it has: reject, wrap"),
        (["z85"], 2, "Write --spec z85"),
        (["pypi-base45", "--python", "python3"], 2, "as keys, not as flags"),
        (["--baseline", "known.yaml", "--update-baseline"], 2, "There is no basecheck.yaml here"),
        (
            [*BASE45, "--only", "overflow", "--only", "foriegn-character"],
            2,
            "Did you mean foreign-character?",
        ),
        ([*BASE45, "--json", "--html", "x.html"], 2, "it needs a file"),
        (["--stream", "./shim"], 3, "Build it"),
        (["pypi-base54"], 2, "Did you mean pypi-base45?"),
        (["pypi-base45", "--spec", "z85"], 2, "not z85"),
        (["pypi-base45", "--spec", "base45", "--spec", "z85"], 2, "z85 is not implemented by pypi-base45"),
        (["--spec", "base45", "--stream", ""], 2, "'--stream': it is empty"),
        (["--spec", "base45", "--encode", "b45:encode", "--decode="], 2, "'--decode': it is empty"),
        ([*BASE45, "--baseline", ""], 2, "'--baseline': it is empty"),
        ([*BASE45, "--only", "overflow", "--only", ""], 2, "'--only': it is empty"),
        (["--json", "pypi-b45"], 2, "pypi-b45 is a catalogue name"),
        ([*BASE45, "--python", "./"], 3, "is a folder, not a program"),
        ([*BASE45, "--case", "decode:GGW"], 2, "write OPERATION:HEX"),
        ([*BASE45, "--timeout", "nan"], 2, "not a number of seconds"),
        ([*BASE45, "--update-baseline"], 2, "needs --baseline"),
        (["--spec", "base45", "--spec", "z85", "--decode", "base54:b45decode"], 3, "Did you mean base"),
        (["--spec", "base45", "--decode", "base45:b45decoed"], 3, "Did you mean b45decode?"),
        (["--spec", "z85", "--decode", "zmq.utils.z58:decode"], 3, "Did you mean zmq.utils.z85?"),
        (["--spec", "z85", "--decode", "os:sep"], 3, "not a function"),
        (["--spec", "z85", "--decode", "a:b", "--python", "no/python"], 3, "no/python does not exist"),
        (["--stream", "basechek serve"], 3, "Did you mean basecheck?"),
        (["--stream", "echo hello"], 3, "wrote 'hello'"),
        (["--spec", "z85", "--decode-cmd", "basechek"], 3, "not on PATH"),
    ],
)
def test_a_mistake_gets_one_message_with_advice(arguments, code, message):
    done = cli("run", *arguments, code=code)
    assert done.stderr.count(message) == 1
    assert done.stdout == ""


def test_a_file_for_a_module_is_explained():
    write("lib.py", "")
    assert "Write lib:decode" in cli("run", "--spec", "z85", "--decode", "lib.py:decode", code=2).stderr


@pytest.mark.parametrize("name", ["basecheck.yaml", "basecheck.yml"])
def test_the_default_manifest_is_found_and_no_report_replaces_it(name, project):
    manifest = "specs: {base45: {decode: 'b45:decode'}}"
    write(name, manifest)
    cli("run", "--only", "overflow", "--json", "r.json", code=1)
    assert "is an input" in cli("run", name, "--json", name, code=2).stderr
    assert "is an input" in cli("run", "--json", name, code=2).stderr
    assert f"{name} already exists" in cli("init", "--spec", "z85", code=2).stderr
    write(f"lib/{name}", manifest)
    cli("run", "lib", "--only", "overflow", code=1)
    assert "is an input" in cli("run", "lib", "--json", f"lib/{name}", code=2).stderr
    assert "is an input" in cli("report", "r.json", "--html", "./r.json", code=2).stderr
    assert "given twice" in cli("report", "r.json", "./r.json", code=2).stderr
    assert (project / name).read_text() == manifest

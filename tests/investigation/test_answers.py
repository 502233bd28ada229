"""`explain` with implementations, and the two ways of giving `run` one input."""

import json

import pytest

from support import BASE45, cli, only_spec, python_command, results_of, write
from support.hostile import SHIM

pytestmark = pytest.mark.usefixtures("project")


def answers(*arguments, code=0, **options):
    shown = cli("explain", *arguments, code=code, **options).stdout
    return [line.strip() for line in shown.partition("What the implementations return:\n")[2].splitlines()]


def test_it_groups_the_answers_and_gives_their_readings():
    shown = answers("base45-draft04", "decode", "00X", "pypi-b45", "pypi-base45", "pypi-codext")
    assert shown[:2] == ["hex 0509  [warn, reading: wrap]", "pypi-b45 0.2.3"]
    assert shown[2].endswith("[warn, reading: extra-byte]")
    assert shown[4].startswith("rejected: ValueError")
    assert (shown[4][-6:], shown[5]) == ("[pass]", "pypi-base45 0.4.4")


def test_all_asks_everyone_that_can_run_and_shows_those_that_pass():
    shown = answers("base45", "decode", "BB8", "pypi-b45", "--all", env={"BASECHECK_CACHE": "empty"})
    assert shown[:3] == [
        "hex 4142  [pass]",
        "pypi-b45 0.2.3, pypi-base45 0.4.4, pypi-codext 1.16.5",
        "as base45-draft04 [pass]: pypi-b45 0.2.3, pypi-base45 0.4.4, pypi-codext 1.16.5",
    ]
    assert shown[3].startswith("not available here (13): crate-b45, ")


def test_flags_name_one_more_and_a_sibling_is_judged_by_its_own_spec():
    shown = answers("base64", "decode", "Zm9v-Yg==", "cpython-encodebytes", "--decode", "base64:b64decode")
    assert shown[:2] == ['hex 666f6f62, as text "foob"  [fail]', "base64"]
    assert shown[2].startswith("as base64-mime [pass]: cpython-encodebytes 3.")
    assert answers("base64", "decode", "_w==", "cpython-b64@base64url")[0] == "hex ff"
    assert "any spec of its family" in cli("explain", "base32", "decode", "", "cpython-b64", code=2).stderr


def test_one_that_lacks_the_operation_is_named():
    write("half.yaml", json.dumps({"specs": {"base45": {"encode": "base45:b45encode"}}}))
    assert answers("base45", "decode", "BB8", "half.yaml")[-1].startswith("not asked")


def test_one_that_answers_under_another_spec_is_not_asked_under_this_one_only():
    specs = {"base64": {"encode": "base64:b64encode"}, "base64-mime": {"decode": "base64:b64decode"}}
    write("half.yaml", json.dumps({"name": "half", "specs": specs}))
    shown = answers("base64", "decode", "Zg==", "half.yaml", "--all", env={"BASECHECK_CACHE": "empty"})
    assert any("half" in line for line in shown if line.startswith("as base64-mime"))
    assert "not asked (the operation is not offered): half as base64" in shown


def test_one_that_cannot_start_is_reported_beside_the_others():
    write("lost.yaml", json.dumps({"specs": {"base45": {"decode": "no_such_module:decode"}}}))
    done = cli("explain", "base45", "decode", "BB8", "lost.yaml", "pypi-b45", code=3)
    assert "lost could not be started" in done.stderr
    assert "pypi-b45 0.2.3" in done.stdout


def test_one_for_another_spec_is_refused():
    assert "implements z85, not base45" in cli("explain", "base45", "decode", "", "pypi-pyzmq", code=2).stderr


def test_what_an_implementation_says_stays_printable():
    stream = python_command(write("shim.py", SHIM))
    write("loud.yaml", json.dumps({"name": "\x1b[2J\u202e", "specs": {"z85": {"stream": stream}}}))
    shown = "".join(answers("z85", "decode", "00000", "loud.yaml"))
    assert "[fail]" in shown
    assert shown.isprintable()


@pytest.mark.parametrize(
    ("written", "echo"),
    [
        ("decode:1234", 'decode "\\x124", 2 bytes long (hex 1234)'),
        ("decode=1234", 'decode "1234", 4 bytes long (hex 31323334)'),
        ("decode=A:B=", 'decode "A:B=", 4 bytes long (hex 413a423d)'),
        ("decode=", 'decode "", 0 bytes long'),
        ("encode=AB", "encode hex 4142, 2 bytes long"),
    ],
)
def test_a_given_case_is_echoed(written, echo):
    assert only_spec(results_of("run", *BASE45, "--case", written)).notes[0] == f"the given case is {echo}"

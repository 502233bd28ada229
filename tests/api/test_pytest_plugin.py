import subprocess
import sys
from contextlib import chdir
from pathlib import Path

import b45  # noqa: F401 - loaded now, since pytester unloads new modules and NumPy cannot load twice
import pytest

from support import write

TEST_FILE = """
import basecheck
from basecheck_oracle import Reader, z85

test_z85 = basecheck.conformance_tests(
    basecheck.Codec("z85", encode=lambda data: z85.encode(%s),
                    decode=lambda text: z85.decode(text, Reader(%r))),
    %s
)
"""
PADS = "data + bytes(-len(data) % 4)"


@pytest.fixture
def session(pytester, monkeypatch):
    """Run pytest in this process, in an empty folder."""
    monkeypatch.setattr(sys, "dont_write_bytecode", True)  # a test file changes twice in a second
    quick = ["-q", "-p", "no:cacheprovider", "-p", "no:hypothesispytest"]
    return lambda arguments="": pytester.runpytest_inprocess(*quick, *arguments.split())


@pytest.fixture
def run_pytest(session):
    def run(arguments="", data="data", readings=None, options=""):
        write("tests/test_codec.py", TEST_FILE % (data, readings, options))
        return str(session(arguments).stdout)

    return run


def test_each_clause_is_a_test_and_a_failure_reads_like_a_finding(run_pytest):
    shown = run_pytest(data=PADS)
    assert "1 failed, 7 passed" in shown
    assert "test_z85[z85-data-length]" in shown
    assert 'actual     "00000"' in shown
    assert "harness" not in shown


@pytest.mark.parametrize(
    ("arguments", "summary"),
    [("-k length", "1 failed, 1 passed, 6 deselected"), ("-n 2", "1 failed, 7 passed")],
)
def test_it_works_with_selection_and_workers(run_pytest, arguments, summary):
    assert summary in run_pytest(arguments, data=PADS)


def test_a_warning_is_listed_and_fails_only_when_strict(run_pytest):
    shown = run_pytest("-W error", readings={"overflow": "wrap"})
    assert "8 passed" in shown
    assert "z85/overflow: wraps modulo 2^32" in shown
    assert "1 failed" in run_pytest("--basecheck-strict", readings={"overflow": "wrap"})


def test_a_baseline_entry_is_a_strict_xfail(run_pytest):
    known = "baseline='known.yaml'"
    assert "Create it with: pytest --basecheck-update-baseline" in run_pytest(data=PADS, options=known)
    assert "7 passed, 1 xfailed" in run_pytest("--basecheck-update-baseline", data=PADS, options=known)
    assert "7 passed, 1 xfailed" in run_pytest("-n 2", data=PADS, options=known)
    assert "baseline: changed" in run_pytest(data="data + b' ' * (-len(data) % 4)", options=known)
    fixed = run_pytest(options=known)
    assert "1 failed, 7 passed" in fixed
    assert "baseline: stale" in fixed


def test_a_manifest_is_found_above_the_test_file_and_one_that_cannot_start_fails(session):
    write(
        "basecheck.yaml",
        "specs: {base45: {decode: 'base45:b45decode', text-type: bytes}, z85: {decode: 'gone:decode'}}",
    )
    write("tests/test_it.py", "import basecheck\ntest_it = basecheck.conformance_tests('basecheck.yaml')")
    with chdir("tests"):
        shown = str(session().stdout)
    assert "8 failed, 8 passed, 1 skipped" in shown
    assert "There is no module gone" in shown


@pytest.mark.slow
def test_a_spec_that_a_manifest_loses_fails_until_the_baseline_follows(session):
    kept = "z85: {encode: 'zmq.utils.z85:encode'}"
    write("lib.yaml", f"specs: {{{kept}, base45: {{decode: 'b45:decode'}}}}")
    write("test_it.py", "from basecheck import *\ntest_it = conformance_tests('lib.yaml', baseline='k.yaml')")
    assert session("--basecheck-update-baseline").ret == 0
    write("lib.yaml", f"specs: {{{kept}}}")
    assert "untested: base45/overflow" in str(session().stdout)
    assert session("--basecheck-update-baseline").ret == session().ret == 0


def test_it_works_inside_a_class(session):
    write(
        "test_it.py",
        "import basecheck\nclass TestIt:\n  test_it = basecheck.conformance_tests('pypi-pyzmq')",
    )
    assert "8 passed" in str(session().stdout)


def test_a_run_that_does_not_use_it_loads_next_to_nothing():
    code = "import sys, basecheck.pytest_plugin; print(*sorted(m for m in sys.modules if 'basecheck' in m))"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert loaded == ["basecheck", "basecheck._version", "basecheck.pytest_plugin"]


@pytest.mark.parametrize(
    ("names", "summary"), [(("", ""), "Give each Codec a name"), (("a", "b"), "xfailed")]
)
@pytest.mark.slow
def test_codecs_share_a_baseline_only_by_name(session, names, summary):
    tests = (
        f"test_{n} = conformance_tests(Codec('base45', decode={decode}, name={name!r}), baseline='k.yaml')\n"
        for n, (decode, name) in enumerate(zip(("b45.decode", "base45.b45decode"), names, strict=True))
    )
    write("test_two.py", "import b45, base45\nfrom basecheck import *\n" + "".join(tests))
    assert summary in str(session("--basecheck-update-baseline").stdout)
    assert "overflow" in Path("k.yaml").read_text()
    assert session().ret == (not all(names))


CALL = "conformance_tests(Codec('base45', encode=base45.b45encode))"
HEADER = "import base45, pytest\nfrom basecheck import *\ndef test_other(): pass\n"


@pytest.mark.parametrize(
    ("file", "source"),
    [
        ("test_it.py", f"def test_it(): {CALL}"),
        ("test_it.py", f"@pytest.fixture\ndef suite(): return {CALL}\ndef test_it(suite): pass"),
        ("test_it.py", f"conformance = {CALL}"),
        ("test_it.py", CALL),
        ("test_it.py", f"test_it = {CALL}\ntest_it = test_other"),
        ("test_it.py", f"class Checks:\n  test_it = {CALL}"),
        ("conftest.py", f"test_it = {CALL}"),
    ],
    ids=["in-a-test", "in-a-fixture", "misnamed", "unnamed", "overwritten", "misnamed-class", "in-conftest"],
)
def test_a_suite_that_would_never_run_fails_the_session(session, file, source):
    write("test_it.py", HEADER)
    write(file, HEADER + source)
    done = session()
    assert done.ret in (1, 2)
    assert "Write test_NAME = conformance_tests(...)" in str(done.stdout)


def test_a_misnamed_suite_fails_under_workers_too(session):
    write("test_it.py", f"{HEADER}conformance = {CALL}")
    done = session("-n 1")
    assert (done.ret, "test_it.py:4: pytest does not collect" in str(done.stdout)) == (1, True)


@pytest.mark.parametrize(
    "arguments",
    ["-k other", "test_it.py::test_other", "test_it.py::TestIt", "test_user.py", "--co", "-n 1 -k other"],
)
def test_a_suite_that_is_only_deselected_is_no_mistake(session, arguments):
    write("helper.py", f"{HEADER}suite = {CALL}")
    write(
        "test_it.py",
        f"{HEADER}from helper import suite as test_a\ntest_b = {CALL}\nclass TestIt:\n  test_c = {CALL}",
    )
    write("test_user.py", "import helper, test_it\ndef test_user(): pass")
    write("test_skipped.py", f"{HEADER}test_d = {CALL}\npytest.importorskip('absent')")
    assert session(arguments).ret == 0


@pytest.mark.parametrize("arguments", ["-n 2", "--dist load --tx 2*popen"])
def test_workers_may_not_update_a_baseline(session, arguments):
    assert "overwrite each other" in str(session(f"{arguments} --basecheck-update-baseline").stderr)


def test_a_direction_that_is_left_out_is_noted(session):
    write("test_it.py", f"{HEADER}test_it = {CALL}")
    assert "is partial: decode was not tested" in str(session().stdout)


def test_an_interrupted_collection_is_no_internal_error_when_warnings_are_errors(pytester):
    write("test_it.py", "raise KeyboardInterrupt")
    done = pytester.runpytest_subprocess("-W", "error", "-p", "no:hypothesispytest")
    assert done.ret == pytest.ExitCode.INTERRUPTED


def test_another_test_may_have_any_properties(session):
    write("test_it.py", "def test_it(request): request.node.user_properties += [7, (1, 2, 3), ([], [])]")
    assert session().ret == 0

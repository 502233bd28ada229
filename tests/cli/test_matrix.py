import json
import os
import re
import signal
import subprocess
from pathlib import Path

import pytest

from basecheck import load_results
from support import BASECHECK, cli, on_a_terminal, results_of, write

pytestmark = pytest.mark.usefixtures("project")
SOUND = {"encode": "base45:b45encode", "decode": "base45:b45decode", "text-type": "bytes"}
OWN = ["--quick", "--spec", "safe85"]  # the catalogue has none, so only the manifests run


def manifest(name, spec="safe85", **binding):
    return write(f"{name}.yaml", json.dumps({"specs": {spec: binding}}))


def test_it_is_a_survey_that_says_what_it_lacks(monkeypatch):
    monkeypatch.setenv("BASECHECK_CACHE", "empty")
    shown = cli("matrix", "--spec", "base45", "--spec", "safe85", "--verbose", code=0).stdout
    assert re.search(r"pypi-b45 0.2.3 +Python +accepts invalid input +fail +6/9", shown)
    assert "safe85: no packaged implementation is known" in shown
    assert "catalog install npm-base45" in Path(shown.rpartition("The page is at ")[2].strip()).read_text()


def test_quick_leaves_out_the_slow_entries_and_keeps_the_manifests():
    mine = manifest("mine", "base45", **SOUND)
    shown = cli("matrix", mine, "--quick", "--spec", "base45", "--verbose", code=0).stdout
    assert sorted(shown.splitlines()[:3]) == [
        "FAIL  pypi-b45 0.2.3 on base45: accepts invalid input",
        "FAIL  pypi-base45 0.4.4 on base45: accepts invalid input",
        "PASS  mine 0.4.4 on base45: nothing found",
    ]
    assert "codext" not in shown


def test_only_narrows_the_catalogue_and_a_name_adds_to_it():
    def surveyed(*arguments):
        return [each.name for each in results_of("matrix", "--spec", "base45", *arguments).implementations]

    assert surveyed("--only", "PyPI-b4?") == ["pypi-b45"]
    assert surveyed("pypi-base45", "--only", "pypi-b45") == ["pypi-base45", "pypi-b45"]
    shown = cli("matrix", "pypi-b45", "--quick", "--spec", "base45", code=0).stdout
    assert "pypi-base45" in shown
    assert "write --only NAME" in shown


def test_a_spec_whose_entries_were_left_out_is_not_said_to_have_none():
    shown = cli("matrix", "--only", "pypi-b45", "--spec=base45", "--spec=z85", "--spec=safe85", code=0).stdout
    assert "; safe85 (no packaged implementation is known)" in shown
    assert "Not tested: z85, whose entries were all left out." in shown


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["pypi-b54"], "Did you mean"),
        (["go-*", "--quick"], "leaves out every entry"),
        (["x*"], "catalog list"),
    ],
)
def test_a_pattern_that_leaves_nothing_is_refused(arguments, words):
    assert words in cli("matrix", "--only", *arguments, code=2).stderr


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_result_is_shown_while_another_is_awaited_and_a_signal_keeps_it(number):
    write(
        "stuck.py",
        "import os, time\ndef decode(text): open('pid', 'w').write(str(os.getpid())); time.sleep(99)",
    )
    sources = [manifest("stuck", decode="stuck:decode"), manifest("sound", stream="basecheck serve")]
    command = [*BASECHECK, "matrix", *sources, *OWN, "--timeout", "99", "--json", "out.json"]
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    assert re.fullmatch(r"PASS  sound .*on safe85: nothing found\n", process.stdout.readline())
    process.send_signal(number)
    assert (process.communicate(timeout=60)[1], process.returncode) == ("", 3)
    stuck, sound = load_results("out.json").implementations
    assert (stuck.counts.tested, sound.counts.status) == (0, "pass")
    with pytest.raises(ProcessLookupError):
        os.kill(int(Path("pid").read_text()), 0)


def test_a_worker_that_is_killed_costs_one_result():
    write("killer.py", "import os\ndef decode(text): os.kill(os.getppid(), 9); os._exit(0)")
    sources = [manifest("killer", decode="killer:decode"), manifest("sound", stream="basecheck serve")]
    done = cli("matrix", *sources, *OWN, code=0, process=True)
    assert "killer could not be started. The process that was testing it was killed." in done.stderr
    assert "PASS  sound" in done.stdout


def test_on_a_terminal_the_bar_makes_room_for_each_result():
    source = manifest("sound", stream="basecheck serve")
    shown = on_a_terminal("matrix", source, *OWN, "--json", "-", stream="stderr", NO_COLOR="1")
    assert re.search(rb"\x1b\[2KPASS  sound [^\r]*nothing found\r\n", shown)


def test_a_promise_gets_no_verdict_line_of_its_own():
    shown = cli("matrix", "--only", "cpython-a85", "--spec", "ascii85", "--verbose", code=0).stdout
    assert re.findall(r"(?m)^FAIL +cpython-a85 \S+ on (\S+):", shown) == ["ascii85"]

"""Jobs side by side: in forks, and only where a fork is safe."""

import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path
from threading import Event

import pytest

from basecheck import Codec, InputError, check, load_results
from basecheck.scheduling.forks import in_forks
from support import BASECHECK, on_a_terminal, right, write

pytestmark = pytest.mark.usefixtures("project")
# Every Python process notes how many threads it has when it forks.
NOTES_FORKS = """
import os, threading
os.register_at_fork(before=lambda: print(threading.active_count(), file=open("forks", "a"), flush=True))
"""
CHECK = """
import basecheck
def check(): return [each.counts.status for each in basecheck.check(*NAMES, only="tail-over").implementations]
NAMES = "pypi-b45", "pypi-base45"
"""


def threads_at_each_fork():
    return Path("forks").read_text().split() if Path("forks").exists() else []


def test_a_progress_bar_keeps_time_and_leaves_no_thread_to_fork_with(project):
    write("sitecustomize.py", NOTES_FORKS)
    write("slow.py", "import base45, time\ntime.sleep(1.2)\ndecode = base45.b45decode")
    write("slow.yaml", "specs: {base45: {decode: 'slow:decode'}}")
    arguments = ["run", "slow.yaml", "slow.yaml", "--only", "example"]
    shown = on_a_terminal(*arguments, stream="stderr", PYTHONPATH=str(project))
    assert threads_at_each_fork() == ["1", "1"]
    assert len(re.findall(rb"0:00:0[1-9]", shown)) > 1  # the last drawing would show it once


@pytest.mark.parametrize(
    ("call", "forks"),
    [
        ("print(check())", 4),
        ("import threading; threading.Thread(target=lambda: print(check())).start()", 0),
        ("import multiprocessing; print(multiprocessing.get_context('fork').Pool(1).apply(check))", 1),
    ],
    ids=["alone", "in-a-thread", "in-a-pool"],
)
def test_the_api_gives_the_same_verdicts_where_it_cannot_fork(call, forks):
    done = subprocess.run([sys.executable, "-c", NOTES_FORKS + CHECK + call], capture_output=True, text=True)
    assert (done.stdout, done.stderr, threads_at_each_fork()) == ("['fail', 'pass']\n", "", ["1"] * forks)


def test_an_error_in_a_fork_is_raised_in_its_parent():
    def work():
        raise InputError("a mistake")

    with pytest.raises(InputError, match="a mistake"):
        list(in_forks([work], Event()))


@pytest.fixture
def stuck():
    """Return a function that starts a program, and waits until a codec is stuck in each of two forks."""
    write(
        "stuck.py",
        """
        import os, time, base45
        def decode(text):
            open(f"{os.getppid()}-{os.getpid()}.pid", "w")
            while not os.path.exists("go"): time.sleep(0.01)
            return base45.b45decode(text) + b"!"
        """,
    )
    write("stuck.yaml", "specs: {base45: {decode: 'stuck:decode', text-type: bytes}}")

    def start(*command):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        process = subprocess.Popen(command, text=True, process_group=0, **pipes)
        while len(started := list(Path().glob("*.pid"))) < 2:
            assert process.poll() is None
            time.sleep(0.02)
        return process, *zip(*(map(int, each.stem.split("-")) for each in started), strict=True)

    yield start
    Path("go").touch()


STUCK_CHECK = """
import basecheck
print(basecheck.check("stuck.yaml", "stuck.yaml", only="example", timeout=99).exit_code)
"""


@pytest.mark.parametrize("ending", ["ctrl-c", "killed"])
def test_no_codec_outlives_a_caller_that_ends(stuck, ending):
    # A job in the background starts with SIGINT ignored.
    program = f"import signal; signal.signal(signal.SIGINT, signal.default_int_handler){STUCK_CHECK}"
    process, _, codecs = stuck(sys.executable, "-c", program)
    os.killpg(process.pid, signal.SIGINT) if ending == "ctrl-c" else process.kill()
    assert process.communicate(timeout=60)[1].count("Traceback") == (ending == "ctrl-c")
    for pid in codecs:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


def test_a_caller_that_carries_on_after_ctrl_c_gets_the_whole_verdict(stuck):
    program = f"import signal; signal.signal(signal.SIGINT, lambda *_: None){STUCK_CHECK}"
    process, _, _ = stuck(sys.executable, "-c", program)
    os.killpg(process.pid, signal.SIGINT)
    Path("go").touch()
    assert process.communicate(timeout=60) == ("1\n", "")


def test_a_fork_that_alone_is_stopped_makes_the_run_partial(stuck):
    gated = ["--baseline", "known.yaml", "--update-baseline", "--timeout", "99", "--json", "out.json"]
    process, forks, _ = stuck(*BASECHECK, "run", "stuck.yaml", "stuck.yaml", "--only", "example", *gated)
    os.kill(forks[0], signal.SIGTERM)
    process.communicate(timeout=60)
    assert (process.returncode, load_results("out.json").partial, Path("known.yaml").exists()) == (
        3,
        True,
        False,
    )


def test_callables_run_in_turn_in_the_callers_own_fork():
    def encode(data):
        Path(f"{os.getppid()}.parent").touch()
        return right("z85")[0](bytes(data))

    assert check(Codec("z85", encode=encode), Codec("z85", encode=encode), only="hello").exit_code == 0
    assert [each.stem for each in Path().glob("*.parent")] == [str(os.getpid())]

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

from basecheck import InputError
from basecheck.scheduling.forks import in_forks
from support import on_a_terminal, write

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


def test_ctrl_c_in_the_api_stops_the_codec_of_every_fork():
    write("stuck.py", "import os, time\ndef decode(text): open(f'{os.getpid()}.pid', 'w'); time.sleep(99)")
    write("stuck.yaml", "specs: {z85: {decode: 'stuck:decode'}}")
    program = "import basecheck; basecheck.check('stuck.yaml', 'stuck.yaml', timeout=99)"
    process = subprocess.Popen([sys.executable, "-c", program], stderr=subprocess.PIPE, process_group=0)
    while len(started := list(Path().glob("*.pid"))) < 2 and process.poll() is None:
        time.sleep(0.05)
    os.killpg(process.pid, signal.SIGINT)
    assert (process.communicate(timeout=60)[1].count(b"Traceback"), len(started)) == (1, 2)
    for each in started:
        with pytest.raises(ProcessLookupError):
            os.kill(int(each.stem), 0)

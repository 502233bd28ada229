"""The distribution, installed outside the checkout as a newcomer would."""

import os
import shlex
import shutil
import sys

import pytest

from support import B45, BASE45, BASENC, REPOSITORY, shell, write
from support.manual import blocks

pytestmark = pytest.mark.package
EXIT_CODES = [
    (
        ["--spec", "z85", "--encode", "zmq.utils.z85:encode", "--decode", "zmq.utils.z85:decode", "--strict"],
        0,
    ),
    ([*BASE45, "--strict"], 0),
    (["--spec", "base45", *B45], 1),
    (["--spec", "base45-draft04", *B45, "--only", "overflow"], 0),
    ([*BASENC, "--only", "whitespace"], 0),
    ([*BASENC, "--only", "whitespace", "--strict"], 1),
    (["--stream", "basecheck serve", "--strict"], 0),
]


@pytest.fixture
def clone(project, monkeypatch):
    """A repository of the working tree's files, and a PATH without this environment."""
    listed = shell("git ls-files -z --cached --others --exclude-standard", cwd=REPOSITORY, check=True).stdout
    for name in filter(lambda name: (REPOSITORY / name).is_file(), listed.split("\0")):
        (project / "clone" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(REPOSITORY / name, project / "clone" / name)
    commit = "git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -m test"
    shell(f"git init && git add . && {commit}", cwd="clone", check=True)
    others = [each for each in os.get_exec_path() if each != os.path.dirname(sys.executable)]
    monkeypatch.setenv("PATH", os.pathsep.join(others))
    monkeypatch.setenv("BASECHECK_CACHE", str(project / "cache"))
    return project / "clone"


def use(environment, clone):
    shutil.rmtree(clone / "vectors")  # what is installed must stand alone
    for arguments, code in EXIT_CODES:
        done = shell(shlex.join([f"{environment}/bin/basecheck", "run", *arguments]))
        assert done.returncode == code, (arguments, done.stdout, done.stderr)
    shell(f"{environment}/bin/basecheck init --spec z85 --language rust", check=True)


def test_the_readmes_first_command(clone):
    """pip builds and installs a wheel."""
    command = blocks(clone / "README.md")[0][1].strip()
    shown = shell(command, cwd=clone, check=True).stdout
    assert "pypi-b45" in shown
    assert f"The page is at {clone / 'basecheck-matrix.html'}" in shown
    assert "wraps modulo 2^16" in (clone / "basecheck-matrix.html").read_text()
    use(clone / ".venv", clone)


def test_a_git_url_and_the_oldest_pytest(clone, project):
    source = f"basecheck[peers] @ git+file://localhost{clone}"
    shell(f"python3 -m venv venv && venv/bin/pip install {shlex.quote(source)} pytest==6.2.5", check=True)
    use(project / "venv", clone)

    pytest_in = "venv/bin/pytest -q -p no:hypothesispytest"
    write("plain/test_it.py", "def test_it(): pass")
    assert "1 passed" in shell(f"{pytest_in} plain -W error --assert=plain", check=True).stdout
    write("ours/test_it.py", "from basecheck import *\ntest_it = conformance_tests('pypi-pyzmq')")
    assert "8 passed" in shell(f"{pytest_in} ours", check=True).stdout
    write("misnamed/test_it.py", "from basecheck import *\nit = conformance_tests('pypi-pyzmq')")
    assert "test_it.py:2: pytest does not collect" in shell(f"{pytest_in} misnamed").stdout

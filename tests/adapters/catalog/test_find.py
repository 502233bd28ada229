import subprocess
import sys

import pytest

from basecheck.implementations import catalog
from basecheck_adapters.adapter import Request
from support.asking import adapter_for, ask, plain, require

pytestmark = pytest.mark.usefixtures("cache")

RFC9741 = "pypi-rfc9741-pure"


@pytest.fixture
def site(tmp_path, monkeypatch):
    folder = tmp_path / "site"
    folder.mkdir()
    monkeypatch.syspath_prepend(folder)
    return folder


def add_package(site, name, version, source="# the real one\n"):
    (site / "rfc9741pure").mkdir(exist_ok=True)
    (site / "rfc9741pure" / "__init__.py").write_text(source)
    metadata = site / f"{name}-{version}.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text(f"Name: {name}\nVersion: {version}\n")
    (metadata / "RECORD").write_text(f"rfc9741pure/__init__.py,,{len(source)}\n")


def test_an_importable_library_runs_without_an_install(cache):
    adapter = adapter_for(require("pypi-codext"), "base45")
    assert [plain(each) for each in ask(adapter, Request("base45", "encode", b"AB"))] == [b"BB8"]
    assert not cache.exists()


def test_finding_an_importable_library_reads_one_entry_and_starts_no_process():
    script = (
        "import sys; events = []; sys.addaudithook(lambda *event: events.append(event));"
        "from basecheck.implementations import catalog; found = catalog.find('pypi-base45');"
        "print(type(found).__name__, 'base45' in sys.modules,"
        " sum(name == 'subprocess.Popen' for name, _ in events),"
        " sum(name == 'open' and str(about[0]).endswith('.yaml') for name, about in events))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "Found False 0 1\n"


def test_the_version_is_the_one_that_is_there(site):
    add_package(site, "rfc9741_pure", "7.7")
    assert require(RFC9741).manifest.version == "7.7"


def test_another_package_with_the_same_import_name_is_not_taken(site):
    add_package(site, "namesake", "1.0")
    assert catalog.find(RFC9741) == catalog.Missing(f"run basecheck catalog install {RFC9741}")


def test_a_package_that_a_namesake_overwrote_is_not_taken(site):
    add_package(site, "rfc9741_pure", "0.1.0")
    add_package(site, "namesake", "1.0", source="# something else\n")
    assert isinstance(catalog.find(RFC9741), catalog.Missing)


def test_a_package_that_a_module_shadows_is_not_taken(site):
    (site / "base45.py").touch()
    assert isinstance(catalog.find("pypi-base45"), catalog.Missing)


@pytest.mark.parametrize(
    ("name", "programs"),
    [
        ("npm-z85", "npm and node"),
        ("crate-z85", "cargo"),
        ("crate-zmq", "cargo and c++"),
        ("go-dongle", "go"),
        ("go-hex", "go"),
        ("maven-jeromq", "mvn and javac and java"),
        ("java-base64", "javac and java"),
    ],
)
@pytest.mark.usefixtures("add_program")
def test_a_missing_toolchain_is_named(name, programs):
    assert catalog.find(name).needs == f"needs {programs} on PATH, then run basecheck catalog install {name}"


def test_a_missing_system_package_is_named(add_program, monkeypatch):
    add_program("cc")
    monkeypatch.setattr("ctypes.util.find_library", lambda name: None)
    assert catalog.find("libzmq").needs.startswith("needs the system package libzmq5, then")


def test_a_program_on_path_gives_its_own_version(add_program):
    add_program("basenc", "echo 'basenc (GNU coreutils) 9.9'")
    assert require("coreutils-basenc").manifest.version == "9.9"


@pytest.mark.parametrize("script", ["echo 'basenc (uutils coreutils) 0.2.2'", "exit 1"])
def test_another_program_of_the_same_name_is_not_taken(add_program, script):
    add_program("basenc", script)
    assert catalog.find("coreutils-basenc").needs == "needs basenc from GNU coreutils on PATH"


def test_a_program_is_found_behind_a_namesake(add_program, tmp_path, monkeypatch):
    namesake = add_program("base64", "echo 'base64 (codext) 1.0'")
    real = add_program("base64", "echo 'base64 (GNU coreutils) 9.9'", within=tmp_path / "later")
    monkeypatch.setenv("PATH", f"{namesake.parent}:{real.parent}")
    manifest = require("coreutils-base64").manifest
    assert manifest.version == "9.9"
    assert manifest.specs["base64"].commands == {"encode": [str(real), "-w0"], "decode": [str(real), "-d"]}


def test_an_interpreter_needs_no_install_and_gives_its_own_version(add_program, cache):
    assert catalog.find("node-buffer").needs == "needs node on PATH"
    add_program("node", "test -f \"$1\" && echo 'basecheck 1 version=99.1'")
    assert require("node-buffer").manifest.version == "99.1"
    assert not cache.exists()


def test_the_standard_library_of_the_running_python_needs_no_install(cache):
    found = require("cpython-b64-validate")
    outcomes = ask(adapter_for(found, "base64"), Request("base64", "decode", b"Zm9v\n"))
    assert (found.manifest.version, plain(outcomes[0])) == (sys.version.split()[0], "reject")
    assert not cache.exists()


@pytest.mark.parametrize("place", ["bin", "pyenv/versions/3.14.2/bin"])
def test_a_recent_cpython_is_looked_for_on_path_and_in_pyenv(add_program, tmp_path, monkeypatch, place):
    monkeypatch.setattr(sys, "version", "3.11.0")
    monkeypatch.setenv("PYENV_ROOT", str(tmp_path / "pyenv"))
    add_program("python3.12", "echo cpython 3.12.0 /old/python")
    add_program("python3.13", "echo pypy 3.13.0 /other/python")
    add_program("python3.15", "exit 127")
    assert catalog.find("cpython-base64").needs == "needs CPython 3.13 or later on PATH or in pyenv"

    add_program("python3.14", "echo cpython 3.14.2 /new one/python", within=tmp_path / place)
    manifest = require("cpython-base64").manifest
    assert (manifest.version, manifest.specs["z85"].python) == ("3.14.2", "/new one/python")

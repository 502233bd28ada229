from pathlib import Path

import pytest

from basecheck_adapters.shims.templates import LANGUAGES
from support import BASE45, cli, write

pytestmark = pytest.mark.usefixtures("project")


def test_flags_become_a_manifest_that_runs():
    cli("init", *BASE45, code=0)
    cli("run", code=0)


def test_the_python_shim_is_not_green_until_it_calls_a_library():
    cli("init", "--spec", "base45", code=0)
    assert "returned NotImplemented" in cli("run", code=3).stdout
    shim = Path("basecheck_shim.py").read_text().replace("# EDIT: ", "").replace("mylib.", "mylib.b45")
    write("basecheck_shim.py", shim.replace("mylib", "base45"))
    cli("run", "--strict", code=0)


@pytest.mark.parametrize("language", LANGUAGES)
def test_it_never_overwrites(language, project):
    cli("init", "lib", "--spec", "z85", "--language", language, code=0)
    Path("lib/basecheck.yaml").unlink()
    shims = {path: write(path, "mine") for path in project.rglob("*") if path.is_file()}
    assert "nothing was written" in cli("init", "lib", "--spec", "z85", "--language", language, code=2).stderr
    assert {path: path.read_text() for path in project.rglob("*") if path.is_file()} == dict.fromkeys(
        shims, "mine"
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "with --spec"),
        (["--spec", "z58"], "Did you mean z85?"),
        (["--spec", "z85", "--language", "rsut"], "rust?"),
    ],
)
def test_a_mistake_writes_nothing(arguments, words, project):
    assert words in cli("init", *arguments, code=2).stderr
    assert list(project.iterdir()) == []

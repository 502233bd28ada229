"""Help, the version and completion."""

import os
import subprocess
import sys

import click
import pytest

import basecheck
from basecheck.cli import basecheck as root
from support import cli, shell

pytestmark = pytest.mark.usefixtures("project")


def command_paths(group, path=()):
    yield path
    for name, command in group.commands.items():
        is_group = isinstance(command, click.Group)
        yield from command_paths(command, (*path, name)) if is_group else [(*path, name)]


@pytest.mark.parametrize("path", list(command_paths(root)), ids=" ".join)
def test_every_help_has_an_example(path):
    assert "basecheck " + " ".join(path) in cli(*path, "--help", code=0).stdout.partition("Example:")[2]


def test_help_imports_nothing_heavy():
    code = "import sys, basecheck.cli, basecheck.pytest_plugin; print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert not loaded & {"hypothesis", "jinja2", "yaml", "msgspec", "rich", "basecheck_oracle"}


def test_version_and_completion():
    assert shell("basecheck --version").stdout == f"basecheck {basecheck.__version__}\n"
    completing = {
        "_BASECHECK_COMPLETE": "bash_complete",
        "COMP_WORDS": "basecheck run --spec sa",
        "COMP_CWORD": "3",
    }
    assert shell("basecheck", env=os.environ | completing).stdout.split() == ["plain,safe85", "plain,safe85l"]

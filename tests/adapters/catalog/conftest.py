import os

import pytest


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """An empty cache, for this process and its children."""
    folder = tmp_path / "the cache"
    monkeypatch.setenv("BASECHECK_CACHE", str(folder))
    return folder


@pytest.fixture
def add_program(tmp_path, monkeypatch):
    """Leave nothing on PATH but the shell scripts that the test adds."""
    folder, real_path = tmp_path / "bin", os.environ["PATH"]
    folder.mkdir()
    monkeypatch.setenv("PATH", str(folder))

    def add(name, script="", within=folder):
        within.mkdir(parents=True, exist_ok=True)
        (within / name).write_text(f"#!/bin/sh\nPATH='{real_path}'\n{script}\n")
        (within / name).chmod(0o755)
        return within / name

    return add


@pytest.fixture
def fake_npm(add_program, tmp_path):
    """An npm that refuses the package base85 and accepts any other. Returns the log of its arguments."""
    calls = tmp_path / "npm-calls"
    calls.touch()
    add_program("node")
    add_program(
        "npm",
        f"""echo "$*" >> '{calls}'
        case "$*" in *" base85@"*) printf 'fetching\\nnpm error \\033[31m404\\a\\nbye\\n'; exit 1;; esac""",
    )
    return calls

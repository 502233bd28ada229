"""Running the command line, and asking an implementation without the judge."""

import subprocess
from contextlib import closing

import pytest

from basecheck.implementations import catalog
from basecheck_adapters.adapter import Request, Settings
from basecheck_adapters.catalog import Unsupported
from basecheck_adapters.command import CommandAdapter
from basecheck_adapters.imports import ImportAdapter, TextSamples
from basecheck_adapters.stream import StreamAdapter

SETTINGS = Settings(timeout=120)  # a template compiles as it starts


def stream_adapter(command, folder):
    return StreamAdapter.for_command(command, folder, None, SETTINGS)


def require(name):
    found = catalog.find(name)
    if isinstance(found, Unsupported):
        pytest.skip(f"{name} {found.needs}")
    assert isinstance(found, catalog.Found), f"{name}: {found.needs}"
    return found


def require_as_checked(name):
    """Skip the test if the system has another release than the one whose behaviour it states."""
    found, entry = require(name), catalog.load(name)
    version = found.manifest.version
    if entry.install.origin != "cpython" and version.split(".")[:2] != entry.version.split(".")[:2]:
        pytest.skip(f"{name} is {version} here, and was checked at {entry.version}")
    return found


def adapter_for(found, spec):
    binding = found.manifest.specs[spec]
    if binding.targets:
        # Every text type in the catalogue is declared or is bytes, so no sample has to be right.
        samples = {"decode": TextSamples([Request(spec, "decode", b"")], lambda request, outcome: True)}
        return ImportAdapter.for_binding(binding, found.folder, samples, SETTINGS)
    if binding.commands:
        return CommandAdapter(binding.commands, found.folder, [1], ["encode"], SETTINGS)
    return stream_adapter(binding.stream, found.folder)


def ask(adapter, *requests):
    with closing(adapter):
        adapter.start()
        return adapter.ask(requests)


def plain(outcome):
    """The bytes of a value, or the kind of any other outcome."""
    return outcome.value if outcome.kind == "value" else outcome.kind


def set_up(template, folder, edit=lambda source: source):
    for name, content in template.files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(edit(content) if name == template.edit else content)
    if template.build:
        built = subprocess.run(template.build, shell=True, cwd=folder, capture_output=True, text=True)
        assert built.returncode == 0, built.stderr
        assert built.stderr == "" or template.build.startswith("cargo")  # which reports its progress
    return stream_adapter(template.stream, folder)

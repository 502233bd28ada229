import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from msgspec.structs import replace

from basecheck.implementations import catalog
from basecheck_adapters.catalog.sources import source_of
from basecheck_adapters.shims import files as shim_files
from support import cli

pytestmark = pytest.mark.usefixtures("cache")

NOT_INSTALLED = catalog.Missing("run basecheck catalog install npm-z85")


def test_an_entry_is_installed_once_at_its_pin_and_only_when_asked(fake_npm, cache):
    assert catalog.find("npm-z85") == NOT_INSTALLED
    assert not cache.exists()

    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(catalog.install, ["npm-z85"] * 4))

    assert results == [catalog.find("npm-z85")] * 4
    assert results[0].folder.is_relative_to(cache)
    [call] = fake_npm.read_text().splitlines()
    assert {"z85@0.0.2", "--ignore-scripts"} <= set(call.split())


@pytest.mark.usefixtures("fake_npm")
def test_a_changed_pin_needs_installing_again():
    catalog.install("npm-z85")
    assert source_of(replace(catalog.load("npm-z85"), version="0.0.3")).find() == NOT_INSTALLED


@pytest.mark.parametrize("changed", ["protocol.mjs", "npm_z85.mjs"])
@pytest.mark.usefixtures("fake_npm")
def test_a_changed_shim_needs_installing_again(changed, tmp_path, monkeypatch):
    monkeypatch.setattr(shim_files, "SHIMS", shutil.copytree(shim_files.SHIMS, tmp_path / "shims"))
    catalog.install("npm-z85")
    (tmp_path / "shims" / "javascript" / changed).write_text("// changed\n")
    assert catalog.find("npm-z85") == NOT_INSTALLED
    catalog.install("npm-z85")
    assert isinstance(catalog.find("npm-z85"), catalog.Found)


@pytest.mark.usefixtures("fake_npm")
def test_a_failed_install_says_why_and_leaves_only_its_log(cache):
    with pytest.raises(catalog.InstallError, match=r"^npm failed: npm error 404 \(log: .*npm-base85.log\)"):
        catalog.install("npm-base85")
    assert isinstance(catalog.find("npm-base85"), catalog.Missing)
    assert not (cache / "catalog" / "npm-base85").exists()
    assert "bye" in (cache / "catalog" / "npm-base85.log").read_text()


def test_an_install_that_was_killed_does_not_look_installed(add_program, cache):
    add_program("node")
    add_program("npm", "touch debris; kill -9 $PPID")
    assert cli("catalog", "install", "npm-z85", process=True).returncode == -9
    assert catalog.find("npm-z85") == NOT_INSTALLED

    add_program("npm")
    assert not (catalog.install("npm-z85").folder / "debris").exists()


@pytest.mark.usefixtures("fake_npm")
def test_an_installed_entry_still_needs_its_runtime(tmp_path):
    catalog.install("npm-z85")
    (tmp_path / "bin" / "npm").unlink()
    assert isinstance(catalog.find("npm-z85"), catalog.Found)
    (tmp_path / "bin" / "node").unlink()
    assert catalog.find("npm-z85").needs == "needs node on PATH"


@pytest.mark.usefixtures("fake_npm")
def test_a_cache_that_cannot_be_written_is_explained(cache):
    cache.write_text("a file, not a folder")
    with pytest.raises(catalog.InstallError, match=r"cannot write .*BASECHECK_CACHE"):
        catalog.install("npm-z85")


def test_a_python_package_that_is_here_at_its_pin_is_not_fetched(cache):
    assert catalog.install("pypi-base45").manifest.version == "0.4.4"
    assert not cache.exists()


def test_a_new_go_needs_its_library_installing_again(add_program):
    build = "printf '#!/bin/sh\\necho basecheck 1 version=%s\\n' $release > shim; chmod +x shim"
    for release in ("1.98", "1.99"):
        add_program("go", f'release={release}; case "$1" in version) echo $release;; build) {build};; esac')
        assert catalog.find("go-hex") == catalog.Missing("run basecheck catalog install go-hex")
        assert catalog.install("go-hex").manifest.version == release


def test_the_version_of_the_jdk_is_that_of_the_java_that_runs(add_program):
    add_program("javac")
    add_program("java", "echo basecheck 1 version=21.0.1")
    assert catalog.install("java-hexformat").manifest.version == "21.0.1"
    add_program("java", "echo basecheck 1 version=25")
    assert catalog.find("java-hexformat").manifest.version == "25"
    add_program("java", "exit 1")
    assert catalog.find("java-hexformat").needs == "needs Java 17 or later"

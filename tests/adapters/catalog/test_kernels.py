"""Entries for the kernels of a library: they share a build, and each needs a processor that has it."""

import re
from pathlib import Path

import pytest

from basecheck.implementations import catalog
from basecheck_adapters.catalog import Found, InstallError, Missing, Unsupported, UnsupportedError
from support import cli

SIMDUTF = [name for name in catalog.names() if name.startswith("simdutf-")]
# As Linux names them.
FLAGS = {
    "go-segmentio-asm-avx2": "avx2",
    "simdutf-westmere": "sse4_2",
    "simdutf-haswell": "avx2 bmi1 bmi2",
    "simdutf-icelake": "avx2 bmi1 bmi2 avx512bw avx512cd avx512vl avx512_vbmi2 avx512_vpopcntdq",
}
WITHOUT_ICELAKE = '[ "$1" = icelake ] && echo "basecheck error no such kernel" || echo "basecheck 1"'


@pytest.fixture
def build_with(cache, add_program, tmp_path):
    """Return a function that fakes the tools, so that they build this script. It returns their log."""

    def prepare(script):
        shim, calls = add_program("shim", script, within=tmp_path / "built"), tmp_path / "calls"
        add_program("cargo")
        add_program("c++", f"""echo "$*" >> '{calls}'; cp '{shim}' shim""")
        return calls

    return prepare


def test_the_kernels_share_one_build(build_with):
    calls = build_with("echo basecheck 1")
    assert len({catalog.install(name).folder for name in SIMDUTF}) == 1
    assert calls.read_text().count("simdutf.cpp") == 1


@pytest.mark.parametrize("name", SIMDUTF)
def test_an_entry_asks_for_the_kernel_in_its_name(name):
    assert {f"simdutf-{each.stream.split()[1]}" for each in catalog.load(name).specs.values()} == {name}


def test_a_kernel_that_the_processor_lacks_is_not_available(build_with):
    build_with(WITHOUT_ICELAKE)
    reason = "needs a processor with AVX-512 VBMI2"
    with pytest.raises(UnsupportedError, match=reason):
        catalog.install("simdutf-icelake")
    assert catalog.find("simdutf-icelake") == Unsupported(reason)
    ready, [absent] = catalog.from_catalogue([], only=["simdutf-*"])
    assert (len(ready), absent.name) == (len(SIMDUTF) - 1, "simdutf-icelake")


def test_a_kernel_that_the_processor_lacks_fails_no_install(build_with):
    build_with(WITHOUT_ICELAKE)
    done = cli("catalog", "install", *SIMDUTF)
    assert done.returncode == 0
    assert re.search(r"simdutf-icelake +not available here: needs a processor with AVX-512", done.stdout)


@pytest.mark.parametrize("script", ["kill -ILL $$", "exit 0", "echo hello"])
def test_a_broken_shim_is_not_blamed_on_the_processor(build_with, script):
    build_with(script)
    with pytest.raises(InstallError, match="needs a working shim") as raised:
        catalog.install("simdutf-haswell")
    assert (raised.type, type(catalog.find("simdutf-haswell"))) == (InstallError, Missing)


def test_every_kernel_has_its_flags():
    assert set(FLAGS) == {name for name in catalog.names() if catalog.load(name).install.processor}


@pytest.mark.catalog
@pytest.mark.skipif(not Path("/proc/cpuinfo").exists(), reason="needs Linux")
@pytest.mark.parametrize("name", FLAGS)
def test_a_kernel_is_available_just_where_the_processor_has_it(name):
    has_it = set(FLAGS[name].split()) <= set(Path("/proc/cpuinfo").read_text().split())
    assert type(catalog.find(name)) is (Found if has_it else Unsupported)

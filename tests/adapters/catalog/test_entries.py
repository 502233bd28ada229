import re
from pathlib import Path

import pytest

from basecheck.implementations import catalog
from basecheck_adapters.errors import InputError
from basecheck_adapters.shims.files import SHIMS, WRAPPERS, C, file_stem
from basecheck_oracle.registry import SPECS

ENTRIES = {name: catalog.load(name) for name in catalog.names()}
PAGE = Path(__file__).parents[3] / "docs" / "catalogue.md"


@pytest.mark.parametrize("name", ENTRIES)
def test_an_entry_is_complete(name):
    entry = ENTRIES[name]
    assert entry.name == name
    assert re.fullmatch(r"\d{8}|\d+(\.\d+)+(-jre)?", entry.version)
    assert entry.homepage.startswith("https://")
    assert set(entry.specs) <= set(SPECS)
    assert entry.specs.get("base45") == entry.specs.get("base45-draft04")


def test_there_are_32_implementations_of_the_first_specs():
    pairs = {(name, spec) for name, entry in ENTRIES.items() for spec in entry.specs}
    assert len({pair for pair in pairs if pair[1] in ("z85", "base45", "base85-xml")}) >= 32


def test_every_spec_has_an_entry_or_is_listed_as_having_none():
    _, _, section = PAGE.read_text().partition("## Specs with no packaged implementation")
    listed = re.findall(r"`([\w-]+)`", " ".join(re.findall(r"(?m)^\| (`.*?) \|", section)))
    assert {*listed, *(spec for entry in ENTRIES.values() for spec in entry.specs)} == set(SPECS)


def test_there_are_eight_languages():
    languages = {entry.language for entry in ENTRIES.values()}
    assert languages == {"Python", "JavaScript", "C", "C++", "Rust", "Go", "Java", "Perl"}


def test_stream_entries_and_shims_pair_up():
    streams = {name for name, entry in ENTRIES.items() if any(each.stream for each in entry.specs.values())}
    shims = {
        (path.parent.name, path.stem) for path in SHIMS.glob("*/*.*") if path.suffix not in (".py", ".pyc")
    }
    general = (
        "template",
        "protocol",
        "BasecheckProtocol",
        "sanitize",
        *(Path(each).stem for each in C.helpers),
    )
    for_libraries = {each for each in shims if each[1] not in general}
    assert for_libraries == {
        (ENTRIES[name].language.lower().rstrip("+"), file_stem(ENTRIES[name].shim)) for name in streams
    }


def test_python_entries_and_wrappers_pair_up():
    wrappers = {path.stem for path in WRAPPERS.glob("*.py")} - {"template"}
    used = set()
    for entry in ENTRIES.values():
        modules = {each.partition(":")[0] for spec in entry.specs.values() for each in spec.targets.values()}
        assert modules & wrappers <= {file_stem(entry.shim)}
        used |= modules & wrappers
    assert used == wrappers


@pytest.mark.parametrize("name", ENTRIES)
def test_the_manifest_keeps_the_departures(name):
    entry = ENTRIES[name]
    assert entry.manifest("1").departures == entry.departures
    assert {key.partition("/")[0] for key in entry.departures} <= set(entry.specs)


def test_the_page_lists_each_entry_with_its_pin():
    rows = re.findall(r"(?m)^\| `([\w-]+)` \| (\d[\w.-]*)", PAGE.read_text())
    assert dict(rows) == {name: entry.version for name, entry in ENTRIES.items()}


@pytest.mark.parametrize(
    ("name", "advice"),
    [("npm-z58", "Did you mean npm-z85?"), ("../entries/npm-z85", "no entry"), ("", "catalog list")],
)
def test_an_unknown_name_gets_advice(name, advice):
    with pytest.raises(InputError, match=re.escape(advice)):
        catalog.find(name)


@pytest.mark.parametrize("name", ENTRIES)
def test_a_row_can_show_its_call_and_a_promise_its_source(name):
    entry = ENTRIES[name]
    for binding in entry.specs.values():
        is_wrapped = any(each.startswith(f"{file_stem(entry.shim)}:") for each in binding.targets.values())
        assert binding.call or not (binding.stream or is_wrapped)
    assert all(each.summary and each.source for each in entry.promises.values())

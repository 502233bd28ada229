"""Whatever our parsers are given, they give a result or their own error."""

import json
from contextlib import suppress

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import basecheck
from basecheck.baseline.file import read_baseline
from basecheck.implementations.discovery import from_source
from basecheck.vectors.loading import load_vectors
from basecheck_adapters.errors import InputError
from basecheck_oracle.registry import SPECS
from basecheck_reports import badges, diff, formats, github
from basecheck_reports.merging import MergeError, merge
from support import REPOSITORY

STORED = REPOSITORY / "tests" / "stored" / "format-1"
READERS = {
    "manifest.yaml": from_source,
    "vectors.yaml": lambda path: load_vectors(SPECS, [path]),
    "baseline.yaml": read_baseline,
}
WORDS = [
    "",
    "0",
    "-1",
    "1e9",
    "²",
    "9" * 5000,
    "z85",
    "reject",
    "a:b",
    "'",
    "\0",
    "x/y",
    "ff",
    "0-9",
    "digit",
]
KEYS = [
    "text",
    "use",
    "repeat",
    "times",
    "numbers",
    "stream",
    "readings",
    "put",
    "over",
    "format-version",
    "x.y",
]
replacements = st.recursive(
    st.sampled_from(WORDS),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=2),
    max_leaves=3,
)


def damaged(draw, tree, replacements):
    """The tree with one value somewhere in it replaced or removed."""
    if not isinstance(tree, dict | list) or not tree or draw(st.integers(0, 9)) == 0:
        return draw(replacements)
    key = draw(st.sampled_from(list(tree) if isinstance(tree, dict) else range(len(tree))))
    if draw(st.integers(0, 9)) == 0:
        del tree[key]
    else:
        tree[key] = damaged(draw, tree[key], replacements)
    return tree


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("parsers") / "file.yaml"


def read_or_refuse(name, path):
    try:
        return READERS[name](path)
    except InputError as error:
        return str(error).startswith(f"{path}:")


@pytest.mark.slow
@pytest.mark.parametrize("name", READERS)
@settings(max_examples=300)
@given(st.data())
def test_a_file_of_the_wrong_shape(scratch, name, data):
    tree = yaml.load((STORED / name).read_text(), yaml.BaseLoader)
    scratch.write_text(yaml.safe_dump(damaged(data.draw, tree, replacements)))
    assert read_or_refuse(name, scratch)


@pytest.mark.parametrize("name", READERS)
@settings(max_examples=300)
@given(st.data())
def test_a_file_with_stray_bytes(scratch, name, data):
    content = (STORED / name).read_bytes()
    at = data.draw(st.integers(0, len(content)))
    marks = st.sampled_from(
        [*(bytes([each]) for each in b"#!&*[]{}:,-?|>'\"%\t\n\\"), b"\\ud800", b"\xc2\x85"]
    )
    stray = data.draw(st.binary(max_size=3) | marks)
    scratch.write_bytes(content[:at] + stray + content[at + data.draw(st.integers(0, 20)) :])
    assert read_or_refuse(name, scratch)


@given(st.data())
def test_results_that_load_can_be_rendered_merged_and_compared(data):
    tree = json.loads((STORED / "results.json").read_text())
    text = json.dumps(
        damaged(data.draw, tree, replacements | st.integers(-1, 99) | st.booleans() | st.none())
    )
    with suppress(formats.RecordError, MergeError):
        results = formats.parse(text)
        assert all(basecheck.render(results, name) for name in formats.FORMATS)
        assert diff.compare(results, merge([results, results])).render()
        assert len(badges.render(results)) <= len(list(results.spec_results()))
        assert all(line.startswith("::") for line in github.annotations(results).splitlines())

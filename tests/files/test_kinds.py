"""A file of one kind that is given as another is told what it is."""

import pytest

from support import REPOSITORY, cli

STORED = REPOSITORY / "tests" / "stored"
FILES = [
    ("baseline", "format-1/baseline.yaml"),
    ("baseline", "format-2/baseline.yaml"),
    ("manifest", "format-2/manifest.yaml"),
    ("vector file", "format-2/vectors.yaml"),
    ("dialect", "dialects-1/licence-key.yaml"),
    ("results file", "format-2/results.json"),
]
FLAGS = {
    "manifest": [],
    "baseline": ["--spec", "base64", "--decode", "base64:b64decode", "--baseline"],
    "vector file": ["--vectors"],
    "dialect": ["--spec"],
}


@pytest.mark.parametrize(
    ("kind", "file", "given_as"), [(*each, other) for each in FILES for other in FLAGS if other != each[0]]
)
def test_it_is_told_its_kind_and_not_to_upgrade(kind, file, given_as):
    said = cli("run", *FLAGS[given_as], STORED / file, code=2).stderr
    assert f"this is a {kind}, not a {given_as}." in said
    assert "Upgrade" not in said

"""The JSON Schemas of our files."""

import json

import jsonschema
import pytest
import yaml

from basecheck.cli.schema import SCHEMAS
from support import REPOSITORY, cli

STORED = REPOSITORY / "tests" / "stored" / "format-1"


@pytest.mark.parametrize("kind", SCHEMAS)
def test_the_published_schemas_are_current(kind):
    published = (REPOSITORY / "docs" / "schemas" / f"{kind}.json").read_text()
    assert json.loads(published) == json.loads(cli("schema", kind).stdout), f"run: basecheck schema {kind}"


@pytest.mark.parametrize("name", ["manifest.yaml", "vectors.yaml", "baseline.yaml", "results.json"])
def test_a_schema_takes_a_good_file_and_refuses_a_bad_one(name):
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema", name.partition(".")[0]).stdout))
    content = yaml.safe_load((STORED / name).read_text())
    validator.validate(content)
    assert not validator.is_valid(content | {"specs": 7})

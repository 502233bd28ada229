"""JSON Schemas for our files, generated from the types that read them."""

import json
from typing import Any

import msgspec


def json_schema(kind: str, reader: Any, is_yaml: bool) -> str:
    schema = msgspec.json.schema(reader)
    header = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"basecheck {kind}"}
    return json.dumps(header | (_loosened(schema) if is_yaml else schema), indent=1) + "\n"


def _loosened(schema: Any) -> Any:
    """Let any scalar stand for a string, since an editor's parser reads `00000` as a number."""
    if isinstance(schema, list):
        return [_loosened(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    scalar = {"type": ["string", "number", "boolean"]} if schema.get("type") == "string" else {}
    return {key: _loosened(value) for key, value in schema.items()} | scalar

"""`schema`: the JSON Schema of each kind of file."""

from typing import Any

import click

from . import console
from .options import example

SCHEMAS = ("manifest", "dialect", "vectors", "baseline", "results", "comparison", "export")


@click.command(epilog=example("basecheck schema manifest > basecheck.schema.json"))
@click.argument("kind", type=click.Choice(SCHEMAS, case_sensitive=False))
def schema(kind: str) -> None:
    """Print the JSON Schema of one kind of file."""
    import json

    import msgspec

    from basecheck_adapters.dialect_file import DialectFile
    from basecheck_adapters.manifest import Manifest
    from basecheck_reports.comparisons.record import Comparison
    from basecheck_reports.packing import ResultsFile

    from ..baseline.file import Baseline
    from ..vectors.export import Export
    from ..vectors.schema import Vector, VectorFile

    yaml_kinds = {
        "manifest": Manifest,
        "dialect": DialectFile,
        "vectors": VectorFile | list[Vector],
        "baseline": Baseline,
    }
    kinds = yaml_kinds | {"results": ResultsFile, "comparison": Comparison, "export": Export}
    header = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"basecheck {kind}"}
    body = msgspec.json.schema(kinds[kind])
    console.write(
        json.dumps(header | (_loosened(body) if kind in yaml_kinds else body), indent=1).encode() + b"\n"
    )


def _loosened(schema: Any) -> Any:
    """Let any scalar stand for a string: an editor's parser reads `00000` as a number, and `no` as false."""
    if isinstance(schema, list):
        return [_loosened(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    scalar = {"type": ["string", "number", "boolean"]} if schema.get("type") == "string" else {}
    switch = {"enum": [*schema["enum"], True, False]} if "yes" in schema.get("enum", ()) else {}
    return {key: _loosened(value) for key, value in schema.items()} | scalar | switch

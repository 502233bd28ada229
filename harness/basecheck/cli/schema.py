"""`schema`: the JSON Schema of each kind of file."""

import click

from . import console
from .options import example

SCHEMAS = ("manifest", "vectors", "baseline", "results", "export")


@click.command(epilog=example("basecheck schema manifest > basecheck.schema.json"))
@click.argument("kind", type=click.Choice(SCHEMAS, case_sensitive=False))
def schema(kind: str) -> None:
    """Print the JSON Schema of one kind of file."""
    from basecheck_adapters.manifest import Manifest
    from basecheck_reports.packing import ResultsFile

    from ..baseline.file import Baseline
    from ..files.schemas import json_schema
    from ..vectors.export import Export
    from ..vectors.schema import Vector, VectorFile

    yaml_kinds = {"manifest": Manifest, "vectors": VectorFile | list[Vector], "baseline": Baseline}
    kinds = yaml_kinds | {"results": ResultsFile, "export": Export}
    console.write(json_schema(kind, kinds[kind], is_yaml=kind in yaml_kinds).encode())

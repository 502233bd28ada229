"""`vectors list`, `check` and `export`."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from . import console
from .options import complete_spec, example

if TYPE_CHECKING:
    from ..vectors.loading import VectorSet

_specs = click.argument("specs", nargs=-1, metavar="[SPEC]...", shell_complete=complete_spec)
_sources = click.option(
    "--vectors", "sources", multiple=True, metavar="PATH", help="Your own vectors instead of ours."
)


@click.group(epilog=example("basecheck vectors list z85"))
def vectors() -> None:
    """List, check or export the vectors."""


@vectors.command("list", epilog=example("basecheck vectors list base45"))
@_specs
@_sources
@click.option("--ids", is_flag=True, help="Print every case's id instead.")
def list_(specs: tuple[str, ...], sources: tuple[str, ...], ids: bool) -> None:
    """Show how many vectors and cases cover each clause."""
    from basecheck_reports.screen import table

    from ..vectors.spec_file import clause_ids

    spec_ids, loaded = _load(specs, sources)
    for spec in spec_ids:
        cases = loaded.cases(spec)
        if cases and ids:
            console.say("\n".join(case.id for case in cases))
        elif cases:
            written = Counter(family.vector.clause for family in loaded.families if family.spec.id == spec)
            expanded = Counter(case.clause for case in cases)
            rows = [[clause, f"{written[clause]:,}", f"{expanded[clause]:,}"] for clause in clause_ids(spec)]
            lines = table(
                [["clause", "vectors", "cases"], *rows, ["total", f"{written.total():,}", f"{len(cases):,}"]],
                "<>>",
            )
            console.say("\n".join([click.style(spec, bold=True), *lines, "", ""]))


@vectors.command(
    epilog=example("basecheck vectors check", "basecheck vectors check --vectors my-vectors.yaml")
)
@_specs
@_sources
def check(specs: tuple[str, ...], sources: tuple[str, ...]) -> int:
    """Prove that ids are unique and the oracle agrees with every case.

    For our own vectors it also proves that each clause has a case, and that each pair of readings has
    a case that tells them apart.
    """
    from basecheck_oracle.registry import SPECS
    from basecheck_reports.printable import counted, printable

    from ..vectors.audit import audit

    spec_ids, loaded = _load(specs, sources)
    problems = [] if sources else [problem for spec in spec_ids for problem in audit(SPECS[spec], loaded)]
    size = counted(sum(len(family.cases) for family in loaded.families), "case")
    proven = "ids are unique and the oracle agrees"
    proven += (
        "" if sources else "; every clause has a case, and every pair of readings one that tells them apart"
    )
    verdict = counted(len(problems), "problem") if problems else proven
    console.say("\n".join([*map(printable, problems), f"{size}, digest {loaded.digest}: {verdict}."]))
    return 1 if problems else 0 if loaded.families else 3


@vectors.command(epilog=example("basecheck vectors export z85 --output z85-vectors.json"))
@_specs
@_sources
@click.option(
    "--output", "-o", metavar="FILE", default="-", help="Where to write; standard output by default."
)
def export(specs: tuple[str, ...], sources: tuple[str, ...], output: str) -> None:
    """Write the expanded cases as flat JSON, for tests in any language."""
    from ..files.writing import write_atomically
    from ..vectors.export import export_json

    text = export_json(_load(specs, sources)[1])
    if output == "-":
        console.write(text.encode())
    else:
        write_atomically(Path(output), text)


def _load(specs: tuple[str, ...], sources: tuple[str, ...]) -> "tuple[list[str], VectorSet]":
    from basecheck_oracle.registry import SPECS

    from ..cases.specs import find_spec
    from ..vectors.loading import load_vectors

    spec_ids = list(dict.fromkeys(find_spec(spec).id for spec in specs or SPECS))
    return spec_ids, load_vectors(spec_ids, sources)

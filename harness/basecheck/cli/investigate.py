"""`specs` and `questions`."""

import os
from pathlib import Path

import click

from . import console
from .options import PATH, complete_spec, example


@click.command(epilog=example("basecheck specs", "basecheck specs z85"))
@click.argument("spec", required=False, shell_complete=complete_spec)
@click.option("--pages", metavar="DIR", type=PATH, help="Write a Markdown page for each spec instead.")
def specs(spec: str | None, pages: Path | None) -> None:
    """List the specs, or the clauses of one."""
    from basecheck_oracle.registry import SPECS

    from ..cases.specs import find_spec
    from ..files.writing import make_folder, write_atomically
    from ..investigation import overview, page

    if pages:
        make_folder(pages)
        for each in [find_spec(spec)] if spec else SPECS.values():
            write_atomically(pages / f"{each.id}.md", page.render(each))
    else:
        console.say(overview.clauses(find_spec(spec)) if spec else overview.specs())


@click.command(epilog=example("basecheck questions z85", "basecheck questions z85 matrix.json"))
@click.argument("arguments", nargs=-1, metavar="[SPEC] [RESULTS.json]...", shell_complete=complete_spec)
def questions(arguments: tuple[str, ...]) -> None:
    """Show a spec's open questions, errata and claims.

    Given results files, it also shows which implementations take which reading.
    """
    from basecheck_oracle.registry import SPECS

    from ..cases.dialects import is_dialect_path, recall
    from ..cases.specs import find_spec
    from ..files.results import read_merged
    from ..investigation import overview

    files = [
        each
        for each in arguments
        if each.lower() not in SPECS
        and (each.endswith(".json") or (os.path.isfile(each) and not is_dialect_path(each)))
    ]
    results = read_merged([Path(each) for each in files]) if files else None
    if results is not None:
        recall(results)
    chosen = [find_spec(each) for each in arguments if each not in files]
    listed = [text.id for text in results.specs if results.covers(text.id)] if results is not None else SPECS
    for spec in chosen or [SPECS[each] for each in listed if each in SPECS]:
        console.say(overview.questions(spec, results))

"""`specs`, `questions` and `explain`."""

import os
from pathlib import Path

import click

from basecheck_adapters.errors import InputError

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

    from ..cases.specs import find_spec
    from ..files.results import read_merged
    from ..investigation import overview

    files = [
        each
        for each in arguments
        if each.lower() not in SPECS and (each.endswith(".json") or os.path.isfile(each))
    ]
    chosen = [find_spec(each) for each in arguments if each not in files]
    results = read_merged([Path(each) for each in files]) if files else None
    for spec in chosen or [each for each in SPECS.values() if results is None or results.covers(each.id)]:
        console.say(overview.questions(spec, results))


@click.command(
    context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]},
    epilog=example("basecheck explain base45 decode GGW", "basecheck explain z85 encode 864fd26f"),
)
@click.argument("spec", shell_complete=complete_spec)
@click.argument("operation", metavar="OP")
@click.argument("written", metavar="INPUT")
@click.option("--hex", "notation", flag_value="hex", help="INPUT is hex. Data is read so wherever it can be.")
@click.option(
    "--text", "notation", flag_value="text", help="INPUT is characters, as encoded text is by default."
)
@click.option("--vector", "notation", flag_value="vector", help="INPUT is a vector's id.")
@click.option("--length", type=click.IntRange(0, 2**20), metavar="N", help="The length for encode-padded.")
def explain(spec: str, operation: str, written: str, notation: str | None, length: int | None) -> None:
    """Walk through what the oracle does with one input."""
    from ..cases.case import generate
    from ..cases.specs import check_operations, find_spec
    from ..investigation.walkthrough import walk_through
    from ..vectors.loading import load_vectors

    found = find_spec(spec)
    spec, operation = found.id, operation.lower()
    check_operations(found, [operation])
    if notation == "vector":
        cases = [
            each
            for each in load_vectors([spec]).cases(spec)
            if (each.id, each.operation) == (written, operation)
        ]
        if not cases:
            raise InputError(
                f"{spec} has no {operation} vector {written}. See basecheck vectors list {spec} --ids."
            )
        console.say(walk_through(found, cases[0]))
        return
    run, options = found.operations[operation], () if length is None else (("length", length),)
    if tuple(key for key, _ in options) != run.options:
        raise InputError(f"{operation} {'needs' if run.options else 'does not take'} --length.")
    given = os.fsencode(written)
    if notation == "hex" or (not notation and run.takes == "data"):
        try:
            given = bytes.fromhex(written)
            if not notation and given:
                console.say("The input is read as hex. To encode the characters themselves, add --text.")
        except ValueError:
            if notation:
                raise InputError(f"{written} is not hex. Write two digits for each byte.") from None
    console.say(walk_through(found, generate(found, operation, given, options=options)))

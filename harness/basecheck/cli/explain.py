"""`explain`: one input, by the oracle and by real implementations."""

import os
import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import click

from basecheck_adapters.errors import InputError

from . import console
from .options import adapter_options, adapter_settings, complete_spec, example

if TYPE_CHECKING:
    from basecheck_oracle.spec import Spec

    from ..cases.case import Case
    from ..implementations.implementation import Implementation


@click.command(
    context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]},
    epilog=example(
        "basecheck explain base45 decode GGW",
        "basecheck explain z85 encode 864fd26f",
        "basecheck explain base64 decode Zg==Zg== --all",
    ),
)
@click.argument("spec", shell_complete=complete_spec)
@click.argument("operation", metavar="OP")
@click.argument("written", metavar="INPUT")
@click.argument("sources", nargs=-1, metavar="[IMPLEMENTATION]...")
@click.option("--hex", "notation", flag_value="hex", help="INPUT is hex. Data is read so wherever it can be.")
@click.option(
    "--text", "notation", flag_value="text", help="INPUT is characters, as encoded text is by default."
)
@click.option("--vector", "notation", flag_value="vector", help="INPUT is a vector's id.")
@click.option("--length", type=click.IntRange(0, 2**20), metavar="N", help="The length for encode-padded.")
@click.option("--all", "everyone", is_flag=True, help="Ask the catalogue's codecs of the whole family too.")
@adapter_options()
@adapter_settings()
def explain(
    spec: str, operation: str, written: str, notation: str | None, length: int | None, **options: Any
) -> int:
    """Walk through what the oracle does with one input, and show what implementations return for it.

    An IMPLEMENTATION is a manifest or a catalogue name, for any spec of the family. Adapter flags name one
    more. The exit code is 3 if one cannot be started.
    """
    from basecheck_oracle.registry import SPECS

    from ..cases.specs import check_operations
    from ..implementations.relatives import named_codec
    from ..investigation.walkthrough import walk_through
    from .selectors import from_flags, select_specs

    named = list(map(named_codec, options["sources"]))  # a manifest may define the spec
    found, operation = SPECS[select_specs([spec], named)[0]], operation.lower()
    check_operations(found, [operation])
    case = (
        _vector(found, operation, written)
        if notation == "vector"
        else _given(found, operation, written, notation, length)
    )
    named += filter(None, [from_flags({**options, "specs": [spec]})])
    implementations, absent = _implementations(found.id, named, options["everyone"])
    console.say(walk_through(found, case))
    return _ask(implementations, absent, case, options) if named or options["everyone"] else 0


def _vector(spec: "Spec", operation: str, vector_id: str) -> "Case":
    from ..vectors.loading import load_vectors

    for case in load_vectors([spec.id]).cases(spec.id):
        if (case.id, case.operation) == (vector_id, operation):
            return case
    raise InputError(
        f"{spec.id} has no {operation} vector {vector_id}. See basecheck vectors list {spec.id} --ids."
    )


def _given(spec: "Spec", operation: str, written: str, notation: str | None, length: int | None) -> "Case":
    from ..cases.case import generate

    run, options = spec.operations[operation], () if length is None else (("length", length),)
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
    return generate(spec, operation, given, options=options)


def _implementations(
    spec_id: str, named: "list[Implementation]", everyone: bool
) -> "tuple[list[Implementation], list[str]]":
    """Return those to ask, each with only the specs to ask it under, and the entries that are absent."""
    from ..implementations.catalog import from_catalogue
    from ..implementations.relatives import family_specs, specs_in_family

    chosen = [each.limited_to(specs_in_family(each, spec_id)[: None if everyone else 1]) for each in named]
    if not everyone:
        return chosen, []
    present, absent = from_catalogue(family := family_specs(spec_id))
    selectors = [each.selector for each in named]
    others = [each.limited_to(family) for each in present if each.selector not in selectors]
    return [*chosen, *others], [each.name for each in absent]


def _ask(
    implementations: "list[Implementation]", absent: list[str], case: "Case", options: Mapping[str, Any]
) -> int:
    from ..cases.case import in_spec
    from ..investigation.camps import render
    from ..results.polling import ask_everyone
    from .signals import interruptible

    if not implementations:
        console.complain(f"No implementation of {case.spec} can run here. See basecheck catalog list.")
        return 3
    specs = dict.fromkeys([case.spec, *(spec for each in implementations for spec in each.bindings)])
    cases = [in_spec(case, spec) for spec in specs]
    with interruptible(options) as context:
        tested = ask_everyone(implementations, cases, context)
    if context.interrupted:
        raise click.Abort
    console.say(f"\n{render(cases, tested, absent, console.screen_width(sys.stdout))}")
    for each in (problems := [each for each in tested if each.problem]):
        console.complain(f"{each.name} could not be started. {each.problem}")
    return 3 if problems else 0

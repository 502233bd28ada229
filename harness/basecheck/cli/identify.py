"""`identify`: which spec a codec implements."""

from typing import Any

import click

from basecheck_adapters.errors import InputError, StartError

from . import console
from .options import PATH, adapter_settings, example, option, selector_options


@click.command(
    epilog=example(
        "basecheck identify --encode base64:encodebytes --decode base64:b64decode",
        "basecheck identify --decode-cmd 'base32 -d' --save mine.yaml",
    )
)
@selector_options()
@option("--save", metavar="FILE", type=PATH, help="Write the dialect that the codec was seen to have.")
@adapter_settings()
def identify(**options: Any) -> int:
    """Rank the specs that a codec fits, or work out its dialect. No --spec is needed.

    It exits with 0 whatever it finds, or with 3 if a codec cannot be started or --save has nothing to write.
    """
    from basecheck_oracle.dialect import Dialect

    from ..identifying.identify import identify
    from ..identifying.report import render
    from ..identifying.saving import check_target, save
    from .selectors import select_implementations
    from .signals import interruptible

    implementations, code = select_implementations(options, any_spec=True), 0
    if implementations[0].self_check:
        raise InputError(
            "Name a codec: a manifest, a catalogue name, or flags such as --encode and --decode."
        )
    if target := options["save"]:
        check_target(target)
    for implementation in implementations:
        try:
            with interruptible(options) as context:
                rankings = identify(implementation, context)
        except StartError as error:
            console.complain(f"{implementation.name} could not be started. {error}")
            code = 3
            continue
        if context.interrupted:
            raise click.Abort
        if target and len(implementations) + len(rankings) > 2:
            raise InputError(
                "--save writes one codec's dialect. Name one implementation, and one --spec of it."
            )
        for ranking in rankings:
            observed = ranking.observed and ranking.observed.spec
            if target and isinstance(observed, Dialect):
                save(observed, target)
            console.say(render(implementation, ranking, len(rankings) > 1, target) + "\n\n")
            if target and not observed:
                console.complain(f"No dialect was seen, so {target} was not written.")
                code = 3
    return code

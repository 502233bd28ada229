"""`identify`: which spec a codec implements."""

from typing import Any

import click

from basecheck_adapters.errors import InputError, StartError

from . import console
from .options import adapter_settings, example, selector_options


@click.command(
    epilog=example(
        "basecheck identify --encode base64:encodebytes --decode base64:b64decode",
        "basecheck identify --decode-cmd 'base32 -d'",
    )
)
@selector_options()
@adapter_settings()
def identify(**options: Any) -> int:
    """Rank the specs that a codec fits, and print the command that tests it. No --spec is needed.

    It exits with 0 whatever it finds, or with 3 if a codec cannot be started.
    """
    from ..identifying.identify import identify
    from ..identifying.report import render
    from .selectors import select_implementations
    from .signals import interruptible

    implementations, code = select_implementations(options, any_spec=True), 0
    if implementations[0].self_check:
        raise InputError(
            "Name a codec: a manifest, a catalogue name, or flags such as --encode and --decode."
        )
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
        for ranking in rankings:
            console.say(render(implementation, ranking, several=len(rankings) > 1) + "\n\n")
    return code

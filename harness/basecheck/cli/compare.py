"""`compare`: where implementations differ."""

from collections.abc import Mapping
from itertools import islice
from typing import TYPE_CHECKING, Any

import click

from basecheck_adapters.errors import InputError, StartError

from . import console
from .garbage import collect_seldom
from .options import (
    adapter_options,
    adapter_settings,
    complete_spec,
    example,
    file_options,
    option,
    verbose_option,
)

if TYPE_CHECKING:
    from ..comparing.choosing import Choice

_VERSUS = "--vs"


@click.command()
@adapter_options()
def _flags() -> None:
    """Parses the adapter flags of each further implementation."""


class _WithFurtherFlags(click.Command):
    """Sets aside the adapter flags that follow each --vs, and leaves every other word in its place."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        names = {name for each in _flags.params for name in each.opts}
        valued = {
            name
            for each in self.params
            if isinstance(each, click.Option) and not each.is_flag
            for name in each.opts
        }
        own: list[str] = []
        groups, words = [own], iter(args)
        for word in words:
            if word == _VERSUS:
                groups.append([])
            elif word == "--":
                own += [word, *words]
            else:
                group = groups[-1] if word.partition("=")[0] in names else own
                group += [word, *islice(words, word in valued)]
        ctx.meta[_VERSUS] = [_flags.make_context(ctx.command_path, each).params for each in groups[1:]]
        return super().parse_args(ctx, own)


@click.command(
    cls=_WithFurtherFlags,
    epilog=example(
        "basecheck compare go-base64 cpython-b64 --spec base64",
        "basecheck compare java-base64@base64-mime node-buffer lib.yaml",
        "basecheck compare --spec base45 --decode a:decode --vs --decode b:decode",
    ),
)
@click.argument("sources", nargs=-1, metavar="[IMPLEMENTATION]...", type=click.Path(readable=False))
@option(
    "--spec",
    "specs",
    multiple=True,
    metavar="ID",
    shell_complete=complete_spec,
    help="Take from each implementation its codec that is nearest to this spec.",
)
@adapter_options()
@option(_VERSUS, is_flag=True, expose_value=False, help="Start the adapter flags of another implementation.")
@option(
    "--cases", type=click.IntRange(min=1), metavar="N", help="Search this many inputs; 30,000 by default."
)
@option("--seed", type=click.IntRange(0, 2**63 - 1), default=0, metavar="N", help="Search other inputs.")
@option("--strict", is_flag=True, help="Exit with 1 if one accepts what another rejects, too.")
@adapter_settings()
@verbose_option()
@file_options(json="the comparison as JSON", markdown="Markdown")
def compare(**options: Any) -> int:
    """Show where implementations of one family differ, whichever spec of it each claims.

    An IMPLEMENTATION is a manifest or a catalogue name, and NAME@SPEC is one codec of it. It passes no
    verdict. The exit code is 1 if two return different bytes for one text.
    """
    collect_seldom()
    from basecheck_reports.comparisons import formats

    from ..comparing.compare import compare
    from .outputs import Targets
    from .signals import interruptible

    manifests = [each.rpartition("@")[0] or each for each in options["sources"]]
    targets = Targets({**options, "sources": [*options["sources"], *manifests]})
    choices = _choices(options, click.get_current_context().meta[_VERSUS])
    try:
        with interruptible(options) as context:
            comparison = compare(choices, context, options["cases"], options["seed"])
    except StartError as error:
        console.complain(str(error))
        return 3
    if targets.shows_report(comparison.exit_code):
        targets.show(formats.render(comparison, "terminal", targets.width, targets.verbose))
    targets.write_files(lambda name: formats.render(comparison, name))
    return comparison.exit_code


def _choices(options: Mapping[str, Any], further: list[dict[str, Any]]) -> "list[Choice]":
    from ..comparing.choosing import choose, leading_spec
    from ..implementations.relatives import named_codec
    from .selectors import from_flags, select_specs

    if len(options["specs"]) > 1:
        raise InputError("compare takes one --spec. To choose a codec of each, write NAME@SPEC.")
    implementations = list(map(named_codec, options["sources"]))
    specs = select_specs(options["specs"], implementations)
    # Flags follow the named ones' spec. A stream says its own, since an old one may die on any other.
    implied = specs or ([leading_spec(implementations)] if implementations else [])
    flagged = (
        from_flags({**options, **flags, "specs": specs if flags["stream"] else implied})
        for flags in (options, *further)
    )
    return choose([*implementations, *filter(None, flagged)], *specs)

"""`basecheck catalog`: the third-party implementations that basecheck knows."""

from collections.abc import Sequence

import click

from . import console
from .options import example
from .progress import progress_bar


@click.group(epilog=example("basecheck catalog list"))
def catalog() -> None:
    """List and install third-party implementations."""


@catalog.command("list", epilog=example("basecheck catalog list"))
def list_entries() -> None:
    """Show each entry, whether it can run here, and what it needs if not."""
    from basecheck_adapters.catalog import Found, names
    from basecheck_reports.printable import printable

    from ..implementations.catalog import find, load

    rows, ready = [("NAME", "VERSION", "LANGUAGE", "SPECS", "STATUS")], 0
    for name in names():
        entry, found = load(name), find(name)
        if isinstance(found, Found):
            version, status = printable(found.manifest.version, 40), click.style("ready", fg="green")
            ready += 1
        else:
            version, status = entry.version, click.style(found.needs, fg="yellow")
        rows.append((name, version, entry.language, ",".join(entry.specs), status))
    console.say(f"{_table(rows)}\n\n{ready} of {len(rows) - 1} ready.")


@catalog.command(epilog=example("basecheck catalog install npm-z85 crate-base45"))
@click.argument("wanted", nargs=-1, metavar="[NAME]...")
@click.pass_context
def install(context: click.Context, wanted: tuple[str, ...]) -> None:
    """Install entries at their pinned versions; all of them if none is named.

    They go into your cache folder, or the one that BASECHECK_CACHE names. Toolchains and system packages
    are only reported as needed. Exits with 3 if any entry is left missing, after trying all the rest.
    A kernel that this processor lacks does not count as missing.
    """
    from basecheck_adapters.catalog import Found, UnsupportedError, names
    from basecheck_adapters.catalog.batch import install_each
    from basecheck_adapters.catalog.cache import cache_folder
    from basecheck_reports.printable import printable

    from ..implementations.catalog import load

    entries = [load(name) for name in dict.fromkeys(map(str.lower, wanted or names()))]
    waiting = [entry.name for entry in entries]
    statuses, ready, unsupported = {}, 0, 0
    with progress_bar() as show:
        show(f"installing {', '.join(waiting)}", 0)
        for entry, result in install_each(entries):
            if isinstance(result, Found):
                version = printable(result.manifest.version, 40)
                statuses[entry.name] = f"{click.style('ready', fg='green')} ({version})"
                ready += 1
            elif isinstance(result, UnsupportedError):
                statuses[entry.name] = f"{click.style('not available here', fg='yellow')}: {result}"
                unsupported += 1
            else:
                statuses[entry.name] = f"{click.style('missing', fg='red')}: {printable(str(result), 1000)}"
            waiting.remove(entry.name)
            show(f"installing {', '.join(waiting)}", len(statuses) / len(entries))
    table = _table([(entry.name, statuses[entry.name]) for entry in entries])
    cache = printable(str(cache_folder()), 1000)
    console.say(f"{table}\n\n{ready} of {len(entries)} ready. The cache is {cache}")
    if ready + unsupported < len(entries):
        context.exit(3)


def _table(rows: Sequence[Sequence[str]]) -> str:
    """Only the last column may hold colour codes, which would spoil the padding of the others."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join([*map(str.ljust, row[:-1], widths), row[-1]]) for row in rows)

"""`matrix`, `report` and `diff`."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from basecheck_adapters.errors import InputError

from . import console
from .garbage import collect_seldom
from .options import PATH, example, option, output_options, spec_filter, strict_option, testing_options

if TYPE_CHECKING:
    from basecheck_reports.record import ImplementationResult

DEFAULT_PAGE = "basecheck-matrix.html"


@click.command(
    epilog=example(
        "basecheck matrix --quick",
        "basecheck matrix --only 'go-*' --only node-buffer",
        "basecheck matrix --html matrix.html --json matrix.json",
    )
)
@click.argument("sources", nargs=-1, metavar="[MANIFEST]...", type=click.Path(readable=False))
@spec_filter()
@click.option(
    "--quick", is_flag=True, help="Run only a few entries that need no build, such as Python's own."
)
@option(
    "--only", multiple=True, metavar="PATTERN", help="Survey only the entries whose name matches; repeatable."
)
@testing_options()
@output_options()
def matrix(**options: Any) -> int:
    """Survey the available catalogue, and any manifests given.

    Findings exit 0. Unless another output is named, the page goes to ./basecheck-matrix.html.
    """
    collect_seldom()
    from basecheck_oracle.registry import SPECS
    from basecheck_reports.terminal import result_line

    from ..implementations.catalog import from_catalogue, has_entry
    from ..implementations.discovery import from_source
    from ..running.run import run_vectors
    from ..running.selection import Scope
    from .outputs import Outputs
    from .selectors import select_specs
    from .signals import interruptible

    if not any(options[name] for name in ("json", "html", "markdown", "junit", "badges", "bug_reports")):
        options["html"] = DEFAULT_PAGE
    own = [from_source(source) for source in options["sources"]]
    specs, outputs = select_specs(options["specs"], own), Outputs(options)

    def show(implementation: "ImplementationResult") -> None:
        """The short report may sum the catalogue up, so the user's own results always get their lines."""
        if outputs.verbose or implementation.name in (each.name for each in own):
            for result in implementation.specs:
                outputs.show(result_line(implementation, result))

    with interruptible(options, long=not (outputs.verbose or options["quick"])) as context:
        present, absent = from_catalogue(specs, options["quick"], options["only"])
        present = [each for each in present if each.selector not in [mine.selector for mine in own]]
        limited = (each.limited_to(specs or each.bindings) for each in (*own, *present))
        chosen = [each for each in limited if each.bindings]
        narrowed = options["quick"] or options["only"]
        # The reports say that a listed spec with no entry has no implementation, so it must have none.
        covered = set[str]().union(*(each.bindings for each in chosen), *(each.specs for each in absent))
        passed_over = [each for each in specs if narrowed and each not in covered and has_entry(each)]
        listed = [each for each in specs or (() if narrowed else SPECS) if each not in passed_over]
        results = run_vectors(
            chosen, replace(context, finished=show), Scope(), command="matrix", listed=listed, absent=absent
        )
    if outputs.verbose or own:
        outputs.remark("")
    code = outputs.write(results)
    if passed_over:
        outputs.remark(f"Not tested: {', '.join(passed_over)}, whose entries were all left out.")
    if options["quick"]:
        outputs.remark("These are the quick entries only. Without --quick, it surveys all available.")
    if any(each.catalogued for each in own) and not options["only"]:
        outputs.remark("A name adds to the catalogue. To survey it alone, write --only NAME.")
    if options["html"] not in (None, "-"):
        outputs.remark(f"The page is at {Path(options['html']).absolute()}")
    return code


@click.command(epilog=example("basecheck report shard-*.json --html sweep.html"))
@click.argument("files", nargs=-1, required=True, metavar="RESULTS.json...", type=PATH)
@strict_option()
@output_options()
def report(files: tuple[Path, ...], strict: bool, **options: Any) -> int:
    """Merge and render saved results. It exits as their run did, or 3 if a shard is missing."""
    from ..files.results import holds_results, read_results
    from ..results.disagreements import read_and_compare
    from .outputs import Outputs

    outputs, results = Outputs(options, also_read=files), read_and_compare(files)
    if results.shards and results.shards.missing and holds_results(target := Path(options["json"] or "")):
        held = read_results(target).shards
        if held and len(held.held) == 1 and held.held[0] in results.shards.missing:
            raise InputError(f"--json takes the file to write, and {target} is a shard. Name another file.")
    results.strict |= strict
    return outputs.write(results)


@click.command(epilog=example("basecheck diff main.json branch.json"))
@click.argument("old", metavar="OLD.json", type=PATH)
@click.argument("new", metavar="NEW.json", type=PATH)
@click.option("--strict", is_flag=True, help="Count a new warning as a regression.")
@click.option("--all", "everything", is_flag=True, help="List every vector that changed.")
def diff(old: Path, new: Path, strict: bool, everything: bool) -> int:
    """Show what regressed, what was fixed and which readings changed."""
    from basecheck_reports.diff import compare

    from ..files.results import read_results

    before, after = read_results(old), read_results(new)
    difference = compare(before, after, strict or after.strict)
    console.say(difference.render(everything))
    return difference.exit_code

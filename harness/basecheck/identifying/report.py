"""A ranking, for a terminal."""

import shlex
from collections.abc import Iterator

import click

from basecheck_reports.printable import counted, printable, show_example
from basecheck_reports.terminal import detail_lines, paint, table

from ..implementations.implementation import Implementation
from ..vectors.spec_file import spec_file
from .identify import Ranking
from .ranking import Fit

_CLOSEST = 3
_FINDINGS_SHOWN = 2
_NOTHING_FITS = (
    "It gets no sample of any spec right. Are encode and decode swapped? To see what it does with one "
    "spec's vectors, give run the same arguments and --spec."
)


def render(implementation: Implementation, ranking: Ranking, several: bool) -> str:
    """`several` says that the implementation has other codecs too."""
    name = implementation.name + (f" ({', '.join(ranking.listed_as)})" if several else "")
    title = click.style(printable(name, 200), bold=True)
    if not ranking.fits:
        return f"{title}: no spec fits. {_NOTHING_FITS}"
    best = ranking.fits[0]
    verdict = f"meets no spec; the closest is {best.spec.id}" if best.faults() else f"fits {best.spec.id}"
    rows = [[each.spec.id, *(_cell(each, operation) for operation in best.tested)] for each in ranking.fits]
    lines = [f"{title}: {verdict}", *table([["spec", *best.tested], *rows], "<" * (1 + len(best.tested))), ""]
    lines += [line for each in ranking.fits[:_CLOSEST] for line in _differences(each, best)]
    lines += filter(None, [*_one_direction_only(ranking), spec_file(best.spec.id).caveat])
    tried = counted(sum(best.tested.values()), "short vector")
    lines.append(f"This tried {tried} of {best.spec.id}. {_next_step(implementation, ranking)}")
    return "\n".join(lines)


def _cell(fit: Fit, operation: str) -> str:
    if broken := {clause for each in fit.faults(operation) for clause in (each.clause, *each.also)}:
        return paint(f"breaks {counted(len(broken), 'clause')}", "fail")
    if warnings := fit.warnings(operation):
        return paint(f"meets it, with {counted(len(warnings), 'warning')}", "warn")
    return paint("meets it", "pass")


def _differences(fit: Fit, best: Fit) -> Iterator[str]:
    """Yield the faults of the best spec, or what speaks against another and not against the best."""
    shared = {(each.clause, each.cause, each.verdict) for each in best.findings if fit is not best}
    faults, warnings = (
        [each for each in findings if (each.clause, each.cause, each.verdict) not in shared]
        for findings in (fit.faults(), fit.warnings())
    )
    against = faults if faults or fit is best else warnings
    if not against and fit is not best:
        yield from (f"Nothing that was tried separates {fit.spec.id} from {best.spec.id}.", "")
    for finding in against[:_FINDINGS_SHOWN]:
        heading = click.style(f"Against {fit.spec.id}", bold=True)
        yield f"{heading}: {printable(finding.explanation)} ({finding.verdict}, {finding.clause})"
        example = show_example(finding.example)
        yield from detail_lines({key: example[key] for key in ("input", "expected", "actual")})
        yield ""


def _one_direction_only(ranking: Ranking) -> Iterator[str]:
    for operation in (best := ranking.fits[0]).tested:
        met = [each.spec.id for each in ranking.fits if not each.faults(operation)]
        if met and best.faults(operation):
            yield f"Its {operation} alone meets {' and '.join(met)}."


def _next_step(implementation: Implementation, ranking: Ranking) -> str:
    spec_id, selector = ranking.fits[0].spec.id, implementation.selector
    command = printable(shlex.join(["basecheck", "run", "--spec", spec_id, *selector]), 4000)
    if implementation.by_flags or spec_id in ranking.listed_as:
        return f"To run them all:\n  {command}"
    if implementation.catalogued:
        return f"The catalogue tests it against {' and '.join(ranking.listed_as)}, which is what it claims."
    return (
        f"To run them all, change {ranking.listed_as[0]} to {spec_id} in the manifest, and then:\n  {command}"
    )

"""A ranking, for a terminal."""

import shlex
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from basecheck_oracle.dialect import Dialect
from basecheck_reports.conclusions import spec_notices
from basecheck_reports.printable import counted, printable, show_example
from basecheck_reports.record import Finding
from basecheck_reports.screen import paint, table
from basecheck_reports.terminal import detail_lines

from ..implementations.implementation import Implementation
from ..learning.nearest import departures
from ..results.reproducing import saving_command
from ..vectors.spec_file import spec_text
from .identify import Ranking
from .ranking import Fit

_CLOSEST = 3
_FINDINGS_SHOWN = 2
_EXCEPTIONS_SHOWN = 3
_NOTHING_FITS = (
    "It gets no sample of any spec right. Are encode and decode swapped? To see what it does with one "
    "spec's vectors, give run the same arguments and --spec."
)


def render(implementation: Implementation, ranking: Ranking, several: bool, saved: Path | None) -> str:
    """`several` says that the implementation has other codecs too. `saved` is where its dialect now is."""
    name = implementation.name + (f" ({', '.join(ranking.listed_as)})" if several else "")
    title, observed = click.style(printable(name, 200), bold=True), ranking.observed
    if not (observed and isinstance(observed.spec, Dialect)):
        return f"{title}: no spec fits. {_NOTHING_FITS}"
    departing = departures(observed.spec, "decode" in observed.tested)
    if ranking.fits and not (ranking.fits[0].faults() and departing):
        best = ranking.fits[0]
        closest, lines = best.spec, _ranked(ranking)
        verdict = f"meets no spec; the closest is {closest.id}" if best.faults() else f"fits {closest.id}"
        tried = counted(sum(best.tested.values()), "short vector")
        step = f"This tried {tried} of {closest.id}. {_next_step(implementation, ranking)}"
    else:
        closest, lines = observed.spec.of, [*_as_dialect(observed, departing), *_one_direction_only(ranking)]
        verdict = f"meets no spec; the closest is {closest.id}"
        tried, command = (
            counted(sum(observed.tested.values()), "short vector"),
            _saving(implementation, ranking),
        )
        step = f"This tried {tried} of that dialect." + f" To write it down:\n  {command}" * (not saved)
    lines += [printable(each, 2000) for each in spec_notices(spec_text(closest.id))]
    return "\n".join([f"{title}: {verdict}", *lines, step, *_after_saving(implementation, ranking, saved)])


def _ranked(ranking: Ranking) -> list[str]:
    best = ranking.fits[0]
    rows = [[each.spec.id, *(_cell(each, operation) for operation in best.tested)] for each in ranking.fits]
    lines = [*table([["spec", *best.tested], *rows], "<" * (1 + len(best.tested))), ""]
    lines += [line for each in ranking.fits[:_CLOSEST] for line in _differences(each, best)]
    return [*lines, *_one_direction_only(ranking)]


def _as_dialect(observed: Fit, departing: Sequence[str]) -> Iterator[str]:
    """Yield how a codec differs from the nearest spec, and where it does not keep to its own habits."""
    yield from (f"  It {printable(phrase, 1000)}." for phrase in departing)
    yield ""
    for finding in (exceptions := _distinct([*observed.faults(), *observed.warnings()]))[:_EXCEPTIONS_SHOWN]:
        yield from _finding_lines("Exception", finding)
    if not exceptions:
        yield "It kept to these habits on every input."
    elif more := len(exceptions[_EXCEPTIONS_SHOWN:]):
        yield f"A run shows {counted(more, 'more exception')}."


def _saving(implementation: Implementation, ranking: Ranking) -> str:
    narrowing = [] if implementation.by_flags else ["--spec", ranking.listed_as[0]]
    return printable(saving_command(implementation, narrowing), 4000)


def _after_saving(implementation: Implementation, ranking: Ranking, saved: Path | None) -> Iterator[str]:
    if saved:
        yield f"Wrote {printable(str(saved))}. Check that the library means all that it says, and then:"
        command = shlex.join(["basecheck", "run", "--spec", str(saved), *implementation.selector])
        if implementation.by_flags:
            yield f"  {printable(command, 4000)}"
        elif implementation.catalogued:
            yield "  give it as --spec, with the flags that reach the library"
        else:
            yield f"  put its path in place of {ranking.listed_as[0]}, under the manifest's specs"
        if implementation.bindings[ranking.listed_as[0]].stream:
            yield "Requests will name the new id. If the stream looks at a request's spec, teach it that id."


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
    for finding in _distinct(against)[:_FINDINGS_SHOWN]:
        yield from _finding_lines(f"Against {fit.spec.id}", finding)


def _distinct(findings: Sequence[Finding]) -> list[Finding]:
    """Each operation has its own findings, so one fault may be there twice."""
    first = {each.explanation: each for each in reversed(findings)}
    return [each for each in findings if first[each.explanation] is each]


def _finding_lines(heading: str, finding: Finding) -> Iterator[str]:
    about = f"{printable(finding.explanation)} ({finding.verdict}, {finding.clause})"
    yield f"{click.style(heading, bold=True)}: {about}"
    example = show_example(finding.example)
    yield from detail_lines({key: example[key] for key in ("input", "expected", "actual")})
    yield ""


def _one_direction_only(ranking: Ranking) -> Iterator[str]:
    for best, operation in ((each, name) for each in ranking.fits[:1] for name in each.tested):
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

"""A comparison for a terminal."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..conclusions import NOTICE_LIMIT, capital
from ..printable import counted, in_prose, printable
from ..screen import Prose, bold, laid_out, paint, width_of
from . import wording
from .record import KINDS, Comparison, Difference

_COLUMNS, _ROWS = 80, 40  # the screen that a comparison of two must fit
_WIDEST_CELL = 22


def render(comparison: Comparison, width: int = 0, verbose: bool = False) -> str:
    """Return text with colour codes. `width` is the screen's, if there is one."""
    shown = list(comparison.differences)
    while not verbose and len(comparison.sides) == 2 and _rows(_lines(comparison, shown, verbose)) > _ROWS:
        # The first of each kind always stays. Inputs with several flaws go first, and then the least grave.
        spare = [each for before, each in pairwise(shown) if before.kind == each.kind]
        if not spare:
            break
        shown.remove(max(reversed(spare), key=lambda each: len(each.clauses) > 1))
    return laid_out(_lines(comparison, shown, verbose), width)


def _rows(lines: Sequence[str]) -> int:
    return sum(1 + max(0, width_of(row) - 1) // _COLUMNS for row in laid_out(lines, _COLUMNS).splitlines())


def _lines(comparison: Comparison, shown: Sequence[Difference], verbose: bool) -> list[str]:
    lines: list[str] = [Prose(bold(printable(wording.title(comparison), NOTICE_LIMIT))), ""]
    for kind, found in wording.by_kind(comparison):
        kept = [each for each in found if each in shown]
        more = f" ({counted(len(found) - len(kept), 'more kind')} with --verbose)" * (len(kept) < len(found))
        rows = [each for each in kept if not verbose and _cells(each)]
        lines += [bold(capital(KINDS[kind])) + more, *_by_who_accepts(rows)]
        lines += [*(line for each in kept if each not in rows for line in _block(each, verbose)), ""]
    sentences = [
        *wording.read_back_lines(comparison),
        *wording.second_text_lines(comparison),
        wording.tried_line(comparison),
        wording.untested_line(comparison),
    ]
    look, last = wording.conclusion(comparison)
    lines += [Prose(printable(each, NOTICE_LIMIT)) for each in sentences]
    return [*lines, Prose(paint(printable(last, NOTICE_LIMIT), look))]


def _cells(difference: Difference) -> list[str]:
    """Return an input and its one result, if some accept it, the rest reject it, and both are short."""
    answers = difference.answers.values()
    results = {wording.show_reply(difference, each) for each in answers if each.kind != "reject"}
    cells = [wording.show_input(difference), *results]
    plain = difference.kind == "acceptance" and len(cells) == 2
    return cells if plain and max(map(len, cells)) <= _WIDEST_CELL else []


def _by_who_accepts(rows: Sequence[Difference]) -> Iterator[str]:
    groups: dict[str, list[Difference]] = {}
    for each in rows:
        rejecting = [printable(name, 80) for name, answer in each.answers.items() if answer.kind == "reject"]
        accepting = [printable(name, 80) for name, answer in each.answers.items() if answer.kind != "reject"]
        groups.setdefault(
            f"  Accepted by {in_prose(accepting)}, rejected by {in_prose(rejecting)}:", []
        ).append(each)
    widths = [max(map(len, column)) for column in zip(*map(_cells, rows), strict=True)]
    for heading, alike in groups.items():
        yield Prose(heading)
        for each in alike:
            start = "    " + "".join(
                f"{cell:{width}}  " for cell, width in zip(_cells(each), widths, strict=True)
            )
            yield Prose(start + printable(each.reason), hang=len(start))


def _block(difference: Difference, verbose: bool) -> Iterator[str]:
    """Yield the input and its reason, and then each answer with those who give it."""
    yield Prose(
        f"  {wording.show_input(difference, in_full=verbose)}: {printable(difference.reason)}", hang=6
    )
    camps: dict[tuple[str, str], list[str]] = {}
    for name, answer in difference.answers.items():
        shown = wording.show_reply(difference, answer, in_full=verbose or difference.kind == "error")
        camps.setdefault((shown, difference.causes.get(name, "")), []).append(printable(name, 80))
    for (shown, cause), names in camps.items():
        yield Prose(f"    {', '.join(names)}: {shown}" + f" ({printable(cause)})" * bool(cause), hang=6)

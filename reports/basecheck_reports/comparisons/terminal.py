"""A comparison for a terminal."""

from collections.abc import Iterator, Sequence

from ..conclusions import NOTICE_LIMIT, capital
from ..printable import printable
from ..screen import Prose, bold, laid_out, paint, table, width_of
from . import wording
from .record import KINDS, Comparison, Difference

_COLUMNS = 80  # for a pipe or a file
_WIDEST_CELL = 24


def render(comparison: Comparison, width: int = 0, verbose: bool = False) -> str:
    """Return text with colour codes. `width` is the screen's, if there is one."""
    lines: list[str] = [Prose(bold(printable(wording.title(comparison), NOTICE_LIMIT))), ""]
    for kind, found in wording.by_kind(comparison):
        lines.append(bold(capital(KINDS[kind])))
        rows = [] if verbose or kind in ("bytes", "error") else _tabled(found, width or _COLUMNS)
        lines += _table(rows) if rows else []
        lines += [line for each in found if each not in rows for line in _block(each, verbose)]
        lines.append("")
    sentences = [
        *wording.read_back_lines(comparison),
        *wording.second_text_lines(comparison),
        wording.tried_line(comparison),
        wording.untested_line(comparison),
    ]
    look, last = wording.conclusion(comparison)
    lines += [Prose(printable(each, NOTICE_LIMIT)) for each in sentences]
    return laid_out([*lines, Prose(paint(printable(last, NOTICE_LIMIT), look))], width)


def _tabled(found: Sequence[Difference], width: int) -> list[Difference]:
    """Return those whose answers leave room for a reason in the same row."""
    rows = [each for each in found if max(map(len, _cells(each)[:-1])) <= _WIDEST_CELL]
    return rows if rows and _table(rows)[0].hang + _WIDEST_CELL <= width else []


def _table(rows: Sequence[Difference]) -> list[Prose]:
    """A long reason goes on in its own column."""
    heading = ["input", *(printable(name, 80) for name in rows[0].answers), "reason"]
    lines = table([heading, *map(_cells, rows)], "<" * len(heading))
    return [Prose(line, hang=width_of(lines[0]) - len("reason")) for line in lines]


def _cells(difference: Difference) -> list[str]:
    answers = (wording.show_reply(difference, each) for each in difference.answers.values())
    return [wording.show_input(difference), *answers, printable(difference.reason)]


def _block(difference: Difference, verbose: bool) -> Iterator[str]:
    """Yield the input and its reason, and then each answer with those who give it."""
    yield Prose(f"  {wording.show_input(difference)}: {printable(difference.reason)}", hang=6)
    camps: dict[tuple[str, str], list[str]] = {}
    for name, answer in difference.answers.items():
        shown = wording.show_reply(difference, answer, in_full=verbose or difference.kind == "error")
        camps.setdefault((shown, difference.causes.get(name, "")), []).append(printable(name, 80))
    for (shown, cause), names in camps.items():
        yield Prose(f"    {', '.join(names)}: {shown}" + f" ({printable(cause)})" * bool(cause), hang=6)

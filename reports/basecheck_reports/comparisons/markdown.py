"""A comparison for a review or a job summary."""

from collections.abc import Iterator

from ..conclusions import NOTICE_LIMIT, capital
from ..markdown import escape, fenced
from ..printable import printable
from . import wording
from .record import KINDS, Comparison, Difference


def render(comparison: Comparison) -> str:
    return "\n".join(_lines(comparison))


def _lines(comparison: Comparison) -> Iterator[str]:
    yield from ("# basecheck compare", "", escape(wording.title(comparison), NOTICE_LIMIT), "")
    yield from (f"**{escape(wording.conclusion(comparison)[1], NOTICE_LIMIT)}**", "")
    for kind, found in wording.by_kind(comparison):
        yield from (f"## {capital(KINDS[kind])}", "")
        for each in found:
            yield from (f"**{escape(capital(each.reason))}**", "", *fenced(_answers(each)))
    sections = {
        "Reading back": list(wording.read_back_lines(comparison)),
        "Second texts": list(wording.second_text_lines(comparison)),
        "What was tried": [wording.tried_line(comparison), wording.untested_line(comparison)],
    }
    for heading, sentences in sections.items():
        if sentences:
            yield from (f"## {heading}", "", *(f"- {escape(each, NOTICE_LIMIT)}" for each in sentences), "")
    yield escape(f"basecheck {comparison.tool_version}, {comparison.date}.") + "\n"


def _answers(difference: Difference) -> list[str]:
    """They go in a block of code, where every space of a text stays as it is."""
    rows = [("input", wording.show_input(difference, in_full=True))]
    for name, answer in difference.answers.items():
        cause = f" ({printable(difference.causes[name])})" if name in difference.causes else ""
        rows.append((printable(name, 80), wording.show_reply(difference, answer, in_full=True) + cause))
    width = max(len(label) for label, _ in rows)
    return [f"{label.ljust(width)}  {value}" for label, value in rows]

"""SVG badges, one for each implementation and spec."""

from html import escape

from .conclusions import NOTICE_LIMIT, dialect_notice, score, spec_label
from .printable import printable, slugs
from .record import HARMS, Results

# Each is dark enough for white text.
_COLOURS = {"pass": "#1a7f37", "warn": "#8a6100", "fail": "#c0262d", "error": "#8e2aa0", "skip": "#62686f"}
_CHARACTER_WIDTH = 6.6
_PADDING = 6


def render(results: Results) -> dict[str, str]:
    """Each badge by its file name."""
    pairs = list(results.spec_results())
    badges = {}
    names = slugs(f"{each.name}-{result.spec}" for each, result in pairs)
    for name, (subject, result) in zip(names, pairs, strict=True):
        status, met, _, total, partial, _ = score(results, result)
        message = f"{status} {met}/{total}" if result.cases else status
        if status in ("fail", "error") and result.harms:
            message = f"{HARMS[result.harms[0]]}: {message}"
        if partial or subject.self_check:
            status = "skip" if status in ("pass", "warn") else status
            message = "self-check" if subject.self_check else "partial"
            message += "" if status == "skip" else f", {status}"
        text = results.spec_text(result.spec)
        notice = printable(dialect_notice(text), NOTICE_LIMIT)
        badges[f"{name}.svg"] = _badge(printable(spec_label(text), 100), message, _COLOURS[status], notice)
    return badges


def _badge(label: str, message: str, colour: str, notice: str) -> str:
    left, right = (round(len(text) * _CHARACTER_WIDTH) + 2 * _PADDING for text in (label, message))
    title = escape(f"{label}: {message}" + f". {notice}" * bool(notice))
    texts = "".join(
        f'<text x="{start + _PADDING}" y="14" textLength="{width - 2 * _PADDING}">{escape(text)}</text>'
        for text, start, width in ((label, 0, left), (message, left, right))
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{left + right}" height="20" role="img" '
        f'aria-label="{title}"><title>{title}</title>'
        f'<rect width="{left + right}" height="20" rx="3" fill="{colour}"/>'
        f'<path d="M3 0H{left}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#40464d"/>'
        f'<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">{texts}</g></svg>\n'
    )

"""Which outputs of a dialect's encoder are as good as each other."""

from collections.abc import Callable

from .reader import Reader
from .relay import Relay
from .rules import LINE_ENDING, Rules
from .spec import Operation
from .spelling import Spelling, first_of


def meaning_of(run: Operation, rules: Rules, spelling: Spelling) -> Callable[[bytes, Reader], object] | None:
    """Return the meaning for one of the base's operations, or None if only one output is right.

    The base's freedoms remain, but an encoder may add only the whitespace that its own decoder skips.
    """
    layout, lines = rules.base.layout, bool(rules.wrap) and run is rules.base.operations["encode"]
    spaces = b"" if rules.wrap else bytes([each for each in layout.whitespace if rules.skips(each)])
    styles = any(each.style for each in rules.open.values())
    meaning = run.meaning if spaces or styles or layout.binary else None

    def in_dialect(text: bytes, reader: Reader) -> object:
        text, well_cut = _joined(text, rules, spelling, reader) if lines else (text, True)
        if not meaning:
            return text, well_cut
        relay = Relay(rules, reader)
        spelt = spelling.read(text) if layout.binary else spelling.transliterated(text, back=True)
        unskipped = first_of(spelt, layout.whitespace.translate(None, spaces)) >= 0
        return meaning(spelt, relay), well_cut, unskipped, relay.broke_a_rule

    names = [meaning.__name__.strip("_")] if meaning else []
    in_dialect.__name__ = "_and_".join(names + ["in_lines"] * lines)  # exported vectors give it
    return in_dialect if meaning or lines else None


def _joined(text: bytes, rules: Rules, spelling: Spelling, reader: Reader) -> tuple[bytes, bool]:
    """Return a text without its line endings, and whether they stood where they must."""
    longest_first = sorted(rules.endings.items(), key=lambda each: -len(each[1]))
    name, ending = next((each for each in longest_first if each[1] in text), ("", rules.ending))
    if name and (style := rules.open.get(LINE_ENDING.id)):
        reader.notice(style, name)
    lines = text.removesuffix(ending)
    joined = lines.replace(ending, b"")
    return joined, any(lines == spelling.wrapped(joined, ending, split) for split in (True, False))

"""Inputs as literals that hold only printable ASCII, and that no input can end or turn into code."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from .runs import runs_of

_NAMED = {"\t": "\\t", "\n": "\\n", "\r": "\\r"}
_LONGEST_LITERAL = 24_000  # characters; Java allows 65,535 bytes


def hexadecimal(code: int) -> str:
    return f"\\x{code:02x}"


def octal(code: int) -> str:
    """Always three digits, so that a digit after it is not taken in."""
    return f"\\{code:03o}"


@dataclass(frozen=True)
class Syntax:
    """How a language writes a string."""

    escape: Callable[[int], str]
    repeat: str  # a format of a literal and a count
    quotes: str = '"{}"'
    active: str = ""  # what else must be escaped, beside the backslash and the double quote

    def literal(self, text: str) -> str:
        return self.quotes.format("".join(map(self._spelt, text)))

    def terms(self, content: bytes, encoding: str = "latin-1") -> list[str]:
        """Return expressions whose values, joined, are the content."""
        return [
            self.literal(unit) if times == 1 else self.repeat.format(self.literal(unit), times)
            for unit, times in text_runs(content, encoding)
        ]

    def _spelt(self, character: str) -> str:
        if " " <= character <= "~" and character not in f'\\"{self.active}':
            return character
        return _NAMED.get(character) or self.escape(ord(character))


def text_runs(content: bytes, encoding: str = "latin-1") -> Iterator[tuple[str, int]]:
    try:
        runs = [(unit.decode(encoding), times) for unit, times in runs_of(content)]
    except UnicodeDecodeError:  # a run starts inside a character
        runs = [(content.decode(encoding), 1)]
    for unit, times in runs:
        if times > 1 or not unit:
            yield unit, times
        else:
            step = _LONGEST_LITERAL // (1 if encoding == "latin-1" else 3)
            yield from ((unit[at : at + step], 1) for at in range(0, len(unit), step))


def joined(terms: list[str], operator: str = " + ") -> str:
    """Return one expression that binds as tightly as a literal."""
    return terms[0] if len(terms) == 1 and terms[0].endswith('"') else f"({operator.join(terms)})"

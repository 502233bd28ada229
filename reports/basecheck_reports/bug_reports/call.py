"""One call to write as code, and the filling in of its template."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

_PLACEHOLDER = re.compile(r"\{([A-Za-z]\w*)\}")
_IMPORT = re.compile(r"(import|from|use|#include) ")

Shown = Literal["hex", "text", "raw"]  # raw is for a result that may not be bytes at all


@dataclass(frozen=True)
class Call:
    operation: str
    template: str  # in which {input} has become {bytes} or {string}
    imports: str
    input: bytes
    way: str
    margin: int
    pieces: list[bytes]
    room: int
    length: int
    shown: Shown
    changes_input: bool

    def uses(self, placeholder: str) -> bool:
        return f"{{{placeholder}}}" in self.template

    @property
    def surrounded(self) -> bytes:
        """The buffer that a view looks into."""
        beside = ((b"~22" if self.operation == "decode" else b"~") * self.margin)[: self.margin]
        return beside + self.input + beside

    def import_lines(self, *more: str) -> list[str]:
        """Return the template's imports, those that stand in the call, and these."""
        own = filter(_IMPORT.match, self.template.split("\n"))
        lines = [*self.imports.split("\n"), *own]
        return [*filter(None, lines), *(line for line in more if line not in lines)]

    def filled(self, code: Mapping[str, str | Callable[[], str]]) -> list[str]:
        """Return the call's lines. There is one pass, so braces in the input are never placeholders."""
        numbers = {"size": len(self.input), "room": self.room, "length": self.length}

        def replacement(found: re.Match[str]) -> str:
            value = code.get(found[1], numbers.get(found[1], found[0]))
            return value() if callable(value) else str(value)

        lines = [line for line in self.template.split("\n") if not _IMPORT.match(line)]
        return [_PLACEHOLDER.sub(replacement, line) for line in lines or [""]]


def indented(lines: Iterable[str], indent: str = "    ") -> list[str]:
    return [indent + line if line else "" for line in lines]

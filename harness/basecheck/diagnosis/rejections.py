"""Noting which exception classes counted as rejections, since some of them are accidents."""

import re
from collections.abc import Iterator

from basecheck_oracle.registry import SPECS
from basecheck_reports.printable import show_excerpt
from basecheck_reports.record import Excerpt

from ..cases.case import Case, size_order

_MOST_CLASSES = 12
# A class at the start of a message, or of the last line of a program's errors.
_CLASS = re.compile(
    r"(?:.* \| )?((?:[\w$]+\.)+(?:[A-Z][\w$]*|error)|\w*(?:Error|Exception)|Stop\w+|error-value)(?::|$)"
)
# What a language raises by itself, when an index, a lookup or a conversion goes wrong.
_ACCIDENT = re.compile(
    r"(Index|Key|Lookup|Overflow|ZeroDivision|UnicodeDecode|UnicodeEncode)Error|StopIteration|struct\.error"
    r"|(OutOfBounds|Arithmetic|BufferOverflow|BufferUnderflow|NoSuchElement)Exception"
)


class Rejections:
    def __init__(self) -> None:
        self._smallest: dict[str, Case] = {}  # by class

    def add(self, case: Case, message: str) -> None:
        # The usual case first, and cheaply: a class that is known, on a generated input that is no shorter.
        known = self._smallest.get(message.partition(":")[0])
        if known and not case.id and len(case.input) >= len(known.input):
            return
        if (found := _CLASS.match(message)) and (
            found[1] in self._smallest or len(self._smallest) < _MOST_CLASSES
        ):
            before = self._smallest.setdefault(found[1], case)
            if len(case.input) <= len(before.input):
                self._smallest[found[1]] = min(before, case, key=size_order)

    @property
    def classes(self) -> list[str]:
        return sorted(self._smallest)

    def leaks(self) -> Iterator[str]:
        """Yield a note for each class that looks like an accident beside the others."""
        for name in self.classes if len(self.classes) > 1 else ():
            if _ACCIDENT.search(name):
                case = self._smallest[name]
                given = show_excerpt(
                    Excerpt.of(case.input), SPECS[case.spec].operations[case.operation].takes
                )
                yield (
                    f"{name} looks like an accident and not a check, as on {case.operation} {given}; "
                    "to make it an error, name the intended classes in rejects-with"
                )

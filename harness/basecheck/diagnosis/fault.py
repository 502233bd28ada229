"""A known fault: a change to the oracle's input or output that predicts a codec's result."""

from collections.abc import Callable
from typing import NamedTuple

Change = Callable[[bytes], bytes]


def _unchanged(content: bytes) -> bytes:
    return content


class Fault(NamedTuple):
    """It predicts that `tidy(actual) == after(oracle(before(input)), input)`."""

    id: str
    explanation: str
    before: Change = _unchanged
    after: Callable[[bytes, bytes], bytes] | None = None
    tidy: Change = _unchanged
    clause: str = ""  # the one clause that it breaks, however many other clauses' cases show it
    at_ends: bool = False  # it touches few inputs, so it is worth a try on a long one

    def then(self, second: "Fault") -> "Fault":
        """Both faults in one codec, under this one's name."""

        def after(result: bytes, given: bytes) -> bytes:
            inner = second.after(result, self.before(given)) if second.after else result
            return self.after(inner, given) if self.after else inner

        return self._replace(before=lambda given: second.before(self.before(given)), after=after)


def by_group(content: bytes, size: int, change: Change) -> bytes:
    return b"".join(change(content[start : start + size]) for start in range(0, len(content), size))


def unicode_upper(text: bytes) -> bytes:
    """Upper-case a text that is not ASCII. Unicode has more letters whose capitals are."""
    return text if text.isascii() else text.decode(errors="replace").upper().encode()

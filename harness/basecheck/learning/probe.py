"""Asking a codec about inputs that have no expected result."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Sequence
from typing import TypeVar

from ..cases.answers import Ask
from ..cases.calls import plain_call
from ..cases.case import Case, called

T = TypeVar("T", bound=Hashable)


class Probe:
    """`text_types` are further ways to call the decoder, where nothing shows yet which one it wants."""

    def __init__(
        self, ask: Ask, spec_id: str, operations: Collection[str], text_types: Sequence[str] = ()
    ) -> None:
        self._ask, self._spec_id, self._text_types = ask, spec_id, text_types
        self.encodes, self.decodes = "encode" in operations, "decode" in operations

    def encode(self, inputs: Iterable[bytes]) -> list[bytes | None]:
        """Return each output, or None where there is none."""
        return self._outputs("encode", inputs, "") if self.encodes else [None for _ in inputs]

    def decode(self, inputs: Iterable[bytes]) -> list[bytes | None]:
        given = list(inputs)
        if not self.decodes:
            return [None] * len(given)
        tries = (self._outputs("decode", given, way) for way in ("", *self._text_types))
        return next((each for each in tries if any(each) or not self._text_types), [None] * len(given))

    def _outputs(self, operation: str, inputs: Iterable[bytes], way: str) -> list[bytes | None]:
        cases = [Case(self._spec_id, operation, each, "probe", clause="", expected=None) for each in inputs]
        answers = self._ask([called(each, plain_call(way)) for each in cases] if way else cases)
        return [outcome.value for _, outcome in answers]


def majority(votes: Iterable[T]) -> T | None:
    """Return what more than half of the votes say. A rule is learnt so, and the rest are its exceptions."""
    counts = Counter(votes)
    return next((vote for vote, count in counts.most_common(1) if 2 * count > counts.total()), None)

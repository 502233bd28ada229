"""The cases that are kept for diagnosis: every vector, and a bounded share of generated ones."""

from collections.abc import Callable, Collection
from typing import Generic, TypeVar

from ..cases.answers import Answered
from ..cases.case import Case

T = TypeVar("T")

_MOST_KEPT = 512


class Sample(Generic[T]):
    """Keeps every nth item, and doubles n when full, so that fuzzing needs no more memory as it goes."""

    def __init__(self) -> None:
        self.count = 0
        self.items: list[T] = []
        self._stride = 1
        self._offered = 0  # fewer than the count, where some were only counted

    def add(self, item: T, bounded: bool) -> None:
        if not self._offered % self._stride:
            self.items.append(item)
            if bounded and len(self.items) > _MOST_KEPT:
                self.items, self._stride = self.items[::2], 2 * self._stride
        self.count += 1
        self._offered += 1

    def remove(self, unwanted: Callable[[T], bool]) -> bool:
        """Take out the first such item, and return whether there was one."""
        place = next((place for place, item in enumerate(self.items) if unwanted(item)), None)
        if place is not None:
            del self.items[place]
            self.count -= 1
        return place is not None

    @property
    def weight(self) -> float:
        """How many items each kept one stands for."""
        return self.count / len(self.items)


class Passes(dict[tuple[str, str, bool], Sample[Answered]]):
    """The cases that passed: by operation, by clause, and by whether they were rejected."""

    def __missing__(self, key: tuple[str, str, bool]) -> Sample[Answered]:
        self[key] = Sample()
        return self[key]

    def valid(self, operations: Collection[str]) -> list[Case]:
        samples = (
            each
            for (operation, _, rejected), each in self.items()
            if operation in operations and not rejected
        )
        return [case for sample in samples for case, _ in sample.items]

    def under(self, operation: str, clauses: Collection[str]) -> list[Case]:
        samples = (each for key, each in self.items() if key[0] == operation and key[1] in clauses)
        return [case for sample in samples for case, _ in sample.items]

"""Guessing what wrong cases have in common and right ones lack, as some values of one trait."""

from bisect import bisect
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import groupby
from math import gcd
from typing import NamedTuple

from basecheck_reports.printable import in_prose, quoted

from ..cases.case import Case
from .traits import Trait, Traits
from .variants import WIDE

NUMERIC = ("number", "size")
_MOST_RANGES = {"number": 2, "size": 1, "character": 4, "byte": 4, "remainder": 4}
_AT_ONCE = 32
_WIDEST_GROUP = 8  # a shorter period is a remainder
_MOST_CHOSEN = 4  # values, where a case has several and any of them might be the reason


class Condition(NamedTuple):
    trait: Trait
    ranges: list[range]
    text: str

    def holds_for(self, case: Case) -> bool | None:
        """Return None for a case that the trait cannot measure."""
        values = self.trait.measure(case)
        return None if values is None else any(value in each for value in values for each in self.ranges)


def find_condition(traits: Iterable[Trait], wrong: Sequence[Case], right: Sequence[Case]) -> Condition | None:
    """Return a condition that every wrong case meets and no right one does: the first with fewest ranges."""
    found = (condition_on(trait, wrong, right) for trait in traits) if right else ()
    return min(filter(None, found), key=lambda each: len(each.ranges), default=None)


def condition_on(trait: Trait, wrong: Sequence[Case], right: Sequence[Case]) -> Condition | None:
    # Most traits part nothing, and a few short cases show that. Measuring a long one is slow.
    right = sorted(right, key=lambda each: len(each.input))
    witnesses = [set(values) for values in map(trait.measure, wrong[:_AT_ONCE]) if values is not None]
    seen: set[int] = set()
    for start in range(0, len(right), _AT_ONCE):
        seen.update(*(trait.measure(case) or () for case in right[start : start + _AT_ONCE]))
        if any(each <= seen for each in witnesses):
            return None
    unseen: list[set[int]] = []
    for values in map(trait.measure, wrong):
        if values is not None:
            unseen.append(set(values) - seen)
            if not unseen[-1]:
                return None
    if not seen or 2 * len(unseen) < len(wrong):
        return None
    found = (_numbers if trait.unit in NUMERIC else _members)(unseen, sorted(seen), trait.unit)
    if not found:
        return None
    ranges, text = found
    if sum(each.stop - each.start for each in ranges) > trait.most_values:
        return None
    return Condition(trait, ranges, trait.phrase.format(text))


def _numbers(unseen: list[set[int]], seen: list[int], unit: str) -> tuple[list[range], str] | None:
    """Return the whole gaps between right values in which the wrong ones lie, or else their period."""
    spans = _gaps_that_cover(unseen, seen)
    if len(spans) > _MOST_RANGES[unit]:
        return _period(sorted(set().union(*unseen)), seen) if unit == "size" else None

    def spelt(span: range) -> str:
        low, high = span[0], span[-1]
        if high > seen[-1]:
            return f"at least {low:,}"
        if low == high:
            return f"{low:,}"
        return f"at most {high:,}" if low < seen[0] and unit == "size" else f"{low:,} to {high:,}"

    return [_widened(each, seen) for each in spans], " or ".join(map(spelt, spans))


def _period(values: list[int], seen: list[int]) -> tuple[list[range], str] | None:
    period = gcd(*(each - values[0] for each in values))
    span, rest = range(values[0], Traits.BEYOND, period), values[0] % period
    if (
        period <= _WIDEST_GROUP
        or values[0] > period
        or any(each in span for each in seen)
        or (rest and len(values) < 3)
    ):
        return None
    return [span], f"{rest:,} more than " * bool(
        rest
    ) + f"a {'positive ' * (seen[0] == rest)}multiple of {period:,}"


def _members(unseen: list[set[int]], seen: list[int], unit: str) -> tuple[list[range], str] | None:
    values = set().union(*unseen)
    lone = all(len(each) == 1 for each in unseen)
    if unit == "character" and lone and len(seen) <= _MOST_CHOSEN and len(values) > 4 * _AT_ONCE:
        return _runs(set(range(WIDE + 1)) - set(seen)), f"not {_listed(_runs(seen), unit)}"
    ranges = _runs(_values_that_cover(unseen))
    if len(ranges) > _MOST_RANGES[unit] and unit != "remainder":
        ranges = _gaps_that_cover(unseen, seen)
    return (ranges, _listed(ranges, unit)) if 0 < len(ranges) <= _MOST_RANGES[unit] else None


def _values_that_cover(unseen: list[set[int]]) -> set[int]:
    """Return values of which each case has one. A value that only comes with another proves nothing."""
    alone = {min(each) for each in unseen if len(each) == 1}
    if any(each.isdisjoint(alone) for each in unseen):
        return set()
    return alone if len(alone) <= _MOST_CHOSEN or all(len(each) == 1 for each in unseen) else set()


def _gaps_that_cover(unseen: list[set[int]], seen: list[int]) -> list[range]:
    """Return the span of the wrong values in each gap between right ones that it takes to cover all cases."""
    waiting = [{bisect(seen, value) for value in values} for values in unseen]
    ranges: list[range] = []
    while waiting and len(ranges) <= max(_MOST_RANGES.values()):
        ((gap, _),) = Counter(each for gaps in waiting for each in sorted(gaps)).most_common(1)
        inside = [value for values in unseen for value in values if bisect(seen, value) == gap]
        ranges.append(range(min(inside), max(inside) + 1))
        waiting = [gaps for gaps in waiting if gap not in gaps]
    return sorted(ranges, key=lambda each: each.start)


def _runs(values: Collection[int]) -> list[range]:
    runs = (list(run) for _, run in groupby(enumerate(sorted(values)), lambda pair: pair[1] - pair[0]))
    return [range(run[0][1], run[-1][1] + 1) for run in runs]


def _widened(span: range, seen: list[int]) -> range:
    """Return the whole gap between right values that a span lies in."""
    gap = bisect(seen, span.start)
    return range(seen[gap - 1] + 1 if gap else 0, seen[gap] if gap < len(seen) else Traits.BEYOND)


def _listed(ranges: list[range], unit: str) -> str:
    def spelt(value: int) -> str:
        return {"character": quoted(bytes([value])), "byte": f"hex {value:02x}"}.get(unit, str(value))

    parts = [
        part
        for each in (range(each.start, min(each.stop, WIDE)) for each in ranges)
        for part in ([f"{spelt(each[0])} to {spelt(each[-1])}"] if len(each) > 2 else map(spelt, each))
    ]
    return in_prose([*parts, *["a UTF-8 character beyond ASCII"] * (WIDE in ranges[-1])], "or")

"""Finding what wrong cases have in common and right ones lack, as some values of one trait."""

from bisect import bisect
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import groupby
from math import comb
from typing import NamedTuple

from basecheck_reports.printable import in_prose, quoted

from ..cases.case import Case
from .traits import WIDE, Trait

# The most that a condition's chance of fitting by luck may be.
_LUCK = 0.01
_MOST_RANGES = {"number": 2, "size": 1, "character": 4, "byte": 4, "remainder": 4, "flag": 1}
_AT_ONCE = 32
_NUMERIC = ("number", "size")
_MOST_CHOSEN = 4  # values, where a case has several and any of them might be the reason


class Condition(NamedTuple):
    trait: Trait
    ranges: list[range]
    text: str
    alternatives: int  # how many conditions are as simple as this one

    def holds_for(self, case: Case) -> bool | None:
        """Return None for a case that the trait cannot measure."""
        values = self.trait.measure(case)
        return None if values is None else any(value in each for value in values for each in self.ranges)


def find_condition(
    traits: Iterable[Trait], wrong: Sequence[Case], right: Sequence[Case], luck: float = _LUCK
) -> Condition | None:
    """Return the simplest condition that every wrong case meets and no right one does.

    It must not be luck. Were the wrong cases a random pick, the chance that a condition picks just these
    would be the number of conditions as simple, over the number of ways to pick.
    """
    right = sorted(
        {(case.input, case.options): case for case in right}.values(), key=lambda each: len(each.input)
    )
    ways = comb(len(wrong) + len(right), len(wrong))
    found = (_condition_on(trait, wrong, right) for trait in traits) if right else ()
    sound = [each for each in found if each and each.alternatives / ways < luck]
    return min(sound, key=lambda each: each.alternatives, default=None)


def _condition_on(trait: Trait, wrong: Sequence[Case], right: Sequence[Case]) -> Condition | None:
    # Most traits part nothing, and a few short cases show that. Measuring a long one is slow.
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
    if (not seen and trait.unit in _NUMERIC) or 2 * len(unseen) < len(wrong):
        return None
    ordered = sorted(seen)
    ranges = [] if trait.unit in _NUMERIC else _runs(_values_that_cover(unseen))
    scattered = len(ranges) > _MOST_RANGES[trait.unit] and trait.unit in ("character", "byte")
    if trait.unit in _NUMERIC or scattered:
        ranges = _gaps_that_cover(unseen, ordered)
    if not 0 < len(ranges) <= _MOST_RANGES[trait.unit]:
        return None
    text = _numbers(ranges, ordered, trait.unit) if trait.unit in _NUMERIC else _listed(ranges, trait.unit)
    alternatives = comb(len(seen.union(*unseen)) + len(ranges), 2 * len(ranges))
    extents = [_widened(each, ordered) for each in ranges] if trait.unit in _NUMERIC else ranges
    return Condition(trait, extents, trait.phrase.format(text), alternatives)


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
    return range(seen[gap - 1] + 1 if gap else 0, seen[gap] if gap < len(seen) else 2**64)


def _numbers(ranges: list[range], seen: list[int], unit: str) -> str:
    """Spell the ranges. Where tests leave an upper limit uncertain, add the next value that was right."""

    def spelt(span: range) -> str:
        low, high, gap = span[0], span[-1], _widened(span, seen)
        if low == high:
            return f"{low:,}"
        if gap.stop > seen[-1]:
            return f"at least {low:,}"
        if unit == "size":
            return f"at most {high:,}" if low < seen[0] else f"{low:,} to {high:,}"
        return f"{low:,} to {high:,}" + (f" (but not {gap.stop:,})" if gap.stop > high + 1 else "")

    return " or ".join(map(spelt, ranges))


def _listed(ranges: list[range], unit: str) -> str:
    def spelt(value: int) -> str:
        if value >= WIDE:
            return f"U+{value - WIDE:04X}"
        return {"character": quoted(bytes([value])), "byte": f"hex {value:02x}"}.get(unit, str(value))

    parts = [
        part
        for each in ranges
        for part in ([f"{spelt(each[0])} to {spelt(each[-1])}"] if len(each) > 2 else map(spelt, each))
    ]
    return in_prose(parts, "or")

"""Sorting the inputs on which codecs part into distinct kinds, each with its smallest input.

Two inputs are of one kind if a pair of codecs parts on both in the same way, and one input has all the
features of the other. So an input with two flaws is a new kind only if neither flaw parts the pair alone.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from basecheck_oracle.spec import Spec

from ..cases.case import Case, size_order
from .features import Features, features_of
from .panel import Panel, Poll
from .partings import Parting, partings
from .shrinking import Shrinker

_FURTHER = 8  # inputs of a kind, on which to confirm a cause
_SHORT = 64  # bytes
_MOST_LONG_BYTES = 2**19  # of longer inputs, for each way of parting

FeaturesOf = Callable[[Case, tuple[Spec, ...]], Features]


class Found(NamedTuple):
    way: Parting
    poll: Poll
    features: Features
    by_spec: bool  # the input is valid in both specs, which give it different results
    further: Sequence[Poll]  # other inputs that have those features, and part the pair in that way


def distinct_kinds(panel: Panel, polls: Iterable[Poll]) -> Iterator[Found]:
    """Yield the smallest input of each kind, for each pair."""
    by_way: dict[Parting, list[Poll]] = {}
    for poll in polls:
        for way in partings(poll):
            by_way.setdefault(way, []).append(poll)
    seen: dict[object, Features] = {}

    def remembered(case: Case, specs: tuple[Spec, ...]) -> Features:
        if (key := (case.operation, case.input, specs)) not in seen:
            seen[key] = features_of(case, specs)
        return seen[key]

    for way, parted in sorted(by_way.items()):
        # Vectors come first among inputs of one length, and theirs are the easiest to read.
        parted.sort(key=lambda each: size_order(each.case)[:2])
        yield from _kinds(panel, way, parted, remembered)


def _kinds(panel: Panel, way: Parting, parted: Sequence[Poll], features_of: FeaturesOf) -> list[Found]:
    specs, shrinker = way.specs(panel), Shrinker(panel, way)
    alike: dict[Features, list[Poll]] = {}
    for poll in _affordable(parted):
        alike.setdefault(features_of(poll.case, specs), []).append(poll)
    found: list[Found] = []
    for features in sorted(alike, key=lambda each: len(each.flaws)):
        if _covers(found, features):
            continue
        poll = shrinker.smallest(alike[features])
        if not _covers(found, smaller := features_of(poll.case, specs)):
            others = [each for each in alike.get(smaller, ()) if each.case.input != poll.case.input]
            found.append(
                Found(
                    way,
                    poll,
                    smaller,
                    not smaller.flaws and _specs_differ(way, poll, specs),
                    others[:: 1 + len(others) // _FURTHER],
                )
            )
    return found


def _specs_differ(way: Parting, valid: Poll, specs: Sequence[Spec]) -> bool:
    results = {each.operations[way.operation].run(valid.case.input) for each in specs}
    return len(way.accepting) == 2 and len(results) > 1


def _affordable(parted: Sequence[Poll]) -> list[Poll]:
    """Return every short input, and an even share of the long ones, which the oracle is slow to read."""
    short = [each for each in parted if len(each.case.input) <= _SHORT]
    long = parted[len(short) :]
    return [*short, *long[:: 1 + sum(len(each.case.input) for each in long) // _MOST_LONG_BYTES]]


def _covers(found: Iterable[Found], features: Features) -> bool:
    """A fault on some valid inputs explains no difference on flawed ones. Another alphabet explains all."""
    return any(
        each.by_spec or (each.features.within(features) and bool(each.features.flaws) == bool(features.flaws))
        for each in found
    )

"""Sorting the inputs on which codecs part into distinct kinds, each with its smallest input.

Two inputs are of one kind if a pair of codecs parts on both in the same way, and one input has all the
features of the other. So an input with two flaws is a new kind only if neither flaw parts the pair alone.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, combinations, islice
from typing import NamedTuple

from basecheck_adapters.adapter import EXPERIMENT, Outcome
from basecheck_oracle.registry import SPECS
from basecheck_reports.comparisons.record import Kind
from basecheck_reports.printable import SHOWN_BYTES

from ..cases.case import Case, generate, size_order
from ..cases.input_parts import input_parts
from ..jobs.shrinking import smaller_inputs
from .features import Features, features_of, without_strays
from .panel import Panel, Poll

# Limits are counts, not times, so that a seed always gives the same result.
_MOST_TRIES, _MOST_TRIES_IF_SLOW = 2000, 100
_MOST_BYTES = 2**22
_BATCH = 32
_FURTHER = 8  # inputs of a kind, on which to confirm a cause


class Parting(NamedTuple):
    """How two of a panel's members, by their places, part on some input."""

    kind: Kind
    operation: str
    pair: tuple[int, int]
    answers: tuple[str, str]  # each one's kind of outcome


class Found(NamedTuple):
    kind: Kind
    poll: Poll
    features: Features
    further: Sequence[Poll]  # other inputs that have those features, and part the codecs alike


def partings(poll: Poll) -> frozenset[Parting]:
    operation = poll.case.operation
    return frozenset(
        Parting(kind, operation, (first, second), (one.kind, other.kind))
        for (first, one), (second, other) in combinations(enumerate(poll.outcomes), 2)
        if (kind := _kind_between(operation, one, other))
    )


def _kind_between(operation: str, one: Outcome, other: Outcome) -> Kind | None:
    if "skip" in (one.kind, other.kind) or (one.is_error and other.is_error):
        return None
    if one.is_error or other.is_error:
        return "error"
    if one.kind != other.kind:
        return "acceptance"
    return None if one.value == other.value else "bytes" if operation == "decode" else "text"


def distinct_kinds(panel: Panel, polls: Iterable[Poll]) -> list[Found]:
    """Return the smallest input of each kind. One input may stand for several pairs."""
    alike: dict[tuple[frozenset[Parting], Features], list[Poll]] = {}
    parted = [(poll, ways) for poll in polls if (ways := partings(poll))]
    # Vectors come first among inputs of one length, and theirs are the easiest to read.
    for poll, ways in sorted(parted, key=lambda each: size_order(each[0].case)[:2]):
        alike.setdefault((ways, features_of(poll.case, panel.specs)), []).append(poll)

    known: dict[Parting, list[Features]] = {}
    found: list[Found] = []
    for (ways, features), members in sorted(alike.items(), key=lambda each: len(each[0][1].flaws)):
        for way in (way for way in sorted(ways) if not _covers(known.setdefault(way, []), features)):
            poll = _shrunk(panel, _needing_its_strays(panel, members, way), way)
            smaller = features_of(poll.case, panel.specs)
            if not _covers(known[way], smaller):
                kin = alike.get((partings(poll), smaller), [])
                others = [each for each in kin if each.case.input != poll.case.input]
                found.append(Found(way.kind, poll, smaller, others[:: 1 + len(others) // _FURTHER]))
                for each in (each for each in partings(poll) if each.kind == way.kind):
                    known.setdefault(each, []).append(smaller)
    return found


def _needing_its_strays(panel: Panel, members: Sequence[Poll], way: Parting) -> Poll:
    """Return the first text whose stray characters matter, or else the first without those that do not.

    A stray that both codecs skip can leave a text too short, and is then no reason of its own.
    """
    if "timeout" in way.answers:
        return members[0]
    first = None
    for poll in members[:_FURTHER]:
        controls = panel.ask([_like(poll.case, each) for each in without_strays(poll.case, panel.specs)])
        if not (parted := [each for each in controls if way in partings(each)]):
            return poll
        first = first or min(parted, key=lambda each: len(each.case.input))
    return _needing_its_strays(panel, [first], way) if first else members[0]


def _covers(known: Iterable[Features], features: Features) -> bool:
    """A fault on some valid inputs does not explain a difference on flawed ones."""
    return any(each.within(features) and bool(each.flaws) == bool(features.flaws) for each in known)


def _shrunk(panel: Panel, best: Poll, way: Parting) -> Poll:
    """Return the smallest input found that parts a pair in this way, and has no new feature."""
    if "timeout" in way.answers:
        return best
    tried, spent = {best.case.input}, 0
    features, candidates = features_of(best.case, panel.specs), _candidates(panel, best)
    while len(tried) < (_MOST_TRIES_IF_SLOW if panel.is_slow else _MOST_TRIES) and spent < _MOST_BYTES:
        size = 1 + min(_BATCH, 2**12 // (len(best.case.input) + 1))
        if not (
            batch := list(dict.fromkeys(islice((each for each in candidates if each not in tried), size)))
        ):
            break
        tried.update(batch)
        spent += sum(map(len, batch))
        cases = [_like(best.case, each) for each in batch]
        for poll in (each for each in panel.ask(cases) if way in partings(each)):
            fewer = features_of(poll.case, panel.specs)
            if fewer.flaws < features.flaws or (
                fewer.flaws == features.flaws and size_order(poll.case) < size_order(best.case)
            ):
                best, features, candidates = poll, fewer, _candidates(panel, poll)
                break
    return best


def _like(case: Case, given: bytes) -> Case:
    return generate(SPECS[case.spec], case.operation, given, f"{EXPERIMENT} compare")


def _candidates(panel: Panel, poll: Poll) -> Iterator[bytes]:
    """Yield the same data written without its flaws, the input with an end cut off, and then the rest."""
    case, parts = poll.case, input_parts(poll.case.spec)
    values = [each.value for each in poll.outcomes if each.value is not None and case.operation == "decode"]
    texts = (input_parts(spec.id).encode(value) for value in values for spec in panel.specs)
    unit = parts.width if case.operation == "decode" else parts.size
    cuts = [unit << power for power in reversed(range((len(case.input) // unit).bit_length()))]
    ends = (each for cut in cuts for each in (case.input[cut:], case.input[:-cut]))
    smaller = chain(ends, (given for given, _ in islice(smaller_inputs(case, parts), 2 * _MOST_TRIES)))
    # A short input is only cut, since its digits show more than zeros would.
    long = len(case.input) > SHOWN_BYTES
    yield from (each for each in texts if each is not None)
    yield from (each for each in smaller if long or len(each) < len(case.input))

"""Shrinking a finding's input, and its split into pieces, against the real implementation.

Hypothesis can shrink only what it drew itself, one example to a round trip. A variant was not
drawn, and a batch of candidates costs little more than one.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice, zip_longest

from msgspec.structs import replace

from basecheck_adapters.adapter import CONFIRMATION, EXPERIMENT
from basecheck_adapters.ways import PIECES, Call
from basecheck_oracle.reader import Rejection
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rulings import explore
from basecheck_reports.printable import SHOWN_BYTES

from ..cases.calls import refitted, simpler_splits
from ..cases.case import Case, Options, called, generate, is_plain, size_order
from ..cases.input_parts import InputParts, input_parts
from ..diagnosis.crashes import place_of
from ..diagnosis.grouping import Group, IsKnown, WrongCase
from .replays import Replays

Variant = tuple[bytes, Options, Call | None]

# Limits are counts, not times, so that a seed always gives the same result.
BRIEF_BYTES, THOROUGH_BYTES = 2**17, 2**21  # of input tried for one finding
_MOST_CASES, _MOST_CASES_IF_SLOW = 4000, 200
_MOST_DRAWN_BYTES = 2**22
_BATCH_BYTES, _LONGEST_EXPLORED = 1024, 256


class Shrinker:
    """Looks for the smallest case that shows one group's fault, and that is as new to a baseline."""

    def __init__(self, group: Group, replays: Replays, is_known: IsKnown | None) -> None:
        self._group, self._bucket, self._replays, self._is_known = group, group.best_bucket, replays, is_known
        self._first = self._best = self._bucket.smallest
        self._parts = input_parts(self._first.case.spec)
        self._tried: set[Variant] = set()
        self._spent, self._thorough = 0, False

    def shrink(self, most_bytes: int, slow: bool) -> None:
        case, outcome, *_ = original = self._first
        if not most_bytes or outcome.at_exit or outcome.needs_earlier_calls:  # no lone reply shows those
            return
        self._thorough = most_bytes >= THOROUGH_BYTES
        if case.id and not outcome.is_error:
            # A vector's causes rest on its own clause too, which no variant has. So they are found afresh.
            if not (twins := list(self._wrong_among([self._case((case.input, case.options, case.call))]))):
                return
            self._first = self._bucket.without_dropped(twins[0])
        if len(case.input) > SHOWN_BYTES:
            self._halve(lambda size: self._best.case.input[:size], 4 * most_bytes)
            self._halve(
                lambda size: self._best.case.input[len(self._best.case.input) - size :], 4 * most_bytes
            )
        self._search(self._spent + most_bytes, _MOST_CASES_IF_SLOW if slow else _MOST_CASES)
        if self._best is original or (outcome.kind == "timeout" and not self._still_hangs()):
            return
        # An error goes under the clause of its shrunk input, and so does a fault of a split.
        refiled = outcome.is_error or case.way == PIECES
        self._bucket.smallest = self._best if refiled else self._best._replace(candidates=original.candidates)
        self._bucket.unshrunk, self._bucket.is_chosen = original, True
        self._group.key = self._bucket.likeliest.key if refiled else self._group.key

    def _halve(self, part: Callable[[int], bytes], most_bytes: int) -> None:
        """Find the shortest start or end that will do. Cut by cut, a long input would take too many tries."""
        takes_text = self._parts.spec.operations[self._best.case.operation].takes == "text"
        unit, too_short = self._parts.width if takes_text else self._parts.size, -1
        while self._spent < most_bytes and not self._replays.interrupted:
            case = self._best.case
            cut = (len(case.input) - too_short) // 2 // unit * unit
            if cut <= 0:
                return
            given = part(len(case.input) - cut)
            if not self._try([(given, case.options, call) for call in refitted(case.call, len(given))]):
                too_short = len(given)

    def _search(self, most_bytes: int, most_cases: int) -> None:
        candidates = self._candidates()
        while len(self._tried) < most_cases and self._spent < most_bytes and not self._replays.interrupted:
            size = min(32, 1 + _BATCH_BYTES // (len(self._best.case.input) + 1))
            fresh = (each for each in candidates if each not in self._tried)
            if not (batch := list(dict.fromkeys(islice(fresh, 1 if self._best.outcome.is_fatal else size)))):
                return
            if self._try(batch):
                candidates = self._candidates()

    def _candidates(self) -> Iterator[Variant]:
        """A brief search only cuts a short input, whose digits show more than zeros would."""
        case, outcome, *_ = self._best
        # Most variants of a long, plain input are alike, and even to pass over them takes time.
        variants = islice(_smaller(case, self._parts), _MOST_DRAWN_BYTES // (len(case.input) + 1))
        simplifies = self._thorough or case.way == PIECES
        if len(case.input) > SHOWN_BYTES or (simplifies and outcome.kind != "timeout"):
            return variants
        return (each for each in variants if len(each[0]) < len(case.input) or each[2] != case.call)

    def _try(self, batch: Sequence[Variant]) -> bool:
        self._tried.update(batch)
        self._spent += sum(len(given) for given, _, _ in batch)
        bound = size_order(self._best.case)
        cases = (each for each in map(self._case, batch) if size_order(each) < bound and self._may_do(each))
        for found in self._wrong_among(sorted(cases, key=size_order)):
            wrong = self._bucket.without_dropped(found)
            if self._is_alike(wrong) and not (self._is_known and self._is_known(found)):
                self._best = wrong
                return True
        return False

    def _case(self, variant: Variant) -> Case:
        given, options, call = variant
        family = f"{EXPERIMENT} {self._group.key}"
        return called(generate(self._parts.spec, self._first.case.operation, given, family, options), call)

    def _wrong_among(self, cases: Sequence[Case]) -> Iterator[WrongCase]:
        hang = self._first.outcome if self._first.outcome.kind == "timeout" else None
        return self._replays.wrong_among(cases, stall_means=hang)

    def _still_hangs(self) -> bool:
        """A stall is only a suspicion, so the smallest case gets the whole timeout."""
        case = called(replace(called(self._best.case, None), family=CONFIRMATION), self._best.case.call)
        return any(each.outcome.kind == "timeout" for each in self._replays.wrong_among([case]))

    def _may_do(self, new: Case) -> bool:
        """Return whether an input is of the same kind. That of an error need only stay valid, if it is."""
        old, outcome, *_ = self._first
        condition = self._group.condition
        if condition and condition.holds_for(new) is False:
            return False
        if new.call and old.call and 0 in new.call.pieces and 0 not in old.call.pieces:
            return False
        if is_plain(old) or outcome.is_error:
            return is_plain(new) or not is_plain(old)
        # A named cause may show under several clauses. Otherwise another clause may be another bug.
        same_clause = new.clause == old.clause or (self._group.cause.named and not new.call)
        return same_clause and (new.expected is None) == (old.expected is None)

    def _is_alike(self, new: WrongCase) -> bool:
        """Return whether a smaller case shows the same fault, and not some commoner one."""
        old, key = self._first, self._group.key
        if (new.judgment.verdict, new.outcome.kind) != (old.judgment.verdict, old.outcome.kind):
            return False
        if new.outcome.is_error:
            return new.outcome.kind != "crash" or place_of(new.outcome) == place_of(old.outcome)
        if new.harm != self._bucket.harm or (old.loses_data and not new.loses_data):
            return False
        if len(old.case.input) <= _LONGEST_EXPLORED and not _defects(new.case) <= _defects(old.case):
            return False
        if self._group.cause.named and not new.case.call:
            likeliest = new.candidates[0]
            if old.candidates[0].key == key:
                return (likeliest.key, likeliest.clause) == (key, old.candidates[0].clause)
            return any(each.key == key for each in new.candidates)
        keys = [{each.key for each in wrong.candidates} for wrong in (old, new)]
        return _manner(new) == _manner(old) and bool(new.case.call or key not in keys[0] or key in keys[1])


def _defects(case: Case) -> set[str]:
    """Return the questions that an input meets and the rules that it breaks, under any readings."""
    spec = SPECS[case.spec]
    rulings = list(
        explore(spec.operations[case.operation], case.input, dict(case.options), spec.questions, {})
    )
    broken = (each.result.clause for each in rulings if isinstance(each.result, Rejection))
    return {*broken, *(question.id for each in rulings for question in each.readings)}


def _manner(wrong: WrongCase) -> tuple[object, ...]:
    """Return all that tells two faults apart where neither has a name of its own."""
    case, outcome, _, candidates = wrong
    if outcome.value is None or case.expected is None:
        return candidates[0].cause, place_of(outcome) if outcome.value is None else ""
    excess = len(outcome.value) - len(case.expected)
    return candidates[0].cause, (excess > 0) - (excess < 0)


def _smaller(case: Case, parts: InputParts) -> Iterator[Variant]:
    """Take turns between the input and its split, since each can hold the other up."""
    inputs = (
        (given, options, call)
        for given, options in smaller_inputs(case, parts)
        for call in refitted(case.call, len(given))
    )
    calls = simpler_splits(case.call) if case.call and case.call.way == PIECES else ()
    splits = ((case.input, case.options, call) for call in calls)
    return filter(None, chain.from_iterable(zip_longest(inputs, splits)))


def smaller_inputs(case: Case, parts: InputParts) -> Iterator[tuple[bytes, Options]]:
    """Yield smaller inputs, the largest cuts first."""
    if case.call and len(case.call.pieces) > 1:  # most faults of a split show just after its first cut
        ends = range(case.call.pieces[0] + 1, min(len(case.input), case.call.pieces[0] + 2 * parts.width))
        yield from ((case.input[:end], case.options) for end in ends)
    run, options = parts.spec.operations[case.operation], case.options
    if run.takes == "data":
        yield from ((each, options) for each in _reductions(case.input, parts.size, bytes(range(256))))
    else:
        # Cutting a text can break its framing, so also cut its data, and frame each lone group afresh.
        if case.expected and run.gives == "data" and parts.encode(case.expected) == case.input:
            texts = map(parts.encode, _cuts(case.expected, parts.size))
            yield from ((each, options) for each in texts if each is not None)
        yield from ((each, options) for each in _reductions(case.input, parts.width, parts.layout.alphabet))
        for length in range(1, parts.width + 1):
            for start in range(len(case.input) - length + 1):
                yield parts.framed(case.input[start : start + length]), options
    for place, (key, value) in enumerate(options):
        for lower in (0, value // 2, value - 1):
            yield case.input, (*options[:place], (key, max(0, lower)), *options[place + 1 :])


def _cuts(content: bytes, unit: int) -> Iterator[bytes]:
    """Without runs of whole groups, from long runs to short, and then without a few bytes anywhere."""
    run = unit << (len(content) // unit).bit_length()
    while (run := run // 2) >= unit:
        yield from (content[:start] + content[start + run :] for start in range(0, len(content), run))
    for length in range(unit, 0, -1):
        yield from (content[:start] + content[start + length :] for start in range(len(content) - 1, -1, -1))


def _reductions(content: bytes, unit: int, order: bytes) -> Iterator[bytes]:
    """Cuts, and then plainer bytes; `order` lists the bytes from the plainest up."""
    yield order[:1] * len(content)
    yield from _cuts(content, unit)
    run = 1 << len(content).bit_length()
    while run := run // 2:
        for start in range(0, len(content), run):
            yield (content[:start] + order[:1] * run + content[start + run :])[: len(content)]
    for at, byte in enumerate(content):
        place = order.find(byte)
        plainer = [order[place // 2], order[place - 1]] if place > 0 else b"~a%\0\n" if place < 0 else b""
        yield from (content[:at] + bytes([each]) + content[at + 1 :] for each in plainer)

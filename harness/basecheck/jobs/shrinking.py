"""Shrinking a finding's input, and its split into pieces, against the real implementation.

Hypothesis can shrink only what it drew itself, one example to a round trip. A variant was not
drawn, and a batch of candidates costs little more than one.
"""

from collections.abc import Iterator
from itertools import chain, islice, zip_longest

from basecheck_adapters.ways import PIECES, Call

from ..cases.calls import refitted, simpler_splits
from ..cases.case import Case, Options, called, generate, size_order
from ..cases.input_parts import InputParts, input_parts
from ..diagnosis.grouping import Group, IsKnown, WrongCase
from .replays import Replays

Variant = tuple[bytes, Options, Call | None]

# Limits are counts, not times, so that a seed always gives the same result.
THOROUGH_BYTES = 2**21
_MAX_CASES = 4000
_BATCH_BYTES = 1024


def shrink(group: Group, replays: Replays, most_bytes: int, is_known: IsKnown | None = None) -> None:
    """Replace the group's best example with the smallest found that is wrong in the same way, and as new."""
    bucket = group.best_bucket
    if not most_bytes or bucket.smallest.outcome.at_exit:  # no reply shows that
        return
    parts = input_parts(bucket.smallest.case.spec)
    tried: set[Variant] = set()
    spent, family = 0, f"shrinking {group.key}"
    candidates = _smaller(bucket.smallest.case, parts)
    while len(tried) < _MAX_CASES and spent < most_bytes and not replays.interrupted:
        current = bucket.smallest.case
        fresh = (each for each in candidates if each not in tried)
        batch = list(dict.fromkeys(islice(fresh, min(32, 1 + _BATCH_BYTES // (len(current.input) + 1)))))
        if not batch:
            return
        tried.update(batch)
        spent += sum(len(given) for given, _, _ in batch)
        cases = [
            called(generate(parts.spec, current.operation, given, family, options), call)
            for given, options, call in batch
        ]
        cases = sorted((case for case in cases if size_order(case) < size_order(current)), key=size_order)
        for found in replays.wrong_among(cases):
            wrong_case = bucket.without_dropped(found)
            if _alike(wrong_case, bucket.smallest, group) and not (is_known and is_known(found)):
                bucket.smallest, candidates = wrong_case, _smaller(found.case, parts)
                group.key = bucket.likeliest.key if found.case.call else group.key
                break


def _alike(new: WrongCase, old: WrongCase, group: Group) -> bool:
    """Return whether a smaller case shows the same fault, and not some commoner one."""
    likeliest, old_likeliest = new.candidates[0], old.candidates[0]
    if new.case.call:  # a way's symptom is one finding under any clause
        same_cause = (new.judgment.verdict, likeliest.cause) == (old.judgment.verdict, old_likeliest.cause)
        return same_cause and (new.case.expected is None) == (old.case.expected is None)
    if new.judgment.verdict != old.judgment.verdict or all(each.key != group.key for each in new.candidates):
        return False
    if old_likeliest.key == group.key:
        return likeliest.key == group.key and likeliest.clause == old_likeliest.clause
    return likeliest.key == group.key or likeliest.named == old_likeliest.named


def _smaller(case: Case, parts: InputParts) -> Iterator[Variant]:
    """Take turns between the input and its split, since each can hold the other up."""
    inputs = (
        (given, options, call)
        for given, options in _smaller_inputs(case, parts)
        for call in refitted(case.call, len(given))
    )
    calls = simpler_splits(case.call) if case.call and case.call.way == PIECES else ()
    splits = ((case.input, case.options, call) for call in calls)
    return filter(None, chain.from_iterable(zip_longest(inputs, splits)))


def _smaller_inputs(case: Case, parts: InputParts) -> Iterator[tuple[bytes, Options]]:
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

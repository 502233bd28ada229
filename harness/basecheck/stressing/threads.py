"""Threads: a call that is right alone, repeated while other threads repeat theirs."""

import time
from collections.abc import Iterator, Sequence
from itertools import count
from random import Random

from msgspec.structs import replace

from basecheck_adapters.adapter import EXPERIMENT, THREADS, Crowd, Outcome, Request
from basecheck_adapters.ways import ONE_PIECE, TEXT_TYPES, Call
from basecheck_oracle.registry import SPECS
from basecheck_reports.printable import in_prose, show_excerpt
from basecheck_reports.record import Excerpt, Reach

from ..cases.answers import Answered
from ..cases.calls import suits
from ..cases.case import DIRECTIONS, Case, round_trip
from ..cases.input_parts import input_parts
from ..cases.long_cases import LongCases
from ..judging.judge import Judgment
from .rig import Rig, is_right

CAUSE = "not-thread-safe"  # whichever operation shows it, and however: that is chance
_NEIGHBOURS = 3
_SIZES = (8, 61, 602, 4000)  # bytes of data
_SECONDS = 0.02  # for one request
_FIRST_TIMES, _MOST_TIMES = 16, 100_000
_LEAST_CALLS, _OVERRUN = 4000, 2.0  # and the seconds more that it may take to make them
_IN_NEW_PROCESSES = 0.25  # of the time, since a table that is built on first use is at risk only then
_TRIES = 12  # for a fault to show again


def stress_threads(rig: Rig) -> None:
    if why := _obstacle(rig):
        rig.record.untested[THREADS] = why
        return
    own = _own_calls(rig)
    others = [case for spec in rig.neighbours for case in _other_calls(rig, spec)]
    if not own:
        rig.record.untested[THREADS] = "it gets none of the inputs right alone"
        return
    reaches = {case.operation: Reach(operation=case.operation) for case, _ in own}
    rig.record.thread_count = 1 + _NEIGHBOURS
    rig.record.mixed_specs = list(dict.fromkeys([rig.job.spec.id, *(each.spec for each in others)]))
    random, times, made = Random(0), [_FIRST_TIMES] * len(own), 0
    restarts_until, quickest = rig.clock.left * (1 - _IN_NEW_PROCESSES), float("inf")
    for turn in count():
        if rig.clock.left < (0 if made >= _LEAST_CALLS and turn >= len(own) else -_OVERRUN) and turn:
            return
        case, alone = own[place := turn % len(own)]
        crowd = Crowd(_neighbours(case, [each for each, _ in own], others, random), times[place], alone.value)
        afresh, started = rig.clock.left > restarts_until, time.monotonic()
        outcome = rig.outcome(case := replace(case, crowd=crowd), afresh)
        if outcome.kind == "skip":
            rig.record.untested[THREADS] = outcome.message
            return
        reaches[case.operation].calls += crowd.times
        rig.record.threads, made = [each for each in reaches.values() if each.calls], made + crowd.times
        if _is_wrong(case, outcome) and _blame(rig, case, crowd, outcome):
            reaches[case.operation].limit = "then it failed"
            return
        rig.job.credit(case, 1)
        if not afresh:  # the calls should outlast the start of the threads, which is slow on a busy machine
            quickest = min(quickest, seconds := time.monotonic() - started)
            step = 4 if seconds < max(_SECONDS, 3 * quickest) else 0.75
            times[place] = min(max(_FIRST_TIMES, int(step * crowd.times)), _MOST_TIMES)


def _obstacle(rig: Rig) -> str:
    if not rig.job.implementation.thread_safe:
        return "it does not claim to be thread-safe (threads: no)"
    if rig.adapter.is_slow:
        return "each call has a process of its own"
    if THREADS not in rig.adapter.abilities:
        return "its adapter makes no calls from threads"
    stateful = (each for each in rig.cold.groups if each.example.outcome.needs_earlier_calls)
    if any(each.best_bucket.harm != "leaks" for each in stateful):
        return "earlier calls change its answers in one thread too"
    return ""


def _cases(spec_id: str) -> Iterator[Case]:
    """Yield two inputs of each size each way, the smallest first, and a text that must be rejected."""
    spec, parts, random = SPECS[spec_id], input_parts(spec_id), Random(spec_id)
    for size in sorted(2 * _SIZES):
        yield from round_trip(spec, parts.whole(random.randbytes(size)), EXPERIMENT)
    long_cases = LongCases(spec)
    yield from (long_cases.faulty(long_cases.period, each, 0) for each in long_cases.faults()[:1])


def _is_wrong(case: Case, outcome: Outcome) -> bool:
    return outcome.kind != "skip" and not is_right(case, outcome)


def _own_calls(rig: Rig) -> list[Answered]:
    """Return the calls that are right alone: the usual ones, and those of any incremental interface."""
    usable = rig.cold.ways.usable
    calls = [
        replace(case, call=call)
        for case in _cases(rig.job.spec.id)
        if case.operation in usable
        for call in [None, *[Call(ONE_PIECE)] * (ONE_PIECE in usable[case.operation])]
    ]
    return [each for each in rig.ask(calls) if is_right(*each)]


def _other_calls(rig: Rig, spec_id: str) -> list[Case]:
    """Return another spec's calls that are right alone. A Python function gets the first type that works."""
    python = rig.adapter.usual_way(DIRECTIONS[0]) in TEXT_TYPES
    found: dict[object, Case] = {}
    for way in TEXT_TYPES if python else [""]:
        cases = (
            each for each in _cases(spec_id) if each.expected and (each.operation, each.input) not in found
        )
        calls = [
            replace(each, call=Call(way) if way else None)
            for each in cases
            if suits(SPECS[spec_id], each, way)
        ]
        answers = zip(calls, rig.adapter.ask(calls), strict=False)
        found |= {(case.operation, case.input): case for case, outcome in answers if is_right(case, outcome)}
    return list(found.values())


def _neighbours(case: Case, own: Sequence[Case], others: Sequence[Case], random: Random) -> list[Case]:
    """One makes the same kind of call on other data, and one calls another spec if there is any."""
    alike = [
        each
        for each in own
        if (each.operation, each.call) == (case.operation, case.call) and each is not case
    ]
    pools = alike or own, others or own, [*own, *others]
    return [random.choice(pool) for pool in pools]


def _blame(rig: Rig, case: Case, crowd: Crowd, outcome: Outcome) -> bool:
    """Add the fault, unless it shows with no other thread too. Name one neighbour, if that is enough."""
    alone = replace(case, crowd=replace(crowd, beside=(), times=4 * crowd.times))
    if not is_right(alone, rig.outcome(alone, afresh=True)):
        return False
    if _blame_order(rig, replace(case, crowd=None), crowd.beside):
        return True
    for neighbour in () if outcome.kind == "timeout" else crowd.beside:
        pair = replace(
            case, crowd=replace(crowd, beside=[neighbour], times=max(crowd.times, 8 * _FIRST_TIMES))
        )
        answers = (rig.outcome(pair, afresh=not turn) for turn in range(_TRIES) if rig.clock.has_grace)
        if again := next((each for each in answers if _is_wrong(pair, each)), None):
            crowd, outcome = replace(crowd, beside=[neighbour]), again
            break
    calls = list(map(_in_words, crowd.beside))
    who = "another thread calls" if len(calls) == 1 else "other threads call"
    when = "only while other threads call the library"
    judgment = _judgment(rig, case, outcome)
    rig.blame((case, outcome), judgment, CAUSE, when, f"again and again, while {who} {in_prose(calls)}")
    rig.note("if the library or the shim is not meant for threads, say threads: no in its manifest")
    return True


def _blame_order(rig: Rig, case: Case, neighbours: Sequence[Request]) -> bool:
    """Add the fault if one earlier call brings it on with no threads, as when two specs share a table."""
    for neighbour in neighbours:
        rig.adapter.restart()
        rig.adapter.ask([neighbour])
        if _is_wrong(case, outcome := rig.outcome(case)):
            answer, how = (case, outcome.remarked(needs_earlier_calls=True)), f"after {_in_words(neighbour)}"
            rig.blame(answer, _judgment(rig, *answer), "shares-state", "only after another call", how)
            return True
    return False


def _judgment(rig: Rig, case: Case, outcome: Outcome) -> Judgment:
    """Even a permitted answer fails, since it is not the codec's own."""
    return Judgment("error" if outcome.is_error else "fail", rig.job.judge(case, outcome).expected)


def _in_words(call: Request) -> str:
    takes = SPECS[call.spec].operations[call.operation].takes
    return f"{call.spec} {call.operation} with {show_excerpt(Excerpt.of(call.input), takes)}"

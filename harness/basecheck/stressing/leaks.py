"""Finding the input that makes memory grow, and telling a leak from a cache that has yet to fill."""

import time
from collections.abc import Callable, Iterator, Sequence
from itertools import cycle, repeat
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import Outcome
from basecheck_reports.printable import counted
from basecheck_reports.record import Reach

from ..cases.case import Case
from ..jobs.measured import Measured
from .memory import LEAST_RATE, Watch
from .rig import Rig, with_result

_NOISE = 2**14  # bytes in one window of calls
_LEAST_WINDOW, _MOST_WINDOW, _FIRST_WINDOWS = 8000, 200_000, 3
_LEAST_CALLS, _LEAST_BYTES = 20_000, 2**22  # of input; after either, level memory ends a search
_LONG_CALLS, _LONG_SECONDS = 16, 0.25


class _Bound(NamedTuple):
    """Growth for so many calls, or by so many bytes, counts as unbounded."""

    calls: int
    size: int


# A cache has one entry for a repeated input, but may hold 2^20 for new ones.
_FOR_ONE_INPUT, _FOR_NEW_INPUTS = _Bound(300_000, 2**28), _Bound(1_200_000, 2**30)


class Kind(NamedTuple):
    """The calls of one operation that it accepts, or that it rejects."""

    reach: Reach
    short: Sequence[Case]  # the plainest first
    long: Case | None
    fresh: Iterator[Case] | None  # inputs that never repeat
    call: Callable[[Iterator[Case], int], int]  # makes so many calls, and returns how many


def look_for_leak(rig: Rig, kind: Kind, screening: Watch) -> bool:
    """Return whether memory goes on growing, and add a fault or a note. `screening` saw a mix of calls."""
    rig.clock = rig.clock._replace(deadline=time.monotonic())  # each kind gets the whole grace
    if screening.rate() * screening.calls / 2 > 2 * _NOISE:
        window = min(max(_LEAST_WINDOW, int(2 * _NOISE / screening.rate())), _MOST_WINDOW)
        if (case := _culprit(rig, kind, window)) and _grows(rig, kind, case, repeat(case), _FOR_ONE_INPUT):
            return True
        if kind.fresh and _grows(rig, kind, next(kind.fresh), kind.fresh, _FOR_NEW_INPUTS):
            return True
    if (case := kind.long) and _seems_to_leak(rig, kind, case):
        return _grows(rig, kind, case, repeat(case), _FOR_ONE_INPUT)
    return False


def _culprit(rig: Rig, kind: Kind, window: int) -> Case | None:
    """Halve the short inputs. `window` calls of them all should show the growth."""

    def grown_by(some: Sequence[Case]) -> int:
        calls = max(_LEAST_WINDOW, 2 * window * len(some) // len(kind.short))
        watch, inputs = Watch(rig), cycle(some)
        while watch.calls < calls and watch.grown < 2**24 and rig.clock.has_grace:
            watch.add(kind.call(inputs, max(len(some), min(8 * watch.calls, calls - watch.calls))))
        return watch.grown

    # A leak first fills what the allocator has free, and would meanwhile hide from the search.
    if not any(grown_by(cases := kind.short) >= _NOISE for _ in range(_FIRST_WINDOWS)):
        return None
    if grown_by(cases[:1]) >= _NOISE:
        return cases[0]
    while len(cases) > 1:
        plainer, others = cases[: len(cases) // 2], cases[len(cases) // 2 :]
        first, second = grown_by(plainer), grown_by(others)
        if max(first, second) < _NOISE:
            return None
        cases = plainer if first >= max(_NOISE, second / 16) else others
    return cases[0]


def _seems_to_leak(rig: Rig, kind: Kind, case: Case) -> bool:
    """A long input has a path of its own where a buffer outgrows the stack. Its first calls warm that up."""
    for _ in range(2):
        watch, calls, until = Watch(rig), 0, time.monotonic() + _LONG_SECONDS
        while calls < _LONG_CALLS and time.monotonic() < until:
            calls += kind.call(repeat(case), 1)
        if calls == 1:  # it is too slow to tell
            return False
    return watch.add(calls) > calls * len(case.input) / 4


def _grows(rig: Rig, kind: Kind, example: Case, inputs: Iterator[Case], bound: _Bound) -> bool:
    """Call until the memory has been level for half of the calls, or has passed the bound."""
    watch, least = Watch(rig), min(_LEAST_CALLS, _LEAST_BYTES // (len(example.input) + 1))
    while watch.calls < bound.calls and watch.grown < bound.size and rig.clock.has_grace:
        watch.add(kind.call(inputs, 16 + watch.calls // (8 if watch.calls >= least else 2)))
        if watch.calls >= least and watch.rate() < LEAST_RATE:
            return False
    if not watch.is_steady:
        return False
    operation, verb = kind.reach.operation, "rejects" if kind.reach.rejected else "accepts"
    rate = f"about {counted(round(watch.rate()), 'byte')} a call"
    on = f"on input that it {verb}" if bound is _FOR_ONE_INPUT else f"on each new input that it {verb}"
    if watch.grown < bound.size and (watch.calls < bound.calls or not watch.claims_more):
        doubt = "an arena" if watch.calls >= bound.calls else "a large cache; more --seconds may tell"
        grew = f"{operation}'s memory grew by {rate} for {watch.calls:,} calls, {on}"
        rig.note(f"{grew}. That may be a leak, or {doubt}")
        return True
    spec, case = rig.job.spec, with_result(example)
    outcome = replace(rig.outcome(example), message=f"{rate} stay in use", needs_earlier_calls=True)
    how = f"{watch.calls:,} times" if bound is _FOR_ONE_INPUT else f"and {watch.calls:,} other inputs"
    rig.faults.append(
        Measured(
            replace(case, clause=spec.operations[operation].clause),
            outcome,
            rig.job.judge(case, Outcome("crash")),
            f"{operation}-leaks-when-it-{verb}",
            f"{operation} leaks {rate}, {on}",
            how,
            "leaks",
        )
    )
    return True

"""Repetition: many calls in one process while its memory is watched, and then the vectors again.

A runtime may compile a codec only after tens of thousands of calls, and servers run that code.
"""

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain, cycle, islice
from random import Random
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import EXPERIMENT, MEMORY, Outcome
from basecheck_adapters.ways import PHRASES, RESULT_SIZE, WATCHED_OUTPUT
from basecheck_reports.printable import counted
from basecheck_reports.record import Reach

from ..cases.answers import Answered
from ..cases.blocks import packer_for
from ..cases.case import Case, generate, size_order
from ..cases.input_parts import input_parts
from ..fuzzing.random_blocks import random_block
from ..jobs.measured import Measured
from ..judging.judge import is_worse
from ..running.sharing import other_calls
from .memory import Growth, Stopped, Watch, find_growth
from .rig import OUT_OF_TIME, Rig, as_trial

_LEAST_ACCEPTED, _LEAST_REJECTED = 50_000, 5000  # calls in all, and of each operation
_OVERRUN = 5.0  # seconds, to make that many
_DESTINATIONS = (RESULT_SIZE, WATCHED_OUTPUT)
_LONGEST = 512  # bytes of input
_BATCH, _FIRST_BATCH = 2000, 50
_FOR_VECTORS = 0.3  # of the time that one kind of call gets
_AMPLE_GROWTH = 2**26  # bytes; there is no need to let more leak before it is looked into
_NEW_BYTES = 12  # enough that no new input comes twice
_MOST_TRIED_AGAIN = 8


class _Kind(NamedTuple):
    """The calls of one operation that it accepts, or that it rejects."""

    reach: Reach
    fixed: list[Case]
    fresh: Iterator[Case] | None


def stress_repetition(rig: Rig) -> None:
    if rig.adapter.is_slow:
        rig.record.untested["repetition"] = "each call has a process of its own"
        return
    if not rig.lasts:
        rig.record.untested["repetition"] = "its adapter does not flush each reply, so no process lasts"
        return
    rig.record.memory_watched = MEMORY in rig.adapter.abilities
    if not rig.record.memory_watched:
        rig.record.untested["leaks"] = (
            "its adapter does not announce stress=memory, so garbage would look like one"
        )
    _Repetition(rig).run()


class _Repetition:
    def __init__(self, rig: Rig) -> None:
        self._rig, self._calls = rig, 0  # in the present process
        self._vectors: list[Case] = []
        self._cold: dict[int, Outcome] = {}  # by the identity of a case, like the next
        self._changed: dict[int, tuple[Case, Outcome, int]] = {}  # with the number of calls before it
        self._kinds: dict[tuple[str, bool], list[Case]] = {}  # by operation, and whether it rejects them
        families: dict[tuple[str, bool, str], list[Case]] = {}
        for vector, outcome, _ in rig.cold.tally.vectors:
            if outcome.kind in ("value", "reject"):
                self._vectors.append(case := as_trial(vector))
                self._cold[id(case)] = outcome
                if len(case.input) <= _LONGEST:
                    families.setdefault((case.operation, outcome.value is None, vector.family), []).append(
                        case
                    )
        # Compiled code stores whole vectors, and so is the likeliest to write too far.
        ways = {
            name: [each for each in own if each in _DESTINATIONS]
            for name, own in rig.cold.ways.usable.items()
        }
        usual = [case for case, got, _ in rig.cold.tally.vectors if got.value]
        for case, outcome in rig.ask(list(map(as_trial, other_calls(rig.job.spec, usual, ways)))):
            if outcome.value is not None:
                self._vectors.append(case)
                self._cold[id(case)] = outcome
        for (operation, rejected, _), cases in families.items():
            ends = {id(each): each for each in (min(cases, key=size_order), max(cases, key=size_order))}
            self._kinds.setdefault((operation, rejected), []).extend(ends.values())

    def run(self) -> None:
        rig, suspects = self._rig, []
        kinds = sorted(self._kinds, key=lambda each: (rig.job.operations.index(each[0]), each[1]))
        least = _LEAST_ACCEPTED // max(1, sum(not rejected for _, rejected in kinds))
        for place, (operation, rejected) in enumerate(kinds):
            reach, later = Reach(operation=operation, rejected=rejected), len(kinds) - place - 1
            rig.record.repetition.append(reach)
            leave = rig.clock.left * (later + _FOR_VECTORS) / (later + _FOR_VECTORS + 1)
            with self._until_stopped(reach):
                fixed = sorted(self._kinds[operation, rejected], key=self._plainest_first)
                kind = _Kind(reach, fixed, self._fresh(reach, fixed))
                suspects += [kind] * self._repeat(kind, leave, _LEAST_REJECTED if rejected else least)
        for start in range(0, len(self._vectors) if self._calls else 0, _BATCH):
            self._compare(rig.ask(batch := self._vectors[start : start + _BATCH]))
            rig.record.vectors_again += len(batch)
        for reach, fixed, fresh in suspects:
            rig.clock = rig.clock._replace(deadline=time.monotonic())  # each gets the whole grace
            with self._until_stopped(reach):
                if growth := find_growth(rig, partial(self._call, reach), fixed, fresh):
                    self._report(reach, growth, growth.case or next(fresh or iter(fixed)))
        self._confirm_changes()

    @contextmanager
    def _until_stopped(self, reach: Reach) -> Iterator[None]:
        try:
            yield
        except Stopped as why:
            reach.limit, self._calls = str(why), 0
            self._rig.adapter.restart()

    def _plainest_first(self, case: Case) -> tuple[object, ...]:
        return case.clause in self._rig.job.spec.doubts, not case.input, size_order(case)

    def _repeat(self, kind: _Kind, leave: float, least: int) -> bool:
        """Call until so many seconds are left, but `least` times. Return whether the memory seems to grow."""
        clock, (reach, fixed, fresh) = self._rig.clock, kind
        inputs = chain.from_iterable(zip(cycle(fixed), fresh, strict=False)) if fresh else cycle(fixed)
        watch = Watch(self._rig) if self._rig.record.memory_watched else None
        while not reach.calls or clock.left > leave or (reach.calls < least and clock.left > -_OVERRUN):
            made = self._call(reach, inputs, min(_FIRST_BATCH + reach.calls // 4, 5 * _BATCH))
            if watch and watch.add(made) > _AMPLE_GROWTH:
                return True
        reach.limit = OUT_OF_TIME * (reach.calls < least)
        return bool(watch and watch.is_suspect)

    def _fresh(self, reach: Reach, fixed: Sequence[Case]) -> Iterator[Case] | None:
        """Return inputs of this kind that never repeat, since a cache grows only with those."""
        rig, operation = self._rig, reach.operation
        erring = any(
            each.verdict == "error" and each.operation == operation for each in rig.cold.tally.usual_buckets
        )
        if erring or rig.job.spec.operations[operation].options:
            return None
        for ending in [each.input for each in fixed[:_MOST_TRIED_AGAIN]] if reach.rejected else [b""]:
            cases = _new_inputs(fixed[0], ending)
            kinds = {outcome.kind for _, outcome in rig.ask(list(islice(cases, 16)))}
            if kinds == {"reject" if reach.rejected else "value"}:
                return cases
        return None

    def _call(self, reach: Reach, cases: Iterator[Case], count: int) -> int:
        for start in range(0, count, _BATCH):
            self._compare(answers := self._rig.ask(list(islice(cases, min(_BATCH, count - start)))))
            reach.calls += len(answers)
            if any(outcome.kind not in ("value", "reject") for _, outcome in answers):
                raise Stopped("a call gave no answer")
        return count

    def _compare(self, answers: Sequence[Answered]) -> None:
        """Keep each answer that is not the one from the first run. Of a new input, only an error counts."""
        cold = self._cold
        for calls, (case, outcome) in enumerate(answers, self._calls):
            before = cold.get(id(case))
            differs = before and (outcome.value != before.value or outcome.flaw != before.flaw)
            if outcome.is_error or (differs and outcome.kind != "skip"):
                self._changed.setdefault(id(case), (case, outcome, calls))
        self._calls += len(answers)

    def _confirm_changes(self) -> None:
        """Blame the smallest answer of each operation that is worse than in a new process."""
        rig, judge = self._rig, self._rig.job.judge
        stateful = {
            each.example.case.operation
            for each in rig.cold.groups
            if each.example.outcome.needs_earlier_calls
        }
        for operation in (each for each in rig.job.operations if each not in stateful):
            changed = (each for each in self._changed.values() if each[0].operation == operation)
            own = [(_with_result(rig, case), outcome, calls) for case, outcome, calls in changed]
            wrong = [each for each in own if judge(*each[:2]).verdict != "pass"]
            wrong.sort(key=lambda each: (judge(*each[:2]).verdict == "warn", size_order(each[0])))
            for case, outcome, calls in wrong[:_MOST_TRIED_AGAIN]:
                judgment, alone = judge(case, outcome), rig.outcome(case, afresh=True)
                if alone.is_error:
                    rig.job.ask([case])  # an ordinary fault, which the job then files
                elif alone.kind != "skip" and is_worse(judgment.verdict, judge(case, alone).verdict):
                    answer = case, outcome.remarked(needs_earlier_calls=True)
                    how = (
                        f"{PHRASES.get(case.way, '')} after {counted(calls, 'call')} in one process".lstrip()
                    )
                    rig.blame(
                        answer, judgment, f"{operation}-fails-after-many-calls", "only after many calls", how
                    )
                    break

    def _report(self, reach: Reach, growth: Growth, example: Case) -> None:
        rig, kind = self._rig, "rejects" if reach.rejected else "accepts"
        rate, calls = f"about {counted(round(growth.rate), 'byte')} a call", f"{growth.calls:,}"
        on = f"on input that it {kind}" if growth.case else f"on each new input that it {kind}"
        if not growth.is_certain:
            reach.limit = OUT_OF_TIME
            rig.note(
                f"{reach.operation}'s memory still grew by {rate} after {calls} calls, {on}. "
                "That may be a leak or a large cache"
            )
            return
        case = _with_result(rig, example)
        outcome = rig.outcome(case)
        answer = replace(outcome, message=f"{rate} stay in use", needs_earlier_calls=True)
        judgment = rig.job.judge(case, Outcome("crash"))
        cause, words = f"{reach.operation}-leaks-when-it-{kind}", f"{reach.operation} leaks {rate}, {on}"
        how = f"{calls} times" if growth.case else f"and {calls} other inputs"
        rig.faults.append(Measured(case, answer, judgment, cause, words, how, "leaks"))


def _new_inputs(like: Case, ending: bytes) -> Iterator[Case]:
    """Yield random groups before an ending. Their results are left unknown, since the oracle is slow."""
    packer, parts, random = packer_for(like.spec), input_parts(like.spec), Random(0)
    takes_text, groups = (
        packer.spec.operations[like.operation].takes == "text",
        -(-_NEW_BYTES // packer.size),
    )
    while True:
        block = random_block(packer, _BATCH * groups, random)
        whole, step = (
            (block.digits, groups * packer.width) if takes_text else (block.data, groups * packer.size)
        )
        for start in range(0, len(whole), step):
            given = whole[start : start + step]
            given = parts.framed(given) if takes_text and not ending else given + ending
            yield Case(like.spec, like.operation, given, EXPERIMENT, expected=None)


def _with_result(rig: Rig, case: Case) -> Case:
    return case if case.clause else generate(rig.job.spec, case.operation, case.input, EXPERIMENT)

"""Repetition: many calls in one process while its memory is watched, and then the vectors again.

A runtime may compile a codec only after tens of thousands of calls, and servers run that code.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain, cycle, islice
from random import Random

from basecheck_adapters.adapter import EXPERIMENT, MEMORY, Outcome
from basecheck_adapters.ways import DESTINATIONS, PHRASES
from basecheck_reports.printable import counted
from basecheck_reports.record import Reach

from ..cases.answers import Answered
from ..cases.blocks import packer_for
from ..cases.case import DIRECTIONS, Case, size_order
from ..cases.input_parts import input_parts
from ..cases.long_cases import LongCases
from ..fuzzing.random_blocks import random_block
from ..judging.judge import is_worse
from ..running.sharing import other_calls
from .leaks import Kind, look_for_leak
from .memory import Stopped, Watch
from .rig import OUT_OF_TIME, Rig, as_trial, with_result

_LEAST_ACCEPTED, _LEAST_REJECTED = 50_000, 5000  # calls in all, and of each operation
_OVERRUN = 5.0  # seconds, to make that many
_SHORT = 512  # bytes of input
_LONG = 66_000  # bytes of data: whole groups in every spec, and more than a common buffer holds
_BATCH, _FIRST_BATCH = 2000, 50
_FOR_THE_REST = 0.5  # of the time that one kind of call gets: for the vectors, and for long inputs
_AMPLE_GROWTH = 2**26  # bytes; there is no need to let more leak before it is looked into
_NEW_BYTES = 12  # enough that no new input comes twice
_MOST_TRIED_AGAIN = 8


def stress_repetition(rig: Rig) -> None:
    if rig.adapter.is_slow:
        rig.record.untested["repetition"] = "each call has a process of its own"
        return
    if not rig.lasts:
        rig.record.untested["repetition"] = "its adapter does not flush each reply, so no process lasts"
        return
    rig.record.memory_watched = MEMORY in rig.adapter.abilities
    if not rig.record.memory_watched:
        rig.record.untested["leaks"] = "its adapter cannot report its memory, so garbage would look like one"
    _Repetition(rig).run()


class _Repetition:
    def __init__(self, rig: Rig) -> None:
        self._rig, self._calls = rig, 0  # in the present process
        self._vectors: list[Case] = []
        self._cold: dict[int, Outcome] = {}  # by the identity of a case, like the next
        self._changed: dict[int, tuple[Case, Outcome, int]] = {}  # with the number of calls before it
        # By operation and whether it rejects them: the short vectors of each family.
        self._kinds: dict[tuple[str, bool], dict[str, list[Case]]] = {}
        for vector, outcome, _ in rig.cold.tally.vectors:
            if outcome.kind in ("value", "reject"):
                case = self._remember(as_trial(vector), outcome)
                if len(case.input) <= _SHORT:
                    families = self._kinds.setdefault((case.operation, outcome.value is None), {})
                    families.setdefault(vector.family, []).append(case)
        # Compiled code stores whole vectors, and so is the likeliest to write too far.
        ways = {
            name: [each for each in own if each in DESTINATIONS] for name, own in rig.cold.ways.usable.items()
        }
        usual = [case for case, got, _ in rig.cold.tally.vectors if got.value]
        for case, outcome in rig.ask(list(map(as_trial, other_calls(rig.job.spec, usual, ways)))):
            if outcome.value is not None:
                self._remember(case, outcome)

    def run(self) -> None:
        rig, watched = self._rig, []
        order = sorted(self._kinds, key=lambda each: (rig.job.operations.index(each[0]), each[1]))
        kinds = list(map(self._kind, order))
        accepted = _LEAST_ACCEPTED // max(1, sum(not each.reach.rejected for each in kinds))
        for place, kind in enumerate(kinds):
            rig.record.repetition.append(kind.reach)
            later = len(kinds) - place - 1 + _FOR_THE_REST
            least = _LEAST_REJECTED if kind.reach.rejected else accepted
            with self._until_stopped(kind.reach):
                watched.append((kind, self._repeat(kind, rig.clock.left * later / (later + 1), least)))
        self._ask_vectors_again()
        for kind, watch in watched:
            with self._until_stopped(kind.reach):
                if watch and look_for_leak(rig, kind, watch):
                    rig.adapter.restart()  # a large heap makes each collection slow
                    self._calls = 0
        self._confirm_changes()

    def _ask_vectors_again(self) -> None:
        """The long ones come last and one at a time, so that a slow codec can stop."""
        rig = self._rig
        short = [each for each in self._vectors if len(each.input) <= _SHORT]
        longer = sorted(
            (each for each in self._vectors if len(each.input) > _SHORT), key=lambda each: len(each.input)
        )
        for batch in [short, *([each] for each in longer)] if self._calls else ():
            if batch is not short and rig.clock.left < -_OVERRUN:
                return
            self._compare(rig.ask(batch))
            rig.record.vectors_again += len(batch)

    def _remember(self, case: Case, outcome: Outcome) -> Case:
        self._vectors.append(case)
        self._cold[id(case)] = outcome
        return case

    def _kind(self, key: tuple[str, bool]) -> Kind:
        """Take the smallest and the largest vector of each family."""
        reach, families = Reach(operation=key[0], rejected=key[1]), self._kinds[key].values()
        ends = (pick(family, key=size_order) for family in families for pick in (min, max))
        short = sorted({id(each): each for each in ends}.values(), key=self._plainest_first)
        return Kind(reach, short, self._long(reach), self._fresh(reach, short), partial(self._call, reach))

    def _long(self, reach: Reach) -> Case | None:
        if not self._rig.record.memory_watched or self._rig.clock.left < 0:
            return None
        cases, operation = LongCases(self._rig.job.spec), reach.operation
        if reach.rejected:
            found = [cases.faulty(_LONG, each, 0) for each in cases.faults()[:1] if operation == "decode"]
        else:
            found = [cases.valid(operation, _LONG)] if operation in DIRECTIONS else []
        kind = "reject" if reach.rejected else "value"
        return next((case for case, outcome in self._rig.ask(found) if outcome.kind == kind), None)

    @contextmanager
    def _until_stopped(self, reach: Reach) -> Iterator[None]:
        try:
            yield
        except Stopped as why:
            reach.limit, self._calls = str(why), 0
            self._rig.adapter.restart()

    def _plainest_first(self, case: Case) -> tuple[object, ...]:
        return case.clause in self._rig.job.spec.doubts, not case.input, size_order(case)

    def _repeat(self, kind: Kind, leave: float, least: int) -> Watch | None:
        """Call until so many seconds are left, but `least` times."""
        clock, reach, short = self._rig.clock, kind.reach, cycle(kind.short)
        inputs = chain.from_iterable(zip(short, kind.fresh, strict=False)) if kind.fresh else short
        watch = Watch(self._rig) if self._rig.record.memory_watched else None
        while not reach.calls or clock.left > leave or (reach.calls < least and clock.left > -_OVERRUN):
            made = kind.call(inputs, min(_FIRST_BATCH + reach.calls // 3, 5 * _BATCH))
            if watch and watch.add(made) > _AMPLE_GROWTH:
                return watch
        reach.limit = OUT_OF_TIME * (reach.calls < least)
        return watch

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
            own = [(with_result(case), outcome, calls) for case, outcome, calls in changed]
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

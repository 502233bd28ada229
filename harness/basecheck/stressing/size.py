"""Size: inputs that grow to 16 MiB of data, and the size at which a failure starts."""

import re
import time
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import CONFIRMATION, Outcome
from basecheck_oracle.digits import outside_alphabet
from basecheck_oracle.reader import Rejection
from basecheck_reports.record import Reach, Verdict
from basecheck_reports.stress_lines import in_bytes

from ..cases.case import DIRECTIONS, Case
from ..cases.input_parts import input_parts
from ..cases.long_cases import LongCases
from ..judging.judge import Judgment
from ..sweeping.growth import STEP, grows_too_fast
from ..vectors.spec_file import clause_ids
from .rig import OUT_OF_TIME, TOO_SLOW, Rig, is_right

POWERS = [2**bits for bits in range(12, 25)]
_LONG_INPUT = "long-input"  # the clause, in a spec that has one on size
_DISTANCES = (0, 70)  # of a fault from the end: vector code leaves the last few groups to a plain loop
_TRIFLE = 0.005  # seconds; such a call is made even when the time is up
_FAR_SLOWER = 20  # times the forecast; only such a timeout is a hang
# What the machine has to give is no fault of the codec's, and the adapter needs some of it too.
_OUT_OF_MEMORY = re.compile(
    r"(?i)MemoryError|out.of.memory|bad_alloc|memory allocation of|allocate memory|signal 9 "
)


class _Trial(NamedTuple):
    size: int  # of its data
    case: Case
    outcome: Outcome
    seconds: float
    is_right: bool


def stress_size(rig: Rig) -> None:
    """Climb first, so that a short time goes to the largest sizes. Then try the sizes around each step."""
    cases = LongCases(rig.job.spec)
    tested = {operation for operation, _ in rig.cold.tally.exercised}
    every = [series for each in DIRECTIONS if each in tested for series in _series(rig, cases, each)]
    try:
        for step in (_Series.climb, _Series.look_around):
            for power in POWERS:
                for series in every:
                    if not any(each.failed and each.operation == series.operation for each in every):
                        step(series, power)
    finally:
        rig.record.size = [each.reach for each in every if each.reach.size or each.reach.limit]


def _series(rig: Rig, cases: LongCases, operation: str) -> Iterator["_Series"]:
    """Yield those of an operation that it gets right at a small size."""
    valid = _Series(rig, cases, operation, b"")
    if not valid.is_right_when_short(cases.period):
        rig.record.untested[f"size of {operation}"] = "a short input of the same kind goes wrong too"
        return
    yield valid
    strays = cases.faults() if operation == "decode" else []
    faulty = (_Series(rig, cases, operation, each) for each in strays)
    if found := next((each for each in faulty if each.is_right_when_short(cases.period)), None):
        yield found
    elif strays:
        rig.record.untested["size of decode, with a late fault"] = "it accepts that fault in a short text too"


class _Series:
    """One operation's growing inputs. They are valid, unless each has a `stray` character near its end."""

    def __init__(self, rig: Rig, cases: LongCases, operation: str, stray: bytes) -> None:
        self._rig, self._cases, self.operation, self._stray = rig, cases, operation, stray
        self._parts = input_parts(rig.job.spec.id)
        self._seconds: dict[int, float] = {}  # by power
        self._distance = 0
        self.reach, self.failed = Reach(operation=operation, rejected=bool(stray)), False

    def climb(self, power: int) -> None:
        """Take one step, if there is time for it, or if a little more would do for all the rest."""
        if self.reach.limit:
            return
        forecast, clock = self._forecast(power), self._rig.clock
        to_the_top = forecast * (2 * POWERS[-1] // power - 1)
        if forecast > self._rig.job.context.settings.timeout / 2:
            self.reach.limit = TOO_SLOW
        elif forecast > max(_TRIFLE, clock.left) and to_the_top > clock.left + clock.overrun:
            self.reach.limit = OUT_OF_TIME
        else:
            self._distance = _DISTANCES[power.bit_length() % 2]
            if seconds := self._try(self._past(power), forecast):
                self._seconds[power] = seconds
                self._note_growth(power)

    def look_around(self, power: int) -> None:
        if power not in self._seconds or self.reach.around not in (0, power // 2):
            return
        self._distance = _DISTANCES[1 - power.bit_length() % 2]
        for size in self._neighbours(power):
            if self._seconds[power] > max(_TRIFLE, self._rig.clock.left) or self.failed:
                return
            self._try(size, self._seconds[power])
        self.reach.around = self.reach.around if self.failed else power

    def is_right_when_short(self, size: int) -> bool:
        return self._trial(self._cases.short(size)).is_right

    def _past(self, power: int) -> int:
        return (power // self._parts.size + 1) * self._parts.size

    def _neighbours(self, power: int) -> list[int]:
        """Return the sizes at which the data, or the text, is about a power of two long."""
        size, width = self._parts.size, self._parts.width
        whole, of_text = power // size * size, power // width * size
        if self._stray:
            return [whole]
        near = (power - 1, power, power + 1) if self._parts.has_tails else (whole - size, whole)
        return sorted({of_text - size, of_text, of_text + size, *near})

    def _forecast(self, power: int) -> float:
        """Return the seconds for the next step, from the growth over the last two."""
        last, earlier = (self._seconds.get(power // each, 0) for each in (2, 8))
        return last * min(8, max(2, (last / earlier) ** 0.5)) if earlier else 2 * last

    def _note_growth(self, power: int) -> None:
        """Time both sizes again on any suspicion, since a busy machine can slow either."""
        sizes, note = (power // STEP, power), f"{self.operation} time grows much faster than its input"
        if (
            self._stray
            or sizes[0] not in self._seconds
            or any(note in each for each in self._rig.cold.ways.notes)
        ):
            return
        if grows_too_fast(self._seconds[sizes[0]] / 2, self._seconds[power]):
            quick, slow = (min(self._seconds[each], self._trial(self._past(each)).seconds) for each in sizes)
            if grows_too_fast(quick, slow):
                self._rig.note(
                    f"{note}: {quick:.2g} s for {in_bytes(sizes[0])}, {slow:.2g} s for {in_bytes(power)}"
                )

    def _trial(self, size: int, family: str = "") -> _Trial:
        if self._stray:
            case = self._cases.faulty(size, self._stray, self._distance)
        else:
            case = self._cases.valid(self.operation, size)
            case.clause = _LONG_INPUT if _LONG_INPUT in clause_ids(case.spec) else case.clause
        started = time.monotonic()
        outcome = self._rig.outcome(replace(case, family=family or case.family))
        right = is_right(case, outcome)  # this takes time too, where only the oracle can read the output
        return _Trial(size, case, outcome, time.monotonic() - started, right)

    def _try(self, size: int, forecast: float) -> float:
        """Return the seconds that a right answer took, or else 0."""
        trial = self._trial(size)
        outcome, timeout = trial.outcome, self._rig.job.context.settings.timeout
        if trial.is_right:
            self.reach.size = max(size, self.reach.size)
            self._rig.job.credit(trial.case, 1)
            return trial.seconds
        if outcome.kind == "skip":
            self.reach.limit = TOO_SLOW if outcome.given_up else f"skipped: {outcome.message}"
        elif outcome.kind == "timeout" and _FAR_SLOWER * forecast > timeout:
            self.reach.limit = TOO_SLOW
        elif outcome.kind == "crash" and _OUT_OF_MEMORY.search(outcome.message):
            self.reach.limit = "its process ran out of memory"
        elif self.is_right_when_short(size):
            self._pin(trial)
        return 0

    def _pin(self, first: _Trial) -> None:
        rig, stem = self._rig, f"{self.operation}-fails-on-long-input"
        rig.adapter.restart()
        if (again := self._trial(first.size, CONFIRMATION)).is_right or again.outcome.kind == "skip":
            if first.outcome.kind == "timeout":  # the machine was busy
                self.reach.limit = TOO_SLOW
                return
            when = f"on {len(first.case.input):,} bytes of input, and only after earlier calls"
            wrong = first._replace(outcome=first.outcome.remarked(needs_earlier_calls=True))
        else:
            del again  # it may be large
            wrong, right = self._smallest(first)
            when = self._extent(wrong, right)
            self.reach.size = right
        self.failed, self.reach.limit = True, "a longer input fails"
        if not self._is_shown_by_vectors(wrong):
            rig.blame((wrong.case, wrong.outcome), self._judgment(wrong), stem, when)

    def _fails_like(self, first: _Trial, size: int) -> _Trial | None:
        """After a hang, a stall is taken for another."""
        trial = self._trial(size)
        trial = trial._replace(outcome=first.outcome) if trial.outcome.stalled else trial
        if trial.outcome.kind == "skip":
            raise _GivenUp
        alike = not trial.is_right and trial.outcome.kind == first.outcome.kind
        return trial if alike and self.is_right_when_short(size) else None

    def _smallest(self, wrong: _Trial) -> tuple[_Trial, int]:
        """Return the smallest failure that halving finds, and the greatest size below it that is right."""
        first, right = wrong, self._cases.short(wrong.size)
        try:
            # Whole groups first, since a fault may need a certain tail.
            for unit in (self._parts.size, 1) if self._parts.has_tails else (self._parts.size,):
                while wrong.size - right > unit and self._rig.clock.has_grace:
                    size = wrong.size - (wrong.size - right) // unit // 2 * unit
                    if smaller := self._fails_like(first, size):
                        wrong = smaller
                    else:
                        right = size
        except _GivenUp:
            pass
        if wrong.outcome.kind == "timeout" and self._trial(wrong.size, CONFIRMATION).is_right:
            return first, right
        return wrong, right

    def _extent(self, wrong: _Trial, right: int) -> str:
        length, group = len(wrong.case.input), self._parts.size
        if wrong.size - right > group or wrong.outcome.kind == "timeout":
            shorter = len(self._cases.valid(self.operation, right).input)
            return f"on {length:,} bytes of input, and not on {shorter:,}"
        try:
            near = all(self._fails_like(wrong, wrong.size + group * each) for each in (1, 2))
            far = all(
                self._fails_like(wrong, wrong.size + wrong.size // each // group * group) for each in (61, 13)
            )
        except _GivenUp:
            return f"on {length:,} bytes of input"
        if far:  # where a stack runs out, the bound moves a little from one process to the next
            return f"from {'about ' * (not near)}{length:,} bytes of input"
        return f"on {length:,} bytes of input, but not on all that are longer"

    def _judgment(self, wrong: _Trial) -> Judgment:
        """The judge would run the oracle on the whole input, which takes many seconds."""
        case, stray, judge = wrong.case, self._stray, self._rig.job.judge
        is_open = case.clause in judge.spec.doubts and case.clause not in judge.declared
        verdict: Verdict = "error" if wrong.outcome.is_error else "warn" if is_open else "fail"
        if case.expected is None:
            return Judgment(
                verdict, Rejection(case.clause, case.input.rfind(stray), outside_alphabet(stray[0]))
            )
        return Judgment(verdict, case.expected)

    def _is_shown_by_vectors(self, wrong: _Trial) -> bool:
        """Return whether a vector that is no shorter has failed in this way, which is then the same fault."""
        return any(
            verdict in ("fail", "error")
            and len(case.input) >= len(wrong.case.input)
            and (not self._stray or case.clause == wrong.case.clause)
            and (case.operation, case.expected is None, outcome.kind)
            == (self.operation, bool(self._stray), wrong.outcome.kind)
            for case, outcome, verdict in self._rig.cold.tally.vectors
        )


class _GivenUp(Exception):
    """So many calls have failed that the adapter sends no more."""

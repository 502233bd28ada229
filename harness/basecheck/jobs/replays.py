"""Asking a finding's example again in a new process, since state that outlives a call can be the cause."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from basecheck_adapters.adapter import EXPERIMENT, Outcome

from ..cases.calls import references
from ..cases.case import Case
from ..diagnosis.grouping import Group, WrongCase
from ..implementations.connecting import Connection
from .tally import Tally, with_references
from .ways import Ways

SECOND_TIME = "when asked a second time"
_AFTER_EARLIER_CASES = "after earlier cases; in a new process, it is right"
_LONGEST_REPLAY = 16_384  # bytes of input; a slow codec takes seconds over more


class Replays:
    def __init__(self, connection: Connection, tally: Tally, ways: Ways) -> None:
        self._connection, self._tally, self._ways = connection, tally, ways

    @property
    def interrupted(self) -> bool:
        return self._connection.interrupted

    def wrong_among(
        self, cases: Sequence[Case], afresh: bool = False, stall_means: Outcome | None = None
    ) -> Iterator[WrongCase]:
        """Yield those that go wrong, without counting them."""
        asked = [*cases, *(each for case in cases for each in references(case, self._ways.offered))]
        answers = [
            (case, stall_means if stall_means and outcome.stalled else outcome)
            for case, outcome in self._connection.ask(asked, afresh)
        ]
        judged = list(with_references(answers))[: len(cases)]
        return filter(None, (self._tally.evaluate(*each) for each in judged))

    def is_due_to_its_way(self, group: Group) -> bool:
        """Return False for a fault of another way that needs earlier calls, if the usual call has one too."""
        case, outcome, *_ = group.example
        if not case.call or outcome.kind == "timeout" or outcome.at_exit:
            return True
        # With no answer, after an interruption or too many crashes, nothing speaks against it.
        case = _as_experiment(case)
        if any(self.wrong_among([case], afresh=True)) or self._connection.ask([case])[0][1].kind == "skip":
            return True
        self._needs_whole_run(group)
        return all(each.operation != case.operation for each in self._tally.usual_buckets)

    def note_earlier_calls(self, groups: Sequence[Group], ran: Sequence[Case]) -> None:
        """Mark each usual example that is right alone, and find the case that it needs among `ran`."""
        usual = [each for each in groups if not each.ways]
        if not ran:
            self.mark([each for each in usual if each.example.outcome.kind in ("value", "reject")])
            return
        examples = [
            group
            for group in usual
            for case, outcome, *_ in [group.example]
            if outcome.kind in ("value", "reject", "crash")
            and not outcome.at_exit
            and len(case.input) <= _LONGEST_REPLAY
        ]
        # A start can be slow, so one process tells whether each example needs one of its own.
        twice = [each.example.case for each in examples for _ in range(2)]
        if any(each.example.outcome.needs_earlier_calls for each in examples) or not all(
            self._go_wrong(twice)
        ):
            for group in examples:
                self._trace(group, ran)

    def mark(self, groups: Sequence[Group]) -> None:
        """Mark each example that is right in a new process."""
        for group, wrong in zip(groups, self._go_wrong([each.example.case for each in groups]), strict=True):
            if not wrong:
                group.best_bucket.unshrink()
                group.best_bucket.remark(needs_earlier_calls=True)

    def _trace(self, group: Group, ran: Sequence[Case]) -> None:
        if group.best_bucket.unshrunk and self._go_wrong([group.example.case])[0]:
            return
        group.best_bucket.unshrink()
        case, outcome, *_ = group.example
        place = ran.index(case)
        before = [each for each in ran if each.id == outcome.after] if outcome.after else ran[:place][-1:]
        if any(alone := self._go_wrong([case, case])):
            if not alone[0]:
                self._remark(group, f"{SECOND_TIME}; the first answer differed")
        elif before and self._go_wrong([*before, case])[-1]:
            name = before[0].id
            self._remark(group, f"after {name or 'another case'}; in a new process, it is right", after=name)
        else:
            self._needs_whole_run(group)

    def _needs_whole_run(self, group: Group) -> None:
        group.stateful = True
        self._remark(group, _AFTER_EARLIER_CASES)

    def _remark(self, group: Group, words: str, after: str = "") -> None:
        if not self.interrupted:
            said = group.example.outcome.needs_earlier_calls
            group.best_bucket.remark(
                "" if said else words, needs_earlier_calls=True, after=after or group.example.outcome.after
            )

    def _go_wrong(self, cases: Sequence[Case]) -> list[bool]:
        """Ask the cases in order in a new process, and return whether each goes wrong."""
        answers = self._connection.ask(list(map(_as_experiment, cases)), afresh=bool(cases))
        return [self._tally.judge(*each).verdict != "pass" for each in answers]


def _as_experiment(case: Case) -> Case:
    """Its own family may have been given up."""
    return replace(case, family=f"{EXPERIMENT} {case.family}")

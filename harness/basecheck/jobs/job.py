"""A job: one started implementation on one spec.

A command gives it cases with `test`, and then calls `finish` for what they showed.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import chain
from typing import NamedTuple

from basecheck_adapters.adapter import NOT_BYTES, Adapter
from basecheck_adapters.errors import StartError
from basecheck_adapters.ways import CASELESS
from basecheck_oracle.spec import Spec

from ..cases.answers import Answered
from ..cases.case import Case, sample
from ..diagnosis.experiments import Experiments
from ..diagnosis.grouping import Group, IsKnown, worst_first
from ..diagnosis.merging import merge_namesakes
from ..diagnosis.naming import Naming, explain
from ..implementations.connecting import Connection
from ..implementations.implementation import Implementation
from ..judging.judge import Judge
from .context import RunContext
from .exit_reports import trace_exit_reports
from .probe_faults import file_probe_faults
from .replays import Replays
from .shrinking import BRIEF_BYTES, Shrinker
from .tally import Tally
from .ways import Ways


class FinishedJob(NamedTuple):
    """All that a job showed, for a baseline to review and for its result to be built from."""

    implementation: Implementation
    spec: Spec
    operations: list[str]  # those that it offers
    tally: Tally
    ways: Ways
    groups: list[Group]  # one for each finding, the worst first
    adapter: Adapter  # for what its greeting said
    context: RunContext
    stressed: set[str]  # the families that stress has tested in full


class Job:
    """Sends cases to a codec, and keeps their tally. `listed_as` is its id for the spec, if that differs."""

    def __init__(
        self,
        implementation: Implementation,
        spec: Spec,
        adapter: Adapter,
        context: RunContext,
        listed_as: str = "",
    ) -> None:
        self.implementation, self.spec, self.context = implementation, spec, context
        self.title = f"{implementation.name}, {spec.id}"
        self.judge = Judge(spec, implementation.readings.get(spec.id))
        self.operations = list(filter(adapter.offers, spec.operations))
        binding = implementation.bindings[spec_id := listed_as or spec.id]
        known_as = implementation.listed_as(spec_id)
        self._adapter, self._tally = adapter, Tally(self.judge)
        self._connection = Connection(
            adapter, spec, known_as, binding.error_value or (), context.settings.interrupted
        )
        listed = implementation.listed_ways.get(spec_id, {})
        self._ways = Ways(adapter, binding, self._connection, self._tally, self.operations, listed)
        self._reports: list[str] = []  # those that the process left as it ended
        self.offered_ways = _needing_calls(self._ways.offered)  # by operation, beside the usual one
        self._sample = cache(lambda operation: self.ask([sample(spec, operation)])[0])

    @property
    def idle(self) -> bool:
        """Whether the implementation skips so much that more cases are of no use."""
        return self._tally.idle

    def test(
        self, batches: Iterable[Sequence[Case]], settle: Callable[[list[Answered]], list[Answered]] = list
    ) -> int:
        """Judge each batch while the implementation works on the next, and return how many cases counted.

        `settle` gets a batch's answers while the implementation is idle, so it may `ask` more. It returns
        the answers to judge.

        A call in another way is compared with the usual call of its input. So put it later in that call's
        batch, or give all such calls the next batch to themselves. Then the needless ones are not sent.
        """
        before, usual_answers = self._tally.tested, list[Answered]()
        for batch in chain(batches, [()]):
            received = self._connection.receive()  # held for a round, or long batches make the heap thrash
            answers = settle(received)
            only_calls, stopping = bool(batch and batch[0].call), self.context.interrupted
            self._connection.send(self._worth_making(batch, answers) if only_calls else batch)
            self._tally.add(answers, usual_answers)
            usual_answers = answers if only_calls else []
            if stopping:
                break
        return self._tally.tested - before

    def ask(self, cases: Sequence[Case], may_be_slow: bool = False) -> list[Answered]:
        """Return the answers to some cases of any spec. Only errors count. An interruption makes skips."""
        return self._connection.ask(cases, may_be_slow=may_be_slow)

    def measure(self, cases: Sequence[Case]) -> list[Answered]:
        """Return the answers to some cases, which the caller judges. An interruption leaves some out."""
        self._connection.send(cases)
        return self._connection.receive()

    def count(self, answers: Sequence[Answered], controls: bool = False) -> None:
        """Judge answers that are at hand. Of `controls`, only the wrong ones count."""
        (self._tally.add_controls if controls else self._tally.add)(answers)

    def credit(self, block: Case, passes: int) -> None:
        """Count passes for a block of groups that was found right."""
        self._tally.add_passes(block, passes)

    def probe(self) -> dict[str, list[str]]:
        """Find out once which of the `offered_ways` give results in each operation, and return those."""
        if not (self._ways.probed or self.context.interrupted):
            self._ways.probe()
        ways = self._ways
        return _needing_calls({each: [*ways.usable[each], *ways.watched[each]] for each in self.operations})

    def finish(
        self,
        *,
        ran: Sequence[Case] = (),
        shrinking: Callable[[Group], int] = lambda group: BRIEF_BYTES,
        is_known: IsKnown | None = None,
        gated: bool = False,
        confirm: bool = True,
    ) -> FinishedJob:
        """Group the wrong cases by cause, and unless `confirm` is off, try each group's example again.

        `ran` is every usual case in order, if the command kept them. `shrinking` gives the bytes of input
        to spend on a smaller example. `is_known` picks the cases that a baseline lists, which are grouped
        apart. `gated` says that a baseline will judge the result.
        """
        connection, tally = self._connection, self._tally
        if confirm and not connection.interrupted:
            self._reports = trace_exit_reports(connection, tally)
            if tally.buckets:
                self._adapter.restart()  # the experiments need a new process, which can start meanwhile
        self._ways.drop_forms_not_taken()
        naming = Naming(
            self.judge,
            tally.passes,
            lambda each: self.judge(*self._sample(each)).verdict == "fail",
            Experiments(self.judge, None if connection.interrupted else self.ask, self._adapter.is_slow),
        )
        groups = worst_first(naming.groups(list(tally.buckets.values()), is_known))
        if confirm and not connection.interrupted:
            replays = Replays(connection, tally, self._ways)
            groups = list(filter(replays.is_due_to_its_way, groups))
            groups = self._shrunk(groups, replays, shrinking, is_known)
            replays.note_earlier_calls(groups, ran)
            self._check_operations(gated)
        for group in groups:
            explain(group, groups)
        finished = FinishedJob(
            self.implementation,
            self.spec,
            self.operations,
            tally,
            self._ways,
            worst_first(groups),
            self._adapter,
            self.context,
            set(),
        )
        if confirm:
            self.add_probe_faults(finished, is_known)
        return finished

    def add_probe_faults(self, finished: FinishedJob, is_known: IsKnown | None = None) -> None:
        """Make a finding of each error that only `ask` has met. Call it again after asking more."""
        if self.context.interrupted:
            return
        tally, connection = self._tally, self._connection
        buckets = list(file_probe_faults(connection, tally, self._ways, self._reports))
        naming = Naming(self.judge, tally.passes, lambda operation: False, Experiments(self.judge))
        replays = Replays(connection, tally, self._ways)
        groups = self._shrunk(naming.groups(buckets, is_known), replays, lambda group: BRIEF_BYTES, is_known)
        crashes = [each for each in groups if each.example.outcome.kind == "crash"]
        replays.mark([each for each in crashes if not each.example.outcome.at_exit])
        for group in groups:
            explain(group, groups)
        if groups:
            finished.groups[:] = worst_first([*finished.groups, *groups])

    def _shrunk(
        self, groups: list[Group], replays: Replays, most: Callable[[Group], int], is_known: IsKnown | None
    ) -> list[Group]:
        for group in (each for each in groups if not each.stateful):
            shrinker = Shrinker(group, replays, None if group.known else is_known)
            shrinker.shrink(most(group), self._adapter.is_slow)
        return merge_namesakes(groups)

    def _worth_making(self, calls: Sequence[Case], usual: Sequence[Answered]) -> list[Case]:
        """Leave out ways that are not taken, and inputs that gave an error, since nothing is worse."""
        ways = self.probe()
        broken = {(case.operation, case.input) for case, got in usual if got.is_error or got.given_up}
        return [
            each
            for each in calls
            if each.way in ways.get(each.operation, ()) and (each.operation, each.input) not in broken
        ]

    def _check_operations(self, gated: bool) -> None:
        """Give a sample to each operation that got no valid input right. Raise StartError if it is unfit."""
        tally, buckets = self._tally, self._tally.usual_buckets
        wrong = {each.operation: each.smallest.outcome for each in buckets if gated}
        not_bytes = {each.operation for each in buckets if NOT_BYTES.match(each.smallest.outcome.message)}
        doubtful = {*wrong, *not_bytes, *tally.unproven} - tally.working
        for operation in sorted(
            doubtful, key=lambda each: (each not in not_bytes, self.operations.index(each))
        ):
            case, control = self._sample(operation)
            if operation in not_bytes and control.kind == "crash" and NOT_BYTES.match(control.message):
                advice = "Name a wrapper that returns the result alone; basecheck init writes one."
                raise StartError(f"For valid input, its {operation} {control.message}. {advice}")
            # A baseline of such an operation could never fail.
            if (example := wrong.get(operation)) and control.value is None and not self.context.interrupted:
                raise StartError(
                    f"Its {self.spec.id} {operation} handles no valid input, so it cannot go into a "
                    f"baseline ({example.kind}: {example.text or 'no message'})."
                )
            if self.judge(case, control).verdict == "pass":
                tally.working.add(operation)


def _needing_calls(ways: dict[str, list[str]]) -> dict[str, list[str]]:
    return {operation: [way for way in each if way not in CASELESS] for operation, each in ways.items()}

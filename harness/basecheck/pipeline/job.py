"""A job: sending cases to one started implementation on one spec, and tallying the outcomes."""

from bisect import bisect
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain

from basecheck_adapters.adapter import NOT_BYTES, Adapter, Outcome
from basecheck_adapters.errors import StartError
from basecheck_oracle.spec import Spec
from basecheck_reports.record import Finding, SpecResult, Verdict

from ..cases.case import DIRECTIONS, Case, sample
from ..diagnosis.findings import describe
from ..diagnosis.grouping import Bucket, Group
from ..diagnosis.naming import Naming
from ..judging.judge import Judge
from .answers import INTERRUPTED
from .context import RunContext
from .exit_reports import trace_exit_reports
from .implementation import Implementation
from .other_ways import OtherWays
from .reproducing import Reproducer
from .spec_result import spec_result, worst_first
from .tally import Tally
from .templates import template_for

Batch = tuple[Sequence[Case], Sequence[Outcome]]
Settle = Callable[[Sequence[Case], Sequence[Outcome]], Batch]


def _count_usual(cases: Sequence[Case]) -> int:
    return bisect(cases, False, key=lambda case: case.call is not None)


class Job:
    """One implementation, started, on one spec."""

    def __init__(
        self, implementation: Implementation, spec: Spec, adapter: Adapter, context: RunContext
    ) -> None:
        self.implementation, self.spec = implementation, spec
        self.adapter, self.context = adapter, context
        self.replays: dict[str, Sequence[str]] = {}  # for a vector that is right alone: patterns that show it
        self.tally = Tally(Judge(spec, implementation.readings.get(spec.id)))
        self.ways = OtherWays(adapter, self.tally, context)
        self._naming = Naming(self.tally.judge, self.tally.passes)

    @property
    def operations(self) -> list[str]:
        return [operation for operation in self.spec.operations if self.adapter.offers(operation)]

    @property
    def due_operations(self) -> list[str]:
        """The operations that must be tested: all for a manifest, and those given for flags."""
        by_flags = any(word.startswith("--") for word in self.implementation.selector)
        return self.operations if by_flags else list(self.spec.operations)

    def probe_ways(self) -> dict[str, list[str]]:
        """Find out how each operation can be called, and return the ways that need calls of their own."""
        return self.ways.probe(self.implementation.bindings[self.spec.id], self.operations)

    def _add(self, cases: Sequence[Case], outcomes: Sequence[Outcome]) -> None:
        """Tally the outcomes. Those of usual calls must come first."""
        usual = _count_usual(cases)
        self.tally.add(cases[:usual], outcomes)
        if len(outcomes) > usual:
            self.ways.tally.add(cases, outcomes, once_each=False)

    def check_exit(self) -> None:
        """End the process, and make an error of anything that a sanitizer reported."""
        tallies = [self.tally, *self.ways.tally.tallies.values()]
        for case, outcome in () if self.context.interrupted else trace_exit_reports(self.adapter, tallies):
            if not self.context.interrupted:
                self.ways.tally.tally_of(case).overrule(case, outcome)

    def feed(self, batches: Iterable[Sequence[Case]], settle: Settle = lambda *batch: batch) -> Iterator[int]:
        """Judge each batch while the implementation works on the next, and yield how many inputs it had.

        `settle` gets a batch and its outcomes while the adapter is free, and returns those to judge.
        """
        sent: Sequence[Case] = ()
        for batch in chain(batches, [()]):
            outcomes = self.adapter.collect() if sent else ()
            judging, count = settle(sent, outcomes), min(_count_usual(sent), len(outcomes))
            if sent := () if self.context.interrupted else batch:
                self.adapter.submit(sent)
            self._add(*judging)
            yield count
            if self.context.interrupted and not sent:
                break

    def ask_one(self, case: Case) -> Outcome:
        """Return the outcome of one case, which is not counted; a skip if the run is interrupted."""
        answers = [] if self.context.interrupted else self.adapter.ask([case])
        return answers[0] if answers else INTERRUPTED

    def ask_sample(self, operation: str) -> Verdict:
        """Return the verdict on one plain, valid input, which is not counted."""
        case = sample(self.spec, operation)
        return self.tally.judge(case, self.ask_one(case)).verdict

    def groups(self, is_known: Callable[[Bucket], bool] = lambda bucket: False) -> list[Group]:
        """Group the wrong cases by cause, the worst first. Known and unknown ones never share a group."""
        groups: list[Group] = []
        self.ways.drop_forms_not_taken()
        # Settled first, since naming drops causes from the buckets.
        listed = set(filter(is_known, [*self.tally.buckets.values(), *self.ways.tally.buckets]))
        for known in (True, False):
            usual, other = (
                [bucket for bucket in buckets if (bucket in listed) == known]
                for buckets in (self.tally.buckets.values(), self.ways.tally.buckets)
            )
            for group in (
                *self._naming.groups(usual, lambda operation: self.ask_sample(operation) == "fail"),
                *self.ways.groups(other),
            ):
                group.known = known
                groups.append(group)
        return worst_first(groups, self.spec.id)

    def require_working_operations(self) -> None:
        """Raise StartError if an operation handles no valid input: a baseline of it could never fail."""
        wrong = {each.smallest.case.operation: each.smallest.outcome for each in self.tally.buckets.values()}
        controls = [
            sample(self.spec, operation) for operation in wrong if operation not in self.tally.working
        ]
        for control, outcome in zip(controls, self.adapter.ask(controls), strict=False):
            if outcome.value is None:
                example = wrong[control.operation]
                raise StartError(
                    f"Its {self.spec.id} {control.operation} handles no valid input, so it cannot go into a "
                    f"baseline ({example.kind}: {example.message or 'no message'})."
                )

    def result(
        self, groups: Sequence[Group], extra: Sequence[str] = (), fallback: Sequence[str] = ()
    ) -> SpecResult:
        """Compile the result, with a finding for each group. `extra` and `fallback` are a Reproducer's."""
        if not self.context.interrupted:
            self._require_usable_results()
            self.tally.working |= {
                each for each in sorted(self.tally.unproven) if self.ask_sample(each) == "pass"
            }
        selector, timeout = self.implementation.selector, self.context.settings.timeout
        # Only a whole run shows what needs earlier calls in other ways.
        replays = self.replays | {each.best_bucket.smallest.case.id: () for each in groups if each.stateful}
        reproducer = Reproducer(selector, timeout, replays, extra, fallback)
        findings = [
            describe(
                group, self._explain(group), reproducer, self.adapter.usual_way(group.best_bucket.operation)
            )
            for group in groups
        ]
        self._mark_stateful(groups, findings)
        result = spec_result(self.tally, groups, findings)
        if findings:
            result.template = template_for(self.implementation, self.spec.id, self.adapter.roomless)
        result.departures = dict(self.implementation.departures.get(self.spec.id, {}))
        result.ways = list(self.ways.results(self.operations))
        result.notes += self.ways.notes(groups)
        result.rejected_with = self.tally.rejections.classes
        if self.implementation.bindings[self.spec.id].rejects_with is None:  # else the user chose them
            result.notes += self.tally.rejections.leaks()
        missing = [operation for operation in self.spec.operations if operation not in self.operations]
        said = {line.partition(",")[0] for line in result.untested}
        result.untested += [f"{each}: the operation is not offered" for each in missing if each not in said]
        result.partial = list(self._gaps(by_vectors=bool(result.cases)))
        if not self.implementation.catalogued:  # its version says what ran, and its paths are the cache's
            result.imported, result.hidden = list(self.adapter.imported), list(self.adapter.hidden)
        return result

    def _mark_stateful(self, groups: Sequence[Group], findings: Sequence[Finding]) -> None:
        """Note each generated example that a new process gets right. The others were checked before."""
        examples = [
            (case, finding.example.delivery)
            for group, finding in zip(groups, findings, strict=True)
            for case, outcome, *_ in [group.best_bucket.smallest]
            if not (case.id or case.call) and outcome.kind in ("value", "reject")
        ]
        if examples and not self.context.interrupted:
            self.adapter.restart()  # only once, since a start can be slow
            outcomes = self.adapter.ask([case for case, _ in examples])
            for (case, delivery), outcome in zip(examples, outcomes, strict=False):
                if delivery and self.tally.judge(case, outcome).verdict == "pass":
                    delivery.needs_earlier_calls = True

    def _explain(self, group: Group) -> str:
        call = group.best_bucket.smallest.case.call
        return (self.ways.tally.naming(call.way) if call else self._naming).wording.explain(group)

    def _gaps(self, by_vectors: bool) -> Iterator[str]:
        """Yield a phrase for each direction, or each clause of one, that was wholly left out."""
        exercised = self.tally.exercised
        tested = {operation for operation, _ in exercised}
        for operation in DIRECTIONS:
            skipped = [key[1] for key in self.tally.skips if key[0] == operation and key not in exercised]
            if operation not in self.operations or (skipped and operation not in tested):
                yield f"{operation} was not tested"
            elif skipped and by_vectors:
                yield f"every {operation} case of {', '.join(skipped)} was skipped"

    def _require_usable_results(self) -> None:
        """Raise StartError if an operation only ever returns something other than bytes, such as a tuple."""
        for bucket in self.tally.buckets.values():
            case, outcome, *_ = bucket.smallest
            if case.operation not in self.tally.working and NOT_BYTES.match(outcome.message):
                for control in self.adapter.ask([sample(self.spec, case.operation)]):
                    if control.kind == "crash" and NOT_BYTES.match(control.message):
                        raise StartError(
                            f"For valid input, its {case.operation} {control.message}. "
                            "Name a wrapper that returns the result alone; basecheck init writes one."
                        )

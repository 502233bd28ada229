"""A job: sending cases to one started implementation on one spec, and tallying the outcomes."""

import shlex
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from basecheck_adapters.adapter import DEFAULT_TIMEOUT, NOT_BYTES, Adapter, Outcome
from basecheck_adapters.errors import StartError
from basecheck_oracle.spec import Spec
from basecheck_reports.record import SpecResult, Verdict

from ..cases.case import DIRECTIONS, Case, format_case, sample
from ..diagnosis.grouping import Group
from ..judging.judge import PASS, Judge
from .context import RunContext
from .implementation import Implementation
from .tally import Tally

_LONGEST_ARGUMENT = 1024  # bytes of input that a command line can carry and still be read


class Job:
    """One implementation, started, on one spec."""

    def __init__(
        self, implementation: Implementation, spec: Spec, adapter: Adapter, context: RunContext
    ) -> None:
        self.implementation, self.spec = implementation, spec
        self.adapter, self.context = adapter, context
        self.replays: dict[str, Sequence[str]] = {}  # for a vector that is right alone: patterns that show it
        self.tally = Tally(Judge(spec, implementation.readings.get(spec.id)))

    @property
    def operations(self) -> list[str]:
        return [operation for operation in self.spec.operations if self.adapter.offers(operation)]

    def feed(self, batches: Iterable[Sequence[Case]]) -> Iterator[int]:
        """Judge each batch while the implementation works on the next, and yield how many cases it had."""
        judging: tuple[Sequence[Case], Sequence[Outcome]] = (), ()
        sent: Sequence[Case] = ()
        for batch in batches:
            judging = sent, self.adapter.collect() if sent else ()
            sent = () if self.context.interrupted else batch
            if sent:
                self.adapter.submit(sent)
            self.tally.add(*judging)
            yield len(judging[1])
            if self.context.interrupted:
                break
        outcomes = self.adapter.collect() if sent else ()
        self.tally.add(sent, outcomes)
        yield len(outcomes)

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
        """Compile the result. Reproducing commands add `extra` for a vector, or use `fallback` for a
        long generated input.
        """
        if not self.context.interrupted:
            self._require_usable_results()
            controls = [sample(self.spec, operation) for operation in sorted(self.tally.unproven)]
            for control, outcome in zip(controls, self.adapter.ask(controls), strict=False):
                if self.tally.judge(control, outcome) is PASS:
                    self.tally.working.add(control.operation)
        result = self.tally.result(groups, partial(self._reproduce, extra, fallback))
        missing = [operation for operation in self.spec.operations if operation not in self.operations]
        said = {line.partition(",")[0] for line in result.untested}
        result.untested += [f"{each}: the operation is not offered" for each in missing if each not in said]
        result.partial = list(self._gaps(by_vectors=bool(result.cases)))
        if not self.implementation.catalogued:  # its version says what ran, and its paths are the cache's
            result.imported, result.hidden = list(self.adapter.imported), list(self.adapter.hidden)
        return result

    def _gaps(self, by_vectors: bool) -> Iterator[str]:
        """Yield a phrase for each direction, or each clause of one, that was wholly left out."""
        tested = {operation for operation, _ in self.tally.exercised}
        for operation in DIRECTIONS:
            skipped = [
                key[1] for key in self.tally.skips if key[0] == operation and key not in self.tally.exercised
            ]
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

    def _reproduce(self, extra: Sequence[str], fallback: Sequence[str], case: Case, verdict: Verdict) -> str:
        selector = self.implementation.selector
        if not selector:
            given = (
                ["--vector", case.id]
                if case.id
                else ["--hex", case.input.hex(), *(f"--{key}={value}" for key, value in case.options)]
            )
            return shlex.join(["basecheck", "explain", case.spec, case.operation, *given])
        if case.id:
            patterns = self.replays.get(case.id, [case.id])
            command, which = "run", [*extra, *(word for each in patterns for word in ("--only", each))]
        elif len(case.input) <= _LONGEST_ARGUMENT or not fallback:
            command, which = "run", ["--case", format_case(case)]
        else:
            command, *which = fallback
        timeout = self.context.settings.timeout
        flags = [] if timeout == DEFAULT_TIMEOUT else ["--timeout", f"{timeout:g}"]
        flags += ["--strict"] if verdict == "warn" else []
        spec = [] if case.id and not selector[0].startswith("--") else ["--spec", case.spec]
        return shlex.join(["basecheck", command, *spec, *selector, *which, *flags])

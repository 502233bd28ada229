"""One job's other ways of calling: which it has, which findings are due to them, and their record."""

from collections.abc import Iterator, Sequence

from basecheck_adapters.adapter import Adapter
from basecheck_adapters.manifest import Binding
from basecheck_adapters.ways import BUFFER_FORMS, MEMORY_CHECKS, ONE_PIECE, PHRASES, PIECES
from basecheck_reports.record import Way

from ..cases.calls import plain_call
from ..cases.case import Case, called
from ..diagnosis.grouping import Bucket, Group, WrongCase
from .context import RunContext
from .exit_reports import AT_EXIT
from .implementation import Functions
from .probing import Probed, is_type_error, probe
from .tally import Tally
from .way_tally import WayTally, reference_outcomes

AFTER_EARLIER_CASES = "after earlier cases; in a new process, it is right"


class OtherWays:
    def __init__(self, adapter: Adapter, usual: Tally, context: RunContext) -> None:
        self._adapter, self._usual, self._context = adapter, usual, context
        self.tally = WayTally(usual)
        self.found, self._probed = Probed(), False

    def probe(self, binding: Binding | Functions, operations: Sequence[str]) -> dict[str, list[str]]:
        """Return the usable ways that need calls of their own, by operation."""
        self.found, self._probed = probe(self._adapter, self._usual.judge, binding, operations), True
        return {each: [way for way in self.usable(each) if way not in MEMORY_CHECKS] for each in operations}

    def drop_forms_not_taken(self) -> None:
        """Code for bytes often takes a buffer by accident, until some input leads it to a method of bytes."""
        for way, tally in self.tally.tallies.items():
            undeclared = way in BUFFER_FORMS and way not in self.found.declared
            wrong = [each for bucket in tally.buckets.values() for each in bucket.sample.items if undeclared]
            errors = {each.case.operation: each.outcome for each in wrong if is_type_error(each.outcome)}
            tally.buckets = {key: each for key, each in tally.buckets.items() if each.operation not in errors}
            for operation, outcome in errors.items():
                self.found.not_taken(self._usual.judge.spec, operation, {way: outcome})

    def usable(self, operation: str) -> list[str]:
        return [way for each, way in self.found.usable if each == operation]

    def references(self, case: Case) -> list[Case]:
        """Return the calls that must go with a case, to tell whether its way of calling matters."""
        if not case.call:
            return []
        whole = case.call.way == PIECES and self._adapter.usual_way(case.operation) != ONE_PIECE
        return [called(case, None), *[called(case, plain_call(ONE_PIECE))] * whole]

    def try_cases(self, cases: Sequence[Case]) -> Iterator[WrongCase]:
        """Yield those that go wrong, without counting them. They may be usual calls too."""
        asked = [*cases, *(each for case in cases for each in self.references(case))]
        outcomes = self._adapter.ask(asked)
        for case, outcome, reference in zip(
            cases, outcomes, reference_outcomes(asked, outcomes), strict=False
        ):
            if wrong := self.tally.evaluate(case, outcome, reference):
                yield wrong

    def groups(self, buckets: Sequence[Bucket]) -> Iterator[Group]:
        """State that outlives a call can spoil a later one in any way, so each is tried in a new process."""
        for group in self.tally.groups(buckets):
            bucket = group.best_bucket
            if not self._shows_alone(bucket.smallest):
                bucket.remark(AFTER_EARLIER_CASES, needs_earlier_calls=True)
                group.stateful = True
            # The usual call's finding stands for such a fault, if it has one.
            if not group.stateful or all(
                each.operation != bucket.operation for each in self._usual.buckets.values()
            ):
                yield group

    def _shows_alone(self, wrong: WrongCase) -> bool:
        if wrong.outcome.kind == "timeout" or AT_EXIT in wrong.outcome.message or self._context.interrupted:
            return True
        self._adapter.restart()
        # With no answer, after an interruption or too many crashes, nothing speaks against it.
        return any(self.try_cases([wrong.case])) or all(
            each.kind == "skip" for each in self._adapter.ask([wrong.case])
        )

    def notes(self, groups: Sequence[Group]) -> list[str]:
        forms = {way for group in groups for way in group.ways if way in BUFFER_FORMS}
        advice = "if it is not meant to take every form of input, list those that it is with --form, or forms"
        return [*self.found.notes, *[advice] * bool(forms)]

    def results(self, operations: Sequence[str]) -> Iterator[Way]:
        """Yield the ways of each operation that ran: the usual one, those tested, and the rest."""
        exercised = {operation for operation, _ in self._usual.exercised}
        for operation in (each for each in operations if each in exercised):
            usual = self._adapter.usual_way(operation)
            yield Way(operation, usual or "whole", PHRASES.get(usual, "with a whole input"))
            if not self._probed:
                why = "it was interrupted" if self._context.interrupted else "only run and fuzz try those"
                yield Way(operation, "other", "in any other way", untested=why)
            for way in self.usable(operation):
                calls = self.tally.calls[operation, way]
                idle = not calls and way not in MEMORY_CHECKS
                yield Way(operation, way, PHRASES[way], calls, "no case was tried" * idle)
            for (each, way), reason in self.found.unusable.items():
                if each == operation:
                    yield Way(operation, way, PHRASES[way], untested=reason)

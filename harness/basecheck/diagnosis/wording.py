"""Saying when a finding shows: in which calls, and if it has no named cause, what its cases share."""

from basecheck_adapters.ways import PHRASES
from basecheck_oracle.spec import Spec

from ..cases.case import Case
from .conditions import Condition, find_condition
from .grouping import Group, Qualifier, WrongCase
from .outputs import shared_output
from .samples import Passes
from .traits import Traits


class Wording:
    def __init__(self, spec: Spec, passes: Passes, traits: Traits) -> None:
        self._spec, self._passes, self._traits = spec, passes, traits

    def qualifiers(self, group: Group) -> list[Qualifier]:
        if group.cause.named or group.summary:
            return [*group.qualifiers, *_calls(group)]
        wrong = self._own_cases(group)
        if all(not each.case.input for each in wrong):
            return [Qualifier(" when the input is empty"), *_calls(group)]
        where = []
        if condition := self.condition(group):
            where = [Qualifier(f" wherever {condition.text}", limits=True)]
        elif condition := self._against_valid_input(wrong):
            where = [Qualifier(f" where {condition.text}")]
        output = shared_output(wrong, self._spec.operations[wrong[0].case.operation])
        return [*where, *_calls(group), *[Qualifier(f"; the output {output}")] * bool(output)]

    def condition(self, group: Group) -> Condition | None:
        wrong = self._own_cases(group)
        if len({(each.case.operation, each.case.expected is None) for each in wrong}) > 1:
            return None
        traits = self._traits.of_invalid if wrong[0].case.expected is None else self._traits.of_valid
        return find_condition(
            traits(wrong[0].case.operation), [each.case for each in wrong], self.comparable_passes(wrong)
        )

    def comparable_passes(self, wrong: list[WrongCase]) -> list[Case]:
        """Return the passes that differ from these cases in no known way."""
        if wrong[0].case.expected is None:
            return self._passes.rejected({(each.case.operation, each.case.clause) for each in wrong})
        # A fault that always gives one output is right by luck where that is the result.
        outputs = {each.outcome.value for each in wrong}
        lucky = outputs if len(outputs) == 1 else set()
        return [case for case in self._passes.valid({wrong[0].case.operation}) if case.expected not in lucky]

    def _against_valid_input(self, wrong: list[WrongCase]) -> Condition | None:
        """Where no such input is ever rejected, only valid input is left to compare with."""
        cases, traits = [each.case for each in wrong], self._traits
        operation = cases[0].operation
        if any(
            (case.operation, case.expected) != (operation, None) for case in cases
        ) or self.comparable_passes(wrong):
            return None
        tried = (*traits.of_input(operation), *traits.of_groups(), *traits.of_characters(valid=False))
        return find_condition(tried, cases, self._passes.valid({operation}))

    def _own_cases(self, group: Group) -> list[WrongCase]:
        """Return the cases that show the group's own symptom, without any that were merged in."""
        return Group(group.key, [each for each in group.buckets if each.candidate(group.key)]).wrong_cases


def _calls(group: Group) -> list[Qualifier]:
    if not (call := group.example.case.call):
        return []
    if group.stateful:
        return [Qualifier(", after earlier calls")]
    ways = " or ".join(PHRASES[way] for way in group.ways)
    return [
        Qualifier(
            f", only {'when the output is read in pieces' if len(call.pieces) == 1 else ways}", limits=True
        )
    ]

"""Narrowing a finding's explanation by what the vectors that passed show."""

from collections.abc import Sequence
from itertools import islice

from basecheck_adapters.adapter import Outcome
from basecheck_oracle.reader import Witness
from basecheck_oracle.rulings import rule, same_result
from basecheck_reports.printable import quoted
from basecheck_reports.record import Finding

from ..cases.case import Case
from ..judging.judge import Judge
from .grouping import Group
from .known_faults import Fault, known_faults

_SOMETIMES = ", but only in some inputs"
_SHORT_INPUT = 64
_MOST_CHARACTERS = 4
_FEWEST_PASSES = 100  # with fewer passes, a character is missing from all of them by chance


class Wording:
    def __init__(self, judge: Judge, passed: Sequence[tuple[Case, Outcome]]) -> None:
        self._judge, self._passed = judge, passed

    def __call__(self, finding: Finding, group: Group) -> str:
        """Words to add to the explanation, if any."""
        if finding.reading:
            return _SOMETIMES if finding.verdict == "warn" and self._reading_is_partial(finding) else ""
        if finding.verdict == "error":
            return ""
        if group.key[0]:
            return self._failing_characters(group, finding.example.operation)
        return _SOMETIMES if self._fault_is_partial(finding) else ""

    def _reading_is_partial(self, finding: Finding) -> bool:
        """Whether a vector passed that would not under this reading, so that declaring it would fail."""
        spec, question = self._judge.spec, finding.clause
        if not any(each.id == question and finding.reading in each.readings for each in spec.questions):
            return False
        declaring = Judge(spec, {**self._judge.declared, question: finding.reading})
        return any(
            case.clause == question and declaring(case, outcome).verdict == "fail"
            for case, outcome in self._passed
        )

    def _fault_is_partial(self, finding: Finding) -> bool:
        """Whether the named fault would spoil more of the vectors that passed than it explains."""
        known = known_faults(self._judge.spec.id, finding.example.takes)
        variants = [each for each in known if each.explanation == finding.explanation]
        spared = (
            case
            for case, outcome in self._passed
            if case.operation == finding.example.operation
            and len(case.input) <= _SHORT_INPUT
            and all(self._would_break(fault, case, outcome) for fault in variants)
        )
        return bool(variants) and any(islice(spared, finding.count, None))

    def _would_break(self, fault: Fault, case: Case, outcome: Outcome) -> bool:
        run, given = self._judge.spec.operations[case.operation], fault.before(case.input)
        if given == case.input and fault.after is None:
            return False
        predicted = rule(run, given, dict(case.options), Witness(self._judge.declared)).value
        if predicted is not None and fault.after:
            predicted = fault.after(predicted, case.input)
        return not same_result(run, predicted, outcome.value)

    def _failing_characters(self, group: Group, operation: str) -> str:
        """The few characters that no valid text survives, as after a mistake in a table."""
        if self._judge.spec.operations[operation].meaning:
            return ""  # several texts are right
        wrong = [each.case for bucket in group.buckets for each in bucket.vectors]
        if any(case.operation != operation or case.expected is None for case in wrong):
            return ""
        right = [
            self._text(case)
            for case, _ in self._passed
            if case.operation == operation and case.expected is not None
        ]
        seen = bytes(set(b"".join(right)))
        unseen = {frozenset(self._text(case).translate(None, seen)) for case in wrong}
        # A character that only ever comes with another proves nothing.
        alone = sorted(min(each) for each in unseen if len(each) == 1)
        if len(right) < _FEWEST_PASSES or not 0 < len(alone) <= _MOST_CHARACTERS:
            return ""
        if any(each.isdisjoint(alone) for each in unseen):
            return ""
        return f" wherever the text has {' or '.join(quoted(bytes([each])) for each in alone)}"

    def _text(self, case: Case) -> bytes:
        takes_text = self._judge.spec.operations[case.operation].takes == "text"
        return case.input if takes_text else case.expected or b""

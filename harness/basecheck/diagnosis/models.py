"""The oracle with one named cause built in, which predicts what a codec with that cause would answer."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, Self

from basecheck_oracle.reader import REJECT, Witness
from basecheck_oracle.rulings import Ruling, explore, rule, same_result

from ..cases.case import Case
from ..judging.judge import Judge
from .fault import Fault
from .grouping import Group
from .known_faults import known_faults

_NO_FAULT = Fault("", "")
_SHORT_INPUT = 256


class Model(NamedTuple):
    """It has a known fault, in any of some forms, or else takes other readings."""

    judge: Judge
    words: str
    faults: Sequence[Fault]
    readings: Mapping[str, str]

    @classmethod
    def of(cls, group: Group, judge: Judge) -> Self | None:
        """Return the model of one operation's cases, or None if their cause predicts nothing."""
        spec, cause = judge.spec, group.cause
        named = [each for bucket in group.buckets if (each := bucket.candidate(group.key))]
        listing = [question for question, readings in spec.all_readings.items() if cause.cause in readings]
        if own := [each.clause for each in named if each.clause in listing]:
            return cls(judge, cause.explanation, [_NO_FAULT], dict.fromkeys(own, cause.cause))
        faults = known_faults(spec.id, spec.operations[group.buckets[0].operation].takes)
        if not (forms := [each for each in faults if each.id == cause.cause]):
            return (
                cls(judge, cause.explanation, [_NO_FAULT], dict.fromkeys(listing, cause.cause))
                if listing
                else None
            )
        # A fault's forms go from narrow to broad. Take the first that fits all the cases that any fits.
        models = [
            cls(judge, words, [each for each in forms if each.explanation == words], {})
            for words in dict.fromkeys(each.explanation for each in forms)
        ]
        if len(models) == 1:
            return models[0]
        wrong = sorted(group.wrong_cases, key=lambda each: len(each.case.input))
        short = [each for each in wrong if len(each.case.input) <= _SHORT_INPUT] or wrong[:8]
        return max(models, key=lambda model: sum(model.fits(each.case, each.outcome.value) for each in short))

    def fits(self, case: Case, actual: bytes | None, alone: bool = False) -> bool:
        """Return whether it explains a wrong answer: `alone`, or with a lenient codec's other readings."""
        if styles := list(self._styles(case, actual)):
            return all(styles)
        return any(
            not self.readings or any(each.id in self.readings for each in ruling.readings)
            for ruling in self._rulings_that_give(case, actual, alone)
        )

    def allows(self, case: Case, actual: bytes | None) -> bool:
        """Return whether it fits a wrong answer, or whether other readings give that before it has a say."""
        return any(self._rulings_that_give(case, actual, alone=False))

    def expects_otherwise(self, case: Case, actual: bytes | None) -> bool:
        """Return whether the cause should have shown in an answer, and did not."""
        if styles := list(self._styles(case, actual)):
            return not all(styles)
        return all(self._mispredicts(fault, case, actual) for fault in self.faults) and (
            actual == case.expected or not self.allows(case, actual)
        )

    def _rulings_that_give(self, case: Case, actual: bytes | None, alone: bool) -> Iterator[Ruling]:
        spec = self.judge.spec
        run, fixed = spec.operations[case.operation], {**self.judge.declared, **self.readings}
        # Other readings may reject too, but then any fault would fit a rejection.
        varies = not alone and (actual is not None or bool(self.readings))
        for fault in self.faults:
            given, tidied = fault.before(case.input), actual and fault.tidy(actual)
            if (given, tidied) != (case.input, actual) or fault.after or self.readings:
                questions = (*spec.questions, *spec.settled) if varies else ()
                for ruling in explore(run, given, dict(case.options), questions, fixed):
                    if same_result(run, _predicted(fault, ruling, case), tidied):
                        yield ruling

    def _mispredicts(self, fault: Fault, case: Case, actual: bytes | None) -> bool:
        run, given = self.judge.spec.operations[case.operation], fault.before(case.input)
        if given == case.input and fault.after is None and not self.readings:
            return False
        ruling = rule(run, given, dict(case.options), Witness({**self.judge.declared, **self.readings}))
        # A rejection that may be down to another question says nothing of this cause.
        others = (each for each in ruling.readings if each.id not in self.readings)
        if actual is None and any(REJECT in each.readings[1:] for each in others):
            return False
        predicted = _predicted(fault, ruling, case)
        # Many codecs treat an empty result apart, so that proves nothing.
        return predicted not in (b"", case.expected) and not same_result(
            run, predicted, actual and fault.tidy(actual)
        )

    def _styles(self, case: Case, actual: bytes | None) -> Iterator[bool]:
        """Yield, for each place where an encoder chose a style, whether it chose the model's."""
        if (meaning := self.judge.spec.operations[case.operation].meaning) and actual and self.readings:
            meaning(actual, witness := Witness())
            chosen = ((question.id, reading) for question, reading in witness.noticed if question.style)
            yield from (self.readings[each] == reading for each, reading in chosen if each in self.readings)


def _predicted(fault: Fault, ruling: Ruling, case: Case) -> bytes | None:
    value = ruling.value
    return fault.after(value, case.input) if value is not None and fault.after else value

"""Holding a named cause against the cases that it does not explain, the passing ones included."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from basecheck_oracle.reader import REJECT, Question, Witness
from basecheck_oracle.rulings import explore, rule, same_result

from ..cases.case import Case
from ..judging.judge import Judge
from .candidates import is_distinctive
from .conditions import find_condition
from .fault import Fault
from .grouping import Bucket, Group, Qualifier, WrongCase
from .known_faults import known_faults
from .samples import Passes
from .traits import Traits

_SHORT_INPUT = 64  # each prediction is a whole decode
_FITS_FOR_AN_EXCEPTION = 4
# A name is a coincidence if so many times as many wrong cases contradict it as fit it. Invalid input of
# one clause takes one path through a codec; valid input leaves room for two bugs.
_COINCIDENCE_ON_INVALID = 1
_COINCIDENCE_ON_VALID = 8


class _Model(NamedTuple):
    """The oracle with one cause built in: a known fault in any of its forms, or other readings."""

    faults: Sequence[Fault]
    readings: Mapping[str, str]


class Fit:
    def __init__(self, judge: Judge, passes: Passes, traits: Traits) -> None:
        self._spec, self._declared = judge.spec, judge.declared
        self._passes, self._traits = passes, traits

    def limit_on(self, group: Group, buckets: Sequence[Bucket]) -> list[Qualifier] | None:
        """Return None if the name of one operation's cases does not fit, or else any words that narrow it."""
        if self._is_coincidence(group, buckets):
            return None
        against = list(self._contradicting_passes(group))
        if not against:
            return []
        wrong, right = [each.case for each in group.wrong_cases], [case for case, _ in against]
        valid, operation = all(case.expected is not None for case in wrong), wrong[0].operation
        # A fault with only some odd characters is still that fault, and its exact outputs rule out luck.
        if condition := find_condition(self._traits.of_characters(valid), wrong, right, luck=math.inf):
            return [Qualifier(f", but only where {condition.text}", limits=True)]
        few = _FITS_FOR_AN_EXCEPTION * sum(weight for _, weight in against) <= group.count
        # Any other limit, such as a range of values, means another bug. But a decoder that drops a digit
        # may check its value first.
        traits = (self._traits.of_valid if valid else self._traits.of_invalid)(operation)
        if not few or (group.cause.cause != "drop" and find_condition(traits, wrong, right)):
            return None
        return [Qualifier(", with some exceptions")]

    def _is_coincidence(self, group: Group, buckets: Sequence[Bucket]) -> bool:
        """Return whether wrong cases of the same kind, which have no name, contradict this one."""
        fitting = [each for each in group.buckets if is_distinctive(each.smallest.outcome)] or group.buckets
        symptoms = {each.key for bucket in fitting for each in bucket.smallest.candidates if not each.named}
        misses = 0.0
        for bucket in buckets:
            unexplained = not (bucket.likeliest.named and is_distinctive(bucket.smallest.outcome))
            if unexplained and not bucket.candidate(group.key) and any(map(bucket.candidate, symptoms)):
                model, kept = self._model(group, bucket.operation), bucket.sample
                misses += kept.weight * sum(
                    self._contradicts(model, each.case, each.outcome.value) for each in kept.items
                )
        invalid = fitting[0].smallest.case.expected is None
        # A long input is never held against the name, so it must not count for it either.
        short = (
            bucket.sample.weight
            for bucket in fitting
            for each in bucket.sample.items
            if len(each.case.input) <= _SHORT_INPUT
        )
        fits = sum(short) or sum(each.count for each in fitting)
        return misses >= fits * (_COINCIDENCE_ON_INVALID if invalid else _COINCIDENCE_ON_VALID)

    def _contradicting_passes(self, group: Group) -> Iterator[tuple[Case, float]]:
        """Yield each pass that the cause would have spoilt, and how many cases it stands for."""
        operation = group.buckets[0].operation
        model = self._model(group, operation)
        for key, sample in self._passes.items():
            if key[0] == operation and (model.faults or key[1] in model.readings):
                for case, outcome in sample.items:
                    if self._contradicts(model, case, outcome.value):
                        yield case, sample.weight

    def _model(self, group: Group, operation: str) -> _Model:
        named = [each for bucket in group.buckets if (each := bucket.candidate(group.key))]
        questions = self._spec.all_readings
        readings = {each.clause: each.cause for each in named if each.cause in questions.get(each.clause, ())}
        if readings:
            return _Model([], readings)
        faults = known_faults(self._spec.id, self._spec.operations[operation].takes)
        cause = group.cause
        forms = [each for each in faults if each.id == cause.cause]
        # A fault's forms go from narrow to broad. Take the first that touches every wrong case.
        touching = (form for form in forms if all(_touches(form, each) for each in group.wrong_cases))
        explanation = next(touching, cause).explanation
        return _Model([each for each in forms if each.explanation == explanation], {})

    def _contradicts(self, model: _Model, case: Case, actual: bytes | None) -> bool:
        if len(case.input) > _SHORT_INPUT:
            return False
        if not model.faults:
            mispredicts = self._mispredicts(Fault("", ""), model.readings, case, actual)
            return mispredicts and not self._fits_with_other_readings(model.readings, case, actual)
        return all(self._mispredicts(fault, {}, case, actual) for fault in model.faults)

    def _fits_with_other_readings(
        self, readings: Mapping[str, str], case: Case, actual: bytes | None
    ) -> bool:
        """A lenient codec departs on several questions, and one input can meet them all."""
        if actual == case.expected:
            return False
        run, fixed = self._spec.operations[case.operation], {**self._declared, **readings}
        rulings = explore(run, case.input, dict(case.options), self._spec.questions, fixed)
        return any(same_result(run, each.value, actual) for each in rulings)

    def _mispredicts(
        self, fault: Fault, readings: Mapping[str, str], case: Case, actual: bytes | None
    ) -> bool:
        run, given = self._spec.operations[case.operation], fault.before(case.input)
        if given == case.input and fault.after is None and not readings:
            return actual is not None and fault.tidy(actual) == actual and actual != case.expected
        ruling = rule(run, given, dict(case.options), Witness({**self._declared, **readings}))
        predicted = ruling.value
        if actual is None and any(_may_reject(question, readings) for question in ruling.readings):
            return False
        if predicted is not None and fault.after:
            predicted = fault.after(predicted, case.input)
        # Many codecs treat an empty result apart, so that proves nothing.
        return predicted != b"" and not same_result(run, predicted, actual and fault.tidy(actual))


def _may_reject(question: Question, modelled: Mapping[str, str]) -> bool:
    """Return whether a rejection may be down to this question, and so says nothing of the model."""
    return question.id not in modelled and REJECT in question.readings[1:]


def _touches(fault: Fault, wrong: WrongCase) -> bool:
    return fault.after is not None or fault.before(wrong.case.input) != wrong.case.input

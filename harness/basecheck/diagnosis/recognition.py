"""Finding the known faults that would give an outcome."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import permutations, tee
from typing import NamedTuple

from basecheck_oracle.dialect import Dialect
from basecheck_oracle.rulings import Ruling, explore, same_result
from basecheck_oracle.spec import Spec

from ..cases.case import Case, Options
from .fault import Fault
from .known_faults import known_faults

# Each try of a fault is a whole decode. So a long input is held only against faults that short ones
# have shown, and a fault that keeps missing in one family is dropped for that family.
_SHORT_INPUT = 256
_LONG_INPUT = 4096  # past this, one cause is enough, with those that need no further decode
_MISSES = 16

_RULED_OUT_READINGS = {
    "wrap": "wraps a short group that is too large",
    "extra-byte": "writes an extra byte for a group that is too large",
    "drop": "drops a final lone character",
    "byte": "reads a final lone character as a byte",
}


class Recognised(NamedTuple):
    cause: str
    explanation: str
    readings: Mapping[str, str]  # those other than the recommended that the fault needs as well
    beside: str = ""  # a second fault that it needs as well
    clause: str = ""


class Recogniser:
    def __init__(self, spec: Spec, declared: Mapping[str, str], expected: Collection[str] = ()) -> None:
        self._spec, self._declared, self._expected = spec, declared, expected
        self._confirmed = set(expected)
        self._rulings: dict[bytes, Iterator[Ruling]] = {}  # for one case, by the input that a fault makes
        # By family and clause, and then by the fault's place in the list. Pairs of faults come last.
        self._misses: dict[tuple[str, str], dict[int, int]] = defaultdict(lambda: defaultdict(int))

    def confirm(self, causes: Iterable[str]) -> None:
        """Record causes that fitted a distinctive outcome. They are then tried on every case."""
        self._confirmed.update(causes)

    def has_confirmed(self, cause: str) -> bool:
        return cause in self._confirmed

    def __call__(self, case: Case, actual: bytes | None) -> list[Recognised]:
        self._rulings.clear()
        found = self._ruled_out_reading(case, actual)
        short = len(case.input) <= _SHORT_INPUT
        faults = known_faults(case.spec, self._spec.operations[case.operation].takes)
        misses = self._misses[case.family, case.clause]
        for number, fault in enumerate(faults):
            confirmed = fault.id in self._confirmed and (
                len(case.input) <= _LONG_INPUT
                or not (actual and any(each.cause in self._confirmed for each in found))
                or fault.id in self._expected
                or fault.before(case.input) in self._rulings
            )
            due = confirmed or ((short or fault.at_ends) and misses[number] < _MISSES)
            if due and (ruling := self._try(fault, case, actual, misses, number)):
                found.append(_recognised(fault, ruling))
        if short and not found and actual is not None and misses[len(faults)] < 8 * _MISSES:
            for first, second in permutations([each for each in faults if each.id in self._confirmed], 2):
                if first.id != second.id and (
                    ruling := self._try(first.then(second), case, actual, misses, len(faults))
                ):
                    found += _recognised(first, ruling, second.id), _recognised(second, ruling, first.id)
        return found

    def _ruled_out_reading(self, case: Case, actual: bytes | None) -> list[Recognised]:
        base = self._spec.rules.base if isinstance(self._spec, Dialect) else self._spec
        if case.expected is not None or actual is None or not base.settled:
            return []
        run = self._spec.operations[case.operation]
        settled = {question.id for question in base.settled}
        # Such a codec may be lenient on an open question of the same input too.
        questions = (*self._spec.settled, *self._spec.questions)
        for ruling in explore(run, case.input, dict(case.options), questions, self._declared):
            for question, reading in _departures(ruling).items():
                if ruling.value == actual and question in settled:
                    others = {key: each for key, each in _departures(ruling).items() if key not in settled}
                    return [Recognised(reading, self._explain(question, reading), others)]
        return []

    def _explain(self, question: str, reading: str) -> str:
        if (question, reading) == ("overflow", "wrap"):
            return f"wraps modulo 2^{8 * self._spec.layout.group_bytes}"
        return _RULED_OUT_READINGS.get(reading, f"takes the reading {reading}")

    def _try(
        self, fault: Fault, case: Case, actual: bytes | None, misses: dict[int, int], number: int
    ) -> Ruling | None:
        """Return the ruling with which a fault predicts this very outcome, or else count a miss."""
        given = fault.before(case.input)
        tidied = None if actual is None else fault.tidy(actual)
        untouched = given == case.input and tidied == actual
        if untouched and fault.after is None:
            return None
        run = self._spec.operations[case.operation]
        # A codec with one fault may well be lenient on a second count.
        rulings_of = _remembered_rulings if len(given) <= _SHORT_INPUT else _rulings
        rulings = self._rulings.get(given) or rulings_of(
            self._spec, case.operation, given, case.options, actual is not None
        )
        self._rulings[given], rulings = tee(rulings)
        for ruling in rulings:
            predicted = ruling.value
            if predicted is not None and fault.after:
                predicted = fault.after(predicted, case.input)
            # A fault that changes nothing explains nothing: the reading alone gives this outcome.
            if same_result(run, predicted, tidied) and not (untouched and predicted == ruling.value):
                return ruling
        misses[number] += 1
        return None


def _recognised(fault: Fault, ruling: Ruling, beside: str = "") -> Recognised:
    return Recognised(fault.id, fault.explanation, _departures(ruling), beside, fault.clause)


def _rulings(spec: Spec, operation: str, given: bytes, options: Options, lenient: bool) -> Iterable[Ruling]:
    questions = (*spec.questions, *spec.settled) if lenient else ()
    return explore(spec.operations[operation], given, dict(options), questions, {})


@lru_cache(maxsize=2048)
def _remembered_rulings(
    spec: Spec, operation: str, given: bytes, options: Options, lenient: bool
) -> Iterable[Ruling]:
    """A fault that drops a character makes the same text of a whole family."""
    return list(_rulings(spec, operation, given, options, lenient))


def _departures(ruling: Ruling) -> dict[str, str]:
    return {each.id: reading for each, reading in ruling.readings.items() if reading != each.readings[0]}

"""Why a case went wrong: the causes that fit it, the likeliest first."""

from collections.abc import Collection
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from basecheck_adapters.adapter import INEXACT_SIZE, RESULT_TYPE, WRITES_BEYOND, Outcome
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.reader import Rejection, Step, Tracer
from basecheck_oracle.rulings import explore, rule

from ..cases.case import Case
from ..judging.judge import OTHER, Judge, Judgment
from ..vectors.dialect_text import reading_text
from ..vectors.spec_file import spec_text
from .crashes import error_words, reported_fault
from .recognition import Recognised, Recogniser

SPLIT_MATTERS = "split-changes-answer"  # the cause where the pieces decide between permitted answers
_TOO_LONG_TO_TRACE = 4096
# After so many generated cases that take the same readings, the rest get the causes that fitted all of those.
_ENOUGH_OF_A_READING = 128

_SYMPTOMS = {
    "rejects-valid": "rejects valid input",
    "accepts-invalid": "accepts input that must be rejected",
    "wrong-result": "gives a wrong result",
}
_FLAWS = {
    RESULT_TYPE: "the type of {}'s result depends on the data",
    WRITES_BEYOND: "{} writes beyond the length that it returns",
    INEXACT_SIZE: "{}'s size is meant to be exact, and is not",
}


class Candidate(NamedTuple):
    clause: str
    cause: str
    explanation: str
    reading: str = ""
    named: bool = False  # a recognised fault or reading, as against a mere description of the symptom
    beside: str = ""  # a second cause, without which this one does not fit the case
    of_form: bool = False  # an encoder's fault that leaves the data whole
    helped: bool = False  # a reading that fits the case only together with a fault

    @property
    def key(self) -> tuple[str, str]:
        """Cases with equal keys are one finding. One named fault may break several firm clauses."""
        return "" if self.named and not self.reading else self.clause, self.cause


def is_distinctive(outcome: Outcome) -> bool:
    """Return whether the output has a non-zero byte. Many faults give a rejection or zeros."""
    return any(outcome.value or b"")


class CandidateFinder:
    """`expected` are causes to try on every case."""

    def __init__(self, judge: Judge, known_faults: bool = True, expected: Collection[str] = ()) -> None:
        self._spec, self._declared, self._known_faults = judge.spec, judge.declared, known_faults
        self._text = spec_text(judge.spec.id)
        self._recognise = Recogniser(judge.spec, judge.declared, expected)
        # It names the readings that a dialect has settled against, as if they were still open.
        self._settled = judge.spec.rules.settled if isinstance(judge.spec, Dialect) else {}
        self._unsettled = Judge(
            replace(judge.spec, questions=(*judge.spec.questions, *self._settled.values())), judge.declared
        )
        self._shared: dict[object, tuple[int, tuple[Candidate, ...]]] = {}  # by readings: cases, and causes
        self._reading = cache(self._find_reading)
        self._stepped: dict[str, None] = {}  # the clauses of wrong steps in inputs short enough to trace

    def __call__(self, case: Case, outcome: Outcome, judgment: Judgment) -> tuple[Candidate, ...]:
        if judgment.verdict == "error":
            return _errors(case, outcome, self._clauses(case, None, judgment))
        if judgment.flaw:
            explanation = _FLAWS[judgment.flaw].format(case.operation)
            clause = self._spec.operations[case.operation].clause
            return (Candidate(clause, f"{case.operation}-{judgment.flaw}", explanation, named=True),)
        if judgment.relied_on:
            question, reading = judgment.readings[0]
            explanation = f"its output is right only under the reading {reading}"
            return (Candidate(question, f"relies-on-{reading}", explanation),)

        listed = [self._reading(*pair) for pair in judgment.readings if pair[1] != OTHER]
        if self._settled and judgment.verdict == "fail" and outcome.value is not None:
            taken = self._unsettled(case, outcome).readings
            listed += [
                self._reading(*pair) for pair in taken if pair[0] in self._settled and pair[1] != OTHER
            ]
        if judgment.restyled:
            return tuple(listed)
        if judgment.readings:
            symptoms = [self._reading(judgment.readings[0][0], OTHER)]
        else:
            symptom = _symptom(case, outcome)
            symptoms = [
                _described(each, case.operation, symptom) for each in self._clauses(case, outcome, judgment)
            ]
        if (listed and outcome.value is None) or not self._known_faults:
            return (*listed, *symptoms)
        if case.id or not listed:
            return self._with_faults(case, outcome, listed, symptoms)
        kind = case.operation, case.expected is None, judgment.readings, *listed
        count, shared = self._shared.get(kind, (0, ()))
        if count >= _ENOUGH_OF_A_READING:
            return shared
        found = self._with_faults(case, outcome, listed, symptoms)
        self._shared[kind] = count + 1, tuple(each for each in found if each in shared or not count)
        return found

    def _with_faults(
        self, case: Case, outcome: Outcome, listed: list[Candidate], symptoms: list[Candidate]
    ) -> tuple[Candidate, ...]:
        if not case.id and case.expected is None:
            symptoms += self._further_symptoms(case, outcome, symptoms[0])
        recognised = sorted(self._recognise(case, outcome.value), key=lambda each: len(each.readings))
        fitting = [self._named(each, symptoms[0]) for each in recognised]
        # A fault may share its id with a listed reading, and then the reading is the better name.
        named = list({each.key: each for each in (*listed, *fitting, *listed)}.values())
        if outcome.value is None:
            return (*symptoms, *named)
        if is_distinctive(outcome):
            self._recognise.confirm(candidate.cause for candidate in named)
        return (*named, *symptoms)

    def _find_reading(self, question: str, reading: str) -> Candidate:
        texts = {each.id: each.text for each in self._text.clause(question).readings}
        if isinstance(spec := self._spec, Dialect) and question in self._settled:
            texts[reading] = reading_text(spec, spec_text(spec.rules.base.id), question, reading)
        explanation = texts.get(reading, "keeps to none of the listed readings")
        if question in self._declared:
            explanation += f", though it declares {self._declared[question]}"
        return Candidate(question, reading, explanation, reading, named=reading != OTHER)

    def _further_symptoms(self, case: Case, outcome: Outcome, first: Candidate) -> list[Candidate]:
        """Return the symptoms under other clauses, since a generated input can break several."""
        run, tracer = self._spec.operations[case.operation], Tracer(self._declared)
        if len(case.input) > _TOO_LONG_TO_TRACE or outcome.value is None:
            return []
        rulings = explore(
            run, case.input, dict(case.options), (*self._spec.questions, *self._spec.settled), {}
        )
        broken = dict.fromkeys(each.result.clause for each in rulings if isinstance(each.result, Rejection))
        found = [
            self._reading(clause, OTHER) if first.reading else first._replace(clause=clause)
            for clause in broken
            if clause != first.clause and bool(self._text.clause(clause).readings) == bool(first.reading)
        ]
        rule(run, case.input, dict(case.options), tracer)
        if not outcome.value.startswith(b"".join(step.output for step in tracer.steps)):
            found.append(_described(run.clause, case.operation, "wrong-result"))
        return found

    def _clauses(self, case: Case, outcome: Outcome | None, judgment: Judgment) -> list[str]:
        """The clauses that may be at fault: the vector's own, then those of the oracle's steps."""
        if isinstance(judgment.expected, Rejection):
            return [self._firm_clause(case, judgment.expected.clause, judgment)]
        run, tracer = self._spec.operations[case.operation], Tracer(self._declared)
        own = [case.clause] if case.id or case.clause != run.clause else []
        if own and len(case.input) > _TOO_LONG_TO_TRACE:
            return list(dict.fromkeys([*own, *self._stepped, run.clause]))
        rule(run, case.input, dict(case.options), tracer)
        steps = tracer.steps
        if outcome and outcome.value is not None and not run.meaning:
            steps = [step for step in steps if not step.output] + _first_wrong(steps, outcome.value)
        met = [
            *(each.id for each in tracer.asked if each.id in self._settled),
            *(step.clause for step in steps),
        ]
        stepped = sorted(dict.fromkeys(met), key=lambda each: each == run.clause)
        self._stepped |= dict.fromkeys(stepped)
        return list(dict.fromkeys([*own, *stepped, run.clause]))

    def _firm_clause(self, case: Case, clause: str, judgment: Judgment) -> str:
        """Return the firm clause that a failing case breaks, where the oracle cites an open question."""
        if judgment.verdict != "fail" or not self._text.clause(clause).readings:
            return clause
        run = self._spec.operations[case.operation]
        rulings = explore(run, case.input, dict(case.options), self._spec.questions, self._declared)
        broken = (each.result.clause for each in rulings if isinstance(each.result, Rejection))
        return next((each for each in broken if not self._text.clause(each).readings), clause)

    def _named(self, recognised: Recognised, symptom: Candidate) -> Candidate:
        # A case that needs a listed reading too goes under that reading, if others show the fault.
        needs_reading = symptom.reading and symptom.clause in recognised.readings
        if needs_reading and not self._recognise.has_confirmed(recognised.cause):
            return symptom
        if needs_reading:
            return self._reading(symptom.clause, recognised.readings[symptom.clause])._replace(helped=True)
        is_ours = any(each.id == recognised.clause for each in self._text.clauses)
        clause = recognised.clause if is_ours else symptom.clause
        return symptom._replace(
            clause=clause,
            cause=recognised.cause,
            explanation=recognised.explanation,
            named=True,
            beside=recognised.beside,
            of_form=bool(recognised.clause) and not recognised.beside,
        )


def symptom_of(case: Case, outcome: Outcome, judgment: Judgment) -> str:
    """Say what a wrong answer does, with no guess at its cause."""
    if outcome.is_error:
        reported = reported_fault(case.operation, outcome)
        return reported[1] if reported else f"{case.operation} {error_words(outcome)}"
    if judgment.flaw:
        return _FLAWS[judgment.flaw].format(case.operation)
    if judgment.verdict == "warn":
        return f"{case.operation} gives another permitted answer"
    return f"{case.operation} {_SYMPTOMS[_symptom(case, outcome)]}"


def _symptom(case: Case, outcome: Outcome) -> str:
    wrong = "accepts-invalid" if case.expected is None else "wrong-result"
    return "rejects-valid" if outcome.value is None else wrong


def _errors(case: Case, outcome: Outcome, clauses: list[str]) -> tuple[Candidate, ...]:
    """A memory fault or a panic is one bug under any clause, with the name that its report gives."""
    if reported := reported_fault(case.operation, outcome):
        return (Candidate(clauses[-1], *reported, named=True),)
    return tuple(Candidate(clause, outcome.kind, error_words(outcome)) for clause in clauses)


def _described(clause: str, operation: str, symptom: str) -> Candidate:
    return Candidate(clause, f"{operation}-{symptom}", f"{operation} {_SYMPTOMS[symptom]}")


def _first_wrong(steps: list[Step], actual: bytes) -> list[Step]:
    """The step at which `actual` parts from the oracle's output; the last if it only goes on too long."""
    position = 0
    for step in steps:
        if not actual.startswith(step.output, position):
            return [step]
        position += len(step.output)
    return steps[-1:]

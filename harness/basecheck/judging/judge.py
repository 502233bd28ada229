"""The verdict on one outcome. It depends on the spec and the declared readings, and on nothing else."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import INEXACT_SIZE, Outcome
from basecheck_oracle.reader import Question, Rejection, Witness
from basecheck_oracle.rulings import Ruling, explore, same_result
from basecheck_oracle.spec import Spec
from basecheck_reports.record import WORST_FIRST, Verdict

from ..cases.case import Case

OTHER = "other"  # the reading of an outcome that matches no listed one


class Judgment(NamedTuple):
    verdict: Verdict
    expected: bytes | Rejection = b""
    # The (question, reading) pairs that would each explain the outcome, the narrowest first.
    readings: tuple[tuple[str, str], ...] = ()
    relied_on: bool = False  # the output is right only for a decoder that takes the reading
    restyled: bool = False  # the output is right, and written in the style of the reading
    flaw: str = ""  # the output is right, but for the outcome's flaw


PASS = Judgment("pass")
SKIP = Judgment("skip")


def is_worse(one: Verdict, other: Verdict) -> bool:
    return WORST_FIRST.index(one) < WORST_FIRST.index(other)


class Judge:
    def __init__(self, spec: Spec, declared: Mapping[str, str] | None = None) -> None:
        self.spec, self.declared = spec, declared or {}

    def __call__(self, case: Case, outcome: Outcome) -> Judgment:
        if outcome.flaw:
            judgment = self(case, replace(outcome, flaw=""))
            verdict: Verdict = "fail" if outcome.flaw == INEXACT_SIZE else "warn"
            return (
                Judgment(verdict, outcome.value or b"", flaw=outcome.flaw) if judgment is PASS else judgment
            )
        answered = outcome.kind in ("value", "reject")
        if answered and outcome.value == case.expected and not self.declared:
            return PASS
        if outcome.kind == "skip":
            return SKIP
        run = self.spec.operations[case.operation]
        if (
            answered
            and run.takes == "data"
            and not run.options
            and same_result(run, case.expected, outcome.value)
        ):
            # Exploring would encode the input again, which is slow for a long one.
            return self._judge_reliance(case, outcome, Ruling(case.expected or b"", {}))
        rulings = explore(run, case.input, dict(case.options), self.spec.questions, self.declared)
        required = self._as_written(case, next(rulings))
        if not answered:
            return Judgment("error", required.result)
        if same_result(run, required.value, outcome.value):
            return self._judge_reliance(case, outcome, required)

        permitted = [required, *rulings]
        if readings := self._explaining(case, outcome, permitted[1:], self.declared):
            return Judgment("warn", required.result, readings)
        undeclared = self._undeclared_readings(case, outcome, permitted)
        question = None if undeclared else self._undefined(permitted)
        if question and not self._is_ruled_out(case, outcome, question):
            return Judgment("warn", required.result, ((question.id, OTHER),))
        return Judgment("fail", required.result, undeclared)

    def _as_written(self, case: Case, ruling: Ruling) -> Ruling:
        """Return the ruling with the vector's value in place of the oracle's, which can then fail too."""
        overridden = any(reading != question.readings[0] for question, reading in ruling.readings.items())
        if overridden or ruling.value == case.expected:
            return ruling
        written = Rejection(case.clause, 0, "the vector says so") if case.expected is None else case.expected
        return Ruling(written, ruling.readings)

    def _judge_reliance(self, case: Case, outcome: Outcome, required: Ruling) -> Judgment:
        """Judge an output with the right meaning: it passes unless it takes or relies on another reading."""
        meaning, witness = self.spec.operations[case.operation].meaning, Witness()
        if meaning and outcome.value is not None:
            meaning(outcome.value, witness)
        departures = [
            (question, reading)
            for question, reading in (*witness.asked.items(), *witness.noticed)
            if question not in required.readings
            and reading != self.declared.get(question.id, question.readings[0] if question.style else None)
        ]
        if not departures:
            return PASS
        question, reading = max(departures, key=lambda each: each[0].id in self.declared)
        verdict: Verdict = "fail" if question.id in self.declared else "warn"
        taken = ((question.id, reading),)
        return Judgment(
            verdict, required.result, taken, relied_on=not question.style, restyled=question.style
        )

    def _explaining(
        self, case: Case, outcome: Outcome, rulings: Sequence[Ruling], declared: Mapping[str, str]
    ) -> tuple[tuple[str, str], ...]:
        """The departures from the expected readings that give this outcome, first where fewest are needed."""
        run = self.spec.operations[case.operation]
        departures = [
            [
                (question.id, reading)
                for question, reading in ruling.readings.items()
                if reading != declared.get(question.id, question.readings[0])
            ]
            for ruling in rulings
            if same_result(run, ruling.value, outcome.value)
        ]
        fewest = min(map(len, departures), default=0)
        # One departure can cause another, as an ignored pad leaves a short group. A vector tests the first.
        own = (
            [pair for pair in pairs if case.id and pair[0] == case.clause] or pairs
            for pairs in departures
            if len(pairs) == fewest
        )
        nearest = [pair for pairs in own for pair in pairs]
        # Another reading of those questions may give it too, with the help of further departures.
        met = {question for question, _ in nearest}
        rivals = [pair for pairs in departures for pair in pairs if pair[0] in met]
        return tuple(dict.fromkeys([*nearest, *rivals]))

    def _undeclared_readings(
        self, case: Case, outcome: Outcome, permitted: Sequence[Ruling]
    ) -> tuple[tuple[str, str], ...]:
        """The readings that the outcome takes in place of declared ones."""
        promised = [each.id for ruling in permitted for each in ruling.readings if each.id in self.declared]
        if not promised:
            return ()
        run = self.spec.operations[case.operation]
        undeclared = list(explore(run, case.input, dict(case.options), self.spec.questions, {}))
        taken = self._explaining(case, outcome, undeclared, self.declared)
        broken = tuple(pair for pair in taken if pair[0] in self.declared)
        return broken or (() if self._undefined(permitted) else ((promised[0], OTHER),))

    def _is_ruled_out(self, case: Case, outcome: Outcome, question: Question) -> bool:
        """Return whether the outcome is that of a reading which a dialect forbids."""
        run, options = self.spec.operations[case.operation], dict(case.options)
        return any(
            ruling.value == outcome.value
            for reading in question.ruled_out
            for ruling in explore(run, case.input, options, self.spec.questions, {question.id: reading})
        )

    def _undefined(self, permitted: Sequence[Ruling]) -> Question | None:
        """A question that the input meets and that leaves the result wholly undefined."""
        met = (question for ruling in permitted for question in ruling.readings)
        undefined = [each for each in self.spec.questions if not each.closed and each.id not in self.declared]
        return next((question for question in met if question in undefined), None)

"""A codec's answers to the probes, and the type of result that they lead one to expect."""

from collections.abc import Sequence

from msgspec.structs import replace

from basecheck_adapters.adapter import RESULT_TYPE, Outcome
from basecheck_adapters.ways import FORMS, INCREMENTAL, USUAL, Call
from basecheck_oracle.spec import Spec

from ..cases.answers import Answered, Ask
from ..cases.case import Case, called
from ..cases.probes import binary_first


class Samples:
    """Asks each probe once in each way."""

    def __init__(self, spec: Spec, ask: Ask) -> None:
        self._spec, self._ask = spec, ask
        self._answers: dict[tuple[str, str], list[Answered]] = {}  # by operation and way
        self._types: dict[tuple[str, str], str] = {}

    def usual(self, operation: str) -> list[Answered]:
        """Leave out those that hang or kill the codec, since they would do so in every way."""
        if (operation, USUAL) not in self._answers:
            answers = self._ask(binary_first(self._spec, operation))
            survived = [each for each in answers if not (each[1].is_fatal or each[1].given_up)]
            self._answers[operation, USUAL] = survived or answers[:1]
        return self._answers[operation, USUAL]

    def in_ways(self, operation: str, ways: Sequence[str]) -> list[list[Answered]]:
        """Return each way's answers, in the order of the usual ones. A way that is no form gets only one."""
        cases = [case for case, _ in self.usual(operation)]
        new = [way for way in ways if (operation, way) not in self._answers]
        calls = [called(case, Call(way)) for way in new for case in (cases if way in FORMS else cases[:1])]
        for answer in self._ask(calls):
            self._answers.setdefault((operation, answer[0].way), []).append(answer)
        return [self._answers[operation, way] for way in ways]

    def with_odd_types(self, answers: list[Answered]) -> list[Answered]:
        """Mark each result whose type is not that of the first probe's, in the same way of calling."""
        types = self._types
        for place, (case, outcome) in enumerate(answers):
            if outcome.type and outcome.type != types.get((case.operation, case.way)):
                answers[place] = case, self._marked(case, outcome)
        return answers

    def result_type(self, operation: str, way: str = USUAL) -> str:
        """Return nothing if the adapter names no types, or no probe gives a result."""
        if (operation, way) not in self._types:
            answers = self.in_ways(operation, [way])[0] if way else self.usual(operation)
            self._types[operation, way] = next((each.type for _, each in answers if each.type), "")
        return self._types[operation, way]

    def _marked(self, case: Case, outcome: Outcome) -> Outcome:
        # The caller of an incremental interface joins the output itself.
        expected = "" if case.way in INCREMENTAL else self.result_type(case.operation, case.way)
        if expected in ("", outcome.type):
            return outcome
        return replace(
            outcome, message=f"its type is {outcome.type}, and for other data {expected}", flaw=RESULT_TYPE
        )

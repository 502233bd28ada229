"""A case with the outcome that an implementation gave it."""

from collections.abc import Callable, Iterable, Sequence

from basecheck_adapters.adapter import Outcome
from basecheck_reports.record import Answer, Excerpt

from .case import Case

Answered = tuple[Case, Outcome]
Ask = Callable[[Sequence[Case]], list[Answered]]


def record_answer(outcome: Outcome, focus: int = 0) -> Answer:
    value = None if outcome.value is None else Excerpt.of(outcome.value, focus)
    return Answer(outcome.kind, value, outcome.text, outcome.is_catchable or outcome.has_bad_value)


def remembering(ask: Ask, known: Iterable[Answered] = ()) -> Ask:
    """Return a way to ask each input only once, whichever spec its case is of."""

    def key(case: Case) -> object:
        return case.operation, case.input, case.options, case.call

    outcomes = {key(case): outcome for case, outcome in known}

    def ask_once(cases: Sequence[Case]) -> list[Answered]:
        fresh = {key(case): case for case in cases if key(case) not in outcomes}
        outcomes.update((key(case), outcome) for case, outcome in ask(list(fresh.values())))
        return [(case, outcomes[key(case)]) for case in cases]

    return ask_once

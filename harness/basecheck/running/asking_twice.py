"""Asking some cases a second time, to catch state that outlives a call."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from basecheck_adapters.adapter import Outcome
from basecheck_reports.record import WORST_FIRST

from ..cases.case import Case
from ..pipeline.job import Job

SHORT_INPUT = 1024
SECOND_TIME = "when asked a second time"


def ask_again(job: Job, cases: Sequence[Case], outcomes: list[Outcome]) -> None:
    """Replace an outcome with a second one that is worse."""
    plan = list(_plan(job, cases, outcomes))
    answers = job.adapter.ask([cases[index] for index, _ in plan])
    for (index, before), again in zip(plan, answers, strict=False):
        case, first = cases[index], outcomes[index]
        if (again.kind, again.value) == (first.kind, first.value):
            continue
        old, new = (WORST_FIRST.index(job.tally.judge(case, each).verdict) for each in (first, again))
        if new < old:
            occasion = f", after {before.id}" if before else ""
            remark = f"{again.message} {SECOND_TIME}{occasion}; the first answer differed"
            outcomes[index] = replace(again, message=remark.lstrip(), needs_earlier_calls=True)
            if before:
                job.replays[case.id] = [before.id, case.id]


def _plan(job: Job, cases: Sequence[Case], outcomes: Sequence[Outcome]) -> Iterator[tuple[int, Case | None]]:
    """Yield one case of each family, and after each invalid one a plain case to show leftover state."""
    questions = {question.id for question in job.spec.questions}
    last_of_family: dict[str, int] = {}
    plain: dict[str, int] = {}
    for index, (case, outcome) in enumerate(zip(cases, outcomes, strict=False)):
        if outcome.kind in ("value", "reject") and len(case.input) <= SHORT_INPUT:
            last_of_family[case.family] = index
            if case.expected and outcome.value and case.clause not in questions:
                plain.setdefault(case.operation, index)
    for index in last_of_family.values():
        case = cases[index]
        yield index, None
        if case.operation in plain and (case.expected is None or case.clause in questions):
            yield plain[case.operation], case

"""Asking some cases a second time, to catch state that outlives a call."""

from collections.abc import Iterator, Sequence

from ..cases.answers import Answered
from ..cases.case import Case
from ..jobs.job import Job
from ..jobs.replays import SECOND_TIME
from ..judging.judge import is_worse

SHORT_INPUT = 1024


def ask_again(job: Job, answers: list[Answered]) -> list[Answered]:
    """Replace a usual call's outcome with a second one that is worse."""
    plan = list(_plan(job, answers))
    for (index, before), (case, again) in zip(
        plan, job.ask([answers[index][0] for index, _ in plan]), strict=True
    ):
        _, first = answers[index]
        differs = (again.kind, again.value) != (first.kind, first.value)
        if differs and is_worse(job.judge(case, again).verdict, job.judge(case, first).verdict):
            remark = f"{SECOND_TIME}{f', after {before.id}' if before else ''}; the first answer differed"
            answers[index] = (
                case,
                again.remarked(remark, needs_earlier_calls=True, after=before.id if before else ""),
            )
    return answers


def _plan(job: Job, answers: Sequence[Answered]) -> Iterator[tuple[int, Case | None]]:
    """Yield one case of each family, and after each invalid one a plain case to show leftover state."""
    questions = {question.id for question in job.spec.questions}
    last_of_family: dict[str, int] = {}
    plain: dict[str, int] = {}
    for index, (case, outcome) in enumerate(answers):
        if not case.call and outcome.kind in ("value", "reject") and len(case.input) <= SHORT_INPUT:
            last_of_family[case.family] = index
            if case.expected and outcome.value and case.clause not in questions:
                plain.setdefault(case.operation, index)
    for index in last_of_family.values():
        case, _ = answers[index]
        yield index, None
        if case.operation in plain and (case.expected is None or case.clause in questions):
            yield plain[case.operation], case

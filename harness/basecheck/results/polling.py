"""Asking several implementations the same cases, for their answers and with no diagnosis."""

from collections.abc import Sequence

from basecheck_reports.record import CaseResult, Counts, ImplementationResult, SpecResult

from ..cases.answers import record_answer
from ..cases.case import Case
from ..cases.notation import format_case
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import Job
from ..scheduling.scheduler import run_jobs


def ask_everyone(
    implementations: Sequence[Implementation], cases: Sequence[Case], context: RunContext
) -> list[ImplementationResult]:
    """Return a result for each implementation, in which a case goes by `case_key`."""

    def test(job: Job) -> tuple[SpecResult, None]:
        own = [case for case in cases if case.spec == job.spec.id and case.operation in job.operations]
        answers = [
            CaseResult(case_key(case), case.clause, job.judge(case, outcome).verdict, record_answer(outcome))
            for case, outcome in job.ask(own)
        ]
        return SpecResult(spec=job.spec.id, counts=Counts(), cases=answers), None

    specs = {case.spec for case in cases}
    return run_jobs([each.limited_to(specs) for each in implementations], context, test, side_by_side=True)[0]


def case_key(case: Case) -> str:
    return case.id or format_case(case)

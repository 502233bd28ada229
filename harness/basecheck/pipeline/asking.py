"""Asking several implementations the same cases, for their answers and with no diagnosis."""

from collections.abc import Sequence

from basecheck_reports.record import CaseResult, Counts, ImplementationResult, SpecResult

from ..cases.case import Case
from ..cases.notation import format_case
from ..diagnosis.findings import record_answer
from .context import RunContext
from .implementation import Implementation
from .job import Job
from .scheduling import run_jobs


def ask_everyone(
    implementations: Sequence[Implementation], cases: Sequence[Case], context: RunContext
) -> list[ImplementationResult]:
    """Return a result for each implementation, in which a case goes by `case_key`."""

    def test(job: Job) -> SpecResult:
        own = [case for case in cases if case.spec == job.spec.id and case.operation in job.operations]
        answers = [
            CaseResult(
                case_key(case), case.clause, job.tally.judge(case, outcome).verdict, record_answer(outcome)
            )
            for case, outcome in zip(own, job.adapter.ask(own), strict=False)
        ]
        return SpecResult(spec=job.spec.id, counts=Counts(), cases=answers)

    specs = {case.spec for case in cases}
    return run_jobs(
        [each.limited_to(specs) for each in implementations], context, test, side_by_side="threads"
    )


def case_key(case: Case) -> str:
    return case.id or format_case(case)

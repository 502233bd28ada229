"""Asking several implementations the same cases, for their answers and with no diagnosis."""

from collections.abc import Callable, Iterable, Sequence

from msgspec.structs import replace

from basecheck_reports.record import CaseResult, Counts, ImplementationResult, SpecResult, gravity

from ..cases.answers import record_answer
from ..cases.case import Case
from ..cases.notation import format_case
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import Job
from ..scheduling.scheduler import run_jobs

Conclude = Callable[[Job], SpecResult]


def no_findings(job: Job) -> SpecResult:
    return SpecResult(spec=job.spec.id, counts=Counts())


def ask_everyone(
    implementations: Sequence[Implementation],
    cases: Sequence[Case],
    context: RunContext,
    after_errors: Conclude = no_findings,
) -> list[ImplementationResult]:
    """Return a result for each implementation, in which a case goes by `case_key`."""

    def test(job: Job) -> tuple[SpecResult, None]:
        own = [case for case in cases if case.spec == job.spec.id and case.operation in job.operations]
        answers = [
            CaseResult(case_key(case), case.clause, job.judge(case, outcome).verdict, record_answer(outcome))
            for case, outcome in job.ask(own)
        ]
        conclude = after_errors if any(each.verdict == "error" for each in answers) else no_findings
        return replace(conclude(job), cases=answers), None

    specs = {case.spec for case in cases}
    return run_jobs([each.limited_to(specs) for each in implementations], context, test, side_by_side=True)[0]


def add_errors(tested: Iterable[ImplementationResult], polled: Iterable[ImplementationResult]) -> None:
    """Add the findings that only the poll showed to the results of the tests."""
    results = {(each.name, result.spec): result for each in tested for result in each.specs}
    for name, asked in ((each.name, result) for each in polled for result in each.specs if result.findings):
        result = results[name, asked.spec]
        seen = {(each.cause, each.example.operation) for each in result.findings}
        for finding in (each for each in asked.findings if (each.cause, each.example.operation) not in seen):
            result.findings = sorted([*result.findings, finding], key=lambda each: gravity(each.harm))
            result.template = asked.template
            for counts in (result.counts, result.clauses.setdefault(finding.clause, Counts())):
                counts.add(finding.verdict, finding.count)


def case_key(case: Case) -> str:
    return case.id or format_case(case)

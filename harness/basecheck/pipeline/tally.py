"""The running count of one implementation's verdicts on one spec."""

from collections import Counter
from collections.abc import Collection, Sequence

from basecheck_adapters.adapter import SETUP_PREFIX, Outcome
from basecheck_adapters.errors import StartError
from basecheck_reports.printable import counted
from basecheck_reports.record import WORST_FIRST, CaseResult, Counts, Finding, SpecResult, Verdict

from ..cases.case import Case
from ..diagnosis.candidates import Diagnosis, is_distinctive
from ..diagnosis.findings import Reproducer, describe, record_answer
from ..diagnosis.grouping import Bucket, Group, Key, WrongCase, gather
from ..diagnosis.wording import Wording
from ..judging.judge import PASS, Judge
from ..vectors.spec_file import clause_ids

_NOT_COUNTED = "it handles no valid input, so its rejections are not counted"
_OR_LEAVE_OUT = "If the library lacks that operation, remove it from the manifest or from the shim's list."
_MAX_SKIP_REASONS = 20
_SKIPS_UNTIL_IDLE = 2000


class Tally:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self.diagnose = Diagnosis(judge)
        self.buckets: dict[object, Bucket] = {}
        self.exercised: set[tuple[str, str]] = set()  # each (operation, clause) with a tested case
        self.working: set[str] = set()  # operations that got a valid input right
        self._passes: Counter[tuple[str, str, bool]] = Counter()  # by operation, clause and rejection
        self.skips: Counter[tuple[str, str]] = Counter()  # by operation and clause
        self._skip_reasons: Counter[tuple[str, str]] = Counter()
        self._vectors: list[tuple[Case, Outcome, Verdict]] = []

    def evaluate(self, case: Case, outcome: Outcome) -> WrongCase | None:
        """Judge a case without counting it. None if it passes or is skipped."""
        judgment = self.judge(case, outcome)
        if judgment.verdict in ("pass", "skip"):
            return None
        return WrongCase(case, outcome, judgment, self.diagnose(case, outcome, judgment))

    def add(self, cases: Sequence[Case], outcomes: Sequence[Outcome]) -> None:
        judge, passes = self.judge, self._passes
        for case, outcome in zip(cases, outcomes, strict=False):
            judgment = judge(case, outcome)
            if judgment is PASS:
                passes[case.operation, case.clause, outcome.value is None] += 1
                if outcome.value and case.input:
                    self.working.add(case.operation)
            elif judgment.verdict == "skip":
                if outcome.message.startswith(SETUP_PREFIX):
                    raise StartError(_setup_advice(outcome.message))
                self.skips[case.operation, case.clause] += 1
                reason = outcome.message if len(self._skip_reasons) < _MAX_SKIP_REASONS else ""
                self._skip_reasons[case.operation, reason] += 1
            else:
                self.file(WrongCase(case, outcome, judgment, self.diagnose(case, outcome, judgment)))
            if case.id:
                self._vectors.append((case, outcome, judgment.verdict))
        self.exercised.update(key[:2] for key in passes)

    def file(self, wrong_case: WrongCase) -> None:
        key = wrong_case.judgment.verdict, wrong_case.candidates, is_distinctive(wrong_case.outcome)
        if key not in self.buckets:
            self.buckets[key] = Bucket(wrong_case)
        self.buckets[key].add(wrong_case)
        self.exercised.add((wrong_case.case.operation, wrong_case.case.clause))

    @property
    def tested(self) -> int:
        return self._passes.total() + sum(bucket.count for bucket in self.buckets.values())

    @property
    def idle(self) -> bool:
        """True once many cases were skipped and none was passed: more of them would show nothing."""
        return not self._passes and self.skips.total() > _SKIPS_UNTIL_IDLE

    @property
    def unproven(self) -> set[str]:
        """The operations that rightly rejected some input, but handled no valid one."""
        return {operation for operation, _, rejected in self._passes if rejected} - self.working

    def groups(self, preferred: Collection[Key] = ()) -> list[Group]:
        return gather(self.buckets.values(), preferred)

    def result(self, groups: Sequence[Group], reproducer: Reproducer) -> SpecResult:
        order = clause_ids(self.judge.spec.id)
        described = sorted(
            ((describe(group, reproducer), group) for group in groups),
            key=lambda pair: (
                WORST_FIRST.index(pair[0].verdict),
                order.index(pair[0].clause),
                -pair[0].count,
            ),
        )
        findings, clauses = [finding for finding, _ in described], self._clause_counts(groups)
        passed = [(case, outcome) for case, outcome, verdict in self._vectors if verdict == "pass"]
        for finding, group in described:
            finding.explanation += Wording(self.judge, passed)(finding, group)
        return SpecResult(
            spec=self.judge.spec.id,
            counts=Counts.sum(clauses.values()),
            clauses={clause: clauses[clause] for clause in order if clause in clauses},
            findings=findings,
            readings=self._readings(clauses, findings),
            declared=dict(self.judge.declared),
            untested=self._untested(),
            cases=self._case_results([group for _, group in described]),
        )

    def _clause_counts(self, groups: Sequence[Group]) -> dict[str, Counts]:
        clauses: dict[str, Counts] = {}
        unproven = self.unproven
        for (operation, clause, rejected), count in self._passes.items():
            clauses.setdefault(clause, Counts()).add(
                "skip" if rejected and operation in unproven else "pass", count
            )
        for (_, clause), count in self.skips.items():
            clauses.setdefault(clause, Counts()).add("skip", count)
        for group in groups:
            for bucket in group.buckets:
                counts = clauses.setdefault(group.clause_of(bucket), Counts())
                counts.add(bucket.smallest.judgment.verdict, bucket.count)
        return clauses

    def _readings(self, clauses: dict[str, Counts], findings: Sequence[Finding]) -> dict[str, str]:
        readings = {}
        for question in self.judge.spec.questions:
            departures = [each for each in findings if each.reading and each.clause == question.id]
            counts = clauses.get(question.id, Counts())
            if departures:
                readings[question.id] = max(departures, key=lambda finding: finding.count).reading
            elif counts.passed:
                readings[question.id] = self.judge.declared.get(question.id, question.readings[0])
        return readings

    def _untested(self) -> list[str]:
        reasons, unproven = self._skip_reasons.copy(), self.unproven
        for (operation, _, rejected), count in self._passes.items():
            if rejected and operation in unproven:
                reasons[operation, _NOT_COUNTED] += count
        return [
            f"{operation}, {counted(count, 'case')}: {reason or 'skipped by the adapter'}"
            for (operation, reason), count in reasons.items()
        ]

    def _case_results(self, groups: Sequence[Group]) -> list[CaseResult]:
        wrong = {
            wrong_case.case.id: (place, group.clause_of(bucket))
            for place, group in enumerate(groups)
            for bucket in group.buckets
            for wrong_case in bucket.vectors
        }
        unproven, results = self.unproven, []
        for case, outcome, verdict in self._vectors:
            place, clause = wrong.get(case.id, (None, case.clause))
            uncounted = verdict == "pass" and outcome.value is None and case.operation in unproven
            results.append(
                CaseResult(case.id, clause, "skip" if uncounted else verdict, record_answer(outcome), place)
            )
        return results


def _setup_advice(message: str) -> str:
    problem = f"Its {message.removeprefix(SETUP_PREFIX).strip()}"
    return problem if problem.endswith(".") else f"{problem}. {_OR_LEAVE_OUT}"

"""The running count of one implementation's verdicts on one spec."""

from collections import Counter
from collections.abc import Sequence

from basecheck_adapters.adapter import SETUP_PREFIX, Outcome
from basecheck_adapters.errors import StartError
from basecheck_reports.printable import counted
from basecheck_reports.record import Verdict

from ..cases.case import Case
from ..diagnosis.candidates import CandidateFinder, is_distinctive
from ..diagnosis.grouping import Bucket, WrongCase
from ..diagnosis.rejections import Rejections
from ..diagnosis.samples import Passes
from ..judging.judge import PASS, Judge

_NOT_COUNTED = "it handles no valid input, so its rejections are not counted"
_OR_LEAVE_OUT = "If the library lacks that operation, remove it from the manifest or from the shim's list."
_MAX_SKIP_REASONS = 20
_SKIPS_UNTIL_IDLE = 2000


class Tally:
    def __init__(self, judge: Judge, known_faults: bool = True) -> None:
        self.judge = judge
        self.passes = Passes()
        self.buckets: dict[object, Bucket] = {}
        self.skips: Counter[tuple[str, str]] = Counter()  # by operation and clause
        self.rejections = Rejections()
        self.working: set[str] = set()  # operations that got a valid input right
        self.counted_twice = 0  # passes of a firm clause that are also in a bucket, for their style
        self.vectors: list[tuple[Case, Outcome, Verdict]] = []
        self._candidates = CandidateFinder(judge, known_faults)
        self._skip_reasons: Counter[tuple[str, str]] = Counter()

    def evaluate(self, case: Case, outcome: Outcome) -> WrongCase | None:
        """Judge a case without counting it. None if it passes or is skipped."""
        judgment = self.judge(case, outcome)
        if judgment.verdict in ("pass", "skip"):
            return None
        return WrongCase(case, outcome, judgment, self._candidates(case, outcome, judgment))

    def add(self, cases: Sequence[Case], outcomes: Sequence[Outcome]) -> None:
        judge, passes = self.judge, self.passes
        for case, outcome in zip(cases, outcomes, strict=False):
            judgment = judge(case, outcome)
            if judgment is PASS:
                passes[case.operation, case.clause, outcome.value is None].add((case, outcome), not case.id)
                if outcome.value and case.input:
                    self.working.add(case.operation)
                elif outcome.message:
                    self.rejections.add(case, outcome.message)
            elif judgment.verdict == "skip":
                self._skip(case, outcome.message)
            else:
                self.file(WrongCase(case, outcome, judgment, self._candidates(case, outcome, judgment)))
                if judgment.restyled and case.clause != judgment.readings[0][0]:
                    self._meets_own_clause(case)
            if case.id:
                self.vectors.append((case, outcome, judgment.verdict))

    def count_passes(self, case: Case, count: int) -> None:
        """Count passes like this one, which are too many or too long to keep."""
        self.passes[case.operation, case.clause, False].count += count
        self.working.add(case.operation)

    def _meets_own_clause(self, case: Case) -> None:
        """Otherwise an encoder that always writes lower case would leave its firm clauses untested."""
        self.passes[case.operation, case.clause, False].add(
            (case, Outcome("value", case.expected)), not case.id
        )
        self.working.add(case.operation)
        self.counted_twice += 1

    def file(self, wrong_case: WrongCase) -> None:
        case, outcome, judgment, candidates = wrong_case
        key = case.operation, case.expected is None, judgment.verdict, candidates, is_distinctive(outcome)
        if key not in self.buckets:
            self.buckets[key] = Bucket(wrong_case)
        self.buckets[key].add(wrong_case)

    def overrule(self, case: Case, outcome: Outcome) -> None:
        """File an error for a case that was counted with a better outcome."""
        for key, sample in list(self.passes.items()):
            if sample.remove(lambda item: item[0] is case) and not sample.count:
                del self.passes[key]
        self.vectors = [(case, outcome, "error") if each[0] is case else each for each in self.vectors]
        if wrong_case := self.evaluate(case, outcome):
            self.file(wrong_case)

    def _skip(self, case: Case, message: str) -> None:
        if message.startswith(SETUP_PREFIX):
            raise StartError(setup_advice(message))
        self.skips[case.operation, case.clause] += 1
        self._skip_reasons[
            case.operation, message if len(self._skip_reasons) < _MAX_SKIP_REASONS else ""
        ] += 1

    @property
    def tested(self) -> int:
        passed = sum(each.count for each in self.passes.values()) - self.counted_twice
        return passed + sum(each.count for each in self.buckets.values())

    @property
    def exercised(self) -> set[tuple[str, str]]:
        """Each (operation, clause) with a case that was tested."""
        wrong = (each.case for bucket in self.buckets.values() for each in bucket.sample.items)
        return {key[:2] for key in self.passes} | {(case.operation, case.clause) for case in wrong}

    @property
    def idle(self) -> bool:
        """True once many cases were skipped and none was passed."""
        return not self.passes and self.skips.total() > _SKIPS_UNTIL_IDLE

    @property
    def unproven(self) -> set[str]:
        """The operations that rightly rejected some input, but handled no valid one."""
        return {operation for operation, _, rejected in self.passes if rejected} - self.working

    @property
    def untested(self) -> list[str]:
        """What was skipped and why, in sentences."""
        reasons, unproven = self._skip_reasons.copy(), self.unproven
        for (operation, _, rejected), sample in self.passes.items():
            if rejected and operation in unproven:
                reasons[operation, _NOT_COUNTED] += sample.count
        return [
            f"{operation}, {counted(count, 'case')}: {reason or 'skipped by the adapter'}"
            for (operation, reason), count in reasons.items()
        ]


def setup_advice(message: str) -> str:
    problem = f"Its {message.removeprefix(SETUP_PREFIX).strip()}"
    return problem if problem.endswith(".") else f"{problem}. {_OR_LEAVE_OUT}"

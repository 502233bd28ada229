"""The running count of one implementation's verdicts on one spec.

Every usual call counts. A call in another way counts only if it does worse than its reference: the usual
call, or for pieces, one piece. So a bug that shows in every way is one finding, and is counted once.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from msgspec.structs import replace

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.errors import StartError
from basecheck_adapters.ways import ONE_PIECE, OTHER_CODE, PIECES, TEXT_TYPES, USUAL
from basecheck_oracle.rulings import same_result
from basecheck_reports.printable import show_answer
from basecheck_reports.record import Verdict

from ..cases.answers import Answered, record_answer
from ..cases.case import Case, size_order
from ..diagnosis.candidates import SPLIT_MATTERS, Candidate, CandidateFinder, is_distinctive
from ..diagnosis.grouping import Bucket, WrongCase
from ..diagnosis.rejections import Rejections
from ..diagnosis.samples import Passes
from ..judging.judge import PASS, Judge, Judgment, is_worse

_MAX_SKIP_REASONS = 20
_SKIPS_UNTIL_IDLE = 2000


class Tally:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self.passes: defaultdict[str, Passes] = defaultdict(Passes, {USUAL: Passes()})  # by way
        self.buckets: dict[object, Bucket] = {}
        self.calls: Counter[tuple[str, str]] = Counter()  # in other ways, by operation and way
        self.skips: Counter[tuple[str, str]] = Counter()  # by operation and clause
        self.skip_reasons: Counter[tuple[str, str]] = Counter()  # by operation and reason
        self.rejections = Rejections()
        self.working: set[str] = set()  # operations that got a valid input right
        self.counted_twice = 0  # passes of a firm clause that are also in a bucket, for their style
        self.vectors: list[tuple[Case, Outcome, Verdict]] = []
        # By operation and form: the verdict on a wrong result. An exception there is no fault.
        self._not_taken: dict[tuple[str, str], Verdict] = {}
        self._finders: dict[str, CandidateFinder] = {}  # by way

    def add(self, answers: Sequence[Answered], earlier: Sequence[Answered] = ()) -> None:
        """Count answers. The references of any calls in other ways are among them, or else `earlier`."""
        judge, passes, other_ways = self.judge, self.passes[USUAL], False
        for answer in answers:
            case, outcome = answer
            if case.call:
                other_ways = True
                continue
            judgment = judge(case, outcome)
            if judgment is PASS:
                passes[case.operation, case.clause, outcome.value is None].add(answer, not case.id)
                if outcome.value and case.input:
                    self.working.add(case.operation)
                elif outcome.message:
                    self.rejections.add(case, outcome.message)
            elif judgment.verdict == "skip":
                self._skip(case, outcome)
            else:
                self.file(self._diagnosed(case, outcome, judgment))
                if judgment.restyled and case.clause != judgment.readings[0][0]:
                    self._meets_own_clause(case)
            if case.id:
                self.vectors.append((case, outcome, judgment.verdict))
        if other_ways:
            self._add_calls(answers, earlier)

    def add_controls(self, answers: Sequence[Answered]) -> None:
        """Count the wrong answers. Only keep the right ones, which a cause must fit too."""
        for case, outcome in answers:
            if wrong := self.evaluate(case, outcome):
                self.file(wrong)
            elif outcome.kind != "skip":
                self.passes[USUAL][case.operation, case.clause, False].items.append((case, outcome))

    def add_passes(self, case: Case, count: int) -> None:
        """Count passes like this one, which are too many or too long to keep."""
        self.passes[USUAL][case.operation, case.clause, False].count += count
        self.working.add(case.operation)

    def overrule(self, case: Case, outcome: Outcome) -> None:
        """File an error for a case that was counted with a better outcome."""
        passes = self.passes[case.way]
        for key, sample in list(passes.items()):
            if sample.remove(lambda item: item[0] is case) and not sample.count:
                del passes[key]
        self.vectors = [(case, outcome, "error") if each[0] is case else each for each in self.vectors]
        self.file(self.diagnosed(case, outcome))

    def diagnosed(self, case: Case, outcome: Outcome) -> WrongCase:
        return self._diagnosed(case, outcome, self.judge(case, outcome))

    def evaluate(self, case: Case, outcome: Outcome, reference: Outcome | None = None) -> WrongCase | None:
        """Judge a case without counting it. None if it is right or skipped, or its way is not to blame."""
        if case.call and not _can_be_told_from(reference, case, outcome):
            return None
        now = self.judge(case, outcome)
        if case.call and reference:
            before = self.judge(case, reference)
            if case.way == PIECES and {now.verdict, before.verdict} <= {"pass", "warn"}:
                return self._changed_by_split(
                    case, outcome, reference, now if now.verdict == "warn" else before
                )
            if not is_worse(now.verdict, before.verdict) or self._is_usual_fault(case, now.verdict):
                return None
        if now.verdict in ("pass", "skip") or self._is_excused(case, outcome, now):
            return None
        return self._lowered(self._diagnosed(case, outcome, now))

    def stop_taking(self, operation: str, way: str, verdict: Verdict) -> None:
        """In a form that is not taken, count only fatal errors, and with this verdict, wrong results."""
        self._not_taken[operation, way] = verdict
        own = [key for key, each in self.buckets.items() if (each.operation, each.way) == (operation, way)]
        for wrong in [each for key in own for each in self.buckets.pop(key).sample.items]:
            if not self._is_excused(wrong.case, wrong.outcome, wrong.judgment):
                self.file(self._lowered(wrong))

    @property
    def usual_buckets(self) -> list[Bucket]:
        return [bucket for bucket in self.buckets.values() if not bucket.way]

    @property
    def tested(self) -> int:
        passed = sum(each.count for each in self.passes[USUAL].values()) - self.counted_twice
        return passed + sum(each.count for each in self.usual_buckets)

    @property
    def exercised(self) -> set[tuple[str, str]]:
        """Each (operation, clause) with a case that was tested."""
        wrong = (each.case for bucket in self.usual_buckets for each in bucket.sample.items)
        return {key[:2] for key in self.passes[USUAL]} | {(case.operation, case.clause) for case in wrong}

    @property
    def idle(self) -> bool:
        """True once many cases were skipped and none was passed."""
        return not self.passes[USUAL] and self.skips.total() > _SKIPS_UNTIL_IDLE

    @property
    def unproven(self) -> set[str]:
        """The operations that rightly rejected some input, but handled no valid one."""
        return {operation for operation, _, rejected in self.passes[USUAL] if rejected} - self.working

    def _add_calls(self, answers: Sequence[Answered], earlier: Sequence[Answered]) -> None:
        """Calls that follow their references come all at once, so only an input's worst in a way is filed.

        Among mixed batches, that would make the counts depend on the batches' sizes.
        """
        worst: dict[object, WrongCase] = {}
        for case, outcome, reference in with_references(answers, earlier):
            if not case.call or outcome.kind == "skip":
                continue
            self.calls[case.operation, way := case.call.way] += 1
            if wrong := self.evaluate(case, outcome, reference):
                key = (case.id, case.operation, case.input, case.options, way) if earlier else len(worst)
                worst[key] = min(
                    worst.get(key, wrong), wrong, key=lambda each: (each.rank, size_order(each.case))
                )
            elif outcome.value == case.expected and outcome.kind in ("value", "reject"):
                passes = self.passes[way][case.operation, case.clause, outcome.value is None]
                passes.add((case, outcome), not case.id)
        for wrong in worst.values():
            self.file(wrong)

    def _diagnosed(self, case: Case, outcome: Outcome, judgment: Judgment) -> WrongCase:
        if (way := case.way) not in self._finders:
            # A lost piece would fit a known fault only by chance, and no experiment would tell.
            self._finders[way] = CandidateFinder(self.judge, known_faults=way != PIECES)
        return WrongCase(case, outcome, judgment, self._finders[way](case, outcome, judgment))

    def _changed_by_split(
        self, case: Case, outcome: Outcome, whole: Outcome, judgment: Judgment
    ) -> WrongCase | None:
        run = self.judge.spec.operations[case.operation]
        if same_result(run, outcome.value, whole.value):
            return None
        remarks = [outcome.message[:120], f"in one piece, {show_answer(record_answer(whole), run.gives)}"]
        remarked = replace(outcome, message="; ".join(filter(None, remarks)))
        cause = Candidate(case.clause, SPLIT_MATTERS, f"{case.operation} gives another permitted answer")
        return WrongCase(case, remarked, judgment._replace(readings=()), (cause,))

    def _is_usual_fault(self, case: Case, verdict: Verdict) -> bool:
        """A wide character is longer in bytes, so a fault of both types may spare an input in one by luck."""
        if case.way not in TEXT_TYPES or case.input.isascii():
            return False
        return any(
            (each.operation, each.smallest.case.clause) == (case.operation, case.clause)
            and not is_worse(verdict, each.verdict)
            for each in self.usual_buckets
        )

    def _is_excused(self, case: Case, outcome: Outcome, judgment: Judgment) -> bool:
        if (case.operation, case.way) not in self._not_taken or outcome.is_fatal:
            return False
        return judgment.verdict != "fail" or outcome.value is None or case.expected is None

    def _lowered(self, wrong: WrongCase) -> WrongCase:
        verdict = self._not_taken.get((wrong.case.operation, wrong.case.way))
        if not verdict or wrong.outcome.is_fatal:
            return wrong
        return wrong._replace(judgment=wrong.judgment._replace(verdict=verdict))

    def file(self, wrong: WrongCase) -> Bucket:
        case, outcome, judgment, candidates = wrong
        kind = case.way, case.operation, case.expected is None, judgment.verdict, is_distinctive(outcome)
        if (key := (kind, harm := wrong.harm, candidates)) not in self.buckets:
            self.buckets[key] = Bucket(wrong, harm)
        self.buckets[key].add(wrong)
        return self.buckets[key]

    def _meets_own_clause(self, case: Case) -> None:
        """Otherwise an encoder that always writes lower case would leave its firm clauses untested."""
        passes = self.passes[USUAL][case.operation, case.clause, False]
        passes.add((case, Outcome("value", case.expected)), not case.id)
        self.working.add(case.operation)
        self.counted_twice += 1

    def _skip(self, case: Case, outcome: Outcome) -> None:
        if outcome.setup:
            raise StartError(outcome.setup)
        self.skips[case.operation, case.clause] += 1
        reason = outcome.message if len(self.skip_reasons) < _MAX_SKIP_REASONS else ""
        self.skip_reasons[case.operation, reason] += 1


def with_references(
    answers: Sequence[Answered], earlier: Iterable[Answered] = ()
) -> Iterator[tuple[Case, Outcome, Outcome | None]]:
    """Yield each answer with the outcome that it is held against."""
    usual, whole = {}, {}
    for case, outcome in (*earlier, *answers):
        if not case.call:
            usual[case.operation, case.input, case.options] = outcome
        elif case.call.way == ONE_PIECE:
            whole[case.operation, case.input, case.options] = outcome
    whole = usual | whole
    for case, outcome in answers:
        references = whole if case.call and case.call.way == PIECES else usual
        yield case, outcome, references.get((case.operation, case.input, case.options))


def _can_be_told_from(reference: Outcome | None, case: Case, outcome: Outcome) -> bool:
    if not reference or (
        outcome.value == reference.value and (outcome.kind, outcome.flaw) == (reference.kind, reference.flaw)
    ):
        return False
    # What the usual call could not take, such as invalid UTF-8, only other code can be blamed for.
    return reference.kind != "skip" or (case.way in OTHER_CODE and not reference.given_up)

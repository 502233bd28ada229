"""The running count of calls in other ways, and of the faults that show only in those."""

from collections import Counter
from collections.abc import Sequence

from msgspec.structs import replace

from basecheck_adapters.adapter import GIVEN_UP, Outcome
from basecheck_adapters.ways import FORMS, ONE_PIECE, OTHER_CODE, PIECES, TEXT_TYPES
from basecheck_oracle.rulings import same_result
from basecheck_reports.printable import show_answer
from basecheck_reports.record import WORST_FIRST, Verdict

from ..cases.case import Case, size_order
from ..diagnosis.candidates import Candidate
from ..diagnosis.findings import record_answer
from ..diagnosis.grouping import Bucket, Group, WrongCase
from ..diagnosis.naming import Naming
from ..diagnosis.samples import Passes
from .tally import Tally

_SPLIT_MATTERS = "split-changes-answer"


class WayTally:
    """Files a call only if it does worse than its reference: the usual call, or for pieces, one piece.

    So a bug that shows in every way is one finding, and is counted once.
    """

    def __init__(self, usual: Tally) -> None:
        self._usual, self._judge = usual, usual.judge
        self.calls: Counter[tuple[str, str]] = Counter()  # by operation and way
        self.tallies: dict[str, Tally] = {}  # by way

    def add(self, cases: Sequence[Case], outcomes: Sequence[Outcome], once_each: bool) -> None:
        """Count the calls among `cases`, which must hold their references too.

        `once_each` files only the worst call of an input in a way. Where the cases come in batches, that
        would make the counts depend on the batches' sizes.
        """
        references = reference_outcomes(cases, outcomes)
        worst: dict[object, WrongCase] = {}
        for case, outcome, reference in zip(cases, outcomes, references, strict=False):
            if not case.call or outcome.kind == "skip":
                continue
            self.calls[case.operation, case.call.way] += 1
            if wrong := self.evaluate(case, outcome, reference):
                which = case.id, case.operation, case.input, case.options, case.call.way
                key = which if once_each else len(worst)
                worst[key] = min(worst.get(key, wrong), wrong, key=_worst_and_simplest)
            elif outcome.value == case.expected and outcome.kind in ("value", "reject"):
                passes = self.tally_of(case).passes
                passes[case.operation, case.clause, outcome.value is None].add((case, outcome), not case.id)
        for wrong in worst.values():
            self.tally_of(wrong.case).file(wrong)

    def evaluate(self, case: Case, outcome: Outcome, reference: Outcome | None) -> WrongCase | None:
        """Judge a case without counting it. For a call in another way, None unless the way is to blame."""
        if not case.call:
            return self._usual.evaluate(case, outcome)
        if not reference or (outcome.value == reference.value and outcome.kind == reference.kind):
            return None
        # What the usual call could not take, such as invalid UTF-8, only other code can be blamed for.
        if reference.kind == "skip" and (
            case.call.way not in OTHER_CODE or reference.message.startswith(GIVEN_UP)
        ):
            return None
        now, before = self._judge(case, outcome), self._judge(case, reference)
        if case.call.way == PIECES and {now.verdict, before.verdict} <= {"pass", "warn"}:
            run = self._judge.spec.operations[case.operation]
            if same_result(run, outcome.value, reference.value):
                return None
            remark = (
                f"{outcome.message[:120]}; in one piece, {show_answer(record_answer(reference), run.gives)}"
            )
            cause = Candidate(case.clause, _SPLIT_MATTERS, f"{case.operation} gives another permitted answer")
            judgment = (now if now.verdict == "warn" else before)._replace(readings=())
            return WrongCase(case, replace(outcome, message=remark.removeprefix("; ")), judgment, (cause,))
        if not _is_worse(now.verdict, before.verdict) or self._is_usual_fault(case, now.verdict):
            return None
        return self.tally_of(case).evaluate(case, outcome)

    def _is_usual_fault(self, case: Case, verdict: Verdict) -> bool:
        """A wide character is longer in bytes, so a fault of both types may spare an input in one by luck."""
        if not case.call or case.call.way not in TEXT_TYPES or case.input.isascii():
            return False
        return any(
            (each.operation, each.smallest.case.clause) == (case.operation, case.clause)
            and not _is_worse(verdict, each.verdict)
            for each in self._usual.buckets.values()
        )

    def tally_of(self, case: Case) -> Tally:
        if not case.call:
            return self._usual
        if (way := case.call.way) not in self.tallies:
            # A lost offset or piece would fit a known fault only by chance.
            self.tallies[way] = Tally(self._judge, known_faults=way in OTHER_CODE)
        return self.tallies[way]

    @property
    def buckets(self) -> list[Bucket]:
        return [bucket for tally in self.tallies.values() for bucket in tally.buckets.values()]

    def naming(self, way: str) -> Naming:
        # An input that passes in one split may fail in another, so its passes prove nothing.
        return Naming(self._judge, Passes() if way == PIECES else self.tallies[way].passes)

    def groups(self, buckets: Sequence[Bucket]) -> list[Group]:
        """Make one finding of each way's symptoms, and one of the same fault in several forms."""
        merged: dict[object, Group] = {}
        for way, tally in self.tallies.items():
            own = [bucket for bucket in tally.buckets.values() if bucket in buckets]
            groups = self.naming(way).with_fitting_names(own) if own else []
            for group in sorted(
                groups, key=lambda each: (_most_telling(each.best_bucket.smallest), -each.count)
            ):
                bucket = group.best_bucket
                kind = "form" if way in FORMS else way
                key = kind, bucket.operation, bucket.verdict, group.key if group.cause.named else None
                if (main := merged.setdefault(key, group)) is not group:
                    main.buckets += group.buckets
        # An interface that loses pieces changes permitted answers too, by the same bug.
        broken = {each.operation for each in self.buckets if each.verdict == "fail" and _in_pieces(each)}
        return [
            group
            for group in merged.values()
            if not (group.cause.cause == _SPLIT_MATTERS and group.best_bucket.operation in broken)
        ]


def reference_outcomes(cases: Sequence[Case], outcomes: Sequence[Outcome]) -> list[Outcome | None]:
    """Return the outcome that each case is held against."""
    usual, whole = {}, {}
    for case, outcome in zip(cases, outcomes, strict=False):
        if not case.call:
            usual[case.operation, case.input, case.options] = outcome
        elif case.call.way == ONE_PIECE:
            whole[case.operation, case.input, case.options] = outcome
    whole = usual | whole
    return [
        (whole if case.call and case.call.way == PIECES else usual).get(
            (case.operation, case.input, case.options)
        )
        for case in cases
    ]


def _is_worse(one: Verdict, other: Verdict) -> bool:
    return WORST_FIRST.index(one) < WORST_FIRST.index(other)


def _in_pieces(bucket: Bucket) -> bool:
    return (call := bucket.smallest.case.call) is not None and call.way == PIECES


def _worst_and_simplest(wrong: WrongCase) -> tuple[object, ...]:
    return WORST_FIRST.index(wrong.judgment.verdict), *_most_telling(wrong), size_order(wrong.case)


def _most_telling(wrong: WrongCase) -> tuple[bool, ...]:
    """Valid input comes first, then a call with no empty piece, and then a wrong result before a refusal."""
    case = wrong.case
    return case.expected is None, bool(case.call and 0 in case.call.pieces), wrong.outcome.value is None

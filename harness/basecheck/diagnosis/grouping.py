"""Gathering wrong cases under the fewest causes, so that one bug reads as one finding."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from heapq import nsmallest
from itertools import filterfalse, takewhile
from typing import Any, Literal, NamedTuple

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.ways import PHRASES
from basecheck_reports.record import WORST_FIRST, Harm, Verdict, gravity

from ..cases.case import Case, size_order
from ..cases.probes import is_of_vectors
from ..judging.judge import OTHER, Judgment
from ..vectors.spec_file import clause_ids
from .candidates import Candidate, is_distinctive
from .conditions import Condition
from .harms import harm_done, loses_data
from .samples import Sample

Key = tuple[str, str]
_MOST_SEARCHED = 16


class WrongCase(NamedTuple):
    """One case that did not pass."""

    case: Case
    outcome: Outcome
    judgment: Judgment
    candidates: tuple[Candidate, ...]

    @property
    def harm(self) -> Harm:
        return harm_done(self.case, self.outcome, self.judgment, self.candidates[0].of_form)

    @property
    def loses_data(self) -> bool:
        question = self.candidates[0].clause
        return self.judgment.verdict == "warn" and loses_data(self.case, self.outcome.value, question)

    @property
    def rank(self) -> tuple[int, ...]:
        """Sorts calls: the worst first; then valid input, no empty piece, and a result before a refusal."""
        case, worst = self.case, WORST_FIRST.index(self.judgment.verdict)
        return (
            worst,
            case.expected is None,
            bool(case.call and 0 in case.call.pieces),
            self.outcome.value is None,
        )


IsKnown = Callable[[WrongCase], bool]  # whether a baseline excuses it


class Qualifier(NamedTuple):
    """Words that follow a cause."""

    words: str
    limits: bool = False  # they say that it shows only in some inputs or calls
    as_second_limit: str = ""  # its words after another limit, if they differ


@dataclass(eq=False)
class Bucket:
    """Wrong cases with the same operation, way of calling, verdict, harm and candidate causes."""

    smallest: WrongCase
    harm: Harm
    sample: Sample[WrongCase] = field(default_factory=Sample)
    dropped: set[Key] = field(default_factory=set)  # the candidates that other cases ruled out
    is_chosen: bool = False  # its smallest case is its finding's example
    unshrunk: WrongCase | None = None  # the case that the smallest was shrunk from

    def add(self, wrong_case: WrongCase) -> None:
        self.sample.add(wrong_case, bounded=not wrong_case.case.id)
        if len(wrong_case.case.input) <= len(self.smallest.case.input):
            self.smallest = min(self.smallest, wrong_case, key=lambda each: size_order(each.case))

    def is_covered(self, is_known: IsKnown) -> bool:
        """Return whether every kept case is known. If not, the smallest that is not becomes the example."""
        cases = sorted([self.smallest, *self.sample.items], key=lambda each: size_order(each.case))
        if new := next(filterfalse(is_known, cases), None):
            self.smallest = new
        return not new

    def remark(self, words: str = "", **changes: Any) -> None:
        """Add to the message of the example's outcome."""
        self.smallest = self.smallest._replace(outcome=self.smallest.outcome.remarked(words, **changes))

    def unshrink(self) -> None:
        self.smallest, self.unshrunk = self.unshrunk or self.smallest, None

    def drop(self, key: Key) -> None:
        self.dropped.add(key)
        self.smallest = self.without_dropped(self.smallest)

    def without_dropped(self, wrong_case: WrongCase) -> WrongCase:
        causes = {cause for _, cause in self.dropped}
        kept = (
            each
            for each in wrong_case.candidates
            if each.key not in self.dropped and each.beside not in causes
        )
        return wrong_case._replace(candidates=tuple(kept))

    @property
    def count(self) -> int:
        return self.sample.count

    @property
    def operation(self) -> str:
        return self.smallest.case.operation

    @property
    def way(self) -> str:
        return self.smallest.case.way

    @property
    def verdict(self) -> Verdict:
        return self.smallest.judgment.verdict

    @property
    def likeliest(self) -> Candidate:
        return self.smallest.candidates[0]

    def candidate(self, key: Key) -> Candidate | None:
        return next((candidate for candidate in self.smallest.candidates if candidate.key == key), None)


@dataclass(eq=False)
class Group:
    """The cases of one finding."""

    key: Key
    buckets: list[Bucket]
    summary: Candidate | None = None  # a name for several causes at once, in place of the key's
    # What experiments have shown.
    words: str = ""  # the form of its fault, in place of the cause's explanation
    limit: Qualifier | None = None
    condition: Condition | None = None
    output: str = ""  # a phrase that completes "the output"
    is_exceptional: bool = False  # most inputs that could show its cause do not
    qualifiers: list[Qualifier] = field(default_factory=list)  # all that follows the cause
    known: bool = False  # a baseline lists it
    reason: str = ""  # the baseline's note on it
    stateful: bool = False  # its example goes wrong only after all the cases before it
    how: str = ""  # its example's call in words, where the case cannot say that
    rerun: Sequence[str] = ()  # the command and flags that show it again, where no case does

    @property
    def ways(self) -> list[str]:
        """The ways of calling in which it showed; none if it showed in the usual one."""
        return [way for way in PHRASES if any(bucket.way == way for bucket in self.buckets)]

    @property
    def is_probe(self) -> bool:
        """Whether it showed only in a call that was not being counted."""
        return not is_of_vectors(self.origin.family)

    @property
    def count(self) -> int:
        return sum(bucket.count for bucket in self.buckets)

    @property
    def best_bucket(self) -> Bucket:
        """The bucket that shows the finding best: gravest, in its own clause, of this cause, and small."""
        order = clause_ids(self.buckets[0].smallest.case.spec)

        def rank(bucket: Bucket) -> tuple[object, ...]:
            clause = 0 if self.key[0] else order.index(bucket.likeliest.clause)
            other_cause = bucket.likeliest.key != self.key
            return (
                gravity(bucket.harm),
                WORST_FIRST.index(bucket.verdict),
                not bucket.is_chosen,
                other_cause,
                clause,
                size_order(bucket.smallest.case),
            )

        return min(self.buckets, key=rank)

    @property
    def cause(self) -> Candidate:
        bucket = self.best_bucket
        return self.summary or bucket.candidate(self.key) or bucket.likeliest

    @property
    def example(self) -> WrongCase:
        return self.best_bucket.smallest

    @property
    def origin(self) -> Case:
        """The example's case before it was shrunk."""
        return (self.best_bucket.unshrunk or self.example).case

    @property
    def reading(self) -> str:
        return self.cause.reading and (OTHER if self.is_exceptional else self.cause.reading)

    @property
    def verdict(self) -> Literal["warn", "fail", "error"]:
        verdict = self.best_bucket.verdict
        assert verdict != "pass"
        assert verdict != "skip"
        return verdict

    @property
    def cause_id(self) -> str:
        return "@".join([self.cause.cause, *self.ways[:1]])

    @property
    def explanation(self) -> str:
        return self._worded(self.qualifiers)

    @property
    def brief(self) -> str:
        """The explanation, up to any words that limit it."""
        return self._worded(takewhile(lambda each: not each.limits, self.qualifiers))

    @property
    def clauses(self) -> set[str]:
        """The clauses that its cases count against."""
        return set(map(self.clause_of, self.buckets))

    @property
    def wrong_cases(self) -> list[WrongCase]:
        """The kept cases, with any that shrinking has found."""
        every = (each for bucket in self.buckets for each in (bucket.smallest, *bucket.sample.items))
        return list(
            {(each.case.operation, each.case.input, each.case.options): each for each in every}.values()
        )

    def clause_of(self, bucket: Bucket) -> str:
        """The clause that a bucket's cases count against. A reading belongs to its own question alone."""
        if bucket.way and bucket.smallest.case.expected is not None and not bucket.likeliest.reading:
            return self.cause.clause  # a way that mishandles valid input does so in every clause
        own = bucket.likeliest.reading and self.key[0] and bucket.candidate(self.key)
        return self.key[0] if own else bucket.likeliest.clause

    def show_any_loss(self) -> None:
        """Make a warning's example one that loses data, if any of its first few cases does."""
        if self.verdict == "warn":
            own = ((each, bucket) for bucket in self.buckets for each in bucket.sample.items)
            first = nsmallest(_MOST_SEARCHED, own, key=lambda pair: len(pair[0].case.input))
            for wrong, bucket in [(self.example, self.best_bucket), *first]:
                if bucket.candidate(self.key) and wrong.loses_data:
                    bucket.smallest, bucket.is_chosen = bucket.without_dropped(wrong), True
                    return

    def _worded(self, qualifiers: Iterable[Qualifier]) -> str:
        text, is_limited = self.words or self.cause.explanation, False
        for each in qualifiers:
            text += (is_limited and each.as_second_limit) or each.words
            is_limited |= each.limits
        return text


def worst_first(groups: Iterable[Group]) -> list[Group]:
    def rank(group: Group) -> tuple[int, ...]:
        clause = clause_ids(group.example.case.spec).index(group.cause.clause)
        harm, verdict = gravity(group.best_bucket.harm), WORST_FIRST.index(group.verdict)
        return harm, verdict, not group.example.loses_data, clause, -group.count

    return sorted(groups, key=rank)


def gather(buckets: Iterable[Bucket]) -> list[Group]:
    """Group buckets by verdict and cause: well-founded names first, then symptoms, then the other names."""
    by_verdict: dict[str, list[Bucket]] = {}
    for bucket in buckets:
        by_verdict.setdefault(bucket.verdict, []).append(bucket)
    groups = []
    for waiting in by_verdict.values():
        groups += _cover(waiting, lambda each: each.likeliest.named and is_distinctive(each.smallest.outcome))
        groups += _cover(waiting, lambda each: not each.likeliest.named)
        groups += _cover(waiting, lambda each: True)
    return groups


def _cover(waiting: list[Bucket], trusted: Callable[[Bucket], bool]) -> list[Group]:
    """Take out the cases of the cause that explains most, again and again.

    A cause must be the best guess for at least one trusted case, or the broadest would always win. Another
    reading of the same question will do too, since it may be the sum of two narrow ones.
    """
    groups: list[Group] = []
    while True:
        explained: Counter[Key] = Counter()
        led: Counter[Key] = Counter()
        helped = {each.key for bucket in waiting for each in bucket.smallest.candidates if each.helped}
        for bucket in waiting:
            explained.update({candidate.key: bucket.count for candidate in bucket.smallest.candidates})
            if trusted(bucket):
                first, *others = bucket.smallest.candidates
                led[first.key] += bucket.count
                led.update({each.key: 0 for each in others if _are_rivals(first, each)})
        if not led:
            return groups
        best = max(led, key=lambda key: (explained[key], key not in helped, led[key], key))
        groups.append(_take(waiting, best))


def _are_rivals(one: Candidate, other: Candidate) -> bool:
    return one.clause == other.clause and all(
        each.named and each.cause == each.reading for each in (one, other)
    )


def _take(waiting: list[Bucket], key: Key) -> Group:
    group = Group(key, [bucket for bucket in waiting if bucket.candidate(key)])
    waiting[:] = [bucket for bucket in waiting if not bucket.candidate(key)]
    return group

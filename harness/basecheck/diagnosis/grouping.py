"""Gathering wrong cases under the fewest causes, so that one bug reads as one finding."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.ways import PHRASES
from basecheck_oracle.registry import SPECS
from basecheck_reports.record import WORST_FIRST, Harm, Verdict, gravity, harm_of

from ..cases.case import Case, size_order
from ..judging.judge import OTHER, Judgment
from ..vectors.spec_file import clause_ids
from .candidates import Candidate, is_distinctive
from .samples import Sample

Key = tuple[str, str]


class WrongCase(NamedTuple):
    """One case that did not pass."""

    case: Case
    outcome: Outcome
    judgment: Judgment
    candidates: tuple[Candidate, ...]

    @property
    def harm(self) -> Harm:
        """An input that meets an open question is not plainly valid, even where its result is defined."""
        judgment, doubtful = self.judgment, self.case.clause in SPECS[self.case.spec].doubts
        return harm_of(
            judgment.verdict,
            takes_a_reading=any(reading != OTHER for _, reading in judgment.readings),
            valid=isinstance(judgment.expected, bytes) and not doubtful,
            accepted=self.outcome.value is not None,
        )


@dataclass(eq=False)
class Bucket:
    """Wrong cases with the same operation, verdict and candidate causes."""

    smallest: WrongCase
    sample: Sample[WrongCase] = field(default_factory=Sample)
    dropped: set[Key] = field(default_factory=set)  # the candidates that other cases ruled out

    def add(self, wrong_case: WrongCase) -> None:
        self.sample.add(wrong_case, bounded=not wrong_case.case.id)
        if len(wrong_case.case.input) <= len(self.smallest.case.input):
            self.smallest = min(self.smallest, wrong_case, key=lambda each: size_order(each.case))

    def remark(self, words: str, **changes: bool) -> None:
        """Add to the message of the example's outcome."""
        outcome = self.smallest.outcome
        remarked = replace(outcome, message=f"{outcome.message} {words}".lstrip(), **changes)
        self.smallest = self.smallest._replace(outcome=remarked)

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
    limit: str = ""  # words that narrow a named cause
    known: bool = False  # a baseline lists its cause
    stateful: bool = False  # it showed in other ways of calling, but only after earlier calls

    @property
    def ways(self) -> list[str]:
        """The ways of calling in which it showed; none if it showed in the usual one."""
        calls = (bucket.smallest.case.call for bucket in self.buckets)
        return sorted({call.way for call in calls if call}, key=list(PHRASES).index)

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
                gravity(bucket.smallest.harm),
                WORST_FIRST.index(bucket.verdict),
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
    def wrong_cases(self) -> list[WrongCase]:
        """The kept cases, with any that shrinking has found."""
        every = (each for bucket in self.buckets for each in (bucket.smallest, *bucket.sample.items))
        return list(
            {(each.case.operation, each.case.input, each.case.options): each for each in every}.values()
        )

    def clause_of(self, bucket: Bucket) -> str:
        """The clause that a bucket's cases count against. A reading belongs to its own question alone."""
        if (
            bucket.smallest.case.call
            and bucket.smallest.case.expected is not None
            and not bucket.likeliest.reading
        ):
            return self.cause.clause  # a way that mishandles valid input does so in every clause
        own = bucket.likeliest.reading and self.key[0] and bucket.candidate(self.key)
        return self.key[0] if own else bucket.likeliest.clause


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

"""Gathering wrong cases under the fewest causes, so that one bug reads as one finding."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from basecheck_adapters.adapter import Outcome

from ..cases.case import Case, size_order
from ..judging.judge import Judgment
from .candidates import Candidate, is_distinctive

# A named fault is a coincidence if so many times as many cases show its symptom without it. Invalid
# input of one clause takes one path through a codec; valid input leaves room for two bugs.
_COINCIDENCE_ON_INVALID = 1
_COINCIDENCE_ON_VALID = 8

Key = tuple[str, str]


class WrongCase(NamedTuple):
    """One case that did not pass."""

    case: Case
    outcome: Outcome
    judgment: Judgment
    candidates: tuple[Candidate, ...]


@dataclass(eq=False)
class Bucket:
    """Cases that look alike. Only vectors are listed, so that fuzzing needs no more memory as it goes."""

    smallest: WrongCase
    count: int = 0
    vectors: list[WrongCase] = field(default_factory=list)

    def add(self, wrong_case: WrongCase) -> None:
        self.count += 1
        if wrong_case.case.id:
            self.vectors.append(wrong_case)
        if len(wrong_case.case.input) <= len(self.smallest.case.input):
            self.smallest = min(self.smallest, wrong_case, key=lambda each: size_order(each.case))

    @property
    def likeliest(self) -> Candidate:
        return self.smallest.candidates[0]

    def candidate(self, key: Key) -> Candidate | None:
        return next((candidate for candidate in self.smallest.candidates if candidate.key == key), None)


@dataclass
class Group:
    """The cases of one finding."""

    key: Key
    buckets: list[Bucket]

    @property
    def count(self) -> int:
        return sum(bucket.count for bucket in self.buckets)

    def clause_of(self, bucket: Bucket) -> str:
        """The clause that a bucket's cases count against. A reading belongs to its own question alone."""
        return self.key[0] if bucket.likeliest.reading and self.key[0] else bucket.likeliest.clause


def gather(buckets: Iterable[Bucket], preferred: Collection[Key] = ()) -> list[Group]:
    """Group buckets by verdict and cause. `preferred` (clause, cause) pairs get first pick."""
    by_verdict: dict[str, list[Bucket]] = {}
    for bucket in buckets:
        by_verdict.setdefault(bucket.smallest.judgment.verdict, []).append(bucket)
    groups = []
    for waiting in by_verdict.values():
        settled = _take_preferred(waiting, preferred)
        named = _cover(
            waiting, lambda bucket: bucket.likeliest.named and is_distinctive(bucket.smallest.outcome)
        )
        plain = _cover(waiting, lambda bucket: not bucket.likeliest.named)
        named += _cover(waiting, lambda bucket: True)
        kept = [group for group in named if not _absorb(group, plain)]
        groups += [*settled, *kept, *plain]
    return groups


def _take_preferred(waiting: list[Bucket], preferred: Collection[tuple[str, str]]) -> list[Group]:
    groups: dict[Key, Group] = {}
    for bucket in list(waiting):
        if fitting := [
            each.key for each in bucket.smallest.candidates if (each.clause, each.cause) in preferred
        ]:
            groups.setdefault(fitting[0], Group(fitting[0], [])).buckets.append(bucket)
            waiting.remove(bucket)
    return list(groups.values())


def _cover(waiting: list[Bucket], trusted: Callable[[Bucket], bool]) -> list[Group]:
    """Take out the cases of the cause that explains most, again and again.

    A cause must be the best guess for at least one trusted case, or the broadest would always win.
    """
    groups: list[Group] = []
    while True:
        explained: Counter[Key] = Counter()
        led: Counter[Key] = Counter()
        for bucket in waiting:
            explained.update({candidate.key: bucket.count for candidate in bucket.smallest.candidates})
            if trusted(bucket):
                led[bucket.likeliest.key] += bucket.count
        if not led:
            return groups
        groups.append(_take(waiting, max(led, key=lambda key: (explained[key], led[key], key))))


def _take(waiting: list[Bucket], key: Key) -> Group:
    group = Group(key, [bucket for bucket in waiting if bucket.candidate(key)])
    waiting[:] = [bucket for bucket in waiting if not bucket.candidate(key)]
    return group


def _absorb(named: Group, plain: list[Group]) -> bool:
    """Hand a named fault's cases to the plain findings, if its distinctive cases are a coincidence."""
    distinctive = [
        bucket for bucket in named.buckets if is_distinctive(bucket.smallest.outcome)
    ] or named.buckets
    invalid = distinctive[0].smallest.case.expected is None
    factor = _COINCIDENCE_ON_INVALID if invalid else _COINCIDENCE_ON_VALID
    needed = factor * sum(bucket.count for bucket in distinctive)
    if not any(
        each.count >= needed and all(bucket.candidate(each.key) for bucket in distinctive) for each in plain
    ):
        return False
    for bucket in named.buckets:
        homes = [group for group in plain if bucket.candidate(group.key)]
        if not homes:
            symptom = next(candidate for candidate in bucket.smallest.candidates if not candidate.named)
            plain += (homes := [Group(symptom.key, [])])
        max(homes, key=lambda group: group.count).buckets.append(bucket)
    return True

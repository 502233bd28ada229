"""How a run's findings differ from a baseline's entries.

Whether a finding is known is settled by vector family, from the number of its wrong cases and a
checksum of their outcomes. Both add up across findings, so the answer does not depend on how cases
happen to be grouped, which a filter or a later release may change.
"""

from collections.abc import Iterable, Mapping, Sequence
from hashlib import sha256
from typing import NamedTuple

from basecheck_reports.printable import counted

from ..diagnosis.grouping import Group, WrongCase
from .coverage import Coverage, family_of
from .file import Entry


class Share(NamedTuple):
    """Some wrong cases of one family."""

    cases: int = 0
    checksum: int = 0

    def plus(self, other: "Share") -> "Share":
        return Share(self.cases + other.cases, (self.checksum + other.checksum) % 2**32)


def entry_for(label: str, group: Group) -> Entry:
    return Entry(
        implementation=label,
        spec=group.example.case.spec,
        clause=group.cause.clause,
        cause=group.cause_id,
        verdict=group.verdict,
        what=group.explanation,
        also=sorted({*group.clauses, *shared_clauses(group)} - {group.cause.clause}),
        cases={
            family: f"{each.cases} {each.checksum:08x}" for family, each in sorted(shares_of(group).items())
        },
    )


def shared_clauses(group: Group) -> set[str]:
    """Return the clauses that all of a group's cases fit, since a generated case may cite any of them."""
    cause = group.cause.cause
    return set.intersection(
        *(
            {each.clause for each in bucket.smallest.candidates if each.cause == cause}
            for bucket in group.buckets
        )
    )


def shares_of(*groups: Group) -> dict[str, Share]:
    shares: dict[str, Share] = {}
    for wrong_case in (each for group in groups for bucket in group.buckets for each in bucket.sample.items):
        family = family_of(wrong_case.case)
        shares[family] = shares.get(family, Share()).plus(Share(1, _checksum(wrong_case)))
    return shares


def _checksum(wrong_case: WrongCase) -> int:
    """Hash a case's id, verdict and outcome, but not its message, which may hold addresses."""
    case, outcome, judgment, _ = wrong_case
    digest = sha256(
        f"{case.id} {judgment.verdict} {outcome.kind} ".encode() + (outcome.value or b"")
    ).digest()
    return int.from_bytes(digest[:4])


def _shares(entry: Entry) -> dict[str, Share]:
    written = {family: share.split() for family, share in entry.cases.items()}
    return {family: Share(int(cases), int(checksum, 16)) for family, (cases, checksum) in written.items()}


def totals(entries: Iterable[Entry]) -> dict[str, Share]:
    totals: dict[str, Share] = {}
    for entry in entries:
        for family, share in _shares(entry).items():
            totals[family] = totals.get(family, Share()).plus(share)
    return totals


def predecessor(entry: Entry, old: Sequence[Entry]) -> Entry | None:
    """The entry for the same finding, or failing that the one that held most of the same families."""
    overlapping = [each for each in old if each.key == entry.key or set(each.cases) & set(entry.cases)]
    return max(
        overlapping,
        key=lambda each: (each.key == entry.key, len(set(each.cases) & set(entry.cases))),
        default=None,
    )


def continues(entry: Entry, previous: Entry, fresh: Sequence[Entry], newer: set[str]) -> bool:
    """Return whether a finding is an older entry's, under any name, and not a fault found beside it."""
    shares_old_cases = bool((set(entry.cases) - newer) & set(previous.cases))
    return previous.key == entry.key or shares_old_cases or all(each.key != previous.key for each in fresh)


def worsening(
    entry: Entry, previous: Entry | None, differing: set[str], before: dict[str, Share]
) -> tuple[str, str] | None:
    """How a finding goes beyond what the baseline allows, as a word and a phrase."""
    shares = {family: share for family, share in _shares(entry).items() if family in differing}
    if not shares:
        return None
    if previous is None:
        return "new", "is not in the baseline"
    if previous.key != entry.key:
        seen_before = all(
            share.cases <= before.get(family, Share()).cases for family, share in shares.items()
        )
        return (
            ("changed", f"has taken the place of {previous.title}")
            if seen_before
            else ("new", "is not in the baseline")
        )
    allowed = _shares(previous)
    more = {family: share.cases - allowed.get(family, Share()).cases for family, share in shares.items()}
    if grown := [family for family, extra in more.items() if extra > 0]:
        return "spread", f"has {counted(sum(more[each] for each in grown), 'more case')}, as in {grown[0]}"
    changed = [family for family, share in shares.items() if not more[family] and share != allowed[family]]
    return ("changed", f"gives other outcomes than before, as in {changed[0]}") if changed else None


def improvement(entry: Entry, fresh: Sequence[Entry], differing: set[str]) -> str:
    now = next((_shares(each) for each in fresh if each.key == entry.key), {})
    lost = sum(
        max(0, share.cases - now.get(family, Share()).cases)
        for family, share in _shares(entry).items()
        if family in differing
    )
    if not lost:
        return ""
    return f"no longer shows in {counted(lost, 'case')}" if now else "is no longer found"


def newer_families(
    coverage: Coverage, sizes: Mapping[str, int], before: Mapping[str, Share], now: Mapping[str, Share]
) -> set[str]:
    """Return the families that have changed since the baseline, whose `sizes` may be unknown."""

    def is_newer(family: str) -> bool:
        if family in sizes:
            return sizes[family] != coverage[family].cases
        return family not in before or now.get(family, Share()).cases > before[family].cases

    return set(filter(is_newer, coverage))

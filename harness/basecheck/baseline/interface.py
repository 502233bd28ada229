"""What callers rely on and no spec fixes: a result's type and lifetime, and the way of rejecting."""

from collections.abc import Collection, Iterator
from typing import Literal

from basecheck_reports.printable import in_prose, printable

from ..jobs.job import FinishedJob
from .coverage import family_of
from .file import Tested

Part = Literal["returns", "rejects"]
PARTS: tuple[Part, ...] = ("returns", "rejects")
_REUSED = "reused"
_UNKNOWN = "unknown"  # where the adapter names no types. With a line, reuse that starts later is a change


def _seen(job: FinishedJob, part: Part) -> Iterator[tuple[str, str, str]]:
    """Yield the operation, family and type of each vector's outcome."""
    kind = "value" if part == "returns" else "reject"
    for case, outcome, _ in job.tally.vectors:
        if outcome.kind == kind and not outcome.flaw:  # that is a finding of its own
            names = (
                (outcome.type or _UNKNOWN, _REUSED * outcome.reused) if kind == "value" else (outcome.raised,)
            )
            yield from ((case.operation, family_of(case), name) for name in names if name)


def interface_lines(job: FinishedJob, part: Part, record: Tested | None, whole: bool) -> dict[str, str]:
    """Return a part of the updated record. A filtered run adds only to lines that a whole one began."""
    old: dict[str, str] = getattr(record, part, {})
    names = {each: set(line.split()) for each, line in old.items() if not (whole and each in job.operations)}
    for operation, _, name in _seen(job, part):
        if whole or operation in old:
            names.setdefault(operation, set()).add(name.partition(",")[0])
    return {operation: " ".join(sorted(each)) for operation, each in names.items()}


def interface_changes(
    job: FinishedJob, record: Tested | None, families: Collection[str]
) -> Iterator[tuple[str, str]]:
    """Yield an operation and words for each change that shows in these families. A subclass is none."""
    for part in PARTS:
        old: dict[str, str] = getattr(record, part, {})
        new: dict[str, set[str]] = {}
        for operation, family, name in dict.fromkeys(_seen(job, part)):
            listed = set(old.get(operation, "").split())
            if family in families and listed and listed.isdisjoint(name.split(",")):
                new.setdefault(operation, set()).add(name.partition(",")[0])
        for operation, names in new.items():
            if _REUSED in names:
                yield operation, "now returns a buffer that a later call overwrites"
            before = set(old[operation].split()) - {_REUSED, _UNKNOWN}
            if before and (after := names - {_REUSED, _UNKNOWN}):
                verb = "returns" if part == "returns" else "rejects with"
                now, then = (in_prose(sorted(each), "or") for each in (after, before))
                yield operation, printable(f"now {verb} {now}, and not {then}")

"""Working a run's results into a baseline. Whatever the run did not reach is kept."""

from collections.abc import Collection

from msgspec.structs import replace

from .file import Baseline, Entry, Tested


def replace_findings(baseline: Baseline, old: list[Entry], fresh: list[Entry], ran: Collection[str]) -> None:
    """Replace the `old` entries' cases in the families that `ran`."""
    merged = {entry.key: entry for entry in fresh}
    for entry in old:
        if unrun := {family: share for family, share in entry.cases.items() if family not in ran}:
            rerun = merged[entry.key].cases if entry.key in merged else {}
            merged[entry.key] = replace(entry, cases=dict(sorted((rerun | unrun).items())))
    baseline.findings = [
        *(each for each in baseline.findings if each not in old),
        *merged.values(),
    ]


def replace_record(baseline: Baseline, old: Tested | None, fresh: Tested | None) -> None:
    baseline.tested = [each for each in (*baseline.tested, fresh) if each and each is not old]


def renew_digest(baseline: Baseline, digest: str, whole: bool) -> None:
    """Take the run's digest, unless some finding has no record of its own to say which vectors it is of."""
    owners = {(each.implementation, each.spec) for each in baseline.tested}
    settled = all((each.implementation, each.spec) in owners for each in baseline.findings)
    if (whole and settled) or not baseline.vector_digest:
        baseline.vector_digest = digest

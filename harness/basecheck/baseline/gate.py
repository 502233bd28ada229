"""The gate: which findings a baseline excuses, how the run differs from it, and its update."""

from collections.abc import Collection, Sequence
from pathlib import Path
from threading import Lock
from typing import NamedTuple

from msgspec.structs import replace

from basecheck_adapters.errors import InputError
from basecheck_reports.record import SpecResult

from ..diagnosis.grouping import Group
from ..pipeline.implementation import Implementation
from .comparison import coverage, describes, entry_for, improvement, predecessor, totals, worsening
from .file import Baseline, Entry, read_baseline


class Problem(NamedTuple):
    clause: str
    text: str


class Gate:
    def __init__(self, path: Path, *, strict: bool, several: bool, updating: bool = False) -> None:
        self.path, self._strict, self._several, self._updating = path, strict, several, updating
        if not updating and not path.exists():
            raise InputError(
                f"{path}: there is no such baseline. Create it with run --baseline {path} --update-baseline"
            )
        self._old = read_baseline(path) if path.exists() and path.stat().st_size else Baseline()
        self.updated = replace(self._old, findings=list(self._old.findings))
        self._problems: list[Problem] = []
        self._new_vectors = ""
        self.advice: list[str] = []
        self._lock = Lock()

    @property
    def problems(self) -> list[str]:
        return self._explained(self._problems)

    def problems_under(self, clause: str, clauses: Sequence[str]) -> list[str]:
        """The problems of one clause. An entry for a clause that is not among `clauses` goes to the first."""
        homes = {
            each.clause: each.clause if each.clause in clauses else clauses[0] for each in self._problems
        }
        return self._explained([each for each in self._problems if homes[each.clause] == clause])

    def _explained(self, problems: Sequence[Problem]) -> list[str]:
        texts = sorted(problem.text for problem in problems)
        return [*texts, self._new_vectors] if texts and self._new_vectors else texts

    def entries(self, name: str, spec_id: str) -> list[Entry]:
        """Return an implementation's entries. Unnamed ones count if the run has no other."""
        own = [each for each in self._old.findings if each.spec == spec_id and each.implementation == name]
        unnamed = [each for each in self._old.findings if each.spec == spec_id and not each.implementation]
        return own or ([] if self._several else unnamed)

    def known_causes(self, name: str, spec_id: str) -> set[tuple[str, str]]:
        """The (clause, cause) pairs that the baseline covers, for cases that no vector holds."""
        entries = self.entries(name, spec_id)
        return {(clause, entry.cause) for entry in entries for clause in (entry.clause, *entry.also)}

    def mark_known(self, name: str, result: SpecResult) -> None:
        """Mark the generated findings whose clause and cause the baseline lists."""
        for finding in result.findings:
            for entry in self.entries(name, result.spec):
                same = entry.cause == finding.cause and finding.verdict in (entry.verdict, "warn")
                if same and finding.clause in (entry.clause, *entry.also):
                    finding.known, finding.reason = True, entry.reason

    def compare(
        self, name: str, result: SpecResult, groups: Sequence[Group], digest: str, due: Collection[str]
    ) -> None:
        """Mark the known findings of a vector run, note what differs, and work out the updated file.

        `due` are the operations that the run should have tested in full; none if it was filtered.
        """
        old = self.entries(name, result.spec)
        label = name if self._several or any(entry.implementation for entry in old) else ""
        fresh = [entry_for(label, result.spec, group) for group in groups]
        families = {family for entry in (*old, *fresh) for family in entry.cases}
        tested, skipped = coverage(result, families)
        left_out = {family for family in skipped if family.partition("/")[0] not in due}
        ran = families - left_out if due else tested
        before, now = totals(old), totals(fresh)
        differing = {family for family in ran if before.get(family) != now.get(family)}
        problems = []
        for entry in fresh:
            finding = next(each for each in result.findings if describes(each, entry))
            previous = predecessor(entry, old)
            entry.reason = finding.reason = previous.reason if previous else ""
            change = worsening(entry, previous, differing, before)
            finding.known = self._updating or not change
            if change and (previous or entry.verdict != "warn" or self._strict):
                problems.append(Problem(entry.clause, f"{change[0]}: {entry.title} {change[1]}"))
        for entry in old:
            if untested := sorted(set(entry.cases) & skipped & ran):
                problems.append(
                    Problem(entry.clause, f"untested: {entry.title} is skipped, as in {untested[0]}")
                )
            elif gone := improvement(entry, fresh, differing):
                problems.append(Problem(entry.clause, f"stale: {entry.title} {gone}"))
        with self._lock:
            self._problems += [] if self._updating else problems
            self._merge(old, fresh, ran)
            self._note_digest(digest, whole=bool(due))

    def note_lost_specs(self, implementation: Implementation) -> set[str]:
        """Report the entries of specs that a manifest no longer has, and return those specs."""
        listed = {entry.spec for entry in self._old.findings} if implementation.whole else set()
        others = listed - set(implementation.bindings)
        lost = [entry for spec in others for entry in self.entries(implementation.name, spec)]
        if not self._updating:
            self._problems += [
                Problem("", f"untested: {entry.title} is of a spec that the manifest does not have")
                for entry in lost
            ]
        self._merge(lost, [], {family for entry in lost for family in entry.cases})
        return {entry.spec for entry in lost}

    def _merge(self, old: list[Entry], fresh: list[Entry], ran: set[str]) -> None:
        merged = {entry.key: entry for entry in fresh}
        for entry in old:
            if unrun := {family: share for family, share in entry.cases.items() if family not in ran}:
                rerun = merged[entry.key].cases if entry.key in merged else {}
                merged[entry.key] = replace(entry, cases=dict(sorted((rerun | unrun).items())))
        self.updated.findings = [
            *(each for each in self.updated.findings if each not in old),
            *merged.values(),
        ]

    def _note_digest(self, digest: str, whole: bool) -> None:
        if whole or not self.updated.vector_digest:
            self.updated.vector_digest = digest
        if self._old.vector_digest not in ("", digest):
            self._new_vectors = (
                f"The vectors have changed since the baseline was written ({self._old.vector_digest}, now "
                f"{digest}), so the cause may be a newer vector set and not your code."
            )

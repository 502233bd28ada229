"""The gate: which findings a baseline excuses, how the run differs from it, and its update."""

from collections.abc import Collection, Sequence
from pathlib import Path
from threading import Lock
from typing import TypeVar

from msgspec.structs import replace

from basecheck_adapters.errors import InputError
from basecheck_reports.record import SpecResult

from ..diagnosis.grouping import Group
from ..pipeline.implementation import Implementation
from ..pipeline.job import Job
from .comparison import entry_for
from .coverage import operation_of, recorded, written
from .file import Baseline, Entry, Tested, read_baseline
from .problems import Before, Departures, Problem
from .updating import renew_digest, replace_findings, replace_record

Item = TypeVar("Item", Entry, Tested)
_RECORD_MORE = "The baseline does not record all that was tested, so losing that would not fail. Update it."


class Gate:
    def __init__(self, path: Path, *, strict: bool, several: bool, updating: bool = False) -> None:
        self.path, self._strict, self._several, self._updating = path, strict, several, updating
        if not updating and not path.exists():
            raise InputError(
                f"{path}: there is no such baseline. Create it with run --baseline {path} --update-baseline"
            )
        self._old = read_baseline(path) if path.exists() and path.stat().st_size else Baseline()
        self.updated = replace(self._old)
        self.advice: list[str] = []  # reasons to update the file, which do not gate
        self._problems: list[Problem] = []
        self._on_newer_vectors = ""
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
        return [*texts, self._on_newer_vectors] if texts and self._on_newer_vectors else texts

    def entries(self, name: str, spec_id: str) -> list[Entry]:
        return self._own(self._old.findings, name, spec_id)

    def tested(self, name: str, spec_id: str) -> Tested | None:
        return next(iter(self._own(self._old.tested, name, spec_id)), None)

    def _own(self, items: Sequence[Item], name: str, spec_id: str) -> list[Item]:
        """Return an implementation's items. Unnamed ones count if the run has no other."""
        label = self._label(name, spec_id)
        return [each for each in items if (each.implementation, each.spec) == (label, spec_id)]

    def _label(self, name: str, spec_id: str) -> str:
        named = any((each.implementation, each.spec) == (name, spec_id) for each in self._items)
        return name if self._several or named else ""

    def others(self, names: Collection[str]) -> list[str]:
        """Return the implementations that the baseline lists apart from these."""
        return sorted({each.implementation for each in self._items} - {"", *names})

    @property
    def _items(self) -> list[Entry | Tested]:
        return [*self._old.findings, *self._old.tested]

    def add_problems(self, problems: Sequence[Problem]) -> None:
        if not self._updating:
            with self._lock:
                self._problems += problems

    def compare(
        self, job: Job, result: SpecResult, groups: Sequence[Group], digest: str, whole: bool
    ) -> None:
        """Mark the known findings of a vector run, note what differs, and work out the updated file."""
        name, spec_id = job.implementation.name, result.spec
        label, record = self._label(name, spec_id), self.tested(name, spec_id)
        # The file's own digest dates from when there was one series of specs.
        first_series = job.spec.series == 1
        old_digest = (record.vector_digest if record else self._old.vector_digest * first_series) or digest
        before = Before(self.entries(name, spec_id), record, old_digest)
        fresh = [entry_for(label, spec_id, *each) for each in zip(groups, result.findings, strict=True)]
        departures = Departures(job, before, fresh, digest, whole)
        self.add_problems([*departures.worsened(result.findings, self._strict), *departures.missing(label)])
        for finding in result.findings:
            finding.known |= self._updating

        redone = job.due_operations if whole else ()
        kept = {
            family: size for family, size in recorded(record).items() if operation_of(family) not in redone
        }
        update = Tested(implementation=label, spec=spec_id, vectors=written(kept | departures.coverage))
        old_ways = record.ways.items() if record else ()
        update.ways = {each: line for each, line in old_ways if each not in job.due_operations}
        update.ways |= departures.ways
        update.vector_digest = digest if whole else old_digest
        with self._lock:
            if departures.tests_more and not self._updating:
                self.advice = [_RECORD_MORE]
            if old_digest != digest:
                self._note_newer_vectors(old_digest, digest, departures.may_be_from_newer_vectors)
            replace_findings(self.updated, before.entries, fresh, departures.answered)
            replace_record(self.updated, record, update)
            if first_series:
                renew_digest(self.updated, digest, whole)

    def note_lost_specs(self, implementation: Implementation) -> set[str]:
        """Report what the baseline has of specs that a manifest no longer has, and return those specs."""
        items = self._items if implementation.whole else []
        gone = set()
        for spec in sorted({each.spec for each in items} - set(implementation.bindings)):
            entries, record = self.entries(implementation.name, spec), self.tested(implementation.name, spec)
            texts = [f"{entry.title} is of a spec that the manifest does not have" for entry in entries]
            if record and not texts:
                texts = [f"{spec} was tested before, and the manifest no longer has it"]
            self.add_problems([Problem("", f"untested: {text}") for text in texts])
            replace_findings(
                self.updated, entries, [], {family for entry in entries for family in entry.cases}
            )
            replace_record(self.updated, record, None)
            gone |= {spec} if texts else set()
        return gone

    def _note_newer_vectors(self, old: str, new: str, involved: bool) -> None:
        if involved or not self._on_newer_vectors:
            meaning = "a finding that is not listed may come from a newer vector set, and not from your code"
            meaning = meaning if involved else "the newer tests are not the cause"
            self._on_newer_vectors = (
                f"The vectors have changed since the baseline was written ({old}, now {new}): {meaning}."
            )

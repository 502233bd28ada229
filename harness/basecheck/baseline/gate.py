"""The gate: which findings a baseline excuses, how the run differs from it, and its update."""

import dataclasses
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from msgspec.structs import replace

from basecheck_adapters.errors import InputError
from basecheck_oracle.registry import SPECS

from ..files.writing import write_atomically
from ..implementations.implementation import Implementation
from ..jobs.job import FinishedJob
from .file import Baseline, Entry, Tested, format_baseline, read_baseline
from .review import Listed, Problem, Review, Update, review_vectors

_MAY_BE_NEWER = "a finding that is not listed may come from a newer vector set, and not from your code"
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

    def problems_under(self, clause: str, clauses: Sequence[str]) -> list[str]:
        """The problems of one clause. An entry for a clause that is not among `clauses` goes to the first."""
        homes = {
            each.clause: each.clause if each.clause in clauses else clauses[0] for each in self._problems
        }
        return self._explained([each for each in self._problems if homes[each.clause] == clause])

    def _explained(self, problems: Sequence[Problem]) -> list[str]:
        texts = [] if self._updating else sorted(problem.text for problem in problems)
        return [*texts, self._on_newer_vectors] if texts and self._on_newer_vectors else texts

    def listed(self, name: str, spec_id: str) -> Listed:
        """Return what it has of one job. Unnamed items count if the run has no other implementation."""
        named = self._several or any(
            (each.implementation, each.spec) == (name, spec_id) for each in self._items
        )
        owner = name if named else "", spec_id
        entries = [each for each in self._old.findings if (each.implementation, each.spec) == owner]
        record = next((each for each in self._old.tested if (each.implementation, each.spec) == owner), None)
        return Listed(owner[0], entries, record)

    def with_listed_ways(self, implementation: Implementation, whole: bool = False) -> Implementation:
        """Have a codec called as the baseline's run called it, unless all of that is being replaced."""
        listed = {}
        for spec_id in () if self._updating and whole else implementation.bindings:
            if record := self.listed(implementation.name, spec_id).record:
                listed[spec_id] = {operation: line.split() for operation, line in record.ways.items()}
            elif self._old.format_version == 1 and self._old.vector_digest:
                # Version 1 lists no ways, and its runs preferred bytes.
                listed[spec_id] = {operation: ["bytes"] for operation in SPECS[spec_id].operations}
        return dataclasses.replace(implementation, listed_ways=listed)

    def covers(self, implementation: Implementation, promised: str) -> bool:
        """Return whether to test a promise. The catalogue's may be newer than the baseline."""
        listed = self.listed(implementation.name, promised)
        return self._updating or not implementation.catalogued or bool(listed.record or listed.entries)

    def others(self, names: Collection[str]) -> list[str]:
        """Return the implementations that the baseline lists apart from these."""
        return sorted({each.implementation for each in self._items} - {"", *names})

    @property
    def _items(self) -> list[Entry | Tested]:
        return [*self._old.findings, *self._old.tested]

    def review(self, job: FinishedJob, digest: str, whole: bool) -> Review:
        """Mark the known findings of a vector run, and return how it differs. `whole` means unfiltered."""
        listed = self.listed(job.implementation.name, job.spec.id)
        # The file's own digest dates from when there was one series of specs.
        old = (
            listed.record.vector_digest if listed.record else self._old.vector_digest * (job.spec.series == 1)
        )
        review = review_vectors(job, listed, old or digest, digest, whole, self._strict)
        for group in job.groups:
            group.known |= self._updating
        return review

    def conclude(
        self, reviews: Iterable[Review | None], implementations: Iterable[Implementation]
    ) -> list[str]:
        """Take in each job's review, and return the problems that gate."""
        for problems, update in filter(None, reviews):
            self._problems += problems
            if update:
                self._apply(update)
        for each in implementations:
            self.note_lost_specs(each)
        return self._explained(self._problems)

    def save(self) -> None:
        write_atomically(self.path, format_baseline(self.updated))

    def note_lost_specs(self, implementation: Implementation) -> set[str]:
        """Report what the baseline has of specs that a manifest no longer has, and return those specs."""
        items = self._items if implementation.whole else []
        gone = set()
        specs = {each.spec for each in items}
        for spec in sorted(
            each for each in specs if implementation.listed_as(each) not in implementation.bindings
        ):
            _, entries, record = listed = self.listed(implementation.name, spec)
            texts = [f"{entry.title} is of a spec that the manifest does not have" for entry in entries]
            if record and not texts:
                texts = [f"{spec} was tested before, and the manifest no longer has it"]
            self._problems += [Problem("", f"untested: {text}") for text in texts]
            self._replace(listed, [], None, {family for entry in entries for family in entry.cases})
            gone |= {spec} if texts else set()
        return gone

    def _apply(self, update: Update) -> None:
        record, old, new = update.record, update.old_digest, update.digest
        if update.tests_more and not self._updating:
            self.advice = [_RECORD_MORE]
        if old != new and (update.from_newer_vectors or not self._on_newer_vectors):
            meaning = _MAY_BE_NEWER if update.from_newer_vectors else "the newer tests are not the cause"
            self._on_newer_vectors = (
                f"The vectors have changed since the baseline was written ({old}, now {new}): {meaning}."
            )
        self._replace(
            self.listed(record.implementation, record.spec), update.entries, record, update.answered
        )
        # The file takes the run's digest, unless a finding has no record to say which vectors it is of.
        owners = {(each.implementation, each.spec) for each in self.updated.tested}
        settled = all((each.implementation, each.spec) in owners for each in self.updated.findings)
        if SPECS[record.spec].series == 1 and ((update.whole and settled) or not self.updated.vector_digest):
            self.updated.vector_digest = new

    def _replace(
        self, old: Listed, entries: list[Entry], record: Tested | None, ran: Collection[str]
    ) -> None:
        """Replace a job's items in the updated file. The cases of families that did not run are kept."""
        merged, file = {entry.key: entry for entry in entries}, self.updated
        for entry in old.entries:
            if unrun := {family: share for family, share in entry.cases.items() if family not in ran}:
                rerun = merged[entry.key].cases if entry.key in merged else {}
                merged[entry.key] = replace(entry, cases=dict(sorted((rerun | unrun).items())))
        file.findings = [*(each for each in file.findings if each not in old.entries), *merged.values()]
        file.tested = [each for each in (*file.tested, record) if each and each is not old.record]

"""How one job departs from its baseline. This works in a fork, so it returns all that it finds."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from basecheck_adapters.adapter import RESULT_TYPE
from basecheck_adapters.ways import BUFFER_FORMS, FORMS, PHRASES
from basecheck_reports.printable import counted

from ..cases.probes import STRESS, is_of_vectors
from ..jobs.job import FinishedJob
from .comparison import continues, entry_for, improvement, newer_families, predecessor, totals, worsening
from .coverage import (
    family_of,
    lost,
    measure,
    operation_of,
    recorded,
    released_sizes,
    tested_families,
    usual_family,
    written,
)
from .file import Entry, Tested
from .giving_up import hanging, unsure_families
from .interface import interface_changes, interface_lines


class Problem(NamedTuple):
    clause: str
    text: str


class Listed(NamedTuple):
    """What a baseline has of one job."""

    label: str  # the implementation's name, where the file needs one
    entries: list[Entry]
    record: Tested | None


class Update(NamedTuple):
    """What a vector run would write into the baseline for one job."""

    entries: list[Entry]
    record: Tested
    answered: set[str]  # the families whose entries it replaces
    tests_more: bool
    old_digest: str
    digest: str
    from_newer_vectors: bool  # some finding may be
    whole: bool


class Review(NamedTuple):
    problems: list[Problem]
    update: Update | None = None


def review_vectors(
    job: FinishedJob, listed: Listed, old_digest: str, digest: str, whole: bool, strict: bool
) -> Review:
    departures = _Departures(job, listed, old_digest, digest, whole)
    problems = [*departures.worsened(strict), *departures.changed(), *departures.missing()]
    return Review(problems, departures.update)


def due_operations(job: FinishedJob) -> list[str]:
    """Return the operations that must be tested: all for a manifest, and those given for flags."""
    return job.operations if job.implementation.by_flags else list(job.spec.operations)


def lost_ways(job: FinishedJob, record: Tested | None, hangs: Collection[str]) -> Iterator[Problem]:
    """Yield each way of calling that was tested before, and is not now, unless a known hang may be why."""
    tested = {f"{job.spec.id}/{family}" for family in tested_families(record)}
    for operation, line in record.ways.items() if record else ():
        for way in line.split() if operation in job.operations and operation not in hangs else ():
            # An input that the baseline's run never tried may always have been refused.
            refused_in = job.ways.refused_in.get((operation, way))
            if way not in (job.ways.usual[operation], *job.ways.usable[operation]) and not (
                refused_in and tested.isdisjoint(refused_in)
            ):
                why = job.ways.unusable[operation].get(way) if way in FORMS else ""
                text = f"untested: {job.spec.id} {operation} is no longer called {PHRASES.get(way, way)}"
                yield Problem(job.spec.operations[operation].clause, text + f" ({why})" * bool(why))


def entry_by_cause(entries: Iterable[Entry], operation: str, cause: str) -> Entry | None:
    """Return an entry for this fault. Which call meets a probe's error, or hangs first, proves nothing."""
    own = (
        entry
        for entry in entries
        if any(operation_of(family) == operation or STRESS in family for family in entry.cases)
    )
    return next((each for each in own if each.cause.partition("@")[0] == cause.partition("@")[0]), None)


class _Departures:
    def __init__(self, job: FinishedJob, listed: Listed, old_digest: str, digest: str, whole: bool) -> None:
        self._job, (self._label, self._old, self._record) = job, listed
        self._fresh = [entry_for(self._label, group) for group in job.groups]
        self._recorded, self._totals = recorded(self._record), totals(self._old)
        due, now, upgraded = due_operations(job), totals(self._fresh), old_digest != digest
        self._coverage = measure(
            (case, verdict) for case, _, verdict in job.tally.vectors if case.operation in due
        )

        sizes = {**released_sizes(old_digest, job.spec.id)} if upgraded or not self._recorded else {}
        sizes |= {family: size.cases for family, size in self._recorded.items()}
        self._newer = newer_families(self._coverage, sizes, self._totals, now) if upgraded else set()
        self._knows_old_vectors = bool(sizes)
        self._unsure = unsure_families(job, self._old, self._fresh, self._recorded, self._coverage)
        self._hanging = hanging(self._old) & hanging(self._fresh)
        self._newer |= self._unsure

        # Calls in other ways have families of their own, which go with those of their vectors.
        calls = {each: usual_family(each) for each in (*self._totals, *now) if usual_family(each)[1]}
        ran = {*self._coverage, *(each for each, (usual, _) in calls.items() if usual in self._coverage)}
        # A form that is not taken is not recorded, but its wrong results are.
        watched = {(operation_of(each), usual_family(each)[1]) for each in self._totals}
        self._newer |= {
            each
            for each, (usual, way) in calls.items()
            if usual in self._newer
            or operation_of(usual) in self._hanging
            or not (way in self._recorded_ways(operation_of(usual)) or (operation_of(usual), way) in watched)
        }

        # A whole run answers for the families that it lacks too, unless they are another vector set's.
        answered = {*ran, *(each for each in self._totals if whole and operation_of(each) in due)}
        answered = {each for each in answered if STRESS not in each or each in job.stressed}
        compared = ran if upgraded else set(filter(is_of_vectors, answered))
        self._differing = {family for family in compared if self._totals.get(family) != now.get(family)}

        kept = {
            family: size
            for family, size in self._recorded.items()
            if not (whole and operation_of(family) in due)
        }
        ways = {each: self._ways_line(each, whole) for each in job.operations}
        old_ways = self._record.ways.items() if self._record else ()
        record = Tested(
            implementation=self._label,
            spec=job.spec.id,
            vector_digest=digest if whole else old_digest,
            vectors=written(kept | self._coverage),
            ways={each: line for each, line in old_ways if each not in due}
            | {each: line for each, line in ways.items() if line},
            returns=interface_lines(job, "returns", self._record, whole),
            rejects=interface_lines(job, "rejects", self._record, whole),
        )
        from_newer, more = not sizes or not self._newer.isdisjoint(now), self._tests_more(ways)
        more |= bool(record.returns) and not (self._record and self._record.returns)
        self.update = Update(self._fresh, record, answered, more, old_digest, digest, from_newer, whole)

    def worsened(self, strict: bool) -> Iterator[Problem]:
        """Yield the findings that go beyond the baseline, and mark the others as known."""
        for entry, group in zip(self._fresh, self._job.groups, strict=True):
            if group.is_probe or hanging([entry]):
                known = entry_by_cause(self._old, group.example.case.operation, entry.cause)
                group.known = known is not None
                entry.reason = group.reason = known.reason if known else ""
                if not known and (entry.verdict != "warn" or strict):
                    yield Problem(entry.clause, f"new: {entry.title} is not in the baseline")
                continue
            previous = predecessor(entry, self._old)
            entry.reason = group.reason = previous.reason if previous else ""
            listed = previous is not None and continues(entry, previous, self._fresh, self._newer)
            differing = self._differing - self._newer if listed else self._differing
            change = worsening(entry, previous, differing, self._totals)
            group.known = not change
            if change and (previous or entry.verdict != "warn" or strict or RESULT_TYPE in entry.cause):
                text = f"{change[0]}: {entry.title} {change[1]}"
                if self._newer.issuperset(entry.cases):
                    text += f"; newer tests {'found' if self._knows_old_vectors else 'may have found'} it"
                yield Problem(entry.clause, text)

    def changed(self) -> Iterator[Problem]:
        """Yield the changes that no spec forbids, and that a caller would still notice."""
        spec, before = self._job.spec, tested_families(self._record)
        for operation, words in interface_changes(self._job, self._record, before - self._newer):
            subject = f"{self._label} {spec.id} {operation}".lstrip()
            yield Problem(spec.operations[operation].clause, f"changed: {subject} {words}")

    def missing(self) -> Iterator[Problem]:
        """Yield the entries that no longer show, and the cases that are no longer tested."""
        skipped, differing = lost(self._recorded, self._coverage), self._differing - self._newer
        skipped = {family: count for family, count in skipped.items() if family not in self._unsure}
        untested = {family for family, size in self._coverage.items() if not size.tested} - self._unsure
        untested |= differing.intersection(skipped)
        told: set[str] = set()
        for entry in self._old:
            if families := sorted(untested.intersection(entry.cases)):
                told.update(map(operation_of, families))
                yield Problem(entry.clause, f"untested: {entry.title} is skipped, as in {families[0]}")
            elif gone := improvement(entry, self._fresh, differing) or self._probe_improvement(entry):
                yield Problem(entry.clause, f"stale: {entry.title} {gone}")
        yield from lost_ways(self._job, self._record, self._hanging)
        clauses = {family_of(case): case.clause for case, _, _ in self._job.tally.vectors}
        for operation in sorted(set(map(operation_of, skipped)) - told):
            families = sorted(each for each in skipped if operation_of(each) == operation)
            subject = f"{self._label} {self._job.spec.id} {operation}".lstrip()
            cases = counted(sum(skipped[each] for each in families), "case")
            text = f"untested: {subject} now skips {cases} that ran before, as in {families[0]}"
            yield Problem(clauses[families[0]], text)

    def _probe_improvement(self, entry: Entry) -> str:
        """A fault of stress may stay away by chance, so its entry is never stale."""
        families = self.update.answered.intersection(entry.cases)
        probed = [operation_of(each) for each in families if not (is_of_vectors(each) or STRESS in each)]
        return "is no longer found" * any(
            not entry_by_cause(self._fresh, each, entry.cause) for each in probed
        )

    def _ways_line(self, operation: str, whole: bool) -> str:
        """A filtered run vouches for no new buffer form, since any case that it left out may refuse one."""
        ways = self._job.ways
        sure = self._recorded_ways(operation) if self._record and not whole else BUFFER_FORMS
        usable = (way for way in ways.usable[operation] if way in sure or way not in BUFFER_FORMS)
        return " ".join([ways.usual[operation], *usable]).strip()

    def _tests_more(self, ways: dict[str, str]) -> bool:
        before = {family: size.tested for family, size in self._recorded.items()}
        more_ways = any(set(line.split()) - self._recorded_ways(each) for each, line in ways.items())
        return more_ways or any(size.tested > before.get(each, 0) for each, size in self._coverage.items())

    def _recorded_ways(self, operation: str) -> set[str]:
        return set(self._record.ways.get(operation, "").split() if self._record else ())

"""The record, arranged as the page shows it."""

from dataclasses import dataclass

from ..conclusions import Score, clause_status, score
from ..printable import slugs
from ..record import Clause, Finding, ImplementationResult, Results, SpecResult, SpecText

_BEST_FIRST = ("pass", "warn", "fail", "error", "skip")
_FEW_IMPLEMENTATIONS = 3  # up to this many, findings stand on the page without a click


@dataclass
class Subject:
    """An implementation, with the word that links name it by."""

    slug: str
    about: ImplementationResult

    @property
    def homepage(self) -> str:
        return self.about.homepage if self.about.homepage.startswith(("https://", "http://")) else ""


@dataclass
class Entry:
    """One implementation on one spec."""

    subject: Subject
    result: SpecResult
    score: Score
    anchor: str

    def findings(self, clause: Clause) -> list[Finding]:
        return [finding for finding in self.result.findings if finding.touches(clause.id)]

    def cell(self, clause: Clause) -> tuple[str, str]:
        """The verdict, and the reading where it is not the recommended one."""
        reading = self.result.readings.get(clause.id, "")
        usual = clause.readings and reading == clause.readings[0].id
        return clause_status(self.result, clause.id), "" if usual else reading

    @property
    def keywords(self) -> str:
        about, findings = self.subject.about, self.result.findings
        words = [about.name[:80], about.language[:20], self.result.spec]
        words += [
            f"{each.clause} {' '.join(each.also)} {each.reading} {each.explanation}" for each in findings
        ]
        return " ".join(words).lower()


@dataclass
class Section:
    """One spec."""

    anchor: str
    text: SpecText
    entries: list[Entry]

    @property
    def columns(self) -> list[tuple[str, Clause]]:
        """The clauses that any case fell under, each with its word for links."""
        clauses = [*self.text.clauses, *self.text.questions]
        shown = [each for each in clauses if any(each.id in entry.result.clauses for entry in self.entries)]
        return list(zip(slugs(clause.id for clause in shown), shown, strict=True))

    @property
    def rows(self) -> list[list[Entry]]:
        """Implementations that did alike on every clause share a row."""
        rows: dict[object, list[Entry]] = {}
        columns = self.columns
        for entry in self.entries:
            rows.setdefault((entry.score.partial, *(entry.cell(clause) for _, clause in columns)), []).append(
                entry
            )
        return list(rows.values())


class Page:
    def __init__(self, results: Results) -> None:
        names = slugs(each.name for each in results.implementations)
        subjects = [Subject(*pair) for pair in zip(names, results.implementations, strict=True)]
        sections = []
        for anchor, text in zip(slugs(each.id for each in results.specs), results.specs, strict=True):
            entries = [
                Entry(subject, result, score(results, result), f"{anchor}.{subject.slug}")
                for subject in subjects
                for result in subject.about.specs
                if result.spec == text.id
            ]
            entries.sort(key=lambda each: (_BEST_FIRST.index(each.score.status), each.score.broken))
            sections.append(Section(anchor, text, entries))
        self.sections = [section for section in sections if section.entries]
        self.empty_sections = [section for section in sections if not section.entries]
        self._entries = {
            (each.subject.slug, section.anchor): each for section in sections for each in section.entries
        }
        # By first spec, so that the overview falls into blocks.
        listed = {slug: None for slug, _ in self._entries} | dict.fromkeys(names)
        by_slug = {subject.slug: subject for subject in subjects}
        self.subjects = [by_slug[slug] for slug in listed]
        self.slug_by_name = {subject.about.name: subject.slug for subject in subjects}
        self.languages = sorted({subject.about.language for subject in subjects} - {""})
        self.few = len(subjects) <= _FEW_IMPLEMENTATIONS

    def entry(self, subject: Subject, section: Section) -> Entry | None:
        return self._entries.get((subject.slug, section.anchor))

    def entries_of(self, subject: Subject) -> list[Entry]:
        return [entry for section in self.sections if (entry := self.entry(subject, section))]

"""The record, arranged as the page shows it."""

import json
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from ..conclusions import clause_status
from ..disagreements import Kind, show_input, show_side, telling
from ..own_word import breaches
from ..printable import printable, slugs
from ..ranking import GRADES, Standing, ranked
from ..record import Clause, Disagreement, Finding, ImplementationResult, Results, SpecText

_FEW_IMPLEMENTATIONS = 3  # up to this many, findings stand on the page without a click


@dataclass
class Subject:
    """An implementation, with the word that links name it by."""

    slug: str
    about: ImplementationResult


@dataclass
class Entry:
    """One implementation on one spec."""

    subject: Subject
    standing: Standing
    anchor: str

    def __post_init__(self) -> None:
        self.result, self.score = self.standing.result, self.standing.score

    @cached_property
    def findings(self) -> list[tuple[str, Finding]]:
        """Each with its anchor, which ends in its clause."""
        words = slugs(finding.clause for finding in self.result.findings)
        return [
            (f"{self.anchor}.{word}", each) for word, each in zip(words, self.result.findings, strict=True)
        ]

    @cached_property
    def breaches(self) -> list[tuple[str, Finding]]:
        words = slugs(finding.clause for finding in self.result.breaches)
        pairs = zip(words, self.result.breaches, strict=True)
        return [(f"{self.anchor}.promise.{word}", each) for word, each in pairs]

    def anchor_for(self, clause: Clause) -> str:
        return next((anchor for anchor, each in self.findings if each.touches(clause.id)), "")

    def cell(self, clause: Clause) -> tuple[str, str]:
        """The verdict, and the reading where it is not the recommended one."""
        reading = self.result.readings.get(clause.id, "")
        usual = clause.readings and reading == clause.readings[0].id
        return clause_status(self.result, clause.id), "" if usual else reading

    @property
    def keywords(self) -> str:
        about = self.subject.about
        words = [about.name[:80], about.language[:20], self.result.spec, self.result.call[:200]]
        words += [f"{each.clause} {each.reading} {each.explanation}" for each in self.result.findings]
        return " ".join(dict.fromkeys(" ".join(words).lower().split()))


@dataclass
class Section:
    """One spec. Its entries are ranked, the best first."""

    anchor: str
    text: SpecText
    entries: list[Entry]
    disagreements: list[Disagreement]
    telling: dict[Kind, list[Disagreement]]

    @property
    def grades(self) -> dict[str, int]:
        return Counter(entry.standing.counts_as for entry in self.entries)

    @cached_property
    def columns(self) -> list[Clause]:
        """The clauses that any case fell under."""
        clauses = [*self.text.clauses, *self.text.questions]
        return [each for each in clauses if any(each.id in entry.result.clauses for entry in self.entries)]

    @property
    def rows(self) -> list[list[Entry]]:
        """Implementations that did alike on every clause share a row."""
        rows: dict[object, list[Entry]] = {}
        for entry in self.entries:
            rows.setdefault((entry.score.partial, *map(entry.cell, self.columns)), []).append(entry)
        return list(rows.values())

    @property
    def pair_data(self) -> str:
        """For the script that compares a pair: each input, its camps' answers, and each entry's camp."""

        def row(each: Disagreement) -> list[object]:
            places = {name: place for place, camp in enumerate(each.camps) for name in camp.names}
            answers = [[camp.answer.kind, show_side(camp, each.gives)] for camp in each.camps]
            sides = [places.get(entry.subject.about.name, -1) for entry in self.entries]
            return [printable(f"{show_input(each)} ({each.clause})"), answers, sides]

        return json.dumps(list(map(row, self.disagreements)), separators=(",", ":"))


class Page:
    def __init__(self, results: Results) -> None:
        self._breaches = breaches(results)
        names = slugs(each.name for each in results.implementations)
        self.subjects = [Subject(*pair) for pair in zip(names, results.implementations, strict=True)]
        subjects = {id(each.about): each for each in self.subjects}
        sections = []
        for anchor, text in zip(slugs(each.id for each in results.specs), results.specs, strict=True):
            entries = [
                Entry(subject := subjects[id(each.implementation)], each, f"{anchor}.{subject.slug}")
                for each in ranked(results, text.id)
            ]
            own = [each for each in results.disagreements if each.spec == text.id]
            sections.append(Section(anchor, text, entries, own, telling(results, text.id)))
        self.families: dict[str, list[Section]] = {}
        for section in (each for each in sections if each.entries):
            self.families.setdefault(section.text.family or section.text.title, []).append(section)
        # The most widely implemented come first.
        self.families = dict(
            sorted(self.families.items(), key=lambda each: -sum(len(one.entries) for one in each[1]))
        )
        self.sections = [section for family in self.families.values() for section in family]
        self.empty_sections = [section for section in sections if not section.entries]
        self.slug_by_name = {subject.about.name: subject.slug for subject in self.subjects}
        self.languages = sorted({subject.about.language[:20] for subject in self.subjects} - {""})
        self.few = len(self.subjects) <= _FEW_IMPLEMENTATIONS

    @property
    def grades(self) -> dict[str, str]:
        """Those that occur, the best first."""
        return {
            key: words for key, words in GRADES.items() if any(key in each.grades for each in self.sections)
        }

    @property
    def bar_rules(self) -> str:
        """The style that sizes the charts' bars. The page's policy allows none on an element itself."""
        counts = {count for section in self.sections for count in section.grades.values()}
        return "".join(f".n{count} {{ flex-grow: {count}; }}\n" for count in sorted(counts))

    @property
    def promise_breakers(self) -> list[tuple[Entry, list[str]]]:
        """Each with all the specs where it breaks its promise in that way."""
        entries = {id(each.result): each for section in self.sections for each in section.entries}
        return [(entries[id(each.result)], each.specs) for each in self._breaches]

    def entries_of(self, subject: Subject) -> list[tuple[Section, Entry]]:
        return [
            (section, each)
            for section in self.sections
            for each in section.entries
            if each.subject is subject
        ]

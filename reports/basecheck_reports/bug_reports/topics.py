"""Sorting an implementation's findings into topics, so that what several specs share is told once."""

from typing import NamedTuple

from ..record import Clause, Finding, ImplementationResult, Results, SpecResult, SpecText, gravity


class Occurrence(NamedTuple):
    """A finding under one spec."""

    finding: Finding
    result: SpecResult
    text: SpecText

    @property
    def clause(self) -> Clause:
        return self.text.clause(self.finding.clause)

    @property
    def is_open(self) -> bool:
        return self.finding.harm == "differs"


def topics(results: Results, subject: ImplementationResult) -> list[list[Occurrence]]:
    """Return the topics, the gravest first. The occurrences of each have one cause, harm and operation."""
    found: dict[tuple[str, ...], list[Occurrence]] = {}
    for result in subject.specs:
        for finding in result.findings:
            key: tuple[str, ...] = finding.harm, finding.clause, finding.cause, finding.example.operation
            while any(each.result is result for each in found.get(key, ())):
                key = (*key, "")
            found.setdefault(key, []).append(Occurrence(finding, result, results.spec_text(result.spec)))
    return sorted(found.values(), key=lambda topic: gravity(topic[0].finding.harm))

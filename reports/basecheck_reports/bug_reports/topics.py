"""Sorting an implementation's findings into topics, so that what several specs share is told once."""

from collections.abc import Iterator
from typing import NamedTuple

from ..own_word import harm_in_words, undocumented
from ..record import Clause, Finding, ImplementationResult, Results, SpecResult, SpecText, gravity

_STRAY_CHARACTERS = {"foreign-character", "whitespace", "line-break"}  # one check in a decoder serves all


class Occurrence(NamedTuple):
    """A finding under one spec."""

    finding: Finding
    result: SpecResult
    text: SpecText
    spec: str  # where `result` is a promise's, the spec that it stands in for
    does: str  # its harm, in words

    @property
    def clause(self) -> Clause:
        return self.text.clause(self.finding.clause)

    @property
    def is_open(self) -> bool:
        return self.finding.harm == "differs"


def topics(results: Results, subject: ImplementationResult) -> list[list[Occurrence]]:
    """Return the topics, the gravest first. What is a fault under one spec is no question under another."""
    found: list[list[Occurrence]] = []
    occurrences = [each for result in claimed(subject) for each in _occurrences(results, result)]
    for each in sorted(occurrences, key=lambda each: gravity(each.finding.harm)):
        twins = (
            topic
            for same in (_same_cause, _same_code, _likely_one_fault)
            for topic in found
            if any(same(one, each) for one in topic)
        )
        if not (topic := next(twins, None)):
            found.append([each])
        elif topic[0].is_open == each.is_open:
            topic.append(each)
    return found


def claimed(subject: ImplementationResult) -> list[SpecResult]:
    """Return its results on the specs that it claims; or all, if no such spec was tested."""
    return [each for each in subject.specs if not each.unclaimed] or subject.specs


def _occurrences(results: Results, result: SpecResult) -> Iterator[Occurrence]:
    """Yield what its manual does not document. A promise shows the faults without the documented cases."""
    text = results.spec_text(result.spec)
    tested, rules = (result.promise.result, result.promise.text) if result.promise else (result, text)
    for each in undocumented(result):
        yield Occurrence(each, tested, rules, result.spec, harm_in_words(each, result))
    warnings = (each for each in result.findings if each.verdict == "warn" and not result.admission(each))
    yield from (Occurrence(each, result, text, result.spec, harm_in_words(each, result)) for each in warnings)


def _likely_one_fault(one: Occurrence, other: Occurrence) -> bool:
    """One function does the same harm under one rule, or with the same error. Each keeps its evidence."""
    first, second = one.finding, other.finding
    if one.result is not other.result or first.harm != second.harm:
        return False
    same_error = first.example.actual.message and first.example.actual == second.example.actual
    same_rule = (first.clause, first.ways) == (second.clause, second.ways)
    return first.example.operation == second.example.operation and bool(same_rule or same_error)


def _same_cause(one: Occurrence, other: Occurrence) -> bool:
    """Sibling codecs often share a fault. But a fault in one says nothing of a question in another."""
    alike = one.finding.cause == other.finding.cause and one.finding.harm == other.finding.harm
    return alike and _share_a_clause(one, other)


def _same_code(one: Occurrence, other: Occurrence) -> bool:
    """Return whether two specs show one behaviour of one function, whatever each makes of it."""
    first, second = one.finding.example, other.finding.example
    if (first.operation, first.input, first.actual) == (second.operation, second.input, second.actual):
        return True
    one_function = one.result.call and one.result.call == other.result.call and one.spec != other.spec
    return bool(one_function) and one.finding.ways == other.finding.ways and _share_a_clause(one, other)


def _share_a_clause(one: Occurrence, other: Occurrence) -> bool:
    first, second = one.finding, other.finding
    related = first.touches(second.clause) or second.touches(first.clause)
    related |= {first.clause, second.clause} <= _STRAY_CHARACTERS
    return related and first.example.operation == second.example.operation

"""The conclusions that every report draws from a record, so that all of them agree."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .own_word import harm_in_words, own_word_lines
from .printable import counted, first_few
from .record import (
    VERDICTS,
    Counts,
    Finding,
    ImplementationResult,
    Results,
    SeenDialect,
    Space,
    SpecResult,
    SpecText,
    Verdict,
    Way,
    joined_ranges,
)
from .stress_lines import stress_tested, stress_untested

DERIVATION = (
    "The clauses and recommended readings are basecheck's own reading of the specs, "
    "written by language models."
)
NOTICE_LIMIT = 4000  # characters: enough for every way in which a dialect can depart
_BROKEN = ("fail", "error")


class Score(NamedTuple):
    """How many firm clauses were met. A share of cases would reward the size of a family."""

    status: Verdict
    met: int
    broken: int
    total: int  # those neither met nor broken went untested
    partial: bool
    failed_questions: int  # the open questions on which it fails or crashes

    @property
    def label(self) -> str:
        return f"{self.status} (partial)" if self.partial else self.status

    def __str__(self) -> str:
        untested, failed = self.total - self.met - self.broken, self.failed_questions
        return (
            f"{self.met} of {self.total} clauses met"
            + f", {untested} untested" * bool(untested)
            + f", {counted(failed, 'open question')} failed" * bool(failed)
        )


def score(results: Results, result: SpecResult) -> Score:
    text = results.spec_text(result.spec)
    statuses = [clause_status(result, clause.id) for clause in text.clauses]
    return Score(
        result.counts.status,
        met=sum(each in ("pass", "warn") for each in statuses),
        broken=sum(each in _BROKEN for each in statuses),
        total=len(statuses),
        partial=is_partial(results, result),
        failed_questions=sum(clause_status(result, each.id) in _BROKEN for each in text.questions),
    )


def is_partial(results: Results, result: SpecResult) -> bool:
    """Return whether the result comes from less than a whole test of its spec."""
    return bool(
        results.partial or results.only or (results.shards and results.shards.missing) or result.partial
    )


def clause_status(result: SpecResult, clause_id: str) -> Verdict:
    return result.clauses.get(clause_id, Counts()).status


def coverage(space: Space) -> str:
    """Say how much of a space was tried, and for a part of the groups, which."""
    if space.tried == space.size:
        return f"{space.description} (all {space.size:,})"
    digits = len(f"{space.size - 1:x}")
    ranges = [f"{first:0{digits}x} to {last:0{digits}x}" for first, last in space.ranges]
    which = f": hex {first_few(ranges)}" * bool(ranges)
    return f"{space.description} ({space.tried:,} of {space.size:,}{which})"


def camps(results: Results, spec_id: str, question: str) -> dict[str, list[str]]:
    """The implementations that take each reading of an open question."""
    found: dict[str, list[str]] = {}
    for implementation, result in results.spec_results():
        if result.spec == spec_id and question in result.readings:
            found.setdefault(result.readings[question], []).append(implementation.name)
    return found


def headline(finding: Finding) -> str:
    remarks = [f"reading: {finding.reading}"] * bool(finding.reading) + ["loses data"] * finding.loses_data
    aside = f" ({'; '.join(remarks)})" * bool(remarks)
    return f"{finding.explanation}{aside}, {counted(finding.count, 'case')}"


def with_harm(finding: Finding, result: SpecResult) -> str:
    return f"{harm_in_words(finding, result)}: {headline(finding)}"


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def tally_line(counts: Counts) -> str:
    return ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in VERDICTS)


def caveats(results: Results, subject: ImplementationResult | None = None, gaps: bool = True) -> list[str]:
    """What a reader must know before trusting the verdicts, or those on one implementation.

    A report that marks each partial result in its place may leave out their `gaps`.
    """
    found = []
    if results.shards and (missing := results.shards.missing):
        if results.partial:
            found.append(f"Of {results.shards.total} shards, missing: shard {_listed(missing)}.")
        else:
            held = _listed(results.shards.held)
            found.append(f"This is shard {held} of {results.shards.total}; basecheck report merges them all.")
    if results.partial:
        found.append("These results are partial: not every case was run.")
    if results.only:
        found.append(
            f"Only the vectors that match {', '.join(results.only)} were run, so the results are partial."
        )
    for each in [subject] if subject else results.implementations:
        found += _caveats_on(each, gaps)
    return list(dict.fromkeys(found))


def _listed(numbers: Iterable[int]) -> str:
    ranges = joined_ranges((each, each) for each in numbers)
    return first_few([f"{first} to {last}" if last > first else str(first) for first, last in ranges])


def _caveats_on(subject: ImplementationResult, gaps: bool) -> Iterator[str]:
    name = subject.name[:80]
    if subject.self_check:
        yield "No library was named and there is no basecheck.yaml, so the oracle was checked against itself."
    if not subject.problem and not subject.counts.tested:
        yield f"Nothing was tested for {name}."
    for result in subject.specs:
        if gaps and result.partial and result.counts.tested:
            yield f"The result for {name} on {result.spec} is partial: {'; '.join(result.partial)}."
        for path in result.hidden:
            yield (
                f"A source folder hides the installed copy at {path}, which was not tested. "
                "To test what is built, use pip install -e, or keep the manifest in a folder of its own."
            )


def conclusion(results: Results) -> tuple[Verdict, str]:
    """Return the verdict that colours a report's last line, and that line's text."""
    findings = results.findings
    gating = sum(map(results.gates, findings))
    known = sum(finding.known for finding in findings)
    remarks = [f"{counted(gating, 'finding')} to fix"] if gating else []
    remarks += [f"{counted(known, 'known finding')}"] if known else []
    if warnings := len(findings) - gating - known:
        remarks.append(f"{counted(warnings, 'warning')} that --strict would fail")
    if results.baseline_problems:
        remarks.append("the baseline does not match")
    if results.exit_code == 3:
        return "error", "; ".join(["INCOMPLETE", *remarks]).replace(";", ":", 1)
    if results.command == "matrix":
        return "pass", f"{counted(len(results.implementations), 'implementation')} surveyed"
    word = "FAILED" if results.exit_code else "PASSED"
    look: Verdict = "fail" if results.exit_code else "warn" if warnings else "pass"
    remarks = remarks or ["no findings"]
    if any(each.self_check for each in results.implementations):
        word, remarks = "SELF-CHECK ONLY", ["no library was tested", *remarks]
    elif any(is_partial(results, result) for _, result in results.spec_results()):
        remarks.append("the run is partial")
    return look, f"{word}: {'; '.join(remarks)}"


def dialect_notice(text: SpecText) -> str:
    """Say that a spec is a dialect, how it departs from its base, and on whose word. Empty for a standard."""
    if not (dialect := text.dialect):
        return ""
    departures = f"It {'; it '.join(dialect.departures)}." if dialect.departures else "It changes no rule."
    source = f" Its rules come from {dialect.source.rstrip('.')}." * bool(dialect.source)
    return f"{text.id} is not {dialect.of}, but a dialect of it. {departures}{source}"


def spec_notices(text: SpecText) -> list[str]:
    """Return what every report must say of a spec's standing."""
    return list(filter(None, [dialect_notice(text), text.caveat]))


def spec_label(text: SpecText) -> str:
    """Return a spec's name for a place that has no room for its notices."""
    return f"{text.id} ({text.dialect.of} dialect)" if text.dialect else text.id


def beside_verdict(results: Results, result: SpecResult) -> list[str]:
    """Return what qualifies a verdict: the standing of the spec, and the library's own word."""
    return [*spec_notices(results.spec_text(result.spec)), *own_word_lines(result)]


def sibling_lines(result: SpecResult) -> list[str]:
    """Return the other specs, and the dialect, that a failing codec may have been written for."""
    seen = result.seen_dialect
    return [*siblings_met(result), *([f"{dialect_advice(seen)} {seen.command}".rstrip()] if seen else [])]


def siblings_met(result: SpecResult) -> list[str]:
    return [
        f"Its {' and '.join(operations)} {'meets' if len(operations) == 1 else 'meet'} {spec}. "
        f"If that is the spec that it is written for, test it with --spec {spec}."
        for spec, operations in result.meets_instead.items()
    ]


def dialect_advice(seen: SeenDialect) -> str:
    """Return the words that stand before the dialect's command."""
    return (
        f"A dialect would explain every failure: it {'; it '.join(seen.departures)}. If the library "
        f"means to, test it against that dialect{', which this command writes:' if seen.command else '.'}"
    )


def remarks_on(result: SpecResult) -> list[str]:
    """The notes that every report lists under a result."""
    classes = [f"counted as rejections: {', '.join(result.rejected_with)}"] if result.rejected_with else []
    call = [f"called as {result.call}"] * bool(result.call)
    return [*call, *(f"imported from {path}" for path in result.imported), *classes, *result.notes]


def ways_tested(result: SpecResult) -> list[str]:
    """Return phrases such as "encode and decode as bytes, in pieces"."""
    return _by_ways([way for way in result.ways if not way.untested])


def ways_untested(result: SpecResult) -> list[str]:
    reasons = dict.fromkeys(way.untested for way in result.ways if way.untested)
    return [
        f"{line}: {reason}"
        for reason in reasons
        for line in _by_ways([way for way in result.ways if way.untested == reason])
    ]


def way_lines(result: SpecResult) -> list[str]:
    tested, untested = ways_tested(result), ways_untested(result)
    return [
        *(f"called: {line}" for line in tested),
        *(f"not called: {line}" for line in untested),
        *(f"stressed: {line}" for line in stress_tested(result.stress)),
        *(f"not stressed: {line}" for line in stress_untested(result.stress)),
    ]


def _by_ways(ways: list[Way]) -> list[str]:
    """Return a phrase for each set of operations that have the same ways."""
    operations: dict[str, list[str]] = {}
    for operation in dict.fromkeys(way.operation for way in ways):
        phrases = ", ".join(way.phrase for way in ways if way.operation == operation)
        operations.setdefault(phrases, []).append(operation)
    return [f"{' and '.join(names)} {phrases}" for phrases, names in operations.items()]

"""The conclusions that every report draws from a record, so that all of them agree."""

from typing import NamedTuple

from .printable import counted
from .record import VERDICTS, Counts, Finding, Results, SpecResult, SpecText, Verdict


class Score(NamedTuple):
    """How many firm clauses were met. A share of cases would reward the size of a family."""

    status: Verdict
    met: int
    broken: int
    total: int  # firm clauses; those neither met nor broken went untested

    def __str__(self) -> str:
        untested = self.total - self.met - self.broken
        return f"{self.met} of {self.total} clauses met" + (f", {untested} untested" if untested else "")


def score(result: SpecResult, text: SpecText) -> Score:
    statuses = [clause_status(result, clause.id) for clause in text.clauses]
    met, broken = (
        sum(each in ("pass", "warn") for each in statuses),
        sum(each in ("fail", "error") for each in statuses),
    )
    return Score(result.counts.status, met, broken, len(statuses))


def clause_status(result: SpecResult, clause_id: str) -> Verdict:
    return result.clauses.get(clause_id, Counts()).status


def camps(results: Results, spec_id: str, question: str) -> dict[str, list[str]]:
    """The implementations that take each reading of an open question."""
    found: dict[str, list[str]] = {}
    for implementation, result in results.spec_results():
        if result.spec == spec_id and question in result.readings:
            found.setdefault(result.readings[question], []).append(implementation.name)
    return found


def citation(section: str) -> str:
    return f"section {section}" if section[:1].isdigit() else section


def headline(finding: Finding) -> str:
    reading = f" (reading: {finding.reading})" if finding.reading else ""
    return f"{finding.explanation}{reading}, {counted(finding.count, 'case')}"


def tally_line(counts: Counts) -> str:
    return ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in VERDICTS)


def caveats(results: Results) -> list[str]:
    """What a reader must know before trusting the verdicts."""
    found = []
    if results.shards and (missing := results.shards.missing):
        if results.partial:
            found.append(
                f"Of {results.shards.total} shards, missing: shard {', '.join(map(str, missing[:20]))}."
            )
        else:
            held = ", ".join(map(str, results.shards.held[:20]))
            found.append(f"This is shard {held} of {results.shards.total}; basecheck report merges them all.")
    if results.partial:
        found.append("These results are partial: not every case was run.")
    if results.only:
        found.append(f"Only the vectors that match {', '.join(results.only)} were run.")
    for each in results.implementations:
        if not each.problem and not each.counts.tested:
            found.append(f"Nothing was tested for {each.name}.")
    return found


def conclusion(results: Results) -> tuple[Verdict, str]:
    """Return the verdict that colours a report's last line, and that line's text."""
    findings = [finding for _, result in results.spec_results() for finding in result.findings]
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
    return look, f"{word}: {'; '.join(remarks) or 'no findings'}"

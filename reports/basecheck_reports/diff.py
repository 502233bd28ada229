"""What changed between two records."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from msgspec.structs import replace

from .conclusions import dialect_notice
from .older_files import operation_of, was_tested
from .own_word import harm_in_words
from .printable import counted, printable
from .record import (
    HARMS,
    CaseResult,
    Harm,
    ImplementationResult,
    Results,
    SpecResult,
    Stress,
    Verdict,
    gravity,
    joined_ranges,
)
from .screen import paint

_SEVERITY = {"pass": 0, "warn": 1, "fail": 2, "error": 2}
_HEADINGS: dict[str, Verdict] = {
    "regressed": "fail",
    "fixed": "pass",
    "readings changed": "warn",
    "changed": "warn",
    "new vectors that do not pass": "warn",
    "not compared": "skip",
}
SHOWN_LINES = 25


@dataclass
class Difference:
    strict: bool = False
    compared: int = 0
    incomplete: bool = False
    same_command: bool = True
    same_shards: bool = True  # or else the new results have them all
    lines: dict[str, list[str]] = field(default_factory=lambda: {heading: [] for heading in _HEADINGS})

    @property
    def exit_code(self) -> int:
        return 1 if self.lines["regressed"] else 3 if self.incomplete or not self.compared else 0

    def render(self, everything: bool = False) -> str:
        shown = []
        for heading, lines in self.lines.items():
            if lines:
                shown.append(paint(f"{heading} ({len(lines):,})", _HEADINGS[heading]))
                shown += [f"  {printable(line)}" for line in (lines if everything else lines[:SHOWN_LINES])]
            if len(lines) > SHOWN_LINES and not everything:
                shown.append(f"  and {len(lines) - SHOWN_LINES:,} more, which --all lists")
        counts = ", ".join(f"{len(self.lines[each]):,} {each}" for each in list(_HEADINGS)[:3])
        ending = " The new results are incomplete." if self.incomplete else ""
        return "\n".join([*shown, f"{counts}; {counted(self.compared, 'case')} compared.{ending}"]) + "\n"


def compare(old: Results, new: Results, strict: bool = False) -> Difference:
    difference = Difference(
        strict,
        incomplete=new.partial or any(each.problem for each in new.implementations),
        same_command=old.command == new.command,
        same_shards=old.shards == new.shards or not (new.shards and new.shards.missing),
    )
    for text in (each for each in new.specs if each.dialect and old.covers(each.id) and new.covers(each.id)):
        earlier_dialect = old.spec_text(text.id).dialect
        if text.dialect and (earlier_dialect and earlier_dialect.definition) != text.dialect.definition:
            difference.lines["changed"].append(f"the dialect itself: now {dialect_notice(text)}")
    for before, after in _pairs(old, new, difference):
        earlier = {result.spec: result for result in before.specs}
        prefix = f"{after.name}: " if len(new.implementations) > 1 else ""
        for result in after.specs:
            if result.spec in earlier:
                _compare_spec(earlier.pop(result.spec), result, prefix, difference)
            else:
                difference.lines["not compared"].append(f"{prefix}{result.spec} is only in the new results")
        difference.lines["not compared"] += [f"{prefix}{spec} is only in the old results" for spec in earlier]
    return difference


def _pairs(
    old: Results, new: Results, difference: Difference
) -> Iterator[tuple[ImplementationResult, ImplementationResult]]:
    """Pair the implementations by name, unless each record has just one."""
    if len(old.implementations) == len(new.implementations) == 1:
        yield old.implementations[0], new.implementations[0]
        return
    earlier = {each.name: each for each in old.implementations}
    for each in new.implementations:
        if each.name in earlier:
            yield earlier.pop(each.name), each
        else:
            difference.lines["not compared"].append(f"{each.name} is only in the new results")
    difference.lines["not compared"] += [f"{name} is only in the old results" for name in earlier]


def _compare_spec(old: SpecResult, new: SpecResult, prefix: str, difference: Difference) -> None:
    for question, reading in new.readings.items():
        if old.readings.get(question, reading) != reading:
            change = f"{prefix}{new.spec}/{question}: {old.readings[question]} -> {reading}"
            difference.lines["readings changed"].append(change)
    if old.promise and new.promise:
        was = replace(old.promise.result, findings=old.breaches)
        _compare_findings(was, replace(new.promise.result, findings=new.breaches), prefix, difference, new)
    elif old.promise:
        difference.lines["not compared"].append(
            f"{prefix}the promise for {new.spec} is only in the old results"
        )
    now = _tested_ways(new)
    for way in old.ways if new.ways else ():
        if not way.untested and (way.operation, way.id) not in now:
            difference.lines["not compared"].append(
                f"{prefix}{new.spec} {way.operation} is no longer called {way.phrase}"
            )
    if not (old.cases and new.cases):
        difference.compared += min(old.counts.tested, new.counts.tested) if difference.same_shards else 0
        _compare_findings(old, new, prefix, difference)
        return
    _compare_findings(_of_probes(old), _of_probes(new), prefix, difference)
    earlier = {case.id: case for case in _with_ways(old, new)}
    harms = {case.id: _harm(new, case) for case in new.cases}
    # The gravest first, because only the first lines are shown.
    for case in sorted(
        _with_ways(new, old), key=lambda each: (gravity(harms.get(each.id)), each.verdict == "skip")
    ):
        before = earlier.pop(case.id, None)
        difference.compared += before is not None
        if heading := _heading(before, case, difference.strict):
            verdicts = f"{before.verdict} -> {case.verdict}" if before else case.verdict
            harm = f"{HARMS[found]}: " if (found := harms.get(case.id)) else ""
            difference.lines[heading].append(f"{prefix}{harm}{case.id}: {verdicts}")
    if earlier:
        gone = f"{prefix}{counted(len(earlier), 'vector')} of {new.spec} only in the old results"
        difference.lines["not compared"].append(gone)


def _harm(result: SpecResult, case: CaseResult) -> Harm | None:
    return (
        None
        if case.finding is None or case.finding >= len(result.findings)
        else result.findings[case.finding].harm
    )


def _tested_ways(result: SpecResult) -> set[tuple[str, str]]:
    return {(way.operation, way.id) for way in result.ways if not way.untested}


def _with_ways(result: SpecResult, other: SpecResult) -> list[CaseResult]:
    """Return the cases, and the calls in other ways that only `other` lists: here they did no worse."""
    cases = {case.id: case for case in result.cases}
    tested = _tested_ways(result)
    for case in other.cases:
        vector, _, way = case.id.rpartition("@")
        if vector in cases and any(way == each and f"/{operation}/" in vector for operation, each in tested):
            cases.setdefault(case.id, replace(cases[vector], id=case.id))
    return list(cases.values())


def _heading(old: CaseResult | None, new: CaseResult, strict: bool) -> str:
    if old is None or old.verdict == "skip":
        return "new vectors that do not pass" if _SEVERITY.get(new.verdict) else ""
    if new.verdict == "skip":
        return (
            "regressed" if _SEVERITY[old.verdict] < 2 else "changed"
        )  # a test that stops running hides faults
    before, after = _SEVERITY[old.verdict], _SEVERITY[new.verdict]
    if after > before:
        return "regressed" if after == 2 or strict else "changed"
    if after < before:
        return "fixed"
    same = (old.outcome.kind, old.outcome.value) == (new.outcome.kind, new.outcome.value)
    return "" if same or not after else "changed"


def _of_probes(result: SpecResult) -> SpecResult:
    shown = {case.finding for case in result.cases}
    findings = [
        each for place, each in enumerate(result.findings) if place not in shown and not each.example.id
    ]
    return replace(result, findings=findings, cases=[])


def _compare_findings(
    old: SpecResult, new: SpecResult, prefix: str, difference: Difference, promiser: SpecResult | None = None
) -> None:
    """Compare the findings of fuzzing, sweeps and probes, which keep no single cases."""
    alike = difference.same_command and difference.same_shards and not difference.incomplete
    before, after = ({(each.clause, each.cause): each for each in result.findings} for result in (old, new))
    for key, finding in sorted((before | after).items(), key=lambda each: gravity(each[1].harm)):
        harm = harm_in_words(finding, promiser or (new if key in after else old))
        line = f"{prefix}{harm}: {new.spec}/{finding.clause}: {finding.explanation}"
        if key not in after and alike and _searched_again(old, new, finding.example.operation):
            difference.lines["fixed"].append(line)
        elif key not in after:
            difference.lines["not compared"].append(f"{line} (the new results did not try the same inputs)")
        elif key not in before:
            difference.lines[
                "regressed" if finding.verdict != "warn" or difference.strict else "changed"
            ].append(line)


def _searched_again(old: SpecResult, new: SpecResult, operation: str) -> bool:
    """Return whether the new result tested an operation, in all that the old one covered of its spaces."""
    spaces = {each.description: each for each in new.spaces}
    return (
        was_tested(new, operation)
        and _stressed_again(old, new, operation)
        and all(
            (again := spaces.get(each.description))
            and again.tried >= each.tried
            and joined_ranges([*each.ranges, *again.ranges]) == again.ranges
            for each in old.spaces
            if operation_of(each) == operation
        )
    )


def _stressed_again(old: SpecResult, new: SpecResult, operation: str) -> bool:
    """Return whether each part of stress that ran on an operation ran again, and got as far in size."""
    before, after = old.stress or Stress(), new.stress or Stress()
    parts = (before.size, after.size), (before.repetition, after.repetition), (before.threads, after.threads)
    return after.memory_watched >= before.memory_watched and all(
        any(
            (each.operation, each.rejected) == (operation, one.rejected) and each.size >= one.size
            for each in again
        )
        for reaches, again in parts
        for one in reaches
        if one.operation == operation
    )

"""Joining several records: the shards of one sweep, or runs of different implementations."""

from collections.abc import Sequence

from msgspec.structs import replace

from .record import (
    Counts,
    Finding,
    ImplementationResult,
    Results,
    Shards,
    Space,
    SpecResult,
    count_in_ranges,
    gravity,
    joined_ranges,
)


class MergeError(ValueError):
    pass


def merge(records: Sequence[Results]) -> Results:
    first, shards = records[0], _shards(records)
    dialects: dict[str, object] = {}
    for text in (text for record in records for text in record.specs):
        definition = text.dialect and text.dialect.definition
        if dialects.setdefault(text.id, definition) != definition:
            raise MergeError(f"they have different dialects under the id {text.id[:80]!r}. Rename one.")
    implementations: list[ImplementationResult] = []
    for record in records:
        for each in record.implementations:
            _add(implementations, each, record.command, summing=shards is not None)
    present = {each.name for each in implementations}
    return replace(
        first,
        command=first.command if all(each.command == first.command for each in records) else "run",
        date=max(each.date for each in records),
        vector_digest=", ".join(dict.fromkeys(each.vector_digest for each in records if each.vector_digest)),
        strict=any(each.strict for each in records),
        partial=bool(shards.missing) if shards else any(each.partial for each in records),
        only=list(dict.fromkeys(pattern for each in records for pattern in each.only)),
        seed=first.seed if all(each.seed == first.seed for each in records) else None,
        shards=shards,
        baseline_problems=[problem for each in records for problem in each.baseline_problems],
        summary=Counts.sum(each.counts for each in implementations),
        specs=list({text.id: text for each in records for text in each.specs}.values()),
        implementations=implementations,
        disagreements=[each for record in records for each in record.disagreements],
        absent=list(
            {gap.name: gap for each in records for gap in each.absent if gap.name not in present}.values()
        ),
    )


def _shards(records: Sequence[Results]) -> Shards | None:
    parts = [each.shards for each in records if each.shards]
    if not parts:
        return None
    if len(parts) < len(records):
        if not any(part.missing for part in parts):
            return None
        raise MergeError(
            "shards merge only with each other. Merge them first with --json, then add the rest."
        )
    subjects = {
        (each.tool_version, part.total, *((one.name, one.version) for one in each.implementations))
        for each, part in zip(records, parts, strict=True)
    }
    spaces = {
        tuple(
            (result.spec, *(space.description for space in result.spaces))
            for _, result in each.spec_results()
        )
        for each in records
        if each.exit_code != 3 and not each.partial
    }
    if len(subjects) > 1 or len(spaces) > 1:
        raise MergeError(
            "these are shards of different sweeps: their implementations, specs, spaces or totals differ."
        )
    held = sorted(number for part in parts for number in part.held)
    if twice := [number for number in set(held) if held.count(number) > 1]:
        raise MergeError(f"shard {twice[0]} of {parts[0].total} is given twice. Give each once.")
    return Shards(held, parts[0].total)


def _add(merged: list[ImplementationResult], new: ImplementationResult, command: str, summing: bool) -> None:
    name, attempt = new.name, 0
    while twin := next((each for each in merged if each.name == name), None):
        own = {result.spec: result for result in twin.specs}
        if twin.version == new.version and (summing or not any(each.spec in own for each in new.specs)):
            own |= {each.spec: _sum(own[each.spec], each) if each.spec in own else each for each in new.specs}
            twin.specs, twin.problem = list(own.values()), twin.problem or new.problem
            return
        attempt += 1
        mark = command if twin.version == new.version else new.version
        name = f"{new.name} ({mark}{f' {attempt}' if attempt > 1 else ''})"
    merged.append(replace(new, name=name))


def _sum(one: SpecResult, other: SpecResult) -> SpecResult:
    findings = list(one.findings)
    for finding in other.findings:
        place = next((i for i, each in enumerate(findings) if _same_cause(each, finding)), None)
        if place is None:
            findings.append(finding)
        else:
            findings[place] = _join(findings[place], finding)
    findings.sort(key=lambda finding: gravity(finding.harm))
    spaces: dict[str, Space] = {}
    for space in (*one.spaces, *other.spaces):
        twin = spaces.get(space.description)
        spaces[space.description] = _both(twin, space) if twin else space
    clauses = [each.clauses for each in (one, other)]
    departures = {
        each.clause: each.reading for each in sorted(findings, key=lambda f: f.count) if each.reading
    }
    return replace(
        one,
        counts=Counts.sum([one.counts, other.counts]),
        clauses={
            key: Counts.sum(each[key] for each in clauses if key in each) for key in clauses[0] | clauses[1]
        },
        operations=None
        if one.operations is None or other.operations is None
        else sorted({*one.operations, *other.operations}),
        findings=findings,
        readings=other.readings | one.readings | departures,
        untested=list(dict.fromkeys([*one.untested, *other.untested])),
        partial=list(dict.fromkeys([*one.partial, *other.partial])),
        rejected_with=sorted({*one.rejected_with, *other.rejected_with}),
        hidden=list(dict.fromkeys([*one.hidden, *other.hidden])),
        notes=list(dict.fromkeys([*one.notes, *other.notes])),
        ways=list({(way.operation, way.id): way for way in (*other.ways, *one.ways)}.values()),
        spaces=list(spaces.values()),
        template=one.template or other.template,
    )


def _both(one: Space, other: Space) -> Space:
    """Ranges may overlap, where a shard was interrupted and then run again."""
    ranges = joined_ranges([*one.ranges, *other.ranges])
    tried = count_in_ranges(ranges) if ranges else one.tried + other.tried
    return replace(one, tried=tried, ranges=ranges)


def _same_cause(one: Finding, other: Finding) -> bool:
    related = one.touches(other.clause) or other.touches(one.clause)
    return related and (one.cause, one.verdict) == (other.cause, other.verdict)


def _join(one: Finding, other: Finding) -> Finding:
    smaller = min(
        one, other, key=lambda each: (gravity(each.harm), each.example.input.size, each.example.input.hex)
    )
    clauses = dict.fromkeys([one.clause, *one.also, other.clause, *other.also])
    also = [clause for clause in clauses if clause != smaller.clause]
    known, promised = one.known and other.known, other.promised and one.promised
    return replace(smaller, count=one.count + other.count, also=also, known=known, promised=promised)

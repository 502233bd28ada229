"""What a run tested, family by family, and how that differs from what a baseline recorded."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from basecheck_adapters.ways import PHRASES

from ..cases.case import Case
from .file import Tested


class Size(NamedTuple):
    tested: int = 0
    cases: int = 0


Coverage = dict[str, Size]  # by family, without the spec: operation/name


def family_of(case: Case) -> str:
    return case.family.removeprefix(f"{case.spec}/")


def operation_of(family: str) -> str:
    return family.partition("/")[0]


def measure(verdicts: Iterable[tuple[Case, str]]) -> Coverage:
    coverage: Coverage = {}
    for case, verdict in verdicts:
        tested, cases = coverage.get(family_of(case), Size())
        coverage[family_of(case)] = Size(tested + (verdict != "skip"), cases + 1)
    return coverage


def recorded(record: Tested | None) -> Coverage:
    coverage = {}
    for operation, line in record.vectors.items() if record else ():
        for name, _, numbers in (word.partition(":") for word in line.split()):
            tested, _, cases = numbers.partition("/")
            coverage[f"{operation}/{name}"] = Size(int(tested), int(cases or tested))
    return coverage


def written(coverage: Coverage) -> dict[str, str]:
    """Return a line for each operation that has a tested case."""
    lines: dict[str, list[str]] = {
        operation_of(family): [] for family in sorted(coverage) if coverage[family].tested
    }
    for family, (tested, cases) in sorted(coverage.items()):
        operation, _, name = family.partition("/")
        lines.get(operation, []).append(f"{name}:{cases}" if tested == cases else f"{name}:{tested}/{cases}")
    return {operation: " ".join(words) for operation, words in lines.items()}


def lost(before: Coverage, now: Coverage) -> dict[str, int]:
    """Return how many cases of each family are skipped now, and were tested before."""
    fewer = {
        family: size.tested - now[family].tested - max(0, size.cases - now[family].cases)
        for family, size in before.items()
        if family in now
    }
    return {family: count for family, count in fewer.items() if count > 0}


def released_sizes(digest: str, spec_id: str) -> Mapping[str, int]:
    """Return the families of a release whose baselines did not record them; none for any other digest."""
    lines = (
        line.split()
        for path in Path(__file__).parent.glob("vectors-*.txt")
        if path.stem == f"vectors-{digest}"
        for line in path.read_text("utf-8").splitlines()
    )
    return {name.partition("/")[2]: int(size) for name, size, _ in lines if name.startswith(f"{spec_id}/")}


def usual_family(family: str) -> tuple[str, str]:
    """Split the family of a call in another way into the vectors' family and the way, which may be empty."""
    usual, _, way = family.rpartition("@")
    return (usual, way) if usual and way in PHRASES else (family, "")


def tested_families(record: Tested | None) -> set[str]:
    return {family for family, size in recorded(record).items() if size.tested}

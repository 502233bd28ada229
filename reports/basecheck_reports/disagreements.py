"""Choosing and wording the disagreements that a report shows."""

from collections.abc import Iterator
from itertools import combinations
from typing import Literal

from .printable import show_answer, show_excerpt
from .record import Answer, Camp, Disagreement, Results

Kind = Literal["bytes", "acceptance"]
KINDS: dict[Kind, str] = {  # the gravest first
    "bytes": "both accept, with different bytes",
    "acceptance": "one accepts and one rejects",
}


def kind_between(one: Answer, other: Answer) -> Kind | None:
    """Return how two different answers part. A crash is a fault of its own, and takes no side."""
    kinds = {one.kind, other.kind}
    return "bytes" if kinds == {"value"} else "acceptance" if kinds == {"value", "reject"} else None


def telling(results: Results, spec_id: str) -> dict[Kind, list[Disagreement]]:
    """Return each clause's smallest input of each kind: decoders' first, and those that divide the most."""
    found: dict[Kind, list[Disagreement]] = {}
    shown: set[object] = set()
    for kind in KINDS:
        smallest: dict[str, Disagreement] = {}
        for each in results.disagreements:
            if each.spec == spec_id and pairs_parted(each, kind):
                smallest.setdefault(each.clause, each)
        for each in sorted(
            smallest.values(), key=lambda each: (each.gives != "data", -pairs_parted(each, kind))
        ):
            if (sides := frozenset((camp.answer.kind, *camp.names) for camp in each.camps)) not in shown:
                shown.add(sides)
                found.setdefault(kind, []).append(each)
    return found


def pairs_parted(disagreement: Disagreement, kind: Kind) -> int:
    return sum(
        len(one.names) * len(other.names)
        for one, other in combinations(disagreement.camps, 2)
        if kind_between(one.answer, other.answer) == kind
    )


def show_input(disagreement: Disagreement) -> str:
    return f"{disagreement.operation} {show_excerpt(disagreement.input, disagreement.takes)}"


def show_side(camp: Camp, gives: str) -> str:
    """Return a camp's answer, without the message that only one of its members gave."""
    return show_answer(camp.answer.bare, gives)


def standing_of(camp: Camp) -> str:
    return f"{camp.verdict}, reading: {camp.reading}" if camp.reading else camp.verdict


def leading(results: Results, spec_id: str, most: int) -> Iterator[tuple[Kind, list[Disagreement], int]]:
    """Yield each kind, its most telling disagreements, and how many are left out."""
    for kind, found in telling(results, spec_id).items():
        yield kind, found[:most], len(found[most:])

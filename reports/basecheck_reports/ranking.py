"""Ranking implementations by harm, and saying in a few sentences what was found."""

from collections.abc import Iterator
from typing import NamedTuple

from .conclusions import Score, score, spec_label
from .disagreements import pairs_parted, show_input, show_side
from .printable import counted
from .record import HARMS, Finding, Harm, ImplementationResult, Results, SpecResult, gravity

_FEW_FAULTY = 8
_MOST_NAMED = 16
_PLURALS: dict[Harm, str] = {
    "corrupts": "corrupt valid data",
    "crashes": "crash or hang",
    "wrong-size": "miscalculate a size",
    "leaks": "leak memory",
    "refuses-valid": "refuse valid input",
    "malformed-output": "write malformed output",
    "unexpected-error": "give an unexpected error",
    "accepts-invalid": "accept invalid input",
    "differs": "differ where the spec is silent",
}


class Standing(NamedTuple):
    """One implementation on one spec."""

    implementation: ImplementationResult
    result: SpecResult
    score: Score

    @property
    def gravest(self) -> Finding | None:
        return next(iter(self.result.findings), None)

    @property
    def grade(self) -> str:
        return grade(self.result)

    @property
    def words(self) -> str:
        return GRADES[self.grade]

    @property
    def breaks_no_rule(self) -> bool:
        return self.score.status in ("pass", "warn")


# The best first.
GRADES: dict[str, str] = {"clean": "nothing found", **dict(reversed(HARMS.items())), "untested": "not tested"}


def grade(result: SpecResult) -> str:
    """Return the gravest harm; or else `clean`, or `untested`."""
    return result.findings[0].harm if result.findings else "clean" if result.counts.tested else "untested"


def ranked(results: Results, spec_id: str) -> list[Standing]:
    """Return the best first: by the gravest harm, then by how much was tested and how much is broken."""

    def rank(each: Standing) -> tuple[int, ...]:
        return (
            list(GRADES).index(each.grade),
            each.score.partial,
            each.score.broken + each.score.failed_questions,
            len(each.result.findings),
        )

    pairs = (pair for pair in results.spec_results() if pair[1].spec == spec_id)
    return sorted((Standing(*pair, score(results, pair[1])) for pair in pairs), key=rank)


def summary(results: Results) -> list[str]:
    """Return what was found, in short paragraphs. Each implementation counts once, under its gravest harm."""
    tested = [each for each in results.implementations if each.counts.tested]
    # Generated cases leave whole clauses out.
    limit = " on the inputs tried" * (results.partial or results.command in ("fuzz", "sweep"))
    if len(tested) == 1:
        return list(_of_one(results, tested[0], limit))
    if not tested:
        return []
    specs = {result.spec for each in tested for result in each.specs}
    faulty = [each for each in tested if each.counts.status not in ("pass", "warn")]
    sound = len(tested) - len(faulty)
    among = f"Of {len(tested)} implementations, tested against {counted(len(specs), 'spec')}"
    lead = f"{among}, {sound} {'breaks' if sound == 1 else 'break'} no rule{limit}."
    by_harm = {harm: [_named(each, harm) for each in faulty if _gravest_harm(each) == harm] for harm in HARMS}
    by_harm = {harm: names for harm, names in by_harm.items() if names}
    paragraphs = [lead]
    if by_harm:
        # The gravest are named, and the others too if they are few.
        named = list(by_harm) if len(faulty) <= _FEW_FAULTY else list(by_harm)[:1]
        parts = [
            doing(len(names), harm) + f" ({', '.join(names)})" * (harm in named and len(names) <= _MOST_NAMED)
            for harm, names in by_harm.items()
        ]
        paragraphs.append(f"By their gravest fault, {'; '.join(parts)}.")
    return [*paragraphs, *_gravest_disagreement(results)]


def doing(count: int, harm: Harm) -> str:
    return f"{count} {HARMS[harm] if count == 1 else _PLURALS[harm]}"


def _named(implementation: ImplementationResult, harm: Harm) -> str:
    admitted = all(
        finding.clause in result.departures
        for result in implementation.specs
        for finding in result.findings
        if finding.harm == harm
    )
    return implementation.name[:80] + " [documented]" * admitted


def _gravest_harm(implementation: ImplementationResult) -> Harm | None:
    return min((harm for result in implementation.specs for harm in result.harms), key=gravity, default=None)


def _of_one(results: Results, implementation: ImplementationResult, limit: str) -> Iterator[str]:
    by_harms: dict[str, list[str]] = {}
    for result in (each for each in implementation.specs if each.counts.tested):
        by_harms.setdefault(", and ".join(HARMS[harm] for harm in result.harms), []).append(
            spec_label(results.spec_text(result.spec))
        )
    for harms, specs in by_harms.items():
        yield f"On {', '.join(specs)}, {implementation.name[:80]} {harms or f'shows no fault{limit}'}."


def _gravest_disagreement(results: Results) -> Iterator[str]:
    if found := [
        each for each in results.disagreements if pairs_parted(each, "bytes") and each.gives == "data"
    ]:
        specs = counted(len({each.spec for each in found}), "spec")
        best = max(found, key=lambda each: (pairs_parted(each, "bytes"), -each.input.size))
        one, other = (f"{camp.names[0][:80]} gives {show_side(camp, best.gives)}" for camp in best.camps[:2])
        yield (
            f"In {specs}, two implementations accept the same text and return different bytes. "
            f"Asked to {show_input(best)} as {best.spec}, {one}; {other}."
        )

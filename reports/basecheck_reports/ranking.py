"""Ranking implementations by harm, and saying in a few sentences what was found."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .conclusions import Score, score, spec_label
from .disagreements import pairs_parted, show_input, show_side
from .older_files import was_tested
from .own_word import breaches, undocumented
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
    def counts_as(self) -> str:
        """Its grade in a tally, where only a whole test of a claimed spec is a clean one."""
        if self.result.unclaimed:
            return "unclaimed"
        return "one-way" if _has_no_fault(self.result) and _is_one_way(self.result) else self.grade

    @property
    def breaks_no_rule(self) -> bool:
        return _has_no_fault(self.result) and self.counts_as == self.grade


# The best first.
GRADES: dict[str, str] = {
    "clean": "nothing found",
    **dict(reversed(HARMS.items())),
    "one-way": "a direction untested",
    "unclaimed": "not claimed",
    "untested": "not tested",
}


def grade(result: SpecResult) -> str:
    """Return the gravest harm; or else `clean`, or `untested`."""
    return result.findings[0].harm if result.findings else "clean" if result.counts.tested else "untested"


def _has_no_fault(result: SpecResult) -> bool:
    return result.counts.status in ("pass", "warn")


def _is_one_way(result: SpecResult) -> bool:
    return not (was_tested(result, "encode") and was_tested(result, "decode"))


def ranked(results: Results, spec_id: str) -> list[Standing]:
    """Return the best first: by the gravest harm, then by how much was tested and how much is broken.

    One with a direction untested may have any fault there, so it follows all that were tested both ways.
    """

    def rank(each: Standing) -> tuple[int, ...]:
        return (
            bool(each.result.unclaimed),
            _is_one_way(each.result),
            list(GRADES).index(each.grade),
            each.score.partial,
            bool(each.result.breaches),
            bool(undocumented(each.result)),
            each.score.broken + each.score.failed_questions,
            len(each.result.findings),
        )

    pairs = (pair for pair in results.spec_results() if pair[1].spec == spec_id)
    return sorted((Standing(*pair, score(results, pair[1])) for pair in pairs), key=rank)


def summary(results: Results, with_disagreement: bool = True) -> list[str]:
    """Return what was found, in short paragraphs. Each implementation counts once, by the specs it claims."""
    tested = [each for each in results.implementations if each.counts.tested]
    # Generated cases leave whole clauses out.
    limit = " on the inputs tried" * (results.partial or results.command in ("fuzz", "sweep"))
    if len(tested) < 2:
        return [
            line for each in tested for line in (*_of_one(results, each, limit), *_broken_promises(results))
        ]
    specs = counted(len({result.spec for each in tested for result in each.specs}), "spec")
    places = [(each.name[:80], _place(each)) for each in tested]
    count = Counter(place for _, place in places)
    lead = f"Of {len(tested)} implementations, tested against {specs}, "
    lead += f"{_do(count['sound'], 'break')} no rule{limit}."
    if more := count["documented"]:
        manuals = "its manual says" if more == 1 else "their manuals say"
        lead += f" Another {_do(more, 'depart')} only as {manuals}."
    if count["one-way"]:
        lead += f" Another {_do(count['one-way'], 'show')} no fault, with a direction untested."
    by_harm = {harm: [name for name, place in places if place == harm] for harm in HARMS if count[harm]}
    # The gravest are named, and the others too if they are few.
    named = list(by_harm)[: None if sum(map(len, by_harm.values())) <= _FEW_FAULTY else 1]
    parts = [doing(len(names), harm) + _named(names) * (harm in named) for harm, names in by_harm.items()]
    admitted = any(result.admission(each) for _, result in results.spec_results() for each in result.findings)
    faults = [f"By their gravest {'undocumented ' * admitted}fault, {'; '.join(parts)}."] * bool(parts)
    return [*_broken_promises(results), lead, *faults, *_gravest_disagreement(results) * with_disagreement]


def doing(count: int, harm: Harm) -> str:
    return f"{count} {HARMS[harm] if count == 1 else _PLURALS[harm]}"


def _do(count: int, verb: str) -> str:
    return f"{count} {verb}{'s' * (count == 1)}"


def _named(names: Sequence[str]) -> str:
    return f" ({', '.join(names)})" * (len(names) <= _MOST_NAMED)


def _place(implementation: ImplementationResult) -> str:
    """Return its gravest undocumented harm; or else `documented`, `one-way`, `sound` or `unclaimed`."""
    claimed = [each for each in implementation.specs if each.counts.tested and not each.unclaimed]
    if all(map(_has_no_fault, claimed)):
        return "one-way" if any(map(_is_one_way, claimed)) else "sound" if claimed else "unclaimed"
    # Input that only a promise makes valid is not called valid data.
    harms = (
        max(finding.harm, each.harms[0], key=gravity)
        for each in claimed
        if not _has_no_fault(each)
        for finding in undocumented(each)
    )
    return min(harms, key=gravity, default=None) or "documented"


def _broken_promises(results: Results) -> list[str]:
    names = list(dict.fromkeys(each.name[:80] for each in breaches(results)))
    if len(names) == 1:
        return [f"{names[0]} breaks a promise of its own manual."]
    return [f"{len(names)} implementations break a promise of their own manuals{_named(names)}."] * bool(
        names
    )


def _of_one(results: Results, implementation: ImplementationResult, limit: str) -> Iterator[str]:
    by_harms: dict[str, list[str]] = {}
    for result in (each for each in implementation.specs if each.counts.tested):
        by_harms.setdefault(", and ".join(HARMS[harm] for harm in result.harms), []).append(
            spec_label(results.spec_text(result.spec))
        )
    for harms, specs in by_harms.items():
        yield f"On {', '.join(specs)}, {implementation.name[:80]} {harms or f'shows no fault{limit}'}."


def _gravest_disagreement(results: Results) -> list[str]:
    found = [each for each in results.disagreements if pairs_parted(each, "bytes") and each.gives == "data"]
    if not found:
        return []
    best = max(found, key=lambda each: (pairs_parted(each, "bytes"), -each.input.size))
    strangers = {
        each.name for each, result in results.spec_results() if result.spec == best.spec and result.unclaimed
    }
    one, other = (
        f"{min(camp.names, key=strangers.__contains__)[:80]} gives {show_side(camp, best.gives)}"
        for camp in best.camps[:2]
    )
    return [
        f"In {counted(len({each.spec for each in found}), 'spec')}, two implementations accept the same "
        f"text and return different bytes. Asked to {show_input(best)} as {best.spec}, {one}; {other}."
    ]

"""Choosing the cases of a run."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from basecheck_adapters.errors import InputError, suggestion

from ..cases.case import Case
from ..vectors.loading import BUILTIN, load_vectors


@dataclass(frozen=True)
class Scope:
    """Which cases to run."""

    only: Sequence[str] = ()
    sources: Sequence[str | Path] = ()  # of vectors; ours if empty
    cases: Sequence[Case] = field(default=())  # given outright, in place of vectors

    @property
    def filtered(self) -> bool:
        return bool(self.only or self.sources or self.cases)

    @property
    def gaps(self) -> list[str]:
        """What the run leaves out, apart from what `only` does."""
        if self.cases:
            return ["only the given cases were run"]
        if self.sources and BUILTIN not in self.sources:
            return ["the given vectors were run in place of the built-in ones"]
        return []


class Selection:
    """The cases of a run. Unless some must be chosen, a spec's are loaded when first needed."""

    def __init__(self, spec_ids: Sequence[str], scope: Scope, whole_families: bool) -> None:
        self._by_spec: dict[str, list[Case]] = {}
        vectors = load_vectors(() if scope.cases else spec_ids, scope.sources, expand=scope.filtered)
        self.digest, self._digests = vectors.digest, vectors.digests
        if scope.filtered:
            everything = [case for spec in spec_ids for case in vectors.cases(spec)]
            for case in scope.cases or select(everything, scope.only, whole_families):
                self._by_spec.setdefault(case.spec, []).append(case)
        self.specs = list(self._by_spec if scope.filtered else spec_ids)

    def digest_of(self, spec_id: str) -> str:
        """A promised dialect has its own, which is no part of the run's."""
        return self._digests.get(spec_id) or load_vectors([spec_id], expand=False).digest

    def cases(self, spec_id: str) -> list[Case]:
        if spec_id not in self._by_spec:
            self._by_spec[spec_id] = load_vectors([spec_id]).cases(spec_id)
        return self._by_spec[spec_id]


def select(cases: Sequence[Case], patterns: Sequence[str], whole_families: bool = False) -> list[Case]:
    """The cases that any pattern picks: a glob, a whole id, or else a clause or any part of an id."""
    if not patterns:
        return list(cases)
    matches = {pattern: _matches(cases, pattern) or _matches(cases, pattern.lower()) for pattern in patterns}
    chosen = {case.id: case.family for found in matches.values() for case in found}
    # With no match at all the run says that nothing was tested. Beside a match, a mistake would go unseen.
    idle = [pattern for pattern, found in matches.items() if not found]
    if chosen and idle:
        advice = suggestion(idle[0], {case.clause for case in cases})
        raise InputError(f"--only {idle[0]} matches no vector.{advice}")
    families = set(chosen.values()) if whole_families else set()
    return [case for case in cases if case.id in chosen or case.family in families]


def _matches(cases: Sequence[Case], pattern: str) -> list[Case]:
    if set(pattern) & set("*?["):
        return [case for case in cases if fnmatchcase(case.id, pattern) or fnmatchcase(case.clause, pattern)]
    exact = [case for case in cases if pattern in (case.id, case.family)]
    return exact or [case for case in cases if pattern in case.id or pattern == case.clause]

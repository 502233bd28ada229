"""Ranking the specs that one codec fits."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

from basecheck_adapters.adapter import Adapter
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec
from basecheck_reports.record import Finding

from ..cases.calls import plain_call
from ..cases.case import DIRECTIONS, Case, called, sample
from ..diagnosis.findings import describe
from ..diagnosis.naming import Naming
from ..judging.judge import Judge
from ..pipeline.answers import Answers
from ..pipeline.spec_result import worst_first
from ..pipeline.tally import Tally
from ..vectors.loading import load_vectors
from ..vectors.spec_file import siblings

# Between them they fill whole groups in every spec. A brace sets them apart from a plain copy, and the
# punctuation reaches the two digits in which Base64's alphabets differ.
_SAMPLE_DATA = (b"basecheck{ok", b"which spec{ ???>>>is")
_LONGEST_INPUT = 256
# What a broken clause counts against a spec. What a codec writes says most about the format that it is for.
_WRONG_OUTPUT, _WRONG_ON_VALID, _WRONG_ON_INVALID = 5, 2, 1


class Fit(NamedTuple):
    spec: Spec
    findings: list[Finding]
    tested: dict[str, int]  # cases, by operation

    def faults(self, operation: str = "") -> list[Finding]:
        """The gravest come first."""
        return sorted(
            (each for each in self._of(operation) if each.verdict != "warn"), key=_weight, reverse=True
        )

    def warnings(self, operation: str = "") -> list[Finding]:
        return [each for each in self._of(operation) if each.verdict == "warn"]

    def _of(self, operation: str) -> list[Finding]:
        return [each for each in self.findings if operation in ("", each.example.operation)]

    @property
    def distance(self) -> tuple[int, int]:
        return sum(_weight(each) * (1 + len(each.also)) for each in self.faults()), len(self.warnings())


def _weight(finding: Finding) -> int:
    if finding.example.takes == "data":
        return _WRONG_OUTPUT if finding.example.expected.value else _WRONG_ON_INVALID
    return _WRONG_ON_VALID if finding.example.expected.value else _WRONG_ON_INVALID


def samples(adapter: Adapter) -> list[Case]:
    """Return a few valid cases of every spec. Nothing shows yet whether a decoder wants a str."""
    operations = [each for each in DIRECTIONS if adapter.offers(each)]
    cases = [
        sample(spec, each, data) for spec in SPECS.values() for each in operations for data in _SAMPLE_DATA
    ]
    types = [way for way in adapter.ways("decode") if way in ("bytes", "str")]
    return cases + [
        called(each, plain_call(way)) for way in types for each in cases if each.operation == "decode"
    ]


def likely_specs(cases: Sequence[Case], answers: Answers) -> list[Spec]:
    """Return the specs of which it gets a sample right, and then the rest of their families."""
    right = [
        SPECS[case.spec]
        for case, outcome in zip(cases, answers(cases), strict=True)
        if outcome.value is not None and Judge(SPECS[case.spec])(case, outcome).verdict in ("pass", "warn")
    ]
    family = [sibling for spec in right for sibling in siblings(spec.id)]
    return list({spec.id: spec for spec in (*right, *family)}.values())


def fit(spec: Spec, operations: Sequence[str], answers: Answers, per_family: int) -> Fit:
    """Judge a share of the short vectors. Each operation is diagnosed apart: it may fit another spec."""
    found, cases = Fit(spec, [], {}), list(_share(spec, per_family))
    for operation in operations:
        tally, own = Tally(Judge(spec)), [case for case in cases if case.operation == operation]
        tally.add(own, answers(own))
        if tally.tested:
            found.tested[operation] = tally.tested
            found.findings.extend(_findings(tally, answers))
    return found


def _findings(tally: Tally, answers: Answers) -> list[Finding]:
    def fails_sample(operation: str) -> bool:
        case = sample(tally.judge.spec, operation)
        return tally.judge(case, answers([case])[0]).verdict == "fail"

    naming = Naming(tally.judge, tally.passes)
    groups = worst_first(naming.groups(list(tally.buckets.values()), fails_sample), tally.judge.spec.id)
    return [describe(group, naming.wording.explain(group), lambda *_: "") for group in groups]


def _share(spec: Spec, per_family: int) -> Iterator[Case]:
    """Families of one size get the same picks, so that siblings mostly ask the same inputs."""
    for family in load_vectors([spec.id]).families:
        short = [case for case in family.cases if len(case.input) <= _LONGEST_INPUT]
        yield from Random(0).sample(short, min(len(short), per_family))

"""Ranking the specs that one codec fits."""

from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec
from basecheck_reports.record import Finding

from ..cases.answers import Answered, Ask
from ..cases.calls import plain_call
from ..cases.case import DIRECTIONS, Case, called, sample
from ..jobs.job import Job
from ..judging.judge import Judge
from ..results.findings import finding_for
from ..results.reproducing import Rerun
from ..vectors.loading import load_vectors
from ..vectors.spec_file import siblings

# Between them they fill whole groups in every spec. A brace sets them apart from a plain copy, and the
# punctuation reaches the two digits in which Base64's alphabets differ.
_SAMPLE_DATA = (b"basecheck{ok", b"which spec{ ???>>>is")
_LONGEST_INPUT = 256
_PER_FAMILY, _PER_FAMILY_IF_SLOW = 24, 4  # vectors; a command costs a process for each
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


def samples(job: Job) -> list[Case]:
    """Return a few valid cases of every spec. Nothing shows yet whether a decoder wants a str."""
    operations = [each for each in DIRECTIONS if each in job.operations]
    cases = [
        sample(spec, each, data) for spec in SPECS.values() for each in operations for data in _SAMPLE_DATA
    ]
    return cases + [
        called(each, plain_call(way))
        for way in text_types(job)
        for each in cases
        if each.operation == "decode"
    ]


def text_types(job: Job) -> list[str]:
    return [way for way in job.offered_ways.get("decode", ()) if way in ("bytes", "str")]


def likely_specs(answers: Sequence[Answered]) -> list[Spec]:
    """Return the specs of which it gets a sample right, and then the rest of their families."""
    right = [
        SPECS[case.spec]
        for case, outcome in answers
        if outcome.value is not None and Judge(SPECS[case.spec])(case, outcome).verdict in ("pass", "warn")
    ]
    family = [sibling for spec in right for sibling in siblings(spec.id)]
    return list({spec.id: spec for spec in (*right, *family)}.values())


def fit(spec: Spec, job_for: Callable[[Spec], Job], ask: Ask, slow: bool) -> Fit:
    """Judge a share of the short vectors. Each operation has a job of its own: it may fit another spec."""
    found, cases = Fit(spec, [], {}), list(share(spec, slow))
    for operation in DIRECTIONS:
        job = job_for(spec)
        job.count(
            ask([case for case in cases if case.operation == operation and operation in job.operations])
        )
        if (finished := job.finish(confirm=False)).tally.tested:
            found.tested[operation] = finished.tally.tested
            found.findings.extend(finding_for(finished, group, Rerun("run")) for group in finished.groups)
    return found


def share(spec: Spec, slow: bool) -> Iterator[Case]:
    """Yield some short vectors. Families of one size get the same picks, so siblings mostly ask the same."""
    per_family = _PER_FAMILY_IF_SLOW if slow else _PER_FAMILY
    for family in load_vectors([spec.id]).families:
        short = [c for c in family.cases if len(c.input) <= _LONGEST_INPUT and c.operation in DIRECTIONS]
        yield from Random(0).sample(short, min(len(short), per_family))

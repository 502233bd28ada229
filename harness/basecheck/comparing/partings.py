"""The ways in which two codecs can part on one input."""

from itertools import combinations
from typing import NamedTuple

from basecheck_adapters.adapter import Outcome
from basecheck_oracle.spec import Spec
from basecheck_reports.comparisons.record import Kind

from .panel import Panel, Poll


class Parting(NamedTuple):
    kind: Kind
    operation: str
    pair: tuple[int, int]  # places in the panel
    answers: tuple[str, str]  # each one's kind of outcome

    @property
    def accepting(self) -> list[int]:
        return [place for place, answer in zip(self.pair, self.answers, strict=True) if answer == "value"]

    def specs(self, panel: Panel) -> tuple[Spec, ...]:
        """Return the pair's specs. That of one who refuses the input comes first, since it says why."""
        refusing = [panel.members[place].spec for place in self.pair if place not in self.accepting]
        both = [panel.members[place].spec for place in self.pair]
        return tuple(
            sorted((each for each in panel.specs if each in both), key=lambda each: each not in refusing)
        )


def partings(poll: Poll) -> list[Parting]:
    operation = poll.case.operation
    return [
        Parting(kind, operation, (first, second), (one.kind, other.kind))
        for (first, one), (second, other) in combinations(enumerate(poll.outcomes), 2)
        if (kind := _kind_between(operation, one, other))
    ]


def _kind_between(operation: str, one: Outcome, other: Outcome) -> Kind | None:
    if "skip" in (one.kind, other.kind) or (one.is_error and other.is_error):
        return None
    if one.is_error or other.is_error:
        return "error"
    if one.kind != other.kind:
        return "acceptance"
    return None if one.value == other.value else "bytes" if operation == "decode" else "text"

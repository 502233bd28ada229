"""Holding a named cause against the cases that it does not explain, and against new inputs."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from basecheck_adapters.ways import INCREMENTAL, PIECES

from ..cases.case import Case
from .candidates import is_distinctive
from .conditions import Condition
from .evidence import Evidence
from .experiments import Experiments, Trial
from .grouping import Bucket, Group, Qualifier
from .models import Model
from .samples import Passes
from .traits import Traits
from .variants import shape

# Each prediction is a whole decode, so a long pass is held against a cause only under the same clause.
_SHORT_INPUT, _LONG_INPUT = 64, 2048
# A name is a coincidence if so many times as many wrong cases lack it as have it. Invalid input of one
# clause takes one path through a codec; valid input leaves room for two bugs.
_COINCIDENCE_ON_INVALID = 1
_COINCIDENCE_ON_VALID = 8
_FITS_FOR_AN_EXCEPTION = 4  # with fewer, a fault that follows no condition is likely some other bug


def _but(words: str) -> Qualifier:
    return Qualifier(f", but {words}", limits=True, as_second_limit=f", and {words}")


NOT_ALWAYS = _but("not always")


class Extent(NamedTuple):
    """How far a named cause holds."""

    qualifier: Qualifier | None = None  # none if it holds throughout
    condition: Condition | None = None
    mostly: bool = True


class Fit:
    """`buckets` and `passes` are those of one way of calling."""

    def __init__(
        self, buckets: Sequence[Bucket], passes: Passes, traits: Traits, experiments: Experiments
    ) -> None:
        self._buckets, self._passes, self._traits, self._experiments = buckets, passes, traits, experiments

    def extent(self, group: Group, model: Model, rivals: Sequence[Model]) -> Extent | None:
        """Return None if the name of one operation's cases is a coincidence. `rivals` name other findings."""
        own = group.wrong_cases
        # Long inputs count, for the name and against it, only where no short one shows it.
        has_short = any(len(each.case.input) <= _SHORT_INPUT for each in own)
        longest = _SHORT_INPUT if has_short else _LONG_INPUT
        strays = [each for each in self._strays(group, longest) if not model.allows(*each[:2])]
        if self._is_outnumbered(group, strays, longest):
            return None
        if own[0].case.way == PIECES:  # it shows in some splits, and no more is said
            return Extent()
        new_strays: list[Trial] = []
        side = partial(_side, model, rivals, new_strays)
        against = [*self._passes_against(group, model)]
        against += [
            (case, weight) for case, actual, weight in strays if model.expects_otherwise(case, actual)
        ]
        evidence = Evidence(
            self._experiments, side, [each.case for each in own], (case for case, _ in against)
        )
        tried = evidence.try_variants()
        fitting = [trial for trial, shows in evidence.trials.values() if shows]
        if len(new_strays) > len(fitting):
            shapes = set(map(shape, evidence.seeds))
            if sum(shape(each.case) in shapes for each in new_strays) > len(fitting):
                return None
        # A second departure may do all the work of a fault. And many faults give a rejection or zeros.
        answers = [
            *fitting,
            *(Trial(*each[:3]) for each in sorted(own, key=lambda each: len(each.case.input))),
        ]
        proofs = (
            model.fits(case, outcome.value, alone=True)
            for case, outcome, _ in answers
            if is_distinctive(outcome) or not evidence.spared
        )
        if not (model.readings or any(proofs)):
            return None
        if not evidence.spared:
            return Extent() if tried else Extent(Qualifier(", on the inputs tried", limits=True))
        exceptions = sum(weight for _, weight in against) * (1 if model.readings else _FITS_FOR_AN_EXCEPTION)
        mostly = exceptions <= group.count
        # Where an incremental interface goes wrong rests on the caller's buffers too.
        if tried and own[0].case.way not in INCREMENTAL and (condition := evidence.condition(self._traits)):
            # A reading that is taken for only some odd characters is still that reading.
            mostly |= condition.trait.unit == "character"
            return Extent(_but(f"only where {condition.text}"), condition, mostly)
        if mostly:
            return Extent(NOT_ALWAYS)
        return Extent(_but("only in some cases"), None, False) if model.readings else None

    def _strays(self, group: Group, longest: int) -> Iterator[tuple[Case, bytes | None, float]]:
        """Yield each short wrong case with the same symptom and no name, its result, and its weight."""
        symptoms = {
            each.key for bucket in _telling(group) for each in bucket.smallest.candidates if not each.named
        }
        for bucket in self._buckets:
            unexplained = not (bucket.likeliest.named and is_distinctive(bucket.smallest.outcome))
            alike = bucket.operation == group.buckets[0].operation and any(map(bucket.candidate, symptoms))
            if unexplained and alike and not bucket.candidate(group.key):
                short = (each for each in bucket.sample.items if len(each.case.input) <= longest)
                yield from ((each.case, each.outcome.value, bucket.sample.weight) for each in short)

    def _is_outnumbered(
        self, group: Group, strays: Sequence[tuple[Case, bytes | None, float]], longest: int
    ) -> bool:
        fitting = _telling(group)
        short = (
            bucket.sample.weight
            for bucket in fitting
            for each in bucket.sample.items
            if len(each.case.input) <= longest
        )
        fits = sum(short) or sum(each.count for each in fitting)
        ratio = (
            _COINCIDENCE_ON_INVALID if fitting[0].smallest.case.expected is None else _COINCIDENCE_ON_VALID
        )
        return sum(weight for _, _, weight in strays) >= fits * ratio

    def _passes_against(self, group: Group, model: Model) -> Iterator[tuple[Case, float]]:
        """Yield each pass that the cause would have spoilt, and how many cases it stands for."""
        clauses = {each.smallest.case.clause for each in group.buckets}
        for (operation, clause, _), sample in self._passes.items():
            if operation == group.buckets[0].operation and (not model.readings or clause in model.readings):
                longest = _LONG_INPUT if clause in clauses else _SHORT_INPUT
                for case, outcome in sample.items:
                    if len(case.input) <= longest and model.expects_otherwise(case, outcome.value):
                        yield case, sample.weight


def _side(model: Model, rivals: Sequence[Model], strays: list[Trial], trial: Trial) -> bool | None:
    """Say whether a trial is for a cause or against it. One that no name explains also joins `strays`."""
    case, outcome, judgment = trial
    if outcome.is_error:
        return None
    if judgment.verdict != "pass":
        if model.fits(case, outcome.value):
            return True
        if others := [each.words for each in rivals if each.fits(case, outcome.value)]:
            return model.words in others or None  # the same words may head a finding under another clause
        if not model.allows(case, outcome.value):
            strays.append(trial)
    return False if model.expects_otherwise(case, outcome.value) else None


def _telling(group: Group) -> list[Bucket]:
    return [each for each in group.buckets if is_distinctive(each.smallest.outcome)] or group.buckets

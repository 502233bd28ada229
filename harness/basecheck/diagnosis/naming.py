"""From buckets of wrong cases to groups whose words the implementation has confirmed."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from basecheck_adapters.ways import PHRASES, PIECES, USUAL

from ..judging.judge import Judge
from .experiments import Experiments
from .fit import NOT_ALWAYS, Extent, Fit
from .grouping import Bucket, Group, IsKnown, Qualifier, gather
from .merging import merge_by_condition, merge_crashes, merge_error_values, merge_ways, merge_wrong_encoding
from .models import Model
from .samples import Passes
from .traits import Traits
from .wording import Wording, calls

_NEARLY_ALL = 0.8  # an input with several defects may have only some of its names


class _Part(NamedTuple):
    """One operation's share of a named group, since a name may fit an encoder and not its decoder."""

    group: Group
    operation: str
    part: Group
    model: Model


class Naming:
    """`passes` are by way of calling. `fails_sample` asks whether an operation gets a plain input wrong."""

    def __init__(
        self,
        judge: Judge,
        passes: Mapping[str, Passes],
        fails_sample: Callable[[str], bool],
        experiments: Experiments,
    ) -> None:
        self._judge, self._traits, self._fails_sample = judge, Traits(judge.spec), fails_sample
        # An input that passes in one split may fail in another, so its passes prove nothing.
        self._passes = {way: Passes() for way in PHRASES} | {**passes, PIECES: Passes()}
        self._experiments = experiments
        self._models: dict[object, Model | None] = {}

    def groups(self, buckets: Sequence[Bucket], is_known: IsKnown | None) -> list[Group]:
        """Known and unknown cases never share a group."""
        # This is settled first, since naming drops causes from the buckets.
        listed = {each for each in buckets if is_known and each.is_covered(is_known)}
        # Every name is tested before any symptom, so that a slow codec's few experiments go to those.
        named = {
            (known, way): self._with_fitting_names(own, way)
            for known in (False, True)
            for way in (USUAL, *PHRASES)
            if (own := [each for each in buckets if (each.way, each in listed) == (way, known)])
        }
        wordings = {
            way: self._wording([each for key in named if key[1] == way for each in named[key]], way)
            for way in {USUAL, *(way for _, way in named)}
        }
        passes, wording, found = self._passes[USUAL], wordings[USUAL], []
        for known in (False, True):
            usual, *others = (named.get((known, way), []) for way in (USUAL, *PHRASES))
            usual = merge_wrong_encoding(usual, self._judge.spec, passes, wording, self._fails_sample)
            usual = merge_error_values(merge_by_condition(merge_crashes(usual), wording, passes), passes)
            for group in (*usual, *merge_ways(others, buckets)):
                group.known = known
                self._describe(group, wordings[group.example.case.way])
                group.show_any_loss()
                found.append(group)
        return sorted(found, key=lambda group: not group.known)

    def _describe(self, group: Group, wording: Wording) -> None:
        if not (group.cause.named or group.summary):
            group.limit, group.condition, group.output = wording.symptom(group)

    def _wording(self, groups: Sequence[Group], way: str) -> Wording:
        buckets = [bucket for group in groups for bucket in group.buckets]
        models = [(each.operation, each.model) for each in self._named_parts(groups)]
        return Wording(buckets, self._passes[way], models, self._traits, self._experiments)

    def _named_parts(self, groups: Sequence[Group]) -> list[_Part]:
        parts = []
        for group in (each for each in groups if each.cause.named):
            for operation in dict.fromkeys(bucket.operation for bucket in group.buckets):
                part = Group(group.key, [each for each in group.buckets if each.operation == operation])
                if (key := (part.key, *part.buckets)) not in self._models:
                    self._models[key] = Model.of(part, self._judge)
                if model := self._models[key]:
                    parts.append(_Part(group, operation, part, model))
        return parts

    def _with_fitting_names(self, buckets: Sequence[Bucket], way: str) -> list[Group]:
        """Drop a name that does not fit and group again, until only symptoms and fitting names are left."""
        fit = Fit(buckets, self._passes[way], self._traits, self._experiments)
        extents: dict[object, Extent | None] = {}

        def extent_of(part: Group, model: Model, others: Sequence[_Part]) -> Extent | None:
            if (key := (part.key, *part.buckets)) not in extents:
                rivals = [each.model for each in others if each.operation == part.buckets[0].operation]
                extents[key] = fit.extent(part, model, rivals)
            return extents[key]

        while True:
            groups = gather(buckets)
            parts = self._named_parts(groups)
            for group, operation, part, model in parts:
                others = [each for each in parts if each.group is not group]
                extent = extent_of(part, model, others)
                # A name that holds throughout is better than one with exceptions.
                renamed = self._named_parts(_under_other_names(part) if extent and extent.qualifier else [])
                if not extent or any(
                    extent_of(each.part, each.model, others) == Extent() for each in renamed
                ):
                    for bucket in (each for each in buckets if each.operation == operation):
                        bucket.drop(group.key)
                    break
                _apply(extent, model, group, is_whole=len(part.buckets) == len(group.buckets))
            else:
                return groups


def explain(group: Group, every: Sequence[Group]) -> None:
    """Put a group's cause into words. This comes last, since replays and shrinking have their say first."""
    if group.example.outcome.needs_earlier_calls and not group.cause.named:
        group.limit, group.output = None, ""  # the experiments' answers depended on their order
    if group.condition and group.condition.holds_for(group.example.case) is False:
        group.limit = None  # its bound moves from call to call, as that of a stack overflow does
    output = [Qualifier(f"; the output {group.output}")] * bool(group.output)
    limit, ways = [group.limit] if group.limit else [], calls(group, every)
    group.qualifiers = [*ways, *limit] if group.cause.named else [*limit, *ways, *output]


def _under_other_names(group: Group) -> list[Group]:
    """Return the group under each other name that nearly all of its cases have."""
    names = (each.key for each in group.example.candidates if each.named and each.key != group.key)
    renamed = (Group(key, [each for each in group.buckets if each.candidate(key)]) for key in names)
    return [each for each in renamed if each.count >= _NEARLY_ALL * group.count]


def _apply(extent: Extent, model: Model, group: Group, is_whole: bool) -> None:
    if is_whole and not model.readings:
        group.words = model.words
    # A rejection looks the same whatever its reason, so a reading's own words may name the wrong one.
    if model.readings and group.example.outcome.value is None and (extent.condition or not extent.mostly):
        group.words = "rejects what the recommended reading accepts"
    group.is_exceptional |= not extent.mostly
    if extent.qualifier:
        # A condition on one operation's inputs says nothing of the other's.
        group.limit = extent.qualifier if is_whole else NOT_ALWAYS
        group.condition = extent.condition if is_whole else None

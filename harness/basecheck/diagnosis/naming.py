"""From buckets of wrong cases to groups whose names fit every case."""

from collections.abc import Callable, Mapping, Sequence

from basecheck_adapters.ways import PHRASES, PIECES, USUAL

from ..judging.judge import Judge
from .fit import Fit
from .grouping import Bucket, Group, IsKnown, Qualifier, gather
from .merging import merge_by_condition, merge_error_values, merge_ways, merge_wrong_encoding
from .samples import Passes
from .traits import Traits
from .wording import Wording


class Naming:
    """`passes` are by way of calling. `fails_sample` asks whether an operation gets a plain input wrong."""

    def __init__(
        self, judge: Judge, passes: Mapping[str, Passes], fails_sample: Callable[[str], bool]
    ) -> None:
        self._judge, self._traits, self._fails_sample = judge, Traits(judge.spec), fails_sample
        # An input that passes in one split may fail in another, so its passes prove nothing.
        self._passes = {way: Passes() for way in PHRASES} | {**passes, PIECES: Passes()}

    def groups(self, buckets: Sequence[Bucket], is_known: IsKnown | None) -> list[Group]:
        """Known and unknown cases never share a group."""
        # This is settled first, since naming drops causes from the buckets.
        listed = {each for each in buckets if is_known and each.is_covered(is_known)}
        passes, wording, found = self._passes[USUAL], self._wording(USUAL), []
        for known in (True, False):
            usual, *others = (
                self._with_fitting_names(
                    [each for each in buckets if (each.way, each in listed) == (way, known)], way
                )
                for way in (USUAL, *PHRASES)
            )
            usual = merge_wrong_encoding(usual, self._judge.spec, passes, wording, self._fails_sample)
            for group in (
                *merge_error_values(merge_by_condition(usual, wording), passes),
                *merge_ways(others, buckets),
            ):
                group.known = known
                found.append(group)
        return found

    def explain(self, group: Group) -> None:
        """Put a group's cause into words. This comes last, since its example may have been shrunk."""
        group.qualifiers = self._wording(group.example.case.way).qualifiers(group)

    def _wording(self, way: str) -> Wording:
        return Wording(self._judge.spec, self._passes[way], self._traits)

    def _with_fitting_names(self, buckets: Sequence[Bucket], way: str) -> list[Group]:
        """Drop a name that does not fit and group again, until only symptoms and fitting names are left."""
        _drop_far_fetched(buckets, self._passes[way])
        fit = Fit(self._judge, self._passes[way], self._traits)
        limits: dict[object, list[Qualifier] | None] = {}
        while True:
            groups = gather(buckets)
            for group, part in (
                (each, part) for each in groups if each.cause.named for part in _by_operation(each)
            ):
                if (key := (part.key, *part.buckets)) not in limits:
                    limits[key] = fit.limit_on(part, buckets)
                if (limit := limits[key]) is None:
                    for bucket in (each for each in buckets if each.operation == part.buckets[0].operation):
                        bucket.drop(group.key)
                    break
                group.qualifiers = group.qualifiers or limit
            else:
                return groups


def _drop_far_fetched(buckets: Sequence[Bucket], passes: Passes) -> None:
    """Drop a fault that needs a second departure, on a question whose own cases all pass."""
    strict = {clause for _, clause, _ in passes} - {each.smallest.case.clause for each in buckets}
    strict -= {each.likeliest.clause for each in buckets}
    for bucket in buckets:
        for candidate in bucket.smallest.candidates:
            if strict.intersection(candidate.needs):
                bucket.drop(candidate.key)


def _by_operation(group: Group) -> list[Group]:
    """Split a group, since a name may fit an encoder and not its decoder."""
    operations = dict.fromkeys(bucket.operation for bucket in group.buckets)
    return [Group(group.key, [each for each in group.buckets if each.operation == one]) for one in operations]

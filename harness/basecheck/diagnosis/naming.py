"""From buckets of wrong cases to findings whose names fit every case."""

from collections.abc import Callable, Sequence

from ..judging.judge import Judge
from .fit import Fit
from .grouping import Bucket, Group, gather
from .merging import merge_by_condition, merge_error_values, merge_wrong_encoding
from .samples import Passes
from .traits import Traits
from .wording import Wording


class Naming:
    def __init__(self, judge: Judge, passes: Passes) -> None:
        self._spec, self._passes, traits = judge.spec, passes, Traits(judge.spec)
        self._fit, self.wording = Fit(judge, passes, traits), Wording(judge.spec, passes, traits)

    def groups(self, buckets: Sequence[Bucket], fails_sample: Callable[[str], bool]) -> list[Group]:
        """`fails_sample` asks the implementation whether an operation gets one plain input wrong."""
        groups = self.with_fitting_names(buckets)
        groups = merge_wrong_encoding(groups, self._spec, self._passes, self.wording, fails_sample)
        return merge_error_values(merge_by_condition(groups, self.wording), self._passes)

    def with_fitting_names(self, buckets: Sequence[Bucket]) -> list[Group]:
        """Drop a name that does not fit and group again, until only symptoms and fitting names are left."""
        self._drop_far_fetched(buckets)
        limits: dict[tuple[object, ...], str | None] = {}
        while True:
            groups = gather(buckets)
            for group, part in (
                (each, part) for each in groups if each.cause.named for part in _by_operation(each)
            ):
                if (key := (part.key, *part.buckets)) not in limits:
                    limits[key] = self._fit.limit_on(part, buckets)
                if (limit := limits[key]) is None:
                    for bucket in (each for each in buckets if each.operation == part.buckets[0].operation):
                        bucket.drop(group.key)
                    break
                group.limit = group.limit or limit
            else:
                return groups

    def _drop_far_fetched(self, buckets: Sequence[Bucket]) -> None:
        """Drop a fault that needs a second departure, on a question whose own cases all pass."""
        strict = {clause for _, clause, _ in self._passes} - {each.smallest.case.clause for each in buckets}
        strict -= {each.likeliest.clause for each in buckets}
        for bucket in buckets:
            for candidate in bucket.smallest.candidates:
                if strict.intersection(candidate.needs):
                    bucket.drop(candidate.key)


def _by_operation(group: Group) -> list[Group]:
    """Split a group, since a name may fit an encoder and not its decoder."""
    operations = dict.fromkeys(bucket.operation for bucket in group.buckets)
    return [Group(group.key, [each for each in group.buckets if each.operation == one]) for one in operations]

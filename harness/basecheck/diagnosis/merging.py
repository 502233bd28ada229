"""Merging findings that are one bug under several clauses or in several ways of calling."""

from collections.abc import Callable, Iterable, Sequence

from basecheck_adapters.ways import FORMS, PIECES, RESULT_SIZE, WATCHES
from basecheck_oracle.spec import Spec
from basecheck_reports.record import gravity

from ..cases.case import size_order
from .candidates import SPLIT_MATTERS, Candidate, is_distinctive
from .crashes import place_of
from .fit import NOT_ALWAYS
from .grouping import Bucket, Group
from .outputs import error_value
from .samples import Passes
from .traits import LENGTH
from .wording import Wording

_NEARLY_ALL = 0.9
_FEWEST_VALID = 20


def merge_wrong_encoding(
    groups: list[Group], spec: Spec, passes: Passes, wording: Wording, fails_sample: Callable[[str], bool]
) -> list[Group]:
    """Make one finding of the operations that get nearly nothing right, for no one reason."""
    mains: dict[str, Group] = {}
    right = tried = 0
    for operation in spec.operations:
        valid = {
            group: sum(each.count for each in _on_valid(group) if each.operation == operation)
            for group in groups
        }
        passed = sum(each.count for key, each in passes.items() if key[0] == operation and not key[2])
        if (wrong := sum(valid.values())) < max(_FEWEST_VALID, _NEARLY_ALL * (wrong + passed)):
            continue
        main = max(valid, key=valid.__getitem__)
        condition = None if main.cause.named else wording.symptom(main).condition
        explained = main.cause.named or (condition is not None and condition.trait.phrase == LENGTH)
        if not (explained and 2 * valid[main] >= wrong) and fails_sample(operation):
            mains[operation], right, tried = main, right + passed, tried + passed + wrong
    if not mains:
        return groups
    operation, main = next(iter(mains.items()))
    share = f"{right:,} of {tried:,} valid inputs come out right"
    words = f"this is not {spec.id}: in {' and '.join(mains)}, {share}"
    merged = Group(main.key, [], Candidate(spec.operations[operation].clause, "not-this-encoding", words))
    for group in groups:
        taken = [each for each in group.buckets if each.operation in mains and each.verdict != "error"]
        group.buckets = [each for each in group.buckets if each not in taken]
        merged.buckets += taken
    return [merged, *(group for group in groups if group.buckets)]


def merge_crashes(groups: list[Group]) -> list[Group]:
    """Make one finding of an operation's errors at one place, whatever the clauses of their inputs."""
    merged: dict[object, Group] = {}
    for group in sorted(
        groups, key=lambda each: (gravity(each.best_bucket.harm), size_order(each.example.case))
    ):
        case, outcome, *_ = group.example
        place = (case.operation, outcome.kind, place_of(outcome)) if outcome.is_error else group
        if (main := merged.setdefault(place, group)) is not group:
            main.best_bucket.is_chosen = True
            main.buckets += group.buckets
    return [group for group in groups if group in merged.values()]


def merge_namesakes(groups: list[Group]) -> list[Group]:
    """Make one finding of those that shrinking has brought under one clause and cause."""
    merged: dict[object, Group] = {}
    for group in groups:
        name = group.cause.clause, group.cause_id, group.verdict, group.known
        if (main := merged.setdefault(name, group)) is not group:
            main.buckets += group.buckets
            # What was confirmed of one says nothing of the other.
            is_limited = main.cause.named and (main.limit or group.limit)
            main.limit, main.output = NOT_ALWAYS if is_limited else None, ""
    return list(merged.values())


def merge_by_condition(groups: list[Group], wording: Wording, passes: Passes) -> list[Group]:
    """Let a fault on valid input take in the unexplained findings that the same condition picks out."""
    for main in sorted(filter(_on_valid, groups), key=lambda group: -group.count):
        others = [each for each in groups if each is not main and _unexplained(each)]
        if (
            main in groups
            and others
            and _unexplained(main)
            and (condition := wording.symptom(main).condition)
        ):
            for group in others:
                wrong = group.wrong_cases
                comparable = passes.under(main.best_bucket.operation, {each.case.clause for each in wrong})
                same_output = len({each.outcome.value for each in (*wrong, *main.wrong_cases)}) == 1
                if (
                    {each.operation for each in group.buckets} == {main.best_bucket.operation}
                    and {condition.holds_for(each.case) for each in wrong} - {None} == {True}
                    and (same_output or not any(map(condition.holds_for, comparable)))
                ):
                    main.buckets += group.buckets
                    groups = [each for each in groups if each is not group]
    return groups


def merge_error_values(groups: list[Group], passes: Passes) -> list[Group]:
    """Make one finding of the invalid inputs that get a message, or nothing, in place of a rejection."""
    ever_rejects = any(rejected for _, _, rejected in passes)
    alike = [
        each
        for each in groups
        if _unexplained(each) and not _on_valid(each) and error_value(each.wrong_cases, ever_rejects)
    ]
    failing = [each for each in alike if each.best_bucket.verdict == "fail"]
    if not failing:
        return groups
    main = max(failing, key=lambda group: group.count)
    merged = Group(main.key, [bucket for group in alike for bucket in group.buckets])
    if not (value := error_value(merged.wrong_cases, ever_rejects)):
        return groups
    words = f"returns {value} for invalid input; if that is how it rejects, name it in error-value"
    merged.summary = Candidate(main.cause.clause, "error-value", words)
    return [merged, *(group for group in groups if group not in alike)]


_OF_MEMORY = (RESULT_SIZE, *WATCHES)


def merge_ways(by_way: Iterable[list[Group]], buckets: Sequence[Bucket]) -> list[Group]:
    """Make one finding of each way's symptoms, and one of the same fault in several like ways."""
    merged: dict[object, Group] = {}
    for groups in by_way:
        for group in sorted(groups, key=lambda each: (each.example.rank[1:], -each.count)):
            bucket, name = group.best_bucket, group.key if group.cause.named else None
            kind = "form" if bucket.way in FORMS else "memory" if bucket.way in _OF_MEMORY else bucket.way
            key = kind, bucket.operation, bucket.verdict, name
            if (main := merged.setdefault(key, group)) is not group:
                main.buckets += group.buckets
    # An interface that loses pieces changes permitted answers too, by the same bug.
    broken = {each.operation for each in buckets if (each.way, each.verdict) == (PIECES, "fail")}
    return [
        each
        for each in merged.values()
        if each.cause.cause != SPLIT_MATTERS or each.best_bucket.operation not in broken
    ]


def _on_valid(group: Group) -> list[Bucket]:
    return [
        each for each in group.buckets if each.verdict == "fail" and each.smallest.case.expected is not None
    ]


def _unexplained(group: Group) -> bool:
    """Return whether the group has no name, or one that rests on outputs that many faults give."""
    if group.summary or group.best_bucket.verdict == "error":
        return False
    return not (group.cause.named and any(is_distinctive(each.smallest.outcome) for each in group.buckets))

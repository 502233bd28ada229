"""Saying when a finding shows: in which calls, and if it has no named cause, what its inputs share."""

from collections.abc import Collection, Sequence
from functools import partial
from typing import NamedTuple

from basecheck_adapters.ways import INCREMENTAL, PHRASES, PIECES, WATCHES
from basecheck_oracle.registry import SPECS

from ..cases.case import Case, is_plain
from ..judging.judge import OTHER
from .candidates import SPLIT_MATTERS
from .conditions import Condition
from .crashes import place_of
from .evidence import Evidence
from .experiments import Experiments, Trial
from .grouping import Bucket, Group, Qualifier
from .models import Model
from .outputs import shared_output
from .samples import Passes
from .traits import LENGTH, Traits
from .variants import shape

_FEW_ZEROS = 16


class Symptom(NamedTuple):
    """What new inputs have confirmed of a finding with no named cause."""

    qualifier: Qualifier | None = None
    condition: Condition | None = None
    output: str = ""  # a phrase that completes "the output"


class Wording:
    """`buckets` and `passes` are those of one way of calling, and `models` those of its named findings."""

    def __init__(
        self,
        buckets: Sequence[Bucket],
        passes: Passes,
        models: Sequence[tuple[str, Model]],
        traits: Traits,
        experiments: Experiments,
    ) -> None:
        self._buckets, self._passes, self._models = buckets, passes, models
        self._spec, self._traits, self._experiments = traits.spec, traits, experiments
        self._found: dict[tuple[Bucket, ...], Symptom] = {}

    def symptom(self, group: Group) -> Symptom:
        """Cases that were merged into the group, and have another symptom, are left out."""
        own = tuple(each for each in group.buckets if each.candidate(group.key))
        if own not in self._found:
            self._found[own] = self._investigate(Group(group.key, list(own)))
        return self._found[own]

    def _investigate(self, group: Group) -> Symptom:
        example = Trial(*group.example[:3])
        wrong = [Trial(*each[:3]) for each in group.wrong_cases]
        operation = example.case.operation
        # Each experiment would cost a process, or show only one split among many.
        if example.outcome.is_fatal or example.case.way == PIECES:
            return Symptom()
        if any(each.case.operation != operation for each in wrong):
            return Symptom()
        plain = all(is_plain(each.case) for each in wrong) and not example.outcome.is_error
        clauses = {each.case.clause for each in wrong if not is_plain(each.case)}
        symptoms, shapes = set(map(_symptom_of, wrong)), set[object]()

        outputs = {each.outcome.value for each in wrong} - {None}
        is_lucky = partial(_may_be_right_by_luck, outputs if len(outputs) == 1 < len(wrong) else set())

        def side(trial: Trial) -> bool | None:
            case, outcome, judgment = trial
            if outputs and judgment.verdict == "pass" and is_lucky(case):
                return None
            comparable = is_plain(case) or case.clause in clauses
            if _symptom_of(trial) in symptoms and (comparable or outcome.is_error):
                # "Wherever" allows for other findings. "Only where" does not.
                return None if plain and self._has_a_name(trial) else True
            if not comparable or (plain and judgment.verdict != "pass" and self._has_a_name(trial)):
                return None
            return False if is_plain(case) or case.id or shape(case) in shapes else None

        others = [
            (each.case, side(Trial(*each[:3])))
            for bucket in self._buckets
            if bucket.operation == operation and bucket not in group.buckets and not plain
            for each in bucket.sample.items
            if each.case.clause in clauses
        ]
        shown = [*(each.case for each in wrong), *(case for case, shows in others if shows)]
        spared = [
            *self._passes.under(operation, clauses),
            *(case for case, shows in others if shows is False),
        ]
        evidence = Evidence(self._experiments, side, shown, spared)
        shapes.update(*((shape(each), (each.clause,)) for each in evidence.seeds))
        if not evidence.try_variants():
            return Symptom()
        if not any(each.input for each in evidence.shown):
            return Symptom(Qualifier(" when the input is empty"))
        # With no input of its own clause on the other side, a condition would only restate the clause.
        if clauses and not any(each.clause in clauses for each in evidence.spared):
            return Symptom()
        valid = self._passes.valid({operation})
        evidence.spared += (each for each in valid if not (outputs and is_lucky(each)))
        if not (condition := evidence.condition(self._traits)) or _is_any_length_but_zero(condition):
            return Symptom()
        trials = evidence.trials.values()
        right = [*valid, *(trial.case for trial, _ in trials if trial.judgment.verdict == "pass")]
        throughout = plain and not any(condition.holds_for(each) for each in right if is_lucky(each))
        if not throughout and example.case.way in INCREMENTAL:  # it rests on the caller's buffers too
            return Symptom()
        words = f" wherever {condition.text}" if throughout else f", only where {condition.text}"
        wrong += (trial for trial, shows in trials if shows)
        output = shared_output(wrong, self._spec.operations[operation])
        return Symptom(Qualifier(words, limits=True), condition, output)

    def _has_a_name(self, trial: Trial) -> bool:
        case, outcome, _ = trial
        models = (model for operation, model in self._models if operation == case.operation)
        return not outcome.is_error and any(each.fits(case, outcome.value) for each in models)


def _may_be_right_by_luck(constant: Collection[bytes | None], case: Case) -> bool:
    """A fault may always give one output, which is right for some input. And zeros hide a shift or a swap."""
    data = case.input if SPECS[case.spec].operations[case.operation].takes == "data" else case.expected
    return case.expected in constant or (len(data or b"") > _FEW_ZEROS and not any(data or b""))


def _is_any_length_but_zero(condition: Condition) -> bool:
    return condition.trait.phrase == LENGTH and condition.ranges == [range(1, Traits.BEYOND)]


def _symptom_of(trial: Trial) -> tuple[object, ...]:
    case, outcome, judgment = trial
    if outcome.is_error:
        return outcome.kind, place_of(outcome)
    listed = any(reading != OTHER for _, reading in judgment.readings) and judgment.verdict == "warn"
    return judgment.verdict, listed, outcome.value is None, case.expected is None


def calls(group: Group, every: Sequence[Group]) -> list[Qualifier]:
    """Return the words for a finding's ways of calling. "Only" needs the usual call to have no such fault."""
    if not (call := group.example.case.call):
        return []
    if group.stateful:
        return [Qualifier(", after earlier calls")]
    words = " or ".join(PHRASES[way] for way in group.ways)
    if call.way in WATCHES:  # the fault may be there in any call, unseen
        return [Qualifier(f", seen {words}", limits=True)]
    if len(call.pieces) == 1:
        words = "when the output is read in pieces"
    elif all(each.case.call and 0 in each.case.call.pieces for each in group.wrong_cases):
        words += " of which one is empty"
    usual = (bucket for each in every for bucket in each.buckets if not bucket.way)
    only = group.cause.cause != SPLIT_MATTERS and not any(_has_the_cause(each, group) for each in usual)
    return [Qualifier(f", {'only ' * only}{words}", limits=True)]


def _has_the_cause(bucket: Bucket, group: Group) -> bool:
    cause, case = group.cause, group.example.case
    return bucket.operation == case.operation and any(
        each.cause == cause.cause and (case.expected is not None or each.clause == cause.clause)
        for each in bucket.smallest.candidates
    )

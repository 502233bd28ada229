"""Finishing a learnt dialect: its readings, and the spec that it is nearest to."""

from collections.abc import Sequence
from dataclasses import replace

from basecheck_oracle.dialect import Dialect, dialect
from basecheck_oracle.reader import REJECT, Witness
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rules import RuleError
from basecheck_oracle.rulings import rule, same_result
from basecheck_oracle.spec import Spec

from ..cases.answers import Answered
from ..cases.case import generate
from ..learning.nearest import departing_keys, restated
from ..learning.outline import OBSERVED

_BY_MAJORITY = ("missing-padding", "padded-input")  # a key states these, so a codec is held to the likelier
# The value of read-padding that says the same as some readings.
_READ_PADDING = {
    "required": {"missing-padding": REJECT, "short-padding": REJECT, "excess-padding": REJECT},
    "optional": {"missing-padding": "accept", "short-padding": REJECT, "excess-padding": REJECT},
}


def with_readings(learnt: Dialect, answers: Sequence[Answered]) -> Dialect:
    """Settle each question on which one reading gives all the answers. Any other stays open."""
    readings = dict(learnt.rules.own.readings)
    questions = [each for each in learnt.questions if not each.style]
    shares: dict[str, float] = {}
    for question in questions * 2:  # one input can meet several questions
        own = [
            each for each in answers if each[0].clause == question.id and each[1].kind in ("value", "reject")
        ]
        if own:
            fits = {each: _share(learnt, readings | {question.id: each}, own) for each in question.readings}
            readings[question.id] = max(fits, key=fits.__getitem__)
            shares[question.id] = fits[readings[question.id]]
    kept = {name: each for name, each in readings.items() if _is_the_rule(name, each, shares.get(name, 1))}
    keys = replace(learnt.rules.own, readings=kept)
    for value, meant in _READ_PADDING.items():
        if meant.items() <= kept.items():
            rest = {name: each for name, each in kept.items() if name not in meant}
            keys = replace(keys, read_padding=value, readings=rest)
    if kept.get("padded-input") == REJECT:
        keys = replace(
            keys, read_padding="forbidden", readings={k: v for k, v in kept.items() if k != "padded-input"}
        )
    try:
        return dialect(OBSERVED, learnt.of, keys)
    except RuleError:
        return learnt


def _is_the_rule(question_id: str, reading: str, share: float) -> bool:
    return share == 1 or (question_id in _BY_MAJORITY and reading in (REJECT, "accept") and share >= 2 / 3)


def _share(spec: Spec, readings: dict[str, str], answers: Sequence[Answered]) -> float:
    fitting = (
        rule(spec.operations[case.operation], case.input, dict(case.options), Witness(readings)).value
        == got.value
        for case, got in answers
    )
    return sum(fitting) / len(answers)


def restatements(learnt: Dialect) -> list[Dialect]:
    """Return the dialect as changes to each built-in spec of its shape, the fewest changes first."""
    options = filter(None, (restated(learnt, each) for each in SPECS.values()))
    return sorted(options, key=distance)


def distance(option: Dialect) -> int:
    return len(departing_keys(option).stated)


def is_same(option: Dialect, learnt: Dialect, answers: Sequence[Answered]) -> bool:
    """Return whether a restatement rules alike on these inputs. Its `of` may have rules that no key lifts."""
    for case, _ in answers:
        ours, theirs = (generate(each, case.operation, case.input) for each in (learnt, option))
        if not same_result(option.operations[case.operation], ours.expected, theirs.expected):
            return False
        if ours.clause in learnt.doubts and theirs.clause not in option.doubts:
            return False
    return True

"""Each reading of the later specs is named, and can be declared. The zoo does this for the first seven."""

from functools import partial

import pytest

import basecheck_oracle as oracle
from basecheck import Codec, check
from basecheck_oracle.registry import SPECS
from support import causes, only_spec

pytestmark = [pytest.mark.slow, pytest.mark.short_vectors]


@pytest.mark.parametrize(
    ("spec", "question", "reading"),
    [
        (spec.id, question.id, reading)
        for spec in SPECS.values()
        if spec.series > 1
        for question in spec.questions
        for reading in question.readings[1:]
    ],
)
def test_a_reading_is_one_named_warning_until_it_is_declared(spec, question, reading):
    taken = {question: reading}
    functions = {name: partial(oracle.apply, spec, name, readings=taken) for name in ("encode", "decode")}
    recommended = {question: SPECS[spec].all_readings[question][0]}

    def run(declared):
        return check(Codec(spec, **functions, readings=declared, forms=[]), only=f"{question}*", strict=True)

    undeclared = run({})
    assert causes(undeclared) == [("warn", question, reading)]
    assert only_spec(undeclared).readings[question] == reading
    assert causes(run(taken)) == []
    assert run(recommended).summary.status == "fail"

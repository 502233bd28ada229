"""The public Hypothesis strategies."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import basecheck_oracle as oracle
from basecheck_oracle.registry import SPECS
from support import SPECS_WITH_SLOW_DIALECTS, strategies


@pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)
@given(draw=st.data())
def test_valid_texts_are_valid_under_every_reading(spec, draw):
    text = draw.draw(strategies.valid_texts(spec, max_size=9))
    last = {question.id: question.readings[-1] for question in SPECS[spec].questions}
    assert oracle.decode(spec, text) == oracle.decode(spec, text, readings=last)
    assert len(oracle.decode(spec, text)) <= 9

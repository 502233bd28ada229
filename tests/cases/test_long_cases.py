"""Long cases are put together from a few groups, and must be just what the oracle gives."""

import pytest

from basecheck.cases.case import generate
from basecheck.cases.long_cases import LongCases
from basecheck_oracle.registry import SPECS
from dialects.defining import spec_of

pytestmark = pytest.mark.usefixtures("project")
DIALECTS = [
    ("base64", {"wrap": 64, "ignore": "\n"}),
    ("base16", {"wrap": 3, "line_ending": "\r\n", "ignore": "\r\n"}),
    ("base64-mime", {"wrap": 4}),
    ("ascii85", {"wrap": 7}),
    ("safe85l", {"wrap": 9, "alphabet": SPECS["safe85l"].layout.alphabet[::-1].decode()}),
]


@pytest.mark.parametrize(("name", "keys"), [*((each, None) for each in SPECS), *DIALECTS])
def test_they_agree_with_the_oracle(name, keys):
    spec = spec_of(name, **keys) if keys else SPECS[name]
    cases, group = LongCases(spec), spec.layout.group_bytes
    sizes = [0, group, *(cases.period * times + extra for times in (1, 2, 9) for extra in range(-group, 9))]
    for size in (each for each in sizes if name != "z85" or each % 4 == 0):
        made = [cases.valid("encode", size), cases.valid("decode", size)]
        assert len(made[0].input) == len(made[1].expected) == size
        if size >= cases.period:
            made += [cases.faulty(size, stray, far) for stray in cases.faults()[:1] for far in (0, 70)]
        for case in made:
            assert generate(spec, case.operation, case.input).expected == case.expected


def test_a_spec_that_skips_foreign_characters_has_no_late_fault():
    assert [each for each in SPECS if not LongCases(SPECS[each]).faults()] == ["spki-channel", "base64-mime"]

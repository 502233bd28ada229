"""Reports read facts from fields. Only a file of an earlier release is read by its words."""

import base45
import pytest
from msgspec.structs import replace

from basecheck import Codec, check, fuzz, render
from basecheck_reports.diff import compare
from basecheck_reports.record import Space
from support import only_spec, right

pytestmark = pytest.mark.short_vectors
_, DECODE = right("base45")


def matrix_row(results):
    return next(line for line in render(replace(results, command="matrix")).splitlines() if " fail " in line)


def test_a_matrix_row_leaves_out_a_limit_and_no_other_words():
    results = check(Codec("base45", decode=base45.b45decode), only="foreign-alone")
    (finding,) = only_spec(results).findings
    assert finding.explanation == f"{finding.brief}, only as a str"
    assert matrix_row(results).endswith("drops line endings from the end, in some cases")
    older, finding.brief = matrix_row(results), ""
    assert matrix_row(results) == older
    finding.brief = finding.explanation = "expands z wherever it stands"
    assert matrix_row(results).endswith("  expands z wherever it stands")


def test_diff_knows_what_was_tested_whatever_the_words():
    def searched(**operations):
        return fuzz(Codec("base45", **operations), cases=300, seed=1)

    def fixed(new):
        return len(compare(old, new).lines["fixed"])

    old, mended = searched(decode=lambda text: DECODE(bytes(text)) + b"!"), searched(decode=DECODE)
    other = searched(encode=right("base45")[0])
    assert (fixed(mended), fixed(other)) == (1, 0)
    only_spec(other).operations = None  # as an earlier release saved it
    assert fixed(other) == 0
    only_spec(other).operations, only_spec(other).partial = ["encode"], ["in other words"]
    assert fixed(other) == 0
    for space in Space("in other words", 9, 9, operation="decode"), Space("decode, every text", 9, 9):
        only_spec(old).spaces = [space]
        assert fixed(mended) == 0

import pytest

from basecheck import InputError
from basecheck.cases.case import generate, size_order
from basecheck.cases.input_parts import input_parts
from basecheck.cases.notation import format_case, parse_case
from basecheck_oracle.registry import SPECS


def test_a_case_survives_being_written_for_the_command_line():
    case = generate(SPECS["base85-xml"], "encode-padded", b"\xff", options=(("length", 5),))
    assert (format_case(case), case.expected) == ("encode-padded:ff:length=5", b"33___")
    assert parse_case(SPECS["base85-xml"], format_case(case)) == case
    with pytest.raises(InputError, match="length=N"):
        parse_case(SPECS["base85-xml"], "encode-padded:ff")


def test_the_smallest_case_is_short_then_legible_then_low():
    texts = [b"Z", b"00", b"10", b"0~", b"0\0"]
    cases = [generate(SPECS["base45"], "decode", text) for text in reversed(texts)]
    assert [case.input for case in sorted(cases, key=size_order)] == [b"Z", b"00", b"0~", b"10", b"0\0"]


@pytest.mark.parametrize(("spec", "text"), [("safe85", b")!"), ("safe85l", b"$)!")])
def test_bare_digits_get_the_frame_that_their_spec_needs(spec, text):
    assert input_parts(spec).framed(b")!") == text

"""Any line from an adapter gives an outcome or a protocol error."""

from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from basecheck_adapters.adapter import Request
from basecheck_adapters.errors import StartError
from basecheck_adapters.protocol import ProtocolError, parse_greeting, parse_reply

protocol_words = st.sampled_from(
    [b"7", b"07", b"ok", b"reject", b"skip", b"crash", b"-", b"ab", b"basecheck", b"1"]
)


lines = st.binary() | st.lists(protocol_words | st.binary(max_size=3), max_size=4).map(b" ".join)


@settings(max_examples=600)
@given(lines)
def test_any_line_from_an_adapter(line):
    with suppress(ProtocolError):
        outcome = parse_reply(line, 7, Request("z85", "decode", b""))
        assert line.split()[0] == b"7"
        assert (outcome.value is not None) == (line.split()[1] == b"ok")
    with suppress(ProtocolError, StartError):
        assert isinstance(parse_greeting(line), dict)


@given(st.binary())
def test_a_value_survives_the_protocol(value):
    assert parse_reply(b"7 ok %s\r" % (value.hex() or "-").encode(), 7, Request("", "", b"")).value == value


def test_a_reply_may_name_the_type_of_its_value():
    outcome = parse_reply(b"7 ok - type=Buffer\r", 7, Request("", "", b""))
    assert (outcome.value, outcome.type) == (b"", "Buffer")

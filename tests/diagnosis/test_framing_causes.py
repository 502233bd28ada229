"""The usual faults of padding, marks, lines and alphabets are each one finding, with its name and clause."""

import base64
import re

import pytest

from basecheck import Codec, check
from support import causes, only_spec, right

pytestmark = pytest.mark.short_vectors


def before(spec, change):
    return Codec(spec, decode=lambda text: right(spec)[1](change(text)), forms=[])


def encoder(spec, encode):
    return Codec(spec, encode=encode, forms=[])


@pytest.mark.parametrize(
    ("codec", "cause"),
    [
        (before("base64", lambda text: text.replace(b"\n", b"")), "ignore-line-feeds"),
        (before("base64", lambda text: text.removesuffix(b"\n")), "final-newline"),
        (
            before("base64", lambda text: re.sub(rb"(?s)^((?:[\w+/]{4})*(?:..==|...=)).*", rb"\1", text)),
            "ends-at-padding",
        ),
        (before("base32", lambda text: text.translate(None, b"\r\n")), "ignore-line-breaks"),
        (before("base64", lambda text: re.sub(rb"[^A-Za-z0-9+/=]", b"", text)), "ignore"),
        (
            before("base64url", lambda text: text.replace(b"+", b"-").replace(b"/", b"_")),
            "also-alphabet-of-base64",
        ),
        (before("base64", lambda text: text.replace(b" ", b"+")), "space-as-plus"),
        (before("base64-whatwg", lambda text: text.replace(b"\v", b"")), "ignore-vt"),
        (before("base64-whatwg", lambda text: re.sub(rb"^data:.*?,", b"", text)), "data-url"),
        (before("base16", lambda text: text.removeprefix(b"0x")), "hex-prefix"),
        (Codec("base16", decode=bytes.fromhex), "spaced-groups"),
        (before("ascii85", lambda text: text.replace(b"y", b"+<VdL")), "y-shortcut"),
        (before("ascii85-bare", lambda text: text.replace(b"z", b"!!!!!")), "expands-z"),
        (before("ascii85", lambda text: re.sub(rb"(?s)~.*", b"~>", text)), "ends-at-tilde"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
@pytest.mark.slow
def test_a_fault_of_a_decoder(codec, cause):
    assert [each[2] for each in causes(check(codec)) if each[0] != "warn"] == [cause]


@pytest.mark.parametrize(
    ("codec", "clause", "cause"),
    [
        (encoder("base64", base64.encodebytes), "plain-output", "line-breaks"),
        (encoder("base64-mime", base64.b64encode), "line-length", "long-lines"),
        (encoder("base64url-nopad", base64.urlsafe_b64encode), "padding", "adds-padding"),
        (encoder("base32", lambda data: base64.b32encode(data).rstrip(b"=")), "padding", "no-padding"),
        (encoder("ascii85", base64.a85encode), "end-mark", "no-end-mark"),
        (encoder("ascii85-bare", lambda data: base64.a85encode(data, adobe=True)), "no-marks", "adds-marks"),
        (
            encoder("ascii85-bare", lambda data: base64.a85encode(data).replace(b"z", b"!!!!!")),
            "zero-compression",
            "no-z",
        ),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
@pytest.mark.slow
def test_a_fault_of_an_encoder_breaks_its_own_clause_alone(codec, clause, cause):
    results = check(codec)
    assert causes(results) == [("fail", clause, cause)]
    assert only_spec(results).findings[0].also == []


def test_another_style_of_output_still_meets_the_firm_clauses():
    result = only_spec(check(encoder("base16", lambda data: data.hex())))
    assert [(each.clause, each.reading) for each in result.findings] == [("output-case", "lower")]
    assert [result.clauses[each].status for each in ("alphabet", "plain-output", "long-input")] == [
        "pass"
    ] * 3
    assert result.counts.tested + result.counts.skip == len(result.cases)

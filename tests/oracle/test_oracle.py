import ast
import base64
import json
import re
import sys
import tracemalloc
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import basecheck_oracle as oracle
from basecheck_oracle.reader import Tracer, Witness
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rulings import explore, rule
from support import REPOSITORY, SPECS_WITH_SLOW_DIALECTS, STANDARDS, strategies

SHARED = REPOSITORY.parent / "shared" / "data"
every_spec = pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)


def shared_lines(name):
    if not (SHARED / name).exists():
        pytest.skip(f"{name} is other projects' data, and is not beside this checkout")
    lines = [json.loads(line) for line in (SHARED / name).read_text().splitlines()]
    assert lines
    return lines


def decoded(spec, text):
    try:
        return oracle.decode(spec, text)
    except oracle.Rejection:
        return None


def test_it_gives_what_other_projects_own_tests_expect():
    for line in shared_lines("public-vectors.jsonl"):
        data = decoded(line["spec"], bytes.fromhex(line["text_hex"]))
        assert (None if data is None else data.hex()) == line["data_hex"], line


def test_it_gives_what_other_projects_expect_of_rfc_4648_and_ascii85():
    lines = shared_lines("public-vectors-rfc4648.jsonl")
    for line in lines:
        run = SPECS[line["spec"]].operations[line["op"]]
        result = rule(run, bytes.fromhex(line["input_hex"]), {}, Witness()).value
        assert (None if result is None else result.hex()) == line["expected_hex"], line
    assert len(lines) == 826


def test_it_gives_what_other_projects_expect_of_the_built_in_dialects():
    lines = shared_lines("public-vectors-dialects.jsonl")
    for line in lines:
        data = decoded(line["spec"], line["text"])
        assert (None if data is None else data.hex()) == line["data_hex"], line
        assert not line["canonical"] or oracle.encode(line["spec"], data).decode() == line["text"], line
    assert len(lines) == 93


def test_it_agrees_both_ways_with_independent_encoders():
    for line in shared_lines("peer-encodings.jsonl"):
        text, data = bytes.fromhex(line["text_hex"]), bytes.fromhex(line["data_hex"])
        assert (oracle.encode(line["spec"], data), oracle.decode(line["spec"], text)) == (text, data), line


@every_spec
@given(draw=st.data())
def test_data_survives_a_round_trip(spec, draw):
    data = draw.draw(strategies.data(spec))
    assert oracle.decode(spec, oracle.encode(spec, data)) == data


def without(characters):
    return lambda text: text.translate(None, characters)


# What is left of an accepted text once all that its spec frees is taken out.
CANONICAL = {
    "safe85": without(b"\t\n\r "),
    "safe85l": lambda text: text.translate(None, b"\t\n\r ").lstrip(b"I"),
    "base85-xml": lambda text: text.rstrip(b"_"),
    "base16": bytes.upper,
    "base64-mime": lambda text: re.sub(rb"[^A-Za-z0-9+/=]", b"", text),
    "ascii85": without(b"\0\t\n\f\r "),
    "ascii85-bare": without(b"\0\t\n\f\r "),
}


@pytest.mark.parametrize(
    "spec", [each for each in STANDARDS if each not in ("spki-channel", "base64-whatwg")]
)
@given(draw=st.data())
def test_an_accepted_text_is_the_canonical_one_but_for_what_the_spec_frees(spec, draw):
    text, strict = draw.draw(strategies.texts(spec)), {"written-zeros": "reject", "inexact-tail": "reject"}
    if (data := rule(SPECS[spec].operations["decode"], text, {}, Witness(strict)).value) is not None:
        canonical = CANONICAL.get(spec, bytes)
        assert oracle.encode(spec, data).replace(b"\r\n", b"") == canonical(text)


ENCODERS = {
    "base64": base64.b64encode,
    "base64url": base64.urlsafe_b64encode,
    "base32": base64.b32encode,
    "base32hex": base64.b32hexencode,
    "base16": base64.b16encode,
    "base64url-nopad": lambda data: base64.urlsafe_b64encode(data).rstrip(b"="),
    "base64-mime": lambda data: base64.encodebytes(data).rstrip().replace(b"\n", b"\r\n"),
    "base64-whatwg": base64.b64encode,
    "ascii85": lambda data: base64.a85encode(data) + b"~>",
    "ascii85-bare": base64.a85encode,
    "b85": base64.b85encode,
}


@pytest.mark.parametrize("spec", ENCODERS)
def test_it_encodes_as_the_standard_library_does(spec):
    for size in range(130):
        for data in (Random(size).randbytes(size), bytes(size)):
            assert oracle.encode(spec, data) == ENCODERS[spec](data)


@pytest.mark.parametrize(
    ("spec", "readings", "data", "text"),
    [
        ("base16", {"output-case": "lower"}, b"\xab", b"ab"),
        ("base32", {"output-case": "lower"}, b"f", b"my======"),
        ("base64-mime", {"line-ending": "lf"}, bytes(58), b"A" * 76 + b"\nAA=="),
        ("ascii85", {"output-opening": "write"}, b"A", b"<~5l~>"),
    ],
)
def test_an_encoder_writes_the_style_that_is_asked_for(spec, readings, data, text):
    assert oracle.apply(spec, "encode", data, readings=readings) == text


@every_spec
@given(draw=st.data())
def test_any_input_under_any_reading_gives_bytes_or_a_placed_rejection(spec, draw):
    given_bytes = draw.draw(st.binary() | strategies.texts(spec, max_size=20))
    for run in SPECS[spec].operations.values():
        options = dict.fromkeys(run.options, 7)
        for ruling in explore(run, given_bytes, options, SPECS[spec].questions + SPECS[spec].settled, {}):
            assert isinstance(ruling.result, bytes) or 0 <= ruling.result.offset <= len(given_bytes)


@every_spec
@given(draw=st.data())
def test_the_steps_add_up_to_the_result(spec, draw):
    for run in SPECS[spec].operations.values():
        source = strategies.data if run.takes == "data" else strategies.valid_texts
        tracer = Tracer()
        ruling = rule(run, draw.draw(source(spec, max_size=24)), dict.fromkeys(run.options, 40), tracer)
        assert b"".join(step.output for step in tracer.steps) == ruling.result


@given(strategies.texts("spki-channel"))
def test_protect_keeps_the_content_and_leaves_nothing_outside_braces(channel):
    protected = oracle.apply("spki-channel", "protect", channel)
    assert oracle.decode("spki-channel", protected) == oracle.decode("spki-channel", channel)
    assert all(part.startswith(b"{") for part in protected.split(b"}")[:-1])
    assert protected.split(b"}")[-1] == b""


@pytest.mark.parametrize(
    ("spec", "text", "clause", "offset"),
    [
        ("z85", "HelloWor~d", "foreign-character", 8),
        ("z85", "Hello%nSc1", "overflow", 5),
        ("z85", "HelloWo", "text-length", 5),
        ("base45", "BB8GGW", "overflow", 3),
        ("base45", "GGWa", "foreign-character", 3),
        ("safe85", "!! !!! ~~~~~", "overflow", 7),
        ("safe85", "!!!!!\n$", "dangling-character", 6),
        ("safe85l", "J j", "length-character", 2),
        ("safe85l", "JI", "unended-length", 2),
        ("safe85l", "$)! !", "surplus-data", 4),
        ("base85-xml", "z00000", "zero-quantum", 1),
        ("base85-xml", "_L@3400000", "zero-quantum", 5),
        ("base85-xml", "0000_00001", "inner-padding", 4),
        ("base64", "Zg=Zg==*", "foreign-character", 7),
        ("base64", "Zm9v\n", "line-break", 4),
        ("base64", "Zm9vZh==", "spare-bits", 5),
        ("base64", "Zg==Zg==", "data-after-padding", 4),
        ("base64url", "Zm9v+AAA", "sibling-alphabet", 4),
        ("base32", "my====== ", "whitespace", 8),
        ("base32", "MZX=====", "impossible-length", 2),
        ("base64url-nopad", "Zm9vZ", "impossible-length", 4),
        ("base64-mime", "Zm\r\n9vZ*\r\n", "impossible-length", 6),
        ("base64-whatwg", " Zg= ", "misplaced-padding", 3),
        ("ascii85", "<~5v~>", "foreign-character", 3),
        ("ascii85", '!!!!!s8W-"', "overflow", 5),
        ("ascii85", "z! z~>", "inner-z", 3),
        ("ascii85", "<~>", "dangling-character", 0),
        ("ascii85-bare", "5\vl", "whitespace", 1),
    ],
)
def test_a_rejection_names_its_clause_and_offset(spec, text, clause, offset):
    with pytest.raises(oracle.Rejection) as caught:
        oracle.decode(spec, text)
    assert (caught.value.clause, caught.value.offset) == (clause, offset)


def test_only_permitted_readings_can_be_asked_for():
    assert oracle.decode("base45-draft04", "GGW", readings={"overflow": "extra-byte"}) == b"\1\0\0"
    with pytest.raises(ValueError, match="base45 has no open question 'overflow'"):
        oracle.decode("base45", "GGW", readings={"overflow": "wrap"})
    with pytest.raises(ValueError, match="it has: reject, wrap"):
        oracle.decode("z85", "", readings={"overflow": "clamp"})


def test_it_imports_the_standard_library_alone_and_no_other_codec():
    imported = {
        name.partition(".")[0]
        for path in (REPOSITORY / "oracle").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Import) or (isinstance(node, ast.ImportFrom) and not node.level)
        for name in ([each.name for each in node.names] if isinstance(node, ast.Import) else [node.module])
    }
    assert imported <= sys.stdlib_module_names - {"base64", "binascii", "codecs", "io", "os"}


@every_spec
@pytest.mark.parametrize("kind", ["random", "spaces", "braces", "length-field"])
def test_it_keeps_no_object_for_each_byte(spec, kind):
    """A list with an item for each byte takes at least eight times the input by itself."""
    data = {"random": Random(0).randbytes(8000), "spaces": b" ", "braces": b"{", "length-field": b"I"}[kind]
    data *= 8000 // len(data)
    for run in SPECS[spec].operations.values():
        text = oracle.encode(spec, data) if kind == "random" and run.takes == "text" else data
        tracemalloc.start()
        rule(run, text, dict.fromkeys(run.options, 0), Witness())
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        assert peak < 9 * len(text)


@pytest.mark.parametrize(
    ("text", "digits"),
    [
        (b"<~9jqo^~>", b"9jqo^"),
        (b" <9jq~ >t", b" <9jq"),
        (b"<~>", b"<"),
        (b"<~~t", b"~t"),
        (b"9j~", b"9j"),
    ],
)
def test_ascii85_s_digits_lie_between_its_marks(text, digits):
    assert SPECS["ascii85"].layout.digits_in.search(text)[1] == digits


def test_finding_ascii85_s_digits_keeps_nothing_for_each_tilde():
    text = b"~" * 8000
    tracemalloc.start()
    SPECS["ascii85"].layout.digits_in.search(text)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < len(text)

import pytest
from hypothesis import given
from hypothesis import strategies as st

from basecheck.cases.case import Case, generate
from basecheck.judging.judge import Judge
from basecheck_adapters.adapter import Outcome
from basecheck_oracle.reader import Witness
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rulings import rule
from support import SPECS_WITH_SLOW_DIALECTS, strategies


def judged(spec, operation, given_bytes, answer, declared=None):
    outcome = (
        answer if isinstance(answer, Outcome) else Outcome("reject" if answer is None else "value", answer)
    )
    judgment = Judge(SPECS[spec], declared)(generate(SPECS[spec], operation, given_bytes), outcome)
    return " ".join([judgment.verdict, *("=".join(pair) for pair in judgment.readings[:1])])


@pytest.mark.parametrize(
    ("spec", "text", "answer", "verdict"),
    [
        ("base45", b"GGW", None, "pass"),
        ("base45", b"GGW", b"\0\0", "fail"),
        ("base45-draft04", b"GGW", b"\0\0", "warn overflow=wrap"),
        ("base45-draft04", b"GGW", b"?", "warn overflow=other"),
        ("base45-draft04", b"GGWa0", b"\0\0\0", "fail"),
        ("base45-draft04", b"BB8", None, "fail"),
        ("z85", b"0000~0", bytes(4), "warn foreign-character=ignore"),
        ("z85", b"000~", bytes(3), "warn foreign-character=other"),
        ("z85", b"#####0", bytes(4), "fail"),
        ("z85", b"00000\n", bytes(4), "warn whitespace=ignore-line-feeds"),
        ("safe85", b"~~~~~)$", bytes(5), "fail"),
        ("safe85l", b"I$!$", None, "warn padded-length=reject"),
        ("safe85l", b"I*!$", b"\1", "fail"),
        ("base85-xml", b"3 3", b"\xff", "warn whitespace=ignore"),
        ("base85-xml", b"3 3", b"\0", "fail"),
        ("base85-xml", b"3 4", b"?", "warn overflow=other"),
        ("base85-xml", b"_L@3400000", bytes(8), "fail"),
        ("spki-channel", b"x{QUJD", None, "warn unterminated-section=reject"),
        ("z85", b"#####", Outcome("crash"), "error"),
        ("z85", b"#####", Outcome("timeout"), "error"),
        ("z85", b"#####", Outcome("skip"), "skip"),
    ],
)
def test_a_decoder_fails_only_where_no_permitted_reading_gives_its_outcome(spec, text, answer, verdict):
    assert judged(spec, "decode", text, answer) == verdict


@pytest.mark.parametrize(
    ("spec", "operation", "given_bytes", "answer", "verdict"),
    [
        ("safe85", "encode", b"\xff", b" )\r\n!\t", "pass"),
        ("safe85", "encode", b"\xff", b")\x0b!", "fail"),
        ("safe85l", "encode", b"\xff", b"I$)!", "fail"),
        ("base85-xml", "encode", b"\xff", b"33_", "fail"),
        ("spki-channel", "encode", b"A{", b"{Q\nX==t}", "pass"),
        ("spki-channel", "encode", b"{", b"{eg}", "fail"),
        ("spki-channel", "encode", b"{", b"{ew", "warn unterminated-section=keep"),
        ("spki-channel", "protect", b"A{Qg}", b"{QUI}", "pass"),
        ("spki-channel", "protect", b"A{Qg}", b"A{Qg}", "fail"),
        ("spki-channel", "protect", b"}", b"}", "fail"),
        ("spki-channel", "protect", b"A{Qg", b"{QQ}{Qg", "pass"),
    ],
)
def test_where_several_outputs_are_right_the_relation_decides(spec, operation, given_bytes, answer, verdict):
    assert judged(spec, operation, given_bytes, answer) == verdict


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [(bytes(4), "pass"), (None, "fail overflow=reject"), (b"?", "fail overflow=other")],
)
def test_a_declared_reading_passes_and_any_other_fails(answer, verdict):
    assert judged("z85", "decode", b"%nSc1", answer, {"overflow": "wrap"}) == verdict


def test_declaring_one_reading_leaves_other_questions_open():
    assert judged("z85", "decode", b"%nSc1\n", bytes(4), {"overflow": "wrap"}).startswith("warn whitespace")


def test_the_oracle_itself_fails_a_vector_that_it_disagrees_with():
    case = Case("base45", "decode", b"BB8", clause="groups", expected=b"XY", id="base45/decode/x")
    assert Judge(SPECS["base45"])(case, Outcome("value", b"AB")).verdict == "fail"


@pytest.mark.parametrize("spec", SPECS_WITH_SLOW_DIALECTS)
@given(draw=st.data())
def test_no_combination_of_permitted_readings_fails(spec, draw):
    readings = {each.id: draw.draw(st.sampled_from(each.readings)) for each in SPECS[spec].questions}
    text = draw.draw(strategies.texts(spec, max_size=12)) + draw.draw(strategies.texts(spec, max_size=4))
    answer = rule(SPECS[spec].operations["decode"], text, {}, Witness(readings)).value
    assert judged(spec, "decode", text, answer).split()[0] in ("pass", "warn")
    assert judged(spec, "decode", text, answer, readings) == "pass"


LINE = b"A" * 76


@pytest.mark.parametrize(
    ("spec", "operation", "given_bytes", "answer", "verdict"),
    [
        ("base64", "decode", b"Zh==", b"f", "warn spare-bits=discard"),
        ("base64", "decode", b"Zh==", b"g", "fail"),
        ("base64", "decode", b"Zg==Zg==", b"ff", "warn data-after-padding=concatenate"),
        ("base64", "decode", b"Zm=9v", b"f=", "warn inner-padding=other"),
        ("base64", "decode", b"Zg==Zg==\n", b"f", "fail"),
        ("base64", "encode", b"f", b"Zh==", "fail"),
        ("base32", "decode", b"my======", b"f", "warn lower-case=accept"),
        ("base32", "decode", b"my======*", b"f", "fail"),
        ("base16", "decode", b"6f", None, "warn lower-case=reject"),
        ("base16", "encode", b"o", b"6f", "warn output-case=lower"),
        ("base16", "encode", b"o", b"6e", "fail"),
        ("base64url-nopad", "decode", b"Zm9vZ", b"foo", "fail"),
        ("base64-whatwg", "decode", b"Zh", None, "fail"),
        ("base64-mime", "decode", b"-_-_", None, "warn foreign-character=reject"),
        ("base64-mime", "decode", b"-_-_", b"\xfb\xff\xbf", "fail"),
        ("base64-mime", "encode", bytes(58), LINE + b"\r\nAA==\r\n", "pass"),
        ("base64-mime", "encode", bytes(58), b"AA\r\n" + LINE + b"\r\n==", "pass"),
        ("base64-mime", "encode", bytes(58), LINE + b"\nAA==", "warn line-ending=lf"),
        ("base64-mime", "encode", bytes(58), LINE + b"A\r\nA==", "fail"),
        ("base64-mime", "encode", bytes(58), LINE + b"\rAA==", "fail"),
        ("ascii85", "encode", b"A", b"5\0l\n~>\n", "pass"),
        ("ascii85", "encode", b"A", b"<~5l~>", "warn output-opening=write"),
        ("ascii85", "encode", b"A", b"5l~\n>", "warn split-end-mark=accept"),
        ("ascii85", "encode", b"A", b"5l", "fail"),
        ("ascii85", "encode", b"A", b"5l~>\0", "warn after-end-mark=ignore-whitespace"),
        ("ascii85-bare", "encode", b"A", b"5 l\r\n", "pass"),
        ("ascii85-bare", "encode", b"A", b"5l\0", "warn whitespace=ignore"),
        ("ascii85", "encode", bytes(4), b"!!!!!~>", "fail"),
        ("ascii85", "decode", b"<~!!!!!5~>", bytes(4), "fail"),
    ],
)
def test_padding_marks_and_styles(spec, operation, given_bytes, answer, verdict):
    assert judged(spec, operation, given_bytes, answer) == verdict


def test_a_declared_style_is_required_only_where_the_output_shows_one():
    declared = {"line-ending": "lf"}
    assert judged("base64-mime", "encode", b"f", b"Zg==", declared) == "pass"
    assert judged("base64-mime", "encode", b"f", b"Zg==\n", declared) == "pass"
    assert judged("base64-mime", "encode", bytes(58), LINE + b"\r\nAA==", declared) == "fail line-ending=crlf"


def test_a_broken_promise_outranks_a_warning_on_the_same_output():
    assert (
        judged("ascii85", "encode", b"A", b"<~5l~\n>", {"split-end-mark": "reject"})
        == "fail split-end-mark=accept"
    )

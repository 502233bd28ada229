"""The harm of each finding, and its place in every report."""

import json
import os
import re
from pathlib import Path

import pytest
from msgspec.structs import replace

import basecheck
from basecheck import Codec
from basecheck_reports import badges, github
from basecheck_reports.citations import section_url
from basecheck_reports.conclusions import score
from basecheck_reports.ranking import ranked, summary
from basecheck_reports.record import HARMS
from support import only_spec, reading, right

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]

NOT_BYTES = 1.5  # as a result, it counts as an error
encode, decode = right("z85")


def whole_groups(text):
    return text[: len(text) - len(text) % 5]


def corrupting(text):
    return decode(text).replace(b"\xff", b"\xfe")


def crashing(text):
    return decode(text) if text != b"HelloWorld" else os._exit(9)


def throwing(text):
    return decode(text) if b"~" not in text else len(None)


def wrapping(data):
    return encode(data) + b"\n" * bool(data)


def refusing(text):
    return decode(text or b"?")


def accepting(text):
    return decode(whole_groups(text))


def with_every_harm(text):
    if text == b"HelloWorld":
        return b"wrong"
    if text == b"#####":
        os._exit(9)
    if b'"' in text:
        return NOT_BYTES
    return FAULTY["differs"][0].decode(whole_groups(text) if text else b"?")


def codec(decoder, encoder=encode):
    name = (decoder if encoder is encode else encoder).__name__
    return Codec("z85", name=name, encode=encoder, decode=decoder, text_type="bytes", forms=[])


FAULTY = {
    "corrupts": (codec(corrupting), "fail"),
    "crashes": (codec(crashing), "error"),
    "refuses-valid": (codec(refusing), "fail"),
    "malformed-output": (codec(decode, wrapping), "fail"),
    "unexpected-error": (codec(throwing), "error"),
    "accepts-invalid": (codec(accepting), "fail"),
    "differs": (reading("z85", {"overflow": "wrap"}, name="differing"), "warn"),
}


@pytest.fixture(scope="module")
def everything():
    return basecheck.check(codec(with_every_harm, wrapping))


@pytest.fixture(scope="module")
def field():
    return basecheck.check(*(each for each, _ in FAULTY.values()), reading("z85", {}, name="sound"))


def test_each_fault_has_its_harm_and_keeps_its_verdict(field):
    found = [(result.harms[0], result.counts.status) for _, result in field.spec_results() if result.harms]
    assert found == [(harm, verdict) for harm, (_, verdict) in FAULTY.items()]


@pytest.mark.parametrize(
    ("encoder", "harm"),
    [
        (lambda data: encode(data).swapcase(), "corrupts"),
        (lambda data: encode(data + bytes(-len(data) % 4)), "accepts-invalid"),
        (lambda data: encode(data or b"?"), "refuses-valid"),
    ],
)
def test_an_encoder_does_the_same_harms(encoder, harm):
    assert only_spec(basecheck.check(Codec("z85", encode=encoder))).harms == [harm]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spec", "change", "harm"),
    [
        ("base64", lambda text: text.rstrip(b"="), "malformed-output"),
        ("base64", lambda text: text + b"=" * text.endswith(b"=="), "malformed-output"),
        ("base64", lambda text: text.replace(b"A==", b"B=="), "malformed-output"),
        ("base64-mime", lambda text: text.replace(b"\r\n", b""), "malformed-output"),
        ("base45", bytes.lower, "malformed-output"),
        ("ascii85", lambda text: text.removesuffix(b"~>"), "malformed-output"),
        ("base64", bytes.lower, "corrupts"),
        ("base64", lambda text: text.replace(b"=", b"A"), "corrupts"),
        ("base45", bytes.strip, "corrupts"),
        ("z85", lambda text: text + b"=" * bool(text), "corrupts"),
    ],
)
def test_output_is_malformed_only_if_it_still_holds_the_data(spec, change, harm):
    encoder = right(spec)[0]
    results = basecheck.check(Codec(spec, encode=lambda data: change(encoder(data))))
    assert only_spec(results).harms == [harm]


def test_a_warning_that_loses_data_comes_first_and_its_example_shows_the_loss():
    results = basecheck.check(reading("base64", {"spare-bits": "discard", "missing-padding": "drop"}))
    first, second = only_spec(results).findings
    assert [(each.clause, each.loses_data) for each in (first, second)] == [
        ("missing-padding", True),
        ("spare-bits", False),
    ]
    assert (first.example.input.size, first.example.actual.value.size) == (2, 0)
    assert "(reading: drop; loses data)" in basecheck.render(results)


@pytest.mark.parametrize(("taken", "loses"), [("concatenate", False), ("stop", True)])
def test_a_reading_loses_data_only_if_it_drops_whole_bytes(taken, loses):
    results = basecheck.check(reading("base64", {"data-after-padding": taken}), only="data-after-padding")
    assert [each.loses_data for each in only_spec(results).findings] == [loses]


def test_a_permitted_reading_only_differs_even_where_another_was_declared():
    (finding,) = only_spec(
        basecheck.check(Codec("z85", decode=decode, readings={"overflow": "wrap"}))
    ).findings
    assert (finding.verdict, finding.harm) == ("fail", "differs")


def test_a_wrong_result_for_a_text_in_doubt_corrupts_no_valid_data():
    def lenient(text):
        return right("base64")[1](text) if text != b"Zh==" else b"?"

    results = basecheck.check(Codec("base64", decode=lenient, text_type="bytes"), only="spare-bits")
    assert only_spec(results).harms == ["accepts-invalid"]


@pytest.mark.parametrize("name", ["terminal", "html", "markdown", "json", "github"])
def test_every_format_has_the_findings_in_the_order_of_their_harm(everything, name):
    report = github.annotations(everything) if name == "github" else basecheck.render(everything, name)
    result = only_spec(everything)
    assert result.harms == list(FAULTY)
    if name == "json":
        assert list(dict.fromkeys(re.findall(r'"harm": ?"([\w-]+)"', report))) == list(FAULTY)
    else:
        body = report.lower().rpartition("</style>")[2]
        assert list(dict.fromkeys(re.findall("|".join(HARMS.values()), body))) == [
            HARMS[each] for each in FAULTY
        ]


def test_junit_has_the_clauses_in_the_order_of_their_gravest_harm(everything):
    messages = re.findall(r'<(?:failure|error) message="(.*?):', basecheck.render(everything, "junit"))
    assert list(dict.fromkeys(messages)) == [
        HARMS[each] for each in FAULTY if each not in ("refuses-valid", "differs")
    ]


def test_a_badge_leads_with_the_gravest_harm(everything):
    (badge,) = badges.render(everything).values()
    assert "z85: corrupts valid data: error" in badge


def test_results_without_harms_get_them_on_loading_and_keep_their_links(everything):
    stored = json.loads(basecheck.render(everything, "json"))
    (result,) = stored["implementations"][0]["specs"]
    result["findings"].reverse()
    for finding in result["findings"]:
        del finding["harm"]
    for case in (each for each in result["cases"] if "finding" in each):
        case["finding"] = len(result["findings"]) - 1 - case["finding"]
    Path("old.json").write_text(json.dumps(stored))

    def links(result):
        found = {each.id: result.findings[each.finding] for each in result.cases if each.finding is not None}
        return {case: (finding.cause, finding.clause) for case, finding in found.items()}

    loaded = only_spec(basecheck.load_results("old.json"))
    assert loaded.harms == ["corrupts", "crashes", "refuses-valid", "accepts-invalid", "differs"]
    assert links(loaded) == links(only_spec(everything))


def test_the_ranking_puts_the_least_harmful_first(field):
    names = [each.implementation.name for each in ranked(field, "z85")]
    assert names == [
        "sound",
        "differing",
        "accepting",
        "throwing",
        "wrapping",
        "refusing",
        "crashing",
        "corrupting",
    ]


def test_the_summary_counts_each_implementation_once(field):
    assert summary(field)[:2] == [
        "Of 8 implementations, tested against 1 spec, 2 break no rule.",
        "By their gravest fault, 1 corrupts valid data (corrupting); 1 crashes or hangs (crashing); "
        "1 refuses valid input (refusing); 1 writes malformed output (wrapping); "
        "1 gives an unexpected error (throwing); 1 accepts invalid input (accepting).",
    ]


def test_an_error_on_an_open_question_shows_beside_the_same_number_of_clauses():
    def fragile(text):
        return decode(text) if text != b"#####" else NOT_BYTES

    results = basecheck.check(codec(fragile))
    measure = score(results, only_spec(results))
    rules = len(results.specs[0].clauses)
    assert (measure.status, str(measure)) == (
        "error",
        f"{rules} of {rules} clauses met, 1 open question failed",
    )


def test_markdown_quotes_each_rule_with_a_link(everything):
    report, text = basecheck.render(everything, "markdown"), everything.specs[0]
    assert f"> {text.clause('groups').text} ([Formal Specification]({text.url}))" in report
    assert "written by language models" in report


def test_a_survey_in_markdown_folds_the_rules_away(field):
    shown, _, folded = basecheck.render(replace(field, command="matrix"), "markdown").partition("<details>")
    assert "| 1 corrupts valid data, 1 crashes or hangs, 1 refuses valid input, 1 writes malformed" in shown
    assert "| sound, differing |" in shown
    row = r"\| corrupting .*\*\*Corrupts valid data\*\*.* Example: .*\| Four bytes .*\(https://"
    assert re.search(row, folded)
    assert "**Refuses valid input**: decode rejects valid input." not in folded


@pytest.mark.parametrize(
    ("section", "spec", "expected"),
    [
        ("3.3", "https://www.rfc-editor.org/rfc/rfc4648#section-4", "rfc4648#section-3.3"),
        ("1 and 6", "https://www.rfc-editor.org/rfc/rfc9285", "rfc9285#section-1"),
        ("RFC 4648, section 3.5", "https://www.rfc-editor.org/rfc/rfc7515#section-2", "rfc4648#section-3.5"),
        ("7.4.3", "https://www.iso.org/standard/75839.html", "75839.html"),
    ],
)
def test_a_citation_leads_to_its_section_where_that_has_an_address(section, spec, expected):
    assert section_url(section, spec).rpartition("/")[2] == expected

"""Forms of input: which are taken, and the faults that show only in one."""

import base64
import re
from pathlib import Path

import base45
import pytest

import basecheck
from basecheck import Codec, InputError, StartError, check, render
from support import causes, cli, only_spec, printed_command, results_of, right, write

pytestmark = [pytest.mark.short_vectors, pytest.mark.usefixtures("project")]
ENCODE, DECODE = right("z85")
BOTH_WAYS = pytest.mark.parametrize(
    "test", [check, lambda codec: basecheck.fuzz(codec, cases=4000, seed=1)], ids=["run", "fuzz"]
)
PYPI = ["--spec", "base45", "--decode", "base45:b45decode"]


def ignores_offset(data):
    return ENCODE(memoryview(data).obj[: len(data)])


def bytes_only(text):
    if isinstance(text, str):
        raise KeyError(text[:1])
    return DECODE(bytes(text))


def called_ways(result, operation):
    return [way.id for way in result.ways if way.operation == operation and not way.untested]


@BOTH_WAYS
def test_a_lost_offset_is_one_finding_that_names_the_view(test):
    (finding,) = only_spec(test(Codec("z85", encode=ignores_offset))).findings
    assert (finding.verdict, finding.ways) == ("fail", ["view"])
    assert finding.explanation.endswith("only as a view into a larger buffer")


def test_a_lenient_decoder_cannot_skip_the_margin_of_a_view():
    def decode(text):
        return base64.b64decode(text.obj if isinstance(text, memoryview) else text)

    findings = only_spec(check(Codec("base64", decode=decode), only="examples")).findings
    assert {(each.verdict, *each.ways) for each in findings} == {("fail", "view")}


@BOTH_WAYS
def test_a_fault_of_the_str_path_has_its_cause(test):
    (finding,) = only_spec(test(Codec("base45", decode=base45.b45decode))).findings
    assert (finding.cause, finding.example.call) == ("final-newline@str", "as a str")


def test_a_seed_gives_the_same_counts_however_the_cases_are_batched(monkeypatch):
    def summary(largest_batch):
        monkeypatch.setattr("basecheck.fuzzing.campaign._LARGEST_BATCH", largest_batch)
        return basecheck.fuzz(Codec("z85", encode=ignores_offset), cases=2000, seed=1).summary

    assert summary(8) == summary(2048)


def test_the_command_reproduces_it_and_the_usual_call_is_right():
    (finding,) = only_spec(results_of("run", *PYPI, code=1)).findings
    assert finding.example.reproduce.endswith("--case decode:0a:str")
    assert finding.explanation.endswith(', only as a str, and only where the bad character is "\\n"')
    assert "only as a str" in printed_command(finding.example.reproduce).stdout
    cli("run", *PYPI, "--only", finding.example.id, code=1)
    cli("run", *PYPI, "--text-type", "bytes", "--strict", code=0)


def test_a_form_that_is_not_taken_is_a_note_until_it_is_declared():
    results = check(Codec("z85", decode=bytes_only), strict=True)
    assert results.exit_code == 0
    assert "decode does not take input as a str (KeyError: " in only_spec(results).notes[0]
    assert called_ways(only_spec(results), "decode") == ["bytes", "bytearray", "view"]
    declared = check(Codec("z85", decode=bytes_only, text_type="both"))
    assert causes(declared) == [("fail", "groups", "decode-rejects-valid@str")]


def test_forms_declares_those_that_it_lists_and_leaves_out_the_rest():
    assert check(Codec("z85", encode=ignores_offset, forms=["bytearray"])).exit_code == 0
    assert check(Codec("z85", encode=lambda data: ENCODE(data + b""), forms=["view"])).exit_code == 1
    with pytest.raises(StartError, match="as a pooled Buffer"):
        check(Codec("z85", encode=ENCODE, forms=["pooled"]))
    with pytest.raises(InputError, match="There is no form 'slice'"):
        check(Codec("z85", encode=ENCODE, forms=["slice"]))


def test_an_encoder_that_misreads_a_str_gets_a_note():
    def encode(data):
        return ENCODE(bytes(map(int, data)) if isinstance(data, str) else bytes(data))

    results = check(Codec("z85", encode=encode), strict=True)
    assert results.exit_code == 0
    assert only_spec(results).notes[0].startswith("encode takes a str as data and answers wrongly")


def test_a_function_from_str_to_str_is_not_blamed_for_binary_data():
    def decode(text):
        return DECODE(text).decode() if isinstance(text, str) else DECODE(bytes(text))

    assert check(Codec("z85", decode=decode), strict=True).exit_code == 0


def test_code_for_bytes_that_takes_a_view_only_until_it_pads_is_not_blamed():
    def encode(data):
        return right("safe85")[0](data + b"" if len(data) % 4 else bytes(data))

    results = check(Codec("safe85", encode=encode), strict=True)
    assert (results.exit_code, called_ways(only_spec(results), "encode")) == (0, ["bytes", "bytearray"])


def reversed_for_str(text):
    return DECODE(text)[::-1] if isinstance(text, str) else DECODE(bytes(text))


@BOTH_WAYS
@pytest.mark.parametrize(("returns", "verdict"), [(str, "fail"), (bytes, "warn"), (None, "warn")])
def test_wrong_bytes_for_a_form_fail_if_the_encoder_returns_that_type(test, returns, verdict):
    encoders = {str: lambda data: ENCODE(bytes(data)).decode(), bytes: lambda data: ENCODE(bytes(data))}
    result = only_spec(test(Codec("z85", encode=encoders.get(returns), decode=reversed_for_str)))
    assert {(each.verdict, *each.ways) for each in result.findings} == {(verdict, "str")}
    assert any("--text-type" in note for note in result.notes)


def test_wrong_bytes_for_a_buffer_warn():
    def encode(data):
        return ENCODE(data if isinstance(data, bytes) else bytes(data)[::-1])

    findings = only_spec(check(Codec("z85", encode=encode))).findings
    assert {(each.verdict, *each.ways) for each in findings} == {("warn", "bytearray", "view")}


def test_a_form_that_raises_on_the_sample_is_still_watched_where_it_answers():
    def decode(text):
        if isinstance(text, str) and len(text) % 4 == 0 and not text.endswith("="):
            raise KeyError(text)
        return right("base64")[1](text) + b"!" * isinstance(text, str)

    assert [each.ways for each in only_spec(check(Codec("base64", decode=decode))).findings][:1] == [["str"]]


def test_a_decoder_for_str_that_takes_bytes_only_until_it_pads_is_called_with_a_str():
    def decode(text):
        return base64.b32decode(text + "=" * (-len(text) % 8) if len(text) % 8 else text)

    result = only_spec(check(Codec("base32", decode=decode)))
    assert (called_ways(result, "decode")[0], result.counts.error, result.counts.fail) == ("str", 0, 0)


@pytest.mark.parametrize("command", [["run"], ["fuzz", "--cases", 500, "--seed", 1]], ids=["run", "fuzz"])
@pytest.mark.parametrize(("lost", "words"), [("str", "as a str"), ("bytearray", "as a bytearray")])
def test_a_form_that_a_baseline_lists_may_not_be_lost(command, lost, words):
    library = """
    from basecheck_oracle import decode as right
    def decode(text):
        if isinstance(text, %s): raise TypeError("no longer")
        return right("z85", text if isinstance(text, str) else bytes(text))
    """
    gated = ["--spec", "z85", "--decode", "lib:decode", "--baseline", "known.yaml"]
    write("lib.py", library % "int")
    cli("run", *gated, "--only", "hello", "--update-baseline", code=0)
    cli("run", *gated, "--update-baseline", code=0)
    write("lib.py", library % lost)
    assert f"decode is no longer called {words}" in cli(*command, *gated, code=1).stdout


def test_changing_a_bytearray_is_an_error():
    def encode(data):
        text = ENCODE(bytes(data))
        if isinstance(data, bytearray):
            data += b"\0"
        return text

    assert causes(check(Codec("z85", encode=encode))) == [("error", "groups", "changes-its-input@bytearray")]


def test_a_fault_of_every_form_is_counted_once():
    def decode(text):
        digits = text if isinstance(text, str) else bytes(text).decode("latin-1")
        return base45.b45decode("".join(each if each in base45.BASE45_CHARSET else "0" for each in digits))

    usual, every = (check(Codec("base45", decode=decode, text_type=each)) for each in ("bytes", "auto"))
    assert "str" in called_ways(only_spec(every), "decode")
    assert (causes(every), every.summary) == (causes(usual), usual.summary)


def test_state_from_earlier_calls_is_not_put_down_to_a_form():
    calls = iter(range(10**9))
    codec = Codec("z85", encode=lambda data: ENCODE(bytes(data)) + b"0" * (next(calls) > 1000))
    (finding,) = only_spec(check(codec)).findings
    assert (finding.ways, "after earlier calls" in finding.explanation) == ([], True)


@pytest.mark.parametrize("format", ["terminal", "markdown", "html", "junit"])
def test_every_report_lists_the_ways_that_were_and_were_not_tested(format):
    report = render(check(Codec("z85", decode=bytes_only), only="alphabet"), format)
    assert "decode as bytes, as a bytearray, as a view into a larger buffer" in report
    assert "decode in pieces: no incremental interface was given" in report


def test_a_baseline_from_before_says_that_newer_tests_found_it_and_then_holds_it():
    gated = [*PYPI, "--baseline", "known.yaml"]
    cli("run", *gated, "--text-type", "bytes", "--update-baseline", code=0)
    write("known.yaml", re.sub(r"(vector-digest: ).*", r"\1older", Path("known.yaml").read_text()))
    shown = cli("run", *gated, code=1).stdout
    assert re.search(r"only as a str.*\) is not in the baseline; newer tests found it", shown)
    assert "are not the cause" not in shown
    cli("run", *gated, "--update-baseline", code=0)
    before = Path("known.yaml").read_text()
    for command in (["run"], ["run", "--only", "foreign-alone"], ["fuzz", "--cases", 4000, "--seed", 1]):
        assert "KNOWN" in cli(*command, *gated, code=0).stdout
    cli("run", *gated, "--only", "example", "--update-baseline", code=0)
    assert Path("known.yaml").read_text() == before
    write("fixed.py", "from basecheck_oracle.base45 import decode")
    assert "stale: " in cli("run", *gated[:3], "fixed:decode", *gated[4:], code=1).stdout


def test_diff_sees_a_fault_of_one_form_come_and_go():
    write("lib.py", "from basecheck_oracle import decode as d\ndef decode(text): return d('base45', text)")
    cli("run", "--spec", "base45", "--decode", "lib:decode", "--json", "clean.json", code=0)
    cli("run", *PYPI, "--json", "faulty.json", code=1)
    assert "foreign-alone/0a/1@str: pass -> fail" in cli("diff", "clean.json", "faulty.json", code=1).stdout
    assert "@str: fail -> pass" in cli("diff", "faulty.json", "clean.json", code=0).stdout


@pytest.mark.parametrize(("forms", "status"), [(None, "pass"), (["view"], "error")])
def test_code_for_bytes_that_takes_most_views_by_accident_is_blamed_only_if_it_declares_them(forms, status):
    def encode(data):
        return right("base16")[0](data + b"" if len(data) > 20 else data)

    result = only_spec(check(Codec("base16", encode=encode, forms=forms)))
    assert result.counts.status == status
    assert any("does not take input as a view" in note for note in result.notes) == (forms is None)

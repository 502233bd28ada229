"""A library's promise: what is tested, what is marked as documented, and what every report says of it."""

import json
import re
from pathlib import Path

import pytest
from msgspec.structs import replace

import basecheck
from basecheck_reports import brief, diff, github
from basecheck_reports.bug_reports.page import render as bug_reports
from basecheck_reports.citations import rule_for
from basecheck_reports.own_word import own_word
from basecheck_reports.ranking import ranked, summary
from support import cli, only_spec, shell, write
from support.hostile import TEXT

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]

LIBRARY = """
from basecheck_oracle import base45

encode, strict = base45.encode, base45.decode


def skips_lines(text):
    return strict(text.replace(b"\\n", b""))


def skips_tildes_too(text):
    return skips_lines(text.replace(b"~", b""))


def skips_lines_badly(text):
    return skips_lines(text) + b"?" * (b"\\n" in text)


def skips_lines_and_drops_zeros(text):
    return skips_lines(text).rstrip(b"\\0")


def refuses_lines_and_more(text):
    return strict(b"~" if text in (b"", b"000") else text)


def in_chunks(pieces):
    if not all(pieces):
        raise ValueError("an empty piece")
    return strict(b"".join(pieces))


def throws(text):
    return strict(text) if text != b"BB8" else len(None)
"""
SAYS = "Its manual says that line feeds are skipped."
PROMISE = {"ignore": "\n", "summary": SAYS}


def manifest(name, decoder, promise=PROMISE, binding=(), **keys):
    write("lib.py", LIBRARY)
    calls = {"encode": "lib:encode", "decode": f"lib:{decoder}", "text-type": "bytes", "forms": ["none"]}
    spec = {key: value for key, value in (calls | dict(binding)).items() if value}
    keys |= {"promises": {"base45": promise}} if promise else {}
    return write(f"{name}.yaml", json.dumps({"name": name, "specs": {"base45": spec}, **keys}))


@pytest.fixture(scope="module")
def field(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("field"))
        results = basecheck.check(
            manifest("one-way", "strict", None, {"encode": ""}),
            manifest("stranger", "skips_lines_badly", None, unclaimed={"base45": "It cites a draft."}),
            manifest("breaker", "skips_lines_badly"),
            manifest("lax", "skips_tildes_too", PROMISE | {"rejects": "no"}),
            manifest("keeper", "skips_lines", binding={"call": "lib.decode(text, lines=True)"}),
            manifest("sound", "strict", None),
        )
    return replace(results, command="matrix")


def result_of(results, name):
    return next(result for each, result in results.spec_results() if each.name == name)


def test_each_library_gets_both_answers(field):
    answers = {each.name: (one.counts.status, own_word(one).status) for each, one in field.spec_results()}
    assert answers == {
        "one-way": ("pass", "silent"),
        "stranger": ("fail", "unclaimed"),
        "breaker": ("fail", "broken"),
        "lax": ("fail", "exceeded"),
        "keeper": ("fail", "kept"),
        "sound": ("pass", "silent"),
    }
    assert [text.id for text in field.specs] == ["base45"]


def test_a_fault_that_the_spec_shows_too_breaks_no_promise_and_still_fails():
    results = basecheck.check(manifest("lib", "skips_lines_and_drops_zeros"))
    result = only_spec(results)
    assert "corrupts" in result.promise.result.harms
    assert (result.breaches, own_word(result).words) == ([], "keeps its promise, but has other faults")
    assert "corrupts" in {each.harm for each in results.findings if results.gates(each)}


def test_a_like_fault_under_the_spec_does_not_hide_a_broken_promise():
    result = only_spec(basecheck.check(manifest("lib", "refuses_lines_and_more")))
    assert result.harms == ["refuses-valid"]
    assert any(each.touches("ignored-characters") for each in result.breaches)


def test_only_what_the_promise_allows_is_documented(field):
    def admissions(name):
        return {result_of(field, name).admission(each) for each in result_of(field, name).findings}

    assert (admissions("keeper"), admissions("breaker")) == ({SAYS}, {""})
    assert not any(
        each.promised for each in result_of(field, "lax").findings if b"~" in each.example.input.content
    )
    assert [each.harm for each in result_of(field, "breaker").breaches] == ["corrupts"]


@pytest.mark.parametrize(
    ("departures", "documented"),
    [
        ({"a": "A."}, False),
        ({"b": "B."}, False),
        ({"a": "A.", "b": "B."}, True),
        ({"a/x": "A."}, True),
        ({"a/y": "A."}, False),
    ],
)
def test_a_departure_marks_a_finding_only_if_it_admits_all_of_it(field, departures, documented):
    result = replace(result_of(field, "keeper"), departures=departures)
    finding = replace(result.findings[0], clause="a", also=["b"], cause="x", promised="")
    assert bool(result.admission(finding)) == documented


def test_a_direction_untested_ranks_below_every_whole_test_and_is_not_counted_as_sound(field):
    standings = ranked(field, "base45")
    assert [each.implementation.name for each in standings] == [
        "sound",
        "keeper",
        "lax",
        "breaker",
        "one-way",
        "stranger",
    ]
    assert [each.implementation.name for each in standings if each.breaks_no_rule] == ["sound"]


def test_a_broken_promise_leads_and_no_headline_blames_a_documented_or_unclaimed_fault(field):
    assert summary(field, with_disagreement=False) == [
        "breaker breaks a promise of its own manual.",
        "Of 6 implementations, tested against 1 spec, 1 breaks no rule. Another 1 departs only as its manual "
        "says. Another 1 shows no fault, with a direction untested.",
        "By their gravest undocumented fault, 2 accept invalid input (breaker, lax).",
    ]


@pytest.mark.parametrize("command", ["matrix", "run"])
@pytest.mark.parametrize("name", ["terminal", "html", "markdown"])
def test_a_report_shows_the_call_and_the_second_answer(field, name, command):
    report = basecheck.render(replace(field, command=command), name).lower()
    assert "lib.decode(text, lines=true)" in report
    assert all(
        each in report for each in ("breaks its promise", "keeps its promise", "does not claim this spec")
    )


def test_the_terminal_says_how_a_promise_is_broken_and_how_to_gate_on_one_that_is_kept(field):
    def alone(name):
        kept = [each for each in field.implementations if each.name == name]
        return brief.render(replace(field, command="run", implementations=kept))

    assert "It breaks its promise: decode gives a wrong result" in alone("breaker")
    assert "--spec keeper.base45" in alone("keeper")
    assert "--spec lax.base45" not in alone("lax")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["terminal", "html", "markdown", "junit"])
def test_the_words_of_a_promise_stay_text(name):
    summary = "".join(filter(str.isprintable, TEXT))  # any other is refused
    path = manifest("it", "skips_lines_badly", PROMISE | {"summary": summary}, {"call": TEXT})
    stranger = manifest("other", "skips_lines", None, unclaimed={"base45": TEXT})
    results = replace(basecheck.check(path, stranger), command="matrix")
    results.implementations *= 2  # enough for a survey
    reports = [basecheck.render(results, name), *bug_reports(results).values()]
    assert "alert(1)" in reports[0]
    assert not any("\x1b]" in each or "\x07" in each for each in reports)
    assert not any("<script>alert" in each for each in reports[name == "terminal" :])


def test_results_keep_their_promises_on_loading(field):
    loaded = basecheck.load_results(write("matrix.json", basecheck.render(field, "json")))
    assert [one.promise for _, one in loaded.spec_results()] == [
        one.promise for _, one in field.spec_results()
    ]


def test_a_bug_report_names_what_is_documented_first_and_leaves_it_out(field):
    reports = bug_reports(field)
    assert "keeper.md" not in reports
    opening, _, faults = reports["lax.md"].partition("## Faults")
    assert SAYS in opening
    assert re.findall(r"(?m)^call +(.*)", faults) == ['decode "~"']


@pytest.mark.slow
def test_a_broken_promise_fails_a_run_that_meets_the_standard():
    path = manifest("strict", "strict")
    results = basecheck.check(path)
    [breach] = only_spec(results).breaches
    assert (only_spec(results).counts.status, breach.harm, results.exit_code) == ("pass", "refuses-valid", 1)
    assert "**It refuses input that its manual allows.**" in bug_reports(results)["strict.md"]
    assert re.search(r'name="promise"[^>]*>\s*<failure', basecheck.render(results, "junit"))
    assert "::error title=strict%3A its promise for base45" in github.annotations(results)
    assert "FAIL strict.base45/ignored-characters" in shell(breach.example.reproduce).stdout
    write("test_lib.py", f"import basecheck\ntest = basecheck.conformance_tests({str(path)!r})")
    assert "1 failed" in shell("pytest -q -p no:cacheprovider test_lib.py").stdout
    before = replace(
        results, implementations=basecheck.check(manifest("strict", "skips_lines")).implementations
    )
    regressed = "\n".join(diff.compare(before, results).lines["regressed"])
    assert "strict.base45" in regressed
    reports = [basecheck.render(results, name) for name in ("html", "markdown", "junit")]
    for report in (*reports, github.annotations(results), regressed):
        assert "refuses input that its manual allows" in report
        assert "promise: refuses valid input" not in report


@pytest.mark.slow
def test_a_baseline_covers_a_promise():
    gated = "run", str(manifest("lib", "strict")), "--baseline", "known.yaml"
    assert [cli(*gated, *more).returncode for more in (["--update-baseline"], [])] == [0, 0]
    assert "spec: lib.base45" in Path("known.yaml").read_text()
    manifest("lib", "strict", None)
    assert "lib.base45" in cli(*gated).stdout


@pytest.mark.slow
def test_a_baseline_from_before_a_catalogue_entry_had_its_promise_stays_green():
    gated = "run", "cpython-b64", "--spec", "base64", "--baseline", "known.yaml"
    assert cli(*gated, "--update-baseline", "--vectors", "builtin").returncode == 0  # which tests no promise
    assert "cpython-b64.base64" not in Path("known.yaml").read_text()
    assert cli(*gated).returncode == 0
    cli(*gated, "--update-baseline")
    assert "cpython-b64.base64" in Path("known.yaml").read_text()


@pytest.mark.slow
def test_a_stream_is_asked_for_a_promise_under_the_id_that_it_knows():
    promises = {"base45": {"readings": {}, "summary": "It is Base45."}}
    write(
        "basecheck.yaml",
        json.dumps({"name": "it", "specs": {"base45": {"stream": "basecheck serve"}}, "promises": promises}),
    )
    for command in (["run"], ["fuzz", "--cases", "200"]):
        done = json.loads(cli(*command, "--spec", "it.base45", "--json", "-").stdout)
        assert done["summary"]["pass"] > 100
        assert done["summary"]["skip"] == 0


@pytest.mark.parametrize(
    ("keys", "advice"),
    [
        ({"promises": {"z85": {}}}, "'z85' is not one of its specs"),
        ({"unclaimed": {"z85": "No."}}, "'z85' is not one of its specs"),
        ({"promises": {"base45": "base45"}}, "base45 is tested already"),
        ({"promises": {"base45": "z85"}}, "z85 is another encoding"),
        ({"promises": {"base45": {"wrap": 4}}}, "its own decoder would refuse"),
    ],
)
def test_a_promise_that_makes_no_sense_is_refused_with_its_place(keys, advice):
    done = cli("run", str(manifest("bad", "strict", None, **keys)))
    assert (done.returncode, "bad.yaml:1" in done.stderr, advice in done.stderr) == (2, True, True)


@pytest.mark.parametrize(
    ("decoder", "binding", "words"),
    [
        ("strict", {"decode-chunks": "lib:in_chunks"}, "however it is split"),
        ("throws", {}, "an orderly rejection"),
        ("skips_lines", {}, "outside the alphabet"),
    ],
)
def test_the_rule_beside_a_fault_is_the_one_that_it_breaks(decoder, binding, words):
    results = basecheck.check(manifest("it", decoder, None, binding), only=["decode/example", "alone/0a"])
    [finding] = only_spec(results).findings
    assert words in rule_for(finding, results.specs[0]).text
    assert words in basecheck.render(results)

"""The edges of memory, size functions and stress, through each language's real shim."""

from functools import cache

import pytest

from support import causes, hex_libraries, only_spec, printed_command, results_of

pytestmark = [pytest.mark.toolchain, pytest.mark.short_vectors]
NATIVE, WITH_THREADS = ["c", "rust"], ["c", "go", "java", "rust"]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return cache(lambda language, **how: hex_libraries.built(language, tmp_path_factory.mktemp("hex"), **how))


@pytest.fixture
def check(library, monkeypatch):
    def check(language, fault, *arguments, code=1, **how):
        monkeypatch.setenv("FAULT", fault)
        return results_of(*arguments, library(language, **how), "--spec", "base16", "--strict", code=code)

    return check


IN_RUN = [
    (NATIVE, "OVERREAD", "error", "reads-past-the-end-of-its-input@page-end"),
    (NATIVE, "UNDERREAD", "error", "reads-before-the-start-of-its-input@page-start"),
    (NATIVE, "ALIGNMENT", "fail", "encode-wrong-result@unaligned"),
    (WITH_THREADS, "BEYOND", "warn", "decode-writes-beyond-result@watched-output"),
    (["go", "java", "rust"], "SPARE", "fail", "decode-wrong-result@result-size"),
    (WITH_THREADS, "INEXACT", "fail", "encode-inexact-size"),
    (["c"], "ALONE", "fail", "encode-wrong-size@size"),
    (WITH_THREADS, "WRAP", "fail", "encode-wrong-size@size"),
]


@pytest.mark.parametrize(
    ("language", "fault", "verdict", "cause"),
    [(each, *rest) for languages, *rest in IN_RUN for each in languages],
)
def test_run_finds_one_fault_and_its_command_shows_it_again(check, language, fault, verdict, cause):
    (finding,) = only_spec(check(language, fault, "run")).findings
    assert (finding.verdict, finding.cause) == (verdict, cause)
    assert finding.brief in printed_command(finding.example.reproduce).stdout
    if fault == "WRAP":
        assert finding.example.options == {"length": 2**30 if language == "java" else 2**31}


def test_a_guard_page_catches_what_the_sanitizer_does_not_see(check):
    found = causes(check("c++", "OVERREAD", "run", sanitized=True))
    assert found == [("error", "groups", "reads-past-the-end-of-its-input@page-end")]


def test_a_baseline_holds_a_wrong_size_until_it_is_mended(check, tmp_path):
    gated = ["run", "--baseline", tmp_path / "known.yaml"]
    check("c", "WRAP", *gated, "--update-baseline", code=0)
    check("c", "WRAP", *gated, code=0)
    check("c", "WRAP", "fuzz", "--cases", 200, *gated[1:], code=0)
    assert check("c", "", *gated).baseline_problems[0].startswith("stale: ")


@pytest.mark.parametrize(
    ("language", "how"), [*((each, {}) for each in hex_libraries.SOURCES), ("c++", {"sanitized": True})]
)
def test_a_sound_library_passes_stress_strictly(check, language, how):
    stress = only_spec(check(language, "", "stress", "--seconds", 4, code=0, **how)).stress
    assert [len(each) for each in (stress.size, stress.repetition)] == [3, 3]
    assert stress.memory_watched
    assert stress.mixed_specs == ["base16", "letters"] * (language != "javascript")
    assert list(stress.untested) == ["threads"] * (language == "javascript")


@pytest.mark.parametrize("language", hex_libraries.SOURCES)
def test_a_leak_is_measured(check, language):
    for seconds in (3, 90):  # a busy machine can run out of time, and the result then asks for more
        stress = "stress", "--part", "repetition", "--seconds", seconds
        results = check(language, "LEAK", *stress, code=None)
        result = only_spec(results)
        findings, wants_time = result.findings, any("more --seconds" in each for each in result.notes)
        if len(findings) == 2 or not wants_time:
            break
    assert (result.counts.status, results.exit_code) == ("error", 1)
    assert {each.cause for each in findings} == {
        "decode-leaks-when-it-accepts",
        "decode-leaks-when-it-rejects",
    }
    assert all(40 <= int(each.explanation.split()[3]) <= 160 for each in findings)


def test_a_small_leak_on_one_path_needs_no_sanitizer(check):
    (finding,) = only_spec(check("c", "RARE", "stress", "--part", "repetition", "--seconds", 12)).findings
    assert finding.harm == "leaks"
    assert not finding.example.input.content.isascii()


@pytest.mark.parametrize("language", hex_libraries.SOURCES)
def test_a_failure_by_size_is_pinned(check, language):
    (finding,) = only_spec(check(language, "HUGE", "stress", "--part", "size", "--seconds", 5)).findings
    assert finding.explanation == "decode gives a wrong result, from 2,097,152 bytes of input"


def test_the_output_buffer_is_watched_after_many_calls_too(check):
    (finding,) = only_spec(check("c", "HOT", "stress", "--part", "repetition", "--seconds", 2)).findings
    assert finding.explanation == "decode writes beyond the length that it returns, only after many calls"


@pytest.mark.parametrize("language", WITH_THREADS)
def test_a_table_that_two_alphabets_share_fails_among_threads(check, language):
    (finding,) = only_spec(check(language, "TABLE", "stress", "--part", "threads")).findings
    assert (finding.verdict, finding.cause) == ("fail", "not-thread-safe")
    assert "letters" in finding.example.call

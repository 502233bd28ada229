"""--bug-reports: what the files say, and that their Python and sh really show the fault."""

import json
import re
import sys
from pathlib import Path
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from msgspec.structs import replace

import basecheck
from basecheck_reports.bug_reports.page import render
from basecheck_reports.bug_reports.reproducer import NoProgram, program_for
from basecheck_reports.bug_reports.runs import expand, kept_runs
from basecheck_reports.record import Answer, Excerpt, Run, Template
from support import B45, BASE45, REPOSITORY, cli, only_spec, results_of, right, write
from support.hostile import TEXT, hostile_results
from support.reproducers import assert_shows, echoed, programs_in, run

pytestmark = [pytest.mark.short_vectors, pytest.mark.usefixtures("project")]

WRAPS = ["--spec", "base45", *B45, "--only", "overflow/digit-1-over"]
FAULTY = """
from base45 import b45decode, b45encode

calls = []

def strips_a_str(text):
    return b45decode(text.strip("=") if isinstance(text, str) else text)

def whole_buffer(data):
    return b45encode(data.obj if isinstance(data, memoryview) else bytes(data))

def clears(data):
    text = b45encode(bytes(data))
    if isinstance(data, bytearray) and len(data) == 1:
        data[0] ^= 1
    return text

def each_piece(pieces):
    return b"".join(map(b45encode, pieces))

def fills_its_room(pieces, room):
    return b45encode(b"".join(pieces))[:room]

def stops_early(data):
    return b45encode(bytes(data[:1000]))

def tires(data):
    calls.append(data)
    return b45encode(bytes(data)) + b"0" * (bytes(data) in calls[:-1])
"""


def report_of(results):
    (report,) = (text for name, text in render(results).items() if name.endswith(".md"))
    return report


def check_reproducers(results):
    """Run the code of every finding, as the report has it, and return all of it."""
    result, programs = only_spec(results), programs_in(report_of(results))
    assert result.findings
    for finding in result.findings:
        program = program_for(finding.example, result.template)
        assert (program.language, program.code + "\n") in programs
        assert_shows(run(program.language, program.code, Path.cwd()), program, finding.example.actual)
    return "".join(code for _, code in programs)


def test_a_report_stands_alone():
    results = results_of("run", *WRAPS)
    report = report_of(results)
    for words in ("0.2.3", "It accepts invalid input", "65535", "section 6", "hex 0509", "language models"):
        assert words in report
    assert f"]({results.specs[0].url})" in report
    assert 'b45.decode("00X")' in check_reproducers(results)
    assert "basecheck run" not in report


def test_faults_come_before_open_questions_and_nothing_is_told_twice():
    only = ["--only", "overflow/digit-1-over", "--only", "foreign-alone"]
    report = report_of(results_of("run", "pypi-b45", *only))
    assert report.count("### ") == 2
    assert "The same under" in report
    assert "## Open questions" not in report  # the overflow is one under the draft, but a fault under the RFC
    assert report.count('b45.decode("00X")') == 1
    report = report_of(results_of("run", "pypi-b45", "--spec", "base45-draft04", *only))
    faults, questions = report.split("## Open questions")
    assert (faults.count("### "), "basecheck recommends" in questions) == (1, True)


def test_findings_under_one_rule_are_one_fault_and_each_keeps_its_code():
    results = results_of("run", *WRAPS)
    result = only_spec(results)
    (first,) = result.findings
    example = replace(first.example, input=Excerpt.of(b"00Y"))
    result.findings = [first, replace(first, cause="other", explanation="does more", example=example)]
    report = report_of(results)
    assert (report.count("### "), len(programs_in(report))) == (1, 2)
    assert '**A related case.** Does more (`decode "00Y"`)' in report


def test_saved_results_give_the_same_files():
    cli("run", *WRAPS, "--json", "saved.json", "--bug-reports", "first/run", code=1)
    cli("report", "saved.json", "--bug-reports", "second", code=1)
    first, second = (
        {each.name: each.read_text() for each in Path(name).iterdir()} for name in ("first/run", "second")
    )
    assert first == second
    assert list(first) == ["b45.md"]


def test_a_sound_implementation_gets_no_file():
    cli("run", *BASE45, "--only", "empty", "--bug-reports", "out", code=0)
    assert list(Path("out").iterdir()) == []


def test_fuzzing_gives_reproducers():
    check_reproducers(results_of("fuzz", "--spec", "base45", *B45, "--seed", "1", "--cases", "300"))


def test_results_of_the_first_release_get_a_report_with_no_code():
    cli("report", REPOSITORY / "tests/stored/format-1/results.json", "--bug-reports", "out")
    (report,) = (each.read_text() for each in Path("out").iterdir())
    assert "There is no code for this one" in report
    assert programs_in(report) == []


@pytest.mark.parametrize(
    ("flag", "function", "in_the_code"),
    [
        ("--decode", "strips_a_str", 'strips_a_str("'),
        ("--encode", "whole_buffer", "memoryview("),
        ("--encode-chunks", "each_piece", '"])'),
        ("--encode-chunks", "fills_its_room", '"], 1)'),
        ("--encode", "stops_early", '" * '),
    ],
)
def test_the_code_calls_as_the_test_did(flag, function, in_the_code):
    write("faulty.py", FAULTY)
    assert in_the_code in check_reproducers(results_of("run", "--spec", "base45", flag, f"faulty:{function}"))


def test_the_code_shows_a_changed_input():
    write("faulty.py", FAULTY)
    results = results_of("run", "--spec", "base45", "--encode", "faulty:clears")
    ((language, code),) = programs_in(report_of(results))
    changed = only_spec(results).findings[0].example.actual.message.split()[-1]
    assert run(language, code, Path.cwd()).stdout.decode() == f"the input is now {changed}\n"


@pytest.mark.parametrize("command", [("run", "--only", "empty"), ("fuzz", "--seed", "1", "--cases", "300")])
def test_a_fault_that_needs_earlier_calls_gets_no_code(command):
    write("faulty.py", FAULTY)
    report = report_of(results_of(*command, "--spec", "base45", "--encode", "faulty:tires"))
    assert "only after earlier calls" in report
    assert programs_in(report) == []


def test_a_codec_gets_code_only_if_its_functions_can_be_imported():
    import base45

    closure = basecheck.Codec("z85", encode=lambda data: right("z85")[0](data) + b"0")
    assert "Give the input above to encode" in report_of(basecheck.check(closure, only="empty"))
    check_reproducers(basecheck.check(basecheck.Codec("z85", encode=base45.b45encode), only="hello"))


@pytest.mark.parametrize(
    ("way", "message"),
    [("pieces", ""), ("str", ""), ("short-buffer", ""), ("pooled", ""), ("", "memory: changes its input")],
)
def test_what_a_template_cannot_show_gets_no_code(way, message):
    example = replace(echoed(b"a", way=way), actual=Answer("crash", message=message))
    with pytest.raises(NoProgram):
        program_for(example, Template(language="go", calls={"decode": "Decode({bytes})"}))


AWKWARD = [
    b"",
    b"-n",
    b"%s%%\\c'\"$(id)`id`\n\n",
    b"\x001{bytes}",
    bytes(range(256)) * 3 + b"-" * 999 + b"\\",
]


@pytest.mark.parametrize("content", AWKWARD, ids=range(len(AWKWARD)))
@pytest.mark.parametrize(
    "template",
    [
        Template(language="python", calls={"decode": "{input}"}),
        Template(language="sh", commands={"decode": ["cat"]}),
        Template(language="sh", commands={"decode": ["dd", "if={input}", "of={output}"]}),
    ],
    ids=["python", "pipe", "files"],
)
def test_any_input_arrives_as_it_is(template, content):
    program = program_for(echoed(content), template)
    assert bytes.fromhex(run(program.language, program.code, Path.cwd()).stdout.decode()) == content


def test_the_words_of_a_command_arrive_as_they_are():
    word = TEXT.replace("\0", "") + "$HOME ${length} {other}\n"
    example = replace(echoed(b""), options={"length": 7})
    template = Template(language="sh", commands={"decode": ["printf", "%s", word + "{length}"]})
    code = program_for(example, template).code
    assert bytes.fromhex(run("sh", code, Path.cwd()).stdout.decode()).decode() == word + "7"


@pytest.mark.parametrize("command", ["cat", "false", "cp {input} {output}"])
def test_a_command_gets_a_printf(command):
    results = results_of(
        "run", "--spec", "z85", "--encode-cmd", command, "--decode-cmd", command, "--only", "hello"
    )
    assert "printf '" in check_reproducers(results)


@given(st.lists(st.tuples(st.binary(max_size=40), st.integers(1, 300)), max_size=5))
def test_runs_keep_every_byte(parts):
    content = b"".join(unit * times for unit, times in parts)
    assert expand(kept_runs(content), len(content)) == content


def test_runs_are_short_and_a_false_record_does_not_expand():
    lines = (b"A" * 76 + b"\r\n") * 20_000 + b"!"
    assert len(repr(kept_runs(lines))) < 400
    assert expand([Run("00", 2**40)], 2**40) is None


def test_a_long_input_with_no_pattern_goes_into_a_file_of_its_own():
    results, content = results_of("run", *WRAPS), Random(1).randbytes(30_000)
    result = only_spec(results)
    result.findings = [replace(result.findings[0], example=echoed(content))]
    result.template = Template(language="python", calls={"decode": "{input}"})
    files = render(results)
    assert "(b45.1.py)" in files["b45.md"]
    assert bytes.fromhex(run("python", files["b45.1.py"], Path.cwd()).stdout.decode()) == content
    result.template = None
    assert bytes.fromhex(render(results)["b45.1.hex"]) == content


def test_hostile_text_stays_inert(tmp_path):
    results = hostile_results(tmp_path)
    results.specs[0] = replace(
        results.specs[0], url=f"https://example.org/){TEXT}", caveat=TEXT, edition=TEXT
    )
    only_spec(results).template = Template(
        language="python", calls={"decode": "{input}", "encode": "{input}"}
    )
    ((name, report),) = render(results).items()
    assert re.fullmatch(r"[a-z0-9-]+\.md", name)
    assert report.replace("\n", "").isprintable()
    tags = set(re.findall(r"<(\w+)", MarkdownIt().render(report)))
    assert tags <= {"h1", "h2", "h3", "p", "ul", "li", "strong", "pre", "code"}
    assert programs_in(report)
    assert not any("alert" in code for _, code in programs_in(report))


def manifest_with(reproducer):
    stream = json.dumps([sys.executable, "-m", "basecheck", "serve"])
    return write(
        "basecheck.yaml", f"language: Go\nspecs:\n  z85:\n    stream: {stream}\nreproducer:\n  {reproducer}\n"
    )


@pytest.mark.parametrize(
    ("reproducer", "problem"),
    [
        ("decode: f({strng})", "Did you mean {string}?"),
        ("decode: f({reader})", "no placeholder here"),
        ("decode: f()", "does not take the input"),
        ('decode: f("{string}")', "inside quotes"),
        ("decode: f({codec}, {string})", "Add that spec"),
        ("specs: {base45: b45}", "not one of this manifest"),
        ("encode-padded: f({bytes})", "{length}"),
        ("decoder: f({string})", "unknown key"),
        ("language: cobol", "set its language"),
    ],
)
def test_a_bad_template_is_refused_with_its_line(reproducer, problem):
    error = cli("run", manifest_with(reproducer), code=2).stderr
    assert "basecheck.yaml:6: " in error
    assert problem in error


def test_a_spec_completes_the_shared_template():
    write("wrapper.py", "from b45 import decode")
    manifest = """
        specs:
          base45:
            decode: wrapper:decode
        reproducer:
          imports: import {codec}
          decode: "{codec}.decode({input})"
          specs: {base45: b45}
        """
    write("basecheck.yaml", manifest)
    assert 'b45.decode("00X")' in check_reproducers(results_of("run", "--only", "overflow/digit-1-over"))


def test_the_folder_is_checked_before_the_run():
    write("taken", "")
    done = cli("run", *WRAPS, "--bug-reports", "taken", code=2)
    assert "cannot be used as a folder" in done.stderr
    assert done.stdout == ""


def test_no_input_and_no_other_report_is_overwritten():
    cli("run", *WRAPS, "--json", "b45.md", code=1)
    saved = Path("b45.md").read_text()
    assert "which is an input" in cli("report", "b45.md", "--bug-reports", ".", code=2).stderr
    assert Path("b45.md").read_text() == saved
    assert "--markdown" in cli("run", *WRAPS, "--markdown", "b45.md", "--bug-reports", ".", code=2).stderr

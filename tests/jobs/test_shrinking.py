"""An example is cut down while it shows the same fault, and a crash goes where its shrunk input belongs."""

import os
import re

import pytest

from basecheck import Codec, check
from basecheck_reports.printable import show_example
from support import cli, only_spec, printed_command, results_of, right, write

ENCODE, DECODE = right("base64")
REPORT = """==1==ERROR: AddressSanitizer: heap-buffer-overflow
    #0 0x1 in b64decode base64.c:71
SUMMARY: AddressSanitizer: heap-buffer-overflow base64.c:71 in b64decode
"""


def decoder(function):
    return Codec("base64", decode=function, text_type="bytes", forms=[])


def overflows_on_three_digits(text):
    """It reads a C string, and makes too little room for a last group with no pad."""
    digits = text.partition(b"\0")[0]
    if len(digits) % 4 == 3 and digits.isalnum():
        os.write(2, REPORT.encode())
        os._exit(86)
    return DECODE(text)


@pytest.mark.short_vectors
def test_a_crash_goes_under_the_clause_of_its_shrunk_input():
    (finding,) = only_spec(check(decoder(overflows_on_three_digits), only="foreign-character")).findings
    assert (finding.clause, finding.harm, finding.example.input.size) == ("missing-padding", "crashes", 3)
    assert finding.example.shrunk
    assert check(decoder(overflows_on_three_digits), only=finding.example.id).exit_code == 1


@pytest.mark.short_vectors
def test_giving_up_on_many_crashes_leaves_no_clause_untried():
    def fragile(text):
        if not text.isascii() or b"*" in text:
            os.write(2, REPORT.encode())
            os._exit(86)
        return DECODE(text.replace(b"\n", b""))

    result = only_spec(check(decoder(fragile)))
    assert any("given up after 10 sanitizer reports" in each for each in result.untested)
    assert all(counts.tested for clause, counts in result.clauses.items() if clause != "plain-output")
    assert [each.cause for each in result.findings] == [
        "heap-buffer-overflow-in-b64decode",
        "ignore-line-feeds",
    ]


@pytest.mark.short_vectors
def test_errors_at_one_place_are_one_finding_and_at_two_places_two():
    def throws(text):
        if b"\n" in text or b" " in text:
            raise TypeError(f"unexpected whitespace in {text!r}")
        return len(None) if text.endswith(b"-") else DECODE(text)

    findings = only_spec(
        check(decoder(throws), only=["line-break", "whitespace", "sibling-alphabet"])
    ).findings
    assert sorted(each.example.input.content.strip() for each in findings) == [b"", b"-"]


@pytest.mark.short_vectors
def test_a_death_is_told_from_an_error_that_a_caller_can_catch():
    def words(act):
        (finding,) = only_spec(check(decoder(lambda text: act() if text == b"Zg" else DECODE(text)))).findings
        return finding.harm, finding.explanation.partition(", only")[0]

    assert words(lambda: os._exit(3)) == ("crashes", "crashes, and its process dies")
    assert words(lambda: len(None)) == (
        "unexpected-error",
        "throws an error that does not count as a rejection",
    )


@pytest.mark.usefixtures("project")
def test_a_split_is_not_shrunk_into_another_fault():
    write(
        "reader.py",
        '''
        from basecheck_oracle import decode as oracle

        def decode(text):
            return oracle("base32", text)

        def chunks(pieces):
            """It forgets the padding between pieces, and also takes a last piece that is one pad short."""
            if len(pieces) == 2 and len(pieces[0]) == 8:
                return decode(pieces[0]) + decode(pieces[1] + b"=" * (len(pieces[1]) == 7))
            return decode(b"".join(pieces))
        ''',
    )
    write("m.yaml", "specs: {base32: {decode: 'reader:decode', decode-chunks: 'reader:chunks'}}")
    case = f"decode:{b'JBSWY===K5XXE3DEMY======'.hex()}:pieces=8,16"
    (finding,) = only_spec(results_of("run", "m.yaml", "--spec", "base32", "--case", case, code=0)).findings
    assert (finding.clause, finding.example.input.size) == ("data-after-padding", 16)


@pytest.mark.usefixtures("project")
def test_a_shrunk_example_has_a_command_that_shows_it_again():
    write("lib.py", "import binascii\n\ndef decode(text): return binascii.a2b_base64(text)")
    flags = ["--spec", "base64", "--decode", "lib:decode", "--text-type", "bytes"]
    (finding,) = only_spec(results_of("run", *flags, "--only", "*/line-break-in-each-gap/*", code=1)).findings
    assert finding.example.shrunk
    assert show_example(finding.example)["input"] in printed_command(finding.example.reproduce).stdout


@pytest.mark.usefixtures("project")
def test_a_long_input_that_is_refused_shows_its_odd_character():
    write(
        "lib.py", "import base64\ndef decode(t): return None if t.find(b'\\n') > 500 else base64.b64decode(t)"
    )
    case = "decode:" + (b"Zm9v" * 200 + b"\n" + b"Zm9v" * 200).hex()
    shown = cli(
        "run", "--spec", "base64-mime", "--decode", "lib:decode", "--text-type", "bytes", "--case", case
    )
    assert re.search(r'input +decode "\w+\\n"… \(50\d bytes, shown from', shown.stdout)
    assert "rejects a line of over 76 characters, but " in shown.stdout

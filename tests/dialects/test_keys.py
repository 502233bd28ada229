"""What each key means, and the dialects that make no sense."""

import pytest
import yaml

import basecheck_oracle as oracle
from basecheck.cases.case import generate
from basecheck.cases.dialects import keys_of
from basecheck.files.yaml_file import YamlFile
from basecheck.judging.judge import Judge
from basecheck.vectors.spec_file import ROOT
from basecheck_adapters.adapter import Outcome
from basecheck_adapters.dialect_file import DialectFile
from basecheck_oracle.builtin_dialects import KEYS
from basecheck_oracle.registry import SPECS
from dialects.defining import spec_of
from support import cli, write

pytestmark = pytest.mark.usefixtures("project")
Z85, URL = (SPECS[each].layout.alphabet.decode() for each in ("z85", "base64url"))
HEX = "0123456789abcdef"


def test_the_oracle_has_the_keys_of_each_built_in_file():
    files = [YamlFile(path).convert(DialectFile) for path in ROOT.glob("*/dialect.yaml")]
    assert {each.id: (each.of, keys_of(each)) for each in files} == KEYS
    assert all(each.source for each in files)


@pytest.mark.parametrize(
    ("of", "keys", "data", "text"),
    [
        ("z85", '{wrap: 7, ignore: "\\n"}', bytes.fromhex("864fd26fb559f75b"), b"HelloWo\nrld"),
        ("ascii85-bare", f"{{alphabet: '{Z85}', zero-group: no}}", bytes(4) + b"\x86", b"00000H5"),
        ("base64", "{pad: .}", b"f", b"Zg.."),
        ("base64url-nopad", "{write-padding: yes}", b"f", b"Zg=="),
        ("base64-mime", "{line-ending: lf}", bytes(58), b"A" * 76 + b"\nAA=="),
        ("base16", f"{{alphabet: {HEX}, wrap: 2, line-ending: ':', ignore: ':'}}", b"\xab\xcd", b"ab:cd"),
        ("base16", "{readings: {output-case: lower}}", b"\xab", b"ab"),
        ("ascii85", "{wrap: 3}", b"A", b"5l\n~>"),
        ("ascii85", "{readings: {output-opening: write, opening-mark: skip}}", b"A", b"<~5l~>"),
        ("safe85l", "{wrap: 2}", b"\xff", b"$)\n!"),
        ("spki-channel", f"{{alphabet: {URL[::-1]}}}", b"e{", b"e{hP}"),
        ("base32-crockford", "{wrap: 4, line-ending: '-'}", b"fooba", b"CSQP-YRK1"),
    ],
)
def test_the_encoder_writes_what_the_keys_say_and_the_decoder_reads_it(of, keys, data, text):
    spec_of(of, **yaml.load(keys, yaml.BaseLoader))
    assert (oracle.encode("mine", data), oracle.decode("mine", text)) == (text, data)


@pytest.mark.parametrize(
    ("of", "keys", "text", "answer", "verdict"),
    [
        ("base45", "{fold-case: yes}", b"bb8", b"AB", "pass"),
        ("base45", "{fold-case: yes}", b"bb8", None, "fail"),
        ("base16", "{fold-case: no}", b"6f", b"o", "fail"),
        ("base16", f"{{alphabet: {HEX}}}", b"6F", None, "warn"),
        ("base32-crockford", "{}", b"ci-oo", b"`@", "pass"),
        ("base32-crockford", "{aliases: {U: V}}", b"u0Lo", b"\xd8\x02", "pass"),
        ("base64", '{ignore: "\\n"}', b"Zg=\n=", None, "fail"),
        ("base64", '{ignore: "\\n"}', b"Zg\r==", b"f", "fail"),
        ("base64", '{ignore: "\\n"}', b"Z\ng", b"f", "warn"),
        ("safe85", '{ignore: ""}', b") !", b"\xff", "fail"),
        ("base64-mime", '{ignore: "\\r\\n"}', b"Zg*==", b"f", "fail"),
        # Of the readings that Z85 leaves open, ignore rules out only that of skipping.
        ("z85", "{ignore: ' '}", b"00000~", bytes(4), "fail"),
        ("z85", "{ignore: ' '}", b"0000~", bytes(4), "warn"),
        ("z85", "{ignore: ' '}", b"0000~", b"junk", "warn"),
        ("z85", "{foreign: reject}", b"0000~", bytes(4), "fail"),
        ("z85", "{foreign: ignore}", b"00\n~000", bytes(4), "pass"),
        ("base64", "{read-padding: required}", b"Zg", b"f", "fail"),
        ("base64", "{read-padding: optional}", b"Zg", None, "fail"),
        ("base64", "{read-padding: optional}", b"Zg=", b"f", "fail"),
        ("base64-whatwg", "{read-padding: required}", b"Zg", b"f", "fail"),
        ("base64", "{write-padding: no}", b"Zg", None, "fail"),
        ("base64", "{write-padding: no}", b"Zg==", b"f", "warn"),
        ("base64", "{write-padding: no}", b"Zg==*", b"f", "fail"),
        ("base64-bcrypt", "{}", b"..==", b"\0", "fail"),
        ("base64", "{readings: {spare-bits: discard}}", b"Zh==", None, "fail"),
        ("base64-protojson", "{}", b"-/-/", None, "warn"),
        ("base64-protojson", "{}", b"-_-_", None, "fail"),
        ("base64-protojson", "{}", b"Zm\n9v", b"foo", "warn"),
        ("b85", "{}", b"00000", None, "fail"),
    ],
)
def test_what_it_states_is_firm_both_ways_and_the_rest_stays_open(of, keys, text, answer, verdict):
    spec = spec_of(of, **yaml.load(keys, yaml.BaseLoader))
    outcome = Outcome("reject" if answer is None else "value", answer)
    assert Judge(spec)(generate(spec, "decode", text), outcome).verdict == verdict


@pytest.mark.parametrize(
    ("keys", "text", "verdict"),
    [
        ({"line_ending": "lf"}, b"Zm9v\nZg==", "pass"),
        ({"line_ending": "lf"}, b"Zm9v\nZg==\n", "pass"),
        ({"line_ending": "lf"}, b"Zm9v\nZg==\n\n", "fail"),
        ({"line_ending": "lf"}, b"Zm9\nvZg=\n=", "fail"),
        ({"line_ending": "lf"}, b"Zm9vZg==", "fail"),
        ({"line_ending": "lf"}, b"Zm9v\r\nZg==", "fail"),
        ({}, b"Zm9v\r\nZg==", "warn"),
        ({"readings": {"line-ending": "crlf"}}, b"Zm9v\r\nZg==", "pass"),
        ({"readings": {"line-ending": "crlf"}}, b"Zm9v\nZg==", "fail"),
    ],
)
def test_lines_are_exact_but_for_the_last(keys, text, verdict):
    spec = spec_of("base64", wrap="4", ignore="\r\n", **keys)
    assert Judge(spec)(generate(spec, "encode", b"foof"), Outcome("value", text)).verdict == verdict


def test_a_rejection_is_placed_among_the_skipped_characters_and_names_the_one_written():
    with pytest.raises(oracle.Rejection, match="foreign-character at offset 4: byte 55 is not in"):
        oracle.decode("base32-crockford", "C--SU")


@pytest.mark.parametrize(
    ("of", "lines", "line", "cause"),
    [
        ("base16", "alphabet: 0123456789ABCDEE", 3, "alphabet: 'E' is a digit twice"),
        ("base32", "alphabet: ABC", 3, "it has 3 characters, and base32 has 32 digits"),
        ("base16", "alphabet: 0123456789ABCDE\u00e9", 3, "is not ASCII"),
        ("base45", "fold-case: yes\nignore: ' '", 4, "' ' is a digit, so it cannot be skipped too"),
        ("base64", "ignore: '='", 3, "so it cannot be the pad too"),
        ("base64", "pad: A", 3, "'A' is a digit"),
        ("base64", "pad: '=='", 3, "it must be one character"),
        ("base64", "fold-case: yes", 3, "so it cannot be read as"),
        ("base32", "aliases:\n  '0': O\n  '1': '!'", 5, "one digit of the alphabet"),
        ("base32", "aliases: {A: B}", 3, "'A' is a digit, so it cannot be an alias too"),
        ("base64", "wrap: 64", 3, "its own decoder would refuse the '\\n'"),
        ("z85", "wrap: 60", 3, "Add that to ignore"),
        ("base64", 'wrap: 64\nignore: "\\n"\nline-ending: crlf', 5, "its own decoder would refuse"),
        ("base64-mime", 'ignore: ""', 3, "its own decoder would refuse what its encoder writes"),
        ("base64", "wrap: 0", 3, "a line has 1 to"),
        ("base64", "wrap: many", 3, "a whole number"),
        ("base64", "line-ending: lf", 3, "there are no lines to end"),
        ("base64", "read-padding: forbidden", 3, "which its own decoder would refuse"),
        ("base64-bcrypt", "write-padding: yes", 3, "which its own decoder would refuse"),
        ("z85", "write-padding: no", 3, "z85 has no pads"),
        ("base64", "zero-group: no", 3, "does not have Ascii85's z"),
        ("ascii85-bare", f"alphabet: '{Z85}'", 3, "zero-group: no"),
        ("spki-channel", "ignore: ' '", 3, "this key has no meaning"),
        ("base64", "readings:\n  spare-bits: keep", 4, "It has: reject, discard"),
        ("base45", "readings: {overflow: wrap}", 3, "is no open question here"),
        (
            "base64",
            "read-padding: required\nreadings: {missing-padding: accept}",
            4,
            "settled missing-padding",
        ),
        ("base64", "open: [mixed-aliases]", 3, "needs aliases"),
        ("base32", "ignore: '\\n'", 3, "only between double quotes"),
        ("base32", "ignore: lf", 3, "this would skip the letters of 'lf'"),
        ("base32", "ignore:", 3, "the value is missing"),
        ("base32", "folds-case: yes", 3, "Did you mean fold-case"),
        ("hex", "", 2, "Did you mean base16?"),
        ("mine.yaml", "", 2, "none is of a spec"),
    ],
)
def test_a_dialect_that_makes_no_sense_is_refused_with_its_line_and_cause(of, lines, line, cause):
    write("mine.yaml", f"id: mine\nof: {of}\n{lines}\n")
    shown = cli("encode", "mine.yaml", code=2).stderr
    assert f"mine.yaml:{line}: " in shown
    assert cause in shown


@pytest.mark.parametrize("name", ["base64", "b85", "two words"])
def test_it_cannot_take_the_id_of_a_built_in_spec(name):
    assert "mine.yaml:1: id: " in cli("specs", write("mine.yaml", f"id: {name}\nof: base64"), code=2).stderr


@pytest.mark.parametrize(
    ("wrong", "meant"),
    [("hex", "base16?"), ("base85", "ascii85, ascii85-bare, b85, z85"), ("bcrypt", "base64-bcrypt")],
)
def test_a_wrong_id_suggests_the_right_ones(wrong, meant):
    assert f"Did you mean {meant}" in cli("encode", wrong, code=2).stderr

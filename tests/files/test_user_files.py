"""Manifests, vectors, baselines and results as people really save them, and as no one should."""

import codecs
import re
from pathlib import Path

import pytest
from msgspec.structs import replace

import basecheck
from basecheck.baseline.file import read_baseline
from basecheck.implementations.discovery import from_source
from basecheck.vectors.loading import load_vectors
from basecheck_adapters.manifest import split_command
from support import B45, cli, limit_resources, write

pytestmark = pytest.mark.usefixtures("project")

MANIFEST = (
    "name: café\nversion: 1.10\nspecs:\n  z85:\n    decode: lib:decode\n    readings: {overflow: wrap}\n"
)
VECTORS = "- id: z85/both/zeros\n  clause: groups\n  note: naïve\n  text: 00000\n  data-hex: 00000000\n"
BASELINE = (
    "findings:\n- spec: z85\n  clause: overflow\n  cause: wrap\n  verdict: warn\n  reason: später\n"
    "  cases:\n    decode/overflow: 3 00e12345\n"
)


def read_manifest(path):
    found = from_source(path)
    bindings = {spec: replace(binding, readings={}) for spec, binding in found.bindings.items()}
    return found.name, found.version, bindings, found.readings


READERS = {
    "manifest": (
        MANIFEST,
        read_manifest,
    ),
    "vectors": (VECTORS, lambda path: load_vectors(["z85"], [path])),
    "baseline": (BASELINE, read_baseline),
}
SAVINGS = {
    "byte-order mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "utf-32": lambda text: text.encode("utf-32"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
    "document markers": lambda text: f"%YAML 1.2\n---\n# comment\n{text}...\n".encode(),
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("kind", READERS)
def test_however_a_file_is_saved_it_reads_the_same(kind, saving):
    text, read = READERS[kind]
    odd = Path("Größe 測試.yaml")
    odd.write_bytes(SAVINGS[saving](text))
    assert read(odd) == read(write("clean.yaml", text))


@pytest.mark.parametrize("kind", READERS)
def test_keys_spec_ids_and_fixed_values_may_be_in_any_letter_case(kind):
    text, read = READERS[kind]
    text = f"format-version: 1\n{text}    text-type: str\n" if kind == "manifest" else text
    shouted = re.sub(
        r"[\w-]+(?=:\s)(?<!/overflow)|z85|both|groups|wrap|warn|str", lambda word: word[0].upper(), text
    )
    assert read(write("shouted.yaml", shouted)) == read(write("clean.yaml", text))


def test_flags_and_arguments_may_be_in_any_letter_case():
    flags = ["--spec", "Base45-Draft04", *B45, "--text-type", "STR", "--reading", "Overflow=Wrap"]
    cli("run", *flags, "--case", "Decode:474757", "--strict", code=0)
    cli("run", "PyPI-Base45", "--only", "Overflow", code=0)
    assert "hex 4142" in cli("explain", "BASE45", "Decode", "BB8", code=0).stdout
    assert cli("decode", "Z85", "--reading", "OVERFLOW=WRAP", input="%nSc1", code=0).stdout == "\0" * 4


@pytest.mark.parametrize(
    ("command", "words"),
    [(r"tr -d \\n", ["tr", "-d", r"\n"]), (r"printf 'a\nb'", ["printf", r"a\nb"]), (r"./a\ b", ["./a b"])],
)
def test_a_backslash_that_is_meant_is_no_windows_path(command, words):
    assert split_command(command) == words


def test_results_saved_again_by_an_editor_read_the_same():
    cli("run", "--spec", "base45", *B45, "--only", "overflow", "--json", "a.json")
    Path("b.json").write_text(Path("a.json").read_text().replace("\n", "\r\n"), encoding="utf-16")
    assert basecheck.load_results("a.json") == basecheck.load_results("b.json")


def test_every_scalar_stays_a_string():
    assert from_source(write("m.yaml", MANIFEST)).version == "1.10"
    write("v.yaml", "- {id: base45/decode/no, clause: foreign-character, text: 1e10, expect: reject}")
    assert load_vectors(["base45"], ["v.yaml"]).cases("base45")[0].input == b"1e10"


@pytest.mark.parametrize(
    "spelling", ["864fd26f", "864FD26F", "86 4f d2 6f", "0x86, 0x4F, 0xD2, 0x6F", "86:4f:d2:6f"]
)
def test_hex_may_have_capitals_and_separators(spelling):
    write("v.yaml", f"- id: z85/decode/a\n  clause: groups\n  text: Hello\n  data-hex: {spelling}")
    assert load_vectors(["z85"], ["v.yaml"]).cases("z85")[0].expected == bytes.fromhex("864fd26f")


def vector(*lines):
    return "- id: z85/decode/a  # comments are fine\n  clause: overflow\n" + "".join(
        f"  {each}\n" for each in lines
    )


@pytest.mark.parametrize(
    ("kind", "text", "line", "words"),
    [
        ("vectors", vector("text: ab #cd", "expect: reject"), 3, "in quotes"),
        ("vectors", vector("text: ab # cd", "expect: reject"), 3, "in quotes"),
        ("vectors", vector("text: #####", "expect: reject"), 3, "in quotes"),
        ("vectors", vector("text: !abcd", "expect: reject"), 3, "leading !"),
        ("vectors", vector("text: ! abc", "expect: reject"), 3, "leading !"),
        ("vectors", vector("text: &abcd", "expect: reject"), 3, "in quotes"),
        ("vectors", vector("text: &a bcd", "expect: reject"), 3, "as an anchor"),
        ("vectors", vector("text: *abcd", "expect: reject"), 3, "as an alias"),
        ("vectors", vector("text: %nSc1", "expect: reject"), 3, "needs quotes"),
        ("vectors", vector("text: {abc}", "expect: reject"), 3, "quotes"),
        ("vectors", vector("text: [abc]", "expect: reject"), 3, "quotes"),
        ("vectors", vector("text: [a,b]", "expect: reject"), 3, "quotes"),
        ("vectors", vector("text: a\x01", "expect: reject"), 3, "control character"),
        ("vectors", vector("text:", "expect: reject"), 3, 'Write ""'),
        ("vectors", vector("txet: a", "expect: reject"), 3, "Did you mean text?"),
        ("vectors", vector("text: a", "text: b"), 4, "already on line 3"),
        ("vectors", vector("text: a"), 1, "or expect: reject"),
        ("vectors", vector("text-hex: 4", "expect: reject"), 1, "is not hex"),
        ("vectors", vector("text: Hello", "expect: reject"), 1, "but the spec gives hex 864fd26f"),
        ("vectors", vector("text: {use: x}", "expect: reject"), 1, "no variable 'x'"),
        ("vectors", vector("text: “#####”", "expect: Reject"), 1, "curly quotes"),
        ("vectors", vector("text: Hell", "expect: reject"), 1, "the spec rejects it under text-length"),
        ("vectors", vector("text: '#####'", "expect: reject") * 2, 5, "already taken"),
        ("vectors", vector("text: a").replace("overflow", "overflwo"), 1, "Did you mean overflow?"),
        ("vectors", vector("text: a").replace("z85", "z58"), 1, "Did you mean z85?"),
        ("vectors", vector("each: {a: {use: digit}}", "text: a", "expect: reject"), 1, "no axis 'digit'"),
        ("vectors", vector("text: {join: a, over: b}", "expect: reject"), 1, "join goes with each and over"),
        (
            "vectors",
            vector("text: {join: {join: a, each: i, over: b}, each: j, over: b}", "expect: reject"),
            1,
            "not inside another join",
        ),
        ("vectors", vector("text: {join: a, each: i, over: é}", "expect: reject"), 1, "all of them ASCII"),
        ("manifest", MANIFEST + "departures: {z85/overflwo: a}", 7, "Did you mean overflow?"),
        ("manifest", MANIFEST + "departures: {base16/groups: a}", 7, "as spec/clause, for one of"),
        ("vectors", "format-version: 2\nnew-key: x", 1, "Upgrade basecheck"),
        ("vectors", "", 1, "empty"),
        ("vectors", vector("text: a").replace("overflow", "OVERFLWO"), 1, "Did you mean overflow?"),
        (
            "vectors",
            vector("text: a", "expect: rejected"),
            4,
            "expect: 'rejected' is not valid. Write reject.",
        ),
        ("vectors", vector("Text: ab #cd", "expect: reject"), 3, "in quotes"),
        ("vectors", vector("text: a", "TEXT: b"), 4, "already on line 3"),
        ("manifest", MANIFEST + "  Base45:\n    Decod: a:b\n", 8, "Did you mean decode?"),
        ("manifest", MANIFEST + "  Z85:\n    decode: a:b\n", 7, "z85 is listed twice"),
        ("manifest", MANIFEST + "    Text-Type: string\n", 7, "Write auto or both or bytes or str"),
        ("manifest", "specs:\n  z85:\n    stream: node tools\\shim.mjs", 2, "as in tools/shim.mjs"),
        ("manifest", "specs:\n  z85:\n    decode-cmd: C:\\bin\\z85.exe -d", 2, "as in C:/bin/z85.exe"),
        ("manifest", 'specs:\n  z85:\n    stream: "C:\\tools\\run"', 3, "a backslash as an escape"),
        ("manifest", 'specs:\n  z85:\n    stream: "node lib\\shim.mjs"', 3, "a backslash as an escape"),
        ("manifest", f"```yaml\n{MANIFEST}```\n", 1, "Remove the Markdown fence"),
        ("manifest", MANIFEST.replace("name: ", "name:\xa0"), 1, "no-break"),
        ("manifest", MANIFEST + "  base45:\n    decod: a:b\n", 8, "Did you mean decode?"),
        ("manifest", MANIFEST + "  bsae45:\n    decode: a:b\n", 7, "Did you mean base45?"),
        ("manifest", MANIFEST + "  base45:\n    decode: [a]\n", 8, "expected text, got a list"),
        ("manifest", MANIFEST + "  base45: {}\n", 7, "give one adapter"),
        ("manifest", MANIFEST + "name: again\n", 7, "already on line 1"),
        ("manifest", MANIFEST + "---\nname: second\n", 8, "second YAML document"),
        ("manifest", MANIFEST.replace("wrap", "warp"), 6, "it has: reject, wrap"),
        ("manifest", MANIFEST.replace("  z85", "\tz85"), 4, "tab"),
        ("manifest", "name: x\n", 1, "'specs' is missing"),
        ("manifest", "name: x\nformat-version: 7\n", 2, "Upgrade basecheck"),
        ("baseline", BASELINE.replace("später", "see #12"), 6, "in quotes"),
        ("baseline", BASELINE.replace("3 00e", "many 00e"), 8, "decode/overflow"),
        ("baseline", BASELINE + BASELINE.partition("\n")[2], 9, "listed twice"),
    ],
)
def test_an_error_gives_the_file_the_line_and_the_fix(kind, text, line, words):
    with pytest.raises(basecheck.InputError) as caught:
        READERS[kind][1](write("bad.yaml", text))
    assert str(caught.value).startswith(f"bad.yaml:{line}: ")
    assert words in str(caught.value)


def test_a_legacy_code_page_is_not_guessed_at():
    Path("m.yaml").write_bytes(MANIFEST.encode("cp1252"))
    assert (
        "m.yaml:1: byte e9 is not valid UTF-8. Save the file as UTF-8" in cli("run", "m.yaml", code=2).stderr
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format_version": 3}', "Upgrade basecheck"),
        ("{}", "not a results file"),
        ("[" * 99_999, "not a results"),
    ],
    ids=["newer", "other", "deep"],
)
def test_a_bad_results_file_says_what_it_is(text, words):
    assert words in cli("report", write("r.json", text), code=2).stderr


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
LONG = "text: {repeat: '#####', times: 800000}"
BOMBS = {
    "size": ("#" * (17 * 2**20), "limit of 16 MiB"),
    "nesting": ("[" * 500_000, "more than 32 deep"),
    "aliases": (ALIAS_BOMB, "aliases expanded"),
    "cycle": ("&a [*a]", "no anchor"),
    "family": (
        vector("each: {a: {numbers: 0-9999}, b: {numbers: 0-9999}}", "text: a", "expect: reject"),
        "members",
    ),
    "range": (vector("each: {a: {numbers: 0-4000000000}}", "text: a", "expect: reject"), "members"),
    "repeat": (
        vector("text: {repeat: {repeat: ab, times: 999999}, times: 999999}", "expect: reject"),
        "4 MiB",
    ),
    "total": (vector("each: {a: {numbers: 0-9999}}", LONG, "expect: reject"), "256 MiB"),
    "option": (
        "- {id: base85-xml/encode-padded/a, clause: padding, data: a, text: a, options: {length: 99999999}}",
        "over the limit",
    ),
}


@pytest.mark.parametrize("bomb", BOMBS)
def test_a_file_past_a_limit_is_refused_in_little_memory_and_time(bomb):
    text, words = BOMBS[bomb]
    done = cli(
        "vectors",
        "check",
        "--vectors",
        write("bomb.yaml", text),
        code=2,
        process=True,
        preexec_fn=limit_resources,
    )
    assert words in done.stderr


def test_an_endless_file_is_refused():
    assert "larger than" in cli("report", "/dev/zero", code=2).stderr

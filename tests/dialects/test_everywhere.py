"""A dialect works wherever a spec does, and never passes for the standard."""

import json
import os
from pathlib import Path
from random import Random

import jsonschema
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import basecheck
import basecheck_oracle as oracle
from basecheck import strategies
from basecheck.cases.blocks import packer_for
from basecheck.fuzzing.random_blocks import block_cases
from basecheck_oracle.registry import SPECS
from basecheck_reports import badges, github
from basecheck_reports.bug_reports import page
from dialects.defining import LIBRARY, PEM, spec_of
from support import REPOSITORY, causes, cli, only_spec, printed_command, results_of, write

pytestmark = [pytest.mark.usefixtures("files"), pytest.mark.short_vectors]
SOUND = ["--spec", "pem.yaml", "--encode", "lib:encode", "--decode", "lib:decode"]
FAULTY = ["--spec", "pem.yaml", "--decode", "lib:adds_a_byte", "--form", "none"]
SLIP = [("fail", "ignored-characters", "decode-wrong-result")]
NOTICE = "pem is not base64, but a dialect of it. It skips"


@pytest.fixture
def files(project):
    write("pem.yaml", PEM)
    write("lib.py", LIBRARY)


def test_a_sound_codec_passes_strictly():
    assert "PASSED: no findings" in cli("run", *SOUND, "--strict", code=0).stdout


def test_a_slip_is_all_that_is_left_and_every_report_names_the_dialect():
    results = results_of("run", *FAULTY, code=1)
    (finding,) = only_spec(results).findings
    assert (causes(results), finding.harm) == (SLIP, "corrupts")
    assert printed_command(finding.example.reproduce).returncode == 1
    assert results.specs[0].dialect.definition == yaml.safe_load(PEM)
    pages = [basecheck.render(results, each) for each in ("terminal", "markdown", "html", "junit")]
    pages += [
        github.annotations(results),
        *page.render(results).values(),
        *badges.render(results).values(),
    ]
    assert [NOTICE in each and "lines of exactly 64" in each for each in pages] == [True] * 7
    assert ">pem (base64 dialect)<" in pages[-1]


@pytest.mark.parametrize(
    "command", [["fuzz", "--cases", 3000], pytest.param(["sweep"], marks=pytest.mark.slow)]
)
def test_generated_cases_blame_no_sound_codec(command):
    assert causes(results_of(*command, *SOUND, "--strict", code=0)) == []


@pytest.mark.slow
def test_every_group_can_be_swept_in_lines_that_split_groups():
    write("pem.yaml", PEM.replace("64\nline", "63\nline"))
    write("lib.py", LIBRARY.replace("+ 64", "+ 63").replace(", 64)", ", 63)"))
    assert causes(results_of("sweep", *SOUND, "--every-group", "--shard", "1/64", code=0)) == []


@pytest.mark.parametrize("of", ["base32", "base45", "safe85l", "ascii85", "base85-xml"])
def test_blocks_of_groups_are_in_the_dialects_lines(of):
    spec = spec_of(of, wrap="7", ignore="\n")
    encoding, _ = block_cases(spec, Random(1))
    assert packer_for("mine").spec is spec
    assert encoding.expected == oracle.encode("mine", encoding.input)


@pytest.mark.slow
def test_what_fuzzing_finds_is_saved_as_vectors_of_the_dialect():
    shown = cli("fuzz", *FAULTY, "--cases", 5000, "--seed", 1, "--save", "found", code=1)
    assert (
        printed_command("basecheck run" + (shown.stdout + shown.stderr).split("basecheck run")[-1]).returncode
        == 1
    )


def test_the_oracles_own_commands_take_its_file():
    assert cli("encode", "pem.yaml", input="f" * 49, code=0).stdout == "ZmZm" * 16 + "\nZg=="
    assert cli("decode", "pem.yaml", input="Z\r\ng==\n", code=0).stdout == "f"
    assert "pem/whitespace at offset 2" in cli("decode", "pem.yaml", input="Z\n g==", code=1).stderr
    assert "ignored-characters  skipped" in cli("explain", "pem.yaml", "decode", "Z\ng==", code=0).stdout
    assert NOTICE in cli("specs", "pem.yaml", code=0).stdout
    assert "pem/spare-bits" in cli("questions", "pem.yaml", code=0).stdout


@pytest.mark.slow
def test_with_no_implementation_the_oracle_is_checked_against_itself():
    assert "SELF-CHECK ONLY" in cli("run", "--spec", "pem.yaml", "--strict", code=0).stdout


@pytest.mark.slow
def test_its_vectors_are_exported_with_its_definition_and_the_same_ids_in_any_process():
    one, other = (
        cli(
            "vectors", "export", "pem.yaml", process=True, code=0, env=os.environ | {"PYTHONHASHSEED": seed}
        ).stdout
        for seed in "12"
    )
    exported = json.loads(one)
    assert one == other
    assert exported["dialects"][0]["definition"]["wrap"] == 64
    assert {"pem/decode/foreign-byte/00/0", "pem/decode/skipped-in-each-gap/0a/plus-1/7"} <= {
        each["id"] for each in exported["cases"]
    }
    assert {each["compare"] for each in exported["cases"]} == {"exact", "in-lines"}


@pytest.mark.parametrize(
    "manifest",
    [
        "dialects: [../pem.yaml]\nspecs:\n  pem: ",
        "specs:\n  ../pem.yaml: ",
        'dialects:\n- {id: plain, of: base64, ignore: "\\r\\n"}\n- {id: pem, of: plain}\nspecs:\n  pem: ',
    ],
)
def test_a_manifest_has_it_inline_or_by_path(manifest):
    write("sub/lib.py", LIBRARY)
    write("sub/it.yaml", manifest + "{decode: 'lib:adds_a_byte'}")
    results = results_of("run", "sub/it.yaml", "--spec", "pem", "--only", "skipped-run/plus-0", code=1)
    assert causes(results) == SLIP
    assert printed_command(only_spec(results).findings[0].example.reproduce).returncode == 1


def test_a_mistake_in_a_manifests_dialect_is_placed_there():
    write(
        "it.yaml", "specs: {mine: {decode: 'lib:decode'}}\ndialects:\n- id: mine\n  of: base64\n  wrap: 64\n"
    )
    assert "it.yaml:5: wrap: " in cli("run", "it.yaml", code=2).stderr


def test_a_dialect_and_a_manifest_are_not_taken_for_each_other():
    assert "Write --spec pem.yaml" in cli("run", "pem.yaml", code=2).stderr
    manifest = write("it.yaml", "specs: {base64: {decode: 'lib:decode'}}")
    assert "this is a manifest" in cli("encode", manifest, code=2).stderr


def test_init_names_it_from_the_new_folder():
    cli("init", "sub", "--spec", "pem.yaml", "--language", "go", code=0)
    manifest = yaml.safe_load(Path("sub/basecheck.yaml").read_text())
    assert (manifest["dialects"], list(manifest["specs"])) == (["../pem.yaml"], ["pem"])
    assert "your pem codec" in Path("sub/basecheck_shim/shim.go").read_text()


@pytest.mark.slow
def test_a_baseline_holds_until_the_dialect_promises_more():
    cli("run", *FAULTY, "--baseline", "known.yaml", "--update-baseline", code=0)
    cli("run", *FAULTY, "--baseline", "known.yaml", code=0)
    cli("fuzz", *FAULTY, "--baseline", "known.yaml", "--cases", 3000, "--seed", 1, code=0)
    write("pem.yaml", PEM.replace("\\r\\n", "\\r\\n "))
    cli("run", *FAULTY, "--baseline", "known.yaml", code=1)


def test_one_id_can_mean_two_dialects_in_turn_but_not_in_one_run():
    other = write("other.yaml", "id: pem\nof: base32")
    codecs = [basecheck.Codec(path, decode=lambda text: b"") for path in ("pem.yaml", other)]
    assert [basecheck.check(each, only="empty").specs[0].dialect.of for each in codecs] == [
        "base64",
        "base32",
    ]
    with pytest.raises(basecheck.InputError, match="Two different dialects have the id pem"):
        basecheck.check(*codecs)


def test_saved_results_need_no_file_and_notice_a_changed_dialect():
    for name in "old.json", "new.json":
        cli("run", *SOUND, "--only", "no-padding", "--json", name, code=0)
        write("pem.yaml", PEM + "read-padding: required\n")
    Path("pem.yaml").unlink()
    assert "Read as reject by: lib" in cli("questions", "old.json", code=0).stdout
    assert "the dialect itself" in cli("diff", "old.json", "new.json", code=0).stdout
    assert "different dialects under the id" in cli("report", "old.json", "new.json", code=2).stderr


def test_the_python_api_takes_its_file_and_lists_only_the_built_in_specs():
    assert oracle.decode(basecheck.load_dialect("pem.yaml"), "Z\ng==") == b"f"
    assert {each.spec for each in basecheck.iter_vectors(Path("pem.yaml"))} == {"pem"}
    assert "pem" not in list(SPECS)
    texts = strategies.valid_texts("pem.yaml")

    @given(st.data())
    def round_trip(draw):
        text = draw.draw(texts)
        assert oracle.decode("pem", text) == oracle.decode("base64", text.translate(None, b"\r\n"))

    round_trip()


@pytest.mark.slow
def test_the_pytest_plugin_finds_it_beside_the_test(pytester):
    write("tests/pem.yaml", PEM)
    write("tests/lib.py", LIBRARY)
    test = "basecheck.conformance_tests(basecheck.Codec('pem.yaml', decode=lib.adds_a_byte, forms=[]))"
    write("tests/test_it.py", f"import basecheck, lib\ntest_pem = {test}\n")
    done = pytester.runpytest_subprocess("tests", "-rf")
    done.stdout.fnmatch_lines(["FAILED *test_pem?pem-ignored-characters?*"])
    assert NOTICE in done.stdout.str()


def test_its_own_words_stay_text_on_its_page():
    write("pem.yaml", PEM + "title: <script>\nurl: javascript:alert(1)\nsource: '[a](b)'\n")
    cli("specs", "pem.yaml", "--pages", "pages", code=0)
    assert [
        each for each in ("<", "](") if each in Path("pages/pem.md").read_text().replace("\\](", "")
    ] == []


def test_the_files_fit_the_schema():
    schema = json.loads((REPOSITORY / "docs" / "schemas" / "dialect.json").read_text())
    for path in [Path("pem.yaml"), *(REPOSITORY / "vectors").glob("*/dialect.yaml")]:
        jsonschema.validate(yaml.safe_load(path.read_text()), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"id": "x", "of": "base64", "foreign": "skip"}, schema)


def test_unpadded_base32_that_fails_in_pieces_has_that_one_finding():
    def decode(text):
        return oracle.decode("base32-nopad", text)

    def decode_chunks(pieces, room):
        return b"".join(map(decode, pieces))

    codec = basecheck.Codec("base32-nopad", decode=decode, decode_chunks=decode_chunks, forms=[])
    assert [each.ways for each in only_spec(basecheck.check(codec)).findings] == [["pieces"]]


def test_a_crockford_codec_of_numbers_is_told_that_it_is_one():
    def encode(data):
        return oracle.encode("base32-crockford", bytes(-len(data) % 5) + data).lstrip(b"0")

    assert encode(b"hello world") == b"38CNP6RVS0EXQQ4V34"
    results = basecheck.check(basecheck.Codec("base32-crockford", encode=encode))
    assert [cause for *_, cause in causes(results)] == ["one-number"]

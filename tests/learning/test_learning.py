"""`identify` works out a codec's dialect, and a failing run says when that is all that is wrong."""

from pathlib import Path
from random import Random

import pytest
import yaml

import basecheck
from basecheck_oracle.registry import SPECS
from dialects.defining import LIBRARY
from dialects.model import random_definition
from support import REPOSITORY, causes, cli, only_spec, printed_command, results_of, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]
BOTH = ["--encode", "lib:encode", "--decode", "lib:decode"]
Z_BASE_32 = "ybndrfg8ejkmcpqxot1uwisza345h769"


@pytest.fixture
def modelled(monkeypatch):
    """Write a library that is the model of a dialect, with `text` or its `data` changed first."""
    monkeypatch.setenv("PYTHONPATH", str(REPOSITORY / "tests"))

    def write_library(definition, text="text", output="output"):
        write(
            "lib.py",
            f"""
            from dialects.model import Model
            model = Model({definition!r})
            def encode(data):
                output = model.encode(data)
                return {output}
            def decode(text):
                text = text.encode() if isinstance(text, str) else bytes(text)
                return model.decode({text})
            """,
        )

    return write_library


def learnt(*flags):
    shown = cli("identify", *flags, "--save", "mine.yaml", code=0).stdout
    keys = yaml.load(Path("mine.yaml").read_text(), yaml.BaseLoader)
    return shown, {
        key: value for key, value in keys.items() if key not in ("format-version", "id", "readings")
    }


def test_it_learns_every_key_and_the_saved_dialect_passes_strictly(modelled):
    keys = {"of": "base32", "alphabet": Z_BASE_32, "pad": ".", "read-padding": "optional", "fold-case": "yes"}
    keys |= {"aliases": {"0": "o", "l": "1"}, "ignore": "\n-", "wrap": "20", "line-ending": "\n"}
    modelled(keys | {"readings": {"spare-bits": "discard"}})
    shown, saved = learnt(*BOTH)
    assert saved == keys | {"of": saved["of"]}
    assert "meets no spec" in shown.splitlines()[0]
    assert '  It skips "\\n-".\n' in shown
    assert "It kept to these habits on every input." in shown
    assert "for the codec's author to confirm" in Path("mine.yaml").read_text()
    assert "spare-bits: discard" in Path("mine.yaml").read_text()
    assert printed_command(shown.strip().splitlines()[-1] + " --strict").returncode == 0


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6, 30))
def test_a_random_dialect_is_learnt_from_both_directions_or_from_the_decoder_alone(modelled, seed):
    definition = random_definition(Random(seed))
    definition.get("readings", {}).pop("impossible-length", None)
    modelled(definition)
    flags = BOTH[2 * (seed % 3 == 0) :]
    learnt(*flags)
    assert causes(results_of("run", "--spec", "mine.yaml", *flags, "--strict", code=0)) == []


@pytest.mark.parametrize(
    ("bug", "keys"),
    [
        ({"text": "text.strip()"}, {}),
        ({"text": "text.replace(b'[', b'a')"}, {}),  # a range that is one too long
        pytest.param({"text": "text.translate(bytes.maketrans(b'*!?', b'AAA'))"}, {}, marks=pytest.mark.slow),
        pytest.param({"output": "output.replace(b'x', b'y')"}, {}, marks=pytest.mark.slow),
        pytest.param(
            {"text": "text[:40].replace(b'\\n', b'') + text[40:]"}, {"ignore": "\n"}, marks=pytest.mark.slow
        ),
    ],
)
def test_it_keeps_the_simple_rule_and_shows_a_bug_as_the_exception(modelled, bug, keys):
    modelled({"of": "base64"}, **bug)
    shown, saved = learnt(*BOTH)
    assert saved == {"of": "base64", "read-padding": "required", **keys}
    assert ("Exception: " if keys else "Against base64: ") in shown
    cli("run", "--spec", "mine.yaml", *BOTH, code=1)


@pytest.mark.slow
def test_a_decoder_of_any_length_is_not_taken_for_z85(modelled):
    alphabet = SPECS["b85"].layout.alphabet.decode()
    keys = {"of": "ascii85-bare", "alphabet": alphabet, "zero-group": "no", "ignore": ""}
    modelled(keys | {"readings": {"inexact-tail": "reject"}})
    assert learnt("--decode", "lib:decode")[0].startswith("lib: fits b85\n")


@pytest.mark.slow
def test_nothing_is_said_of_a_decoder_that_was_not_seen(modelled):
    modelled({"of": "base64", "wrap": "100", "ignore": "\n"})
    shown, saved = learnt("--encode", "lib:encode")
    assert (saved["wrap"], "It skips" in shown) == ("100", False)


@pytest.mark.slow
def test_pythons_b85_is_named_and_saved_under_an_id_of_its_own():
    shown = cli("identify", "--encode", "base64:b85encode", "--save", "b85.yaml", code=0).stdout
    assert shown.startswith("base64: fits b85\n")
    assert "id: my-b85\nof: b85\n" in Path("b85.yaml").read_text()


@pytest.mark.parametrize(
    ("name", "flags", "code", "words"),
    [
        ("mine.txt", ["--encode", "base64:b16encode"], 2, "ends in .yaml"),
        ("edited.yaml", ["--encode", "base64:b16encode"], 2, "already exists"),
        ("mine.yaml", ["--encode", "base64:b32decode"], 3, "was not written"),
    ],
)
def test_saving_loses_nothing_and_does_not_fail_in_silence(name, flags, code, words):
    write("edited.yaml", "id: edited")
    assert words in cli("identify", *flags, "--save", name, code=code).stderr
    assert [path.read_text() for path in Path().glob("*.*")] == ["id: edited"]


def test_a_run_that_fails_only_by_dialect_says_so_with_the_command():
    write("lib.py", LIBRARY)
    results = results_of("run", "--spec", "base64", *BOTH, "--form", "none", code=1)
    seen = only_spec(results).seen_dialect
    assert seen.departures == ['skips "\\r\\n"', 'writes lines of exactly 64 characters, ended by "\\n"']
    assert f"this command writes: {seen.command}" in basecheck.render(results)
    assert printed_command(seen.command).returncode == 0


def test_a_run_with_a_real_fault_too_does_not():
    write("lib.py", LIBRARY)
    results = results_of("run", "--spec", "base64", "--decode", "lib:adds_a_byte", "--form", "none", code=1)
    assert only_spec(results).seen_dialect is None

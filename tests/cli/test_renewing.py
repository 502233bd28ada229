"""The note on an old protocol file, and `init --renew`, with no compiler."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from basecheck.implementations import catalog
from basecheck.implementations.manifests import from_manifest_file
from basecheck.implementations.protocol_files import protocol_file_of
from basecheck_adapters.shims.files import GO, JAVASCRIPT
from basecheck_adapters.shims.markers import SIGNATURES, gaps_in, is_generated
from basecheck_adapters.shims.templates import LANGUAGES
from support import REPOSITORY, cli, only_spec, printed_command, python_command, results_of, write

pytestmark = [pytest.mark.usefixtures("project"), pytest.mark.short_vectors]

RELEASED = REPOSITORY / "tests" / "released"
OLDEST = RELEASED / "1.0.0" / "shims"
WRITTEN = [
    pytest.param(shim, path, id=str(path.relative_to(RELEASED)))
    for shim in SIGNATURES
    for path in sorted(RELEASED.glob(f"*/shims/*/basecheck_shim/{shim.protocol}"))
]
SERVE = python_command("-m", "basecheck", "serve")


def old_shims(*languages, folder="."):
    for language in languages:
        shutil.copytree(OLDEST / language, folder, dirs_exist_ok=True)


def contents():
    return {str(path): path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.mark.parametrize(("shim", "path"), WRITTEN)
def test_a_released_file_is_found_and_is_old_if_it_differs(shim, path):
    """If this fails after a change to a protocol file, give the change a marker."""
    manifest = from_manifest_file(path.parents[1] / "basecheck.yaml")
    found = protocol_file_of(manifest.folder, manifest.bindings["base45"].stream, manifest.build)
    assert (found.path, bool(found.gaps)) == (path, path.read_text() != shim.protocol_text())


@pytest.mark.parametrize("shim", SIGNATURES, ids=lambda shim: shim.language)
def test_a_formatter_does_not_age_a_file(shim):
    text = (
        shim.protocol_text()
        .replace("changes its", 'changes "\n  + "its')
        .replace("not offered", 'not "\n"offered')
    )
    text = text.replace("    ", "\t").replace("\n", "\r\n")
    assert (is_generated(shim, text), gaps_in(shim, text)) == (True, [])


@pytest.mark.parametrize(
    ("stream", "build", "used"),
    [
        ("node --no-warnings ./basecheck_shim/shim.mjs", "", "protocol.mjs"),
        ("sh -c 'cd basecheck_shim && node shim.mjs'", "", "protocol.mjs"),
        ("node tools/importer.mjs", "", "protocol.mjs"),
        ("go run ./basecheck_shim", "", "protocol.go"),
        ("./basecheck_shim/shim", "go build -o basecheck_shim/shim basecheck_shim/shim.go", "protocol.go"),
        ("./out/codec", "cc -o out/codec own.c basecheck_shim/shim.c", "protocol.h"),
        ("cargo run --manifest-path=basecheck_shim/Cargo.toml", "", "protocol.rs"),
        ("basecheck_shim/target/release/basecheck-shim", "make", "protocol.rs"),
        ("java -cp lib:basecheck_shim BasecheckShim", "mvn compile", "BasecheckProtocol.java"),
        ("./basecheck_shim/shim", "", None),  # it could be of three languages
        ("node own.mjs", "", None),
        ("python3 basecheck_shim/own.py", "cc -o shim basecheck_shim/shim.c", None),
        ("./shim", "cc -o shim own.c", None),
        ("./b", "sh -c 'cc -o a basecheck_shim/shim.c && cc -o b own.c'", None),
        ("tools/script", "", None),
        ("cargo run --manifest-path own/Cargo.toml", "", None),
        (["python3", "-c", "it's " + "x" * 5000, ""], "", None),
    ],
)
def test_only_the_file_that_a_stream_uses_counts(stream, build, used):
    old_shims("c", "go", "java", "javascript", "rust")
    write("tools/importer.mjs", 'import { serve } from "../basecheck_shim/protocol.mjs";')
    for name in ("own.mjs", "own.c", "basecheck_shim/own.py", "own/Cargo.toml", "own/protocol.rs"):
        write(name, "basecheck 1: the operation is not offered")
    write("own/main.rs", "mod protocol;")
    write("tools/script", "#!/bin/sh")
    write("tools/script.c", "bc_serve")
    found = protocol_file_of(Path(), stream, build)
    assert (found and found.path.name) == used


def with_a_stand_in_for_node(folder, shim="basecheck_shim"):
    """Write an old JavaScript shim, and return a manifest whose `node` is the oracle."""
    shutil.copytree(OLDEST / "javascript" / "basecheck_shim", Path(folder, shim))
    write(Path(folder, "node"), f"#!/bin/sh\nexec {SERVE}").chmod(0o755)
    return write(Path(folder, "codec.yaml"), f"specs: {{base45: {{stream: ./node {shim}/shim.mjs}}}}")


def notes(*arguments):
    return [each for each in only_spec(results_of(*arguments, code=0)).notes if "protocol" in each]


@pytest.mark.parametrize(("folder", "shim"), [(".", "basecheck_shim"), ("my lib", "tests/shim")])
def test_the_note_leaves_a_run_green_and_its_command_renews_the_file(folder, shim):
    manifest, path = with_a_stand_in_for_node(folder, shim), Path(folder, shim, "protocol.mjs")
    (note,) = notes("run", manifest, "--strict", "--only", "empty")
    assert note.startswith(f"{path} is from an older basecheck")
    assert "pooled Buffer" in note
    assert "spare capacity" not in note
    assert printed_command(note.partition("run: ")[2]).returncode == 0
    assert path.read_text() == JAVASCRIPT.protocol_text()


def test_fuzz_has_the_note_too():
    assert notes("fuzz", with_a_stand_in_for_node("."), "--cases", 20)


def test_a_catalogue_entry_gets_no_note(monkeypatch):
    entry = from_manifest_file(with_a_stand_in_for_node("."))
    monkeypatch.setattr(catalog, "from_entry", lambda _: replace(entry, catalogued=True))
    assert notes("run", "npm-base45", "--only", "empty") == []


def test_renewing_changes_only_the_protocol_file_and_keeps_every_backup():
    old_shims("go")
    path, expected = Path("basecheck_shim/protocol.go"), contents()
    old, expected[str(path)] = path.read_bytes(), GO.protocol_text().encode()
    for backup in f"{path}.old", f"{path}.old2":
        expected[backup] = old + b"// caf\xe9\r\n" + backup.encode()
        path.write_bytes(expected[backup])
        assert f"is now {backup}." in cli("init", "--renew", code=0).stdout
        assert contents() == expected


def test_a_moved_shim_is_found_through_the_manifest():
    with_a_stand_in_for_node(".", "tests/shim").rename("basecheck.yaml")
    assert "Renewed tests/shim/protocol.mjs" in cli("init", "--renew", code=0).stdout


def test_a_c_shim_is_told_of_the_nul_and_keeps_its_own_script():
    old_shims("c")
    script = write("basecheck_shim/sanitize.sh", "mine")
    said = cli("init", "--renew", code=0).stdout
    assert "bc_string(request)" in said
    assert "compile the shim again" in said
    assert script.read_text() == "mine"


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_a_new_shim_is_left_alone(language):
    cli("init", "--spec", "z85", "--language", language, code=0)
    before = contents()
    assert "is up to date" in cli("init", "--renew", code=0).stdout
    assert contents() == before


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--renew", "python"], "nothing to renew"),
        (["--renew", "own"], "nothing to renew"),
        (["--renew", "missing"], "is not a folder"),
        (["--renew", "go/basecheck.yaml"], "is not a folder"),
        (["--renew", "go", "--spec", "z85"], "no other flag"),
        (["--renew", "go", "--language", "go"], "no other flag"),
        (["--renew", "broken"], "broken/basecheck.yaml"),
        (["go", "--spec", "z85", "--language", "go"], "init --renew"),
    ],
)
def test_a_mistake_changes_nothing(arguments, words):
    for folder, language in {"python": "python", "go": "go", "broken": "go"}.items():
        old_shims(language, folder=folder)
    write("broken/basecheck.yaml", "specs: [")
    write("own/basecheck_shim/protocol.h", "/* The basecheck stream protocol, version 1, by hand. */")
    before = contents()
    assert words in cli("init", *arguments, code=2).stderr
    assert contents() == before

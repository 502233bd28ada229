"""The shims that releases wrote still work once they are renewed, and test what the note promised."""

import re
import shutil
from pathlib import Path

import pytest

from basecheck_adapters.shims.markers import MARKERS
from support import causes, cli, only_spec, results_of, shell, write
from support.languages import add_decoder, leave_out_encoder

pytestmark = [pytest.mark.toolchain, pytest.mark.usefixtures("project"), pytest.mark.short_vectors]

HERE = Path(__file__).parent
WRITTEN = [each for each in sorted(HERE.glob("[0-9]*/shims/*")) if each.name != "python"]
# The ways that a shim from 1.0 gains with no edit.
GAINED = {"javascript": {"view", "pooled"}, "go": {"spare-capacity"}}
# A fault that a shim from 1.0 misses: the marker, the code to put it before, the fault, and its message.
FAULTS = {
    "c": (
        "changes its input",
        "return bc_ok",
        "memset((void *)request->input, 0, request->size);",
        "changes",
    ),
    "go": ("changes its input", "return data, nil", "clear(asked.input);", "changes"),
    "java": ("changes its input", "return data.to", "java.util.Arrays.fill(text, (byte) 0);", "changes"),
    "javascript": ("changes its input", "return Uint8Array", "text.fill(0);", "changes"),
    "rust": ("PANIC", "Ok(data)", "let _ = std::panic::catch_unwind(|| panic!());", "panic"),
}
# A place in the table of operations, and a stream that takes only its first piece.
STREAMS = {
    "c": ("{NULL, NULL}", '{"decode-chunks", first}, '),
    "go": (
        '"decode": decode',
        '"decode-chunks": func(r request) ([]byte, error) { return decode(request{input: r.pieces[0]}) }, ',
    ),
    "java": (
        '"decode", Base',
        '"decode-chunks", r -> decode(new BasecheckProtocol.Request('
        "java.util.Arrays.copyOf(r.input(), r.pieces()[0]), 0, null, 0)), ",
    ),
    "javascript": ("decode });", '"decode-chunks": (pieces) => decode(pieces[0]), '),
    "rust": (
        '("decode", decode)',
        '("decode-chunks", |r| decode(&Request { input: r.pieces[0].clone(), '
        "length: 0, pieces: vec![], room: 0 })), ",
    ),
}


def set_up(written):
    shutil.copytree(written, ".", dirs_exist_ok=True)
    shim = add_decoder(written.name, ".")
    leave_out_encoder(shim, Path("basecheck.yaml"))
    return shim


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def compile_by_hand(shim):
    """Run the command that a shim from 1.0 has in its comment."""
    for build in re.findall(r"(?m)^[ */]+((?:cc|javac) .*)", shim.read_text()):
        shell(build, check=True)


def run(*arguments, code):
    return results_of("run", "--timeout", 120, *arguments, code=code)  # Rust and Go compile as they start


def ways(results):
    return {each.id for each in only_spec(results).ways if not each.untested}


def note(results):
    return "".join(each for each in only_spec(results).notes if "basecheck_shim" in each)


def crashes(results):
    return " ".join(
        each.example.actual.message for each in only_spec(results).findings if each.verdict == "error"
    )


@pytest.mark.parametrize("written", WRITTEN, ids=lambda path: str(path.relative_to(HERE)))
def test_a_renewed_shim_gives_the_same_verdict_in_more_ways(written):
    shim, oldest = set_up(written), written.parents[1].name == "1.0.0"
    compile_by_hand(shim)
    before = run("--baseline", "known.yaml", "--update-baseline", code=0)
    renewed = "Renewed" in cli("init", "--renew", code=0).stdout
    assert bool(note(before)) == renewed
    assert renewed or not oldest

    compile_by_hand(shim)
    after = run("--baseline", "known.yaml", code=0)
    assert (causes(after), note(after)) == ([("fail", "overflow", "wrap")], "")
    assert ways(after) >= ways(before) | GAINED.get(written.name, set())
    assert not oldest or ways(before) == {"whole"}


@pytest.mark.parametrize("language", FAULTS)
def test_a_renewed_shim_finds_a_fault_that_the_note_named(language):
    shim, (marker, place, fault, words) = set_up(HERE / "1.0.0" / "shims" / language), FAULTS[language]
    edit(shim, place, f"{fault} {place}")
    compile_by_hand(shim)
    assert MARKERS[marker].untested in note(run("--case", "decode=BB8", code=0))
    cli("init", "--renew", code=0)
    if language in ("c", "java"):
        assert "Compile it again" in note(run("--case", "decode=BB8", code=0))
    compile_by_hand(shim)
    assert words in crashes(run("--case", "decode=BB8", code=1))


@pytest.mark.parametrize("language", STREAMS)
def test_a_renewed_shim_can_be_given_a_stream(language):
    shim, (place, stream) = set_up(HERE / "1.0.0" / "shims" / language), STREAMS[language]
    cli("init", "--renew", code=0)
    edit(shim, place, stream + place)
    if language == "c":
        first = "bc_request part = *r; part.size = r->pieces[0].size; return decode(&part);"
        edit(shim, "int main", f"static bc_answer first(const bc_request *r) {{ {first} }}\nint main")
    compile_by_hand(shim)
    assert "only in pieces" in cli("run", "--timeout", 120, "--only", "groups", code=1).stdout


def test_the_manual_s_edits_give_a_c_shim_its_memory_checks():
    shim, manifest = set_up(HERE / "1.0.0" / "shims" / "c"), Path("basecheck.yaml")
    cli("init", "--renew", code=0)
    build = re.search(r"(?m)^build: .*", (HERE.parents[1] / "docs" / "upgrading.md").read_text())[0]
    write(manifest, f"{manifest.read_text()}{build}\n")
    edit(shim, "request->output", "output")
    edit(
        shim, "size_t size = 0;", "size_t size = 0; unsigned char *output = bc_output(request->size * 2 / 3);"
    )
    assert ways(run("--case", "decode=BB8", code=0)) >= {"exact-buffer", "sanitizer"}

    edit(shim, "request->size % 3", "strlen((const char *)request->input) % 3")
    assert "heap-buffer-overflow" in crashes(run("--case", "decode=BB8", code=1))
    edit(shim, "(const char *)request->input", "bc_string(request)")
    run("--case", "decode=BB8", code=0)

import re
from pathlib import Path

import pytest

from basecheck_adapters.shims.templates import LANGUAGES
from support import BASE45, causes, cli, results_of, shell, write
from support.languages import LANGUAGES as WITH_MARKS
from support.languages import add_decoder, leave_out_encoder

pytestmark = pytest.mark.usefixtures("project")


def test_flags_become_a_manifest_that_runs():
    cli("init", *BASE45, code=0)
    cli("run", code=0)


def test_the_python_shim_is_not_green_until_it_calls_a_library():
    cli("init", "--spec", "base45", code=0)
    assert "encode in basecheck_shim.py does not call your library yet" in cli("run", code=3).stderr
    shim = Path("basecheck_shim.py").read_text().replace("# EDIT: ", "").replace("mylib.", "mylib.b45")
    write("basecheck_shim.py", shim.replace("mylib", "base45").replace("(text)", "(bytes(text))"))
    cli("run", "--strict", code=0)


@pytest.mark.parametrize("language", LANGUAGES)
def test_it_never_overwrites(language, project):
    cli("init", "lib", "--spec", "z85", "--language", language, code=0)
    Path("lib/basecheck.yaml").unlink()
    shims = {path: write(path, "mine") for path in project.rglob("*") if path.is_file()}
    assert "nothing was written" in cli("init", "lib", "--spec", "z85", "--language", language, code=2).stderr
    assert {path: path.read_text() for path in project.rglob("*") if path.is_file()} == dict.fromkeys(
        shims, "mine"
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "with --spec"),
        (["--spec", "z58"], "Did you mean z85?"),
        (["--spec", "z85", "--language", "rsut"], "rust?"),
    ],
)
def test_a_mistake_writes_nothing(arguments, words, project):
    assert words in cli("init", *arguments, code=2).stderr
    assert list(project.iterdir()) == []


@pytest.mark.parametrize("language", WITH_MARKS)
def test_a_shim_stops_at_a_stub_and_is_built_again_after_each_edit(language, project, monkeypatch):
    if language == "rust":  # this moves cargo's output
        monkeypatch.setenv("CARGO_BUILD_TARGET", re.search("host: (.*)", shell("rustc -vV").stdout)[1])
    cli("init", "--spec", "base45", "--language", language, code=0)
    shim = add_decoder(language, project)
    for command in ("run", "fuzz", "sweep"):
        assert re.search("encode in .* does not call your library yet", cli(command, code=3).stderr)

    leave_out_encoder(shim, Path("basecheck.yaml"))
    assert causes(results_of("run", code=1)) == [("fail", "overflow", "wrap")]
    shim.write_text(shim.read_text().replace("XYZ", "XZY"))
    assert results_of("run", "--only", "alphabet", code=1).summary.fail


@pytest.mark.toolchain
@pytest.mark.parametrize(
    ("language", "old", "new", "allowed"),
    [
        (
            "java",
            'IllegalArgumentException("tail")',
            "IndexOutOfBoundsException()",
            "IllegalArgumentException",
        ),
        ("javascript", "value > 255) return null", "value > 255) throw new RangeError()", "TypeError"),
    ],
)
def test_rejects_with_makes_any_other_exception_an_error(language, old, new, allowed, project):
    cli("init", "--spec", "base45", "--language", language, code=0)
    shim, manifest = add_decoder(language, project), Path("basecheck.yaml").read_text()
    shim.write_text(shim.read_text().replace(old, new))
    base = {"java": "java.lang.RuntimeException", "javascript": "Error"}[language]
    for name, status in (allowed, "error"), (base, "pass"):
        write("basecheck.yaml", f"{manifest}    rejects-with: [{name}]")
        assert results_of("run", "--only", "tail-overflow").summary.status == status


@pytest.mark.toolchain
def test_a_java_library_is_compiled_from_its_sources_and_not_taken_from_old_classes(project):
    cli("init", "--spec", "base45", "--language", "java", code=0)
    shim = Path("basecheck_shim/BasecheckShim.java")
    shim.write_text(
        re.sub(r"throw new BasecheckProtocol.Skip.*", "return lib.Codec.text();", shim.read_text())
    )
    source = 'package lib; public class Codec { public static String text() { return "%s"; } }'
    shell(f"javac -d target/classes {write('src/main/java/lib/Codec.java', source % 'BB8')}", check=True)
    cli("run", "--case", "encode:4142", code=0)
    write("src/main/java/lib/Codec.java", source % "BB9")
    cli("run", "--case", "encode:4142", code=1)


def test_a_maven_project_is_built_with_maven():
    write("pom.xml", "")
    cli("init", "--spec", "base45", "--language", "java", code=0)
    assert "mvn -B -q compile && javac" in Path("basecheck.yaml").read_text()

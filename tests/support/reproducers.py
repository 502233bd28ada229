"""Running a bug report's code as its reader would, and comparing what it prints with the record."""

import os
import re
import subprocess
import sys
from pathlib import Path

from markdown_it import MarkdownIt

from basecheck.implementations import catalog
from basecheck_adapters.catalog.cache import cache_folder
from basecheck_reports.bug_reports.languages import LANGUAGES
from basecheck_reports.bug_reports.runs import kept_runs
from basecheck_reports.record import Answer, Delivery, Example, Excerpt

SUFFIXES = {"sh": "sh"} | {name: language.suffix for name, language in LANGUAGES.items()}
# Importing anything of ours fails.
_WITHOUT_BASECHECK = """
import runpy, sys
for part in ("", "_oracle", "_adapters", "_reports"):
    sys.modules["basecheck" + part] = None
runpy.run_path(sys.argv[1], run_name="__main__")
"""


def programs_in(markdown):
    """Return the language and the code of each reproducer."""
    fences = [token for token in MarkdownIt().parse(markdown) if token.type == "fence"]
    return [(fence.info, fence.content) for fence in fences if fence.info != "text"]


def run(language, code, folder, entry=None):
    """Run code in `folder`, with a catalogue entry's library within reach."""
    source = Path(folder, f"reproduce.{SUFFIXES[language]}")
    source.write_text(code)
    found = catalog.find(entry) if entry else None
    home = found.folder if found else Path(folder)
    build, command = _COMMANDS[language](source, home, found)
    options = {"cwd": folder, "capture_output": True, "timeout": 200}
    if build:
        built = subprocess.run(build, **options)
        assert built.returncode == 0, built.stderr.decode()
    # A wrapper of ours lies in the entry's folder too, so a test checks that no template names one.
    return subprocess.run(command, env=os.environ | {"PYTHONPATH": str(home), "GOWORK": "off"}, **options)


def _python(source, _home, found):
    python = found and next(iter(found.manifest.specs.values())).python
    return None, [python or sys.executable, "-B", "-c", _WITHOUT_BASECHECK, source]


def _javascript(source, home, found):
    if found and not (link := source.with_name("node_modules")).is_symlink():
        link.symlink_to(home / "node_modules")
    return None, ["node", source]


def _go(source, home, found):
    for name in ("go.mod", "go.sum"):
        if found and (home / name).exists():
            source.with_name(name).write_bytes((home / name).read_bytes())
    return ["go", "build", "-o", "program", source], ["./program"]


def _java(source, home, _found):
    return None, ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", f"{home}/lib/*", source]


def _rust(source, _home, found):
    """Link with the crate as the catalogue built it, which spares building it again."""
    build = ["rustc", "--edition=2021", "-Coverflow-checks=off", "-o", "program", source]
    if found:
        entry, built = catalog.load(found.manifest.name), cache_folder() / "cargo-target" / "release" / "deps"
        crate, release = entry.install.package.replace("-", "_"), f"/{entry.install.package}-{entry.version}/"
        records = [each for each in built.glob(f"{crate}-*.d") if release in each.read_text()]
        library = built / f"lib{max(records, key=os.path.getmtime).stem}.rlib"
        build += [f"-Ldependency={built}", f"--extern={crate}={library}"]
    return build, ["./program"]


def _c(source, _home, found):
    from ctypes.util import find_library

    libraries = [f"-l:{find_library(catalog.load(found.manifest.name).provides)}"] if found else []
    return ["cc", "-std=c11", "-Wall", "-Werror", "-o", "program", source, *libraries], ["./program"]


_COMMANDS = {
    "python": _python,
    "javascript": _javascript,
    "go": _go,
    "java": _java,
    "rust": _rust,
    "c": _c,
    "perl": lambda source, *_: (None, ["perl", source]),
    "sh": lambda source, *_: (None, ["sh", source]),
}


def assert_shows(done, program, actual):
    """Check that a run of the program gave the recorded outcome."""
    printed, errors = done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
    context = f"{program.code[:2000]}\n{printed[:500]}\n{errors[:1000]}\n{actual}"
    if actual.value is not None:
        assert done.returncode == 0, context
        value = bytes.fromhex(printed) if program.shown == "hex" else printed.rstrip("\n").encode()
        if program.language == "sh" and len(value) == actual.value.size + 1:
            value = value.removesuffix(b"\n")
        assert len(value) == actual.value.size, context
        assert value.startswith(actual.value.content, actual.value.offset), context
    elif program.language == "sh":
        assert re.search(r"exit status [1-9]", errors), context
    elif program.language == "c":
        assert printed == "rejected\n" or done.returncode < 0, context
    else:
        # The words of the message, apart from those that a shim adds.
        gist = re.sub(
            r"^(returned|panicked at \S+|panicked:|an array that holds| )+|, which is not a byte",
            "",
            actual.message,
        )
        assert " ".join(gist.split()[:6]) in " ".join((printed + errors).split()), context


def echoed(content, **delivery):
    return Example(
        operation="decode",
        takes="text",
        gives="data",
        input=Excerpt.of(content),
        expected=Answer("reject"),
        actual=Answer("value", Excerpt.of(content)),
        reproduce="",
        delivery=Delivery(whole_input=kept_runs(content), **delivery),
    )

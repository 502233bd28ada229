"""A Base16 library in each shim's language, in which the variable FAULT plants one fault."""

import json
import shutil
from contextlib import chdir
from pathlib import Path

import yaml

from support import cli, shell, write

SOURCES = {
    "c": "shim.c",
    "go": "shim.go",
    "java": "BasecheckShim.java",
    "rust": "shim.rs",
    "javascript": "shim.mjs",
}


def built(language, folder, sanitized=False):
    """Return the manifest of a library that is built once. It has the spec base16, and a dialect."""
    with chdir(folder):
        cli("init", "--spec", "base16", "--language", language, code=0)
        source = SOURCES[language.removesuffix("++")]
        shutil.copy(Path(__file__).with_name(source), Path("basecheck_shim", source))
        keys = yaml.safe_load(Path("basecheck.yaml").read_text())
        build = keys.get("build", "true").replace("-O1", "-O1 -Wall -Wextra -Wpedantic -Werror")
        done = shell(build if sanitized else build.replace("sh basecheck_shim/sanitize.sh ", ""))
        assert done.returncode == 0, done.stderr
    binding = {"stream": keys["specs"]["base16"]["stream"], "readings": {"lower-case": "reject"}}
    letters = {"id": "letters", "of": "base16", "alphabet": "KLMNOPQRSTUVWXYZ"}
    specs = {"base16": binding, "letters": binding}
    return write(
        folder / "basecheck.yaml", json.dumps({"name": "hex", "dialects": [letters], "specs": specs})
    )

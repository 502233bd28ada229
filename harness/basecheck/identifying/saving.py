"""Writing an observed dialect as a file."""

import json
import re
from pathlib import Path

from basecheck_adapters.errors import InputError
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS

from ..cases.dialects import as_written
from ..files.reading import read_text
from ..files.writing import check_writable, write_atomically

_HEADER = """\
# These are habits that basecheck identify observed, for the codec's author to confirm.
# Keep what the library promises, and delete the rest: a habit that is a bug would pass from now on.
"""
_QUOTED = ("alphabet", "pad", "ignore", "line-ending", "aliases")


def check_target(path: Path) -> None:
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(f"--save {path}: a dialect's file ends in .yaml.")
    check_writable(path)


def save(spec: Dialect, path: Path) -> None:
    """The id comes from the file's name. A file that is there already may have the author's edits."""
    name = re.sub(r"[^a-z0-9_]+", "-", path.stem.lower()).strip("-_")[:60] or "dialect"
    lines = ["format-version: 1", f"id: {'my-' * (name in list(SPECS))}{name}", f"of: {spec.of.id}"]
    for key, value in as_written(spec.rules.own).items():
        if key == "readings":
            lines += ["readings:", *(f"  {question}: {reading}" for question, reading in value.items())]
        else:
            written = json.dumps(value).replace("\x7f", "\\x7f")  # JSON's strings are YAML's too
            lines.append(f"{key}: {written if key in _QUOTED else value}")
    content = _HEADER + "\n".join(lines) + "\n"
    if path.exists() and read_text(path, 2**20) not in ("", content):
        raise InputError(f"{path} already exists, so nothing was written. Move it away first.")
    write_atomically(path, content)

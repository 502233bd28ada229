"""Writing findings as vector files."""

from collections.abc import Sequence
from hashlib import sha256
from pathlib import Path

from basecheck_adapters.ways import PHRASES
from basecheck_oracle.registry import SPECS

from ..cases.notation import format_case
from ..diagnosis.grouping import WrongCase
from ..files.writing import write_atomically
from ..files.yaml_file import dump_yaml
from ..vectors.families import output_key


def save_vectors(found: Sequence[WrongCase], folder: Path) -> int:
    """Return the number of files. A name comes from the input, so later runs add to the folder."""
    paths = set()
    for case, _, _, candidates in found:
        run, name = (
            SPECS[case.spec].operations[case.operation],
            sha256(format_case(case).encode()).hexdigest()[:10],
        )
        way = f", only {PHRASES[case.call.way]}" if case.call else ""
        vector: dict[str, object] = {
            "id": f"{case.spec}/{case.operation}/fuzz-{name}",
            "clause": case.clause if case.expected is None else candidates[0].clause,
            "origin": "regression",
            "note": f"Found by fuzzing: {candidates[0].explanation}{way}.",
            **_spelt(run.takes, case.input),
            **({"options": dict(case.options)} if case.options else {}),
            **({"expect": "reject"} if case.expected is None else _spelt(output_key(run), case.expected)),
        }
        paths.add(path := folder / f"{case.spec}-{case.operation}-{name}.yaml")
        if not path.exists():  # it may have a note of the user's by now
            write_atomically(path, dump_yaml({"format-version": 1, "vectors": [vector]}))
    return len(paths)


def _spelt(key: str, content: bytes) -> dict[str, str]:
    readable = key != "data" and content.isascii() and content.decode().isprintable()
    return {key: content.decode()} if readable else {f"{key}-hex": content.hex()}

"""Reading a manifest's `promises`: for a spec, the dialect that the library's own manual describes."""

import re
from collections.abc import Collection
from functools import partial
from pathlib import Path

from msgspec.structs import replace

from basecheck_adapters.manifest import Manifest
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from ..cases.dialects import ORIGINS, Place, define, error_within, spec_named_in
from ..vectors.dialect_text import departures
from ..vectors.spec_file import spec_file
from .implementation import Promised

_LONGEST_ID = 64


def promised_dialects(
    manifest: Manifest, spec_ids: Collection[str], folder: Path, error: Place
) -> dict[str, Promised]:
    found: dict[str, Promised] = {}
    for name, written in manifest.promises.items():
        spec_id, place = name.lower(), partial(error_within, error, ("promises", name))
        if isinstance(written, str):
            dialect, rejects = spec_named_in(folder, written, place), True
        else:
            keys = replace(
                written, id=written.id or _id_for(manifest.name, spec_id), of=written.of or spec_id
            )
            keys.title = keys.title or f"{spec_file(spec_id).title}, as its manual describes it"
            dialect, rejects = define(keys, folder, place), written.rejects in ("yes", "true")
        if dialect.id in (*spec_ids, *(each.dialect.id for each in found.values())):
            raise place(f"promises: {dialect.id} is tested already. Give the promise an id of its own.")
        if dialect.layout.weights != SPECS[spec_id].layout.weights:
            raise place(f"promises: {dialect.id} is another encoding, and no dialect of {spec_id}.")
        found[spec_id] = Promised(dialect, _in_words(dialect), rejects)
    return found


def _in_words(spec: Spec) -> str:
    """Return a user's own summary of a dialect, or else a sentence made from its keys."""
    if not (isinstance(spec, Dialect) and spec in ORIGINS):
        return f"Its manual describes {spec.id}."
    if summary := ORIGINS[spec].written.summary.strip():
        return summary
    phrases = "; it ".join(departures(spec.rules, spec.rules.in_force))
    return f"Its manual describes {spec.rules.base.id}" + f", except that it {phrases}" * bool(phrases) + "."


def _id_for(library: str, spec_id: str) -> str:
    """Return an id that another library's promise does not have, as in go-base64.base64url."""
    words = "-".join(re.findall(r"[a-z0-9]+", library.lower())) or "promise"
    return f"{words[: max(1, _LONGEST_ID - 1 - len(spec_id))]}.{spec_id}"[:_LONGEST_ID]

"""Telling basecheck's kinds of file apart, for when one is given in place of another."""

from typing import Any, Literal, NamedTuple

KindName = Literal["manifest", "baseline", "dialect", "vector file", "results file"]


class _Kind(NamedTuple):
    keys: tuple[str, ...]  # at the top of this kind of file, and of no other
    use: str


_KINDS: dict[KindName, _Kind] = {
    "results file": _Kind(("tool_version",), "Write basecheck report {}"),
    "manifest": _Kind(("specs",), "Name it with no flag, as in basecheck run {}"),
    "baseline": _Kind(("findings", "tested", "vector-digest"), "Write --baseline {}"),
    "dialect": _Kind(("of",), "Write --spec {}"),
    "vector file": _Kind(("vectors",), "Write --vectors {}"),
}


def mistaken_kind(root: Any, wanted: KindName, path: str) -> str:
    """Say what a file is and how to use it, if it is plainly not of the wanted kind."""
    keys = {key.lower() for key in root} if isinstance(root, dict) else set()
    kinds = [name for name, kind in _KINDS.items() if keys.intersection(kind.keys)]
    # A results file lists its specs, as a manifest does.
    if not kinds or (wanted in kinds and kinds[0] != "results file"):
        return ""
    return f"this is a {kinds[0]}, not a {wanted}. {_KINDS[kinds[0]].use.format(path)}."

"""Telling a generated protocol file's age from the strings in it, which a formatter leaves alone."""

import re
from typing import NamedTuple

from .files import GO, JAVA, JAVASCRIPT, RUST, C, Shim


class Gap(NamedTuple):
    """What a protocol file lacks."""

    untested: str
    needs: str = ""  # what the user must add as well, before it is tested
    warning: str = ""  # how a shim that worked may break once the file is renewed


# A marker applies to each language whose packaged protocol file has it. A new ability needs a new marker.
MARKERS = {
    "encode-str": Gap("encoders with a string as input"),
    "type=": Gap("the type of each result"),
    "reused=yes": Gap("results that a later call overwrites"),
    "pooled": Gap("input as a view or as a pooled Buffer"),
    "spare-capacity": Gap("input as a slice with spare capacity"),
    "changes its input": Gap("changes to the input"),
    "PANIC": Gap("panics that the library catches"),
    "bc_string": Gap(
        "reads past the input",
        needs="sanitize.sh in your build",
        warning="request->input no longer ends in a NUL. For a C string, pass bc_string(request)",
    ),
    "exact-buffer": Gap("tight output buffers", needs="bc_output or bc_bounded_output in your shim"),
    "operations=": Gap("input in pieces", needs="encode-chunks or decode-chunks in your shim"),
    "page-end": Gap("input beside an unreadable page"),
    "watched-output": Gap(
        "writes beyond a result", needs="a shim that gets its output buffer from that file"
    ),
    "stress=memory": Gap("leaks under stress"),
    "memory,threads": Gap(
        "threads under stress",
        warning="stress now calls it from several threads, unless the manifest has threads: no",
    ),
}

# Every release's file has these, and a user's own file of the same name is unlikely to.
_SHARED_SIGNATURE = "the operation is not offered"
SIGNATURES = {
    JAVASCRIPT: "ENGINE_FAULT",
    C: "bc_handle",
    RUST: "Refusal::Skip",
    GO: "new(skip)",
    JAVA: "class BasecheckProtocol",
}


def is_generated(shim: Shim, text: str) -> bool:
    return SIGNATURES[shim] in text and _SHARED_SIGNATURE in _joined(text)


def gaps_in(shim: Shim, text: str) -> list[Gap]:
    """Return what a generated protocol file lacks, beside the one that `init` writes now."""
    present, theirs = shim.protocol_text(), _joined(text)
    return [gap for marker, gap in MARKERS.items() if marker in present and marker not in theirs]


def _joined(text: str) -> str:
    """Join the string literals that a formatter has cut in two."""
    return re.sub(r'"\s+(\+\s+)?"', "", text)

"""Connects your base45 codec to basecheck. Return bytes or str. To reject the input, raise or return None."""

from typing import Any

# EDIT: import mylib


def encode(data: bytes) -> Any:
    # EDIT: return mylib.encode(data)
    raise NotImplementedError("setup: encode in basecheck_shim.py does not call your library yet")


def decode(text: Any) -> Any:
    # EDIT: return mylib.decode(text)
    raise NotImplementedError("setup: decode in basecheck_shim.py does not call your library yet")


# For an incremental interface, write decode_chunks(pieces, room) or encode_chunks(pieces, room), which
# feeds it each piece and returns the whole output.
# Name it in basecheck.yaml, under decode-chunks or encode-chunks.

"""The calls to CPython's standard library that need an option or a file."""

import base64
import io
from functools import partial
from typing import Any

decode_validated = partial(base64.b64decode, validate=True)
decode_url_validated = partial(base64.b64decode, altchars=b"-_", validate=True)
encode_adobe = partial(base64.a85encode, adobe=True)
decode_adobe = partial(base64.a85decode, adobe=True)


def to_hex(data: bytes) -> str:
    return data.hex()


class Pieces(io.RawIOBase):
    """A file that gives at most one piece to each read. An empty read would mean its end."""

    def __init__(self, pieces: list[bytes]) -> None:
        self._pieces = [io.BytesIO(piece) for piece in reversed(pieces)]

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while self._pieces:
            if count := self._pieces[-1].readinto(buffer):
                return count
            self._pieces.pop()
        return 0


def encode_file(pieces: list[bytes]) -> bytes:
    output = io.BytesIO()
    base64.encode(Pieces(pieces), output)
    return output.getvalue()


def decode_file(pieces: list[bytes]) -> bytes:
    output = io.BytesIO()
    base64.decode(io.BufferedReader(Pieces(pieces)), output)
    return output.getvalue()

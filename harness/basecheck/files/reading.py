"""Reading a file whole, up to a limit."""

import codecs
from pathlib import Path
from typing import BinaryIO

from basecheck_adapters.errors import InputError

_CHUNK = 2**20
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_limited(file: BinaryIO, name: object, limit: int) -> bytes:
    """Read in chunks, since one read of the whole limit would allocate it even for a small file."""
    content = bytearray()
    while chunk := file.read(_CHUNK):
        content += chunk
        if len(content) > limit:
            raise InputError(f"{name}: the file is larger than the limit of {limit // 2**20} MiB.")
    return bytes(content)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            return read_limited(file, path, limit)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}.") from None


def read_text(path: Path, limit: int) -> str:
    """Read UTF-8, or UTF-16 or UTF-32 where the file shows that it is."""
    raw = read_bytes(path, limit)
    unmarked = "utf-16-be" if raw[:1] == b"\0" else "utf-16-le" if raw[1:2] == b"\0" else "utf-8-sig"
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if raw.startswith(mark)), unmarked)
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        problem = f"byte {error.object[error.start]:02x} is not valid {encoding.removesuffix('-sig').upper()}"
        raise InputError(f"{path}:{line}: {problem}. Save the file as UTF-8.") from None

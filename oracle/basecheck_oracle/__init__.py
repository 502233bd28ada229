"""Reference codecs for binary-to-text encodings, written to be read.

>>> decode("z85", b"HelloWorld").hex()
'864fd26fb559f75b'
>>> decode("z85", b"%nSc1", readings={"overflow": "wrap"}).hex()
'00000000'
"""

from collections.abc import Mapping

from .reader import Reader, Rejection
from .registry import get_spec

__all__ = ["Rejection", "apply", "decode", "encode"]


def apply(
    spec: str, operation: str, given: bytes, *, readings: Mapping[str, str] | None = None, **options: int
) -> bytes:
    """Run any operation of a spec, such as `apply("base85-xml", "encode-padded", b"x", length=5)`.

    Raises `Rejection` for invalid input. Open questions take their recommended reading unless
    `readings` names another.
    """
    found, operation = get_spec(spec), operation.lower()
    readings = {question.lower(): reading.lower() for question, reading in (readings or {}).items()}
    if operation not in found.operations:
        raise ValueError(f"{spec} has no operation {operation!r}; it has: {', '.join(found.operations)}")
    if not isinstance(given, bytes | bytearray | memoryview):
        raise TypeError(f"the input must be bytes, not {type(given).__name__}")
    for question, reading in readings.items():
        found.check_reading(question, reading)
    return found.operations[operation].run(bytes(given), reader=Reader(readings), **options)


def encode(spec: str, data: bytes) -> bytes:
    """Return the text for `data`, or raise `Rejection` where the spec has none."""
    return apply(spec, "encode", data)


def decode(spec: str, text: bytes | str, *, readings: Mapping[str, str] | None = None) -> bytes:
    """Return the data in `text`, or raise `Rejection`. A str is read as UTF-8."""
    given = text.encode(errors="surrogatepass") if isinstance(text, str) else text
    return apply(spec, "decode", given, readings=readings)

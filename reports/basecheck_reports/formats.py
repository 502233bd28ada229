"""The formats that a record can be written in, and reading one back."""

from importlib import import_module
from typing import TypeVar

import msgspec

from .packing import PACKED_VERSION, ResultsFile, pack, unpack
from .record import FORMAT_VERSION, Results

FORMATS = ("json", "html", "markdown", "junit", "terminal")
_FOREIGN = "this is not a results file as --json writes it"

T = TypeVar("T")


class RecordError(ValueError):
    pass


class _Header(msgspec.Struct):
    format_version: int
    command: object = None


def render(results: Results, name: str) -> str:
    if name == "json":
        return msgspec.json.encode(pack(results) if results.command == "matrix" else results).decode() + "\n"
    rendered: str = import_module(f"{__package__}.{name}").render(results)  # each costs its own imports
    return rendered


def parse(text: str) -> Results:
    header = _decode(text, _Header)
    if header.command == "compare":
        raise RecordError(
            "this is a comparison, which has no verdicts to report. Run basecheck compare again."
        )
    version = header.format_version
    if version == FORMAT_VERSION:
        return _decode(text, Results)
    if version != PACKED_VERSION:
        fix = " Upgrade basecheck to read this newer file." if version > PACKED_VERSION else ""
        raise RecordError(f"format version {version} is not one that this basecheck reads.{fix}")
    file = _decode(text, ResultsFile)
    try:
        return unpack(file)
    except (ValueError, LookupError) as error:
        raise RecordError(
            f"{_FOREIGN}: its cases, vectors and outcomes do not fit together ({error})."
        ) from None


def _decode(text: str, kind: type[T]) -> T:
    try:
        return msgspec.json.decode(text, type=kind)
    except (msgspec.DecodeError, RecursionError, UnicodeError) as error:
        raise RecordError(f"{_FOREIGN}: {error}.") from None

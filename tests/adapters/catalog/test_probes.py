"""What well-known decoders make of a few short texts, as observed by calling them without basecheck.

A row is an entry and a spec. A cell is the output in hex, R for a rejection, or - for no output.
The system's rows are those of Debian 12, Node 20, Go 1.26 and Java 17.
"""

import sys

import pytest
from msgspec.structs import replace

from basecheck_adapters.adapter import Request
from support.asking import adapter_for, ask, require, require_as_checked

pytestmark = pytest.mark.catalog

BASE64_TEXTS = [
    b"Zg==", b"Zh==", b"Zg", b"Zg=", b"Zg===", b"Zm9v=", b"Zg==Zg==", b"Zm=9v", b"Zm9vZ", b"Zm\n9v",
    b"Zm 9v", b"Zm*9v", b"Zm\x009v", b"-_-_", b"+/+/",
]  # fmt: skip
BASE64 = {
    "cpython-b64-validate base64": "66 66 R R R 666f6f R R R R R R R R fbffbf",
    "cpython-b64 base64-mime": "66 66 R R 66 666f6f 66 666f6f R 666f6f 666f6f 666f6f 666f6f - fbffbf",
    "cpython-b64 base64url": "66 66 R R 66 666f6f 66 666f6f R 666f6f 666f6f 666f6f 666f6f fbffbf fbffbf",
    "node-buffer base64": "66 66 66 66 66 666f6f 66 66 666f6f 666f6f 666f6f 666f6f 666f6f fbffbf fbffbf",
    "node-atob base64-whatwg": "66 66 66 R R R R R R 666f6f 666f6f R R R fbffbf",
    "go-base64 base64": "66 66 R R R R R R R 666f6f R R R R fbffbf",
    "go-base64-strict base64": "66 R R R R R R R R 666f6f R R R R fbffbf",
    "go-base64 base64url-nopad": "R R 66 R R R R R R 666f6f R R R fbffbf R",
    "java-base64 base64": "66 66 66 R R R R R R R R R R R fbffbf",
    "java-base64 base64-mime": "66 66 66 R 66 R R R R 666f6f 666f6f 666f6f 666f6f - fbffbf",
    "java-base64 base64url": "66 66 66 R R R R R R R R R R fbffbf R",
    "maven-guava base64": "66 66 66 66 66 666f6f R R R R R R R R fbffbf",
    "maven-commons-codec-1-15 base64-mime": (
        "66 66 66 66 66 666f6f 66 66 666f6f 666f6f 666f6f 666f6f 666f6f fbffbf fbffbf"
    ),
    "perl-mime-base64 base64-mime": "66 66 66 66 66 666f6f 66 66 666f6f 666f6f 666f6f 666f6f 666f6f - fbffbf",
    "coreutils-base64 base64": "66 66 R R R R 6666 R R 666f6f R R R R fbffbf",
    "coreutils-basenc-rfc4648 base64url": "66 66 R R R R 6666 R R 666f6f R R R fbffbf R",
    "openssl-evp-block base64": "660000 661000 R R R R 660000660000 R R R R R R R fbffbf",
    "openssl-evp-update base64-mime": "66 66 R R R R R R R 666f6f 666f6f R R - fbffbf",
    "glib base64-mime": "66 66 - - 66 666f6f 6666 663d 666f6f 666f6f 666f6f 666f6f - - fbffbf",
}

BASE32_TEXTS = [
    b"MY======", b"MZ======", b"MY", b"MY=", b"MY=======", b"my======", b"MY======MY======", b"M=======",
    b"MZX=====", b"MY\n======", b"M0======", b"MY======X", b"MZXW6YTBM",
]  # fmt: skip
BASE32 = {
    "cpython-b32 base32": "66 66 R R R R R R R R R R R",
    "go-base32 base32": "66 66 R R 66 R R R R 66 R 66 R",
    "maven-guava base32": "66 66 66 66 66 R R R R R R R R",
    "maven-commons-codec-1-15 base32": "66 66 66 66 66 66 66 03 66 66 03 66 666f6f62610b",
    "coreutils-base32 base32": "66 66 R R R R 6666 R R 66 R R R",
}

BASE16_TEXTS = [
    b"6F", b"6f", b"6F6", b"6F 6F", b"6 F", b"6F\n", b"6G", b"6FZZ6F", b"0x6F", b"6F==",
]  # fmt: skip
BASE16 = {
    "cpython-b16 base16": "6f R R R R R R R R R",
    "cpython-hexlify base16": "6f 6f R R R R R R R R",
    "cpython-fromhex base16": "6f 6f R 6f6f R 6f R R R R",
    "node-buffer base16": "6f 6f 6f 6f - 6f - 6f - 6f",
    "go-hex base16": "6f 6f R R R R R R R R",
    "java-hexformat base16": "6f 6f R R R R R R R R",
    "maven-guava base16": "6f R R R R R R R R R",
    "maven-commons-codec-1-15 base16": "6f R 6f R R R R R R R",
    "coreutils-basenc-rfc4648 base16": "6f R R R R 6f R R R R",
}

ASCII85_TEXTS = [
    b"5l~>", b"5l", b"<~5l~>", b"5l~\n>", b"5l~>x", b"5\x00l~>", b"5\x0cl~>", b"5\x0bl~>", b"!!!!!~>",
    b"!z!!!~>", b"y~>", b's8W-"~>', b"5~>", b"5m~>", b"s8W~>", b"5vl~>",
]  # fmt: skip
ASCII85 = {
    "pypi-pypdf ascii85": "41 41 41 R R 41 41 R 00000000 R R R - 41 R R",
    "cpython-a85 ascii85": "41 R 41 R R R R 41 00000000 R R R - 41 R R",
}

ASCII85_BARE_TEXTS = [
    b"5l~>", b"5l", b"<~5l~>", b"5l~\n>", b"5l~>x", b"5\x00l", b"5\x0cl", b"5\x0bl", b"!!!!!", b"!z!!!",
    b"y", b's8W-"', b"5", b"5m", b"s8W", b"5vl",
]  # fmt: skip
ASCII85_BARE = {
    "cpython-a85 ascii85-bare": "R 41 R R R R R 41 00000000 R R R - 41 R R",
    "go-ascii85 ascii85-bare": "R 41 R R R 41 41 41 00000000 R R 00000000 R 41 0000 R",
}

ROWS = {
    row: dict(zip(texts, cells.split(), strict=True))
    for texts, table in [
        (BASE64_TEXTS, BASE64),
        (BASE32_TEXTS, BASE32),
        (BASE16_TEXTS, BASE16),
        (ASCII85_TEXTS, ASCII85),
        (ASCII85_BARE_TEXTS, ASCII85_BARE),
    ]
    for row, cells in table.items()
}
# The rows of CPython are for 3.11.7. This is all that differs in 3.13.0.
CHANGED_IN_3_13 = {"cpython-b64-validate base64": {b"Zm9v=": "R"}}


def cell(outcome):
    if outcome.kind == "value":
        return outcome.value.hex() or "-"
    return "R" if outcome.kind == "reject" else outcome.kind


def observe(row, python=None):
    name, spec = row.split()
    found = require_as_checked(name)
    if python:
        found.manifest.specs[spec] = replace(found.manifest.specs[spec], python=python)
    outcomes = ask(adapter_for(found, spec), *(Request(spec, "decode", text) for text in ROWS[row]))
    return dict(zip(ROWS[row], map(cell, outcomes), strict=True))


@pytest.mark.parametrize("row", ROWS)
def test_a_row(row):
    changes = CHANGED_IN_3_13.get(row, {}) if sys.version_info >= (3, 13) else {}
    assert observe(row) == ROWS[row] | changes


@pytest.mark.parametrize("row", [row for row in ROWS if row.startswith("cpython-")])
def test_a_row_under_python_3_13(row):
    python = require("cpython-base64").manifest.specs["z85"].python
    assert observe(row, python) == ROWS[row] | CHANGED_IN_3_13.get(row, {})

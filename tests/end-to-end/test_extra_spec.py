"""A new spec is one oracle module, one vector folder and one registry line."""

import os
import re
import shutil

import pytest

from basecheck_oracle.registry import SPECS
from support import REPOSITORY, causes, cli, results_of, write

ORACLE = """
from .digits import digit_values, from_digits, outside_alphabet, spell, to_bytes, to_digits
from .reader import RECOMMENDED, Question, Rejection
from .spec import Layout, Operation, Spec

ALPHABET, WEIGHTS = b"0123456789", (100, 10, 1)
OVERFLOW = Question("overflow", ("reject", "wrap"))

def encode(data, reader=RECOMMENDED):
    return b"".join(spell(to_digits(byte, WEIGHTS), ALPHABET) for byte in data)

def decode(text, reader=RECOMMENDED):
    if len(text) % 3 or text.strip(ALPHABET):
        raise Rejection("groups", 0, "it is not groups of three digits")
    starts = range(0, len(text), 3)
    return b"".join(to_bytes(int(text[at : at + 3]), 1, OVERFLOW, at, reader) for at in starts)

SPEC = Spec(
    "decimal",
    Layout(ALPHABET, 1, WEIGHTS),
    {"encode": Operation(encode, "data", "text", "groups"),
     "decode": Operation(decode, "text", "data", "groups")},
    questions=(OVERFLOW,),
)
"""
SPEC_FILE = """
title: Decimal
edition: first
summary: A byte is three digits.
clauses: [{id: groups, title: Groups, section: "1", text: A byte is three digits.}]
questions:
  - id: overflow
    title: Above 255
    section: "1"
    text: Nothing is said.
    readings: [{id: reject, text: rejects}, {id: wrap, text: wraps}]
    why: It is safer.
"""
CASES = """
- {id: decimal/both/seven, clause: groups, note: Plain., data-hex: "07", text: "007"}
- {id: decimal/decode/over, clause: overflow, note: Too large., text: "256", expect: reject}
"""
LIBRARY = """
def encode(data):
    return "".join(f"{byte:03}" for byte in data)

def decode(text):
    if len(text) % 3 == 0 and not text.strip(b"0123456789"):
        return bytes(int(text[at : at + 3]) % 256 for at in range(0, len(text), 3))
"""


@pytest.fixture
def extended(project, monkeypatch):
    for folder in ("oracle", "harness", "vectors"):
        shutil.copytree(REPOSITORY / folder, project / "copy" / folder)
    write("copy/oracle/basecheck_oracle/decimal.py", ORACLE)
    write("copy/vectors/decimal/spec.yaml", SPEC_FILE)
    write("copy/vectors/decimal/cases.yaml", CASES)
    with open("copy/oracle/basecheck_oracle/registry.py", "a") as registry:
        registry.write("from .decimal import SPEC; SPECS[SPEC.id] = SPEC\n")
    write("lib.py", LIBRARY)
    monkeypatch.setenv(
        "PYTHONPATH", os.pathsep.join(str(project / "copy" / each) for each in ("oracle", "harness"))
    )


@pytest.mark.usefixtures("extended")
@pytest.mark.slow
def test_a_new_spec_gets_every_command(project):
    selector = ["--spec", "decimal", "--encode", "lib:encode", "--decode", "lib:decode"]
    for command in (["run"], ["fuzz", "--cases", 3000], ["sweep"]):
        results = results_of(
            *command,
            *selector,
            "--html",
            "r.html",
            "--markdown",
            "r.md",
            "--junit",
            "r.xml",
            code=0,
            process=True,
        )
        assert causes(results) == [("warn", "overflow", "wrap")]
        assert all("decimal" in (project / f"r.{suffix}").read_text() for suffix in ("html", "md", "xml"))
    cli("vectors", "check", "decimal", code=0, process=True)
    cli("run", "--spec", "decimal", "--stream", "basecheck serve", "--strict", code=0, process=True)
    assert 'decode "256"' in cli("questions", "decimal", code=0, process=True).stdout
    assert "overflow=wrap" in cli("explain", "decimal", "decode", "999", code=0, process=True).stdout


def test_no_code_outside_the_oracle_names_a_spec():
    named = re.compile("|".join(f'(?<!\\()"{re.escape(spec)}"' for spec in SPECS))
    sources = [
        path for folder in ("harness", "adapters", "reports") for path in (REPOSITORY / folder).rglob("*.py")
    ]
    assert [
        path.name for path in sources if "shims" not in path.parts and named.search(path.read_text())
    ] == []

"""Dialects for tests: as files, and as specs."""

import json
from pathlib import Path

from basecheck.cases.specs import find_spec
from support import write

PEM = 'id: pem\nof: base64\nwrap: 64\nline-ending: "\\n"\nignore: "\\r\\n"\n'
# A library whose decoder skips line breaks on purpose, and a version of it with one slip.
LIBRARY = """
import base64

def encode(data):
    text = base64.b64encode(data)
    return b"".join(text[at : at + 64] + b"\\n" for at in range(0, len(text), 64))

def decode(text):
    text = (text.encode() if isinstance(text, str) else bytes(text)).translate(None, b"\\r\\n")
    data = base64.b64decode(text)
    return data if base64.b64encode(data) == text else None

def adds_a_byte(text):
    data = decode(text)
    return data + b"\\0" if data and text.count(b"\\n" if isinstance(text, bytes) else "\\n") > 1 else data
"""


def file_of(definition):
    """Write a definition, whose values are as YAML gives them. JSON is YAML too."""
    return write(Path(f"{definition['id']}.yaml").absolute(), json.dumps(definition))


def spec_of(of, **keys):
    return find_spec(file_of({"id": "mine", "of": of, **{key.replace("_", "-"): keys[key] for key in keys}}))

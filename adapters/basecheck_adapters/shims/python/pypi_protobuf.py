"""The JSON form of a BytesValue is that of a bytes field: one string.

The entry asks for its text as a str, so a text that cannot be put in a JSON string is skipped.
"""

import json
from importlib import import_module

json_format = import_module("google.protobuf.json_format")
BytesValue = import_module("google.protobuf.wrappers_pb2").BytesValue


def encode(data: bytes) -> object:
    return json.loads(json_format.MessageToJson(BytesValue(value=data)))


def decode(text: str) -> object:
    return json_format.Parse(json.dumps(text), BytesValue()).value

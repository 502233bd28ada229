"""PyJWT has no public codec, so the text is the payload segment of a token with no signature."""

from importlib import import_module

jws = import_module("jwt").PyJWS()

HEADER = "eyJhbGciOiJub25lIn0"  # {"alg":"none"}


def encode(data: bytes) -> object:
    return jws.encode(data, None, "none").split(".")[1]


def decode(text: str | bytes) -> object:
    token = f"{HEADER}.{text}." if isinstance(text, str) else b"%b.%b." % (HEADER.encode(), text)
    return jws.decode(token, options={"verify_signature": False})

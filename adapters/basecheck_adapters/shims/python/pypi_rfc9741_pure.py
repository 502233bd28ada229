"""rfc9741pure's decoder reports an error by returning its message in place of bytes."""

from importlib import import_module

rfc9741pure = import_module("rfc9741pure")


def decode(text: str) -> object:
    result = rfc9741pure.decode_b45(text)
    if isinstance(result, str) and result.startswith("ERROR:"):
        raise ValueError(result)
    return result

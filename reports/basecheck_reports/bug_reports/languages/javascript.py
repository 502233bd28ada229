"""Reproducers in JavaScript, as modules for Node."""

from ..call import Call
from ..literals import Syntax, hexadecimal, joined

_STRING = Syntax(lambda code: hexadecimal(code) if code < 0x100 else f"\\u{{{code:x}}}", "{}.repeat({})")
_PRINTED = {
    "hex": 'Buffer.from(result).toString("hex")',
    "text": "Buffer.from(result).toString()",
    "raw": "result",
}


def write(call: Call) -> list[str]:
    *statements, result = call.filled(
        {
            "bytes": lambda: _form(call),
            "string": lambda: joined(_STRING.terms(call.input, "utf-8")),
            "pieces": lambda: f"[{', '.join(map(_buffer, call.pieces))}]",
        }
    )
    printing = f"console.log({_PRINTED[call.shown]});"
    return [*call.import_lines(), "", *statements, f"const result = {result.rstrip(';')};", printing]


def _buffer(content: bytes) -> str:
    """Buffer.from would give a part of a shared pool, which is another way of calling."""
    return f'Buffer.alloc({len(content)}, {joined(_STRING.terms(content))}, "latin1")'


def _form(call: Call) -> str:
    if call.way not in ("view", "pooled"):
        return _buffer(call.input)
    whole = _buffer(call.surrounded)
    whole = f"new Uint8Array({whole})" if call.way == "view" else whole
    return f"{whole}.subarray({call.margin}, {call.margin + len(call.input)})"

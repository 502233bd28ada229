"""Reproducers in Python."""

from ..call import Call
from ..literals import Syntax, hexadecimal, joined


def _escape(code: int) -> str:
    return hexadecimal(code) if code < 0x100 else f"\\u{code:04x}" if code < 0x10000 else f"\\U{code:08x}"


_STRING, _BYTES = Syntax(_escape, "{} * {}"), Syntax(_escape, "{} * {}", 'b"{}"')


def write(call: Call) -> list[str]:
    *statements, result = call.filled(
        {
            "bytes": lambda: "buffer" if call.changes_input else _form(call),
            "string": lambda: joined(_STRING.terms(call.input, "utf-8")),
            "pieces": lambda: f"[{', '.join(map(_bytes, call.pieces))}]",
        }
    )
    if call.changes_input:
        after = ["finally:", '    print("the input is now", buffer.hex())']
        body = [f"buffer = {_form(call)}", *statements, "try:", f"    {result}", *after]
    elif call.shown == "raw":
        body = [*statements, f"print(repr({result}))"]
    elif call.shown == "text":
        body = [
            *statements,
            f"result = {result}",
            'print(result if isinstance(result, str) else str(result, "ascii"))',
        ]
    else:
        as_bytes = 'result.encode(errors="surrogateescape") if isinstance(result, str) else result'
        body = [*statements, f"result = {result}", f"print(bytes({as_bytes}).hex())"]
    return [*call.import_lines(), "", *body]


def _bytes(content: bytes) -> str:
    return joined(_BYTES.terms(content))


def _form(call: Call) -> str:
    if call.way == "view":
        return f"memoryview({_bytes(call.surrounded)})[{call.margin}:{call.margin + len(call.input)}]"
    return f"bytearray({_bytes(call.input)})" if call.way == "bytearray" else _bytes(call.input)

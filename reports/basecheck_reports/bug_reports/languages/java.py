"""Reproducers in Java, as single source files."""

from ..call import Call, indented
from ..literals import Syntax, joined, octal


def _escape(code: int) -> str:
    """Java reads a Unicode escape before it finds a string's end, so ASCII, even a backslash, is in octal."""
    if code < 0x100:
        return octal(code)
    units = chr(code).encode("utf-16-be").hex(" ", 2)
    return "".join(f"\\u{unit}" for unit in units.split())


_STRING = Syntax(_escape, "{}.repeat({})")
_LONGEST_SUM = 20_000  # bytes; javac joins a sum of literals into one constant, whose size is limited
_AS_BYTES = 'byte[] output = result instanceof String text ? text.getBytes("UTF-8") : (byte[]) result;'
_PRINTING = {
    "hex": [_AS_BYTES, "System.out.println(java.util.HexFormat.of().formatHex(output));"],
    "text": ['System.out.println(result instanceof byte[] text ? new String(text, "UTF-8") : result);'],
    "raw": [
        "if (result instanceof byte[] bytes) result = java.util.HexFormat.of().formatHex(bytes);",
        "System.out.println(result);",
    ],
}
_READER = """
/** Each read gives at most one piece. */
static InputStream inPieces(byte[]... pieces) {
    var streams = java.util.Arrays.stream(pieces).map(ByteArrayInputStream::new).toList();
    return new SequenceInputStream(java.util.Collections.enumeration(streams));
}"""
_READ_ALL = """
static byte[] readAll(InputStream source) throws IOException {
    var output = new ByteArrayOutputStream();
    LOOP
    source.close();
    return output.toByteArray();
}"""
_BY_BYTE = "for (int next; (next = source.read()) >= 0; ) output.write(next);"
_BY_BUFFER = """byte[] buffer = new byte[1 + ROOM];
    for (int count; (count = source.read(buffer, 1, ROOM)) >= 0; ) output.write(buffer, 1, count);"""


def write(call: Call) -> list[str]:
    pieces = ", ".join(map(_bytes, call.pieces))
    *statements, result = call.filled(
        {
            "bytes": lambda: _bytes(call.input),
            "string": lambda: _string(call.input, "utf-8"),
            "pieces": lambda: f"new byte[][] {{{pieces}}}",
            "reader": lambda: (
                f"inPieces({pieces})" if len(call.pieces) > 1 else f"new ByteArrayInputStream({pieces})"
            ),
        }
    )
    body = [*statements, f"Object result = {result.rstrip(';')};", *_PRINTING[call.shown]]
    members = ["public static void main(String[] arguments) throws Exception {", *indented(body), "}"]
    if call.uses("reader") and len(call.pieces) > 1:
        members += _READER.split("\n")
    if "readAll(" in call.template:
        loop = _BY_BYTE if call.room == 1 else _BY_BUFFER.replace("ROOM", str(call.room))
        members += _READ_ALL.replace("LOOP", loop).split("\n")
    imports = call.import_lines(*["import java.io.*;"] * bool(call.pieces))
    return [*imports, "", "class Reproduce {", *indented(members), "}"]


def _string(content: bytes, encoding: str) -> str:
    terms = _STRING.terms(content, encoding)
    too_long = sum(map(len, terms)) > _LONGEST_SUM
    return f'String.join("", {", ".join(terms)})' if too_long else joined(terms)


def _bytes(content: bytes) -> str:
    return f'{_string(content, "latin-1")}.getBytes("ISO-8859-1")'

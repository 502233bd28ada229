"""Reproducers in Java, as single source files."""

from ..call import Call, indented
from ..literals import Syntax, joined, octal
from .helpers import is_called, with_sizes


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
/** Each read gives at most one piece, and available() is always 0, as InputStream allows. */
static InputStream inPieces(byte[]... pieces) {
    return new InputStream() {
        private int piece, at;

        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
        }

        public int read(byte[] buffer, int offset, int wanted) {
            for (; piece < pieces.length && at == pieces[piece].length; at = 0) piece++;
            if (piece == pieces.length) return wanted > 0 ? -1 : 0;
            int count = Math.min(wanted, pieces[piece].length - at);
            System.arraycopy(pieces[piece], at, buffer, offset, count);
            at += count;
            return count;
        }
    };
}"""
_WRITE_ALL = """
interface Wrapper {
    OutputStream wrap(OutputStream destination) throws Exception;
}

/** Writes each piece as a part of one array, or with write(int) if it is one byte. */
static byte[] writeAll(byte[][] pieces, Wrapper wrapper) throws Exception {
    ByteArrayOutputStream joined = new ByteArrayOutputStream(), output = new ByteArrayOutputStream();
    for (byte[] piece : pieces) joined.write(piece);
    byte[] input = joined.toByteArray();
    try (OutputStream sink = wrapper.wrap(output)) {
        int at = 0;
        for (byte[] piece : pieces) {
            if (piece.length == 1) sink.write(input[at]);
            else sink.write(input, at, piece.length);
            at += piece.length;
        }
    }
    return output.toByteArray();
}"""
_READ_ALL = """
static byte[] readAll(InputStream source) throws IOException {
    var output = new ByteArrayOutputStream();
    LOOP
    source.close();
    return output.toByteArray();
}"""
_BY_BYTE = "for (int next; output.size() <= LIMIT && (next = source.read()) >= 0; ) output.write(next);"
_BY_BUFFER = """byte[] buffer = new byte[1 + ROOM];
    for (int count; output.size() <= LIMIT && (count = source.read(buffer, 1, ROOM)) >= 0; ) {
        output.write(buffer, 1, count);
    }"""


def write(call: Call) -> list[str]:
    pieces = ", ".join(map(_bytes, call.pieces))
    *statements, result = call.filled(
        {
            "bytes": lambda: _bytes(call.input),
            "string": lambda: _string(call.input, "utf-8"),
            "pieces": lambda: f"new byte[][] {{{pieces}}}",
            "reader": lambda: f"inPieces({pieces})",
        }
    )
    body = [*statements, f"Object result = {result.rstrip(';')};", *_PRINTING[call.shown]]
    members = ["public static void main(String[] arguments) throws Exception {", *indented(body), "}"]
    if call.uses("reader"):
        members += _READER.split("\n")
    if is_called(call, "readAll"):
        loop = _BY_BYTE if call.room == 1 else _BY_BUFFER
        members += with_sizes(call, _READ_ALL.replace("LOOP", loop)).split("\n")
    if is_called(call, "writeAll"):
        members += _WRITE_ALL.split("\n")
    imports = call.import_lines(*["import java.io.*;"] * bool(call.pieces))
    return [*imports, "", "class Reproduce {", *indented(members), "}"]


def _string(content: bytes, encoding: str) -> str:
    terms = _STRING.terms(content, encoding)
    too_long = sum(map(len, terms)) > _LONGEST_SUM
    return f'String.join("", {", ".join(terms)})' if too_long else joined(terms)


def _bytes(content: bytes) -> str:
    return f'{_string(content, "latin-1")}.getBytes("ISO-8859-1")'

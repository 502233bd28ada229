"""Reproducers in Rust."""

from ..call import Call, indented
from ..literals import Syntax, hexadecimal
from .helpers import is_called, with_sizes

_STRING = Syntax(lambda code: f"\\u{{{code:x}}}", "&{}.repeat({})")
_BYTES = Syntax(hexadecimal, "&{}.repeat({})", 'b"{}"')
_HEX = 'println!("{}", output.iter().map(|byte| format!("{byte:02x}")).collect::<String>());'
_TEXT = 'println!("{}", String::from_utf8_lossy(output));'
_READER = """
/// Each read gives at most one piece.
struct InPieces<'a>(Vec<&'a [u8]>);

impl Read for InPieces<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.0.iter_mut().find(|piece| !piece.is_empty()).map_or(Ok(0), |piece| piece.read(buffer))
    }
}"""
_READ_ALL = """
fn read_all(mut source: impl Read) -> Vec<u8> {
    let (mut output, mut buffer) = (Vec::new(), vec![0; ROOM]);
    while output.len() <= LIMIT {
        match source.read(&mut buffer).expect("rejected") {
            0 => break,
            count => output.extend(&buffer[..count]),
        }
    }
    output
}"""
_WRITER = """
/// Like a socket, it may take only a part of what it is given.
struct ShortWriter {
    written: Vec<u8>,
}

fn short_writer() -> ShortWriter {
    ShortWriter { written: Vec::new() }
}

impl std::io::Write for ShortWriter {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.written.write(&bytes[..bytes.len().min(ROOM)])
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}"""
_WRITE_ALL = """
fn write_all(sink: &mut impl std::io::Write, pieces: &[&[u8]]) {
    for piece in pieces {
        let done = if piece.is_empty() { sink.write(piece).map(drop) } else { sink.write_all(piece) };
        done.expect("rejected");
    }
}"""


def write(call: Call) -> list[str]:
    # Variables, since a library's reader or decoder may borrow them.
    names = {"bytes": "input", "string": "text", "pieces": "pieces", "reader": "InPieces(pieces.to_vec())"}
    *statements, result = call.filled(names)
    body = []
    if call.uses("bytes"):
        body.append(f"let input: &[u8] = {_joined(_BYTES.terms(call.input))};")
    if call.uses("string"):
        body.append(f"let text: &str = {_joined(_STRING.terms(call.input, 'utf-8'))};")
    if call.uses("pieces") or call.uses("reader"):
        pieces = ", ".join(_joined(_BYTES.terms(each)) for each in call.pieces)
        body.append(f"let pieces: &[&[u8]] = &[{pieces}];")
    body += [*statements, f"let result = {result.rstrip(';')};", "let output: &[u8] = result.as_ref();"]
    body.append(_TEXT if call.shown == "text" else _HEX)
    reading = [_READER] * call.uses("reader") + [_READ_ALL] * is_called(call, "read_all")
    writing = [_WRITER] * is_called(call, "short_writer") + [_WRITE_ALL] * is_called(call, "write_all")
    helpers = [line for each in (*reading, *writing) for line in with_sizes(call, each).split("\n")]
    imports = call.import_lines(*["use std::io::Read;"] * bool(reading))
    return [*imports, "", "fn main() {", *indented(body), "}", *helpers]


def _joined(terms: list[str]) -> str:
    slices = (f"&{term.removeprefix('&')}[..]" for term in terms)
    return terms[0] if len(terms) == 1 else f"&[{', '.join(slices)}].concat()"

"""Reproducers in Rust."""

from ..call import Call, indented
from ..literals import Syntax, hexadecimal

_STRING = Syntax(lambda code: f"\\u{{{code:x}}}", "&{}.repeat({})")
_BYTES = Syntax(hexadecimal, "&{}.repeat({})", 'b"{}"')
_HEX = 'println!("{}", output.iter().map(|byte| format!("{byte:02x}")).collect::<String>());'
_TEXT = 'println!("{}", String::from_utf8_lossy(output));'
_READER = """
/// Each read gives at most one piece.
fn in_pieces<'a>(pieces: &[&'a [u8]]) -> Box<dyn Read + 'a> {
    pieces.iter().fold(Box::new(std::io::empty()), |before, piece| Box::new(before.chain(*piece)))
}"""
_READ_ALL = """
fn read_all(mut source: impl Read) -> Vec<u8> {
    let (mut output, mut buffer) = (Vec::new(), vec![0; ROOM]);
    loop {
        match source.read(&mut buffer).expect("rejected") {
            0 => return output,
            count => output.extend(&buffer[..count]),
        }
    }
}"""


def write(call: Call) -> list[str]:
    # Variables, since a library's reader or decoder may borrow them.
    names = {"bytes": "input", "string": "text", "pieces": "pieces", "reader": "in_pieces(pieces)"}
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
    helpers = _READER.split("\n") if call.uses("reader") else []
    helpers += _READ_ALL.replace("ROOM", str(call.room)).split("\n") if "read_all(" in call.template else []
    imports = call.import_lines(*["use std::io::Read;"] * bool(helpers))
    return [*imports, "", "fn main() {", *indented(body), "}", *helpers]


def _joined(terms: list[str]) -> str:
    slices = (f"&{term.removeprefix('&')}[..]" for term in terms)
    return terms[0] if len(terms) == 1 else f"&[{', '.join(slices)}].concat()"

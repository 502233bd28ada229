"""Reproducers in Go."""

import re

from ..call import Call, indented
from ..literals import Syntax, hexadecimal
from .helpers import is_called, with_sizes

_STRING = Syntax(hexadecimal, "strings.Repeat({}, {})")
_SHOW = """
func show(result any, err ...error) {
	if len(err) > 0 && err[0] != nil {
		fmt.Println("rejected:", err[0])
	} else {
		fmt.Printf("VERB\\n", result)
	}
}"""
_READER = """
// Each Read gives at most one piece.
type pieceReader [][]byte

func (pieces *pieceReader) Read(buffer []byte) (int, error) {
	if len(*pieces) == 0 {
		return 0, io.EOF
	}
	count := copy(buffer, (*pieces)[0])
	if (*pieces)[0] = (*pieces)[0][count:]; len((*pieces)[0]) == 0 {
		*pieces = (*pieces)[1:]
	}
ENDING	return count, nil
}"""
_EARLY_END = """\
	if len(*pieces) == 0 { // the last piece comes with io.EOF, as io.Reader allows
		return count, io.EOF
	}
"""
_WRITE_ALL = """
func writeAll(pieces [][]byte, wrap func(io.Writer) io.WriteCloser) ([]byte, error) {
	var output bytes.Buffer
	sink := wrap(&output)
	for _, piece := range pieces {
		if _, err := sink.Write(piece[:len(piece):len(piece)]); err != nil {
			return nil, err
		}
		copy(piece, bytes.Repeat([]byte("~"), len(piece))) // a caller may reuse its buffer
	}
	err := sink.Close()
	return output.Bytes(), err
}"""
_READ_ALL = """
func readAll(source io.Reader) (output []byte, err error) {
	buffer := make([]byte, ROOM)
	for count := 0; err == nil && len(output) <= LIMIT; {
		count, err = source.Read(buffer)
		output = append(output, buffer[:count]...)
	}
	if err == io.EOF {
		err = nil
	}
	return output, err
}"""


def write(call: Call) -> list[str]:
    pieces = ", ".join(_exact(call, each) for each in call.pieces)
    *statements, result = call.filled(
        {
            "bytes": lambda: _slice(call),
            "string": lambda: _string(call.input),
            "pieces": lambda: f"[][]byte{{{pieces}}}",
            "reader": lambda: f"&pieceReader{{{pieces}}}",
        }
    )
    helpers = _SHOW.replace("VERB", "%s" if call.shown == "text" else "%x")
    helpers += f"\n{_READER}".replace("ENDING", _EARLY_END * (len(call.pieces) > 1)) * call.uses("reader")
    helpers += with_sizes(call, f"\n{_READ_ALL}") * is_called(call, "readAll")
    helpers += f"\n{_WRITE_ALL}" * is_called(call, "writeAll")
    code = ["func main() {", *indented([*statements, f"show({result})"], "\t"), "}", *helpers.split("\n")]
    # An unused import is an error, so what only a literal or a comment names does not count.
    bare = re.sub(r'"[^"\n]*"|//.*', "", "\n".join(code))
    needed = [
        f'import "{name}"' for name in ("bytes", "fmt", "io", "strings") if re.search(rf"\b{name}\.", bare)
    ]
    return ["package main", "", *call.import_lines(*needed), "", *code]


def _string(content: bytes) -> str:
    return " + ".join(_STRING.terms(content))


def _slice(call: Call) -> str:
    whole = _exact(call, call.input + b"~" * call.margin)
    return f"{whole}[:{len(call.input)}]" if call.margin else whole


def _exact(call: Call, content: bytes) -> str:
    """A conversion may leave spare capacity, which would hide a panic from slicing past the end."""
    limits = f"[:{len(content)}:{len(content)}]" * (call.shown == "raw")
    return f"[]byte({_string(content)}){limits}"

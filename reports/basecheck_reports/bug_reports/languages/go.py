"""Reproducers in Go."""

import re

from ..call import Call, indented
from ..literals import Syntax, hexadecimal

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
// Each Read gives at most one piece. The last comes with io.EOF, as io.Reader allows.
type pieceReader [][]byte

func (pieces *pieceReader) Read(buffer []byte) (int, error) {
	if len(*pieces) == 0 {
		return 0, io.EOF
	}
	count := copy(buffer, (*pieces)[0])
	if (*pieces)[0] = (*pieces)[0][count:]; len((*pieces)[0]) == 0 {
		*pieces = (*pieces)[1:]
	}
	if len(*pieces) == 0 {
		return count, io.EOF
	}
	return count, nil
}"""
_READ_ALL = """
func readAll(source io.Reader) (output []byte, err error) {
	buffer := make([]byte, ROOM)
	for count := 0; err == nil; {
		count, err = source.Read(buffer)
		output = append(output, buffer[:count]...)
	}
	if err == io.EOF {
		err = nil
	}
	return output, err
}"""


def write(call: Call) -> list[str]:
    several, pieces = len(call.pieces) > 1, ", ".join(f"[]byte({_string(each)})" for each in call.pieces)
    *statements, result = call.filled(
        {
            "bytes": lambda: _slice(call),
            "string": lambda: _string(call.input),
            "pieces": lambda: f"[][]byte{{{pieces}}}",
            "reader": lambda: f"&pieceReader{{{pieces}}}" if several else f"bytes.NewReader({pieces})",
        }
    )
    helpers = _SHOW.replace("VERB", "%s" if call.shown == "text" else "%x")
    helpers += f"\n{_READER}" * (several and call.uses("reader"))
    helpers += f"\n{_READ_ALL}".replace("ROOM", str(call.room)) * ("readAll(" in call.template)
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
    whole = f"[]byte({_string(call.input + b'~' * call.margin)})"
    return f"{whole}[:{len(call.input)}]" if call.margin else whole

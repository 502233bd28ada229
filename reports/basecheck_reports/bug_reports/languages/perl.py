"""Reproducers in Perl, whose strings are bytes."""

from ..call import Call
from ..literals import Syntax, hexadecimal, joined

_STRING = Syntax(hexadecimal, "{} x {}", active="$@")
_PRINTED = {"hex": 'unpack("H*", $result)', "text": "$result", "raw": '$result // "undef"'}


def write(call: Call) -> list[str]:
    *statements, result = call.filled(
        {
            "bytes": lambda: _string(call.input),
            "string": lambda: _string(call.input),
            "pieces": lambda: f"({', '.join(map(_string, call.pieces))})",
        }
    )
    printing = f'print {_PRINTED[call.shown]}, "\\n";'
    return [*call.import_lines(), "", *statements, f"my $result = {result.rstrip(';')};", printing]


def _string(content: bytes) -> str:
    return joined(_STRING.terms(content), " . ")

"""Reproducers in C. A template calls `show` itself, since a result is a pointer and a size."""

from ..call import Call, indented
from ..literals import Syntax, octal, text_runs

_STRING = Syntax(octal, "", active="?")  # two question marks could start a trigraph
_SHOW = """
static void show(const void *result, long size) {
    if (!result || size < 0) printf("rejected");
    for (long at = 0; result && at < size; at++) printf("FORMAT", ((const unsigned char *)result)[at]);
    printf("\\n");
}
"""


def write(call: Call) -> list[str]:
    names = {"bytes": "input", "string": "(const char *)input", "pieces": "pieces"}
    body = _input(call.input)
    if call.uses("pieces"):
        body.append(f"const int pieces[] = {{{', '.join(str(len(each)) for each in call.pieces)}, -1}};")
    body += call.filled(names)
    headers = [f"#include <{name}.h>" for name in ("stdio", "stdlib", "string")]
    show = _SHOW.replace("FORMAT", "%c" if call.shown == "text" else "%02x").split("\n")
    return [*headers, *call.import_lines(), *show, "int main(void) {", *indented(body), "}"]


def _input(content: bytes) -> list[str]:
    runs = list(text_runs(content))
    if len(runs) == 1 and runs[0][1] == 1:
        return [f"static unsigned char input[] = {_STRING.literal(runs[0][0])};"]
    lines, at = [f"static unsigned char input[{len(content)} + 1];"], 0
    for unit, times in runs:
        source = f"{_STRING.literal(unit)}, {len(unit)}"
        if times == 1:
            lines.append(f"memcpy(input + {at}, {source});")
        else:
            lines.append(
                f"for (long i = 0; i < {times}; i++) memcpy(input + {at} + {len(unit)} * i, {source});"
            )
        at += len(unit) * times
    return lines

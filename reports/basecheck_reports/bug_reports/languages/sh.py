"""Reproducers for a command, in POSIX sh."""

import re
import shlex
from collections.abc import Mapping, Sequence

from ..call import Shown, indented
from ..literals import Syntax, octal, text_runs

_FORMAT = Syntax(octal, "", "'{}'", active="'%")
_PLACEHOLDER = re.compile(r"(?<!\$)\{(\w+)\}")  # as the command adapter has it
_FILES = {"input": '"$folder/input"', "output": '"$folder/output"'}
_STATUS, _AS_HEX = 'echo "exit status $?" >&2', "od -An -v -tx1"


def write(words: Sequence[str], content: bytes, options: Mapping[str, int], shown: Shown) -> list[str]:
    files = _FILES.keys() & set(_PLACEHOLDER.findall(" ".join(words)))
    values = {name: str(value) for name, value in options.items()} | _FILES
    home = "~/" * words[0].startswith("~/")  # which the adapter expands too
    command = home + " ".join(_word(each, values) for each in (words[0].removeprefix(home), *words[1:]))
    lines, source = ["folder=$(mktemp -d)"] if files else [], _printing(content)
    if len(source) > 1 or source[0].startswith("i="):
        lines, source = [*lines, "write_input() {", *indented(source), "}"], ["write_input"]
    if "input" in files:
        lines.append(f"{source[0]} > {_FILES['input']}")
        command += " < /dev/null"
    else:
        command = f"{source[0]} | {command}"
    if "output" in files:
        lines += [f"{command} > /dev/null; {_STATUS}"]
        lines += [
            f"[ ! -f {_FILES['output']} ] || {'cat' if shown == 'text' else _AS_HEX} {_FILES['output']}"
        ]
    elif shown == "text":
        lines.append(f'{command}; status=$?; echo; echo "exit status $status" >&2')
    else:
        lines.append(f"{{ {command}; {_STATUS}; }} | {_AS_HEX}")
    return lines + ['rm -r "$folder"'] * bool(files)


def _printf(text: str) -> str:
    literal = _FORMAT.literal(text)
    return "printf " + (f"'{octal(ord('-'))}{literal[2:]}" if text.startswith("-") else literal)


def _printing(content: bytes) -> list[str]:
    loop = "i=0; while [ $i -lt {} ]; do {}; i=$((i + 1)); done"
    return [
        _printf(unit) if times == 1 else loop.format(times, _printf(unit))
        for unit, times in text_runs(content)
    ]


def _word(word: str, values: Mapping[str, str]) -> str:
    """Return a word of the command, quoted, with its placeholders filled in."""
    parts = _PLACEHOLDER.split(word)
    quoted = (
        (values.get(part) or _quoted(f"{{{part}}}")) if place % 2 else _quoted(part)
        for place, part in enumerate(parts)
    )
    return "".join(quoted) or "''"


def _quoted(text: str) -> str:
    """Line breaks stay as they are, since a command substitution would drop them."""
    parts = []
    for place, part in enumerate(re.split(r"([^ -~\n]+)", text)):
        if place % 2:
            parts.append(f'"$({_printf(part.encode(errors="surrogateescape").decode("latin-1"))})"')
        elif part:
            parts.append(shlex.quote(part))
    return "".join(parts)

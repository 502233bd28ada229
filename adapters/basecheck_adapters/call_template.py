"""A manifest's `reproducer`: how to call the library in its own language, for bug reports."""

import re
import sys
from collections.abc import Iterator
from functools import reduce
from keyword import iskeyword

from msgspec import Struct

from .errors import suggestion

LANGUAGES = ("python", "javascript", "go", "java", "rust", "c", "perl")
_WITH_READERS = ("go", "java", "rust")
_OF_THE_INPUT = ("input", "bytes", "string", "pieces", "reader")
_PLACEHOLDER = re.compile(r"\{([A-Za-z]\w*)\}")
_QUOTED = re.compile(r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`""")


class Calls(Struct, rename="kebab", forbid_unknown_fields=True, omit_defaults=True, kw_only=True):
    """Code with placeholders. A call is any statements, and then a line that gives the result."""

    language: str = ""
    imports: str = ""
    codec: str = ""  # the code that {codec} stands for, so that several specs can share their calls
    encode: str = ""
    decode: str = ""
    encode_padded: str = ""
    protect: str = ""
    encode_str: str = ""
    decode_str: str = ""
    protect_str: str = ""
    encode_chunks: str = ""
    decode_chunks: str = ""
    decode_result_size: str = ""

    @property
    def given(self) -> dict[str, str]:
        keys = {key.replace("_", "-"): getattr(self, key).strip() for key in Calls.__struct_fields__}
        return {key: code for key, code in keys.items() if code}


class CallTemplate(Calls, kw_only=True):
    """The calls for every spec, and what differs for each: its own keys, or just its codec."""

    specs: dict[str, str | Calls] = {}


def problems(key: str, code: str, language: str) -> Iterator[str]:
    """Yield what is wrong with one key's code, in which {codec} has been replaced if it can be."""
    if not re.sub("[\t\n]", "", code).isprintable():
        yield "it holds a control character. Write that as an escape of its language."
    if "{codec}" in code:
        yield "it has {codec}, and a spec does not say what that is. Add that spec to the reproducer's specs."
    if key == "imports":
        return
    used, allowed = _PLACEHOLDER.findall(code), _placeholders(key, language)
    for name in used:
        if name not in allowed:
            braced = [f"{{{each}}}" for each in allowed]
            advice = suggestion(f"{{{name}}}", braced) or f" It may have: {', '.join(braced)}."
            yield f"{{{name}}} is no placeholder here.{advice} For braces of the code, put a space inside."
    if not set(used) & set(_OF_THE_INPUT):
        yield "the call does not take the input. Put {bytes} or {string} where that goes."
    if "length" in allowed and "length" not in used:
        yield "the call does not take the length. Put {length} where that goes."
    for name in _PLACEHOLDER.findall(" ".join(_QUOTED.findall(code))):
        if name in _OF_THE_INPUT:  # the input would end the quotes, and become code
            yield f"{{{name}}} stands inside quotes. Take them away, since it brings its own."
    if language == "c" and "show(" not in code:
        yield "the call does not print its result. End it with show(bytes, size);"


def _placeholders(key: str, language: str) -> list[str]:
    names = ["input", "bytes", "string", "size"]
    if key.endswith("-chunks"):
        names += ["pieces", "room", *["reader"] * (language in _WITH_READERS)]
    return names + ["length"] * (key == "encode-padded") + ["room"] * (key == "decode-result-size")


def python_call(key: str, target: str, roomless: bool) -> str:
    """Return the template that calls module:attribute, or nothing if code cannot name that."""
    if not all(name.isidentifier() and not iskeyword(name) for name in target.replace(":", ".").split(".")):
        return ""
    module, _, function = target.partition(":")
    if "." in module:  # its package may have an attribute of the same name
        imports = f"from {module} import {function.partition('.')[0]}"
    else:
        imports, function = f"import {module}", f"{module}.{function}"
    if key.endswith("-chunks"):
        return f"{imports}\n{function}({'{pieces}' if roomless else '{pieces}, {room}'})"
    return f"{imports}\n{function}({'{input}, {length}' if key == 'encode-padded' else '{input}'})"


def target_of(function: object) -> str:
    """Return the module:attribute that imports a function, or nothing for a closure, a lambda or the like."""
    module, name = (str(getattr(function, key, "")) for key in ("__module__", "__qualname__"))
    owner: object = sys.modules.get(module)
    found = reduce(lambda each, step: getattr(each, step, None), name.split("."), owner)
    return f"{module}:{name}" if found is function and module != "__main__" else ""

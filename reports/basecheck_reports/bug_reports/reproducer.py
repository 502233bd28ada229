"""The program that shows an example, or the reason why none can."""

import re
from io import BytesIO
from typing import NamedTuple

from ..record import Delivery, Example, Template
from .call import Call, Shown
from .languages import LANGUAGES, Language, sh
from .runs import expand

_INCREMENTAL = ("one-piece", "pieces")
_MOST_PIECES = 2048  # each is a literal, and Java limits the size of a method
_WIDEST_MARGIN = 4096
# Faults that only the checks around a call notice: a shim's own, or a sanitizer that was built into it.
_SEEN_BY_A_CHECK = re.compile(
    r"^memory: |Sanitizer|runtime error: (?!index|slice|invalid memory|makeslice|integer divide)"
    r"|\(seen when the process ended|^panicked: Write changed|read\(\) returned|^returned (a size|NULL with)"
)


class Program(NamedTuple):
    language: str
    suffix: str
    how_to_run: str
    code: str
    shown: Shown


class NoProgram(Exception):
    """Its message ends the sentence "There is no code for this one, because"."""


def whole_input(example: Example) -> bytes | None:
    if len(example.input.content) == example.input.size:
        return example.input.content
    return expand(example.delivery.whole_input, example.input.size) if example.delivery else None


def program_for(example: Example, template: Template | None) -> Program:
    """Raises NoProgram where the code would not show the fault."""
    delivery, content = example.delivery, whole_input(example)
    if delivery is None:
        raise NoProgram("the results were saved without the details of the call")
    if delivery.among_threads:
        raise NoProgram("it shows only while other threads call the library")
    if delivery.needs_earlier_calls:
        raise NoProgram("it shows only after earlier calls in the same process")
    if example.actual.kind == "garbled":
        raise NoProgram("the program that connects the library to the tests gave an unreadable reply")
    if example.actual.message and example.actual.value and example.actual.value == example.expected.value:
        raise NoProgram("the bytes of the result are right, so printing them shows nothing")
    if template is None:
        raise NoProgram("the tests were not told how to write a call to this library")
    if content is None:
        raise NoProgram("the input is too long to keep, and has no pattern")
    shown = _shown(example)
    if words := template.commands.get(example.operation):
        code = "\n".join(sh.write(words, content, example.options, shown))
        return Program("sh", "sh", "Run it in a POSIX shell.", code, shown)
    if not (language := LANGUAGES.get(template.language)):
        raise NoProgram("no code can be written in the library's language")
    code = "\n".join(language.write(_call(example, delivery, content, template, language))).strip("\n")
    if not re.sub("[\t\n]", "", code).isprintable():
        raise NoProgram("the template for it holds control characters")
    return Program(template.language, language.suffix, language.how_to_run, code, shown)


def _shown(example: Example) -> Shown:
    """Text is printed as it is only where every character of it can be seen."""
    if example.actual.value is None:
        return "raw"
    values = [each.value for each in (example.expected, example.actual) if each.value]
    visible = all(
        re.fullmatch(rb"[!-~]+", each.content) and len(each.content) == each.size for each in values
    )
    return "text" if example.gives == "text" and visible else "hex"


def _call(
    example: Example, delivery: Delivery, content: bytes, template: Template, language: Language
) -> Call:
    message = example.actual.message if example.actual.kind == "crash" else ""
    changes_input = delivery.way == "bytearray" and message.startswith("memory: changes its input")
    if _SEEN_BY_A_CHECK.search(message) and not changes_input:
        raise NoProgram("it takes a check on memory to see it, which a plain call lacks")
    code = _code(example.operation, delivery.way, template, language)
    if (
        "{string}" in code
        and content.decode(errors="ignore").encode() != content
        and not language.byte_strings
    ):
        raise NoProgram("the known call takes a string, and the input is not UTF-8")
    sizes = (delivery.pieces or [len(content)]) if delivery.way in _INCREMENTAL else []
    if (
        len(sizes) > _MOST_PIECES
        or delivery.margin > _WIDEST_MARGIN
        or (sizes and sum(sizes) != len(content))
    ):
        raise NoProgram("the call has too many parts to write out")
    result = example.expected.value
    return Call(
        operation=example.operation,
        template=code,
        imports=template.imports,
        input=content,
        way=delivery.way,
        margin=delivery.margin,
        pieces=list(map(BytesIO(content).read, sizes)),
        room=result.size if result and delivery.way == "result-size" else delivery.room,
        length=example.options.get("length", 0),
        shown=_shown(example),
        changes_input=changes_input,
    )


def _code(operation: str, way: str, template: Template, language: Language) -> str:
    """Return the template's call that hands the input over in this way."""
    own = template.calls.get(f"{operation}-{'chunks' if way in _INCREMENTAL else way}", "")
    form = "{string}" if way == "str" else "{bytes}"
    usual = template.calls.get(operation, "").replace("{input}", form)
    if own:
        return own.replace("{input}", form)
    if usual and (not way or (way in ("str", "bytes", *language.forms) and form in usual)):
        return usual
    raise NoProgram("the tests were not told how to write this kind of call")

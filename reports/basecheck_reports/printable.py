"""Bytes and untrusted strings as bounded, printable text. Each format adds its own escaping on top."""

import re
from collections.abc import Iterable, Sequence

from .record import LEAD_IN_BYTES, Answer, Example, Excerpt

SHOWN_BYTES = 48
_ESCAPES = {9: "\\t", 10: "\\n", 13: "\\r", 34: '\\"', 92: "\\\\"}


def printable(text: str, limit: int = 400) -> str:
    """One line of at most about `limit` characters, with every control character spelt out."""
    kept = text[:limit]
    if not kept.isprintable():
        kept = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in kept)
    return kept + ("…" if len(text) > limit else "")


def quoted(text: bytes) -> str:
    """Encoded text in double quotes, so that spaces show, with other invisible bytes escaped."""
    spelt = (_ESCAPES.get(byte) or (chr(byte) if 32 <= byte < 127 else f"\\x{byte:02x}") for byte in text)
    return f'"{"".join(spelt)}"'


def reads_as_text(content: bytes) -> bool:
    """Return whether bytes are printable ASCII with a word in it."""
    return bool(re.fullmatch(rb"[ -~\t\r\n]+", content) and re.search(rb"[A-Za-z]{3}", content))


def show_bytes(content: bytes, kind: str) -> str:
    """Text as quoted characters, data as hex."""
    if kind == "number":
        return f"{int(content):,}" if re.fullmatch(rb"-?\d+", content) else quoted(content)
    if kind == "text":
        return quoted(content)
    return f"hex {content.hex()}" if content else "no bytes"


def show_excerpt(excerpt: Excerpt, kind: str, most: int = SHOWN_BYTES) -> str:
    into = excerpt.focus - excerpt.offset
    out_of_sight = most <= into <= len(excerpt.content) and excerpt.size > most
    skipped = into - min(LEAD_IN_BYTES, most // 2) if out_of_sight else 0
    content, offset = excerpt.content[skipped : skipped + most], excerpt.offset + skipped
    if len(content) == excerpt.size:
        return show_bytes(content, kind)
    start = f", shown from offset {offset:,}" if offset else ""
    return f"{show_bytes(content, kind)}… ({excerpt.size:,} bytes{start})"


def show_answer(answer: Answer, kind: str) -> str:
    message = printable(answer.message)
    if answer.value is not None:
        shown, start = show_excerpt(answer.value, kind), answer.value.content[:SHOWN_BYTES]
        if kind == "data" and reads_as_text(answer.value.content):
            shown += f", as text {quoted(start)}{'…' * (len(start) < answer.value.size)}"
        return shown + (f" ({message})" if message else "")
    words = {"reject": "rejected", "garbled": "protocol broken", "skip": "skipped"}
    word = "error" if answer.survived else words.get(answer.kind, answer.kind)
    return f"{word}: {message}" if message else word


def show_call(example: Example) -> str:
    options = "".join(f" {name}={value}" for name, value in example.options.items())
    given = "" if example.gives == "number" else show_excerpt(example.input, example.takes)
    return " ".join(filter(None, [printable(example.operation + options), given, printable(example.call)]))


def show_example(example: Example) -> dict[str, str]:
    """The labelled lines of a finding's example, in the order to print them."""
    return {
        "input": show_call(example),
        "expected": show_answer(example.expected, example.gives),
        "actual": show_answer(example.actual, example.gives),
        "reproduce": printable(example.reproduce, limit=4000),
    }


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def slugs(names: Iterable[str]) -> list[str]:
    """A distinct word for each name, safe as a file name or a link's fragment."""
    taken: dict[str, None] = {}
    for name in names:
        base = slug = re.sub(r"[^a-z0-9]+", "-", name[:80].lower()).strip("-") or "unnamed"
        number = 1
        while slug in taken:
            slug = f"{base}-{(number := number + 1)}"
        taken[slug] = None
    return list(taken)


def in_prose(phrases: Sequence[str], conjunction: str = "and") -> str:
    """Return a list as a sentence has it: "a, b and c"."""
    return f" {conjunction} ".join(filter(None, [", ".join(phrases[:-1]), *phrases[-1:]]))


def first_few(items: Sequence[str], most: int = 8) -> str:
    return ", ".join(items[:most]) + ", …" * (len(items) > most)

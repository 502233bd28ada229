"""The code around a call, with one module for each language."""

from collections.abc import Callable
from typing import NamedTuple

from ..call import Call
from . import c, go, java, javascript, perl, python, rust


class Language(NamedTuple):
    write: Callable[[Call], list[str]]
    suffix: str
    how_to_run: str
    forms: tuple[str, ...] = ()  # the forms of input that {bytes} can take, beside plain bytes
    byte_strings: bool = False  # its strings need not be UTF-8


LANGUAGES = {
    "python": Language(python.write, "py", "Run it with Python 3.", ("bytearray", "view")),
    "javascript": Language(
        javascript.write, "mjs", "Save it as `reproduce.mjs`, and run it with Node.", ("view", "pooled")
    ),
    "go": Language(go.write, "go", "Save it as `main.go`, and use `go run`.", ("spare-capacity",), True),
    "java": Language(java.write, "java", "Save it as `Reproduce.java`, and run it with Java 17 or later."),
    "rust": Language(rust.write, "rs", "Save it as `src/main.rs`, and use `cargo run --release`."),
    "c": Language(c.write, "c", "Compile it as C, and link it with the library.", (), True),
    "perl": Language(perl.write, "pl", "Run it with Perl.", (), True),
}

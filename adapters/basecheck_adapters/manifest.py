"""The manifest: what an implementation is called, and how to reach it for each spec."""

import os
import re
import shlex
from typing import Annotated, Literal

from msgspec import Meta, Struct

from .call_template import CallTemplate
from .dialect_file import DialectFile, PromisedDialect, Switch
from .ways import BUFFER_FORMS, TEXT_TYPES

OPERATIONS = ("encode", "decode", "encode-padded", "protect")
TARGETS = (*OPERATIONS, "encode-chunks", "decode-chunks")  # the keys that name a Python function

# An unquoted drive, a leading .\, or a backslash inside a word: a split would drop the backslashes.
_WINDOWS_PATH = re.compile(r"(?:^|\s)((?:[A-Za-z]:|[\w.-]+)\\[\w.]\S*)")
_QUOTED = re.compile(r"""'[^']*'|"(?:\\.|[^"\\])*\"""")

TextType = Literal["auto", "bytes", "str", "both"]
Command = str | list[str]  # a string is split as a shell would, but no shell runs


class Binding(Struct, rename="kebab", forbid_unknown_fields=True, omit_defaults=True, kw_only=True):
    """One adapter with its options: import targets, commands or a stream."""

    encode: str = ""
    decode: str = ""
    encode_padded: str = ""
    protect: str = ""
    encode_chunks: str = ""
    decode_chunks: str = ""
    python: str = ""
    text_type: TextType = "auto"
    rejects_with: list[str] | None = None

    encode_cmd: Command = ""
    decode_cmd: Command = ""
    encode_padded_cmd: Command = ""
    protect_cmd: Command = ""
    reject_exit_codes: list[Annotated[int, Meta(ge=1, le=255)]] | None = None

    stream: Command = ""

    forms: list[str] | None = None
    error_value: str | list[str] | None = None
    readings: dict[str, str] = {}
    call: str = ""  # how reports say that the library is called

    def __post_init__(self) -> None:
        if self.rejects_with:
            self.rejects_with = [name.strip() for names in self.rejects_with for name in names.split(",")]
        kinds = [bool(self.targets), bool(self.commands), bool(self.stream and split_command(self.stream))]
        if sum(kinds) != 1:
            raise ValueError("Give one adapter: encode and decode, encode-cmd and decode-cmd, or stream")
        for target in self.targets.values():
            module, colon, attribute = target.partition(":")
            if not (colon and all(name.isidentifier() for name in f"{module}.{attribute}".split("."))):
                guess = (
                    ":".join(target.rsplit(".", 1)) if "." in target and not colon else "mylib.codec:encode"
                )
                raise ValueError(f"The target {target!r} must be module:attribute, such as {guess}")
            if module.endswith(".py") and os.path.isfile(module):
                raise ValueError(f"The target {target!r} names a file. Write {module[:-3]}:{attribute}")
        self._check_options()

    def _check_options(self) -> None:
        if self.forms is not None:
            self.forms = parse_forms(self.forms)
        if self.error_value is not None:
            self.error_value = parse_error_values(self.error_value)
        if self.commands and self.forms:
            raise ValueError("The option forms goes with import targets or a stream")
        if not self.targets and (self.python or self.text_type != "auto"):
            raise ValueError("The options python and text-type go with import targets only")
        if self.commands and self.rejects_with is not None:
            raise ValueError("The option rejects-with goes with import targets or a stream")
        if not self.commands and self.reject_exit_codes is not None:
            raise ValueError("The option reject-exit-codes goes with encode-cmd and decode-cmd only")

    @property
    def targets(self) -> dict[str, str]:
        given = {key: getattr(self, key.replace("-", "_")) for key in TARGETS}
        return {key: target for key, target in given.items() if target}

    @property
    def commands(self) -> dict[str, list[str]]:
        given = {operation: getattr(self, f"{operation.replace('-', '_')}_cmd") for operation in OPERATIONS}
        return {operation: split_command(command) for operation, command in given.items() if command}


class Manifest(Struct, rename="kebab", forbid_unknown_fields=True, omit_defaults=True, kw_only=True):
    """An implementation of one or more specs. Paths are relative to the file."""

    format_version: int = 1
    name: str = ""
    version: str = ""
    language: str = ""
    homepage: str = ""
    build: Command = ""
    threads: Switch = "yes"  # whether it may be called from several at once
    dialects: list[str | DialectFile] = []  # inline or by path; `specs` may use their ids
    specs: Annotated[dict[str, Binding], Meta(min_length=1)]
    readings: dict[str, str] = {}  # spec/question -> reading
    promises: dict[str, str | PromisedDialect] = {}  # spec -> a dialect: its id, its path or its keys
    departures: dict[str, str] = {}  # spec/clause[/cause] -> what the library's own manual says of it
    unclaimed: dict[str, str] = {}  # spec -> why it is not one that the library claims
    reproducer: CallTemplate | None = None


def parse_forms(written: list[str]) -> list[str]:
    """Return the forms that these words name. `none` is how a flag gives the empty list."""
    forms = [name.strip().lower() for names in written for name in names.split(",")]
    known = [*BUFFER_FORMS, "none"]
    for form in forms:
        if form not in known:
            advice = "Use text-type for that" if form in TEXT_TYPES else f"The forms are: {', '.join(known)}"
            raise ValueError(f"There is no form {form!r}. {advice}")
    return [form for form in forms if form != "none"]


def parse_error_values(written: str | list[str]) -> list[str]:
    patterns = [written] if isinstance(written, str) else written
    if any(set(each) == {"*"} for each in patterns):
        raise ValueError("error-value: * alone would count every wrong result as a rejection. Add some text")
    return patterns


def split_command(command: Command) -> list[str]:
    if isinstance(command, str) and (path := _WINDOWS_PATH.search(_QUOTED.sub("''", command))):
        advice = path[1].replace("\\", "/")
        raise ValueError(f"The path {path[1]} would lose its backslashes. Use slashes, as in {advice}")
    try:
        words = shlex.split(command) if isinstance(command, str) else command
    except ValueError as error:
        raise ValueError(
            f"The command {command!r} cannot be split into words: {str(error).lower()}"
        ) from None
    if not words or not words[0] or any("\0" in word for word in words):
        raise ValueError(f"The command {command!r} is empty or holds a NUL character")
    if isinstance(command, str) and {"|", "&&", "||", ";", "<", ">"} & set(words) & set(command.split()):
        raise ValueError(f"No shell runs the command {command!r}. For a pipe or redirection, use sh -c '...'")
    return words

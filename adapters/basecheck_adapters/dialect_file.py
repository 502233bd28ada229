"""A dialect as it is written, in a file of its own or in a manifest."""

from typing import Literal

from msgspec import Struct

Switch = Literal["yes", "no", "true", "false"]


class DialectFile(Struct, rename="kebab", forbid_unknown_fields=True, omit_defaults=True, kw_only=True):
    """A spec with some rules changed. A key that is left out keeps the base's rule, or its open question."""

    format_version: int = 1
    id: str
    of: str

    title: str = ""
    summary: str = ""
    source: str = ""  # where its rules come from
    url: str = ""

    alphabet: str | None = None
    pad: str | None = None
    write_padding: Switch | None = None
    read_padding: Literal["required", "optional", "forbidden", "open"] | None = None
    fold_case: Switch | None = None
    aliases: dict[str, str] = {}
    ignore: str | None = None
    foreign: Literal["reject", "ignore"] | None = None
    wrap: int | None = None
    line_ending: str | None = None
    zero_group: Switch | None = None
    readings: dict[str, str] = {}
    open: list[Literal["line-break", "mixed-aliases"]] = []


class PromisedDialect(DialectFile, kw_only=True):
    """The dialect that a library's own manual describes. Its id and its base have defaults."""

    id: str = ""
    of: str = ""
    rejects: Switch = "yes"  # whether the manual says that invalid input is refused

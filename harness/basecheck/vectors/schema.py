"""The shape of a vector file."""

from typing import Literal

from msgspec import Struct


class _Strict(Struct, rename="kebab", forbid_unknown_fields=True, omit_defaults=True, kw_only=True):
    pass


class Piece(_Strict):
    """Bytes that are built rather than spelt. Wherever a number goes, a family's variable may go."""

    text: str | None = None
    hex: str | None = None
    use: str | None = None
    ascending: str | None = None
    repeat: "Value | None" = None
    cycle: "Value | None" = None
    number: str | None = None
    put: "Value | None" = None
    join: "Value | None" = None
    wrap: "Value | None" = None

    times: str = "1"
    plus: str = "0"
    bytes: str = "1"
    over: "Value | None" = None
    into: "Value | None" = None
    at: str = "0"
    each: str = ""


Value = str | Piece | list[str | Piece]


class Axis(_Strict):
    """One dimension of a family. Exactly one key is given."""

    bytes: str | None = None
    numbers: str | None = None
    digits: str | None = None
    options: dict[str, Value] | None = None
    rows: dict[str, dict[str, Value]] | None = None
    use: str | None = None


class Vector(_Strict, kw_only=True):
    """One case, or with `each` a family of them."""

    id: str
    clause: str
    origin: Literal["spec", "derived", "regression"] = "derived"
    section: str = ""
    note: str = ""
    also: list[str] | None = None
    each: dict[str, Axis] = {}
    text: Value | None = None
    text_hex: Value | None = None
    data: Value | None = None
    data_hex: Value | None = None
    options: dict[str, str] = {}
    result: Value | None = None
    result_hex: Value | None = None
    expect: Literal["reject"] | None = None
    readings: dict[str, Value] = {}

    def __post_init__(self) -> None:
        """Put the names that belong to a spec into lower case."""
        *fixed, name = self.id.split("/", 2)
        self.id, self.clause = "/".join([*map(str.lower, fixed), name]), self.clause.lower()
        if self.options or self.readings:
            self.options = {key.lower(): value for key, value in self.options.items()}
            self.readings = {
                key.lower(): "reject" if str(value).lower() == "reject" else value
                for key, value in self.readings.items()
            }


class VectorFile(_Strict, kw_only=True):
    """A file is this mapping, or just its list of vectors."""

    format_version: int = 1
    also: list[str] = []
    vectors: list[Vector]

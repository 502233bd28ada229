"""Turning a vector's values into bytes."""

import re
from collections.abc import Mapping
from functools import lru_cache
from operator import attrgetter

from basecheck_adapters.errors import suggestion

from .schema import Piece, Value

MAX_VALUE_BYTES = 4 * 2**20
_KINDS = ("text", "hex", "use", "ascending", "repeat", "cycle", "number", "put", "join", "wrap")
_kinds_of = attrgetter(*_KINDS)
_KEPT_BYTES = 1024
_JOINING = "(joining)"


class VectorError(ValueError):
    """Something wrong inside one vector; the loader adds the file and line."""


class Variable:
    def __init__(self, value: Value, number: int | None = None) -> None:
        self.value, self.number = value, number
        self._built: dict[bool, bytes] = {}

    def built(self, as_hex: bool) -> bytes:
        """Its own value sees no variables, so none can refer to itself, and it is the same each time."""
        built = self._built.get(as_hex) or build(self.value, {}, as_hex)
        if len(built) <= _KEPT_BYTES:
            self._built[as_hex] = built
        return built


Scope = Mapping[str, Variable]


def build(value: Value, scope: Scope, as_hex: bool) -> bytes:
    """Return a value's bytes. A plain string is hex if `as_hex`, and otherwise UTF-8."""
    if isinstance(value, str):
        return _from_hex(value) if as_hex else value.encode(errors="surrogatepass")
    if isinstance(value, Piece):
        return _build_piece(value, scope, as_hex)
    built = b""
    for part in value:
        built += build(part, scope, as_hex)
        _check_size(len(built))
    return built


def count(written: str, scope: Scope) -> int:
    """A decimal number, or the number that a variable holds."""
    if written in scope:
        variable = scope[written]
        if variable.number is not None:
            return variable.number
        written = variable.value if isinstance(variable.value, str) else written
    if not (written.isdecimal() and len(written) <= 40):
        raise VectorError(f"{written!r:.60} is neither a number nor a variable that holds one.")
    return int(written)


def ranges(written: str, base: int, limit: int) -> list[range]:
    """Parse `0-9 64`."""
    found = []
    for word in written.split():
        first, _, last = word.partition("-")
        try:
            found.append(range(int(first, base), int(last or first, base) + 1))
        except ValueError:
            raise VectorError(f"{word!r:.60} is not a base-{base} number or range.") from None
        if not found[-1] or found[-1][-1] > limit:
            raise VectorError(f"the range {word!r:.60} runs backwards or goes past {limit:,}.")
    return found


def _build_piece(piece: Piece, scope: Scope, as_hex: bool) -> bytes:
    if _kinds_of(piece).count(None) != len(_KINDS) - 1:
        raise VectorError(f"a piece has exactly one of the keys {', '.join(_KINDS)}. Quote literal braces.")
    if piece.use is not None:
        if piece.use not in scope:
            raise VectorError(f"there is no variable {piece.use!r}.{suggestion(piece.use, scope)}")
        return scope[piece.use].built(as_hex)
    if piece.hex is not None:
        return _from_hex(piece.hex)
    if piece.put is not None:
        return _put(build(piece.put, scope, as_hex), piece, scope, as_hex)
    if piece.number is not None:
        return _number(count(piece.number, scope), piece, scope)
    if piece.repeat is not None:
        unit, times = build(piece.repeat, scope, as_hex), _check_size(count(piece.times, scope))
        _check_size(len(unit) * times)
        return unit * times
    if piece.cycle is not None:
        unit = build(piece.cycle, scope, as_hex)
        size = _check_size(count(piece.times, scope) * count(piece.bytes, scope))
        return (unit * (size // (len(unit) or 1) + 1))[:size]
    if piece.join is not None:
        return _join(piece.join, piece, scope, as_hex)
    if piece.wrap is not None:
        return _wrap(build(piece.wrap, scope, as_hex), count(piece.at, scope))
    if piece.ascending is not None:
        return b"".join(map(bytes, ranges(piece.ascending, 16, 255)))
    return build(piece.text or "", scope, as_hex=False)


@lru_cache(maxsize=32)
def digit_variables(digits: str) -> list[Variable]:
    """Each character, with its position as its number."""
    return [Variable(Piece(text=digit), number) for number, digit in enumerate(digits)]


def _number(first: int, piece: Piece, scope: Scope) -> bytes:
    number = first * count(piece.times, scope) + count(piece.plus, scope)
    size = _check_size(count(piece.bytes, scope))
    if number.bit_length() > 8 * size:
        raise VectorError(f"the number {number} does not fit in {size} bytes.")
    return number.to_bytes(size)


def _join(part: Value, piece: Piece, scope: Scope, as_hex: bool) -> bytes:
    # Nested joins could take any time and give nothing. Only a join sets this variable.
    if not piece.each or piece.over is None or _JOINING in scope:
        raise VectorError("join goes with each and over, and not inside another join.")
    digits = build(piece.over, scope, as_hex=False)
    if len(digits) > 256 or not digits.isascii():
        raise VectorError("join takes at most 256 characters, all of them ASCII.")
    built, inner = b"", {**scope, _JOINING: Variable("")}
    for inner[piece.each] in digit_variables(digits.decode()):
        built += build(part, inner, as_hex)
        _check_size(len(built))
    return built


def _wrap(text: bytes, width: int) -> bytes:
    lines = [text[start : start + width] for start in range(0, len(text), width)] if width else [text]
    _check_size(len(text) + 2 * len(lines))
    return b"\r\n".join(lines)


def _put(inserted: bytes, piece: Piece, scope: Scope, as_hex: bool) -> bytes:
    hosts = [host for host in (piece.over, piece.into) if host is not None]
    if len(hosts) != 1:
        raise VectorError("put goes with either over or into.")
    host, start = build(hosts[0], scope, as_hex), count(piece.at, scope)
    end = start + (piece.over is not None)
    if end > len(host):
        raise VectorError(f"offset {start} lies outside a value of {len(host)} bytes.")
    _check_size(len(host) + len(inserted))
    return host[:start] + inserted + host[end:]


def _from_hex(written: str) -> bytes:
    try:
        return bytes.fromhex(written)
    except ValueError:
        pass
    try:
        return bytes.fromhex(re.sub(r"\b0[xX]|[\s,:]", "", written))
    except ValueError:
        raise VectorError(f"{written!r:.60} is not hex. Write two digits for each byte.") from None


def _check_size(size: int) -> int:
    if size > MAX_VALUE_BYTES:
        raise VectorError(f"a value of {size:,} bytes is over the limit of {MAX_VALUE_BYTES // 2**20} MiB.")
    return size

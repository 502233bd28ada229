"""Turning a vector's values into bytes."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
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
        if as_hex in self._built:
            return self._built[as_hex]
        built = build(self.value, {}, as_hex)
        if len(built) <= _KEPT_BYTES:
            self._built[as_hex] = built
        return built


Scope = Mapping[str, Variable]
Builder = Callable[[Scope], bytes]


def build(value: Value, scope: Scope, as_hex: bool) -> bytes:
    """Return a value's bytes. A plain string is hex if `as_hex`, and otherwise UTF-8."""
    return builder(value, as_hex)(scope)


def builder(value: Value, as_hex: bool) -> Builder:
    """Return the function that builds a value, so that a family's is read once for all its members."""
    if isinstance(value, str):
        return lambda scope: _from_hex(value) if as_hex else value.encode(errors="surrogatepass")
    if isinstance(value, Piece):
        return _piece_builder(value, as_hex)
    return partial(_in_turn, [builder(part, as_hex) for part in value])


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


def _piece_builder(piece: Piece, as_hex: bool) -> Builder:
    if _kinds_of(piece).count(None) != len(_KINDS) - 1:
        raise VectorError(f"a piece has exactly one of the keys {', '.join(_KINDS)}. Quote literal braces.")
    if piece.use is not None:
        return partial(_use, piece.use, as_hex)
    if piece.hex is not None:
        return builder(piece.hex, as_hex=True)
    if piece.put is not None:
        hosts = [builder(host, as_hex) for host in (piece.over, piece.into) if host is not None]
        if len(hosts) != 1:
            raise VectorError("put goes with either over or into.")
        return partial(_put, builder(piece.put, as_hex), hosts[0], piece)
    if piece.number is not None:
        return partial(_number, piece.number, piece)
    if piece.repeat is not None:
        return partial(_repeat, builder(piece.repeat, as_hex), piece)
    if piece.cycle is not None:
        return partial(_cycle, builder(piece.cycle, as_hex), piece)
    if piece.join is not None:
        return partial(_join, builder(piece.join, as_hex), piece)
    if piece.wrap is not None:
        return partial(_wrap, builder(piece.wrap, as_hex), piece)
    if (ascending := piece.ascending) is not None:
        return lambda scope: b"".join(map(bytes, ranges(ascending, 16, 255)))
    return builder(piece.text or "", as_hex=False)


def _in_turn(parts: list[Builder], scope: Scope) -> bytes:
    built = b""
    for part in parts:
        built += part(scope)
        _check_size(len(built))
    return built


def _use(name: str, as_hex: bool, scope: Scope) -> bytes:
    if name not in scope:
        raise VectorError(f"there is no variable {name!r}.{suggestion(name, scope)}")
    return scope[name].built(as_hex)


def _repeat(part: Builder, piece: Piece, scope: Scope) -> bytes:
    unit, times = part(scope), _check_size(count(piece.times, scope))
    _check_size(len(unit) * times)
    return unit * times


def _cycle(part: Builder, piece: Piece, scope: Scope) -> bytes:
    unit, size = part(scope), _check_size(count(piece.times, scope) * count(piece.bytes, scope))
    return (unit * (size // (len(unit) or 1) + 1))[:size]


@lru_cache(maxsize=32)
def digit_variables(digits: str) -> list[Variable]:
    """Each character, with its position as its number."""
    return [Variable(Piece(text=digit), number) for number, digit in enumerate(digits)]


def _number(first: str, piece: Piece, scope: Scope) -> bytes:
    number = count(first, scope) * count(piece.times, scope) + count(piece.plus, scope)
    size = _check_size(count(piece.bytes, scope))
    if number.bit_length() > 8 * size:
        raise VectorError(f"the number {number} does not fit in {size} bytes.")
    return number.to_bytes(size)


def _join(part: Builder, piece: Piece, scope: Scope) -> bytes:
    # Nested joins could take any time and give nothing. Only a join sets this variable.
    if not piece.each or piece.over is None or _JOINING in scope:
        raise VectorError("join goes with each and over, and not inside another join.")
    digits = build(piece.over, scope, as_hex=False)
    if len(digits) > 256 or not digits.isascii():
        raise VectorError("join takes at most 256 characters, all of them ASCII.")
    built, inner = b"", {**scope, _JOINING: Variable("")}
    for inner[piece.each] in digit_variables(digits.decode()):
        built += part(inner)
        _check_size(len(built))
    return built


def _wrap(part: Builder, piece: Piece, scope: Scope) -> bytes:
    text, width = part(scope), count(piece.at, scope)
    lines = [text[start : start + width] for start in range(0, len(text), width)] if width else [text]
    _check_size(len(text) + 2 * len(lines))
    return b"\r\n".join(lines)


def _put(part: Builder, around: Builder, piece: Piece, scope: Scope) -> bytes:
    inserted, host, start = part(scope), around(scope), count(piece.at, scope)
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

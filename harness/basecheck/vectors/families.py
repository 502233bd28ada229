"""Expanding one vector into its cases."""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import product

from basecheck_adapters.errors import suggestion
from basecheck_oracle.spec import Operation, Spec

from ..cases.case import Case
from ..cases.specs import find_spec
from .schema import Axis, Piece, Value, Vector
from .spec_file import spec_file
from .values import (
    MAX_VALUE_BYTES,
    Builder,
    Scope,
    Variable,
    VectorError,
    builder,
    count,
    digit_variables,
    ranges,
)

MAX_FAMILY_CASES = 100_000
_NAME = re.compile(r"[\w.+=-]+(/[\w.+=-]+)*")

Point = tuple[str, dict[str, Variable]]  # a label for the id, and the variables that go with it


def parse_id(vector: Vector) -> tuple[Spec, list[str], str]:
    """Return the spec, the operations and the name in `spec/operation/name`."""
    parts = vector.id.split("/", 2)
    if len(parts) != 3 or not _NAME.fullmatch(vector.id):
        raise VectorError("an id is spec/operation/name, in letters, digits, hyphens and dots.")
    spec_id, operation, name = parts
    spec = find_spec(spec_id, VectorError)
    if operation != "both" and operation not in spec.operations:
        choices = [*spec.operations, "both"]
        advice = suggestion(operation, choices) or f" It has: {', '.join(choices)}."
        raise VectorError(f"{spec_id} has no operation {operation!r}.{advice}")
    return spec, ["encode", "decode"] if operation == "both" else [operation], name


def expand(vector: Vector, spec: Spec) -> Iterator[Case]:
    _, operations, name = parse_id(vector)
    for operation in operations:
        _check_keys(vector, spec, operation)
    runs = [(each, f"{spec.id}/{each}/{name}", spec.operations[each]) for each in operations]
    fields = dict(_fields(vector))
    for suffix, scope in members(vector, spec.id):
        values = {kind: field(scope) for kind, field in fields.items()}
        options = tuple([(key, _option(written, scope)) for key, written in vector.options.items()])
        for operation, family, run in runs:
            given, expected = values[run.takes], values.get(output_key(run))
            yield Case(
                spec.id,
                operation,
                given,
                family,
                options,
                clause=vector.clause,
                expected=expected,
                id=family + suffix,
            )


def members(vector: Vector, spec_id: str) -> Iterator[tuple[str, Scope]]:
    """Each member's id suffix and variables. A plain vector is a family of one."""
    shared = spec_file(spec_id)
    values = {name: Variable(value) for name, value in shared.values.items()}
    axes = [_points(name, axis, shared.axes) for name, axis in vector.each.items()]
    _check_family_size(math.prod(map(len, axes)))
    for points in product(*axes):
        suffix, scope = "", values.copy()
        for label, variables in points:
            suffix += f"/{label}"
            scope.update(variables)
        yield suffix, scope


def _points(name: str, axis: Axis, shared: Mapping[str, Axis]) -> list[Point]:
    if sum(getattr(axis, key) is not None for key in Axis.__struct_fields__) != 1:
        raise VectorError(f"the axis {name} needs exactly one of: {', '.join(Axis.__struct_fields__)}.")
    if axis.use is not None:
        if axis.use not in shared:
            raise VectorError(f"the spec has no axis {axis.use!r}.{suggestion(axis.use, shared)}")
        return _points(name, shared[axis.use], {})
    points: list[Point]
    if axis.bytes is not None:
        values = _listed(ranges(axis.bytes, 16, 255))
        points = [(f"{n:02x}", {name: Variable(Piece(hex=f"{n:02x}"), n)}) for n in values]
    elif axis.numbers is not None:
        points = [(str(n), {name: Variable(str(n), n)}) for n in _listed(ranges(axis.numbers, 10, 2**32))]
    elif axis.digits is not None:
        _check_family_size(len(axis.digits))
        points = [(str(digit.number), {name: digit}) for digit in digit_variables(axis.digits)]
    else:
        rows = axis.rows or {label: {name: value} for label, value in (axis.options or {}).items()}
        points = [(label, {key: Variable(each) for key, each in row.items()}) for label, row in rows.items()]
        for label in rows:
            if not _NAME.fullmatch(label):
                raise VectorError(
                    f"the label {label!r} goes into ids: use letters, digits, hyphens and dots."
                )
    if not points:
        raise VectorError(f"the axis {name} is empty.")
    return points


def _listed(spans: list[range]) -> list[int]:
    _check_family_size(sum(map(len, spans)))
    return [number for span in spans for number in span]


def _check_family_size(size: int) -> None:
    if size > MAX_FAMILY_CASES:
        raise VectorError(f"the family has {size:,} members, over the limit of {MAX_FAMILY_CASES:,}.")


def _option(written: str, scope: Scope) -> int:
    number = count(written, scope)
    if number > MAX_VALUE_BYTES:
        raise VectorError(f"the option {number:,} is over the limit of {MAX_VALUE_BYTES:,}.")
    return number


def output_key(run: Operation) -> str:
    """The key of a vector that holds this operation's result."""
    return "result" if run.gives == run.takes else run.gives


def _fields(vector: Vector) -> Iterator[tuple[str, Builder]]:
    for kind, suffix in product(("text", "data", "result"), ("", "_hex")):
        spelt: Value | None = getattr(vector, kind + suffix)
        if spelt is not None:
            yield kind, builder(spelt, as_hex=bool(suffix))


def _check_keys(vector: Vector, spec: Spec, operation: str) -> None:
    run = spec.operations[operation]
    wanted = {run.takes} if vector.expect else {run.takes, output_key(run)}
    for kind in ("text", "data", "result"):
        given = (getattr(vector, kind) is not None) + (getattr(vector, f"{kind}_hex") is not None)
        if given and kind not in wanted:
            raise VectorError(f"{kind} has no use here: {operation} has one input and one expected result.")
        if given != 1 and kind in wanted:
            otherwise = "" if kind == run.takes else ", or expect: reject"
            raise VectorError(f"give either {kind} or {kind}-hex{otherwise}.")
    if set(vector.options) != set(run.options):
        raise VectorError(f"{operation} takes these options: {', '.join(run.options) or 'none'}.")

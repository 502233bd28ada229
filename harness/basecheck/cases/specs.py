"""Looking up a spec, an operation or a reading that a user named."""

import os
from collections.abc import Callable, Collection, Mapping
from functools import cache, wraps
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeVar

from basecheck_adapters.errors import InputError
from basecheck_oracle.registry import SPECS, get_spec
from basecheck_oracle.spec import Spec

from .dialects import is_dialect_path, load_dialect

P = ParamSpec("P")
T = TypeVar("T")


def find_spec(name: str | os.PathLike[str], error_type: type[ValueError] = InputError) -> Spec:
    """Return the spec with this id, or the dialect in this file."""
    if not isinstance(name, str) or is_dialect_path(name):
        return load_dialect(Path(name))
    try:
        return get_spec(name)
    except ValueError as error:
        raise error_type(str(error)) from None


def cached_by_spec(function: Callable[Concatenate[str, P], T]) -> Callable[Concatenate[str, P], T]:
    """Cache a function of a spec's id. One process may see several dialects under one id, in turn."""
    cached: Callable[..., T] = cache(lambda spec, *others, **named: function(spec.id, *others, **named))

    @wraps(function)
    def by_id(spec_id: str, /, *others: P.args, **named: P.kwargs) -> T:
        return cached(SPECS[spec_id], *others, **named)

    return by_id


def check_operations(spec: Spec, operations: Collection[str]) -> None:
    for operation in operations:
        if operation.removesuffix("-chunks") not in spec.operations:
            raise InputError(f"{spec.id} has no operation {operation}. It has: {', '.join(spec.operations)}.")


def check_readings(spec: Spec, readings: Mapping[str, str]) -> dict[str, str]:
    """Return the readings by question, which may be written as `spec/question`."""
    found = {name.lower().removeprefix(f"{spec.id}/"): reading.lower() for name, reading in readings.items()}
    try:
        for question, reading in found.items():
            spec.check_reading(question, reading)
    except ValueError as error:
        raise InputError(f"{error}.") from None
    return found

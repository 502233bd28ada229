"""Looking up a spec, an operation or a reading that a user named."""

from collections.abc import Callable, Collection, Mapping

from basecheck_adapters.errors import InputError
from basecheck_oracle.registry import get_spec
from basecheck_oracle.spec import Spec

Place = Callable[..., InputError]  # makes an error from a problem and the keys that lead to it


def find_spec(spec_id: str, error_type: type[ValueError] = InputError) -> Spec:
    try:
        return get_spec(spec_id)
    except ValueError as error:
        raise error_type(str(error)) from None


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

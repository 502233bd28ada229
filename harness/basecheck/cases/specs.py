"""Looking up a spec or an operation that a user named."""

from collections.abc import Callable, Collection

from basecheck_adapters.errors import InputError
from basecheck_oracle.registry import get_spec
from basecheck_oracle.spec import Spec

Place = Callable[..., InputError]  # makes an error from a problem and the keys that lead to it


def find_spec(spec_id: str, place: Place = InputError) -> Spec:
    try:
        return get_spec(spec_id)
    except ValueError as error:
        raise place(str(error)) from None


def check_operations(spec: Spec, operations: Collection[str]) -> None:
    for operation in operations:
        if operation not in spec.operations:
            raise InputError(f"{spec.id} has no operation {operation}. It has: {', '.join(spec.operations)}.")

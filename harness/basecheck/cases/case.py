"""A case: one request, with the result that the recommended readings give."""

import re
from functools import cache

from basecheck_adapters.adapter import Request
from basecheck_adapters.errors import InputError
from basecheck_oracle.reader import Rejection, Witness
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

DIRECTIONS = ("encode", "decode")  # the operations that every spec has
Options = tuple[tuple[str, int], ...]

# Twelve bytes fill whole groups in every spec, and no vector uses these.
_SAMPLE_DATA = b"basecheck ok"
_LEGIBLE = bytes(range(33, 127)).translate(None, b"\"'\\")


class Case(Request, kw_only=True, gc=False):
    clause: str
    expected: bytes | None  # None is a rejection
    id: str = ""  # empty for a generated case


def generate(spec: Spec, operation: str, given: bytes, family: str = "", options: Options = ()) -> Case:
    """A case for any input, with the oracle's result."""
    run, witness = spec.operations[operation], Witness()
    try:
        expected = run.run(given, reader=witness, **dict(options)) if options else run.run(given, witness)
    except Rejection as rejection:
        return Case(spec.id, operation, given, family, options, clause=rejection.clause, expected=None)
    clause = next(iter(witness.asked)).id if witness.asked else run.clause
    return Case(spec.id, operation, given, family, options, clause=clause, expected=expected)


def round_trip(spec: Spec, data: bytes, family: str) -> list[Case]:
    """Return an encode and a decode case, or only the first if the spec rejects the data."""
    case = generate(spec, "encode", data, family)
    if case.expected is None:
        return [case]
    clause = spec.operations["decode"].clause
    return [case, Case(spec.id, "decode", case.expected, family, clause=clause, expected=data)]


def sample(spec: Spec, operation: str) -> Case:
    """A plain valid case, to learn whether an operation works at all."""
    run = spec.operations[operation]
    text = spec.operations["encode"].run(_SAMPLE_DATA)
    options = tuple((name, 2 * len(text)) for name in run.options)
    return generate(spec, operation, text if run.takes == "text" else _SAMPLE_DATA, "sample", options)


def size_order(case: Case) -> tuple[int, int, bytes, Options]:
    """A sort key: the shortest input first, then the easiest to read, then the lowest."""
    if SPECS[case.spec].operations[case.operation].takes == "data":
        return len(case.input), 0, case.input, case.options
    awkward = len(case.input.translate(None, _LEGIBLE))
    return len(case.input), awkward, case.input.translate(_text_ranks(case.spec)), case.options


@cache
def _text_ranks(spec_id: str) -> bytes:
    order = bytes(dict.fromkeys(SPECS[spec_id].layout.alphabet + _LEGIBLE[::-1] + bytes(range(256))))
    return bytes.maketrans(order, bytes(range(256)))


def format_case(case: Case) -> str:
    """The form that `run --case` takes."""
    return ":".join([case.operation, case.input.hex(), *(f"{key}={value}" for key, value in case.options)])


def parse_case(spec: Spec, written: str) -> Case:
    parts = re.fullmatch(r"([\w-]+):((?:[0-9a-fA-F]{2})*)((?::\w+=\d{1,6})*)", written.lower(), re.ASCII)
    if not parts or parts[1] not in spec.operations:
        raise InputError(
            f"--case {written}: write OPERATION:HEX, where {spec.id} has: {', '.join(spec.operations)}."
        )
    options = tuple((key, int(value)) for key, value in re.findall(r"(\w+)=(\d+)", parts[3]))
    if tuple(key for key, _ in options) != (wanted := spec.operations[parts[1]].options):
        raise InputError(f"--case {written}: write {parts[1]}:HEX{''.join(f':{key}=N' for key in wanted)}.")
    return generate(spec, parts[1], bytes.fromhex(parts[2]), options=options)

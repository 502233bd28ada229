"""A case: one request, with the result that the recommended readings give."""

from msgspec.structs import replace

from basecheck_adapters.adapter import Request
from basecheck_adapters.ways import Call
from basecheck_oracle.reader import Rejection, Witness
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from .specs import cached_by_spec

DIRECTIONS = ("encode", "decode")  # the operations that every spec has
Options = tuple[tuple[str, int], ...]

# Twelve bytes fill whole groups in every spec, and no vector uses these.
SAMPLE_DATA = b"basecheck ok"
_LEGIBLE = bytes(range(33, 127)).translate(None, b"\"'\\")


class Case(Request, kw_only=True, gc=False):
    expected: bytes | None  # None is a rejection
    id: str = ""  # empty for a generated case


def generate(
    spec: Spec,
    operation: str,
    given: bytes,
    family: str = "",
    options: Options = (),
    witness: Witness | None = None,
) -> Case:
    """A case for any input, with the oracle's result."""
    run, witness = spec.operations[operation], witness or Witness()
    try:
        expected = run.run(given, reader=witness, **dict(options)) if options else run.run(given, witness)
    except Rejection as rejection:
        return Case(spec.id, operation, given, family, options, clause=rejection.clause, expected=None)
    # An open question comes before one that a dialect has settled.
    asked = witness.asked
    clause = min(asked, key=lambda each: each.id not in spec.doubts).id if asked else run.clause
    return Case(spec.id, operation, given, family, options, clause=clause, expected=expected)


def in_spec(case: Case, spec_id: str) -> Case:
    """Return a case's input, with another spec's result."""
    same = spec_id == case.spec
    return case if same else generate(SPECS[spec_id], case.operation, case.input, case.family, case.options)


def round_trip(spec: Spec, data: bytes, family: str) -> list[Case]:
    """Return an encode and a decode case, or only the first if the spec rejects the data."""
    case = generate(spec, "encode", data, family)
    if case.expected is None:
        return [case]
    clause = spec.operations["decode"].clause
    return [case, Case(spec.id, "decode", case.expected, family, clause=clause, expected=data)]


def sample(spec: Spec, operation: str, data: bytes = SAMPLE_DATA) -> Case:
    """A plain valid case, to learn whether an operation works at all."""
    run = spec.operations[operation]
    text = spec.operations["encode"].run(data)
    options = tuple((name, 2 * len(text)) for name in run.options)
    return generate(spec, operation, text if run.takes == "text" else data, "sample", options)


def called(case: Case, call: Call | None) -> Case:
    """Return the same input, to be handed over in another way. Its id and family end in @ and the way."""
    family, name = (
        (each.rpartition("@")[0] for each in (case.family, case.id)) if case.call else (case.family, case.id)
    )
    if call:
        family, name = f"{family}@{call.way}", name and f"{name}@{call.way}"
    return replace(case, family=family, id=name, call=call)


def is_plain(case: Case) -> bool:
    """Return whether its input is valid, and meets no open question."""
    return case.expected is not None and case.clause not in SPECS[case.spec].doubts


def vector_id(case: Case) -> str:
    return called(case, None).id


def size_order(case: Case) -> tuple[int, int, bytes, Options, tuple[int, ...]]:
    """A sort key: the shortest input first, then the easiest to read, the lowest, and the plainest call."""
    call = case.call
    split = (0 in call.pieces, len(call.pieces), call.room, *call.pieces) if call else ()
    if SPECS[case.spec].operations[case.operation].takes == "data":
        return len(case.input), 0, case.input, case.options, split
    awkward = len(case.input.translate(None, _LEGIBLE))
    return len(case.input), awkward, case.input.translate(_text_ranks(case.spec)), case.options, split


@cached_by_spec
def _text_ranks(spec_id: str) -> bytes:
    order = bytes(dict.fromkeys(SPECS[spec_id].layout.alphabet + _LEGIBLE[::-1] + bytes(range(256))))
    return bytes.maketrans(order, bytes(range(256)))

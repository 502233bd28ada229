"""The vectors as flat JSON, with all that a test in another language needs to judge by."""

from typing import Literal

import msgspec
from msgspec import Struct

from basecheck_oracle.rulings import explore
from basecheck_reports.record import DialectText, Hex

from .._version import __version__
from ..cases.case import Case
from .loading import Family, VectorSet
from .spec_file import spec_file


class Permitted(Struct):
    """An outcome, and the readings that give it. A null `output_hex` is a rejection."""

    readings: dict[str, str]
    output_hex: Hex | None


class ExportedCase(Struct):
    """A `firm` case has one right outcome; an `open` one has those in `permitted`, the recommended first."""

    id: str
    spec: str
    operation: str
    clause: str
    level: Literal["firm", "open"]
    input_hex: Hex
    options: dict[str, int]
    expected_hex: Hex | None
    compare: str  # `exact`, or how to tell whether another output means the same
    permitted: list[Permitted]
    undefined: bool  # an outcome outside `permitted` is a warning, not a failure


class Export(Struct, omit_defaults=True):
    """Every case, expanded."""

    format_version: int
    tool_version: str
    vector_digest: str
    cases: list[ExportedCase]
    dialects: list[DialectText] = []  # what each dialect among the cases' specs is


def export_json(vectors: VectorSet) -> str:
    cases = [_exported(family, case) for family in vectors.families for case in family.cases]
    dialects = [dialect for spec in vectors.digests if (dialect := spec_file(spec).dialect)]
    text = msgspec.json.encode(Export(1, __version__, vectors.digest, cases, dialects)).decode()
    return text.replace('{"id":', '\n{"id":') + "\n"  # a case to a line, for diffs and grep


def _exported(family: Family, case: Case) -> ExportedCase:
    run, questions = family.spec.operations[case.operation], family.spec.questions
    rulings = list(explore(run, case.input, dict(case.options), questions, {}))
    met = {question for ruling in rulings for question in ruling.readings if question in questions}
    results = [case.expected, *(ruling.value for ruling in rulings[1:])]
    permitted = [
        Permitted(
            {each.id: reading for each, reading in ruling.readings.items() if each in met}, _hex(result)
        )
        for ruling, result in zip(rulings, results, strict=True)
    ]
    return ExportedCase(
        id=case.id,
        spec=case.spec,
        operation=case.operation,
        clause=case.clause,
        level="open" if met else "firm",
        input_hex=case.input.hex(),
        options=dict(case.options),
        expected_hex=_hex(case.expected),
        compare=run.meaning.__name__.strip("_").replace("_", "-") if run.meaning else "exact",
        permitted=permitted,
        undefined=any(not question.closed for question in met),
    )


def _hex(content: bytes | None) -> str | None:
    return None if content is None else content.hex()

"""A spec's own folder: where it is, and its spec.yaml."""

from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct

from basecheck_adapters.dialect_file import DialectFile
from basecheck_adapters.errors import suggestion
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec
from basecheck_reports.record import Clause, DialectText, SpecText

from ..cases.dialects import ORIGINS, definition
from ..cases.specs import cached_by_spec
from ..files.yaml_file import YamlFile
from . import dialect_text
from .schema import Axis, Value

_PACKAGE = Path(__file__).parent.parent
ROOT = _PACKAGE / "_vectors" if (_PACKAGE / "_vectors").is_dir() else _PACKAGE.parent.parent / "vectors"


class _Strict(Struct, rename="kebab", forbid_unknown_fields=True):
    pass


class Erratum(_Strict):
    section: str
    text: str


class Claim(_Strict):
    """Something that a spec's prose asserts, and the check that puts it to the test."""

    id: str
    section: str
    text: str
    check: str
    status: Literal["holds", "refuted"]
    given: dict[str, str] = {}


class SpecFile(_Strict):
    title: str
    edition: str
    summary: str
    clauses: list[Clause]
    url: str = ""
    caveat: str = ""  # what every report on this spec must say
    family: str = ""  # a codec is easily tested against the wrong spec of its family
    questions: list[Clause] = []
    errata: list[Erratum] = []
    claims: list[Claim] = []
    shares_vectors_of: list[str] = []  # other folders, whose vectors name this spec under `also`
    # What a shared vector takes from each spec. Those of the other folders hold unless they are replaced.
    values: dict[str, Value] = {}
    axes: dict[str, Axis] = {}
    lookalike_alphabets: dict[str, str] = {}
    dialect: DialectText | None = None  # in no spec.yaml: it comes from a dialect's own file
    format_version: int = 1


@cached_by_spec
def spec_file(spec_id: str) -> SpecFile:
    if isinstance(spec := SPECS[spec_id], Dialect):
        return _of_dialect(spec)
    file = YamlFile(ROOT / spec_id / "spec.yaml")
    for clause in (*file.root["clauses"], *file.root.get("questions", ())):
        if like := clause.pop("like", ""):  # the same clause of another spec, but for the keys given
            clause |= msgspec.to_builtins(spec_text(like).clause(clause["id"])) | clause
    own = file.convert(SpecFile)
    for shared in map(spec_file, reversed(own.shares_vectors_of)):
        own.values, own.axes = shared.values | own.values, shared.axes | own.axes
    return own


def _of_dialect(spec: Dialect) -> SpecFile:
    """Return what a dialect's spec.yaml would say."""
    base, origin = spec.rules.base.id, ORIGINS.get(spec)
    written = origin.written if origin else YamlFile(ROOT / spec.id / "dialect.yaml").convert(DialectFile)
    departures, text = list(dialect_text.departures(spec.rules, spec.rules.in_force)), spec_text(base)
    return msgspec.structs.replace(
        spec_file(base),
        title=written.title.strip() or spec.id,
        edition=f"a dialect of {base}",
        summary=written.summary.strip(),
        url=written.url.strip(),
        clauses=dialect_text.clauses(spec, text),
        questions=dialect_text.questions(spec, text),
        errata=[],
        claims=[],
        dialect=DialectText(base, definition(spec), departures, written.source.strip()),
    )


def spec_text(spec_id: str) -> SpecText:
    file = spec_file(spec_id)
    return SpecText(
        id=spec_id,
        title=file.title,
        edition=file.edition,
        url=file.url,
        family=file.family,
        caveat=file.caveat,
        dialect=file.dialect,
        clauses=file.clauses,
        questions=file.questions,
    )


def clause_ids(spec_id: str) -> list[str]:
    """Firm clauses and then open questions, in the order of spec.yaml."""
    file = spec_file(spec_id)
    return [clause.id for clause in (*file.clauses, *file.questions)]


def unknown_clause(spec_id: str, clause: str) -> str:
    """Return the error for a clause that a spec lacks, and otherwise nothing."""
    if clause in (clauses := clause_ids(spec_id)):
        return ""
    advice = suggestion(clause, clauses) or f" It has: {', '.join(clauses)}."
    return f"{spec_id} has no clause {clause!r}.{advice}"


def case_files(spec_id: str) -> list[Path]:
    """A dialect has no case files, so its own name stands for them."""
    if isinstance(SPECS[spec_id], Dialect):
        return [Path(spec_id)]
    folders = [ROOT / name for name in (*spec_file(spec_id).shares_vectors_of, spec_id)]
    return [path for folder in folders for path in sorted(folder.glob("*.yaml")) if path.name != "spec.yaml"]


def siblings(spec_id: str) -> list[Spec]:
    """Return the other specs of a spec's family."""
    family, own = spec_file(spec_id).family, SPECS[spec_id]
    # A family has one shape of group, which spares reading most files.
    shape = own.layout.weights, own.layout.left_aligned
    alike = (spec for spec in SPECS.values() if (spec.layout.weights, spec.layout.left_aligned) == shape)
    return [spec for spec in alike if family and spec is not own and spec_file(spec.id).family == family]

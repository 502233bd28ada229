"""A spec's own folder: where it is, and its spec.yaml."""

from functools import cache
from pathlib import Path
from typing import Literal

from msgspec import Struct

from basecheck_reports.record import Clause, SpecText

from ..files.yaml_file import YamlFile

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
    questions: list[Clause] = []
    errata: list[Erratum] = []
    claims: list[Claim] = []
    shares_vectors_of: list[str] = []  # other folders, whose vectors name this spec under `also`
    lookalike_alphabets: dict[str, str] = {}
    format_version: int = 1


@cache
def spec_file(spec_id: str) -> SpecFile:
    return YamlFile(ROOT / spec_id / "spec.yaml").convert(SpecFile)


def spec_text(spec_id: str) -> SpecText:
    file = spec_file(spec_id)
    return SpecText(
        id=spec_id,
        title=file.title,
        edition=file.edition,
        url=file.url,
        clauses=file.clauses,
        questions=file.questions,
    )


def clause_ids(spec_id: str) -> list[str]:
    """Firm clauses and then open questions, in the order of spec.yaml."""
    file = spec_file(spec_id)
    return [clause.id for clause in (*file.clauses, *file.questions)]


def case_files(spec_id: str) -> list[Path]:
    folders = [ROOT / name for name in (*spec_file(spec_id).shares_vectors_of, spec_id)]
    return [path for folder in folders for path in sorted(folder.glob("*.yaml")) if path.name != "spec.yaml"]

"""Loading vectors, ours or a user's, as cases."""

import hashlib
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

import msgspec

from basecheck_adapters.errors import InputError
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS, USERS_DIALECTS
from basecheck_oracle.spec import Spec

from ..cases.case import Case
from ..cases.dialects import definition
from ..cases.specs import find_spec
from ..files.yaml_file import YamlFile
from . import spec_file
from .agreement import disagreements
from .derivation import EDITION, Derivation
from .families import expand, parse_id
from .key_families import key_families
from .schema import Vector, VectorFile
from .values import VectorError

BUILTIN = "builtin"  # stands for our own vectors in a list of paths
MAX_CASES = 500_000
MAX_TOTAL_BYTES = 256 * 2**20


class Family(NamedTuple):
    """One vector as written, and its cases for one spec."""

    vector: Vector
    spec: Spec
    cases: list[Case]


@dataclass
class VectorSet:
    families: list[Family] = field(default_factory=list)
    digest: str = ""  # that of each series, with commas between them
    digests: dict[str, str] = field(default_factory=dict)  # by spec

    def cases(self, spec_id: str) -> list[Case]:
        return [case for family in self.families if family.spec.id == spec_id for case in family.cases]


def load_vectors(
    spec_ids: Collection[str], sources: Sequence[str | Path] = (), expand: bool = True
) -> VectorSet:
    """Load the vectors of some specs: our own, or those in the given files and folders.

    Without `expand`, ours give only their digests.
    """
    loader = _Loader()
    loaded: list[list[Family] | None] = []  # for each source; None for ours
    for source in sources or [BUILTIN]:
        start = len(loader.families)
        if source == BUILTIN:
            for spec_id in spec_ids if expand else ():
                for path in spec_file.case_files(spec_id):
                    loader.include(_builtin_families(path, spec_id), path)
        else:
            for path in vector_files(Path(source)):
                loader.read(path, spec_ids, verify=True)
        loaded.append(None if source == BUILTIN else loader.families[start:])
    series = {spec_id: _series_of(SPECS[spec_id]) for spec_id in spec_ids}
    digests = {each: _digest(loaded, each) for each in sorted(set(series.values()))}
    by_spec = {spec_id: digests[each] for spec_id, each in series.items()}
    return VectorSet(loader.families, ", ".join(digests.values()), by_spec)


def _series_of(spec: Spec) -> tuple[int, str]:
    """A user's dialect is a series by itself."""
    return spec.series, spec.id * (spec.id in USERS_DIALECTS)


def _digest(loaded: Sequence[Sequence[Family] | None], series: tuple[int, str]) -> str:
    """Each series of specs has its own, so that adding a series leaves the earlier ones as they were."""
    digest = hashlib.sha256()
    for families in loaded:
        if families is None:
            digest.update(_builtin_fingerprint(series))
        for family in (each for each in families or () if _series_of(each.spec) == series):
            for case in family.cases:
                digest.update(repr((case.id, case.input, case.options, case.expected)).encode())
    return digest.hexdigest()[:16]


def _builtin_families(path: Path, spec_id: str) -> list[Family]:
    """Return the families of one of our own files, or all of a dialect's. Each is made once in a process."""
    spec = SPECS[spec_id]
    return _derived_families(spec) if isinstance(spec, Dialect) else _written_families(path, spec_id)


@cache
def _written_families(path: Path, spec_id: str) -> list[Family]:
    loader = _Loader()
    loader.read(path, [spec_id], verify=False)
    return loader.families


@cache
def _derived_families(spec: Dialect) -> list[Family]:
    base, families = spec.rules.base.id, []
    derivation = Derivation(spec, spec_file.clause_ids(spec.id))
    written = (family for path in spec_file.case_files(base) for family in _written_families(path, base))
    for vector, _, originals in written:
        _, operation, name = vector.id.split("/", 2)
        if cases := list(filter(None, (derivation.derived(each, operation == "both") for each in originals))):
            families.append(
                _family(spec, f"{spec.id}/{operation}/{name}", f"From {base}: {vector.note}", cases)
            )
    own = key_families(derivation, [case for family in families for case in family.cases])
    return [*families, *(_family(spec, cases[0].family, note, cases) for note, cases in own)]


def _family(spec: Spec, vector_id: str, note: str, cases: list[Case]) -> Family:
    return Family(Vector(id=vector_id, clause=cases[0].clause, note=note), spec, cases)


def _parse(path: Path) -> tuple[YamlFile, VectorFile]:
    file = YamlFile(path, "vector file")
    bare = isinstance(file.root, list)
    return file, VectorFile(vectors=file.convert(list[Vector])) if bare else file.convert(VectorFile)


_parse_builtin = cache(_parse)  # the specs of a family share their files


def _builtin_fingerprint(series: tuple[int, str]) -> bytes:
    """Return the bytes of a series' case files, and of the values and axes that end its spec.yaml files.

    For dialects, return their keys, and what their cases are derived from and by.
    """
    specs = [spec for spec in (*SPECS.values(), *USERS_DIALECTS.values()) if _series_of(spec) == series]
    if dialects := [each for each in specs if isinstance(each, Dialect)]:
        bases = sorted({_series_of(each.rules.base) for each in dialects})
        own = msgspec.json.encode([EDITION, *map(definition, dialects)], order="sorted")
        return b"".join([own, *map(_builtin_fingerprint, bases)])
    folders, parts = [spec_file.ROOT / spec.id for spec in specs], []
    for path in sorted(path for folder in folders for path in folder.glob("*.yaml")):
        content = path.read_bytes().replace(b"\r\n", b"\n")
        parts.append(content.partition(b"\nvalues:")[2] if path.name == "spec.yaml" else content)
    return b"".join(parts)


def vector_files(source: Path) -> list[Path]:
    if not source.is_dir():
        return [source]
    found = sorted(path for path in source.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    found = [path for path in found if path.name != "spec.yaml"]
    if not found:
        raise InputError(f"{source}: the folder holds no .yaml file.")
    return found


class _Loader:
    def __init__(self) -> None:
        self.families: list[Family] = []
        self._places: dict[str, Path] = {}
        self._bytes = 0

    def include(self, families: Sequence[Family], path: Path) -> None:
        """Add families that are expanded already."""
        try:
            self.families += [each._replace(cases=list(self._counted(each.cases, path))) for each in families]
        except VectorError as error:
            raise InputError(f"{path}: {error}") from None

    def read(self, path: Path, spec_ids: Collection[str], verify: bool) -> None:
        file, content = _parse(path) if verify else _parse_builtin(path)
        bare = isinstance(file.root, list)
        for index, vector in enumerate(content.vectors):
            try:
                others = content.also if vector.also is None else vector.also
                for spec in (parse_id(vector)[0], *(find_spec(each, VectorError) for each in others)):
                    if spec.id in spec_ids:
                        self._add(vector, spec, path, verify)
            except VectorError as error:
                place: list[str | int] = [index] if bare else ["vectors", index]
                raise file.error(f"{vector.id:.200}: {error}", *place) from None

    def _add(self, vector: Vector, spec: Spec, path: Path, verify: bool) -> None:
        if problem := spec_file.unknown_clause(spec.id, vector.clause):
            raise VectorError(problem)
        cases = list(self._counted(expand(vector, spec), path))
        # Otherwise a mistake in a user's vector would blame a conforming implementation.
        for problem in disagreements(vector, spec, cases) if verify else ():
            raise VectorError(problem)
        self.families.append(Family(vector, spec, cases))

    def _counted(self, cases: Iterable[Case], path: Path) -> Iterator[Case]:
        for case in cases:
            if case.id in self._places:
                raise VectorError(
                    f"the id {case.id} is already taken in {self._places[case.id]}. Rename one."
                )
            self._places[case.id] = path
            self._bytes += len(case.input) + len(case.expected or b"")
            if len(self._places) > MAX_CASES or self._bytes > MAX_TOTAL_BYTES:
                limit = f"{MAX_CASES:,} cases or {MAX_TOTAL_BYTES // 2**20} MiB"
                raise VectorError(f"the vectors expand to more than the limit of {limit}.")
            yield case

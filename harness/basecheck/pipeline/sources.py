"""Making an Implementation from a manifest or a catalogue name."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from basecheck_adapters.errors import InputError, suggestion
from basecheck_adapters.manifest import TARGETS, Binding, Manifest, split_command
from basecheck_oracle.registry import SPECS, get_spec
from basecheck_reports.record import Absence

from ..cases.specs import Place, check_operations
from ..files.yaml_file import YamlFile
from ..vectors.spec_file import clause_ids
from .discovery import manifest_in
from .implementation import Implementation
from .templates import written_templates

if TYPE_CHECKING:
    from basecheck_adapters.catalog import Entry


def from_source(source: str | Path) -> Implementation:
    """Read a manifest, or look a name up in the catalogue."""
    path = Path(source)
    if path.is_file() or path.is_fifo():
        return from_manifest_file(path)
    from . import catalog

    names = catalog.names()
    if (name := str(source).lower()) in names:
        entry = _from_entry(catalog.load(name))
        return (
            replace(entry, problem=f"It is not available here: {entry.problem}") if entry.problem else entry
        )
    if path.is_dir():
        return from_manifest_file(manifest_in(path))
    if name in SPECS:
        raise InputError(f"{source} is a spec, not a manifest or a catalogue name. Write --spec {source}.")
    nearby = [str(each) for each in path.parent.glob("*.y*ml")] if path.parent.is_dir() else []
    advice = suggestion(str(source), [*nearby, *names]) or " See basecheck catalog list."
    raise InputError(f"{source} is neither a manifest file nor a catalogue name.{advice}")


def from_catalogue(specs: Collection[str], quick: bool = False) -> tuple[list[Implementation], list[Absence]]:
    """Return the entries for any of `specs`, or for all: those that can run here, and those that cannot."""
    from . import catalog

    listed = [each for each in map(catalog.load, catalog.names()) if each.quick or not quick]
    entries = [_from_entry(each) for each in listed if not specs or set(specs) & set(each.specs)]
    absent = [Absence(each.name, list(each.bindings), each.problem) for each in entries if each.problem]
    return [each for each in entries if not each.problem], absent


def _from_entry(entry: "Entry") -> Implementation:
    from basecheck_adapters.catalog import Missing, source_of

    found = source_of(entry).find()
    if isinstance(found, Missing):
        return replace(from_manifest(entry, Path(), entry.name), problem=found.needs)
    return replace(from_manifest(found.manifest, found.folder, entry.name), catalogued=True)


def from_manifest_file(path: Path) -> Implementation:
    file = YamlFile(path)
    manifest = file.convert(Manifest)
    for spec_id, keys in file.root["specs"].items():
        for key, value in keys.items():
            if not value and key.removesuffix("-cmd") in (*TARGETS, "python", "stream"):
                raise file.error(
                    f"{key} has no value. Give it one, or remove the key.", "specs", spec_id, key
                )
    if "build" in file.root:
        try:
            split_command(manifest.build)
        except ValueError as error:
            raise file.error(f"build: {error}.", "build") from None
    found = replace(from_manifest(manifest, path.parent, str(path), file.error), whole=True)
    if manifest.name:
        return found
    return replace(found, name=path.resolve().parent.name if path.stem == "basecheck" else path.stem)


def from_manifest(
    manifest: Manifest, folder: Path, source: str, place: Place | None = None
) -> Implementation:
    def error(problem: str, *keys: str) -> InputError:
        return place(problem, *keys) if place else InputError(problem)

    declarations: list[tuple[str, str, str, tuple[str, ...]]]
    declarations = [("", name, reading, ("readings", name)) for name, reading in manifest.readings.items()]
    bindings: dict[str, Binding] = {}
    for written, binding in manifest.specs.items():
        try:
            check_operations(get_spec(written), [*binding.targets, *binding.commands])
        except ValueError as problem:
            raise error(str(problem), "specs", written) from None
        if bindings.setdefault(spec_id := written.lower(), binding) is not binding:
            raise error(f"{spec_id} is listed twice. Keep one entry.", "specs", written)
        keys = ("specs", written, "readings")
        declarations += [(spec_id, name, each, (*keys, name)) for name, each in binding.readings.items()]

    readings: dict[str, dict[str, str]] = {}
    for within, name, reading, path in declarations:
        spec_id, _, question = name.lower().rpartition("/")
        spec_id = spec_id or within or (next(iter(bindings)) if len(bindings) == 1 else "")
        try:
            if spec_id not in bindings:
                raise ValueError(f"Write {name!r} as spec/question, for one of: {', '.join(bindings)}")
            get_spec(spec_id).check_reading(question, reading.lower())
        except ValueError as problem:
            raise error(f"{problem}.", *path) from None
        readings.setdefault(spec_id, {})[question] = reading.lower()

    only_imports = all(binding.targets for binding in manifest.specs.values())
    return Implementation(
        name=manifest.name,
        bindings=bindings,
        selector=(source,),
        folder=folder,
        readings=readings,
        departures=_departures(manifest, list(bindings), error),
        templates=written_templates(manifest, error),
        build=manifest.build,
        version=manifest.version,
        language=manifest.language or ("Python" if only_imports else ""),
        homepage=manifest.homepage,
    )


def _departures(manifest: Manifest, spec_ids: list[str], error: Place) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for name, words in manifest.departures.items():
        spec_id, _, clause = name.lower().rpartition("/")
        spec_id = spec_id or (spec_ids[0] if len(spec_ids) == 1 else "")
        if spec_id not in spec_ids:
            problem = f"Write {name!r} as spec/clause, for one of: {', '.join(spec_ids)}."
            raise error(problem, "departures", name)
        if clause not in (clauses := clause_ids(spec_id)):
            advice = suggestion(clause, clauses) or f" It has: {', '.join(clauses)}."
            raise error(f"{spec_id} has no clause {clause!r}.{advice}", "departures", name)
        found.setdefault(spec_id, {})[clause] = words
    return found

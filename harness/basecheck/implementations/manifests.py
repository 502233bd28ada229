"""Making an Implementation from a manifest."""

from dataclasses import replace
from pathlib import Path

from basecheck_adapters.errors import InputError, suggestion
from basecheck_adapters.manifest import TARGETS, Binding, Manifest, split_command
from basecheck_oracle.registry import get_spec

from ..cases.specs import Place, check_operations
from ..files.yaml_file import YamlFile
from ..vectors.spec_file import clause_ids
from .implementation import Implementation
from .templates import written_templates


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

"""Making an Implementation from a manifest."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from basecheck_adapters.errors import InputError
from basecheck_adapters.manifest import TARGETS, Binding, Manifest, split_command
from basecheck_oracle.registry import get_spec
from basecheck_oracle.spec import Spec

from ..cases.dialects import ORIGINS, Place, define, is_dialect_path, spec_named_in
from ..cases.specs import check_operations
from ..files.yaml_file import YamlFile
from ..vectors.spec_file import unknown_clause
from .implementation import Implementation
from .templates import written_templates


def from_manifest_file(path: Path) -> Implementation:
    file = YamlFile(path, "manifest")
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
    manifest: Manifest, folder: Path, source: str, error: Place = lambda problem, *keys: InputError(problem)
) -> Implementation:
    declared = [("", name, each, ["readings", name]) for name, each in manifest.readings.items()]
    bindings: dict[str, Binding] = {}
    specs = _dialects(manifest, folder, error)
    for written, binding in manifest.specs.items():
        spec = spec_named_in(folder, written, partial(_within, error, ("specs", written)))
        specs.append(spec)
        try:
            check_operations(spec, [*binding.targets, *binding.commands])
        except ValueError as problem:
            raise error(str(problem), "specs", written) from None
        if bindings.setdefault(spec.id, binding) is not binding:
            raise error(f"{spec.id} is listed twice. Keep one entry.", "specs", written)
        keys = ["specs", written, "readings"]
        declared += [(spec.id, name, each, [*keys, name]) for name, each in binding.readings.items()]

    def split(name: str, kind: str, path: list[str], within: str = "") -> tuple[str, str]:
        """Split spec/name, where the spec may be left out if only one can be meant."""
        spec_id, _, rest = name.lower().rpartition("/")
        if (spec_id := spec_id or within or next(iter(bindings)) * (len(bindings) == 1)) not in bindings:
            raise error(f"Write {name!r} as spec/{kind}, for one of: {', '.join(bindings)}.", *path)
        return spec_id, rest

    readings: dict[str, dict[str, str]] = {}
    for within, name, reading, path in declared:
        spec_id, question = split(name, "question", path, within)
        try:
            get_spec(spec_id).check_reading(question, reading.lower())
        except ValueError as problem:
            raise error(f"{problem}.", *path) from None
        readings.setdefault(spec_id, {})[question] = reading.lower()

    departures: dict[str, dict[str, str]] = {}
    for name, words in manifest.departures.items():
        spec_id, clause = split(name, "clause", ["departures", name])
        if problem_with := unknown_clause(spec_id, clause):
            raise error(problem_with, "departures", name)
        departures.setdefault(spec_id, {})[clause] = words

    return Implementation(
        name=manifest.name,
        bindings=bindings,
        dialects=tuple(each for each in specs if each in ORIGINS),
        selector=(source,),
        folder=folder,
        readings=readings,
        departures=departures,
        templates=written_templates(manifest, error),
        build=manifest.build,
        thread_safe=manifest.threads in ("yes", "true"),
        version=manifest.version,
        language=manifest.language or "Python" * all(each.targets for each in bindings.values()),
        homepage=manifest.homepage,
    )


def _dialects(manifest: Manifest, folder: Path, error: Place) -> list[Spec]:
    found: dict[str, Spec] = {}
    for index, written in enumerate(manifest.dialects):
        place = partial(_within, error, ("dialects", index))
        if isinstance(written, str) and not is_dialect_path(written):
            raise place(f"dialects: {written!r} is neither a dialect's keys nor the path of a .yaml file.")
        spec = (
            spec_named_in(folder, written, place)
            if isinstance(written, str)
            else define(written, folder, place)
        )
        if found.setdefault(spec.id, spec) is not spec:
            raise place(f"two dialects have the id {spec.id}. Rename one.", "id")
    return list(found.values())


def _within(error: Place, path: tuple[str | int, ...], problem: str, *keys: str) -> InputError:
    return error(problem, *path, *keys)

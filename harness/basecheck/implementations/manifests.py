"""Making an Implementation from a manifest."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from basecheck_adapters.errors import InputError
from basecheck_adapters.manifest import TARGETS, Binding, Manifest, split_command
from basecheck_oracle.registry import get_spec
from basecheck_oracle.spec import Spec

from ..cases.dialects import ORIGINS, Place, define, error_within, is_dialect_path, spec_named_in
from ..cases.specs import check_operations
from ..files.yaml_file import YamlFile
from ..vectors.spec_file import unknown_clause
from .implementation import Implementation, Promised
from .promises import promised_dialects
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
    manifest.name = manifest.name or (path.resolve().parent.name if path.stem == "basecheck" else path.stem)
    return replace(from_manifest(manifest, path.parent, str(path), file.error), whole=True)


def from_manifest(
    manifest: Manifest, folder: Path, source: str, error: Place = lambda problem, *keys: InputError(problem)
) -> Implementation:
    declared = [("", name, each, ["readings", name]) for name, each in manifest.readings.items()]
    bindings: dict[str, Binding] = {}
    specs = _dialects(manifest, folder, error)
    for written, binding in manifest.specs.items():
        spec = spec_named_in(folder, written, partial(error_within, error, ("specs", written)))
        specs.append(spec)
        try:
            check_operations(spec, [*binding.targets, *binding.commands])
        except ValueError as problem:
            raise error(str(problem), "specs", written) from None
        if bindings.setdefault(spec.id, binding) is not binding:
            raise error(f"{spec.id} is listed twice. Keep one entry.", "specs", written)
        keys = ["specs", written, "readings"]
        declared += [(spec.id, name, each, [*keys, name]) for name, each in binding.readings.items()]

    readings: dict[str, dict[str, str]] = {}
    for within, name, reading, path in declared:
        spec_id, question = _split(name, "question", bindings, partial(error_within, error, path), within)
        try:
            get_spec(spec_id).check_reading(question, reading.lower())
        except ValueError as problem:
            raise error(f"{problem}.", *path) from None
        readings.setdefault(spec_id, {})[question] = reading.lower()

    for key, names in (("promises", manifest.promises), ("unclaimed", manifest.unclaimed)):
        if name := next((each for each in names if each.lower() not in bindings), ""):
            raise error(f"{key}: {name!r} is not one of its specs: {', '.join(bindings)}.", key, name)
    promises = promised_dialects(manifest, bindings, folder, error)
    departures = _departures(manifest, bindings, promises, error)
    for spec_id, (dialect, *_) in promises.items():
        specs.append(dialect)
        still_open, own = {each.id for each in dialect.questions}, readings.get(spec_id, {})
        readings[dialect.id] = {question: each for question, each in own.items() if question in still_open}
        departures[dialect.id] = departures.get(spec_id, {})

    return Implementation(
        name=manifest.name,
        bindings=bindings,
        dialects=tuple(each for each in specs if each in ORIGINS),
        selector=(source,),
        folder=folder,
        readings=readings,
        departures=departures,
        promises=promises,
        unclaimed={spec.lower(): words for spec, words in manifest.unclaimed.items()},
        templates=written_templates(manifest, error),
        build=manifest.build,
        thread_safe=manifest.threads in ("yes", "true"),
        version=manifest.version,
        language=manifest.language or "Python" * all(each.targets for each in bindings.values()),
        homepage=manifest.homepage,
    )


def _split(
    name: str, kind: str, spec_ids: Collection[str], error: Place, within: str = ""
) -> tuple[str, str]:
    """Split spec/name, where the spec may be left out if only one can be meant."""
    spec_id, _, rest = name.lower().rpartition("/")
    if (spec_id := spec_id or within or next(iter(spec_ids)) * (len(spec_ids) == 1)) not in spec_ids:
        raise error(f"Write {name!r} as spec/{kind}, for one of: {', '.join(spec_ids)}.")
    return spec_id, rest


def _departures(
    manifest: Manifest, spec_ids: Collection[str], promises: Mapping[str, Promised], error: Place
) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for name, words in manifest.departures.items():
        place, parts = partial(error_within, error, ("departures", name)), name.split("/", 2)
        spec_id, clause = _split("/".join(parts[:2]), "clause", spec_ids, place)
        is_promised = spec_id in promises and not unknown_clause(promises[spec_id].dialect.id, clause)
        if not is_promised and (problem := unknown_clause(spec_id, clause)):
            raise place(problem)
        found.setdefault(spec_id, {})["/".join([clause, *parts[2:]]).lower()] = words
    return found


def _dialects(manifest: Manifest, folder: Path, error: Place) -> list[Spec]:
    found: dict[str, Spec] = {}
    for index, written in enumerate(manifest.dialects):
        place = partial(error_within, error, ("dialects", index))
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

"""From arguments and flags to the implementations they name."""

import os
import shlex
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from basecheck_adapters.adapter import Settings
from basecheck_adapters.errors import InputError
from basecheck_adapters.manifest import Binding, Manifest, split_command
from basecheck_oracle.registry import SPECS

from ..cases.dialects import ORIGINS, argument_for, reinstate
from ..cases.specs import find_spec
from ..implementations.connecting import with_announced_specs
from ..implementations.discovery import default_manifest, from_source
from ..implementations.implementation import Implementation
from ..implementations.manifests import from_manifest
from . import console
from .options import parse_readings

_ADAPTER_KEYS = [key for key in Binding.__struct_fields__ if key != "call"]  # those that have flags


def select_implementations(options: Mapping[str, Any], any_spec: bool = False) -> list[Implementation]:
    """With `any_spec`, flags need no --spec: the codec is then listed under every spec that it could be."""
    flags, sources = _binding_from_flags(options), list(options["sources"])
    if not flags:
        _refuse_readings(options)
    if not flags and not sources:
        if default := default_manifest():
            sources = [default]
            if default.parent != Path():
                console.say(f"Using {default}.", sys.stderr)
        elif options.get("baseline"):  # a job in the wrong folder would always pass
            raise InputError("There is no basecheck.yaml here. With --baseline, name an implementation.")
    # The manifests come first, since --spec may name one of their dialects.
    wholes = list(map(from_source, sources))
    spec_ids = select_specs(options["specs"], wholes)
    if not flags and not sources:
        return [_oracle(spec_ids)]
    found = []
    for source, whole in zip(sources, wholes, strict=True):
        found.append(whole.limited_to(spec_ids) if spec_ids else whole)
        if not found[-1].bindings:
            aside = " basecheck compare takes the specs of one family together." * (len(sources) > 1)
            raise InputError(
                f"{source} implements {', '.join(whole.bindings)}, not {', '.join(spec_ids)}.{aside}"
            )
    if flagged := from_flags(options, any_spec):
        found.append(flagged)
    if unmet := [spec for spec in spec_ids if not any(spec in each.bindings for each in found)]:
        raise InputError(f"--spec {unmet[0]} is not implemented by {' or '.join(map(str, sources))}.")
    return found


def from_flags(options: Mapping[str, Any], any_spec: bool = False) -> Implementation | None:
    """Return the implementation that the adapter flags name, if there are any."""
    if not (manifest := manifest_from_flags(options, any_spec)):
        _refuse_readings(options)
        return None
    flagged = from_manifest(manifest, Path(), "")
    if not options["specs"] and options["stream"]:
        flagged = with_announced_specs(flagged, Settings(options["timeout"]))
    return replace(flagged, selector=_flags(options), named=False)


def _refuse_readings(options: Mapping[str, Any]) -> None:
    if options["readings"]:
        raise InputError(
            "--reading goes with --encode, --encode-cmd or --stream. A manifest declares its own."
        )


def select_specs(names: Iterable[str], implementations: Iterable[Implementation] = ()) -> list[str]:
    """Return the ids of the named specs and dialects. They must agree with the implementations' own."""
    own = [spec for each in implementations for spec in each.dialects]
    specs = list(map(find_spec, names))
    reinstate([*(each for each in specs if each in ORIGINS), *own])
    return list(dict.fromkeys(spec.id for spec in specs))


def _binding_from_flags(options: Mapping[str, Any]) -> Binding | None:
    given = {key: _listed(options[key]) for key in _ADAPTER_KEYS if key != "readings" and options[key]}
    if not given:
        return None
    try:
        return Binding(**given)
    except ValueError as error:
        aside = " A manifest takes its options as keys, not as flags." * ("sources" in options)
        raise InputError(f"{error}.{aside}") from None


def manifest_from_flags(options: Mapping[str, Any], any_spec: bool = False) -> Manifest | None:
    if not (binding := _binding_from_flags(options)):
        return None
    operations = {each.removesuffix("-chunks") for each in (*binding.targets, *binding.commands)}
    possible = [spec.id for spec in SPECS.values() if operations <= set(spec.operations)]
    spec_ids = options["specs"] or (possible if binding.stream or any_spec else [])
    if not spec_ids:
        advice = "basecheck identify, with the same flags, finds out which it is"
        raise InputError(f"Say which spec to test with --spec; {advice}. The specs are: {', '.join(SPECS)}.")
    specs = {find_spec(spec).id: binding for spec in spec_ids}
    return Manifest(name=_guess_name(binding), specs=specs, readings=parse_readings(options["readings"]))


def _listed(value: Any) -> Any:
    return list(value) if isinstance(value, tuple) else value


def _guess_name(binding: Binding) -> str:
    if binding.targets:
        return next(iter(binding.targets.values())).partition(":")[0]
    program, *arguments = (
        split_command(binding.stream) if binding.stream else next(iter(binding.commands.values()))
    )
    script = next((each for each in arguments if os.path.isfile(each)), program)
    return os.path.basename(script)


def _flags(options: Mapping[str, Any]) -> tuple[str, ...]:
    """The adapter flags, as they would be typed."""
    words: list[str] = []
    for key in _ADAPTER_KEYS:
        flag = {"readings": "--reading", "forms": "--form", "reject_exit_codes": "--reject-exit-code"}.get(
            key, f"--{key.replace('_', '-')}"
        )
        values = options[key] if isinstance(options[key], tuple) else [options[key]] if options[key] else []
        words += [word for value in values for word in (flag, str(value))]
    return tuple(words)


def _oracle(spec_ids: Sequence[str]) -> Implementation:
    serve = ["basecheck", "serve", *(argument_for(each) for each in spec_ids if SPECS[each] in ORIGINS)]
    binding = Binding(stream=shlex.join([sys.executable, "-P", "-m", *serve]))
    bindings = dict.fromkeys(spec_ids or SPECS, binding)
    return Implementation(
        "oracle", bindings, ("--stream", shlex.join(serve)), language="Python", named=False, self_check=True
    )

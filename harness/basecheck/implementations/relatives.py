"""Finding an implementation's codecs in a spec's family, whichever profile or dialect each claims."""

import os

from basecheck_adapters.errors import InputError
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS

from ..vectors.spec_file import siblings, spec_file
from .discovery import from_source
from .implementation import Implementation


def family_of(spec_id: str) -> str:
    """A spec with no siblings is a family with its own dialects."""
    spec = SPECS[spec_id]
    return spec_file(spec_id).family or (spec.rules.base.id if isinstance(spec, Dialect) else spec_id)


def family_specs(spec_id: str) -> list[str]:
    """Return a spec, and then the built-in ones of its family."""
    base = [family] if (family := family_of(spec_id)) in SPECS else []
    return list(dict.fromkeys([spec_id, *base, *(each.id for each in siblings(spec_id))]))


def named_codec(source: str) -> Implementation:
    """Read a manifest or a catalogue name. NAME@SPEC keeps only that spec of it."""
    name, _, spec_id = source.rpartition("@")
    if not name or os.path.exists(source) or os.sep in spec_id:
        return from_source(source)
    whole = from_source(name)
    if whole.listed_as(spec_id.lower()) not in whole.bindings:
        raise InputError(f"{name} implements {', '.join(whole.bindings)}, not {spec_id}.")
    return whole.limited_to([spec_id.lower()])


def specs_in_family(implementation: Implementation, spec_id: str) -> list[str]:
    """Return `specs_near`, or raise InputError if there are none."""
    if not (specs := specs_near(implementation, spec_id)):
        own = ", ".join(implementation.bindings)
        raise InputError(f"{implementation.name} implements {own}, not {spec_id} or any spec of its family.")
    return specs


def specs_near(implementation: Implementation, spec_id: str) -> list[str]:
    """Return its specs in this one's family: itself first, then by their digits, and then by their pad."""
    wanted = SPECS[spec_id].layout

    def distance(other: str) -> tuple[bool, ...]:
        layout = SPECS[other].layout
        return other != spec_id, layout.alphabet != wanted.alphabet, layout.pad != wanted.pad

    alike = (each for each in implementation.bindings if SPECS[each].layout.weights == wanted.weights)
    return sorted((each for each in alike if family_of(each) == family_of(spec_id)), key=distance)

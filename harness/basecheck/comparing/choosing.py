"""Choosing the one codec of each implementation that is compared."""

from collections.abc import Sequence
from typing import NamedTuple

from basecheck_adapters.errors import InputError

from ..implementations.implementation import Implementation
from ..implementations.relatives import specs_in_family, specs_near


class Choice(NamedTuple):
    implementation: Implementation
    spec: str
    other_specs: list[str]  # its others in the family


def choose(implementations: Sequence[Implementation], spec_id: str = "") -> list[Choice]:
    """Take from each the spec that is nearest to `spec_id`."""
    if len(implementations) < 2:
        raise InputError("Name two or more implementations to compare.")
    spec_id = spec_id or leading_spec(implementations)
    nearest = ((each, specs_in_family(each, spec_id)) for each in implementations)
    return [Choice(each, specs[0], specs[1:]) for each, specs in nearest]


def leading_spec(implementations: Sequence[Implementation]) -> str:
    """Return the first spec whose family they all have. One that has no other spec goes before the rest."""
    lead = min(implementations, key=lambda each: len(each.bindings) > 1)
    for spec_id in lead.bindings:
        if all(specs_near(each, spec_id) for each in implementations):
            return spec_id
    listed = "; ".join(f"{each.name} implements {', '.join(each.bindings)}" for each in implementations)
    raise InputError(f"They have no family of encodings in common: {listed}.")

"""The specs that the oracle knows."""

from difflib import get_close_matches

from . import (
    ascii85,
    base45,
    base45_draft04,
    base64_mime,
    base64_whatwg,
    base64url_nopad,
    base85_xml,
    rfc4648,
    safe85,
    safe85l,
    spki_channel,
    z85,
)
from .spec import Spec

SPECS: dict[str, Spec] = {
    spec.id: spec
    for spec in (
        z85.SPEC,
        base45.SPEC,
        base45_draft04.SPEC,
        safe85.SPEC,
        safe85l.SPEC,
        base85_xml.SPEC,
        spki_channel.SPEC,
        *rfc4648.SPECS,
        base64url_nopad.SPEC,
        base64_mime.SPEC,
        base64_whatwg.SPEC,
        *ascii85.SPECS,
    )
}


def get_spec(spec_id: str) -> Spec:
    """Return the spec with this id in any letter case, or raise ValueError with the nearest id."""
    if spec_id.lower() not in SPECS:
        nearest = get_close_matches(spec_id.lower(), SPECS, n=1)
        hint = f"Did you mean {nearest[0]}? " if nearest else ""
        raise ValueError(f"There is no spec {spec_id!r}. {hint}The specs are: {', '.join(SPECS)}.")
    return SPECS[spec_id.lower()]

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
from .builtin_dialects import KEYS
from .dialect import dialect
from .spec import Spec

# What people call some specs, where that is not a part of their ids.
_NICKNAMES = {
    "base16": "hex hexadecimal b16 hexlify",
    "base32": "b32",
    "base64": "b64 pem",
    "base64url": "urlsafe url-safe base64-urlsafe",
    "base64url-nopad": "jwt jws jose",
    "base64-nopad": "base64-raw base64-unpadded phc",
    "base64-whatwg": "atob btoa",
    "base32-nopad": "base32-unpadded otp totp",
    "ascii85": "base85 a85 pdf",
    "ascii85-bare": "base85 a85",
    "b85": "base85 rfc1924 git",
    "z85": "base85 zeromq",
    "safe85": "base85",
}


class _Specs(dict[str, Spec]):
    """It lists the built-in specs and dialects, and finds a user's dialects by their ids too."""

    def __missing__(self, spec_id: str) -> Spec:
        return USERS_DIALECTS[spec_id]

    def __contains__(self, spec_id: object) -> bool:
        return super().__contains__(spec_id) or spec_id in USERS_DIALECTS


USERS_DIALECTS: dict[str, Spec] = {}
SPECS = _Specs(
    (spec.id, spec)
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
)
SPECS.update({name: dialect(name, SPECS[of], keys) for name, (of, keys) in KEYS.items()})


def get_spec(spec_id: str) -> Spec:
    """Return the spec with this id in any letter case, or raise ValueError with those that may be meant."""
    if spec_id.lower() not in SPECS:
        *others, last = _meant(spec_id.lower()) or [""]
        hint = f"Did you mean {' or '.join(filter(None, [', '.join(others), last]))}? " if last else ""
        raise ValueError(f"There is no spec {spec_id!r}. {hint}The specs are: {', '.join(SPECS)}.")
    return SPECS[spec_id.lower()]


def _meant(word: str) -> list[str]:
    nicknamed = [name for name, nicknames in _NICKNAMES.items() if word in nicknames.split()]
    parts = [name for name in SPECS if word in name.split("-")]
    return [*nicknamed, *parts] or get_close_matches(word, [*SPECS, *USERS_DIALECTS], n=1)

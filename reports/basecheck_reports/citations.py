"""Citing the place in a spec where a rule stands."""

import re

_IETF = ("https://www.rfc-editor.org/", "https://datatracker.ietf.org/")
_OTHER_RFC = re.compile(r"RFC (\d+), section ([\d.]+)", re.ASCII)
_NUMBER = re.compile(r"[\d.]+", re.ASCII)


def citation(section: str) -> str:
    return f"section {section}" if section[:1].isdigit() else section


def section_url(section: str, spec_url: str) -> str:
    """Return the address of the section where it has one, as in the IETF's texts, or else the spec's."""
    if other := _OTHER_RFC.match(section):
        return f"{_IETF[0]}rfc/rfc{other[1]}#section-{other[2]}"
    if spec_url.startswith(_IETF) and (number := _NUMBER.match(section)):
        return f"{spec_url.partition('#')[0]}#section-{number[0]}"
    return spec_url

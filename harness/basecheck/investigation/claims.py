"""The checks that put a spec's prose claims to the test. A claim in spec.yaml names one and its givens."""

import ast
import json
import shlex
from collections.abc import Callable, Mapping
from functools import cache, partial
from itertools import pairwise, product
from statistics import fmean
from typing import NamedTuple
from xml.etree import ElementTree

from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec
from basecheck_reports.printable import quoted, show_bytes

from ..cases.case import generate
from ..cases.input_parts import input_parts
from ..vectors.spec_file import Claim
from ..vectors.values import ranges

Given = Mapping[str, str]


class ClaimResult(NamedTuple):
    holds: bool
    evidence: str  # a counterexample, or what was tried


def try_claim(spec: Spec, claim: Claim) -> ClaimResult:
    """A claim that is `denied` says that the check fails, so a counterexample bears it out."""
    holds, evidence = _CHECKS[claim.check](spec, claim.given)
    return ClaimResult(holds != ("denied" in claim.given), evidence)


@cache
def _samples(spec_id: str) -> list[tuple[bytes, bytes]]:
    """Data and its text, shortest first: single bytes, edge groups, and runs of punctuation."""
    parts = input_parts(spec_id)
    edges = [group for kind in parts.group_kinds for group in kind]
    data = {bytes([byte]) for byte in range(256)} | {
        *edges,
        *(group[:cut] for group in edges for cut in (2, 3)),
    }
    data |= {group * 9 + group[:1] for group in edges[:4]}
    # Markup is made of punctuation, so try each mark doubled and then followed by each other.
    marks = [bytes([each]) for each in parts.layout.alphabet if not chr(each).isalnum()]
    zero = parts.layout.alphabet[:1]
    texts = ((first * 2 + second).rjust(parts.width, zero) for first, second in product(marks, repeat=2))
    data |= {generate(SPECS[spec_id], "decode", parts.framed(text)).expected or b"" for text in texts}
    pairs = ((each, parts.encode(each)) for each in sorted(data, key=lambda each: (len(each), each)) if each)
    return [(each, text) for each, text in pairs if text is not None]


def _gives(data: bytes, text: bytes) -> str:
    return f"{show_bytes(data, 'data')} gives {quoted(text)}"


def _every_text(objection: Callable[[str, Given], str], spec: Spec, given: Given) -> ClaimResult:
    for data, text in _samples(spec.id):
        if problem := objection(text.decode("latin-1"), given):
            return ClaimResult(False, f"{_gives(data, text)}, {problem}")
    return _no_counterexample(spec)


def _no_counterexample(spec: Spec) -> ClaimResult:
    return ClaimResult(True, f"no counterexample in {len(_samples(spec.id)):,} encodings")


def _in_xml(text: str, _given: Given) -> str:
    documents = {
        "content": f"<a>{text}</a>",
        "an attribute": f'<a b="{text}"/>',
        "a single-quoted attribute": f"<a b='{text}'/>",
        "an entity value": f'<!DOCTYPE a [<!ENTITY e "{text}">]><a>&e;</a>',
    }
    for place, document in documents.items():
        try:
            element = ElementTree.fromstring(document)
        except ElementTree.ParseError:
            return f"which an XML parser refuses as {place}"
        if element.get("b", element.text) != text:
            return f"which an XML parser changes as {place}"
    return ""


def _in_quotes(text: str, _given: Given) -> str:
    try:
        read = {json.loads(f'"{text}"'), ast.literal_eval(f"'{text}'")}
    except (ValueError, SyntaxError):
        return "which does not parse between quotes"
    return "" if read == {text} else "which changes between quotes"


def _in_shell(text: str, _given: Given) -> str:
    return "which ends a shell's single quotes" if "'" in text or shlex.split(f"'{text}'") != [text] else ""


def _as_file_name(text: str, _given: Given) -> str:
    return "which is no file name" if text in (".", "..") or set(text) & {"/", "\0"} else ""


def _outside_set(text: str, given: Given) -> str:
    return next((f"in which {each} is not allowed" for each in text if each not in given["characters"]), "")


def _sort_order(spec: Spec, given: Given) -> ClaimResult:
    equal = given["lengths"] == "equal"
    ordered = sorted(_samples(spec.id), key=lambda pair: (len(pair[0]) * equal, pair[0]))
    swapped = [
        (low, high)
        for low, high in pairwise(ordered)
        if low[1] >= high[1] and not (equal and len(low[0]) != len(high[0]))
    ]
    if not swapped:
        return _no_counterexample(spec)
    low, high = min(swapped, key=lambda pair: len(pair[0][0]) + len(pair[1][0]))
    return ClaimResult(False, f"{_gives(*low)} and {_gives(*high)}, which sort the other way round")


def _case_insensitive(spec: Spec, _given: Given) -> ClaimResult:
    seen: dict[bytes, tuple[bytes, bytes]] = {}
    for pair in _samples(spec.id):
        if (twin := seen.setdefault(pair[1].lower(), pair)) != pair:
            return ClaimResult(False, f"{_gives(*twin)} and {_gives(*pair)}, which differ only in case")
    return _no_counterexample(spec)


def _detects_truncation(spec: Spec, _given: Given) -> ClaimResult:
    for data, text in _samples(spec.id):
        for length in range(1, len(text)):
            if generate(spec, "decode", text[:length]).expected is not None:
                return ClaimResult(False, f"{_gives(data, text)}, and {quoted(text[:length])} is valid too")
    return _no_counterexample(spec)


def _size_ratio(spec: Spec, given: Given) -> ClaimResult:
    def sizes(data: bytes) -> tuple[int, int]:
        ours = len(spec.operations["encode"].run(data))
        theirs = len(data) if against == "data" else len(SPECS[against].operations["encode"].run(data))
        return (
            (ours - len(data), theirs - len(data)) if given.get("measure") == "overhead" else (ours, theirs)
        )

    against = given["against"]
    fill = bytes.fromhex(given.get("fill", "a5"))
    pairs = [sizes(fill * length) for span in ranges(given["lengths"], 10, 2**20) for length in span]
    if given.get("average") == "mean":
        ratio = fmean(ours / theirs for ours, theirs in pairs)
    else:
        ratio = sum(ours for ours, _ in pairs) / sum(theirs for _, theirs in pairs)
    return ClaimResult(
        round(100 * ratio, 2) == float(given["percent"]),
        f"{ratio:.2%} for {given['lengths'].replace(' ', ', ')} bytes",
    )


def _text_length(spec: Spec, given: Given) -> ClaimResult:
    length = len(spec.operations["encode"].run(bytes(int(given["bytes"]))))
    return ClaimResult(
        length == int(given["characters"]), f"{given['bytes']} bytes take {length} characters in all"
    )


def _decodes_to(spec: Spec, given: Given) -> ClaimResult:
    text = given["text"].encode()
    data = generate(spec, "decode", text).expected
    result = "a rejection" if data is None else show_bytes(data, "data")
    return ClaimResult(data == bytes.fromhex(given["data-hex"]), f"{quoted(text)} decodes to {result}")


_CHECKS: dict[str, Callable[[Spec, Given], ClaimResult]] = {
    "xml-safe": partial(_every_text, _in_xml),
    "string-safe": partial(_every_text, _in_quotes),
    "shell-safe": partial(_every_text, _in_shell),
    "file-name": partial(_every_text, _as_file_name),
    "only-characters": partial(_every_text, _outside_set),
    "sort-order": _sort_order,
    "case-insensitive": _case_insensitive,
    "detects-truncation": _detects_truncation,
    "size-ratio": _size_ratio,
    "text-length": _text_length,
    "decodes-to": _decodes_to,
}

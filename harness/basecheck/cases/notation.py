"""A case as one word, as `run --case` takes it."""

import os
import re

from basecheck_adapters.errors import InputError
from basecheck_adapters.ways import CASELESS, PHRASES, PIECES, Call
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec
from basecheck_reports.printable import SHOWN_BYTES, counted, show_excerpt
from basecheck_reports.record import Excerpt

from .calls import plain_call
from .case import Case, called, generate

_CASE = re.compile(
    r"(?P<operation>[\w-]+):(?P<hex>(?:[0-9a-f]{2})*)(?P<options>(?::(?!pieces=|room=)\w+=\d{1,6})*)"
    r"(?::(?P<way>[a-z-]+)|:pieces=(?P<pieces>\d{1,7}(?:,\d{1,7})*)(?::room=(?P<room>[1-9]\d{0,6}))?)?",
    re.ASCII,
)


def format_case(case: Case) -> str:
    words = [case.operation, case.input.hex(), *(f"{key}={value}" for key, value in case.options)]
    if (call := case.call) and call.way == PIECES:
        words += [
            f"pieces={','.join(map(str, call.pieces or [len(case.input)]))}",
            *[f"room={call.room}"] * bool(call.room),
        ]
    elif call:
        words.append(call.way)
    return ":".join(words)


def describe_case(case: Case) -> str:
    """Say what input a case has, since hex that is all digits reads as characters too."""
    takes = SPECS[case.spec].operations[case.operation].takes
    shown = f"{case.operation} {show_excerpt(Excerpt.of(case.input), takes)}"
    in_hex = f" (hex {case.input.hex()})" if takes == "text" and 0 < len(case.input) <= SHOWN_BYTES else ""
    return f"the given case is {shown}, {counted(len(case.input), 'byte')} long{in_hex}"


def parse_case(spec: Spec, written: str) -> Case:
    """Read OPERATION:HEX with any options and way, or OPERATION=TEXT."""
    operation, equals, text = written.partition("=")
    if equals and (run := spec.operations.get(operation.lower())) and not run.options:
        return generate(spec, operation.lower(), os.fsencode(text))
    parts = _CASE.fullmatch(written.lower())
    if not parts or (operation := parts["operation"]) not in spec.operations:
        raise InputError(
            f"--case {written}: write OPERATION:HEX or OPERATION=TEXT, "
            f"where {spec.id} has: {', '.join(spec.operations)}."
        )
    options = tuple((key, int(value)) for key, value in re.findall(r"(\w+)=(\d+)", parts["options"]))
    if tuple(key for key, _ in options) != (wanted := spec.operations[operation].options):
        raise InputError(f"--case {written}: write {operation}:HEX{''.join(f':{key}=N' for key in wanted)}.")
    case = generate(spec, operation, bytes.fromhex(parts["hex"]), options=options)
    if parts["pieces"]:
        pieces = tuple(map(int, parts["pieces"].split(",")))
        if sum(pieces) != len(case.input):
            raise InputError(
                f"--case {written}: the pieces must add up to {len(case.input)}, not {sum(pieces)}."
            )
        return called(case, Call(PIECES, pieces=pieces, room=int(parts["room"] or 0)))
    ways = [way for way in PHRASES if way not in (PIECES, *CASELESS)]
    if parts["way"] and parts["way"] not in ways:
        raise InputError(f"--case {written}: end it with pieces=N,N or one of: {', '.join(ways)}.")
    return called(case, plain_call(parts["way"])) if parts["way"] else case

"""Known faults in keeping to a dialect's keys."""

from collections.abc import Iterator

from basecheck_oracle.ascii85 import OPENING
from basecheck_oracle.dialect import Dialect

from .fault import Fault, by_group

_NUMBER = ("one-number", "takes all the data for one number, and does not cut it into groups from the start")


def dialect_faults(spec: Dialect, takes: str) -> Iterator[Fault]:
    if takes == "data":
        yield from _of_encoders(spec)
    elif aliases := bytes(spec.rules.aliases):
        yield Fault("skips-aliases", "skips the aliases", lambda text: text.translate(None, aliases))
    if spec.rules.has_padding and not spec.rules.writes_pads:
        yield _one_number(spec, takes)


def _of_encoders(spec: Dialect) -> Iterator[Fault]:
    rules, layout, wrapped = spec.rules, spec.layout, spec.spelling.wrapped
    written = (
        layout.alphabet + layout.pad + layout.zero_group + OPENING * bool(layout.end_mark) + layout.end_mark
    )
    others, zeros = bytes(range(256)).translate(None, written), layout.alphabet[:1] * len(layout.weights)

    def unpadded(text: bytes, _data: bytes) -> bytes:
        return wrapped(text.translate(None, layout.pad + rules.ending))

    def shortened(text: bytes, _data: bytes) -> bytes:
        return by_group(text, len(zeros), lambda group: group.replace(zeros, b"z"))

    if layout.pad:
        pads = bytes.maketrans(
            strays := others.translate(None, rules.skipped + b"\r\n"), layout.pad * len(strays)
        )
        yield Fault(
            "wrong-pad", "writes another pad", tidy=lambda text: text.translate(pads), clause="padding"
        )
    if layout.pad and rules.wrap:
        yield Fault("no-padding", "leaves the padding out", after=unpadded, clause="padding")
    if rules.wrap:
        words = "writes the right digits, in the wrong lines"
        yield Fault(
            "wrong-lines",
            words,
            tidy=lambda text: wrapped(text.translate(None, others)),
            clause="line-length",
        )
    if rules.aliases:
        digits = bytes.maketrans(bytes(rules.aliases), bytes(rules.aliases.values()))
        words = "writes an alias in place of its digit"
        yield Fault("writes-aliases", words, tidy=lambda text: text.translate(digits), clause="alphabet")
    if rules.base.layout.zero_group != layout.zero_group:
        yield Fault("z-shortcut", "writes z for a group of zeros", after=shortened, clause="zero-compression")


def _one_number(spec: Dialect, takes: str) -> Fault:
    """Such a codec fills the first group and not the last. Libraries differ on leading zeros."""
    zero, size, width = spec.layout.alphabet[:1], spec.layout.group_bytes, len(spec.layout.weights)
    if takes == "data":
        return Fault(
            *_NUMBER,
            before=lambda data: bytes(-len(data) % size) + data,
            after=lambda text, _: text.lstrip(zero),
            tidy=lambda text: text.lstrip(zero),
        )
    return Fault(
        *_NUMBER,
        before=lambda text: zero * (-len(text.translate(None, spec.rules.skipped)) % width) + text,
        after=lambda data, _: data.lstrip(b"\0"),
        tidy=lambda data: data.lstrip(b"\0"),
    )

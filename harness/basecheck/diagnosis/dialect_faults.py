"""Known faults in keeping to a dialect's keys."""

from collections.abc import Iterator

from basecheck_oracle.dialect import Dialect

from .fault import Fault

_NUMBER = ("one-number", "takes all the data for one number, and does not cut it into groups from the start")


def dialect_faults(spec: Dialect, takes: str) -> Iterator[Fault]:
    rules, layout = spec.rules, spec.layout
    if takes == "data" and rules.wrap:
        endings = b"\r\n".translate(None, layout.alphabet) + rules.ending

        def rewrapped(text: bytes) -> bytes:
            return spec.spelling.wrapped(text.translate(None, endings))

        words = "writes the right digits, in the wrong lines"
        yield Fault("wrong-lines", words, tidy=rewrapped, clause="line-length")
    if takes == "data" and rules.base.layout.zero_group != layout.zero_group:

        def shortened(text: bytes, _data: bytes) -> bytes:
            groups = (text[start : start + 5] for start in range(0, len(text), 5))
            return b"".join(group.replace(layout.alphabet[:1] * 5, b"z") for group in groups)

        yield Fault("z-shortcut", "writes z for a group of zeros", after=shortened, clause="zero-compression")
    if takes == "text" and rules.aliases:
        aliases = bytes(rules.aliases)
        yield Fault("skips-aliases", "skips the aliases", lambda text: text.translate(None, aliases))
    if rules.has_padding and not rules.writes_pads:
        yield _one_number(spec, takes)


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

"""Known faults of the encodings that fill a short last group: those of padding, marks, lines and prefixes."""

import re
from collections.abc import Iterator
from functools import partial

from basecheck_oracle.spec import Layout

from .fault import Fault, unicode_upper

_CONTROLS = bytes(range(33))
_Y_SHORTCUT = ("y-shortcut", "has btoa's y for four spaces")
_LINE = re.compile(rb"[^\r\n]{1,64}")  # short enough for any spec


def framing_faults(layout: Layout, takes: str) -> Iterator[Fault]:
    """The narrowest come first."""
    return _of_decoders(layout) if takes == "text" else _of_encoders(layout)


def _of_decoders(layout: Layout) -> Iterator[Fault]:
    yield Fault("final-newline", "drops a line feed from the end", lambda text: text.removesuffix(b"\n"))
    yield Fault("final-newline", "drops a line ending from the end", _without_line_ending)
    yield Fault("ignore-line-feeds", "ignores line feeds", lambda text: text.replace(b"\n", b""))
    yield Fault("ignore-vt", "ignores VT", lambda text: text.replace(b"\v", b""))
    if layout.zero_group:
        yield Fault(*_Y_SHORTCUT, _expand_y)
        yield Fault(
            "ignore-controls", "ignores control characters", lambda text: text.translate(None, _CONTROLS)
        )
        zeros = layout.alphabet[:1] * len(layout.weights)
        yield Fault(
            "expands-z",
            "expands z to five zero digits wherever it stands",
            lambda text: text.replace(b"z", zeros),
        )
    else:
        group = re.compile(rb"\s*(\S.{,%d}|\Z)" % (len(layout.weights) - 1), re.DOTALL)
        yield Fault(
            "spaced-groups",
            "ignores whitespace between groups",
            lambda text: text if text.split(None, 1) == [text] else b"".join(group.findall(text)),
        )
        yield Fault(
            "unicode-capitals",
            "upper-cases by Unicode rules, which turns other characters into digits",
            unicode_upper,
        )
        yield Fault(
            "hex-prefix", "skips a leading 0x", lambda text: text[2:] if text[:2] in (b"0x", b"0X") else text
        )
        yield Fault("data-url", "skips a data URL's prefix", partial(re.compile(rb"\Adata:[^,]*,").sub, b""))
        yield Fault("space-as-plus", "reads a space as +", lambda text: text.replace(b" ", b"+"))
    if layout.end_mark:
        yield Fault(
            "ends-at-tilde", "takes any ~ for the end mark", lambda text: re.sub(rb"(?s)~.*", b"~>", text)
        )
    if layout.pad:
        zero, width = layout.alphabet[:1], len(layout.weights)

        def up_to_the_padding(text: bytes) -> bytes:
            digits, pad, _ = text.partition(layout.pad)
            return digits + pad * (-len(digits) % width)

        def after_the_padding(text: bytes) -> bytes:
            return (
                padded
                if text.startswith(padded := up_to_the_padding(text)) and layout.pad in padded
                else text
            )

        yield Fault("ends-at-padding", "does not check what follows the padding", after_the_padding)
        yield Fault("ends-at-padding", "does not check what follows the first pad", up_to_the_padding)
        yield Fault(
            "pads-as-zeros", "decodes the pads as zero digits", lambda text: text.replace(layout.pad, zero)
        )


def _of_encoders(layout: Layout) -> Iterator[Fault]:
    if not layout.zero_group:
        yield Fault("line-breaks", "adds line breaks", tidy=_without_line_breaks, clause="plain-output")
        yield Fault(
            "long-lines", "writes lines that are too long", tidy=_in_short_lines, clause="line-length"
        )
        yield Fault("adds-padding", "adds padding", tidy=lambda text: text.rstrip(b"="), clause="padding")
    if layout.pad:
        yield Fault(
            "no-padding",
            "leaves the padding out",
            after=lambda text, _: text.rstrip(layout.pad),
            clause="padding",
        )
    if layout.zero_group:
        zeros = layout.alphabet[:1] * len(layout.weights)
        words = "writes five zero digits in place of z"
        yield Fault("no-z", words, after=lambda text, _: text.replace(b"z", zeros), clause="zero-compression")
        yield Fault(*_Y_SHORTCUT, tidy=_expand_y, clause="alphabet")
        yield Fault("adds-marks", "adds marks", tidy=_without_marks, clause="no-marks")
    if layout.end_mark:
        yield Fault("no-end-mark", "leaves the end mark out", tidy=_with_end_mark, clause="end-mark")


def _without_line_ending(text: bytes) -> bytes:
    return text.removesuffix(b"\n").removesuffix(b"\r")


def _expand_y(text: bytes) -> bytes:
    return text.replace(b"y", b"+<VdL")


def _without_marks(text: bytes) -> bytes:
    return text.removeprefix(b"<~").removesuffix(b"~>")


def _with_end_mark(text: bytes) -> bytes:
    return text if b"~" in text[2:] or text == b"~>" else text + b"~>"


def _without_line_breaks(text: bytes) -> bytes:
    return text.translate(None, b"\r\n")


def _in_short_lines(text: bytes) -> bytes:
    return b"\r\n".join(_LINE.findall(text)) if max(map(len, text.split()), default=0) > 76 else text

"""Known ways for a codec to go wrong, each as a change to the oracle's input or output.

They only name a finding's cause. None of them takes part in a verdict.
"""

import re
from collections.abc import Iterator
from functools import partial

from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Layout, Spec

from ..cases.input_parts import WIDE_CHARACTER, meaningful
from ..cases.specs import cached_by_spec
from ..vectors.spec_file import spec_file
from .dialect_faults import dialect_faults
from .fault import Change, Fault, by_group, unicode_upper
from .framing_faults import framing_faults

_SEVEN_BITS = bytes(range(128)) * 2
_AS_CHARACTERS = "gives each byte as the character of that number, which is not the same in UTF-8"

_DIGITS, _UPPER = b"0123456789", bytes(range(65, 91))
_OTHER_ALPHABETS = {
    "Ascii85": bytes(range(33, 118)),
    "RFC 1924": _DIGITS + _UPPER + _UPPER.lower() + b"!#$%&()*+-;<=>?@^_`{|}~",
    "URL-safe base 64": _UPPER + _UPPER.lower() + _DIGITS + b"-_",
}


@cached_by_spec
def known_faults(spec_id: str, takes: str) -> list[Fault]:
    """The faults of an operation that takes text or data, the narrowest first."""
    layout = (spec := SPECS[spec_id]).layout
    of_dialect = list(dialect_faults(spec, takes)) if isinstance(spec, Dialect) else []
    groups = [] if layout.binary else list(_group_faults(layout, takes))
    if layout.left_aligned:
        framing, own = list(framing_faults(layout, takes)), _text_faults(spec) if takes == "text" else []
    else:
        framing, own = [], _text_faults(spec) if takes == "text" else _data_faults()
    faults = [*of_dialect, *framing, *_string_faults(), *own, *groups, *_alphabet_faults(spec_id, takes)]
    in_lines = any(each.id == "wrong-lines" for each in of_dialect)
    return [each for each in faults if not (in_lines and each.id in ("line-breaks", "long-lines"))]


def _string_faults() -> list[Fault]:
    trimming = [
        Fault("final-newline", "drops line endings from the end", lambda given: given.rstrip(b"\r\n")),
        Fault("trims", "trims whitespace from the end of its input", bytes.rstrip),
        Fault("trims", "trims whitespace from the start of its input", bytes.lstrip),
        Fault("trims", "trims spaces from its input", lambda given: given.strip(b" ")),
        Fault("trims", "trims whitespace from its input", bytes.strip),
    ]
    return [
        *(each._replace(at_ends=True) for each in trimming),
        Fault("end-at-nul", "ends the input at a NUL byte", lambda given: given.partition(b"\0")[0]),
        *(
            Fault("low-byte", "reads UTF-8 as characters and keeps the low byte of each", _low_bytes(bits))
            for bits in (16, 32)
        ),
        Fault("seven-bits", "drops the top bit of each byte", lambda given: given.translate(_SEVEN_BITS)),
    ]


def _text_faults(spec: Spec) -> list[Fault]:
    layout = spec.layout
    # An end mark is taken whole, since its characters are foreign or digits elsewhere.
    mark = b"(?!%s)" % re.escape(layout.end_mark) if layout.end_mark else b""
    foreign = re.compile(mark + b"[^%s]" % re.escape(meaningful(spec)))
    zero, width = layout.alphabet[:1], len(layout.weights)

    def zeroed(text: bytes) -> bytes:
        return foreign.sub(zero, text)

    def stopped(text: bytes) -> bytes:
        return text[: found.start()] + layout.end_mark if (found := foreign.search(text)) else text

    def zero_groups(text: bytes) -> bytes:
        return by_group(text, width, lambda group: zero * len(group) if foreign.search(group) else group)

    def less_one(data: bytes, text: bytes) -> bytes:
        """What a failed search for each foreign character, which gives -1, makes of the zeroed result."""
        result = bytearray(data)
        for found in foreign.finditer(text):
            group, place = divmod(found.start(), width)
            span = slice(group * layout.group_bytes, (group + 1) * layout.group_bytes)
            size = len(result[span])
            result[span] = ((int.from_bytes(result[span]) - layout.weights[place]) % 256**size).to_bytes(size)
        return bytes(result)

    by_byte = [
        Fault("zero", "counts a character outside the alphabet as zero", zeroed),
        Fault("minus-one", "counts a character outside the alphabet as -1", zeroed, less_one),
        Fault("zero-group", "reads a group with a character outside the alphabet as zero", zero_groups),
    ]
    return [
        *(
            Fault("upper-cases", "reads lower-case letters as capitals", up)
            for up in (bytes.upper, unicode_upper)
        ),
        Fault("ignore-line-breaks", "ignores CR and LF", lambda text: text.translate(None, b"\r\n")),
        Fault("ignore-whitespace", "ignores whitespace", lambda text: b"".join(text.split())),
        Fault("strips-padding", "strips trailing = as padding", lambda text: text.rstrip(b"=")),
        Fault("collapses-spaces", "reads a run of spaces as one", partial(re.compile(b"  +").sub, b" ")),
        Fault("adds-newline", "adds a line ending to the data", tidy=lambda data: data.removesuffix(b"\n")),
        Fault("bytes-as-characters", _AS_CHARACTERS, after=lambda data, _: data.decode("latin-1").encode()),
        *by_byte,
        *map(_by_character, by_byte),
        Fault("ignore", "ignores characters outside the alphabet", lambda text: foreign.sub(b"", text)),
        Fault("stops", "stops at a character outside the alphabet", stopped),
    ]


def _by_character(fault: Fault) -> Fault:
    """The same fault in a decoder of strings, which sees one character where UTF-8 has several bytes."""

    def narrowed(text: bytes) -> bytes:
        return WIDE_CHARACTER.sub(b"\xff", text)

    after = fault.after
    return fault._replace(
        before=lambda text: text if text.isascii() else fault.before(narrowed(text)),
        after=after and (lambda result, text: after(result, narrowed(text))),
    )


def _data_faults() -> list[Fault]:
    return [
        Fault("line-breaks", "adds line breaks", tidy=lambda text: text.translate(None, b"\r\n")),
        Fault("adds-padding", "adds padding", tidy=lambda text: text.rstrip(b"=_")),
        Fault("trims", "trims whitespace from its output", after=lambda text, _: text.strip()),
        Fault("trims", "trims whitespace from the end of its output", after=lambda text, _: text.rstrip()),
    ]


def _group_faults(layout: Layout, takes: str) -> Iterator[Fault]:
    size, width = layout.group_bytes, len(layout.weights)
    incoming, outgoing = (width, size) if takes == "text" else (size, width)
    filler = layout.alphabet[-1:] if takes == "text" else b"\0"

    def fill(given: bytes) -> bytes:
        return given + filler * (-len(given) % incoming)

    def cut(result: bytes, given: bytes) -> bytes:
        return result[: len(result) - -len(given) % incoming]

    def drop_tail(given: bytes) -> bytes:
        return given[: len(given) - len(given) % incoming]

    if not layout.left_aligned:
        yield Fault(
            "partial-groups", "pads a short last group and cuts the result, as Ascii85 does", fill, cut
        )
        yield _z_shortcut(layout.alphabet[:1] * width, takes)
    if takes == "data" or not layout.left_aligned:
        yield Fault("pads-input", "pads its input to a whole group", fill)
    yield Fault("drops-tail", "drops a short last group", drop_tail)
    swapped = {"data": ("byte-order", "takes a group's bytes in the wrong order")}
    swapped["text"] = ("digit-order", "takes a group's digits in the wrong order")
    yield Fault(*swapped[takes], before=lambda given: by_group(given, incoming, _backwards))
    gives = "data" if takes == "text" else "text"
    yield Fault(*swapped[gives], after=lambda result, _: by_group(result, outgoing, _backwards))


def _z_shortcut(zeros: bytes, takes: str) -> Fault:
    fault = Fault("z-shortcut", "has Ascii85's z for a group of zeros")
    if takes == "data":
        return fault._replace(
            after=lambda text, _: by_group(text, len(zeros), lambda each: each.replace(zeros, b"z"))
        )
    group_or_z = re.compile(b"z|.{1,%d}" % len(zeros), re.DOTALL)
    return fault._replace(
        before=lambda text: group_or_z.sub(lambda each: zeros if each[0] == b"z" else each[0], text)
    )


def _alphabet_faults(spec_id: str, takes: str) -> Iterator[Fault]:
    ours = SPECS[spec_id].layout.alphabet
    named = {name: text.encode() for name, text in spec_file(spec_id).lookalike_alphabets.items()}
    named |= _OTHER_ALPHABETS | {
        spec.id: spec.layout.alphabet for spec in SPECS.values() if not spec.layout.binary
    }
    alphabets = {ours.swapcase(): ("swapped-case", "has upper and lower case swapped")}
    for name, alphabet in named.items():
        cause = f"alphabet-of-{name.lower().replace(' ', '-')}"
        alphabets.setdefault(alphabet, (cause, f"uses the alphabet of {name}"))
    for theirs, (cause, explanation) in alphabets.items():
        if len(theirs) == len(ours) and theirs != ours:
            if takes == "text" and SPECS[spec_id].layout.left_aligned and cause != "swapped-case":
                yield from _both_alphabets(cause, explanation, ours, theirs)
            yield _alphabet_fault(cause, explanation, ours, theirs, takes)


def _both_alphabets(cause: str, explanation: str, ours: bytes, theirs: bytes) -> Iterator[Fault]:
    """Only an alphabet whose shared characters have the same values can be read beside ours."""
    if all(one == other or other not in ours for one, other in zip(ours, theirs, strict=True)):
        table = bytes.maketrans(theirs, ours)
        words = f"{explanation.replace('uses', 'takes')} as well as its own"
        yield Fault(f"also-{cause}", words, lambda text: text.translate(table))


def _alphabet_fault(cause: str, explanation: str, ours: bytes, theirs: bytes, takes: str) -> Fault:
    # The characters that each alphabet lacks trade places, so that foreign ones stay foreign.
    ours, theirs = ours + theirs.translate(None, ours), theirs + ours.translate(None, theirs)
    if takes == "text":
        return Fault(cause, explanation, lambda text: text.translate(bytes.maketrans(theirs, ours)))
    return Fault(cause, explanation, after=lambda text, _: text.translate(bytes.maketrans(ours, theirs)))


def _backwards(group: bytes) -> bytes:
    return group[::-1]


def _low_bytes(bits: int) -> Change:
    """For a language whose characters have so many bits."""

    def narrowed(content: bytes) -> bytes:
        try:
            return content.decode().encode(f"utf-{bits}-le")[:: bits // 8]
        except UnicodeDecodeError:
            return content

    return narrowed

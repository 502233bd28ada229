"""Making a few hundred variants of each drawn example, since one draw costs as much as 100 cases.

Most variants are a few groups long: that is cheap, and it is where faults of structure show.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from random import Random

from basecheck_adapters.ways import PIECES
from basecheck_oracle.spec import Spec

from ..cases.blocks import BlockCase
from ..cases.calls import plain_call, random_pieces, references, suits
from ..cases.case import DIRECTIONS, Case, called, generate, round_trip
from ..cases.input_parts import cycled, input_parts
from .drawing import draw_examples
from .random_blocks import block_cases

EVERY_LENGTH_UP_TO = 320
_BLOCKS = 2  # for each example; a Python codec then spends most of its time on them
_LONG_EVERY = 24  # examples
_LONGEST = 70_000
_CALLED = 0.15  # the share of cases that are split, and again for all the other ways together
# What a fast path may trim from the ends of a text. Whitespace is twice as likely as the rest.
_TRIMMED = (
    *(b"\t", b"\n", b"\v", b"\f", b"\r", b" ", b"\r\n") * 2,
    b"\0",
    b'"',
    b"|",
    b"\xa0",
    b"\xef\xbb\xbf",
)


def fuzz_cases(spec: Spec, seed: int) -> Iterator[Case]:
    """An endless stream of cases, the same for the same seed."""
    variants = _Variants(spec, Random(f"{spec.id} {seed}"), Random(f"{spec.id} {seed} ends"))
    blocks = Random(f"{spec.id} {seed} blocks")
    for number, (data, text) in enumerate(draw_examples(spec.id, seed), 1):
        yield from variants.around(data, text)
        yield from (case for _ in range(_BLOCKS) for case in block_cases(spec, blocks))
        if number % _LONG_EVERY == 0:
            yield from variants.long()


def random_calls(
    spec: Spec, cases: Sequence[Case], ways: Mapping[str, list[str]], random: Random
) -> Iterator[Case]:
    """Yield a share of the cases in other ways of calling. How they are batched makes no difference."""
    plain = {operation: [way for way in each if way != PIECES] for operation, each in ways.items()}
    for case in (each for each in cases if not isinstance(each, BlockCase)):
        if (draw := random.random()) < _CALLED and plain[case.operation]:
            if suits(spec, case, way := random.choice(plain[case.operation])):
                yield called(case, plain_call(way))
        elif draw > 1 - _CALLED and PIECES in ways[case.operation]:
            split = called(case, random_pieces(spec, case, random))
            yield from (each for each in (*references(split, ways), split) if each.call)


class _Variants:
    def __init__(self, spec: Spec, random: Random, for_ends: Random) -> None:
        self._spec, self._parts, self._random = spec, input_parts(spec.id), random
        self._for_ends = for_ends
        self._trimmed = [*_TRIMMED, *(bytes([each]) for each in spec.layout.whitespace)]
        self._lengths = count()
        self._digits = [bytes([digit]) for digit in spec.layout.alphabet]
        self._to_digits = cycled(spec.layout.alphabet)
        self._further = [(name, run) for name, run in spec.operations.items() if name not in DIRECTIONS]
        self._cases: list[Case] = []

    def around(self, data: bytes, text: bytes) -> list[Case]:
        self._cases = []
        below, width, size = self._below, self._parts.width, self._parts.size
        self._edits(self._round_trip(data, "drawn"), 1, "drawn")
        self._decode(text, "drawn")
        for _ in range(16):
            self._edits(self._round_trip(self._changed(self._window(data, size)), "changed"), 1, "edited")
        for _ in range(16):
            self._edits(self._window(text, width), 2, "edited")
        for _ in range(48):
            self._edits(self._round_trip(self._groups(1 + below(5)), "groups"), 2, "edited")
        for _ in range(32):
            self._round_trip(self._parts.whole(self._random.randbytes(size + below(2 * size))), "random")
            self._decode(self._parts.framed(self._bare_digits(1 + below(2 * width))), "digits")
        for _ in range(24):
            self._decode(self._jumble(), "jumble")
        for _ in range(6):
            self._round_trip(
                self._random.randbytes(next(self._lengths) % (EVERY_LENGTH_UP_TO + 1)), "lengths"
            )
        length = below(EVERY_LENGTH_UP_TO)
        text = self._round_trip(self._groups(length // size)[:length], "lengths")
        self._edits(text, 1, "lengths")
        self._ends(text, 2, "lengths")
        self._blocks()
        for _ in range(12 if self._parts.layout.left_aligned else 0):
            self._reframed()
        self._further_operations()
        return self._cases

    def long(self) -> list[Case]:
        self._cases = []
        length = int(EVERY_LENGTH_UP_TO * (_LONGEST / EVERY_LENGTH_UP_TO) ** self._random.random())
        if self._below(2):
            length = (1 << length.bit_length() - 1) + self._below(9) - 4
        text = self._round_trip(self._parts.whole(self._random.randbytes(length)), "long")
        self._edits(text, 2, "long")
        self._ends(text, 4, "long")
        return self._cases

    def _blocks(self) -> None:
        """One flaw in a text that is long enough for code that takes 16 groups at a time."""
        below, width, groups = self._below, self._parts.width, 16 + self._below(24)
        text = self._parts.encode(self._random.randbytes(groups * self._parts.size)) or b""
        self._edits(text, 4, "blocks")
        self._ends(text, 1, "blocks")
        for group in (self._digits[0] * width, self._digits[-1] * width, self._bare_digits(width)):
            # From the end, as a text may have a prefix.
            at = len(self._parts.unframed(text)) - width * (1 + below(groups))
            self._decode(text[:at] + group + text[at + width :], "blocks")

    def _reframed(self) -> None:
        """What other writers make of the same digits: other padding, marks, lines or case, or two texts."""
        below, parts = self._below, self._parts
        data = self._random.randbytes(1 + below(2 * parts.size if below(3) else 200))
        text = parts.encode(data) or b""
        digits, line = parts.unframed(text), 1 + below(80)
        lines = [text[start : start + line] for start in range(0, len(text), line)]
        variants = (
            digits + (parts.layout.pad or self._fragment()) * below(parts.width + 2),
            text + (parts.encode(self._groups(1)) or b""),
            self._fragment() + text,
            text.lower(),
            b"".join(text.split()),
            (b"\r\n", b"\n", b" ")[below(3)].join(lines),
        )
        self._decode(digits, "reframed")
        self._decode(variants[below(len(variants))], "reframed")

    def _below(self, limit: int) -> int:
        return int(self._random.random() * limit)  # several times as fast as randrange

    def _round_trip(self, data: bytes, family: str) -> bytes:
        """Return the text, or that of the whole groups if the spec takes no others."""
        cases = round_trip(self._spec, data, family)
        self._cases += cases
        return cases[0].expected or self._parts.encode(self._parts.whole(data)) or b""

    def _decode(self, text: bytes, family: str) -> None:
        self._cases.append(generate(self._spec, "decode", text, family))

    def _groups(self, number: int) -> bytes:
        """Groups of random kinds, and in half of all cases a tail."""
        below, kinds, size = self._below, self._parts.group_kinds, self._parts.size
        data = b""
        for _ in range(number):
            kind = below(len(kinds) + 2)
            data += (
                kinds[kind][below(len(kinds[kind]))] if kind < len(kinds) else self._random.randbytes(size)
            )
        keep_whole = below(2 if self._parts.has_tails else 8)
        return data if keep_whole else data[: -1 - below(size - 1)]

    def _window(self, content: bytes, unit: int) -> bytes:
        start = unit * self._below(len(content) // unit)
        return content[start : start + unit * (1 + self._below(3))]

    def _changed(self, data: bytes) -> bytes:
        at = self._below(len(data))
        return data[:at] + self._random.randbytes(1) + data[at + 1 :]

    def _bare_digits(self, length: int) -> bytes:
        return self._random.randbytes(length).translate(self._to_digits)

    def _fragment(self) -> bytes:
        return self._parts.fragments[self._below(len(self._parts.fragments))]

    def _jumble(self) -> bytes:
        below, landmarks = self._below, self._parts.layout.landmarks
        text = b""
        for _ in range(1 + below(8)):
            choice = below(5)
            if choice < 2 and landmarks:
                text += landmarks[below(len(landmarks))]
            else:
                text += self._fragment() if choice == 2 else self._bare_digits(1 + below(self._parts.width))
        return text

    def _edits(self, text: bytes, number: int, family: str) -> None:
        below = self._below
        for _ in range(number):
            at, kind = below(len(text) + 1), below(10)
            if kind < 3:
                edited = text[:at] + self._digits[below(len(self._digits))] + text[at + (kind > 0) :]
            elif kind < 6:
                edited = text[:at] + self._fragment() + text[at + (kind == 3) :]
            elif kind == 6:
                edited = text[:at] + self._random.randbytes(1) + text[at + below(2) :]
            elif kind == 7:
                edited = text + self._fragment() * (1 + below(self._parts.width))
            else:
                edited = text[:at] + (text[at + 1 :] if kind == 8 else b"")
            self._decode(edited, family)

    def _ends(self, text: bytes, number: int, family: str) -> None:
        """Put a character or a run at the start, the end or both, or in place of the first or last digit."""
        choice, width = self._for_ends.choice, self._parts.width
        for _ in range(number):
            mark = choice((self._parts.layout.end_mark, b""))  # before any end mark, or after it
            body, character = text.removesuffix(mark), choice(self._trimmed)
            run = character * choice((1, 1, 1, 2, 3, width, width, 2 * width))
            added = run + body, body + run
            changed = choice((*added, *added, run + body + run, character + body[1:], body[:-1] + character))
            self._decode(changed + mark, family)

    def _further_operations(self) -> None:
        """Give a share of the same inputs to operations such as protect."""
        for name, run in self._further:
            for case in self._cases[self._below(3) :: 3]:
                if self._spec.operations[case.operation].takes == run.takes and case.operation != name:
                    about = len(case.expected or b"")
                    options = tuple((key, max(0, about + self._below(14) - 2)) for key in run.options)
                    self._cases.append(generate(self._spec, name, case.input, case.family, options))

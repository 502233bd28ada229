"""The families of cases for a dialect's own keys. A released family never changes, so add new ones."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from hashlib import shake_128
from itertools import product

from msgspec.structs import replace

from basecheck_oracle.rfc4648 import PAD

from ..cases.case import Case, generate, size_order
from ..cases.input_parts import InputParts
from .derivation import LONG, Derivation

_EDGES = (256, 512, 1000, 1024, 2048, 4096, 8192, 16384, 32768, 65536)  # the sizes that buffers have
_LONG_TEXTS = (1100, 4200, 8300, 16_500, 33_000, 66_000)  # characters
_LANES = 128  # places in the blocks that vector code takes
_FEW = 6  # characters that are tried in every place, where there are many
# With `foreign: ignore`: the likeliest, and one of each kind that a check may tell apart.
_SOME_FOREIGN = b"\n \r\0\t\xff\x80\x7f*-\"'\\,_"

Labelled = Iterator[tuple[tuple[object, ...], Case | None]]


def key_families(derivation: Derivation, derived: Sequence[Case]) -> Iterator[tuple[str, list[Case]]]:
    """Yield each family's note and cases. `derived` are the cases that come from the base's.

    Each public method of the classes below makes one family, and its docstring is the note.
    """
    spec, texts = derivation.spec, _Texts(derivation, derived)
    rules, base = spec.rules, spec.rules.base.layout
    makers: list[tuple[str, object]] = []
    if skipped := texts.skipped:
        makers.append(("skipped", _Skipped(texts, skipped)))
    for prefix, meanings, clause in (
        ("alias", rules.aliases, "aliases"),
        ("case", rules.other_case, "lower-case"),
    ):
        makers += [(prefix, _Respelt(texts, meanings, clause))] * bool(meanings)
    bases = base.alphabet + base.zero_group + PAD * rules.has_padding
    if lacking := bytes([each for each in bases if rules.is_foreign(each)]):
        makers.append(("lacking", _Lacking(texts, lacking)))
    makers += [("pads", _Pads(texts))] * bool(rules.pad) + [("lines", _Lines(texts))] * bool(rules.wrap)
    for prefix, maker in makers:
        for method in (name for name in vars(type(maker)) if not name.startswith("_")):
            make: Callable[[], Labelled] = getattr(maker, method)
            name = f"{prefix}-{method.replace('_', '-')}"
            if cases := [_named(case, name, labels) for labels, case in make() if case]:
                yield make.__doc__ or "", cases


def _named(case: Case, name: str, labels: Iterable[object]) -> Case:
    family = f"{case.spec}/{case.operation}/{name}"
    words = (each.hex() if isinstance(each, bytes) else str(each) for each in labels)
    return replace(case, family=family, id="/".join([family, *words]))


def _each(characters: Iterable[int]) -> list[bytes]:
    return [bytes([each]) for each in characters]


def _put(text: bytes, at: int, added: bytes, dropped: int = 0) -> bytes:
    return text[:at] + added + text[at + dropped :]


class _Texts:
    """Valid texts of a dialect for its families to change, and the cases for what they make of them."""

    def __init__(self, derivation: Derivation, derived: Sequence[Case]) -> None:
        spec = derivation.spec
        self.spec, self.rules, self.parts, self._derivation = spec, spec.rules, InputParts(spec), derivation
        self.case, self.of = derivation.decoding, cache(self._text_of)
        self.mixing = "mixed-aliases" in spec.all_readings
        self.size, self.width = self.parts.size, self.parts.width
        self.tails = range(self.size if self.parts.has_tails else 1)
        self.groups = max(2, 8 // self.width)  # enough to fill a machine word
        self.short = self.of(self.groups * self.size)
        self.block = self.of(self.size * -(-200 // self.width))
        foreign = bytes([each for each in _SOME_FOREIGN + bytes(range(256)) if self.rules.drops(each)])
        self.skipped = bytes(dict.fromkeys(self.rules.skipped + foreign))
        smallest: dict[str, list[Case]] = {}
        self.all_faulty = [
            c for c in derived if c.operation == "decode" and c.expected is None and len(c.input) <= 32
        ]
        for case in self.all_faulty:
            smallest.setdefault(case.family.rpartition("/")[2], []).append(case)
        self.faulty = {name: min(cases, key=size_order) for name, cases in smallest.items()}

    def data(self, size: int) -> bytes:
        return shake_128(b"dialect").digest(size)

    def _text_of(self, size: int) -> bytes:
        """Return a text for so many bytes. It has lines only if the decoder may measure them."""
        write = self.spec.layout.section or self.spec.operations["encode"].run
        return (
            write(self.data(size))
            if self._derivation.measures_lines
            else self.parts.unwrapped(write(self.data(size)))
        )

    def endings(self, groups: int) -> Iterator[tuple[str, bytes]]:
        """Yield a text with each size of last group, and the other way of padding if that is taken too."""
        for tail in self.tails:
            yield f"plus-{tail}", (text := self.of(groups * self.size + tail))
            if tail and self.rules.pad:
                other = text.rstrip(self.rules.pad) if self.rules.writes_pads else self.padded(text)
                if (
                    case := generate(self.spec, "decode", other)
                ).expected and case.clause not in self.spec.doubts:
                    yield f"plus-{tail}-repadded", other

    def padded(self, text: bytes) -> bytes:
        return text + self.rules.pad * (-len(b"".join(text.split())) % self.width)

    def long(self, length: int) -> int:
        """Return the size of some data whose text is longer than this, and ends in a short group."""
        return (
            next(each for each in _LONG_TEXTS if each > length) // self.width * self.size + self.tails[:2][-1]
        )

    def alike(self, text: bytes, size: int, clause: str) -> Case | None:
        """Return the case for a text that must give the data of that size."""
        if len(text) <= LONG or self._derivation.measures_lines or clause not in self._firmly_taken:
            return self.case(text, clause)
        return Case(self.spec.id, "decode", text, "", clause=clause, expected=self.data(size))

    @property
    def _firmly_taken(self) -> set[str]:
        folds = self.rules.reading_of("lower-case") == "accept"
        return {"ignored-characters", *["aliases"] * (not self.mixing), *["lower-case"] * folds}


class _Skipped:
    def __init__(self, texts: _Texts, skipped: bytes) -> None:
        self._texts, self._all, self._few = texts, _each(skipped), _each(skipped[:_FEW])
        self._mixed = skipped[:_FEW]

    def _case(self, text: bytes) -> Case | None:
        return self._texts.case(text, "ignored-characters")

    def _run(self, length: int) -> bytes:
        return (self._mixed * length)[:length]

    def in_each_gap(self) -> Labelled:
        """Each at every offset, with each size of last group: between and after the pads too."""
        for each, (ending, text) in product(self._few, self._texts.endings(1)):
            yield from (((each, ending, at), self._case(_put(text, at, each))) for at in range(len(text) + 1))

    def of_each_kind(self) -> Labelled:
        """Every character that is skipped, first, inside a group, in a block and last."""
        short, block = self._texts.short, self._texts.block
        for each in self._all:
            yield from (((each, at), self._case(_put(short, at, each))) for at in (0, 1, len(short)))
            yield (each, "block"), self._case(_put(block, 27, each))

    def alone(self) -> Labelled:
        """Nothing else, around empty data."""
        for each, times in product(self._few, (1, 2, 3, 4, 5, 8, 64)):
            yield (each, times), self._case(each * times + self._texts.of(0))

    def run(self) -> Labelled:
        """Runs that make the raw length look right, and wrong, and that fill a block."""
        for ending, text in self._texts.endings(1):
            places = sorted(
                {0, 1, self._texts.width, len(self._texts.parts.unframed(text)), len(text) - 1, len(text)}
            )
            for length, at in product((*range(2, self._texts.width + 2), 16, 64, 300), places):
                yield (ending, length, at), self._case(_put(text, at, self._run(length)))

    def everywhere(self) -> Labelled:
        """One after every character."""
        for each, groups in product(self._few, (1, 20)):
            for ending, text in self._texts.endings(groups):
                yield (each, groups, ending), self._case(each.join(_each(text)) + each)

    def in_each_lane(self) -> Labelled:
        """A block that is squeezed after its skipped characters are taken out."""
        block = self._texts.block
        for each, at in product(self._few[:2], range(_LANES)):
            yield (each, at), self._case(_put(block, at, each))

    def between_lines(self) -> Labelled:
        """Lines of each width, most of which split groups. A fast path may expect 64 or 76."""
        text, ending = (
            self._texts.of(self._texts.size * (240 // self._texts.width) + self._texts.tails[-1]),
            self._run(2),
        )
        for width in range(1, 81):
            lines = [text[start : start + width] for start in range(0, len(text), width)]
            yield (width,), self._case(ending[: 1 + width % 2].join(lines))
        for label, widths in {"uneven": (64, 20, 3, 64), "growing": (4, 8, 64, 76)}.items():
            cut = text
            for at in reversed([sum(widths[: count + 1]) for count in range(4)]):
                cut = _put(cut, at, ending[: 1 + (at == widths[0])])
            yield (label,), self._case(cut)

    def at_buffer_edge(self) -> Labelled:
        """The last character of one buffer, and the first of the next."""
        for edge, at in product(_EDGES, (-1, 0)):
            size = self._texts.long(edge)
            text = _put(self._texts.of(size), edge + at, self._run(1 - at))
            yield (edge, edge + at), self._texts.alike(text, size, "ignored-characters")

    def in_long_text(self) -> Labelled:
        """At either end of a long text, where a fast path may trim it, and all through it."""
        size = self._texts.long(8192)
        text, run = self._texts.of(size), self._run(2)
        changed = {"start": run + text, "end": text + run}
        for width in (3, 61, 64):
            changed[f"every-{width}"] = run.join(text[at : at + width] for at in range(0, len(text), width))
        yield from (
            ((label,), self._texts.alike(each, size, "ignored-characters")) for label, each in changed.items()
        )

    def before_last_group(self) -> Labelled:
        """The last group, with one buffer's edge at each place in it."""
        text = self._texts.of(self._texts.tails[:2][-1] or self._texts.size)
        for edge, at in product(_EDGES[:7], range(min(len(text), 4) + 1)):
            yield (edge, at), self._case(self._few[0] * (edge - at) + text + self._few[0])

    def filling_a_buffer(self) -> Labelled:
        """A buffer that gives no bytes is not the end."""
        *_, (_, text) = self._texts.endings(1)
        for at in sorted({0, 2, self._texts.width, len(text) - 1, len(text)}):
            yield (at,), self._case(_put(text, at, self._run(8200)))

    def beside_a_fault(self) -> Labelled:
        """A text with skipped characters may take a path that checks less, or checks the raw length."""
        for name, case in self._texts.faulty.items():
            ends = {
                f"end-{times}": case.input + self._few[0] * times for times in range(1, self._texts.width)
            }
            for label, text in ({at: _put(case.input, at, self._few[0]) for at in (0, 1)} | ends).items():
                yield (name, label), self._texts.case(text, case.clause)

    def beside_each_foreign(self) -> Labelled:
        """A slower path that skips more than it should."""
        text = _put(self._texts.short, 1, self._few[0])
        for each in _each(filter(self._texts.rules.is_foreign, range(256))):
            if not self._texts.rules.skips_foreign:
                yield (each,), self._texts.case(_put(text, self._texts.width + 1, each), "foreign-character")


class _Respelt:
    """Characters that stand for a digit: aliases, or letters in the other case."""

    def __init__(self, texts: _Texts, meanings: Mapping[int, int], clause: str) -> None:
        self._texts, self._meanings, self._clause = texts, meanings, clause
        self._all, self._start = _each(meanings), texts.parts.first_digit
        # Where it is open whether both spellings may stand in one text, these have only one.
        self._unmixed = self._respelt if clause == "aliases" and texts.mixing else bytes
        self._short, self._block = self._unmixed(texts.short), self._unmixed(texts.block)

    def _case(self, text: bytes) -> Case | None:
        return self._texts.case(text, self._clause)

    def _respelt(self, text: bytes, backwards: bool = False) -> bytes:
        pairs = list(self._meanings.items())[:: -1 if backwards else 1]
        table = bytes.maketrans(bytes(digit for _, digit in pairs), bytes(each for each, _ in pairs))
        start, end = text.startswith(b"<~") * 2, len(text) - len(self._texts.spec.layout.end_mark)
        return text[:start] + text[start:end].translate(table) + text[end:]

    def in_each_place(self) -> Labelled:
        """Each in each place of the first and the last group."""
        text = self._short
        places = range(self._start(text), self._start(text) + self._texts.groups * self._texts.width)
        for each, at in product(self._all, places[: None if len(self._all) <= _FEW else self._texts.width]):
            yield (each, at), self._case(_put(text, at, each, 1))

    def in_tail(self) -> Labelled:
        """A short last group has code of its own, and its last digit a check of its own."""
        texts = self._texts
        for ending, text in list(texts.endings(1))[1:]:
            first = self._start(text) + texts.width
            last = len(text.removesuffix(texts.spec.layout.end_mark).rstrip(texts.rules.pad)) - 1
            for each, at in product(self._all, sorted({first, last - 1, last})):
                yield (each, ending, at), self._case(_put(self._unmixed(text), at, each, 1))

    def in_each_lane(self) -> Labelled:
        """A block may be looked up in a table that lacks them."""
        block = self._block
        for at in range(self._start(block), _LANES):
            yield (at,), self._case(_put(block, at, self._all[at % len(self._all)], 1))

    def in_block(self) -> Labelled:
        """Each in a long text, alone and as the last digit of every group."""
        block, width = self._block, self._texts.width
        places = range(self._start(block) + width - 1, 64, width)
        for each in self._all:
            yield (each, "once"), self._case(_put(block, places[5], each, 1))
            yield (
                (each, "often"),
                self._case(bytes(each[0] if at in places else old for at, old in enumerate(block))),
            )

    def throughout(self) -> Labelled:
        """In place of every digit that has one, in texts of each length and in long ones."""
        texts = self._texts
        sizes = [groups * texts.size + tail for groups in (1, 2, 4, 8, 16, 33) for tail in texts.tails]
        for size in (*sizes, *map(texts.long, (1024, 4096, 16384))):
            text = self._respelt(texts.of(size), backwards=size % 2 == 1)
            if text != texts.of(size):
                yield (size,), texts.alike(text, size, self._clause)

    def late(self) -> Labelled:
        """A decoder that chooses its table by the start of the text."""
        texts, size = self._texts, self._texts.long(8192)
        for at in (64, 1024, 4096, 8192):
            text = texts.of(size)[:at] + self._respelt(texts.of(size))[at:]
            yield (at,), texts.alike(text, size, self._clause) if text != texts.of(size) else None

    def mixed(self) -> Labelled:
        """Beside the digit that it stands for, and far from it."""
        texts = self._texts
        clause = "mixed-aliases" if self._clause == "aliases" and texts.mixing else self._clause
        for (each, digit), (text, gap) in product(
            self._meanings.items(), ((texts.short, 1), (texts.block, 150))
        ):
            for label, first, second in ("first", each, digit), ("last", digit, each):
                at = self._start(text) + (gap > 1)
                mixed = _put(_put(text, at, bytes([first]), 1), at + gap, bytes([second]), 1)
                yield (bytes([each]), gap, label), texts.case(mixed, clause)

    def beside_skipped(self) -> Labelled:
        """A text with both may take a path that knows only one."""
        text = self._short
        for each, skipped in product(self._all[:_FEW], _each(self._texts.skipped[:2])):
            at = self._start(text) + 2
            yield (each, skipped), self._texts.case(_put(text, at, skipped + each, 1), "ignored-characters")

    def beside_a_fault(self) -> Labelled:
        """A text with one may take a slower path that checks less."""
        layout = self._texts.spec.layout
        group = layout.alphabet[:1] * (self._texts.width - 1) + self._all[0]
        for name, case in self._texts.faulty.items() if self._clause not in self._texts.spec.doubts else ():
            yield (name,), self._texts.case(group + case.input, case.clause)


class _Lacking:
    """The base's digits, pad and z, where the dialect has no use for them."""

    def __init__(self, texts: _Texts, lacking: bytes) -> None:
        self._texts, self._all = texts, _each(lacking)

    def _case(self, text: bytes) -> Case | None:
        return self._texts.case(text, "foreign-character")

    def in_each_place(self) -> Labelled:
        """A decoder that translates a text for the base's decoder lets these through."""
        text, width = self._texts.short, self._texts.width
        for each, at in product(self._all, range(width)):
            yield (each, at), self._case(_put(text, self._texts.parts.first_digit(text) + at, each, 1))

    def elsewhere(self) -> Labelled:
        """Between two groups, in a block, and in a short last group."""
        texts = self._texts
        short, tail = texts.short, texts.of(texts.size + texts.tails[-1])
        for each in self._all:
            yield (each, "added"), self._case(_put(short, texts.parts.first_digit(short) + texts.width, each))
            yield (each, "block"), self._case(_put(texts.block, 27, each, 1))
            yield (each, "last"), self._case(_put(tail, len(texts.parts.unframed(tail)) - 2, each, 1))

    def as_padding(self) -> Labelled:
        """A decoder that still takes the base's pads."""
        for ending, text in (
            self._texts.endings(1) if PAD in self._all and self._texts.rules.has_padding else ()
        ):
            digits = self._texts.parts.unframed(text)
            yield (ending,), self._case(digits + PAD * (-len(digits) % self._texts.width))


class _Pads:
    def __init__(self, texts: _Texts) -> None:
        self._texts = texts

    def of_each_count(self) -> Labelled:
        """Every size of last group with every number of pads, from none to too many."""
        texts = self._texts
        for groups, tail, pads in product((0, 1, 64 // texts.width), texts.tails, range(texts.width + 2)):
            digits = texts.parts.unframed(texts.of(groups * texts.size + tail))
            yield (groups, tail, pads), texts.case(digits + texts.rules.pad * pads, "padded-input")

    def beside_a_fault(self) -> Labelled:
        """A text with the other way of padding may take a path that checks less."""
        texts = self._texts
        for case in texts.all_faulty:
            digits = case.input.rstrip(texts.rules.pad)
            if case.clause in ("spare-bits", "foreign-character") and len(digits) % texts.width:
                other = digits if digits != case.input else texts.padded(digits)
                if case.clause == "spare-bits" or "-in-tail/" in case.id:
                    yield (case.id.split("/", 2)[2],), texts.case(other, case.clause)

    def in_long_text(self) -> Labelled:
        """With its pads and without, where the last group ends a buffer or starts one."""
        texts = self._texts
        for edge, more, tail in product((256, 1024, 4096), (-1, 0), (1, texts.tails[-1])):
            digits = texts.parts.unframed(texts.of((edge // texts.width + more) * texts.size + tail))
            for label, text in ("bare", digits), ("padded", texts.padded(digits)):
                yield (edge, more + 1, tail, label), texts.case(text, "padded-input")


class _Lines:
    def __init__(self, texts: _Texts) -> None:
        self._texts, self._wrap = texts, texts.rules.wrap
        self._bytes = self._wrap * texts.size / texts.width  # in a line

    def _sizes(self, lines: Iterable[int], spread: int) -> list[int]:
        around = {int(each * self._bytes) + step for each in lines for step in range(-spread, spread + 1)}
        whole = 1 if self._texts.parts.has_tails else self._texts.size
        return sorted({size - size % whole for size in around if 0 <= size <= 70_000})

    def _encoding(self, data: bytes) -> Case:
        return replace(generate(self._texts.spec, "encode", data), clause="line-length")

    def of_each_length(self) -> Labelled:
        """Data that just fills its lines, and just spills over. Pads and marks count too."""
        lines = (0, 1, 2, 3, 4, 5, 8) if self._wrap <= 256 else (0, 1, 2)
        sizes = self._sizes(lines, 2 * self._texts.size if self._wrap <= 4096 else 1)
        yield from (((size,), self._encoding(self._texts.data(size))) for size in sizes)

    def ending(self) -> Labelled:
        """Two lines, where it is open how they end."""
        if "line-ending" in self._texts.spec.all_readings:
            data = self._texts.parts.whole(self._texts.data(int(self._bytes) + 2 * self._texts.size))
            yield (), replace(self._encoding(data), clause="line-ending")

    def of_zeros(self) -> Labelled:
        """Lines are counted in characters, and a group of zeros may have a short form."""
        size = self._texts.size
        for groups in sorted({1, 2, 3, min(self._wrap, 400), min(self._wrap, 400) + 1}):
            yield (groups,), self._encoding(bytes(groups * size) + self._texts.data(40 * size))

    def read_back(self) -> Labelled:
        """The encoder's own lines, with and without an ending on the last."""
        texts = self._texts
        for size in [*self._sizes((1, 2, 3), texts.size if self._wrap <= 4096 else 0), texts.long(4096)]:
            text = texts.spec.operations["encode"].run(texts.data(size))
            for label, ending in ("open", b""), ("ended", texts.rules.ending):
                yield (size, label), texts.case(text + ending, "line-length")

"""The families for a dialect's pads and lines."""

from collections.abc import Iterable
from itertools import product

from msgspec.structs import replace

from ...cases.case import Case, generate
from .texts import Labelled, Texts


class Pads:
    def __init__(self, texts: Texts) -> None:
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


class Lines:
    def __init__(self, texts: Texts) -> None:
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

"""The families for the characters that a decoder skips."""

from itertools import product

from ...cases.case import Case
from .texts import FEW, LANES, Labelled, Texts, put, singly

_EDGES = (256, 512, 1000, 1024, 2048, 4096, 8192, 16384, 32768, 65536)  # the sizes that buffers have


class Skipped:
    def __init__(self, texts: Texts, skipped: bytes) -> None:
        self._texts, self._all, self._few = texts, singly(skipped), singly(skipped[:FEW])
        self._mixed = skipped[:FEW]

    def _case(self, text: bytes) -> Case | None:
        return self._texts.case(text, "ignored-characters")

    def _run(self, length: int) -> bytes:
        return (self._mixed * length)[:length]

    def in_each_gap(self) -> Labelled:
        """Each at every offset, with each size of last group: between and after the pads too."""
        for each, (ending, text) in product(self._few, self._texts.endings(1)):
            yield from (((each, ending, at), self._case(put(text, at, each))) for at in range(len(text) + 1))

    def of_each_kind(self) -> Labelled:
        """Every character that is skipped, first, inside a group, in a block and last."""
        short, block = self._texts.short, self._texts.block
        for each in self._all:
            yield from (((each, at), self._case(put(short, at, each))) for at in (0, 1, len(short)))
            yield (each, "block"), self._case(put(block, 27, each))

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
                yield (ending, length, at), self._case(put(text, at, self._run(length)))

    def everywhere(self) -> Labelled:
        """One after every character."""
        for each, groups in product(self._few, (1, 20)):
            for ending, text in self._texts.endings(groups):
                yield (each, groups, ending), self._case(each.join(singly(text)) + each)

    def in_each_lane(self) -> Labelled:
        """A block that is squeezed after its skipped characters are taken out."""
        block = self._texts.block
        for each, at in product(self._few[:2], range(LANES)):
            yield (each, at), self._case(put(block, at, each))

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
                cut = put(cut, at, ending[: 1 + (at == widths[0])])
            yield (label,), self._case(cut)

    def at_buffer_edge(self) -> Labelled:
        """The last character of one buffer, and the first of the next."""
        for edge, at in product(_EDGES, (-1, 0)):
            size = self._texts.long(edge)
            text = put(self._texts.of(size), edge + at, self._run(1 - at))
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
            yield (at,), self._case(put(text, at, self._run(8200)))

    def beside_a_fault(self) -> Labelled:
        """A text with skipped characters may take a path that checks less, or checks the raw length."""
        for name, case in self._texts.faulty.items():
            ends = {
                f"end-{times}": case.input + self._few[0] * times for times in range(1, self._texts.width)
            }
            for label, text in ({at: put(case.input, at, self._few[0]) for at in (0, 1)} | ends).items():
                yield (name, label), self._texts.case(text, case.clause)

    def beside_each_foreign(self) -> Labelled:
        """A slower path that skips more than it should."""
        text = put(self._texts.short, 1, self._few[0])
        for each in singly(filter(self._texts.rules.is_foreign, range(256))):
            if not self._texts.rules.skips_foreign:
                yield (each,), self._texts.case(put(text, self._texts.width + 1, each), "foreign-character")

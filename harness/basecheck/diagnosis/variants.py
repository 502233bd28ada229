"""New inputs that are like a given one in some respects, and unlike it in others."""

import re
from collections.abc import Collection, Iterator
from functools import cached_property
from random import Random

from basecheck_oracle.reader import Rejection, Witness
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rulings import rule

from ..cases.case import Case, is_plain
from ..cases.input_parts import WIDE_CHARACTER, input_parts, meaningful

WIDE = 256  # beside the values of bytes, that of any character that takes several
# Their low bytes are digits of most alphabets, a line feed, a pad and foreign ones. The last has four bytes.
_WIDE_CHARACTERS = [each.encode() for each in "\u00e9\u0131\u0141\u010a\u013d\u017e\u200b\ufeff\U0001f041"]
_ODD = [*(bytes([each]) for each in b"\0\t\n\r \x1f\"',`|\x7f\x80\xff"), *_WIDE_CHARACTERS[:3]]
_LONGEST_SHAPED = 256  # bytes; a shape takes several decodes
_MIDDLING, _LONG = 25, 150  # groups


class Variants:
    """The variants of one case. They depend on nothing else, so a run always tries the same ones."""

    def __init__(self, case: Case) -> None:
        self.case, self._parts, self._random = case, input_parts(case.spec), Random(case.input)
        self._spec, self._layout = self._parts.spec, self._parts.layout
        run = self._spec.operations[case.operation]
        self._takes_text, self._converts = run.takes == "text", run.takes != run.gives
        self._unit = self._parts.width if self._takes_text else self._parts.size

    def near(self) -> Iterator[bytes]:
        """Yield it with other digits, with more groups, and with its odd characters changed and moved."""
        given = self.case.input
        if len(given) > _LONGEST_SHAPED:
            yield from (self._with_other_digits(given, [0, 1]), *self.resized(1))
            groups = len(given) // self._unit
            yield from (*self.resized(-groups // 2), *self.resized(_MIDDLING - groups))
            return
        for groups in (1, 2, self._random.randrange(3, 40)):
            yield from self.resized(groups)
        yield self._grown(self._grown(given, 1, at_end=True), _LONG, at_end=False)
        if (
            not self._takes_text
        ):  # random bytes are never a text, and some encoders mistake their data for one
            yield from (b"ab" * self._unit + given, given + b"yz" * self._unit)
        else:
            yield from self._respelt(given)
            yield from self._odd_changes(self._grown(given, 1, at_end=False))
        if (data := self.case.expected if self._takes_text else given) is not None:
            sizes = (0, 0, *range(self._parts.size + 1))
            yield from self._of_data(*(self._random.randbytes(len(data) + more) for more in sizes))
            yield from self._of_data(*(self._changed(data, at) for at in {0, len(data) // 2, len(data) - 1}))

    def far(self) -> Iterator[bytes]:
        """Yield it with parts cut out or put in, and then valid inputs of many lengths."""
        given, random = self.case.input, self._random
        ends = {*range(min(len(given), 8)), *range(max(0, len(given) - 8), len(given))}
        for at in sorted(ends) if len(given) <= _LONGEST_SHAPED else (0, len(given) - 1):
            yield given[:at] + given[at + 1 :]
            yield given[:at] + self._groups(1)[:1] + given[at:]
        if self._takes_text and len(given) <= _LONGEST_SHAPED:
            yield given.translate(None, given.translate(None, meaningful(self._spec) + self._layout.end_mark))
            yield from self._odd_changes(given)
            for count in range(1, self._unit):
                yield from (given + self._layout.pad * count, b"\n" * count + given, given + b"\n" * count)
            for _ in range(3):
                yield from self._respelt(self._grown(given, random.randrange(3), at_end=False))
        sizes = [*range(3 * self._parts.size + 1), *(random.randrange(16, 200) for _ in range(8))]
        yield from self._of_data(*map(random.randbytes, sizes))

    def resized(self, groups: int) -> list[bytes]:
        """Return it with so many more whole groups, or fewer: once at its start, and once at its end."""
        return [self._grown(self.case.input, groups, at_end) for at_end in (False, True)]

    def moved(self, change: int) -> Iterator[bytes]:
        """Yield it with about so many more bytes at its start, and with its odd character moved the rest."""
        groups, rest = divmod(change, self._unit)
        yield (text := self._grown(self.case.input, groups, at_end=False))
        if rest and self._takes_text and (at := self._first_odd(text)) < len(text):
            yield self._grown(self.case.input, groups + 1, at_end=False)
            others = text[:at] + self._grown(text[at + 1 :], 1, at_end=True)
            yield others[: at + rest] + text[at : at + 1] + others[at + rest :]

    def with_odd_repeated(self, change: int) -> list[bytes]:
        """Return it with exactly so many more bytes: whole groups, and then copies of its odd character."""
        groups, rest = divmod(change - 1, self._unit)
        texts = ((text, self._first_odd(text)) for text in self.resized(groups))
        return [
            text[:at] + text[at : at + 1] * (rest + 1) + text[at:] for text, at in texts if self._takes_text
        ]

    @cached_property
    def is_canonical(self) -> bool:
        return not self._takes_text or self._parts.encode(self.case.expected or b"") == self.case.input

    def of_length(self, length: int) -> Iterator[bytes]:
        """Yield valid inputs with fresh data and then with zeros, as near to that length as they can be."""
        parts = self._parts
        size = length * parts.size // parts.width if self._takes_text else length
        texts = self._of_data(self._random.randbytes(size))
        yield from texts
        if self._takes_text:
            # Frames and lines take room.
            size += (length - len(texts[0])) * parts.size // parts.width if texts else -(size % parts.size)
            for each in (size, size + 1):
                yield from self._of_data(self._random.randbytes(max(0, each)))
        yield from self._of_data(bytes(max(0, size)))

    def with_bytes_replaced(self, values: Collection[int], in_result: bool) -> list[bytes]:
        """Return it with each other character in place of these, in its input or its result."""
        content = (self.case.expected or b"") if in_result else self.case.input
        pattern = [WIDE_CHARACTER.pattern if each == WIDE else re.escape(bytes([each])) for each in values]
        parts = re.split(b"|".join(pattern), content)
        changed = [each.join(parts) for each in (*(bytes([each]) for each in range(256)), *_WIDE_CHARACTERS)]
        return self._giving(changed) if in_result else changed

    def with_text_replaced(self, old: bytes, new: bytes) -> list[bytes]:
        """Return it with other digits in its text, whether that is its input or its result."""
        if self._takes_text:
            return [self.case.input.replace(old, new, 1)]
        return self._giving([(self.case.expected or b"").replace(old, new, 1)])

    def _first_odd(self, text: bytes) -> int:
        return len(text) - len(text.lstrip(self._layout.alphabet))

    def _giving(self, results: list[bytes]) -> list[bytes]:
        """Return an input for each of these results that has one."""
        if not self._converts or self._takes_text:
            return self._of_data(*results) if self._converts else []
        decoded = (rule(self._spec.operations["decode"], each, {}, Witness()).value for each in results)
        return [each for each in decoded if each is not None]

    def _of_data(self, *contents: bytes) -> list[bytes]:
        inputs = map(self._parts.encode, contents) if self._takes_text else contents
        return [each for each in inputs if each is not None]

    def _groups(self, count: int) -> bytes:
        data, parts = self._random.randbytes(count * self._parts.size), self._parts
        if not self._takes_text:
            return data
        if self._layout.section:
            return self._layout.section(data)
        return parts.unframed(parts.encode(data) or b"")[-count * parts.width :]

    def _grown(self, given: bytes, groups: int, at_end: bool) -> bytes:
        mark = self._layout.end_mark * (self._takes_text and given.endswith(self._layout.end_mark))
        body, cut = given.removesuffix(mark), max(0, -groups) * self._unit
        more = self._groups(groups) if groups > 0 else b""
        return (body[: max(0, len(body) - cut)] + more if at_end else more + body[cut:]) + mark

    def _changed(self, data: bytes, at: int) -> bytes:
        return data[: max(0, at)] + self._random.randbytes(1) + data[at + 1 :]

    def _respelt(self, text: bytes) -> Iterator[bytes]:
        end = len(text.removesuffix(self._layout.end_mark))
        places = [at for at in range(end) if text[at] in self._layout.alphabet]
        for chosen in (places, places, places[:1], places[1:], places[:-1], places[-1:], places[-1:]):
            yield self._with_other_digits(text, chosen)

    def _with_other_digits(self, given: bytes, places: list[int]) -> bytes:
        changed, digits = bytearray(given), self._layout.alphabet if self._takes_text else bytes(range(256))
        for at in (each for each in places if given[each] in digits):
            changed[at] = self._random.choice(digits)
        return bytes(changed)

    def _odd_changes(self, text: bytes) -> Iterator[bytes]:
        """Yield the text with its first character that is no digit doubled, moved and replaced."""
        mark = self._layout.end_mark * text.endswith(self._layout.end_mark)
        body = text.removesuffix(mark)
        if (at := self._first_odd(body)) == len(body):
            return
        odd = wide[0] if (wide := WIDE_CHARACTER.match(body, at)) else body[at : at + 1]
        rest = body[:at] + body[at + len(odd) :]
        yield rest[:at] + odd * 2 + rest[at:] + mark
        for place in sorted({0, max(0, at - 1), at + 1, self._random.randrange(len(rest) + 1), len(rest)}):
            yield rest[:place] + odd + rest[place:] + mark
        for other in self._random.sample(_ODD, 3):
            yield rest[:at] + other + rest[at:] + mark


def shape(case: Case) -> tuple[object, ...]:
    """Return what is amiss with an input. A variant of another shape may be rejected for another reason."""
    spec = SPECS[case.spec]
    if is_plain(case):
        return ()
    run, sound = spec.operations[case.operation], meaningful(spec) + spec.layout.end_mark
    if len(case.input) > _LONGEST_SHAPED or run.takes != "text":
        return (case.clause,)
    narrow = WIDE_CHARACTER.sub(b"\xff", case.input)
    odd = bytes(set(narrow.translate(None, sound)))
    zeroed = narrow.translate(bytes.maketrans(odd, spec.layout.alphabet[:1] * len(odd)))
    lenient = Witness({question: readings[1] for question, readings in spec.all_readings.items()})
    tries = [
        (case.input, lenient),
        *[(narrow.translate(None, odd), Witness()), (zeroed, Witness())] * bool(odd),
    ]
    results = (rule(run, text, dict(case.options), witness).result for text, witness in tries)
    broken = [each.clause if isinstance(each, Rejection) else "" for each in results]
    return case.clause, *broken, frozenset(lenient.asked)

"""Measurable traits of a case: its length, its characters, its groups' values, and where it is invalid."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cache, partial
from typing import Literal, NamedTuple

from basecheck_oracle.digits import WHITESPACE, from_digits
from basecheck_oracle.reader import Rejection, Step, Tracer, Witness
from basecheck_oracle.rulings import rule
from basecheck_oracle.spec import Spec

from ..cases.case import Case, Options
from ..cases.input_parts import WIDE_CHARACTER, meaningful
from .variants import WIDE, Variants

Unit = Literal["number", "size", "character", "byte", "remainder"]
_UNITS: dict[str, Unit] = {"text": "character", "data": "byte"}
_LONGEST_TRACED = 1024


class Trait(NamedTuple):
    """`phrase` has a {} for some of the values. `measure` gives None for a case that it cannot measure."""

    phrase: str
    unit: Unit
    measure: Callable[[Case], Collection[int] | None]
    aim: Callable[[Variants, int], Iterable[bytes]] = lambda variants, value: ()  # inputs near a number
    side: str = "input"  # where a character or byte stands: in the input, the text or the data
    most_values: float = math.inf  # a condition with more would only restate which inputs were tried


LENGTH = "the input's length is {}"


class Traits:
    """The traits of one spec's cases."""

    BEYOND = 2**64  # more than any of them

    def __init__(self, spec: Spec) -> None:
        self.spec, self._width, self._meaningful = spec, len(spec.layout.weights), meaningful(spec)
        # A lenient reading takes the oracle through a group that it would reject.
        self._lenient = {question: readings[1] for question, readings in spec.all_readings.items()}
        self._offset_in, self._steps_of = cache(self._find_offset), cache(self._trace)
        self._measured: dict[object, Collection[int] | None] = {}

    def of(self, cases: Sequence[Case]) -> list[Trait]:
        """Return the traits that some cases of one operation all have, the plainest first."""
        validity, operation = {case.expected is not None for case in cases}, cases[0].operation
        traits = list(self._of_any(operation))
        if validity == {False}:
            character = Trait("the bad character is {}", "character", self._bad_character)
            traits = [character, self._worth("the bad group", self._bad_groups), *traits, self._of_offset()]
        if validity == {True}:
            traits += self._of_valid(operation)
        return [each._replace(measure=partial(self._measure, each)) for each in traits]

    def takes(self, case: Case) -> str:
        return self.spec.operations[case.operation].takes

    def _measure(self, trait: Trait, case: Case) -> Collection[int] | None:
        """Each guess measures the same cases again."""
        if (key := (trait.phrase, case.operation, case.input, case.options)) not in self._measured:
            self._measured[key] = trait.measure(case)
        return self._measured[key]

    def _of_any(self, operation: str) -> Iterator[Trait]:
        run, layout = self.spec.operations[operation], self.spec.layout
        unit, size = _UNITS[run.takes], self._width if run.takes == "text" else layout.group_bytes
        yield Trait(LENGTH, "size", lambda case: [len(case.input)], partial(_of_length, size))
        if not layout.binary:
            phrase = f"the input's length modulo {size} is {{}}"
            yield Trait(phrase, "remainder", lambda case: [len(case.input) % size])
        if run.takes == "text" and not layout.binary:
            yield Trait("the text has {}", unit, _characters)
        else:
            yield Trait(f"the {run.takes} has {{}}", unit, lambda case: set(case.input))
            yield Trait(
                "the input is text with {}", unit, lambda case: [0, *[WIDE] * _is_wide_text(case.input)]
            )
        yield Trait("the input ends with {}", unit, lambda case: case.input[-1:], most_values=6)
        yield Trait("the input starts with {}", unit, lambda case: case.input[:1], most_values=6)

    def _of_valid(self, operation: str) -> Iterator[Trait]:
        run = self.spec.operations[operation]
        if run.gives != run.takes and not run.meaning:
            phrase, unit = f"the {run.gives} has {{}}", _UNITS[run.gives]
            yield Trait(phrase, unit, lambda case: set(case.expected or b""), side=run.gives)
        yield self._worth("a whole group", partial(self._groups, whole=True))
        yield self._worth("a short last group", partial(self._groups, whole=False))
        for place in () if self.spec.layout.binary else range(self._width):
            phrase = f"digit {place + 1} of a group is {{}}"
            yield Trait(phrase, "character", partial(self._digits_at, place), side="text")

    def _of_offset(self) -> Trait:
        return Trait(
            "the fault's offset is {}",
            "size",
            lambda case: None if case.expected is not None else [self._offset(case)],
            lambda variants, offset: variants.moved(offset - self._offset(variants.case)),
        )

    def _worth(self, subject: str, groups: Callable[[Case], list[Step] | None]) -> Trait:
        alphabet = self.spec.layout.alphabet

        def measure(case: Case) -> list[int] | None:
            steps = groups(case)
            return None if steps is None else [from_digits(each.digits, each.weights) for each in steps]

        def aim(variants: Variants, value: int) -> Iterator[bytes]:
            for step in (groups(variants.case) or [])[:3]:
                value = min(value, (len(alphabet) - 1) * sum(step.weights))
                digits = (value // weight % len(alphabet) for weight in step.weights)
                old, new = (bytes(alphabet[digit] for digit in each) for each in (step.digits, digits))
                yield from variants.with_text_replaced(old, new)

        return Trait(f"{subject} is worth {{}}", "number", measure, aim)

    def _offset(self, case: Case) -> int:
        return self._offset_in(case.operation, case.input, case.options)

    def _find_offset(self, operation: str, given: bytes, options: Options) -> int:
        result = rule(self.spec.operations[operation], given, dict(options), Witness()).result
        return result.offset if isinstance(result, Rejection) else len(given)

    def _trace(self, operation: str, given: bytes, options: Options) -> list[Step]:
        tracer = Tracer(self._lenient)
        rule(self.spec.operations[operation], given, dict(options), tracer)
        return [step for step in tracer.steps if step.weights]

    def _steps(self, case: Case) -> list[Step] | None:
        too_long = len(case.input) > _LONGEST_TRACED
        return None if too_long else self._steps_of(case.operation, case.input, case.options)

    def _groups(self, case: Case, whole: bool) -> list[Step] | None:
        steps, decodes, size = self._steps(case), self.takes(case) == "text", self.spec.layout.group_bytes
        return steps and [
            each
            for each in steps
            if ((len(each.output) if decodes else each.end - each.start) >= size) == whole
        ]

    def _bad_groups(self, case: Case) -> list[Step] | None:
        """Return the group at the fault, or None if another is too large as well."""
        if case.expected is not None or (steps := self._steps(case)) is None:
            return None
        later = (each for each in steps if each.start > self._offset(case))
        if any(from_digits(each.digits, each.weights) >> 8 * len(each.output) for each in later):
            return None
        return [each for each in steps if each.start == self._offset(case)]

    def _digits_at(self, place: int, case: Case) -> list[int] | None:
        steps, alphabet = self._groups(case, whole=True), self.spec.layout.alphabet
        return None if steps is None else [alphabet[each.digits[place]] for each in steps]

    def _bad_character(self, case: Case) -> list[int] | None:
        """Return the character outside the alphabet, or None if others might be the reason as well."""
        if case.expected is not None:
            return None
        rest = case.input[self._offset(case) :].removesuffix(self.spec.layout.end_mark)
        if not rest or rest[0] in self._meaningful or self.takes(case) == "data":
            return []
        first = wide[0] if (wide := WIDE_CHARACTER.match(rest)) else rest[:1]
        if rest.replace(first, b"").translate(None, self._meaningful + WHITESPACE):
            return None
        return [WIDE if wide else rest[0]]


def _characters(case: Case) -> set[int]:
    if case.input.isascii():
        return set(case.input)
    narrow, wide = WIDE_CHARACTER.subn(b"", case.input)
    return {*narrow, *[WIDE] * bool(wide)}


def _is_wide_text(given: bytes) -> bool:
    return not given.isascii() and given.decode(errors="ignore").encode() == given


def _of_length(unit: int, variants: Variants, length: int) -> Iterator[bytes]:
    change, is_valid = length - len(variants.case.input), variants.case.expected is not None
    if is_valid and variants.is_canonical:
        yield from variants.of_length(length)
    yield from variants.resized(round(change / unit))
    yield from variants.with_odd_repeated(change)
    if is_valid and not variants.is_canonical:
        yield from variants.of_length(length)

"""Measurable traits of a case: its length, its characters, its groups' values, and where it is invalid."""

from collections.abc import Callable, Collection, Iterator
from functools import cache, partial
from typing import Literal, NamedTuple

from basecheck_oracle.digits import WHITESPACE, from_digits
from basecheck_oracle.reader import Rejection, Step, Tracer, Witness
from basecheck_oracle.rulings import rule
from basecheck_oracle.spec import Spec

from ..cases.case import Case, Options
from ..cases.input_parts import meaningful

Unit = Literal["number", "size", "character", "byte", "remainder", "flag"]
_UNITS: dict[str, Unit] = {"text": "character", "data": "byte"}
_LONGEST_TRACED = 4096


class Trait(NamedTuple):
    """`phrase` has a {} for some of the values. `measure` gives None for a case that it cannot measure."""

    phrase: str
    unit: Unit
    measure: Callable[[Case], Collection[int] | None]


LENGTH = Trait("the input's length is {}", "size", lambda case: [len(case.input)])
WIDE = 256  # added to the code point of a character that takes several bytes, to tell it from a byte


class Traits:
    """The traits of one spec's cases."""

    def __init__(self, spec: Spec) -> None:
        self._spec, self._width, self._meaningful = spec, len(spec.layout.weights), meaningful(spec)
        # A lenient reading takes the oracle through a group that it would reject.
        self._lenient = {question: readings[1] for question, readings in spec.all_readings.items()}
        self._offset_in, self._steps_of = cache(self._find_offset), cache(self._trace)

    def of_input(self, operation: str) -> Iterator[Trait]:
        """Yield the traits that any input has, the plainest first."""
        run, layout = self._spec.operations[operation], self._spec.layout
        unit, size = _UNITS[run.takes], self._width if run.takes == "text" else layout.group_bytes
        yield LENGTH
        if not layout.binary:
            yield Trait(
                f"the input's length modulo {size} is {{}}",
                "remainder",
                lambda case: [len(case.input) % size],
            )
        yield Trait(
            "the input is UTF-8 with a character beyond ASCII", "flag", lambda case: [1] * bool(_widest(case))
        )
        yield Trait(f"the {run.takes} has {{}}", unit, lambda case: set(case.input))
        yield Trait("the input ends with {}", unit, lambda case: case.input[-1:])

    def of_valid(self, operation: str) -> Iterator[Trait]:
        run = self._spec.operations[operation]
        yield from self.of_input(operation)
        yield Trait("the input starts with {}", _UNITS[run.takes], lambda case: case.input[:1])
        if run.gives != run.takes and not run.meaning:
            yield Trait(
                f"the {run.gives} has {{}}", _UNITS[run.gives], lambda case: set(case.expected or b"")
            )
        yield from self.of_groups()
        for place in () if self._spec.layout.binary else range(self._width):
            yield Trait(f"digit {place + 1} of a group is {{}}", "character", partial(self._digits_at, place))

    def of_invalid(self, operation: str) -> Iterator[Trait]:
        def offset(case: Case) -> int:
            return self._offset_in(case.operation, case.input, case.options)

        width = self._width
        yield from self.of_characters(valid=False)
        yield Trait("the bad group is worth {}", "number", self._bad_value)
        yield Trait("the fault's offset is {}", "size", lambda case: [offset(case)])
        yield Trait(
            "the fault's distance from the end is {}",
            "size",
            lambda case: [len(case.input) - offset(case)],
        )
        yield Trait(
            f"the fault's offset modulo {width} is {{}}", "remainder", lambda case: [offset(case) % width]
        )
        yield from self.of_input(operation)

    def of_groups(self) -> Iterator[Trait]:
        yield Trait("a whole group is worth {}", "number", partial(self._values, whole=True))
        yield Trait("a short last group is worth {}", "number", partial(self._values, whole=False))

    def of_characters(self, valid: bool) -> Iterator[Trait]:
        """Yield the traits that say which odd character a case is about."""
        if valid:
            yield Trait("the highest character is {}", "character", _widest)
        else:
            yield Trait("the bad character is {}", "character", self._bad_character)
        yield Trait("the input starts or ends with {}", "character", _outer_whitespace)

    def _find_offset(self, operation: str, given: bytes, options: Options) -> int:
        result = rule(self._spec.operations[operation], given, dict(options), Witness()).result
        return result.offset if isinstance(result, Rejection) else len(given)

    def _trace(self, operation: str, given: bytes, options: Options) -> list[Step]:
        tracer = Tracer(self._lenient)
        rule(self._spec.operations[operation], given, dict(options), tracer)
        return [step for step in tracer.steps if step.weights]

    def _groups(self, case: Case) -> list[Step] | None:
        return (
            None
            if len(case.input) > _LONGEST_TRACED
            else self._steps_of(case.operation, case.input, case.options)
        )

    def _values(self, case: Case, whole: bool) -> list[int] | None:
        if (steps := self._groups(case)) is None:
            return None
        return [
            from_digits(each.digits, each.weights)
            for each in steps
            if (len(each.digits) == self._width) == whole
        ]

    def _digits_at(self, place: int, case: Case) -> list[int] | None:
        if (steps := self._groups(case)) is None:
            return None
        return [
            self._spec.layout.alphabet[each.digits[place]]
            for each in steps
            if len(each.digits) == self._width
        ]

    def _bad_character(self, case: Case) -> list[int] | None:
        """Return the character outside the alphabet, or None if others might be the reason as well."""
        alphabet, offset = self._meaningful, self._offset_in(case.operation, case.input, case.options)
        rest = case.input[offset:].removesuffix(self._spec.layout.end_mark)
        if not rest or rest[0] in alphabet or self._spec.operations[case.operation].takes == "data":
            return []
        first = rest[:4].decode(errors="surrogateescape")[0]
        written = first.encode(errors="surrogateescape")
        if rest.translate(None, alphabet + written + WHITESPACE):
            return None
        return [WIDE + ord(first) if len(written) > 1 else rest[0]]

    def _bad_value(self, case: Case) -> list[int] | None:
        if (steps := self._groups(case)) is None:
            return None
        offset = self._offset_in(case.operation, case.input, case.options)
        return [from_digits(each.digits, each.weights) for each in steps if each.start == offset]


def _outer_whitespace(case: Case) -> set[int]:
    return set(case.input[:1] + case.input[-1:]) & set(WHITESPACE)


def _widest(case: Case) -> list[int]:
    """Return the highest character of an input that is UTF-8 and not ASCII."""
    try:
        return [] if case.input.isascii() else [WIDE + ord(max(case.input.decode()))]
    except UnicodeDecodeError:
        return []

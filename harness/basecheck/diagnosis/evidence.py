"""The inputs for and against one finding, and the search for a condition that new inputs cannot refute."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from random import Random

from basecheck_oracle.spec import Layout

from ..cases.case import Case, size_order
from .conditions import NUMERIC, Condition, condition_on, find_condition
from .experiments import Experiments, Trial
from .traits import Trait, Traits
from .variants import Variants

_MOST_GUESSES, _FURTHER_SEEDS = 6, 6
_RANDOM_VALUES = 32
_SHORT, _LONG, _LONGEST = 256, 2048, 200_000  # bytes of input

Side = Callable[[Trial], bool | None]  # True if it shows the fault, False if it could have and did not


class Evidence:
    """`shown` are the cases that have the fault, and `spared` the comparable ones that do not."""

    def __init__(self, experiments: Experiments, side: Side, shown: Sequence[Case], spared: Iterable[Case]):
        self._experiments, self._side = experiments, side
        self.shown, self.spared = sorted(shown, key=size_order), list(spared)
        self.trials: dict[bytes, tuple[Trial, bool | None]] = {}  # of the new inputs
        self.seeds = _seeds(self.shown)

    def try_variants(self) -> bool:
        """Try inputs that are like a few of its own. Return False if that could not be done."""
        return all(self._try(seed, Variants(seed).near()) is not None for seed in self.seeds)

    def condition(self, traits: Traits) -> Condition | None:
        """Guess the simplest condition and try to refute it, again and again, until one survives."""
        if len(self.seeds[0].input) > _LONGEST // 3:  # the search would take too long
            return None
        for guess in range(_MOST_GUESSES):
            if not (found := find_condition(traits.of(self.shown), self.shown, self.spared)):
                return None
            if not guess and any(self._try(seed, Variants(seed).far()) is None for seed in self.seeds):
                return None
            if self._stands(found):
                tried = self._challenge_bounds if found.trait.unit in NUMERIC else self._challenge_values
                if not (tried(found, traits) and self._challenge_at_random(found)):
                    return None
                if self._stands(found):
                    return found
        return None

    def _stands(self, condition: Condition) -> bool:
        now = condition_on(condition.trait, self.shown, self.spared)
        return now is not None and now.text == condition.text

    def _try(self, like: Case, inputs: Iterable[bytes]) -> list[tuple[Case, bool]] | None:
        """Return the cases that are for or against, or None if the experiments have run out."""
        if (trials := self._experiments(like, (each for each in inputs if len(each) <= _LONGEST))) is None:
            return None
        for trial in (each for each in trials if each.case.input not in self.trials):
            self.trials[trial.case.input] = trial, (side := self._side(trial))
            if side is not None:
                (self.shown if side else self.spared).append(trial.case)
        sides = ((each.case, self.trials[each.case.input][1]) for each in trials)
        return [(case, side) for case, side in sides if side is not None]

    def _challenge_values(self, condition: Condition, traits: Traits) -> bool:
        """Put every other byte in the place of those that the condition is about."""
        trait = condition.trait
        seed = next(each for each in sorted(self.shown, key=size_order) if condition.holds_for(each))
        if trait.unit == "remainder" or len(seed.input) > _SHORT:
            return trait.unit == "remainder"  # to try every byte in a long input would take too long
        values = {value for span in condition.ranges for value in _within(trait, seed, span)}
        in_result = trait.side not in ("input", traits.takes(seed))
        return self._try(seed, Variants(seed).with_bytes_replaced(values, in_result)) is not None

    def _challenge_at_random(self, condition: Condition) -> bool:
        """Try the variants of more cases, the new ones among them, whatever the condition is about."""
        short = [each for each in self.shown if len(each.input) <= _SHORT]
        for case in Random(condition.text).sample(short, min(_FURTHER_SEEDS, len(short))):
            variants = Variants(case)
            if (found := self._try(case, [*variants.near(), *variants.far()])) is None:
                return False
            if any(condition.holds_for(each) is (not shows) for each, shows in found):
                break
        return True

    def _challenge_bounds(self, condition: Condition, traits: Traits) -> bool:
        """Find each bound exactly, and try values beside it, within it, and at its multiples and parts."""
        trait, random = condition.trait, Random(condition.text)
        for span in condition.ranges:
            inside = {value: case for case in reversed(self.shown) for value in _within(trait, case, span)}
            low, high = min(inside), max(inside)
            ends = [(low, span.start - 1), (high, span.stop)] if span.step == 1 else []
            gaps = [self._bisect(trait, inside[at], at, end) for at, end in ends if 0 <= end < traits.BEYOND]
            if None in gaps:
                return False
            if not self._stands(condition):
                return True  # the next guess has the new bounds
            if trait.unit == "number":
                if any(each != 1 for each in gaps):
                    return False  # no input could be made with the values between
                targets = _values_to_try(low, high, traits.spec.layout, random)
            else:
                targets = _sizes_to_try(low, high, span, len(traits.spec.layout.weights), random)
            variants = Variants(inside[low])
            aimed = (
                islice(trait.aim(variants, each), _at_once(trait, each)) for each in targets if each >= 0
            )
            if (
                self._try(inside[low], chain(trait.aim(variants, low), trait.aim(variants, low + 1), *aimed))
                is None
            ):
                return False
        return True

    def _bisect(self, trait: Trait, seed: Case, inside: int, outside: int) -> int | None:
        """Bring a bound's two sides together. Return their distance, or None if experiments ran out."""
        variants = Variants(seed)
        while abs(inside - outside) > 1:
            between = range(min(inside, outside) + 1, max(inside, outside))
            aimed, values = iter(trait.aim(variants, (inside + outside) // 2)), list[tuple[bool, int]]()
            while not values and (batch := list(islice(aimed, _at_once(trait, between.stop)))):
                if (found := self._try(seed, batch)) is None:
                    return None
                values = [(side, value) for case, side in found for value in _within(trait, case, between)]
            if not values:
                break
            shows, value = max(values)
            inside, outside = (value, outside) if shows else (inside, value)
        return abs(inside - outside)


def _at_once(trait: Trait, value: int) -> int | None:
    """Return how many inputs to try for a value: all that can be made, or only one if they are long."""
    return 1 if trait.unit == "size" and value > _LONG else None


def _within(trait: Trait, case: Case, span: range) -> list[int]:
    return [value for value in trait.measure(case) or () if value in span]


def _values_to_try(low: int, high: int, layout: Layout, random: Random) -> Iterator[int]:
    """Yield the values that differ from a bound in one digit or byte, and random ones."""
    places = {0, *layout.weights, *(256**place for place in range(layout.group_bytes))}
    for edge in (low - 1, low, high, high + 1):
        yield from (edge + sign * place for place in sorted(places) for sign in (-1, 1))
    top = len(layout.alphabet) * max(layout.weights)
    yield from (0, top)
    for _ in range(_RANDOM_VALUES):
        yield from (random.randrange(top), random.randint(low, high))


def _sizes_to_try(low: int, high: int, span: range, width: int, random: Random) -> Iterator[int]:
    """Yield the sizes beside each bound, its parts and multiples, and more where inputs are short."""
    edges = {low, high} if high <= max(_SHORT, 4 * low) else {low}
    yield from (edge + change for edge in sorted(edges) for change in (-width, -1, 1, width))
    yield from (0, low // 2, low // 3, low // 5, 2 * low, 2 * low + 1, 2 * low + width, 3 * low)
    if span.stop <= _SHORT // 2:  # it may be one lane of many
        yield from range(span.stop + _SHORT // 2)
    top = max(_SHORT, 2 * max(edges))
    for _ in range(8 if top <= _LONG else 2):
        yield from (random.randrange(top), random.randint(low, max(low, min(top, high))))


def _seeds(shown: Sequence[Case]) -> list[Case]:
    """Return the smallest case, and two from among the other short ones."""
    short = [each for each in shown if len(each.input) <= _SHORT // 4] or shown[:1]
    return list({id(each): each for each in (short[0], short[len(short) // 2], short[-1])}.values())

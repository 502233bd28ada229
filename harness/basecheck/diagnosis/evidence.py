"""The inputs for and against one finding, and the search for a condition that new inputs cannot refute."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from random import Random

from ..cases.case import Case, size_order
from .conditions import NUMERIC, Condition, condition_on, find_condition
from .experiments import Experiments, Trial
from .traits import Trait, Traits
from .variants import Variants

_MOST_GUESSES, _FURTHER_SEEDS = 6, 6
_SHORT, _LONGEST = 256, 2**18  # bytes of input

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
            if (
                self._stands(condition)
                and self._try(case, [*Variants(case).near(), *Variants(case).far()]) is None
            ):
                return False
        return True

    def _challenge_bounds(self, condition: Condition, traits: Traits) -> bool:
        """Find each bound exactly, and try values beside it, within it, and at its multiples and parts."""
        trait, random = condition.trait, Random(condition.text)
        for span in condition.ranges:
            inside = {value: case for case in reversed(self.shown) for value in _within(trait, case, span)}
            low, high = min(inside), max(inside)
            ends = [(low, span.start - 1), (high, span.stop)] if span.step == 1 else []
            for value, outside in (each for each in ends if 0 <= each[1] < traits.BEYOND):
                if not self._bisect(trait, inside[value], value, outside):
                    return False
            if not self._stands(condition):
                return True  # the next guess has the new bounds
            targets = _targets(low, high, span, traits.step(trait), random)
            aimed = (given for each in targets for given in trait.aim(Variants(inside[low]), each))
            if self._try(inside[low], aimed) is None:
                return False
        return True

    def _bisect(self, trait: Trait, seed: Case, inside: int, outside: int) -> bool:
        while abs(inside - outside) > 1:
            if (found := self._try(seed, trait.aim(Variants(seed), (inside + outside) // 2))) is None:
                return False
            between = range(min(inside, outside) + 1, max(inside, outside))
            values = [(side, value) for case, side in found for value in _within(trait, case, between)]
            if not values:
                break
            shows, value = max(values)
            inside, outside = (value, outside) if shows else (inside, value)
        return True


def _within(trait: Trait, case: Case, span: range) -> list[int]:
    return [value for value in trait.measure(case) or () if value in span]


def _targets(low: int, high: int, span: range, step: int, random: Random) -> Iterator[int]:
    """`step` is the least by which the value of any input can be changed."""
    edges = {low, high} if high <= 4 * low or high <= _SHORT else {low}
    yield from (max(0, each + change) for each in sorted(edges) for change in {-step, -1, 1, step})
    yield from (0, low // 2, low // 3, low // 5, 2 * low, 2 * low + 1, 2 * low + step, 3 * low)
    top = max(_SHORT, 2 * low if span.stop > 4 * low and step > 1 else 2 * high)
    for _ in range(8 if top <= 8 * _SHORT or step == 1 else 2):
        yield from (random.randrange(top), random.randrange(low, max(low, min(top, high)) + 1))


def _seeds(shown: Sequence[Case]) -> list[Case]:
    """Return the smallest case, and two from among the other short ones."""
    short = [each for each in shown if len(each.input) <= _SHORT // 4] or shown[:1]
    return list({id(each): each for each in (short[0], short[len(short) // 2], short[-1])}.values())

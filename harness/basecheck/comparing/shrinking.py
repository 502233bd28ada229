"""Cutting an input down to what makes two codecs part on it."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice

from basecheck_adapters.adapter import EXPERIMENT
from basecheck_oracle.registry import SPECS
from basecheck_reports.printable import SHOWN_BYTES

from ..cases.case import Case, generate, sample, size_order
from ..cases.input_parts import input_parts
from ..jobs.shrinking import smaller_inputs
from .features import features_of, strays_in
from .panel import Panel, Poll
from .partings import Parting, partings

# Limits are counts, not times, so that a seed always gives the same result.
_MOST_TRIES, _MOST_TRIES_IF_SLOW = 2000, 100
_MOST_BYTES = 2**22
_BATCH, _BATCH_BYTES = 32, 2**12
_CONTROLLED = 16  # inputs of a kind
_MOST_STRAYS = 8  # in one input


class Shrinker:
    """For one way in which one pair parts."""

    def __init__(self, panel: Panel, way: Parting) -> None:
        self._panel, self._way, self._specs = panel, way, way.specs(panel)
        self._skipped: dict[int, bool] = {}  # by character
        first, last = self._specs[0].layout.alphabet, self._specs[-1].layout.alphabet
        self._digit = bytes([each for each in first if each in last][:1])  # of both, if they have one

    def smallest(self, alike: Sequence[Poll]) -> Poll:
        """`alike` are inputs with the same features, the smallest first."""
        if "timeout" in self._way.answers:  # each try would take the whole timeout
            return alike[0]
        some = alike[:: 1 + len(alike) // _CONTROLLED]
        best = next((each for each in some if not self._mended(each)), alike[0])
        while mended := self._mended(best):
            best = mended[0]
        return self._shrunk(best)

    def _mended(self, poll: Poll) -> list[Poll]:
        """Return the text without all its stray characters, and without each, wherever the pair still parts.

        Two codecs that both skip a * part on "Zg**" if they part on "Zg". The * is then no reason.
        A stray is dropped if they skip it, and otherwise made a digit.
        """
        case, texts = poll.case, []
        strays = bytes(dict.fromkeys(each for spec in self._specs for each in strays_in(case, spec)))
        for some in (
            [strays, *(bytes([each]) for each in strays[:_MOST_STRAYS])] if strays and self._digit else ()
        ):
            dropped = bytes([each for each in some if self._is_skipped(each)])
            texts.append(case.input.translate(bytes.maketrans(some, self._digit * len(some)), dropped))
        return self._parting_on(case, list(dict.fromkeys(texts)))

    def _is_skipped(self, stray: int) -> bool:
        """Return whether those of the pair who accept read a valid text the same with this in its middle."""
        if stray not in self._skipped:
            self._skipped[stray] = all(self._skips(place, stray) for place in self._way.accepting)
        return self._skipped[stray]

    def _skips(self, place: int, stray: int) -> bool:
        member = self._panel.members[place]
        valid = sample(member.spec, "decode")
        # A lone byte beyond ASCII is no string.
        middle, character = len(valid.input) // 2, chr(stray).encode()
        probe = _like(valid, valid.input[:middle] + character + valid.input[middle:])
        return self._panel.ask_one(member, [probe])[0].value == valid.expected

    def _shrunk(self, best: Poll) -> Poll:
        """Return the smallest input found that has no new flaw. One with fewer flaws beats a shorter one."""
        tried, spent = {best.case.input}, 0
        flaws = self._flaws(best)
        candidates = self._candidates(best, flaws)
        while (
            len(tried) < (_MOST_TRIES_IF_SLOW if self._panel.is_slow else _MOST_TRIES) and spent < _MOST_BYTES
        ):
            size = 1 + min(_BATCH, _BATCH_BYTES // (len(best.case.input) + 1))
            fresh = (each for each in candidates if each not in tried)
            if not (batch := list(dict.fromkeys(islice(fresh, size)))):
                break
            tried.update(batch)
            spent += sum(map(len, batch))
            for poll in self._parting_on(best.case, batch):
                its = self._flaws(poll)
                better = its < flaws or (its == flaws and size_order(poll.case) < size_order(best.case))
                if better and not self._mended(poll):
                    best, flaws, candidates = poll, its, self._candidates(poll, its)
                    break
        return best

    def _flaws(self, poll: Poll) -> set[str]:
        return set(features_of(poll.case, self._specs).flaws)

    def _parting_on(self, case: Case, inputs: Sequence[bytes]) -> list[Poll]:
        polls = self._panel.ask([_like(case, each) for each in inputs])
        return [each for each in polls if self._way in partings(each)]

    def _candidates(self, poll: Poll, flaws: set[str]) -> Iterator[bytes]:
        """Yield the same data written with no flaw, the input with an end cut off, and then the rest."""
        case, parts = poll.case, input_parts(poll.case.spec)
        decodes, long = case.operation == "decode", len(case.input) > SHOWN_BYTES
        values = [poll.outcomes[place].value or b"" for place in self._way.accepting if decodes and flaws]
        texts = (input_parts(spec.id).encode(value) for value in values for spec in self._specs)
        yield from (each for each in texts if each is not None)
        unit = parts.width if decodes else parts.size
        cuts = [unit << power for power in reversed(range((len(case.input) // unit).bit_length()))]
        ends = (each for cut in cuts for each in (case.input[cut:], case.input[:-cut]))
        smaller = chain(ends, (given for given, _ in islice(smaller_inputs(case, parts), 2 * _MOST_TRIES)))
        # A short input is only cut, since its digits show more than zeros would.
        yield from (each for each in smaller if long or len(each) < len(case.input))


def _like(case: Case, given: bytes) -> Case:
    return generate(SPECS[case.spec], case.operation, given, f"{EXPERIMENT} compare")

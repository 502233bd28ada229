"""Taking apart an input that has several defects, which no vector has.

A codec that skips line breaks and reads `+` as a digit gives the same bytes for `\\n+AAA` as for `+AAA`. So
the first shows nothing that the second does not.
"""

import re
from collections.abc import Callable, Collection, Iterator

from basecheck_adapters.adapter import Outcome

from ..cases.case import Case, generate, sample
from ..cases.input_parts import WIDE_CHARACTER, meaningful
from ..jobs.job import Job

# For one input. These are counts, not times, so that a seed always gives the same result.
_MOST_CALLS, _MOST_BYTES = 1000, 2**22
_DEEPEST = 200


class Join:
    """One wrong answer. `clauses` are those that a baseline lists, and `is_listed` tests a simpler answer."""

    def __init__(
        self, job: Job, clauses: Collection[str], is_listed: Callable[[Case, Outcome], bool]
    ) -> None:
        self._job, self._clauses, self._is_listed = job, clauses, is_listed
        self._layout = job.spec.layout
        self._tried: set[tuple[bytes, object]] = set()  # texts, with the outcome that was sought
        self._calls = self._bytes = 0

    def is_of_listed_faults(self, case: Case, outcome: Outcome, depth: int = 0) -> bool:
        """Return whether listed faults explain a text with fewer defects and this outcome, or its halves."""
        if self._job.spec.operations[case.operation].takes != "text" or depth > _DEEPEST:
            return False
        self._tried.add((case.input, sought := gist(outcome)))
        for text in (each for each in self._repairs(case) if (each, sought) not in self._tried):
            if self._calls > _MOST_CALLS or self._bytes > _MOST_BYTES:
                return False
            self._tried.add((text, sought))
            simpler, got = self._ask(case, text)
            if gist(got) == sought and self._is_known(simpler, got, depth):
                return True
        cut = (len(case.input) // len(self._layout.weights) + 1) // 2 * len(self._layout.weights)
        if not (outcome.value and 0 < cut < len(case.input)):
            return False
        halves = [self._ask(case, case.input[:cut]), self._ask(case, case.input[cut:])]
        values = [got.value for _, got in halves if got.value is not None]
        wrong = {half.input: (half, got) for half, got in halves if not self._passes(half, got)}.values()
        joined = len(values) == 2 and b"".join(values) == outcome.value
        # Two right halves are a fault of their own, such as data after padding.
        return bool(joined and wrong) and all(self._is_known(*each, depth) for each in wrong)

    def _is_known(self, case: Case, outcome: Outcome, depth: int) -> bool:
        return not self._passes(case, outcome) and (
            self._is_listed(case, outcome) or self.is_of_listed_faults(case, outcome, depth + 1)
        )

    def _passes(self, case: Case, outcome: Outcome) -> bool:
        return self._job.judge(case, outcome).verdict in ("pass", "skip")

    def _ask(self, like: Case, text: bytes) -> tuple[Case, Outcome]:
        self._calls, self._bytes = self._calls + 1, self._bytes + len(text)
        return self._job.ask([generate(self._job.spec, like.operation, text, like.family, like.options)])[0]

    def _repairs(self, case: Case) -> Iterator[bytes]:
        """Yield the text as a codec may read it, with one character skipped, last or misread."""
        spec, layout = self._job.spec, self._layout
        mark = layout.end_mark * case.input.endswith(layout.end_mark)
        body = case.input.removesuffix(mark)
        # To take out a pad can turn one defect into another, so that must not excuse a new fault.
        sound = meaningful(spec).translate(None, layout.whitespace)
        kept = layout.alphabet if case.clause in self._clauses else sound
        others = body.translate(None, kept)
        odd = list(dict.fromkeys([*WIDE_CHARACTER.findall(others), *(bytes([each]) for each in others)]))
        yield from (body.replace(each, b"") + mark for each in odd)
        yield from (body.partition(each)[0] + mark for each in odd)
        yield from (b"".join(body.partition(each)[:2]) + mark for each in odd)
        yield from (body.replace(each, b"", 1) + mark for each in odd)
        # A codec that stops at a character, or refuses it, does so whatever follows.
        valid = sample(spec, case.operation).input
        yield from (head + each + valid for each in odd for head in (b"", body.partition(each)[0]))
        # The rest keep the length, on which a codec's padding may rest.
        yield from (
            body.replace(later, each) + mark for at, each in enumerate(odd) for later in odd[at + 1 :]
        )
        for digit in (layout.alphabet[:1], *(bytes([each]) for each in reversed(layout.alphabet))):
            yield from (body.replace(each, digit) + mark for each in odd)


def gist(outcome: Outcome) -> tuple[object, ...]:
    """A crash's message tells it from another, but may quote an offset or a size."""
    return outcome.kind, outcome.value, re.sub(r"\d+", "", outcome.message) * (outcome.kind == "crash")

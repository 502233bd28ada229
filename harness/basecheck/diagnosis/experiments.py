"""Asking the implementation about new inputs, within limits, before anything is said of it."""

import time
from collections.abc import Iterable
from typing import NamedTuple

from basecheck_adapters.adapter import EXPERIMENT, Outcome

from ..cases.answers import Ask
from ..cases.calls import suits
from ..cases.case import Case, called, generate
from ..judging.judge import Judge, Judgment

# For one job. Counts give the same words on every machine. Only a very slow codec meets the limit of time.
_MOST_CALLS, _MOST_CALLS_IF_SLOW = 12_000, 600
_MOST_BYTES = 3 * 2**20
_MOST_SECONDS = 5.0
_FIRST_BATCH = 8


class Trial(NamedTuple):
    case: Case
    outcome: Outcome
    judgment: Judgment


class Experiments:
    """`slow` says that each call starts a process. With no `ask`, nothing can be tried."""

    def __init__(self, judge: Judge, ask: Ask | None = None, slow: bool = False) -> None:
        self._judge, self._ask = judge, ask
        self._calls_left = _MOST_CALLS_IF_SLOW if slow else _MOST_CALLS
        self._bytes_left, self._seconds_left = _MOST_BYTES, _MOST_SECONDS
        self._batch = _FIRST_BATCH
        self._trials: dict[object, dict[bytes, Trial]] = {}

    def __call__(self, like: Case, inputs: Iterable[bytes]) -> list[Trial] | None:
        """Hand over some inputs as `like` was. Return None unless the limits let all of them be tried."""
        done = self._trials.setdefault((like.operation, like.options, like.call), {})
        wanted = list(dict.fromkeys(inputs))
        fresh = [each for each in wanted if each not in done]
        size = sum(map(len, fresh))
        if not self._ask or len(fresh) > self._calls_left or size > self._bytes_left:
            return None
        self._calls_left, self._bytes_left = self._calls_left - len(fresh), self._bytes_left - size
        spec = self._judge.spec
        cases = [generate(spec, like.operation, each, EXPERIMENT, like.options) for each in fresh]
        cases = [called(each, like.call) for each in cases if suits(spec, each, like.way)]
        while cases:
            if self._seconds_left < 0:
                return None
            started, batch, cases = time.monotonic(), cases[: self._batch], cases[self._batch :]
            answers = self._ask(batch)
            self._note(time.monotonic() - started)
            if any(outcome.given_up for _, outcome in answers):
                return None
            done |= {case.input: Trial(case, each, self._judge(case, each)) for case, each in answers}
        return [done[each] for each in wanted if each in done and done[each].outcome.kind != "skip"]

    def _note(self, seconds: float) -> None:
        """Batches grow only while they are quick, so that a slow codec stops on time."""
        self._seconds_left -= seconds
        self._batch = min(4 * self._batch, 128) if seconds < _MOST_SECONDS / 50 else _FIRST_BATCH

"""The reader that a dialect hands to its base."""

from array import array
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import compress, count

from .reader import REJECT, Question, Reader
from .rules import LINE_ENDING, Rules
from .spelling import SKIPPED, STRAY

_IS_KEPT = bytes([each not in SKIPPED for each in range(256)])


class Relay(Reader):
    """Answers the base's questions that no longer arise, and passes on the rest in the dialect's terms.

    `spelt` is a decoder's input with its skipped characters, and `respell` turns an encoder's output.
    """

    def __init__(
        self, rules: Rules, reader: Reader, spelt: bytes = b"", respell: Callable[[bytes], bytes] = bytes
    ) -> None:
        self._rules, self._reader, self._respell = rules, reader, respell
        self._spelt = spelt if SKIPPED[0] in spelt else b""
        self.hears_steps, self.broke_a_rule = reader.hears_steps, False

    def ask(self, question: Question) -> str:
        own, usual = self._rules.questions.get(question.id), question.readings[0]
        if own and not (self._rules.wrap and own.id == LINE_ENDING.id):
            return self._reader.ask(own)
        return usual if question.style else self._rules.fixed.get(question.id, usual)

    def notice(self, question: Question, reading: str) -> None:
        rules = self._rules
        if not question.style and rules.keys.ignore is not None:
            return  # an encoder may write what ignore lists
        if question.id in rules.open:
            self._reader.notice(rules.open[question.id], reading)
        elif rule := rules.reading_of(question.id):
            self.broke_a_rule |= reading != rule and (question.style or rule == REJECT)

    def step(
        self,
        clause: str,
        start: int,
        end: int,
        output: bytes = b"",
        digits: Sequence[int] = (),
        weights: Sequence[int] = (),
        remark: str = "",
    ) -> None:
        if not self.hears_steps or (clause == "line-length" and self._rules.wrap):
            return
        if (written := output and self._respell(output)) or not output:
            stop = self.offset_of(end - 1) + 1 if end > start else self.offset_of(end)
            self._reader.step(clause, self.offset_of(start), stop, written, digits, weights, remark)

    def offset_of(self, offset: int) -> int:
        """Return where a character that the base sees stood among the skipped ones."""
        return self._kept[offset] if self._spelt else offset

    @cached_property
    def _kept(self) -> Sequence[int]:
        return array("I", compress(count(), (self._spelt + STRAY).translate(_IS_KEPT)))

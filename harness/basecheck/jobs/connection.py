"""The one place where cases go to an adapter and outcomes come back."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from threading import Event

from msgspec.structs import replace

from basecheck_adapters.adapter import MESSAGE_LIMIT, NOT_BYTES, Adapter, Outcome

from ..cases.answers import Answered
from ..cases.case import Case

_INTERRUPTED = Outcome("skip", message="it was interrupted")


class Connection:
    """A started codec. Its adapter knows it by `spec_id`, and it may reject by returning `error_values`."""

    def __init__(self, adapter: Adapter, spec_id: str, error_values: Sequence[str], stop: Event) -> None:
        self._adapter, self._spec_id, self._stop = adapter, spec_id, stop
        self._sent: Sequence[Case] = ()
        self._words = {each.lower() for each in error_values}  # for a result such as False, in any spelling
        patterns = (re.escape(each).replace(r"\*", ".*") for each in error_values)
        self._is_error = re.compile("|".join(patterns), re.DOTALL).fullmatch

    @property
    def interrupted(self) -> bool:
        return self._stop.is_set()

    def send(self, cases: Sequence[Case]) -> None:
        """Start the codec on some cases of one spec, and return at once."""
        self._sent = () if self.interrupted else cases
        if self._sent:
            self._adapter.submit(cases if cases[0].spec == self._spec_id else self._relabelled(cases))

    def receive(self) -> list[Answered]:
        """Return the answers to what was sent; only the first few if the run is interrupted."""
        sent, self._sent = self._sent, ()
        answers = list(zip(sent, self._adapter.collect() if sent else (), strict=False))
        return [(case, self._as_meant(case, each)) for case, each in answers] if self._words else answers

    def ask(self, cases: Sequence[Case], afresh: bool = False) -> list[Answered]:
        """Return an answer to each case, of any spec. `afresh` asks them in a new process."""
        if afresh and not self.interrupted:
            self._adapter.restart()
        self.send(self._relabelled(cases))
        answers = zip_longest(cases, self.receive())
        return [(case, answer[1] if answer else _INTERRUPTED) for case, answer in answers]

    def exit_reports(self, after: Sequence[Case] = ()) -> list[str]:
        """Ask some cases, end the process, and return the reports that no outcome has quoted."""
        self.ask(after)
        return self._adapter.exit_reports()

    def _relabelled(self, cases: Sequence[Case]) -> list[Case]:
        return [each if each.spec == self._spec_id else replace(each, spec=self._spec_id) for each in cases]

    def _as_meant(self, case: Case, outcome: Outcome) -> Outcome:
        """Make a rejection of an error value. The right result stays one, even if it is that value."""
        if outcome.value is not None and outcome.value != case.expected:
            returned = outcome.value.decode(errors="replace")
            matches = any(map(self._is_error, (returned, returned.rstrip("\r\n") or returned)))
        elif outcome.kind == "crash" and (other := NOT_BYTES.match(outcome.message)):
            returned = other[1]
            matches = returned.lower() in self._words or bool(self._is_error(returned))
        else:
            return outcome
        return Outcome("reject", message=f"error-value: {returned[:MESSAGE_LIMIT]!r}") if matches else outcome

"""Counting a returned value as a rejection, where the manifest names it as the error value."""

import re
from collections.abc import Sequence

from basecheck_adapters.adapter import MESSAGE_LIMIT, NOT_BYTES, Adapter, Outcome, Request
from basecheck_adapters.errors import InputError

from ..cases.case import Case


class ErrorValues(Adapter):
    """Wraps an adapter. In a pattern, `*` stands for any text."""

    def __init__(self, adapter: Adapter, patterns: Sequence[str]) -> None:
        self._adapter = adapter
        self._requests: Sequence[Request] = ()
        if any(set(each) == {"*"} for each in patterns):
            raise InputError(
                "error-value: * alone would count every wrong result as a rejection. Add some text."
            )
        self._words = {each.lower() for each in patterns}  # for a result such as False, in any spelling
        self._pattern = re.compile(
            "|".join(re.escape(each).replace(r"\*", ".*") for each in patterns), re.DOTALL
        )

    def start(self) -> None:
        adapter = self._adapter
        adapter.start()
        self.name, self.version, self.guessed_version = adapter.name, adapter.version, adapter.guessed_version
        self.specs, self.imported, self.hidden = adapter.specs, adapter.imported, adapter.hidden

    def submit(self, requests: Sequence[Request]) -> None:
        self._requests = requests
        self._adapter.submit(requests)

    def collect(self) -> list[Outcome]:
        return list(map(self._translate, self._requests, self._adapter.collect()))

    def close(self) -> None:
        self._adapter.close()

    def restart(self) -> None:
        self._adapter.restart()

    def offers(self, operation: str) -> bool:
        return self._adapter.offers(operation)

    def ways(self, operation: str) -> Sequence[str]:
        return self._adapter.ways(operation)

    def usual_way(self, operation: str) -> str:
        return self._adapter.usual_way(operation)

    def exit_reports(self) -> list[str]:
        return self._adapter.exit_reports()

    def _translate(self, request: Request, outcome: Outcome) -> Outcome:
        if outcome.value is not None:
            # The right result stays a result, as when the error value is empty and so is the data.
            if isinstance(request, Case) and outcome.value == request.expected:
                return outcome
            returned = outcome.value.decode(errors="replace")
            matches = any(map(self._pattern.fullmatch, (returned, returned.rstrip("\r\n") or returned)))
        elif outcome.kind == "crash" and (other := NOT_BYTES.match(outcome.message)):
            returned, matches = (
                other[1],
                other[1].lower() in self._words or bool(self._pattern.fullmatch(other[1])),
            )
        else:
            return outcome
        return Outcome("reject", message=f"error-value: {returned[:MESSAGE_LIMIT]!r}") if matches else outcome

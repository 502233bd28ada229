"""Asking one codec the cases of any spec."""

from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from basecheck_adapters.adapter import Adapter, Outcome

from ..cases.case import Case

INTERRUPTED = Outcome("skip", message="it was interrupted")


class Answers:
    """Each input is asked once, and under the one spec id by which the adapter knows the codec."""

    def __init__(self, adapter: Adapter, spec_id: str, known: Iterable[tuple[Case, Outcome]] = ()) -> None:
        self._adapter, self._spec_id = adapter, spec_id
        self._known = {_key(case): outcome for case, outcome in known}

    def __call__(self, cases: Sequence[Case]) -> list[Outcome]:
        fresh = {
            _key(case): replace(case, spec=self._spec_id) for case in cases if _key(case) not in self._known
        }
        self._known.update(zip(fresh, self._adapter.ask(list(fresh.values())), strict=False))
        return [self._known.get(_key(case), INTERRUPTED) for case in cases]


def _key(case: Case) -> tuple[object, ...]:
    return case.operation, case.input, case.options, case.call

"""Finding out, with a few samples, in which further ways an implementation can be called."""

import re
from collections.abc import Collection, Mapping, Sequence

from basecheck_adapters.adapter import MEMORY_FAULT, Adapter, Outcome
from basecheck_adapters.errors import StartError
from basecheck_adapters.manifest import Binding
from basecheck_adapters.ways import (
    BUFFER_FORMS,
    CASELESS,
    FORMS,
    INCREMENTAL,
    PHRASES,
    PIECES,
    TEXT_TYPES,
    TYPE_NAMES,
    Call,
)
from basecheck_reports.printable import printable, show_answer, show_bytes

from ..cases.answers import Answered, record_answer
from ..cases.case import DIRECTIONS, SAMPLE_DATA, Case, called, sample
from ..implementations.connecting import Connection
from ..implementations.implementation import Functions
from .tally import Tally

_DIGITS = b"314159265358"  # a str that an encoder might take for numbers or for hex
_QUOTED = 100  # characters of a message


class Ways:
    """How each operation can be called. `listed` has the ways in its baseline, by operation."""

    def __init__(
        self,
        adapter: Adapter,
        binding: Binding | Functions,
        connection: Connection,
        tally: Tally,
        operations: Collection[str],
        listed: Mapping[str, Sequence[str]],
    ) -> None:
        self._binding, self._connection, self._tally, self._listed = binding, connection, tally, listed
        self._judge, self._spec = tally.judge, tally.judge.spec
        self.usual = {each: adapter.usual_way(each) for each in operations}
        self.offered = {each: list(adapter.ways(each)) for each in operations}
        self.usable: dict[str, list[str]] = {each: [] for each in operations}
        self.unusable: dict[str, dict[str, str]] = {each: {} for each in operations}  # and why
        # Forms that are not taken, and yet give results, which must not be wrong.
        self.watched: dict[str, list[str]] = {each: [] for each in operations}
        self.refused_in: dict[tuple[str, str], set[str]] = {}  # the families that showed a form not taken
        self.notes: list[str] = []
        self.probed = False
        self._declared = {*(binding.forms or ()), *(TEXT_TYPES if binding.text_type == "both" else ())}

    def probe(self) -> None:
        possible = {*self.usual.values(), *(way for ways in self.offered.values() for way in ways)}
        if missing := sorted(self._declared - possible):
            raise StartError(
                f"It cannot be given {self._spec.id} input {PHRASES[missing[0]]}. Correct forms or text-type."
            )
        if self._binding.stream:  # its own operation for a type declares that type
            self._declared.update(TEXT_TYPES)
        self.probed, forms = True, self._binding.forms
        for operation, offered in self.offered.items():
            ways = list(offered)
            if "str" in ways and self._spec.operations[operation].takes == "data":
                ways.remove("str")
                self._note_misread_str(operation)
            if operation in DIRECTIONS and PIECES not in ways:
                self.unusable[operation][PIECES] = "no incremental interface was given"
            left_out = [way for way in ways if way in BUFFER_FORMS and forms is not None and way not in forms]
            self.unusable[operation] |= dict.fromkeys(left_out, "forms leaves it out")
            if ways := [way for way in ways if way not in left_out]:
                self._try(operation, ways)

    def drop_forms_not_taken(self) -> None:
        """Code for bytes often takes a buffer by accident, until some input leads it to a method of bytes."""
        for operation, ways in self.usable.items():
            for way in [each for each in ways if each in BUFFER_FORMS and each not in self._declared]:
                own = (
                    each
                    for each in self._tally.buckets.values()
                    if (each.operation, each.way) == (operation, way)
                )
                if errors := [
                    each for bucket in own for each in bucket.sample.items if each.outcome.is_type_error
                ]:
                    ways.remove(way)
                    self.refused_in[operation, way] = {called(each.case, None).family for each in errors}
                    self._not_taken(operation, {way: errors[-1].outcome})
                    self._watch(operation, way)

    def _try(self, operation: str, ways: list[str]) -> None:
        samples, refusals = self._connection.samples, dict[str, Outcome]()
        usual = samples.usual(operation)
        for way, answers in zip(ways, samples.in_ways(operation, ways), strict=True):
            case, first = answers[0]
            _require_setup(operation, way, first, usual[0][1])
            # A codec that damages a form's memory has not turned it down.
            damages = first.kind == "crash" and MEMORY_FAULT.search(first.message)
            refusal = self._refusal(answers, usual) if way in FORMS else None
            if first.kind == "skip":
                self.unusable[operation][way] = first.message or "skipped by the adapter"
            elif (
                way in (*self._declared, *INCREMENTAL, *CASELESS)
                or damages
                or (
                    not refusal
                    and (self._is_right(case, first) or (way not in FORMS and self._is_right(*usual[0])))
                )
            ):
                self.usable[operation].append(way)
            else:
                self.unusable[operation][way] = (
                    "a sample goes wrong in it"
                    if self._is_right(*usual[0])
                    else "the sample goes wrong in the usual way too"
                )
                refusals |= {way: refusal} if refusal else {}
                if way in FORMS and any(outcome.value is not None for _, outcome in answers):
                    self._watch(operation, way)
        self._not_taken(operation, refusals)

    def _refusal(self, answers: Sequence[Answered], usual: Sequence[Answered]) -> Outcome | None:
        """Return the exception that shows a form not to be taken. Any later one may be a bug instead."""
        (case, first), *further = answers
        if first.value is None:
            return first if self._is_right(*usual[0]) and not first.is_fatal else None
        operation, way = case.operation, case.way
        if way in TEXT_TYPES and way in self._listed.get(operation, ()):
            return None  # the baseline holds it to more
        # A function for str often takes some bytes by accident, and then rejects others.
        by_accident = self.usual[operation] == "str" and not self._encoder_returns(way)
        for (_, outcome), (case, before) in zip(further, usual[1:], strict=True):
            rejects = outcome.kind == "reject" and self._is_right(case, before)
            if (outcome.is_type_error and not before.is_error) or (rejects and by_accident):
                return outcome
        return None

    def _watch(self, operation: str, way: str) -> None:
        """A wrong result fails where it breaks the codec's own round trip."""
        round_trip = self._spec.operations[operation].takes == "text" and self._encoder_returns(way)
        self._tally.stop_taking(operation, way, "fail" if round_trip else "warn")
        self.watched[operation].append(way)

    def _encoder_returns(self, way: str) -> bool:
        return "encode" in self.usual and self._connection.samples.result_type("encode") in TYPE_NAMES.get(
            way, ()
        )

    def _not_taken(self, operation: str, refusals: Mapping[str, Outcome]) -> None:
        """Record some forms as not taken, with a note for each exception that showed it."""
        phrases: dict[str, list[str]] = {}
        for way, outcome in refusals.items():
            self.unusable[operation][way] = "not taken"
            shown = printable(outcome.message) or show_answer(record_answer(outcome), "data")
            phrases.setdefault(shown[:_QUOTED], []).append(PHRASES[way])
        self.notes += [
            f"{operation} does not take input {' or '.join(each)} ({got})" for got, each in phrases.items()
        ]

    def _note_misread_str(self, operation: str) -> None:
        """No spec says what data a str stands for, so a surprising answer is only a note."""
        for case in (sample(self._spec, operation, data) for data in (SAMPLE_DATA, _DIGITS)):
            (_, usual), (_, outcome) = self._connection.ask([case, called(case, Call("str"))])
            if outcome.is_fatal:
                return
            if (
                outcome.value is not None
                and self._is_right(case, usual)
                and not self._is_right(case, outcome)
            ):
                given, got, right = (
                    show_bytes(each or b"", "text") for each in (case.input, outcome.value[:48], usual.value)
                )
                problem = f"{operation} takes a str as data and answers wrongly"
                self.notes.append(f"{problem}: {given} gives {got}, and its bytes give {right}")
                return

    def _is_right(self, case: Case, outcome: Outcome) -> bool:
        return outcome.value is not None and self._judge(case, outcome).verdict in ("pass", "warn")


def _require_setup(operation: str, way: str, outcome: Outcome, usual: Outcome) -> None:
    # A filtered run may leave an operation alone that is not set up in any way.
    if outcome.setup and usual.kind != "skip":
        raise StartError(outcome.setup)
    if way == PIECES and outcome.is_type_error and re.search(r"\bstr\b", outcome.message):
        raise StartError(
            f"Its {operation}-chunks gets a list of bytes, whatever the text type, and fails on a valid "
            f"input ({outcome.message[:_QUOTED]}). Convert each piece in that function."
        )

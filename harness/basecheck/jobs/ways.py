"""Finding out, with a valid sample, in which further ways an implementation can be called."""

import re
from collections.abc import Collection, Mapping

from basecheck_adapters.adapter import MEMORY_FAULT, Adapter, Outcome
from basecheck_adapters.errors import StartError
from basecheck_adapters.manifest import Binding
from basecheck_adapters.ways import (
    BUFFER_FORMS,
    FORMS,
    INCREMENTAL,
    MEMORY_CHECKS,
    PHRASES,
    PIECES,
    TEXT_TYPES,
    Call,
)
from basecheck_reports.printable import printable, show_answer, show_bytes

from ..cases.answers import Ask, record_answer
from ..cases.calls import suits
from ..cases.case import DIRECTIONS, Case, called, sample
from ..implementations.implementation import Functions
from ..judging.judge import Judge
from .tally import Tally

_BINARY = b"basecheck\xe9\xff\x80"
_DIGITS = b"314159265358"  # a str that an encoder might take for numbers or for hex
_QUOTED = 100  # characters of a message


class Ways:
    """How each operation can be called. A form is taken if it is declared, or the sample is right in it."""

    def __init__(
        self, adapter: Adapter, binding: Binding | Functions, judge: Judge, operations: Collection[str]
    ) -> None:
        self._binding, self._judge, self._spec = binding, judge, judge.spec
        self.usual = {each: adapter.usual_way(each) for each in operations}
        self.offered = {each: list(adapter.ways(each)) for each in operations}
        self.usable: dict[str, list[str]] = {each: [] for each in operations}
        self.unusable: dict[str, dict[str, str]] = {each: {} for each in operations}  # and why
        self.notes: list[str] = []
        self.probed = False
        self._declared = {*(binding.forms or ()), *(TEXT_TYPES if binding.text_type == "both" else ())}

    def probe(self, ask: Ask) -> None:
        possible = {*self.usual.values(), *(way for ways in self.offered.values() for way in ways)}
        if missing := sorted(self._declared - possible):
            raise StartError(
                f"It cannot be given {self._spec.id} input {PHRASES[missing[0]]}. Correct forms or text-type."
            )
        if self._binding.stream:  # its own operation for a type declares that type
            self._declared.update(TEXT_TYPES)
        self.probed, forms = True, self._binding.forms
        for operation, offered in self.offered.items():
            case, ways = self._sample(operation), list(offered)
            if "str" in ways and self._spec.operations[operation].takes == "data":
                ways.remove("str")
                self._note_misread_str(ask, case)
            if operation in DIRECTIONS and PIECES not in ways:
                self.unusable[operation][PIECES] = "no incremental interface was given"
            left_out = [way for way in ways if way in BUFFER_FORMS and forms is not None and way not in forms]
            self.unusable[operation] |= dict.fromkeys(left_out, "forms leaves it out")
            if ways := [way for way in ways if way not in left_out]:
                self._try(ask, case, ways)

    def drop_forms_not_taken(self, tally: Tally) -> None:
        """Code for bytes often takes a buffer by accident, until some input leads it to a method of bytes."""
        errors = {
            (bucket.operation, bucket.way): each.outcome
            for way in BUFFER_FORMS
            for bucket in tally.buckets.values()
            if bucket.way == way and way not in self._declared
            for each in bucket.sample.items
            if each.outcome.is_type_error
        }
        tally.buckets = {
            key: each for key, each in tally.buckets.items() if (each.operation, each.way) not in errors
        }
        for (operation, way), outcome in errors.items():
            self.usable[operation].remove(way)
            self._not_taken(operation, {way: outcome})

    def _sample(self, operation: str) -> Case:
        """A decoder's data is not text, so that a function from str to str does not seem to take a str."""
        case = sample(self._spec, operation, _BINARY)
        binary = self._spec.operations[operation].gives == "data" and suits(self._spec, case, "str")
        return case if binary else sample(self._spec, operation)

    def _try(self, ask: Ask, case: Case, ways: list[str]) -> None:
        operation, refusals = case.operation, dict[str, Outcome]()
        (_, usual), *answers = ask([case, *(called(case, Call(way)) for way in ways)])
        for way, (_, outcome) in zip(ways, answers, strict=True):
            _require_setup(operation, way, outcome, usual)
            # A codec that damages a form's memory has not turned it down.
            damages = outcome.kind == "crash" and MEMORY_FAULT.search(outcome.message)
            if outcome.kind == "skip":
                self.unusable[operation][way] = outcome.message or "skipped by the adapter"
            elif (
                way in (*self._declared, *INCREMENTAL, *MEMORY_CHECKS)
                or damages
                or self._is_right(case, outcome)
            ):
                self.usable[operation].append(way)
            elif not self._is_right(case, usual):
                self.unusable[operation][way] = "the sample goes wrong in the usual way too"
            elif way in FORMS:
                refusals[way] = outcome
            else:
                self.usable[operation].append(way)
        self._not_taken(operation, refusals)

    def _not_taken(self, operation: str, refusals: Mapping[str, Outcome]) -> None:
        """Record some forms as not taken, with a note for each kind of outcome that showed it."""
        phrases: dict[tuple[str, str], list[str]] = {}
        for way, outcome in refusals.items():
            self.unusable[operation][way] = "not taken"
            shown = show_answer(record_answer(outcome), self._spec.operations[operation].gives)
            if outcome.kind in ("crash", "reject") and outcome.message:
                shown = printable(outcome.message)
            verb = "does not take input" if outcome.value is None else "answers wrongly for input"
            phrases.setdefault((verb, shown[:_QUOTED]), []).append(PHRASES[way])
        self.notes += [
            f"{operation} {verb} {' or '.join(each)} ({got})" for (verb, got), each in phrases.items()
        ]

    def _note_misread_str(self, ask: Ask, first: Case) -> None:
        """No spec says what data a str stands for, so a surprising answer is only a note."""
        cases = [first, sample(self._spec, first.operation, _DIGITS)]
        answers = ask([each for case in cases for each in (case, called(case, Call("str")))])
        for (case, usual), (_, outcome) in zip(answers[::2], answers[1::2], strict=True):
            if (
                outcome.value is not None
                and self._is_right(case, usual)
                and not self._is_right(case, outcome)
            ):
                given, got, right = (
                    show_bytes(each or b"", "text") for each in (case.input, outcome.value[:48], usual.value)
                )
                problem = f"{case.operation} takes a str as data and answers wrongly"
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

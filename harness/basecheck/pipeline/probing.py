"""Finding out, with a valid sample, in which further ways an implementation can be called."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from basecheck_adapters.adapter import MEMORY_FAULT, SETUP_PREFIX, Adapter, Outcome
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
from basecheck_oracle.spec import Spec
from basecheck_reports.printable import show_answer, show_bytes

from ..cases.calls import suits
from ..cases.case import DIRECTIONS, Case, called, sample
from ..diagnosis.findings import record_answer
from ..judging.judge import Judge
from .implementation import Functions
from .tally import setup_advice

_BINARY = b"basecheck\xe9\xff\x80"
_DIGITS = b"314159265358"  # a str that an encoder might take for numbers or for hex


@dataclass
class Probed:
    usable: list[tuple[str, str]] = field(default_factory=list)  # each an operation and a way
    unusable: dict[tuple[str, str], str] = field(default_factory=dict)  # and why
    notes: list[str] = field(default_factory=list)
    declared: set[str] = field(default_factory=set)  # the forms that it must take

    def not_taken(self, spec: Spec, operation: str, refusals: Mapping[str, Outcome]) -> None:
        """Record some forms as not taken, with a note for each kind of outcome that showed it."""
        phrases: dict[tuple[str, str], list[str]] = {}
        for way, outcome in refusals.items():
            self.unusable[operation, way] = "not taken"
            shown = show_answer(record_answer(outcome), spec.operations[operation].gives)
            verb = "does not take input" if outcome.value is None else "answers wrongly for input"
            phrases.setdefault((verb, _without_advice(shown)), []).append(PHRASES[way])
        self.usable = [each for each in self.usable if each not in self.unusable]
        self.notes += [
            f"{operation} {verb} {' or '.join(each)} ({got})" for (verb, got), each in phrases.items()
        ]


def probe(
    adapter: Adapter, judge: Judge, binding: Binding | Functions, operations: Collection[str]
) -> Probed:
    """A form counts as taken if the sample comes out right in its simplest instance, or if it is declared."""
    found = Probed()
    offered = {operation: list(adapter.ways(operation)) for operation in operations}
    found.declared = _declared(adapter, judge, binding, offered)
    for operation, ways in offered.items():
        case = _sample(judge.spec, operation)
        if "str" in ways and judge.spec.operations[operation].takes == "data":
            ways.remove("str")
            found.notes += _misreads_str(adapter, judge, case)
        if operation in DIRECTIONS and PIECES not in ways:
            found.unusable[operation, PIECES] = "no incremental interface was given"
        for way in [each for each in ways if each in BUFFER_FORMS]:
            if binding.forms is not None and way not in binding.forms:
                ways.remove(way)
                found.unusable[operation, way] = "forms leaves it out"
        _try_ways(adapter, judge, case, ways, found)
    return found


def _declared(
    adapter: Adapter, judge: Judge, binding: Binding | Functions, offered: dict[str, list[str]]
) -> set[str]:
    """Return the forms that must be taken. A stream's own operation for a type declares that type."""
    declared = {*(binding.forms or ()), *(TEXT_TYPES if binding.text_type == "both" else ())}
    possible = {way for operation, ways in offered.items() for way in (*ways, adapter.usual_way(operation))}
    if missing := sorted(declared - possible):
        raise StartError(
            f"It cannot be given {judge.spec.id} input {PHRASES[missing[0]]}. Correct forms or text-type."
        )
    return declared | set(TEXT_TYPES if isinstance(binding, Binding) and binding.stream else ())


def _sample(spec: Spec, operation: str) -> Case:
    """A decoder's data is not text, so that a function from str to str does not seem to take a str."""
    case = sample(spec, operation, _BINARY)
    binary = spec.operations[operation].gives == "data" and suits(spec, case, "str")
    return case if binary else sample(spec, operation)


def _try_ways(adapter: Adapter, judge: Judge, case: Case, ways: list[str], found: Probed) -> None:
    operation, refusals = case.operation, dict[str, Outcome]()
    outcomes = adapter.ask([case, *(called(case, Call(way)) for way in ways)]) if ways else []
    for way, outcome in zip(ways, outcomes[1:], strict=False):
        usual = outcomes[0]
        _require_setup(operation, way, outcome, usual)
        if outcome.kind == "skip":
            found.unusable[operation, way] = outcome.message or "skipped by the adapter"
        elif way in (*found.declared, *INCREMENTAL, *MEMORY_CHECKS) or _takes(judge, case, outcome):
            found.usable.append((operation, way))
        elif not _is_right(judge, case, usual):
            found.unusable[operation, way] = "the sample goes wrong in the usual way too"
        elif way not in FORMS:
            found.usable.append((operation, way))
        else:
            refusals[way] = outcome
    found.not_taken(judge.spec, operation, refusals)


def _require_setup(operation: str, way: str, outcome: Outcome, usual: Outcome) -> None:
    # A filtered run may leave an operation alone that is not set up in any way.
    if outcome.kind == "skip" and outcome.message.startswith(SETUP_PREFIX) and usual.kind != "skip":
        raise StartError(setup_advice(outcome.message))
    if way == PIECES and is_type_error(outcome) and re.search(r"\bstr\b", outcome.message):
        raise StartError(
            f"Its {operation}-chunks gets a list of bytes, whatever the text type, and fails on a valid "
            f"input ({_without_advice(outcome.message)}). Convert each piece in that function."
        )


def is_type_error(outcome: Outcome) -> bool:
    return outcome.kind == "crash" and outcome.message.startswith(("TypeError", "AttributeError"))


def _misreads_str(adapter: Adapter, judge: Judge, case: Case) -> Iterator[str]:
    """No spec says what data a str stands for, so a surprising answer is only a note."""
    cases = [case, sample(judge.spec, case.operation, _DIGITS)]
    outcomes = adapter.ask([each for one in cases for each in (one, called(one, Call("str")))])
    for each, usual, outcome in zip(cases, outcomes[::2], outcomes[1::2], strict=False):
        if (
            outcome.value is not None
            and _is_right(judge, each, usual)
            and not _is_right(judge, each, outcome)
        ):
            shown = [
                show_bytes(content, "text")
                for content in (each.input, outcome.value[:48], usual.value or b"")
            ]
            yield "{} takes a str as data and answers wrongly: {} gives {}, and its bytes give {}".format(
                case.operation, *shown
            )
            return


def _takes(judge: Judge, case: Case, outcome: Outcome) -> bool:
    """A codec that damages a form's memory has not turned it down."""
    return _is_right(judge, case, outcome) or (
        outcome.kind == "crash" and bool(MEMORY_FAULT.search(outcome.message))
    )


def _is_right(judge: Judge, case: Case, outcome: Outcome) -> bool:
    return outcome.value is not None and judge(case, outcome).verdict in ("pass", "warn")


def _without_advice(shown: str) -> str:
    return shown.removeprefix("crash: ").removeprefix("rejected: ").partition(" (if that is how")[0][:100]

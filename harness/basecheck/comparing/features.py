"""What an input has that codecs may part over, in the terms of the specs that they claim."""

from collections.abc import Sequence
from typing import NamedTuple

from basecheck_oracle.reader import REJECT, Question, Reader, Rejection
from basecheck_oracle.spec import Spec

from ..cases.case import Case
from ..vectors.spec_file import spec_text

_MOST_REPAIRS = 6
_LONGEST_TRACED = 256  # bytes; to hear each step of a longer input takes too long


class Features(NamedTuple):
    flaws: frozenset[
        tuple[str, str]
    ]  # by spec: the rules that it breaks, and the open questions that it meets
    traits: frozenset[str]  # the further clauses that it uses, such as that on a short last group

    def within(self, other: "Features") -> bool:
        return self.flaws <= other.flaws and self.traits <= other.traits


class _Lenient(Reader):
    """Goes on past each open question, by the narrowest reading that does not reject."""

    def __init__(self, spec: Spec) -> None:
        super().__init__()
        self._open = spec.doubts
        self.flaws: dict[str, None] = {}
        self.traits: dict[str, None] = {}

    def ask(self, question: Question) -> str:
        if question.id not in self._open:
            return question.readings[0]
        self.flaws[question.id] = None
        return next((each for each in question.readings if each != REJECT), REJECT)


class _Tracing(_Lenient):
    def step(self, clause: str, *_: object, **__: object) -> None:
        self.traits[clause] = None


def features_of(case: Case, specs: Sequence[Spec]) -> Features:
    found = {spec.id: _under(spec, case) for spec in specs}
    return Features(
        frozenset((spec_id, flaw) for spec_id, each in found.items() for flaw in each.flaws),
        frozenset([*(trait for each in found.values() for trait in each.traits), *_beyond_ascii(case)]),
    )


def _beyond_ascii(case: Case) -> list[str]:
    """No spec tells such a character from other strays, but decoders of strings do."""
    return ["not ASCII"] * (case.operation == "decode" and not case.input.isascii())


def without_strays(case: Case, specs: Sequence[Spec]) -> list[bytes]:
    """Return a text without the stray characters of each clause in turn, and then without them all."""
    if case.operation != "decode":
        return []
    strays = [each for spec in specs for each in _repaired(spec, case, b"").strays.values()]
    strays += [case.input.translate(None, _meaningful(spec)) for spec in specs if not spec.layout.binary]
    return list(dict.fromkeys(case.input.translate(None, each) for each in strays if each))


def _meaningful(spec: Spec) -> bytes:
    layout = spec.layout
    return layout.alphabet + layout.pad + layout.zero_group + layout.marks


class Reason(NamedTuple):
    phrase: str
    clauses: list[str]
    spec: Spec | None  # the one in which the input has those flaws


class _Reading(NamedTuple):
    flaws: list[str]
    traits: list[str]
    strays: dict[str, bytes]  # by the clause that they break


def reason_for(case: Case, specs: Sequence[Spec]) -> Reason:
    """Name the input's flaws in the first spec that finds any, or else say what it has that is valid."""
    found = {spec: _under(spec, case) for spec in specs}
    for spec, (flaws, _, _) in found.items():
        if flaws:
            aside = "".join(f" ({each})" for each in _beyond_ascii(case))
            return Reason(", and ".join(_title(spec, each) for each in flaws) + aside, flaws, spec)
    traits: dict[str, str] = {}
    for spec, (_, its_traits, _) in found.items():
        traits |= {each: _title(spec, each) for each in its_traits if each not in traits}
    differ = len({spec.operations[case.operation].run(case.input) for spec in specs}) > 1
    lead = "their specs differ" if differ else "valid text" if case.operation == "decode" else "valid data"
    return Reason(lead + f" ({', '.join(traits.values())})" * bool(traits), list(traits), None)


def _under(spec: Spec, case: Case) -> _Reading:
    """Return the fewest flaws that the input can be said to have in one spec.

    A stray character may be an extra one, or stand in a digit's place.
    """
    dropped = _repaired(spec, case, b"")
    if len(dropped.flaws) < 2 or not dropped.strays:
        return dropped
    return min(dropped, _repaired(spec, case, spec.layout.alphabet[:1]), key=lambda each: len(each.flaws))


def _repaired(spec: Spec, case: Case, filler: bytes) -> _Reading:
    """Read an input, and put `filler` in place of each stray character, to see what lies behind it."""
    run, given = spec.operations[case.operation], case.input
    flaws: dict[str, None] = {}
    strays: dict[str, bytes] = {}
    for _ in range(_MOST_REPAIRS):
        reader = (_Tracing if len(given) <= _LONGEST_TRACED else _Lenient)(spec)
        try:
            run.run(given, reader)
        except Rejection as rejection:
            flaws |= reader.flaws | {rejection.clause: None}
            stray = given[rejection.offset : rejection.offset + 1]
            if run.takes == "text" and stray not in _meaningful(spec):
                strays[rejection.clause] = strays.get(rejection.clause, b"") + stray
                given = given.replace(stray, filler)
                continue
        break
    flaws |= reader.flaws
    traits = [each for each in reader.traits if each != run.clause and each not in flaws]
    return _Reading(list(flaws), traits, strays)


def _title(spec: Spec, clause: str) -> str:
    title = spec_text(spec.id).clause(clause).title
    return title[:1].lower() + title[1:]

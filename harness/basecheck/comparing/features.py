"""What an input has that codecs may part over, in the terms of the specs that they claim."""

from collections.abc import Sequence
from typing import NamedTuple

from basecheck_oracle.reader import REJECT, Question, Reader, Rejection
from basecheck_oracle.spec import Spec

from ..cases.case import Case, generate

NOT_ASCII = "not ASCII"  # no spec tells such a character from other strays, but decoders of strings do
_MOST_REPAIRS = 6
_LONGEST_TRACED = 256  # bytes; to hear each step of a longer input takes too long


class Features(NamedTuple):
    spec: Spec
    flaws: tuple[str, ...]  # the rules that the input breaks, and the open questions that it meets
    traits: tuple[str, ...]  # NOT_ASCII; and with no flaw, the clauses that it uses, such as that on tails

    def within(self, other: "Features") -> bool:
        return {*self.flaws} <= {*other.flaws} and {*self.traits} <= {*other.traits}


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
    """Return an input's features in the first spec that finds a flaw in it, or else in the first."""
    valid = []
    for spec in specs:
        found = _repaired(spec, case, b"")
        if len(found.flaws) > 1 and strays_in(case, spec):
            # A stray character may be an extra one, or stand in a digit's place.
            found = min(
                found, _repaired(spec, case, spec.layout.alphabet[:1]), key=lambda each: len(each.flaws)
            )
        if found.flaws:
            # A lenient reading may stop before the flaw for which a strict one rejects the input.
            strict = generate(spec, case.operation, case.input)
            missed = strict.expected is None and strict.clause not in found.flaws
            return found._replace(flaws=(*[strict.clause] * missed, *found.flaws))
        valid.append(found)
    return valid[0]


def strays_in(case: Case, spec: Spec) -> bytes:
    """Return the characters of a text that are no digit, pad or mark, each once."""
    if case.operation != "decode" or spec.layout.binary:
        return b""
    layout = spec.layout
    return bytes(
        dict.fromkeys(
            case.input.translate(None, layout.alphabet + layout.pad + layout.zero_group + layout.marks)
        )
    )


def _repaired(spec: Spec, case: Case, filler: bytes) -> Features:
    """Read an input, and put `filler` in place of each stray character, to see what lies behind it."""
    run, given, strays = spec.operations[case.operation], case.input, strays_in(case, spec)
    flaws: dict[str, None] = {}
    for _ in range(_MOST_REPAIRS):
        reader = (_Tracing if len(given) <= _LONGEST_TRACED else _Lenient)(spec)
        try:
            run.run(given, reader)
        except Rejection as rejection:
            flaws |= reader.flaws | {rejection.clause: None}
            if (stray := given[rejection.offset : rejection.offset + 1]) and stray in strays:
                given = given.replace(stray, filler)
                continue
        break
    flaws |= reader.flaws
    traits = [] if flaws else [each for each in reader.traits if each != run.clause]
    return Features(spec, tuple(flaws), (*traits, *[NOT_ASCII] * (not strays.isascii())))

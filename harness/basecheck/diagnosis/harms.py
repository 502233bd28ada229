"""What a wrong answer does to a caller."""

from basecheck_adapters.adapter import INEXACT_SIZE, Outcome
from basecheck_adapters.processes.reports import LEAK
from basecheck_oracle.ascii85 import END, OPENING
from basecheck_oracle.digits import WHITESPACE
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rulings import explore
from basecheck_oracle.spec import Spec
from basecheck_reports.record import Harm, harm_of

from ..cases.case import Case
from ..judging.judge import OTHER, Judgment

_LONGEST_EXPLORED = 256  # bytes; each combination of readings is a whole decode


def harm_done(case: Case, outcome: Outcome, judgment: Judgment, of_form: bool) -> Harm:
    """`of_form` says that a known fault of form, such as another pad, gives this very output."""
    spec, verdict = SPECS[case.spec], judgment.verdict
    # An input that meets an open question is not plainly valid, even where its result is defined.
    doubtful = case.clause in spec.doubts
    valid = isinstance(judgment.expected, bytes) and not doubtful
    if judgment.flaw == INEXACT_SIZE:
        return "wrong-size"
    if outcome.at_exit and outcome.message.startswith(LEAK):
        return "leaks"
    if outcome.has_bad_value:
        return "corrupts" if valid else "accepts-invalid"
    if outcome.is_catchable:
        return "unexpected-error"
    harm = harm_of(
        verdict,
        takes_a_reading=any(reading != OTHER for _, reading in judgment.readings),
        valid=valid,
        accepted=outcome.value is not None,
    )
    if harm == "corrupts" and spec.operations[case.operation].gives == "text":
        return "malformed-output" if of_form or _holds_the_data(spec, case, outcome.value or b"") else harm
    return harm


def loses_data(case: Case, output: bytes | None, question: str) -> bool:
    """Return whether a decoder leaves out bytes that the digits hold, and that another reading gives."""
    spec = SPECS[case.spec]
    run, layout = spec.operations[case.operation], spec.layout
    if output is None or run.gives != "data" or len(case.input) > _LONGEST_EXPLORED:
        return False
    stretches = case.input.split(layout.pad) if layout.pad else [case.input]
    digits = (len(each) - len(each.translate(None, layout.alphabet)) for each in stretches)
    if len(output) >= sum(each * layout.group_bytes // len(layout.weights) for each in digits):
        return False
    if output == case.expected:  # the recommended reading may stop early too, as at an end mark
        return False
    rulings = list(explore(run, case.input, dict(case.options), spec.questions, {}))
    taken = next((each.readings for each in rulings if each.value == output), {})
    if any(reading != each.readings[0] for each, reading in taken.items() if each.id != question):
        return False  # the loss may be another question's
    return any(len(value := each.value or b"") > len(output) and value.startswith(output) for each in rulings)


def _holds_the_data(spec: Spec, case: Case, text: bytes) -> bool:
    """Return whether a text has the right digits in the wrong frame, or some reading decodes it rightly."""
    if case.expected is not None and _digits(spec, text) == _digits(spec, case.expected):
        return True
    if spec.operations[case.operation].takes != "data" or len(text) > _LONGEST_EXPLORED:
        return False
    rulings = explore(spec.operations["decode"], text, {}, spec.questions, {})
    return any(each.value == case.input for each in rulings)


def _digits(spec: Spec, text: bytes) -> bytes:
    layout = spec.layout
    if layout.binary:
        return text
    if layout.marks:
        text = text.strip().removeprefix(OPENING).removesuffix(END)
    bare = text.translate(None, (WHITESPACE + b"=" + layout.pad).translate(None, layout.alphabet))
    return bare.upper() if len(set(layout.alphabet.upper())) == len(layout.alphabet) else bare

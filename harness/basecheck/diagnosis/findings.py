"""Writing a group of wrong cases down as a finding."""

from collections.abc import Callable
from itertools import groupby

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.ways import INCREMENTAL, PHRASES, PIECES, SHORT_BUFFER, Call
from basecheck_oracle.reader import Rejection
from basecheck_oracle.registry import SPECS
from basecheck_reports.bug_reports.runs import kept_runs
from basecheck_reports.printable import SHOWN_BYTES, counted
from basecheck_reports.record import KEPT_BYTES, Answer, Delivery, Example, Excerpt, Finding, Verdict

from ..cases.case import Case, vector_id
from ..vectors.spec_file import clause_ids
from .grouping import Group, WrongCase

Reproducer = Callable[[Case, Verdict], str]


def describe(group: Group, explanation: str, reproducer: Reproducer, usual_way: str = "") -> Finding:
    cause, wrong_case = group.cause, group.best_bucket.smallest
    touched = set(map(group.clause_of, group.buckets)) - {cause.clause}
    verdict = wrong_case.judgment.verdict
    assert verdict != "pass"
    assert verdict != "skip"
    if ways := group.ways:
        call = wrong_case.case.call
        unsplit = call and len(call.pieces) == 1
        only = "when the output is read in pieces" if unsplit else " or ".join(PHRASES[way] for way in ways)
        claim, separator, output = explanation.partition("; ")
        when = "after earlier calls" if group.stateful else f"only {only}"
        explanation = f"{claim}, {when}{separator}{output}"
    return Finding(
        clause=cause.clause,
        cause="@".join([cause.cause, *ways[:1]]),
        explanation=explanation,
        ways=[] if group.stateful else ways,
        verdict=verdict,
        harm=wrong_case.harm,
        reading=cause.reading,
        count=group.count,
        also=[clause for clause in clause_ids(wrong_case.case.spec) if clause in touched],
        example=_example(wrong_case, reproducer, usual_way),
        known=group.known,
    )


def record_answer(outcome: Outcome, focus: int = 0) -> Answer:
    return Answer(
        outcome.kind, None if outcome.value is None else Excerpt.of(outcome.value, focus), outcome.message
    )


def _example(wrong_case: WrongCase, reproducer: Reproducer, usual_way: str) -> Example:
    case, outcome, judgment, _ = wrong_case
    run, expected = SPECS[case.spec].operations[case.operation], judgment.expected
    input_focus = output_focus = 0
    if isinstance(expected, Rejection):
        input_focus = expected.offset
        wanted = Answer("reject", message=f"at offset {expected.offset}, {expected.reason}")
    else:
        if outcome.value is not None and len(expected) > SHOWN_BYTES:
            output_focus = _first_difference(expected, outcome.value)
            input_focus = output_focus * len(case.input) // len(expected)
        any_alike = "or anything that means the same" if run.meaning else ""
        may_refuse = "or a refusal" if case.call and case.call.way == SHORT_BUFFER else ""
        wanted = Answer("value", Excerpt.of(expected, output_focus), may_refuse or any_alike)
    return Example(
        id=vector_id(case),
        operation=case.operation,
        options=dict(case.options),
        call=_call_in_words(case.call, case.input) if case.call else "",
        takes=run.takes,
        gives=run.gives,
        input=Excerpt.of(case.input, input_focus),
        expected=wanted,
        actual=record_answer(outcome, output_focus),
        reproduce=reproducer(case, judgment.verdict),
        delivery=_delivery(case, outcome, usual_way),
    )


def _delivery(case: Case, outcome: Outcome, usual_way: str) -> Delivery:
    call = case.call or Call(usual_way)
    return Delivery(
        way=call.way,
        margin=call.margin,
        pieces=list(call.pieces),
        room=call.room_for(len(case.input)) if call.way in INCREMENTAL else 0,
        whole_input=kept_runs(case.input) if len(case.input) > KEPT_BYTES else [],
        needs_earlier_calls=outcome.needs_earlier_calls,
    )


def _call_in_words(call: Call, given: bytes) -> str:
    if call.way != PIECES:
        return PHRASES[call.way] + ", decoded from UTF-8" * (call.way == "str" and not given.isascii())
    runs = [(size, len(list(run))) for size, run in groupby(call.pieces)]
    sizes = ", ".join(
        f"{size} ({count} times)" if count > 3 else ", ".join([str(size)] * count)
        for size, count in runs[:12]
    )
    split = (
        f"in pieces of sizes {sizes}{', …' * (len(runs) > 12)}" if len(call.pieces) > 1 else "in one piece"
    )
    return split + (f", read with room for {counted(call.room, 'byte')}" if call.room else "")


def _first_difference(one: bytes, other: bytes) -> int:
    differing = (
        offset for offset, (ours, theirs) in enumerate(zip(one, other, strict=False)) if ours != theirs
    )
    return next(differing, min(len(one), len(other)))

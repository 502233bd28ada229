"""Writing a group of wrong cases down as a finding."""

from itertools import groupby

from msgspec.structs import replace

from basecheck_adapters.adapter import Outcome
from basecheck_adapters.ways import INCREMENTAL, PHRASES, PIECES, RESULT_SIZE, SHORT_BUFFER, SIZE, Call
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.reader import Rejection
from basecheck_reports.bug_reports.runs import kept_runs, matching_length
from basecheck_reports.printable import SHOWN_BYTES, counted
from basecheck_reports.record import KEPT_BYTES, Answer, Delivery, Example, Excerpt, Finding

from ..cases.answers import record_answer
from ..cases.case import Case, vector_id
from ..diagnosis.grouping import Group
from ..jobs.job import FinishedJob
from ..vectors.spec_file import clause_ids
from .promises import is_same_by_spec, promised_words
from .reproducing import Rerun, command_for


def finding_for(job: FinishedJob, group: Group, rerun: Rerun) -> Finding:
    others = group.clauses - {group.cause.clause}
    return Finding(
        clause=group.cause.clause,
        cause=group.cause_id,
        explanation=group.explanation,
        brief=group.brief,
        ways=[] if group.stateful else group.ways,
        verdict=group.verdict,
        harm=group.best_bucket.harm,
        reading=group.reading,
        loses_data=group.example.loses_data,
        count=group.count,
        also=[clause for clause in clause_ids(job.spec.id) if clause in others],
        example=_example(job, group, rerun),
        known=group.known,
        reason=group.reason,
        promised=promised_words(job, group),
        same_by_spec=is_same_by_spec(job, group),
    )


def _example(job: FinishedJob, group: Group, rerun: Rerun) -> Example:
    case, outcome, judgment, _ = group.example
    run, expected = job.spec.operations[case.operation], judgment.expected
    gives = "number" if case.way == SIZE else run.gives
    input_focus, output_focus = _oddity(case.input, job.spec.layout.alphabet * (run.takes == "text")), 0
    if isinstance(expected, Rejection):
        input_focus = expected.offset
        wanted = Answer("reject", message=f"at offset {expected.offset}, {expected.reason}")
    else:
        if outcome.value is not None and len(expected) > SHOWN_BYTES:
            output_focus = matching_length(expected, outcome.value)
            input_focus = output_focus * len(case.input) // len(expected)
        in_lines = isinstance(job.spec, Dialect) and job.spec.rules.wrap and case.operation == "encode"
        alike = "the last line may have an ending" if in_lines else "or anything that means the same"
        any_alike = alike if run.meaning else ""
        may_refuse = "or a refusal" if case.way in (SHORT_BUFFER, RESULT_SIZE, SIZE) else ""
        wanted = Answer("value", Excerpt.of(expected, output_focus), may_refuse or any_alike)
        wanted = replace(wanted, message=f"at least, {may_refuse}") if case.way == SIZE else wanted
    return Example(
        id=vector_id(group.origin),
        shrunk=bool(group.origin.id) and group.origin.input != case.input,
        operation=case.operation,
        options=dict(case.options),
        call=group.how or (_call_in_words(case.call, case.input) if case.call else ""),
        takes=run.takes,
        gives=gives,
        input=Excerpt.of(case.input, input_focus),
        expected=wanted,
        actual=record_answer(outcome, output_focus),
        reproduce=command_for(job, group, rerun),
        delivery=_delivery(case, outcome, job.ways.usual[case.operation]),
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
        among_threads=case.crowd is not None,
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


def _oddity(given: bytes, digits: bytes) -> int:
    """Return where a long input first departs from a shrunk one's filler, or else from plain digits."""
    filled = 2 * given.count(given[:1]) > len(given)
    rest = given.lstrip(given[:1] if filled else digits)
    return len(given) - len(rest) if rest and len(given) > SHOWN_BYTES else 0

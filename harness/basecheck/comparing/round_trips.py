"""Whether each codec reads what the others write, and whether it reads a second text as the same data."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations

from basecheck_adapters.adapter import Outcome
from basecheck_reports.bug_reports.runs import matching_length
from basecheck_reports.comparisons.record import Misreading, ReadBack, SecondText
from basecheck_reports.record import Excerpt

from ..cases.answers import record_answer
from ..cases.case import Case, size_order
from ..cases.input_parts import input_parts
from .panel import Member, Panel, Poll

Polls = Mapping[bytes, Poll]  # of one operation, by input
_FIRST_BATCH = 64


def written_texts(panel: Panel, encoded: Polls) -> Iterator[Case]:
    """Yield each text that an encoder wrote, to be decoded."""
    for data, poll in encoded.items():
        for member, outcome in zip(panel.members, poll.outcomes, strict=True):
            if outcome.value is not None:
                yield _case(member, "decode", outcome.value, data)


def read_backs(panel: Panel, encoded: Polls, decoded: Polls) -> Iterator[ReadBack]:
    for (ours, writer), (theirs, reader) in permutations(enumerate(panel.members), 2):
        texts = ((data, poll.outcomes[ours].value) for data, poll in encoded.items())
        trips = [(data, text, decoded[text].outcomes[theirs]) for data, text in texts if text is not None]
        tried = [trip for trip in trips if trip[2].kind != "skip"]
        wrong = [(data, text, outcome) for data, text, outcome in tried if outcome.value != data]
        example = min(wrong, key=lambda each: (each[2].value is None, len(each[0])), default=None)
        yield ReadBack(
            writer=writer.name,
            reader=reader.name,
            tried=len(tried),
            wrong=len(wrong),
            example=_misreading(*example) if example else None,
        )


def _misreading(data: bytes, text: bytes, outcome: Outcome) -> Misreading:
    focus = 0 if outcome.value is None else matching_length(data, outcome.value)
    return Misreading(Excerpt.of(data, focus), Excerpt.of(text), record_answer(outcome, focus))


def second_text(panel: Panel, place: int, encoded: Polls, decoded: Polls) -> SecondText | None:
    """Return the smallest text that a member reads as it reads the canonical one. Some data beats none."""
    member = panel.members[place]
    doubtful = [
        (poll.case, data)
        for text, poll in decoded.items()
        if (data := poll.outcomes[place].value) is not None
        and not (data in encoded and encoded[data].outcomes[place].value == text)
    ]
    doubtful.sort(key=lambda each: (not each[1], size_order(each[0])[:2]))
    start, size = 0, _FIRST_BATCH
    while batch := doubtful[start : start + size]:
        canonical = _canonical(panel, member, [data for _, data in batch])
        seconds = [
            (case.input, text, data)
            for (case, data), text in zip(batch, canonical, strict=True)
            if text is not None and text != case.input
        ]
        answers = panel.ask_one(member, [_case(member, "decode", text, data) for _, text, data in seconds])
        for (second, text, data), outcome in zip(seconds, answers, strict=True):
            if outcome.value == data:
                focus = matching_length(second, text)
                return SecondText(Excerpt.of(second, focus), Excerpt.of(text, focus), Excerpt.of(data))
        start, size = start + size, 2 * size
    return None


def _canonical(panel: Panel, member: Member, values: Sequence[bytes]) -> list[bytes | None]:
    """Return what its encoder writes for each, or its spec's if it has none."""
    answers = panel.ask_one(member, [_case(member, "encode", each, None) for each in values])
    return [
        input_parts(member.spec.id).encode(data) if outcome.kind == "skip" else outcome.value
        for data, outcome in zip(values, answers, strict=True)
    ]


def _case(member: Member, operation: str, given: bytes, expected: bytes | None) -> Case:
    clause = member.spec.operations[operation].clause
    return Case(member.spec.id, operation, given, "written", clause=clause, expected=expected)

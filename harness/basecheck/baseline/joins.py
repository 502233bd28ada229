"""Taking apart an input that has several defects, which no vector has.

A codec that skips line breaks and reads `+` as a digit gives the same bytes for `\\n+AAA` as for `+AAA`. So
the first shows nothing that the second does not.
"""

import re
from collections.abc import Callable, Iterator

from basecheck_adapters.adapter import Outcome

from ..cases.answers import Answered
from ..cases.case import Case, generate, sample
from ..cases.input_parts import meaningful
from ..jobs.job import Job

# For one input. These are counts, not times, so that a seed always gives the same result.
_MOST_CALLS, _MOST_BYTES = 1000, 2**22


def equivalents(job: Job, answer: Answered, is_listed: Callable[[Case], bool]) -> Iterator[Answered]:
    """Yield wrong answers that are the same as this one, to texts with fewer defects.

    `is_listed` says whether a baseline has some finding under a case's clause.
    """
    start, outcome = answer
    if job.spec.operations[start.operation].takes != "text":
        return
    tried, most = {start.input}, min(_MOST_CALLS, _MOST_BYTES // (len(start.input) + 1))
    waiting = [_repairs(job, start, is_listed(start))]
    while waiting and len(tried) < most and not job.context.interrupted:
        if (text := next(waiting[-1], None)) is None:
            waiting.pop()
        elif text not in tried:
            tried.add(text)
            case = generate(job.spec, start.operation, text, start.family, start.options)
            ((_, got),) = job.ask([case])
            if _gist(got) == _gist(outcome) and job.judge(case, got).verdict != "pass":
                yield case, got
                waiting.append(_repairs(job, case, is_listed(case)))


def _gist(outcome: Outcome) -> tuple[object, ...]:
    """A crash's message tells it from another, but may quote an offset or a size."""
    return outcome.kind, outcome.value, re.sub(r"\d+", "", outcome.message) * (outcome.kind == "crash")


def _repairs(job: Job, case: Case, listed: bool) -> Iterator[bytes]:
    """Yield the text as a codec may read it, the likeliest first: a character skipped, final or misread."""
    text, layout = case.input, job.spec.layout
    mark = layout.end_mark * text.endswith(layout.end_mark)
    body = text.removesuffix(mark)
    # To take out a pad can turn one defect into another, so that must not excuse a new fault.
    kept = layout.alphabet if listed else meaningful(job.spec).translate(None, layout.whitespace)
    odd = [bytes([each]) for each in dict.fromkeys(body.translate(None, kept))]
    yield from (body.replace(each, b"") + mark for each in odd)
    yield from (body.partition(each)[0] + mark for each in odd)
    yield from (b"".join(body.partition(each)[:2]) + mark for each in odd)
    yield from (body.replace(each, b"", 1) + mark for each in odd)
    # These keep the length, on which a codec's padding may rest.
    yield from (body.replace(later, each) + mark for at, each in enumerate(odd) for later in odd[at + 1 :])
    # A codec that stops at a character, or refuses it, does so whatever follows.
    sound_end = sample(job.spec, case.operation).input
    yield from (head + each + sound_end for each in odd for head in (b"", body.partition(each)[0]))
    for digit in (layout.alphabet[:1], *(bytes([each]) for each in reversed(layout.alphabet))):
        yield from (body.replace(each, digit) + mark for each in odd)

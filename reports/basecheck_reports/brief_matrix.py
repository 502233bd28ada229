"""A matrix on one screen: a row for each result if they are few, and otherwise for each spec."""

from collections import Counter
from collections.abc import Iterator, Sequence

from .conclusions import NOTICE_LIMIT
from .own_word import KEY, marked
from .printable import counted, printable
from .ranking import Standing, ranked, summary
from .record import Results, SpecText, Verdict
from .screen import Prose, paint, table
from .terminal import name_of

_MOST_ROWS = 22
_STATUSES: tuple[Verdict, ...] = ("pass", "warn", "fail", "error")

Ranked = Sequence[tuple[SpecText, Sequence[Standing]]]


def matrix_lines(results: Results) -> Iterator[str]:
    tested = [(text, standings) for text in results.specs if (standings := ranked(results, text.id))]
    every = [each for _, standings in tested for each in standings]
    few = len(every) <= _MOST_ROWS
    if every:
        yield from (*(_by_result(tested) if few else _by_spec(tested)), "")
    lines = [
        " ".join(summary(results, with_disagreement=few)),
        KEY * any(each.gravest and each.result.admission(each.gravest) for each in every) * few,
        _partial(every) * few,
        *dict.fromkeys(text.caveat for text, _ in tested),
        _dialects([text for text, _ in tested]) * few,
        _untested(results, every),
    ]
    yield from (Prose(printable(line, NOTICE_LIMIT)) for line in lines if line)


def _by_result(tested: Ranked) -> list[str]:
    rows = [
        [
            printable(text.id) * (each is standings[0]),
            name_of(each.implementation),
            marked(
                paint(each.words, each.score.status) + "*" * bool(each.result.partial),
                each.result,
                each.gravest,
            )
            + " [not claimed]" * bool(each.result.unclaimed),
        ]
        for text, standings in tested
        for each in standings
    ]
    return table([["spec", "implementation", "gravest harm"], *rows], "<<<", indent="")


def _by_spec(tested: Ranked) -> list[str]:
    rows = []
    for text, standings in tested:
        counts = Counter(each.score.status for each in standings if each.counts_as == each.grade)
        cells = (paint(str(counts[each]), each) if counts[each] else "-" for each in _STATUSES)
        rows.append([printable(text.id), *cells, printable(text.dialect.of if text.dialect else "")])
    return table([["spec", *_STATUSES, "dialect of"], *rows], "<>>>><", indent="")


def _dialects(texts: Sequence[SpecText]) -> str:
    dialects = [f"{text.id} (of {text.dialect.of})" for text in texts if text.dialect]
    return f"Dialects: {', '.join(dialects)}." * bool(dialects)


def _partial(every: Sequence[Standing]) -> str:
    gaps = [
        f"{each.implementation.name[:80]} on {each.result.spec} ({', '.join(each.result.partial)})"
        for each in every
        if each.result.partial
    ]
    return f"* Partial: {'; '.join(gaps)}." * bool(gaps)


def _untested(results: Results, every: Sequence[Standing]) -> str:
    partial = sum(bool(each.result.partial) for each in every)
    ways = sum(any(way.untested for way in each.result.ways) for each in every)
    elsewhere = {spec for absence in results.absent for spec in absence.specs}
    unknown = [text.id for text in results.specs if not results.covers(text.id) and text.id not in elsewhere]
    unavailable = [text.id for text in results.specs if not results.covers(text.id) and text.id in elsewhere]
    parts = [
        f"a direction or a clause in {counted(partial, 'result')}" * bool(partial),
        f"a way of calling in {counted(ways, 'result')}" * bool(ways),
        f"{counted(results.summary.skip, 'skipped case')}" * bool(results.summary.skip),
        f"{', '.join(unknown)} (no packaged implementation is known)" * bool(unknown),
        f"{', '.join(unavailable)} (none is available here)" * bool(unavailable),
        f"{len(results.absent)} of the entries (see basecheck catalog list)" * bool(results.absent),
    ]
    return f"Not tested: {'; '.join(filter(None, parts))}." * any(parts)

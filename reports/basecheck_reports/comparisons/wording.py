"""The sentences that every report of a comparison shares."""

from collections.abc import Iterator

from ..printable import counted, in_prose, show_answer, show_excerpt
from ..record import Answer, Excerpt, Verdict
from .record import KINDS, Comparison, Difference, Kind, ReadBack, Side

_FATES = {
    "reject": "is rejected",
    "crash": "crashes it",
    "timeout": "hangs it",
    "garbled": "breaks the protocol",
}


def title(comparison: Comparison) -> str:
    return in_prose(
        [f"{_own_name(side)} {side.version}".strip() + f" ({side.spec})" for side in comparison.sides]
    )


def _own_name(side: Side) -> str:
    return side.name.removesuffix(f"@{side.spec}")


def by_kind(comparison: Comparison) -> Iterator[tuple[Kind, list[Difference]]]:
    for kind in KINDS:
        if found := [each for each in comparison.differences if each.kind == kind]:
            yield kind, found


def show_input(difference: Difference, in_full: bool = False) -> str:
    """A text stands alone, and data says that it is encoded."""
    show = show_excerpt if in_full else _briefly
    if difference.operation == "decode":
        return show(difference.input, "text")
    return f"encode {show(difference.input, 'data')}"


def show_reply(difference: Difference, answer: Answer, in_full: bool = False) -> str:
    """Unless `in_full`, leave out the message and the reading as text."""
    gives = "data" if difference.operation == "decode" else "text"
    if in_full:
        return show_answer(answer, gives)
    return _briefly(answer.value, gives) if answer.value else show_answer(answer.bare, gives)


def _briefly(excerpt: Excerpt, kind: str) -> str:
    """Show as much as leaves room in one row."""
    return show_excerpt(excerpt, kind, most=32 if kind == "text" else 12)


def read_back_lines(comparison: Comparison) -> Iterator[str]:
    tried = [each for each in comparison.read_backs if each.tried]
    sound = [each for each in tried if not each.wrong]
    if sound and len(sound) == len(comparison.read_backs):
        yield f"Each reads back what {'the other writes' if len(sound) == 2 else 'the others write'}."
    else:
        for writer in dict.fromkeys(each.writer for each in sound):
            readers = [each.reader for each in sound if each.writer == writer]
            yield f"{in_prose(readers)} read{'s' * (len(readers) == 1)} back what {writer} writes."
    yield from filter(None, map(_misreading, tried))


def _misreading(read_back: ReadBack) -> str:
    if not (example := read_back.example):
        return ""
    if value := example.answer.value:
        answer = f"is read as {_briefly(value, 'data')}"
    else:
        answer = "gives an error" if example.answer.survived else _FATES[example.answer.kind]
    return (
        f"{read_back.reader} does not read back {read_back.wrong:,} of {counted(read_back.tried, 'text')} "
        f"from {read_back.writer}: {_briefly(example.data, 'data')} is written "
        f"{_briefly(example.text, 'text')}, which {answer}."
    )


def second_text_lines(comparison: Comparison) -> Iterator[str]:
    decoders = [side for side in comparison.sides if side.accepted.get("decode")]
    alike: dict[str, list[str]] = {}
    for side in decoders:
        alike.setdefault(_second_text(side), []).append(side.name)
    for words, names in alike.items():
        if words:
            yield f"A second text gives the same bytes in {in_prose(names)}: {words}."
        else:
            yield f"No second text was found to give the same bytes in {in_prose(names, 'or')}."


def _second_text(side: Side) -> str:
    if not (second := side.second_text):
        return ""
    return f"{_briefly(second.text, 'text')} as well as {_briefly(second.canonical, 'text')}"


def tried_line(comparison: Comparison) -> str:
    compared = [counted(comparison.compared.get("decode", 0), "text")]
    compared += [f"{count:,} pieces of data" for count in [comparison.compared.get("encode")] if count]
    return (
        f"Compared on {' and '.join(compared)}, from the {comparison.family} family's vectors "
        f"and a search with seed {comparison.seed}."
    )


def untested_line(comparison: Comparison) -> str:
    sides = comparison.sides
    others = [f"{_own_name(side)}@{spec}" for side in sides for spec in side.other_specs]
    called = {side.name: side.called for side in sides}
    if len(set(called.values())) == 1:
        called = {"each": sides[0].called}
    ways = ", ".join(f"{name} got text {how}" for name, how in called.items() if how)
    parts = [
        *(f"{side.name}'s {each}" for side in sides for each in side.untested),
        ", ".join(dict.fromkeys(others)),
        "other ways of calling" + f" ({ways})" * bool(ways),
    ]
    return f"Not compared: {'; '.join(filter(None, parts))}."


def conclusion(comparison: Comparison) -> tuple[Verdict, str]:
    """Return the look of a report's last line, and its text."""
    if comparison.exit_code == 3:
        return "error", f"INCOMPLETE: too few results from {in_prose(comparison.idle)} to compare"
    counts = {kind: len(found) for kind, found in by_kind(comparison)}
    if not counts:
        misread = any(each.wrong for each in comparison.read_backs)
        return (
            ("warn", "NO DIFFERENCE FOUND, but a text is not read back")
            if misread
            else ("pass", "NO DIFFERENCE FOUND on the inputs tried")
        )
    kinds = f"{counted(sum(counts.values()), 'kind')} of difference"
    if "bytes" in counts:
        return "fail", f"DIFFERENT BYTES for one text: {counts['bytes']} of {kinds}"
    decoded = comparison.compared.get("decode")
    remark = "no text was found that gives different bytes" if decoded else "no two of them decode"
    return "fail" if comparison.exit_code else "warn", f"THEY DIFFER: {kinds}; {remark}"

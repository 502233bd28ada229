"""The Markdown of a bug report."""

from collections.abc import Iterator, Sequence

from ..citations import IN_THE_DIALECT, citation, rule_for, section_url
from ..conclusions import NOTICE_LIMIT, capital, spec_notices
from ..markdown import PLAIN_URL, code, escape, fenced, link
from ..own_word import manual_says
from ..printable import (
    SHOWN_BYTES,
    counted,
    in_prose,
    printable,
    quoted,
    show_answer,
    show_call,
    show_excerpt,
    slugs,
)
from ..record import HARMS, Answer, Example, Finding, Harm, ImplementationResult, Results
from .reproducer import NoProgram, Program, program_for, whole_input
from .runs import runs_of
from .topics import Occurrence, claimed, topics

_LONGEST_INLINE = 4000  # characters of code or input; more goes into a file of its own
_LONGEST_IN_TITLE = 16  # bytes of input
_ABOUT = (
    "basecheck is a conformance suite for binary-to-text encodings. The rules below are its own reading of "
    "each specification, written by language models, so please check them against the text."
)
_OPEN = (
    "These are not faults. The specification is silent here, or leaves a choice, so implementations differ. "
    "Each may deserve a decision, or a line in the manual."
)
_CONSEQUENCES: dict[Harm, str] = {
    "corrupts": "Valid input gives a wrong result, and no error tells the caller.",
    "crashes": "The call gives neither a usable result nor an orderly error, which can bring a caller down.",
    "wrong-size": "A caller that trusts the size may overrun its buffer, or take stray bytes for the result.",
    "leaks": "A process that keeps making such calls will run out of memory.",
    "refuses-valid": "What the specification allows is refused, so exchanges with other software fail.",
    "malformed-output": "The output has the right data in the wrong form, so a decoder may refuse it.",
    "unexpected-error": "A caller can catch this error, but one that expects only rejections will not.",
    "accepts-invalid": "Invalid input gives a result in place of an error, so damage to it can go unnoticed.",
    "differs": "Another implementation may treat the same input differently.",
}
# Where only its manual allows the input
_AGAINST_ITS_MANUAL: dict[Harm, str] = {
    "corrupts": "The result is not the one that the manual describes, and no error tells the caller.",
    "refuses-valid": "A caller that relies on the manual gets an error.",
}


def render(results: Results) -> dict[str, str]:
    """Return each report, and each file that goes with one, by its file name."""
    files: dict[str, str] = {}
    names = slugs(each.name for each in results.implementations)
    for name, subject in zip(names, results.implementations, strict=True):
        if found := topics(results, subject):
            report = _Report(results, subject, name, found)
            files[f"{name}.md"] = "\n".join(report.lines())
            files |= report.side_files
    return files


class _Report:
    def __init__(
        self,
        results: Results,
        subject: ImplementationResult,
        name: str,
        found: Sequence[Sequence[Occurrence]],
    ) -> None:
        self._results, self._subject, self._name, self._topics = results, subject, name, found
        self._given: dict[str, int] = {}  # code -> the number of the topic that has it
        self.side_files: dict[str, str] = {}

    def lines(self) -> Iterator[str]:
        firm = sum(not topic[0].is_open for topic in self._topics)
        yield from self._opening(firm)
        for number, topic in enumerate(self._topics, 1):
            if number == 1 and firm:
                yield from ("## Faults", "")
            if number == firm + 1:
                yield from ("## Open questions", "", _OPEN, "")
            yield from self._topic(number, topic)

    def _opening(self, firm: int) -> Iterator[str]:
        results, subject = self._results, self._subject
        counts = {"fault": firm, "open question": len(self._topics) - firm}
        found = " and ".join(counted(count, noun) for noun, count in counts.items() if count)
        yield from (f"# {escape(f'{subject.name[:80]} {subject.version[:80]}'.strip())}: {found}", "")
        if harms := dict.fromkeys(topic[0].does for topic in self._topics[:firm]):
            yield from (f"**It {in_prose(list(harms))}.**", "")
        yield from _documented(subject)
        yield "- " + escape(f"Version tested: {subject.version or 'not known'}", 100)
        if PLAIN_URL.fullmatch(subject.homepage):
            yield f"- Project: <{subject.homepage}>"
        for result in (each for each in claimed(subject) if each.findings or each.breaches):
            text = results.spec_text(result.spec)
            about = ", ".join(filter(None, [link(text.title, text.url), escape(text.edition)]))
            notices = " ".join([*spec_notices(text), result.unclaimed])
            yield f"- Tested against {about}. {escape(notices, NOTICE_LIMIT)}".rstrip()
            for sibling, operations in result.meets_instead.items():
                other = f"Its {' and '.join(operations)} would meet {sibling}."
                yield f"  {escape(other)} If it is written for that, some of this does not apply."
        yield from (
            "- " + escape(f"Found by basecheck {results.tool_version[:40]} on {results.date[:10]}"),
            "",
        )
        partial = results.partial or results.only or any(each.partial for each in subject.specs)
        yield from (_ABOUT + " Not every test was run, so there may be more." * bool(partial), "")

    def _topic(self, number: int, topic: Sequence[Occurrence]) -> Iterator[str]:
        first, *others = topic
        finding = first.finding
        yield from (f"### {number}. {_title(finding)}", "")
        if not first.is_open:
            yield from (f"**Harm.** {_consequence(first)}", "")
        yield from _rule(first)
        yield from self._evidence(number, first)
        for other in others:
            if other.result is first.result:
                yield from (f"**A related case.** {_title(other.finding)}", "")
                yield from self._evidence(number, other)
                continue
            example = other.finding.example
            same = _facts(example, example.gives) == _facts(finding.example, example.gives)
            where = escape(f"{other.clause.title}, in ") * (other.clause.id != first.clause.id) + _source(
                other
            )
            yield from (f"The same under {where}{', with the same input.' if same else ':'}", "")
            yield from () if same else fenced(_facts(example, example.gives))
        for reason in dict.fromkeys(each.finding.reason for each in topic if each.finding.reason):
            yield from (f"**Already known.** {escape(reason, 1000)}", "")

    def _evidence(self, number: int, occurrence: Occurrence) -> Iterator[str]:
        example = occurrence.finding.example
        try:
            program = program_for(example, occurrence.result.template)
        except NoProgram as reason:
            yield from fenced(_facts(example, example.gives))
            yield from (f"There is no code for this one, because {reason}. {_call_in_words(example)}", "")
            yield from self._long_input(number, example)
            return
        yield from fenced(_facts(example, "data" if program.shown == "hex" else example.gives))
        if (earlier := self._given.setdefault(program.code, number)) != number:
            yield from (f"The code under {earlier} shows this too.", "")
        elif len(program.code) > _LONGEST_INLINE:
            file = self._side_file(f"{number}.{program.suffix}", program.code)
            yield from (f"The input is long, so the code is in {file}. {_advice(program, example)}", "")
        else:
            fence, *rest = fenced(program.code.split("\n"))
            yield from (f"**Reproducer.** {_advice(program, example)}", "")
            yield from (fence.removesuffix("text") + program.language, *rest)

    def _long_input(self, number: int, example: Example) -> Iterator[str]:
        """Give the whole of an input that the facts show only a part of."""
        if example.input.size <= SHOWN_BYTES:
            return
        if (content := whole_input(example)) is None:
            yield from ("The results hold only a part of the input. With basecheck, this makes the call:", "")
            yield from fenced([printable(example.reproduce, 4000)])
            return
        lines = [
            (quoted(unit) if example.takes == "text" else f"hex {unit.hex()}")
            + f", {times:,} times" * (times > 1)
            for unit, times in runs_of(content)
        ]
        if sum(map(len, lines)) > _LONGEST_INLINE:
            yield from (
                f"The whole input is in {self._side_file(f'{number}.hex', content.hex())}, as hex.",
                "",
            )
        else:
            yield from ("The whole input, in order:", "", *fenced(lines))

    def _side_file(self, ending: str, content: str) -> str:
        """Add a file, and return a link to it. No slug has a dot, so no report has its name."""
        name = f"{self._name}.{ending}"
        self.side_files[name] = content + "\n"
        return f"[{name}]({name})"


def _consequence(occurrence: Occurrence) -> str:
    harm = occurrence.finding.harm
    return (_CONSEQUENCES if occurrence.does == HARMS[harm] else _AGAINST_ITS_MANUAL)[harm]


def _source(occurrence: Occurrence) -> str:
    text, section = occurrence.text, occurrence.clause.section
    if section == IN_THE_DIALECT:
        return link(text.title, text.url)
    return link(", ".join(filter(None, [text.title, citation(section)])), section_url(section, text.url))


def _title(finding: Finding) -> str:
    """Return the cause and the call. Many causes are only symptoms, which the input tells apart."""
    example = finding.example
    cause = capital(finding.explanation.removeprefix(f"{example.operation} "))
    is_short = 0 < example.input.size <= _LONGEST_IN_TITLE and example.gives != "number"
    call = example.operation + f" {show_excerpt(example.input, example.takes)}" * is_short
    return f"{escape(cause, 600)} ({code(call)})"


def _rule(occurrence: Occurrence) -> Iterator[str]:
    finding, clause = occurrence.finding, occurrence.clause
    if not (rule := rule_for(finding, occurrence.text)):
        return
    if rule.title != clause.title:
        yield from (
            f"**Rule** (for any codec; here {escape(occurrence.text.title)}). {escape(rule.text)}",
            "",
        )
        return
    subject = f"{escape(clause.title)}. " * bool(clause.readings)  # a question's text may lean on its title
    yield from (f"**{capital(rule.label)}** ({_source(occurrence)}). {subject}{escape(rule.text, 1000)}", "")
    if clause.readings and occurrence.is_open:
        declared = occurrence.result.declared.get(clause.id)
        expected = next((each for each in clause.readings if each.id == declared), clause.readings[0])
        whose = (
            "It was declared to be an implementation"
            if declared
            else "basecheck recommends an implementation"
        )
        why = "" if declared else clause.why
        yield from (escape(f"{whose} that {expected.text}. {why}".strip(), 1000), "")
    if also := [occurrence.text.clause(each).title for each in finding.also]:
        yield from (f"It also shows under: {escape('; '.join(also), 1000)}.", "")


def _documented(subject: ImplementationResult) -> Iterator[str]:
    specs: dict[str, list[str]] = {}
    for result in (each for each in subject.specs if not each.unclaimed):
        for words in manual_says(result, with_warnings=True):
            specs.setdefault(words, []).append(result.spec)
    if specs:
        yield from ("What its manual documents is left out of this report:", "")
        yield from (
            "- " + escape(f"{', '.join(each)}: {words}", NOTICE_LIMIT) for words, each in specs.items()
        )
        yield from ("", "What was tested:", "")


def _facts(example: Example, gives: str) -> list[str]:
    return [
        f"call      {show_call(example)}",
        f"expected  {_outcome(example.expected, gives, example.gives)}",
        f"actual    {_outcome(example.actual, gives, example.gives)}",
    ]


def _outcome(answer: Answer, printed_as: str, kind: str) -> str:
    """Text that the code prints in hex is given both ways."""
    if answer.value is None or not answer.value.size or printed_as == kind:
        return show_answer(answer, kind)
    return f"{show_excerpt(answer.value, printed_as)}, which is {show_answer(answer, kind)}"


def _call_in_words(example: Example) -> str:
    if example.gives == "number":
        return escape(f"Ask the size function of {example.operation} about the length above.")
    way = example.call or {"str": "as a str", "one-piece": "through the incremental interface"}.get(
        example.delivery.way if example.delivery else "", ""
    )
    return escape(f"Give the input above to {example.operation} {way}".rstrip()) + "."


def _advice(program: Program, example: Example) -> str:
    actual = example.actual
    if actual.value is None:
        outcome = "It hangs, or is very slow." if actual.kind == "timeout" else "It shows the failure above."
        return f"{program.how_to_run} {outcome}"
    words = [program.how_to_run, f"It prints the actual result{' in hex' * (program.shown == 'hex')}."]
    if not actual.value.size:
        words.append("That is empty.")
    elif actual.value.focus:
        words.append(f"That differs from the expected one at byte {actual.value.focus:,}, counted from 0.")
    if program.language == "sh" and example.gives == "text" and program.shown == "hex":
        words.append("A line ending that the command adds at the end may be left out above.")
    return " ".join(words)

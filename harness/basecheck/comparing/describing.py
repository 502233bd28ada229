"""Making a record of each kind of difference, with its reason and its causes."""

from collections.abc import Iterable, Iterator

from basecheck_oracle.spec import Spec
from basecheck_reports.bug_reports.runs import matching_length
from basecheck_reports.comparisons.record import KINDS, Difference
from basecheck_reports.record import Excerpt

from ..cases.answers import record_answer
from ..cases.case import in_spec, size_order
from ..diagnosis.candidates import CandidateFinder
from ..judging.judge import Judge
from ..vectors.spec_file import spec_text
from .differences import Found
from .features import NOT_ASCII, strays_in
from .panel import Panel
from .partings import partings


def describe(panel: Panel, found: Iterable[Found]) -> Iterator[Difference]:
    """Yield the gravest kind first. One input stands for every pair that it parts for the same reason."""

    def order(each: Found) -> tuple[object, ...]:
        return list(KINDS).index(each.way.kind), len(each.features.flaws) > 1, size_order(each.poll.case)

    shown: set[object] = set()
    names = [member.name for member in panel.members]
    for each in sorted(found, key=order):
        (case, outcomes), reason = each.poll, _reason(each)
        if (each.way, reason) in shown:
            continue
        shown |= {(way, reason) for way in partings(each.poll) if way.kind == each.way.kind}
        values = [outcome.value for outcome in outcomes if outcome.value is not None]
        focus = matching_length(min(values), max(values)) if len(set(values)) > 1 else 0
        stray = strays_in(case, each.features.spec)[:1]  # a report shows this part of a long text
        yield Difference(
            kind=each.way.kind,
            operation="decode" if case.operation == "decode" else "encode",
            input=Excerpt(case.input.hex(), len(case.input), focus=case.input.find(stray)),
            reason=reason,
            clauses=[f"{each.features.spec.id}/{clause}" for clause in _clauses(each)],
            answers={name: record_answer(its, focus) for name, its in zip(names, outcomes, strict=True)},
            causes=_causes(panel, each) if each.way.kind == "bytes" and not each.by_spec else {},
        )


def _clauses(found: Found) -> list[str]:
    _, flaws, traits = found.features
    return [] if found.by_spec else [each for each in flaws or traits if each != NOT_ASCII]


def _reason(found: Found) -> str:
    """Name the input's flaws, or else what it has that is valid."""
    if found.by_spec:
        return "their specs differ"
    spec, flaws, traits = found.features
    titles = [spec_text(spec.id).clause(each).title for each in _clauses(found)]
    phrases = [title[:1].lower() + title[1:] for title in titles]
    if flaws:
        return ", and ".join(phrases) + f" ({NOT_ASCII})" * (NOT_ASCII in traits)
    valid = "valid text" if found.way.operation == "decode" else "valid data"
    return valid + f" ({', '.join(phrases)})" * bool(phrases)


def _causes(panel: Panel, found: Found) -> dict[str, str]:
    """A cause that both of the pair have does not say why they part."""
    members = [(place, panel.members[place]) for place in found.way.pair]
    causes = {
        member.name: _cause(found, place, found.features.spec if found.features.flaws else member.spec)
        for place, member in members
    }
    return {name: cause for name, cause in causes.items() if cause and len(set(causes.values())) > 1}


def _cause(found: Found, place: int, spec: Spec) -> str:
    """Return the reading or the known fault that gives a member's bytes here, and on every further input."""
    judge, fits = Judge(spec), []
    finder = CandidateFinder(judge)
    for case, outcomes in (found.poll, *found.further):
        outcome, own = outcomes[place], in_spec(case, spec.id)
        if (judgment := judge(own, outcome)).verdict == "pass":
            return ""
        candidates = finder(own, outcome, judgment)
        fits.append(
            [each.explanation for each in candidates if each.named and not (each.beside or each.helped)]
        )
    common = (each for each in fits[0] if all(each in others for others in fits[1:]))
    return next(common, "") if found.further else ""

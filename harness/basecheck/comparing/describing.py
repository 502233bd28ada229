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
from .differences import Found, partings
from .features import reason_for
from .panel import Panel


def describe(panel: Panel, found: Iterable[Found]) -> Iterator[Difference]:
    """Yield the gravest kind first. Of two that would read alike, only the smaller is kept."""
    shown: set[object] = set()
    for each in sorted(found, key=lambda each: (list(KINDS).index(each.kind), size_order(each.poll.case))):
        case, outcomes = each.poll
        reason = reason_for(case, panel.specs)
        ways = {(way, reason.phrase) for way in partings(each.poll) if way.kind == each.kind}
        if ways <= shown:
            continue
        shown |= ways
        values = [outcome.value for outcome in outcomes if outcome.value is not None]
        focus = matching_length(min(values), max(values)) if len(set(values)) > 1 else 0
        names = [member.name for member in panel.members]
        causes = {
            member.name: cause
            for place, member in enumerate(panel.members)
            if each.kind == "bytes" and (cause := _cause(each, place, reason.spec or member.spec))
        }
        yield Difference(
            kind=each.kind,
            operation="decode" if case.operation == "decode" else "encode",
            input=Excerpt(case.input.hex(), len(case.input)),
            reason=reason.phrase,
            clauses=reason.clauses,
            answers={name: record_answer(its, focus) for name, its in zip(names, outcomes, strict=True)},
            causes=causes if len(causes) < 2 or len(set(causes.values())) > 1 else {},
        )


def _cause(found: Found, place: int, spec: Spec) -> str:
    """Return the reading or the known fault that gives a member's bytes here, and on every further input."""
    judge, fits = Judge(spec), []
    finder = CandidateFinder(judge)
    for case, outcomes in (found.poll, *found.further):
        outcome, own = outcomes[place], in_spec(case, spec.id)
        if outcome.value is None or (judgment := judge(own, outcome)).verdict == "pass":
            return ""
        fits.append(
            [
                each.explanation
                for each in finder(own, outcome, judgment)
                if each.named and not (each.beside or each.helped)
            ]
        )
    common = (each for each in fits[0] if all(each in others for others in fits[1:]))
    return next(common, "") if found.further else ""

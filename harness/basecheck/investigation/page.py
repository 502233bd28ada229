"""A spec's page in the manual."""

from collections.abc import Iterator

from basecheck_oracle.registry import USERS_DIALECTS
from basecheck_oracle.spec import Spec
from basecheck_reports.citations import citation
from basecheck_reports.conclusions import NOTICE_LIMIT, spec_notices
from basecheck_reports.markdown import escape, link, table
from basecheck_reports.record import Clause

from ..vectors.spec_file import spec_file, spec_text
from .claims import try_claim
from .reading_examples import ReadingExample, other_outcomes, reading_examples


def render(spec: Spec) -> str:
    file, separating = spec_file(spec.id), reading_examples(spec)
    edition = link(file.edition, file.url)
    source = f"vectors/{spec.id}/{'dialect' if file.dialect else 'spec'}.yaml"
    generated = f"<!-- Generated from {source} by `basecheck specs --pages docs/specs`. -->"
    lines = [
        *[generated] * (spec.id not in USERS_DIALECTS),
        f"# {escape(file.title)}",
        "",
        f"`{spec.id}` {'is' if file.dialect else 'follows'} {edition}. {escape(file.summary)}".rstrip(),
        "",
        *(line for each in spec_notices(spec_text(spec.id)) for line in (escape(each, NOTICE_LIMIT), "")),
        f"Operations: {', '.join(f'`{name}`' for name in spec.operations)}.",
        "",
        "## Clauses",
        "",
    ]
    rows = [
        [f"`{clause.id}`", escape(citation(clause.section)), escape(clause.text)] for clause in file.clauses
    ]
    lines += table([["Clause", "Where", "Rule"], *rows])
    if file.questions:
        lines += ["## Open questions", ""]
    for question in file.questions:
        lines += _question(spec, question, separating[question.id])
    if file.errata:
        lines += [
            "## Errata",
            "",
            *(f"- In {escape(citation(each.section))}: {escape(each.text)}" for each in file.errata),
            "",
        ]
    if file.claims:
        results = [(claim, try_claim(spec, claim)) for claim in file.claims]
        rows = [
            [
                escape(claim.text),
                escape(citation(claim.section)),
                "holds" if holds else "**refuted**",
                escape(evidence),
            ]
            for claim, (holds, evidence) in results
        ]
        lines += ["## Claims", "", *table([["Claim", "Where", "Result", "Evidence"], *rows])]
    return "\n".join(lines)


def _question(spec: Spec, question: Clause, separating: list[ReadingExample]) -> Iterator[str]:
    yield from (f"### `{question.id}`: {escape(question.title)}", "")
    yield from (f"{escape(question.text)} ({escape(citation(question.section))})", "")
    rows = [
        [f"`{reading.id}`", escape(reading.text), *(escape(each.results[reading.id]) for each in separating)]
        for reading in question.readings
    ]
    yield from table([["Reading", "The codec", *(escape(each.input) for each in separating)], *rows])
    why = f"{escape(question.why)} {other_outcomes(spec, question.id)}"
    yield from (f"Recommended: `{question.readings[0].id}`. {why}", "")

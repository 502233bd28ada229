"""Specs, clauses and questions, for a terminal."""

import shutil
import textwrap
from collections.abc import Iterator

import click

from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec
from basecheck_reports.citations import citation
from basecheck_reports.conclusions import camps, spec_notices
from basecheck_reports.printable import printable
from basecheck_reports.record import Clause, Results
from basecheck_reports.screen import paint, table

from ..vectors.spec_file import spec_file, spec_text
from .claims import try_claim
from .reading_examples import ReadingExample, other_outcomes, reading_examples


def specs() -> str:
    rows = [
        [spec.id, spec_file(spec.id).edition, ", ".join(spec.operations), str(len(spec.questions))]
        for spec in SPECS.values()
    ]
    return "\n".join(table([["spec", "edition", "operations", "open questions"], *rows], "<<<>", indent=""))


def clauses(spec: Spec) -> str:
    file = spec_file(spec.id)
    lines = [_title(spec), *_wrapped(" ".join([file.summary, *spec_notices(spec_text(spec.id))]).strip()), ""]
    for clause in (*file.clauses, *file.questions):
        kind = ", open" if clause.readings else ""
        lines += [
            f"{click.style(clause.id, bold=True)} ({citation(clause.section)}{kind})",
            *_wrapped(clause.text),
        ]
    return "\n".join(lines)


def questions(spec: Spec, results: Results | None) -> str:
    file, separating = spec_file(spec.id), reading_examples(spec)
    lines = [_title(spec), ""]
    for question in file.questions:
        taken = {} if results is None else camps(results, spec.id, question.id)
        lines += [*_question(spec, question, separating[question.id], taken), ""]
    if not file.questions:
        lines += ["It leaves no question open.", ""]
    for erratum in file.errata:
        lines += [
            click.style(f"Erratum ({citation(erratum.section)})", bold=True),
            *_wrapped(erratum.text),
            "",
        ]
    for claim in file.claims:
        holds, evidence = try_claim(spec, claim)
        verdict = paint("holds", "pass") if holds else paint("refuted", "fail")
        lines.append(f"{click.style(f'Claim {claim.id}', bold=True)} ({citation(claim.section)}): {verdict}")
        lines += [*_wrapped(claim.text), f"  {'Evidence' if holds else 'Counterexample'}: {evidence}.", ""]
    return "\n".join(lines) + "\n"


def _question(
    spec: Spec, question: Clause, separating: list[ReadingExample], taken: dict[str, list[str]]
) -> Iterator[str]:
    name = click.style(f"{spec.id}/{question.id}", bold=True)
    yield f"{name}: {question.title} ({citation(question.section)})"
    yield from _wrapped(f"{question.text} {other_outcomes(spec, question.id)}")
    rows = [
        [
            reading.id + ("" if place else " (recommended)"),
            *(each.results[reading.id] for each in separating),
            reading.text,
        ]
        for place, reading in enumerate(question.readings)
    ]
    heading = ["reading", *(each.input for each in separating), ""]
    yield from table([heading, *rows], "<" * len(heading), indent="    ")
    yield from _wrapped(f"Why {question.readings[0].id}: {question.why}")
    for reading, names in taken.items():
        yield from _wrapped(printable(f"Read as {reading} by: {', '.join(names)}", 4000))


def _title(spec: Spec) -> str:
    file = spec_file(spec.id)
    return click.style(f"{file.title} ({file.edition})", bold=True, underline=True)


def _wrapped(text: str) -> list[str]:
    width = max(40, min(shutil.get_terminal_size().columns, 110))
    return textwrap.wrap(text, width, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False)

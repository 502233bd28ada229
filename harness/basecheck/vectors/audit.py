"""Checking that a spec's vectors, its spec.yaml and its oracle agree."""

from collections.abc import Iterable, Iterator
from itertools import combinations

from basecheck_oracle.reader import Question, Witness
from basecheck_oracle.registry import USERS_DIALECTS
from basecheck_oracle.rulings import Ruling, rule
from basecheck_oracle.spec import Spec

from ..cases.case import Case, generate, size_order
from .agreement import disagreements
from .loading import VectorSet
from .spec_file import clause_ids, spec_file


def audit(spec: Spec, vectors: VectorSet) -> Iterator[str]:
    """Every problem, as a sentence. Loading has shown the ids to be unique already."""
    cases = vectors.cases(spec.id)
    for family in vectors.families:
        if family.spec.id == spec.id:
            yield from (
                f"{family.vector.id}: {each}" for each in disagreements(family.vector, spec, family.cases)
            )
            if not family.vector.note or (family.vector.origin == "spec" and not family.vector.section):
                yield f"{family.vector.id}: it needs a note, and a section if the spec prints it."
    yield from _misfiled(spec, cases)
    covered = {case.clause for case in cases}
    yield from (f"{spec.id}/{clause} has no case." for clause in clause_ids(spec.id) if clause not in covered)

    described = {
        each.id: tuple(reading.id for reading in each.readings) for each in spec_file(spec.id).questions
    }
    if described != {question.id: question.readings for question in spec.questions}:
        yield f"{spec.id}: the questions and readings in spec.yaml are not those of the oracle."
    # A user's keys can make two readings the same.
    for question in () if spec.id in USERS_DIALECTS else spec.questions:
        told_apart = {
            pair for _, results in separating_cases(spec, question, cases) for pair in _differing(results)
        }
        for one, other in combinations(question.readings, 2):
            if (one, other) not in told_apart:
                yield f"{spec.id}/{question.id}: no case tells {one} from {other}."


def separating_cases(
    spec: Spec, question: Question, cases: Iterable[Case]
) -> list[tuple[Case, dict[str, Ruling]]]:
    """The smallest cases that between them tell all readings apart, with what each reading gives."""
    found = []
    alike = set(combinations(question.readings, 2))
    for case in sorted((each for each in cases if each.clause == question.id), key=size_order):
        run, options = spec.operations[case.operation], dict(case.options)
        results = {
            each: rule(run, case.input, options, Witness({question.id: each})) for each in question.readings
        }
        if alike & _differing(results):
            alike -= _differing(results)
            found.append((case, results))
        if not alike:
            break
    return found


def _differing(results: dict[str, Ruling]) -> set[tuple[str, str]]:
    return {
        (one, other) for one, other in combinations(results, 2) if results[one].value != results[other].value
    }


def _misfiled(spec: Spec, cases: Iterable[Case]) -> Iterator[str]:
    """Yield a problem for each accepted, open case whose clause is not the one the oracle cites."""
    questions, settled = spec.doubts, {each.id for each in spec.settled}
    for case in (each for each in cases if each.expected is not None and each.clause not in settled):
        cited = generate(spec, case.operation, case.input, options=case.options).clause
        if cited != case.clause and questions & {cited, case.clause}:
            yield f"{case.id}: it is filed under {case.clause}, but the oracle cites {cited}."

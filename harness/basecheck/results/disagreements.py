"""Finding the inputs on which implementations part, and the camps that they fall into."""

import dataclasses
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from pathlib import Path

from msgspec.structs import replace

from basecheck_adapters.adapter import Outcome
from basecheck_oracle.registry import SPECS
from basecheck_reports.disagreements import Kind, kind_between
from basecheck_reports.record import (
    KEPT_BYTES,
    Answer,
    Camp,
    CaseResult,
    Disagreement,
    Excerpt,
    ImplementationResult,
    Results,
)

from ..cases.case import Case, generate, size_order
from ..cases.dialects import recall
from ..files.results import read_merged
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..judging.judge import Judge
from ..vectors.loading import load_vectors
from .polling import Conclude, add_errors, ask_everyone, case_key, no_findings

Answers = Mapping[str, CaseResult]  # to one case, by implementation
ANSWER_ORDER = ("value", "reject", "crash", "timeout", "garbled")


def shared_specs(specs: Iterable[str]) -> list[str]:
    """Return the specs that occur more than once."""
    return [spec for spec, count in Counter(specs).items() if count > 1 and spec in SPECS]


def disagreements(tested: Sequence[ImplementationResult], cases: Iterable[Case]) -> list[Disagreement]:
    """Compare the recorded answers to these cases."""
    answers: dict[tuple[str, str], dict[str, CaseResult]] = {}
    shared = shared_specs(result.spec for each in tested for result in each.specs)
    for each in tested:
        for result in (result for result in each.specs if result.spec in shared):
            for answer in result.cases:
                answers.setdefault((result.spec, answer.id), {})[each.name] = answer
    parted = [
        (case, given)
        for case in cases
        if case.spec in shared
        and _has_one_answer(case)
        and len(_sides(given := answers.get((case.spec, case_key(case)), {}))) > 1
    ]
    parted.sort(key=lambda each: (shared.index(each[0].spec), size_order(each[0])))
    return list(_smallest(parted))


def ask_and_compare(
    implementations: Sequence[Implementation],
    tested: Sequence[ImplementationResult],
    cases: Iterable[Case],
    context: RunContext,
    after_errors: Conclude = no_findings,
) -> list[Disagreement]:
    """Return the disagreements on cases whose answers the results do not keep, and add any new errors."""
    shared = shared_specs(result.spec for each in tested for result in each.specs)
    if not (asked := [case for case in cases if case.spec in shared]) or context.interrupted:
        return []
    pairs = zip(implementations, tested, strict=True)
    started = [
        dataclasses.replace(each, name=result.name, named=True) for each, result in pairs if result.specs
    ]
    polled = ask_everyone(started, asked, context, after_errors)
    add_errors(tested, polled)
    return disagreements(polled, asked)


def read_and_compare(paths: Sequence[Path]) -> Results:
    """Merge results files, and compare their implementations by the vectors that they share."""
    recall(results := read_merged(paths))
    if len(paths) > 1 or not results.disagreements:
        specs = shared_specs(result.spec for _, result in results.spec_results() if result.cases)
        stored = (each for each in results.disagreements if each.id and each.spec in specs)
        cases = {each.id: case for each in stored for case in _as_case(each)}  # a user's vectors
        vectors = load_vectors(specs)
        cases |= {case.id: case for spec in specs for case in vectors.cases(spec)}
        generated = [each for each in results.disagreements if not each.id]
        found = [*disagreements(results.implementations, cases.values()), *generated]
        results.disagreements = sorted(found, key=lambda each: each.input.size)
    return results


def camps(case: Case, answers: Answers) -> list[Camp]:
    """Group the answers: values first, then rejections, and the larger camp first."""
    found = []
    for names in _sides(answers):
        first = answers[names[0]]
        answer = first.outcome if len(names) == 1 else first.outcome.bare
        found.append(_judged(case, Camp(answer, first.verdict, names)))
    return sorted(found, key=lambda camp: (ANSWER_ORDER.index(camp.answer.kind), -len(camp.names)))


def _has_one_answer(case: Case) -> bool:
    """Where an encoder is free in what it writes, two outputs that differ do not disagree."""
    return not SPECS[case.spec].operations[case.operation].meaning


def _sides(answers: Answers) -> list[list[str]]:
    sides: dict[object, list[str]] = {}
    for name, each in answers.items():
        if each.outcome.kind != "skip":
            value = each.outcome.value
            cut = value is not None and value.size > KEPT_BYTES  # then only the verdict shows the rest
            sides.setdefault((each.outcome.bare, cut and each.verdict), []).append(name)
    return list(sides.values())


def _judged(case: Case, camp: Camp) -> Camp:
    """Judge the answer afresh, since the readings that one implementation declares do not bind another."""
    value = camp.answer.value
    if value and value.size > KEPT_BYTES:
        return camp
    judgment = Judge(SPECS[case.spec])(case, Outcome(camp.answer.kind, value.content if value else None))
    return replace(
        camp, verdict=judgment.verdict, reading=", ".join(each for _, each in judgment.readings[:1])
    )


def _smallest(parted: Iterable[tuple[Case, Answers]]) -> Iterator[Disagreement]:
    """Keep a case if it is the first of its kind for its clause, or for some pair of implementations."""
    seen: set[object] = set()
    for case, answers in parted:
        sides = [(answers[names[0]].outcome, tuple(names)) for names in _sides(answers)]
        if (pattern := (case.spec, case.clause, *((answer.kind, names) for answer, names in sides))) in seen:
            continue
        firsts = {(case.spec, *each) for each in _what_it_shows(case.clause, sides)} - seen
        seen |= {pattern, *firsts}
        if firsts:
            run, found = SPECS[case.spec].operations[case.operation], camps(case, answers)
            yield Disagreement(
                spec=case.spec,
                clause=case.clause,
                id=case.id,
                operation=case.operation,
                takes=run.takes,
                gives=run.gives,
                input=Excerpt.of(case.input),
                camps=found,
            )


def _what_it_shows(
    clause: str, sides: Sequence[tuple[Answer, Sequence[str]]]
) -> Iterator[tuple[Kind, object]]:
    for (one, ours), (other, theirs) in combinations(sides, 2):
        if kind := kind_between(one, other):
            yield kind, clause
            yield from ((kind, frozenset((first, second))) for first in ours for second in theirs)


def _as_case(stored: Disagreement) -> Iterator[Case]:
    run = SPECS[stored.spec].operations.get(stored.operation)
    if run and not run.options and stored.input.size <= KEPT_BYTES:
        yield replace(generate(SPECS[stored.spec], stored.operation, stored.input.content), id=stored.id)

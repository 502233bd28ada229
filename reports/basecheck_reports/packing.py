"""Version 2 of the results file, which states each vector and each outcome once.

Only a matrix is written so. Other results have little to share, and programs read their cases as they are.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, repeat
from typing import Annotated, Literal

from msgspec import Meta, Struct, field
from msgspec.structs import asdict, replace

from .record import FORMAT_VERSION, Answer, CaseResult, Count, Excerpt, Hex, Results, Verdict

PACKED_VERSION = 2
MOST_CASES = 5_000_000  # a short run can stand for any number

Length = Annotated[int, Meta(ge=1, le=MOST_CASES)]
# A whole value; a rejection's message; or anything else.
PackedAnswer = Hex | tuple[Literal["reject"], str] | Answer


class Vectors(Struct, array_like=True):
    """Neighbouring vectors whose ids start alike."""

    prefix: str
    clause: str
    endings: list[str]
    outcomes: list[Count]  # the commonest for each, by its place in the file's outcomes


class PackedCases(Struct):
    """The cases of one implementation on one spec, as three columns."""

    vectors: list[tuple[Count, Length]]  # runs of the spec's vectors: the first's place, and how many
    # Runs: how many, their verdict, their finding, and their clause if that is not the vector's.
    verdicts: list[tuple[Length, Verdict, Count | None, str | None]]
    outcomes: list[Annotated[int, Meta(ge=-MOST_CASES)]]  # places; -N is N vectors with their commonest


class ResultsFile(Results, kw_only=True):
    """Everything that one command found. The last three keys are version 2's, in place of each `cases`."""

    outcomes: list[PackedAnswer] = field(default_factory=list)
    vectors: dict[str, list[Vectors]] = field(default_factory=dict)  # by spec
    cases: list[PackedCases] = field(default_factory=list)  # for each spec of each implementation, in order


class _Table:
    """One spec's vectors, in the order first met, each with its commonest clause and outcome."""

    def __init__(self, runs: Sequence[Sequence[CaseResult]], outcomes: dict[Answer, int]) -> None:
        met: dict[str, list[tuple[str, int]]] = {}
        self._outcomes = outcomes
        for case in (case for cases in runs for case in cases):
            met.setdefault(case.id, []).append(
                (case.clause, outcomes.setdefault(case.outcome, len(outcomes)))
            )
        self._rows = {
            name: (place, *(each[0] if len(set(each)) == 1 else Counter(each).most_common(1)[0][0]))
            for place, (name, each) in enumerate(met.items())
        }

    def vectors(self) -> Iterator[Vectors]:
        for (prefix, clause), alike in groupby(self._rows.items(), lambda row: (_prefix(row[0]), row[1][1])):
            rows = list(alike)
            endings = [name.removeprefix(prefix) for name, _ in rows]
            yield Vectors(prefix, clause, endings, [outcome for _, (_, _, outcome) in rows])

    def pack(self, cases: Sequence[CaseResult]) -> PackedCases:
        rows = [self._rows[case.id] for case in cases]
        packed = PackedCases([], [], [])
        for _, run in groupby(enumerate(rows), lambda each: each[1][0] - each[0]):
            places = [row[0] for _, row in run]
            packed.vectors.append((places[0], len(places)))
        verdicts = (
            (case.verdict, case.finding, None if case.clause == clause else case.clause)
            for case, (_, clause, _) in zip(cases, rows, strict=True)
        )
        packed.verdicts = [(len(list(same)), *verdict) for verdict, same in groupby(verdicts)]
        for case, (_, _, commonest) in zip(cases, rows, strict=True):
            if (place := self._outcomes[case.outcome]) != commonest:
                packed.outcomes.append(place)
            elif packed.outcomes and packed.outcomes[-1] < 0:
                packed.outcomes[-1] -= 1
            else:
                packed.outcomes.append(-1)
        return packed


def pack(results: Results) -> ResultsFile:
    outcomes: dict[Answer, int] = {}
    tested = [result for _, result in results.spec_results()]
    tables = {
        spec: _Table([each.cases for each in tested if each.spec == spec], outcomes)
        for spec in dict.fromkeys(each.spec for each in tested)
    }
    bare = [
        replace(each, specs=[replace(result, cases=[]) for result in each.specs])
        for each in results.implementations
    ]
    return ResultsFile(
        **asdict(replace(results, format_version=PACKED_VERSION, implementations=bare)),
        outcomes=list(map(_packed_answer, outcomes)),
        vectors={spec: list(table.vectors()) for spec, table in tables.items()},
        cases=[tables[each.spec].pack(each.cases) for each in tested],
    )


def unpack(file: ResultsFile) -> Results:
    """Raise ValueError or LookupError if its parts do not fit together."""
    if sum(length for each in file.cases for _, length in each.vectors) > MOST_CASES:
        raise ValueError(f"it has more than {MOST_CASES:,} cases")
    answers = list(map(_answer, file.outcomes))
    tables = {
        spec: [
            (each.prefix + ending, each.clause, outcome)
            for each in vectors
            for ending, outcome in zip(each.endings, each.outcomes, strict=True)
        ]
        for spec, vectors in file.vectors.items()
    }
    for (_, result), packed in zip(file.spec_results(), file.cases, strict=True):
        table = tables[result.spec]
        rows = (table[place] for first, length in packed.vectors for place in range(first, first + length))
        verdicts = (each for run in packed.verdicts for each in repeat(run, run[0]))
        places = (each for place in packed.outcomes for each in repeat(place, max(1, -place)))
        result.cases = [
            CaseResult(
                name, clause if own is None else own, verdict, answers[usual if place < 0 else place], finding
            )
            for (name, clause, usual), (_, verdict, finding, own), place in zip(
                rows, verdicts, places, strict=True
            )
        ]
    fields = {name: getattr(file, name) for name in Results.__struct_fields__}
    return replace(Results(**fields), format_version=FORMAT_VERSION)


def _prefix(vector_id: str) -> str:
    """Return the spec, operation and family of an id."""
    return "/".join(vector_id.split("/", 3)[:3])


def _packed_answer(answer: Answer) -> PackedAnswer:
    if answer.value and answer == Answer("value", Excerpt.of(answer.value.content)):
        return answer.value.hex
    return ("reject", answer.message) if answer.kind == "reject" and not answer.value else answer


def _answer(packed: PackedAnswer) -> Answer:
    if isinstance(packed, str):
        return Answer("value", Excerpt.of(bytes.fromhex(packed)))
    return packed if isinstance(packed, Answer) else Answer("reject", message=packed[1])

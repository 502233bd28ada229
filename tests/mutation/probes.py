"""What a mutant is asked: the vectors, which may kill it, and generated inputs, which only expose it."""

from itertools import islice
from typing import NamedTuple

from basecheck.cases.case import Case
from basecheck.cases.notation import format_case
from basecheck.fuzzing.generation import fuzz_cases
from basecheck.vectors.families import members
from basecheck.vectors.loading import load_vectors
from basecheck.vectors.values import build
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.reader import Reader, Rejection
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rulings import explore, same_result

GENERATED_CASES = {1: 20_000, 2: 8_000, 3: 2_500}  # by series; the later ones share their code
SHORT_INPUT = 64  # bytes
SHORT_REJECTION = 4
LONG_INPUT = 100
SEED = 0


class Probe(NamedTuple):
    case: Case
    reader: Reader
    expected: bytes | None

    def __str__(self):
        return f"{self.case.spec} {format_case(self.case)} under the readings {self.reader.readings}"

    def exposes(self, specs):
        """Whether these specs give another outcome. Any right output of an encoder is the same outcome."""
        case = self.case
        run = specs[case.spec].operations[case.operation].run
        try:
            result = run(case.input, reader=self.reader, **dict(case.options))
        except Rejection:
            return self.expected is not None
        except Exception:
            return True
        real = SPECS[case.spec].operations[case.operation]
        return not (isinstance(result, bytes) and same_result(real, result, self.expected))


class Probes(NamedTuple):
    vectors: list[Probe]
    longest_vectors: list[Probe]
    generated: list[Probe]


def probes_for(spec):
    written = sorted(_written(spec), key=lambda probe: len(probe.case.input))
    quick = [probe for probe in written if len(probe.case.input) <= LONG_INPUT]
    return Probes(quick, written[len(quick) :], list(_generated(spec)))


def _written(spec):
    """Every result that the vector files give. None comes from the oracle, except for a dialect."""
    questions, other_readings = spec.all_readings, _other_readings(spec)
    for vector, _, cases in load_vectors([spec.id]).families:
        scopes = [scope for _, scope in members(vector, spec.id)]
        for index, case in enumerate(cases):
            yield Probe(case, Reader(), case.expected)
            longest = SHORT_REJECTION if case.expected is None else SHORT_INPUT
            if case.clause not in questions and len(case.input) <= longest and not isinstance(spec, Dialect):
                # A case of a firm clause holds whichever readings a manifest declares.
                yield from (Probe(case, Reader(readings), case.expected) for readings in other_readings)
            if isinstance(spec, Dialect) and len(case.input) <= SHORT_INPUT:
                run = spec.operations[case.operation]
                for ruling in explore(run, case.input, dict(case.options), spec.questions, {}):
                    met = {question.id: reading for question, reading in ruling.readings.items()}
                    yield from [Probe(case, Reader(met), ruling.value)] * bool(met)
            scope = scopes[index * len(scopes) // len(cases)]
            as_hex = spec.operations[case.operation].gives == "data"
            for reading, value in vector.readings.items():
                expected = None if value == "reject" else build(value, scope, as_hex)
                yield Probe(case, Reader({case.clause: reading}), expected)


def _generated(spec):
    """The real oracle's result for each input, under each combination of readings that the input meets."""
    drawn = islice(fuzz_cases(spec, SEED), GENERATED_CASES[spec.series])
    for case in {format_case(case): case for case in drawn if len(case.input) <= SHORT_INPUT}.values():
        run, questions = (
            spec.operations[case.operation],
            spec.questions + spec.settled * (not isinstance(spec, Dialect)),
        )
        for ruling in explore(run, case.input, dict(case.options), questions, {}):
            met = {question.id: reading for question, reading in ruling.readings.items()}
            # A mutant may ask a question that the oracle does not.
            for unmet in [{}] if isinstance(spec, Dialect) else ({}, _other_readings(spec)[-1]):
                yield Probe(case, Reader(unmet | met), ruling.value)


def _other_readings(spec):
    return [{question: readings[at] for question, readings in spec.all_readings.items()} for at in (1, -1)]

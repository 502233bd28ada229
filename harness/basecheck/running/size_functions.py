"""Asking a shim's size functions about sizes alone, up to the limits of their types."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from basecheck_adapters.adapter import EXPERIMENT, Outcome
from basecheck_adapters.processes.reports import SANITIZER
from basecheck_adapters.ways import EXACT_BUFFER, SIZE, WATCHED_OUTPUT, Call

from ..cases.case import DIRECTIONS, Case, generate, round_trip
from ..cases.input_parts import input_parts, meaningful
from ..cases.probes import SIZE_FUNCTIONS
from ..jobs.job import FinishedJob, Job
from ..jobs.measured import Measured, add_measured
from ..judging.judge import Judgment

_SMALL = 256  # up to this size, the codec's own results say what is needed
_LIMITS = (31, 32, 63, 64)  # in bits
_SATURATED = (2**63 - 1, 2**64 - 1)  # no buffer can be so large, so these are refusals


def check_sizes(job: Job, finished: FinishedJob) -> None:
    """Add a finding for each size function that is wrong. Errors on tiny texts are left to the probes."""
    for operation in DIRECTIONS:
        ways = finished.ways.usable.get(operation, ())
        if operation == "decode" and (EXACT_BUFFER in ways or WATCHED_OUTPUT in ways):
            job.ask([generate(job.spec, operation, each, "tiny") for each in _tiny_texts(job)])
        if SIZE in ways:
            function = _SizeFunction(job, operation)
            add_measured(finished, function.faults(), SIZE_FUNCTIONS, ["run"])
            finished.tally.calls[operation, SIZE] = function.answered
            finished.ways.notes += function.notes


def _tiny_texts(job: Job) -> Iterator[bytes]:
    """A size that depends on a text's first or last character underflows where there is little else."""
    layout = job.spec.layout
    yield from (bytes([each]) for each in range(256))
    for count, each in product(range(1, len(layout.weights) + 1), meaningful(job.spec)):
        digits = layout.alphabet[1:2] * count
        yield from (bytes([each]) + digits, digits + bytes([each]), bytes([each]) * (count + 1))


class _SizeFunction:
    def __init__(self, job: Job, operation: str) -> None:
        self._job, self._operation, self._parts = job, operation, input_parts(job.spec.id)
        self.answered, self.notes = 0, list[str]()
        # Of whole and short last groups that the codec gets right: the data's size, and the text's.
        self._tails: dict[int, tuple[int, int]] = {}
        self._needed = dict.fromkeys(range(_SMALL + 1), 0)  # by the size to ask about
        for case, outcome in job.measure(list(self._small_cases())):
            if outcome.value is not None and job.judge(case, outcome).verdict in ("pass", "warn"):
                self._learn(case, len(outcome.value))
            elif outcome.kind == "skip" and case.expected is not None:  # only the size function is offered
                is_text = operation == "encode" and not job.spec.layout.binary
                self._learn(case, len(case.expected.translate(None, b"\r\n" * is_text)))

    def faults(self) -> list[Measured]:
        """Return the fault at the smallest size that was found to show one."""
        if fault := self._first_fault([self._case(*each) for each in sorted(self._needed.items())]):
            return [fault]
        right = _SMALL
        for sizes in self._large_sizes():
            if fault := self._first_fault(self._cases_for(sizes)):
                return [self._earliest(fault, right, sizes[-1] + 1)]
            right = sizes[0]
        return []

    def _small_cases(self) -> Iterator[Case]:
        for filler, size in product((b"\xff", b"\0"), range(_SMALL + 1)):  # zeros may have a short form
            cases = round_trip(self._job.spec, filler * size, f"{EXPERIMENT} sizes")
            yield from (each for each in cases if each.operation == self._operation)

    def _learn(self, case: Case, result: int) -> None:
        given, size = len(case.input), self._parts.size
        self._needed[given] = max(result, self._needed.get(given, 0))
        data, text = (given, result) if self._operation == "encode" else (result, given)
        if size <= data < 2 * size:
            self._tails.setdefault(data % size, (data, text))

    def _large_sizes(self) -> Iterator[Sequence[int]]:
        """Yield sizes of data in order: around each power of two, and where a text's size meets a limit."""
        size, width = self._parts.size, self._parts.width
        marks = [2**bits for bits in range(9, 65)] + [2**bits * size // width for bits in _LIMITS]
        yield from (range(mark - 2 * size, mark + 2 * size) for mark in sorted(marks))

    def _cases_for(self, sizes: Sequence[int]) -> list[Case]:
        """Any line endings are left out, so what is needed is never put too high."""
        layout, size = self._parts.layout, self._parts.size
        width, pairs = size if layout.binary else self._parts.width, []
        for data in (each for each in sizes if each % size in self._tails):
            short, text = self._tails[data % size]
            text += (data - short) // size * width
            text += len(layout.length_field(data)) - 1 if layout.length_field else 0
            pairs.append((data, text) if self._operation == "encode" else (text, data))
        return [self._case(*each) for each in pairs if each[0] < 2**64]

    def _case(self, length: int, needed: int) -> Case:
        spec, operation = self._job.spec, self._operation
        options, clause = (("length", length),), spec.operations[operation].clause
        return Case(
            spec.id, operation, b"", SIZE_FUNCTIONS, options, Call(SIZE), clause, expected=b"%d" % needed
        )

    def _earliest(self, fault: Measured, right: int, wrong: int) -> Measured:
        while wrong - right > 1:
            middle = (right + wrong) // 2
            if earlier := self._first_fault(self._cases_for(range(middle - self._parts.size, middle))):
                fault, wrong = min(fault, earlier, key=lambda each: each.case.options), middle
            else:
                right = middle
        return fault

    def _first_fault(self, cases: Sequence[Case]) -> Measured | None:
        answers = self._job.measure(cases)
        self.answered += sum(outcome.kind != "skip" for _, outcome in answers)
        for case, outcome in answers:
            if outcome.kind == "skip" and not self.notes:
                asked = f"{self._operation}'s size function was not asked about {case.options[0][1]:,}"
                self.notes.append(f"{asked}: {outcome.message}")
        return next(filter(None, (self._fault(*each) for each in answers)), None)

    def _fault(self, case: Case, outcome: Outcome) -> Measured | None:
        length, expected = case.options[0][1], case.expected or b""
        name = f"{self._operation}'s size function"
        # A function that cannot return an error has no way to refuse but to panic or abort.
        refuses = length > 2**30 and outcome.kind == "crash" and not SANITIZER.match(outcome.message)
        if outcome.is_error and not refuses and (int(expected) or outcome.is_fatal):
            cause = f"{self._operation}-size-error"
            return Measured(case, outcome, Judgment("error", expected), cause, f"{name} ends in an error")
        if outcome.value is None:
            return None
        size = int(outcome.value) if re.fullmatch(rb"-?\d{1,40}", outcome.value) else None
        if size is None:
            words = "gives no number in decimal digits"
        elif size < 0 or size > 16_384 + 32 * length:
            words = "wraps around"
        elif size < int(expected) and size not in _SATURATED:
            words = "gives too small a size"
        else:
            return None
        cause = f"{self._operation}-wrong-size"
        return Measured(
            case, outcome, Judgment("fail", expected), cause, f"{name} {words}", harm="wrong-size"
        )

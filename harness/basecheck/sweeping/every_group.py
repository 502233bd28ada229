"""Trying every value of a whole group, in each direction."""

import time
from collections.abc import Callable, Iterator
from random import Random

from basecheck_adapters.adapter import Outcome
from basecheck_reports.printable import counted, first_few
from basecheck_reports.record import Space, SpecResult, count_in_ranges, joined_ranges

from ..cases.answers import Answered
from ..cases.blocks import TRAILING_GROUPS, BlockCase, packer_for
from ..cases.case import DIRECTIONS, sample
from ..diagnosis.grouping import Group
from ..jobs.job import Job
from ..jobs.pinning import examine
from ..jobs.shrinking import THOROUGH_BYTES
from ..results.compiling import compile_result
from ..results.reproducing import Rerun
from .counting import Odometer
from .pacing import Pace

MOST_WRONG = 64  # then a direction stops, since each costs dozens of calls
_MOST_BYTES = 4  # that vary in one space
_BLOCKS_IN_A_BATCH = 6
_CONTROLS = 256


def group_spaces(size: int) -> dict[str, range]:
    """Return the values to try, by description. A longer group gets every value of each run of four bytes."""
    if size <= _MOST_BYTES:
        return {f"every group of {counted(size, 'byte')}": range(256**size)}
    spaces = {}
    for before in range(size - _MOST_BYTES + 1):
        after = size - _MOST_BYTES - before
        fixed = (b"\xff" * before).ljust(size, b"\0")
        pattern = " ".join(["ff"] * before + ["xx"] * _MOST_BYTES + ["00"] * after)
        start = int.from_bytes(fixed)
        spaces[f"every group of the form {pattern}"] = range(
            start, start + 256 ** (size - before), 256**after
        )
    return spaces


def sweep_groups(job: Job, number: int, total: int) -> SpecResult:
    """Shard I of N takes the Ith run of each space's values."""
    sweeps = [
        _Sweep(job, operation, description, values, number, total)
        for operation in DIRECTIONS
        if operation in job.operations
        for description, values in group_spaces(job.spec.layout.group_bytes).items()
    ]
    controls = job.ask([sample(job.spec, each.operation) for each in sweeps])
    work = sum(len(each.share) for each, (_, got) in zip(sweeps, controls, strict=True) if got.kind != "skip")

    def show(operation: str) -> None:
        done = sum(each.tried for each in sweeps)
        job.context.progress(f"{job.title} {operation}: {done:,} of {work:,} groups", done / max(work, 1))

    for sweep in sweeps:
        sweep.run(show)
    gaps = [each.gap for each in sweeps if 0 < each.tried < len(each.share) and not job.context.interrupted]
    return compile_result(
        job.finish(shrinking=_bytes_to_shrink),
        Rerun("sweep", ["--every-group", *["--shard", f"{number}/{total}"] * (total > 1)]),
        # If no group is right, the fault is not in any of them.
        notes=[each.note for each in sweeps if 0 < len(each.wrong) < each.tried],
        cut_short=list(dict.fromkeys(gaps)),
        spaces=[each.space for each in sweeps],
    )


def _bytes_to_shrink(group: Group) -> int:
    """A lone group is the answer. Among others, it may need only a few of them."""
    return THOROUGH_BYTES if len(group.example.case.input) > TRAILING_GROUPS else 0


class _Sweep:
    """One direction, on one shard of one space."""

    def __init__(
        self, job: Job, operation: str, description: str, values: range, number: int, total: int
    ) -> None:
        self._job, self._packer = job, packer_for(job.spec.id)
        self.operation, self._description, self._values = operation, description, values
        self.share = range(len(values) * (number - 1) // total, len(values) * number // total)
        self.wrong: list[int] = []  # the numbers of the groups
        self._covered: list[tuple[int, int]] = []
        self._starts: dict[str, int] = {}  # of the blocks under way, by family
        self._suspects = 0
        self._skipped = False

    @property
    def tried(self) -> int:
        return count_in_ranges(self._covered)

    @property
    def has_enough(self) -> bool:
        return self._suspects >= MOST_WRONG

    @property
    def space(self) -> Space:
        return Space(
            f"{self.operation}, {self._description}",
            len(self._values),
            self.tried,
            self._covered,
            self.operation,
        )

    @property
    def gap(self) -> str:
        """Why it did not cover its share."""
        why = f"was stopped after {MOST_WRONG} wrong answers" if self.has_enough else "skipped some groups"
        return f"{self.operation} {why}"

    @property
    def note(self) -> str:
        listed = first_few([self._data(number).hex() for number in self.wrong])
        return f"{self.operation} is wrong for {counted(len(self.wrong), 'group')}: hex {listed}"

    def run(self, show: Callable[[str], None]) -> None:
        self._job.test(self._batches(show), self._settle)
        if self._covered and not self._job.context.interrupted:
            self._ask_controls()

    def _data(self, number: int) -> bytes:
        return self._values[number].to_bytes(self._packer.size)

    def _batches(self, show: Callable[[str], None]) -> Iterator[list[BlockCase]]:
        odometer, start = Odometer(self._packer, self._values), self.share.start
        pace = Pace(self._job.context.settings.timeout)
        while start < self.share.stop and not (self.has_enough or self._skipped):
            batch: list[BlockCase] = []
            while start < self.share.stop and len(batch) < _BLOCKS_IN_A_BATCH:
                # Aligned, so that a group has the same lane whatever the size.
                numbers = range(start, min(self.share.stop, (start // pace.size + 1) * pace.size))
                batch.append(self._packer.case(self.operation, odometer.block(numbers), str(numbers)))
                self._starts[batch[-1].family], start = start, numbers.stop
            before = time.monotonic()
            yield batch
            pace.note(time.monotonic() - before)
            show(self.operation)

    def _settle(self, answers: list[Answered]) -> list[Answered]:
        judged: list[Answered] = []
        for case, outcome in answers:
            assert isinstance(case, BlockCase)
            start = self._starts.pop(case.family)
            if outcome.kind == "skip":
                self._skipped = True
                judged.append((case, outcome))
            elif not self.has_enough:
                judged += self._pin(case, outcome, start)
        return judged

    def _pin(self, block: BlockCase, outcome: Outcome, start: int) -> Iterator[Answered]:
        for numbers, suspect in examine(self._job, block, outcome, start):
            if numbers:
                self._covered = joined_ranges([*self._covered, (numbers[0], numbers[-1])])
            if not suspect:
                self._job.credit(block, len(numbers))
                continue
            self._suspects += 1
            self.wrong += numbers
            yield suspect
            if self.has_enough:
                return

    def _ask_controls(self) -> None:
        """Ask some groups alone, uncounted, since a cause must fit right cases like the wrong ones."""
        random, everywhere = Random(self.share.start), range(len(self._values))
        numbers = {random.choice(everywhere if self.wrong else self.share) for _ in range(_CONTROLS)}
        numbers |= {each + step for each in self.wrong for step in (-1, 1) if each + step in everywhere}
        data = map(self._data, sorted(numbers.difference(self.wrong)))
        cases = [self._packer.ordinary_case(self.operation, each, "control") for each in data]
        for answer in self._job.ask(cases):
            right = self._job.judge(*answer).verdict == "pass"
            # With no suspect, a wrong one shows a style of output, or code that only short inputs reach.
            if self.tried > len(self.wrong) if right else not self._suspects:
                self._job.count([answer], controls=True)

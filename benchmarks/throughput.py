"""The stream and command adapters with judging, against the barest loops that do the same work."""

import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import islice
from threading import Thread

from basecheck.cases.case import Case, generate
from basecheck.implementations.implementation import Implementation
from basecheck.jobs.context import RunContext
from basecheck.jobs.job import Job
from basecheck.results.compiling import compile_result
from basecheck.results.reproducing import Rerun
from basecheck.running.run import run_vectors
from basecheck.running.selection import Scope
from basecheck.scheduling.scheduler import run_jobs
from basecheck.sweeping.spaces import spaces
from basecheck.vectors.loading import load_vectors
from basecheck_adapters import worker_start
from basecheck_adapters.manifest import Binding
from basecheck_oracle import Rejection
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec
from basecheck_reports.record import SpecResult

from .measure import LIBRARIES, Ratio, side_by_side

_COMMANDS = {"z85": "basenc --z85", "base64": "basenc --base64"}

Requests = list[tuple[str, bytes]]


def run() -> Iterator[Ratio]:
    for library in LIBRARIES:
        spec = SPECS[library.spec]
        stream = [sys.executable, worker_start.__file__, *map("=".join, library.targets.items())]
        inputs = ((space.operation, given) for space in spaces(spec) for given in space.inputs())
        # A lenient answer is diagnosed, which the bare loop has no part of.
        requests = [each for each in inputs if generate(spec, *each).clause not in spec.doubts]
        works = (partial(each, spec, stream, requests) for each in (_judge_stream, _bare_stream))
        ours, bare = (len(requests) / each for each in side_by_side(*works, rounds=5))
        yield Ratio(f"stream on {spec.id}, to a bare loop", ours, bare, "cases/s", at_least=0.5)

    for spec_id, program in _COMMANDS.items():
        commands = {"encode": f"{program} -w0", "decode": f"{program} -d"}
        cases = load_vectors([spec_id]).cases(spec_id)
        works = (partial(each, commands, cases) for each in (_judge_commands, _bare_commands))
        ours, bare = side_by_side(*works, rounds=3)
        yield Ratio(f"command adapter on {spec_id}, to a bare loop", ours, bare, "s", at_most=1.3)


def _judge_stream(spec: Spec, stream: list[str], requests: Requests) -> None:
    def test(job: Job) -> tuple[SpecResult, None]:
        cases = (generate(job.spec, operation, given) for operation, given in requests)
        job.test(iter(lambda: list(islice(cases, 4096)), []))
        return compile_result(job.finish(), Rerun("sweep")), None

    (result,), _ = run_jobs(
        [Implementation("library", {spec.id: Binding(stream=stream)})], RunContext(), test
    )
    assert result.counts.passed == len(requests)


def _bare_stream(spec: Spec, stream: list[str], requests: Requests) -> None:
    with subprocess.Popen(stream, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout

        def write() -> None:
            assert process.stdin
            lines = (
                f"{n} {spec.id} {operation} {given.hex() or '-'}\n"
                for n, (operation, given) in enumerate(requests)
            )
            process.stdin.write("".join(lines).encode())
            process.stdin.close()

        Thread(target=write).start()
        next(process.stdout)
        for (operation, given), line in zip(requests, process.stdout, strict=True):
            _, word, value = line.split(None, 3)[:3]
            try:
                assert value.strip(b"-").decode() == spec.operations[operation].run(given).hex()
            except Rejection:
                assert word == b"reject"


def _judge_commands(commands: dict[str, str], cases: list[Case]) -> None:
    binding = Binding(encode_cmd=commands["encode"], decode_cmd=commands["decode"])
    results = run_vectors([Implementation("basenc", {cases[0].spec: binding})], RunContext(), Scope())
    assert results.summary.tested == len(cases)


def _bare_commands(commands: dict[str, str], cases: list[Case]) -> None:
    words = {operation: shlex.split(command) for operation, command in commands.items()}

    def start(case: Case) -> None:
        subprocess.run(words[case.operation], input=case.input, capture_output=True)

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(start, cases))

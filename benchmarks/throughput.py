"""The stream and command adapters with judging, against the barest loops that do the same work."""

import json
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from threading import Thread

from basecheck.cases.case import Case, generate
from basecheck.pipeline.context import RunContext
from basecheck.pipeline.implementation import Implementation
from basecheck.pipeline.job import Job
from basecheck.pipeline.scheduling import run_jobs
from basecheck.running.run import run_vectors
from basecheck.running.selection import Scope
from basecheck.sweeping.spaces import spaces
from basecheck.vectors.loading import load_vectors
from basecheck_adapters import worker
from basecheck_adapters.manifest import Binding
from basecheck_oracle import Rejection, base45
from basecheck_reports.record import SpecResult

from .measure import Ratio, side_by_side

_TARGETS = {"encode": "base45:b45encode", "decode": "base45:b45decode"}
_STREAM = [sys.executable, worker.__file__, json.dumps({"targets": _TARGETS, "rejects_with": None})]
_COMMANDS = {"encode": "basenc --z85 -w0", "decode": "basenc --z85 -d"}

Requests = list[tuple[str, bytes]]


def run() -> Iterator[Ratio]:
    requests = [(space.operation, given) for space in spaces(base45.SPEC) for given in space.inputs()]
    ours, bare = side_by_side(lambda: _judge_stream(requests), lambda: _bare_stream(requests), rounds=5)
    yield Ratio("stream, to a bare loop", len(requests) / ours, len(requests) / bare, "cases/s", at_least=0.5)

    cases = load_vectors(["z85"]).cases("z85")
    ours, bare = side_by_side(_judge_commands, lambda: _bare_commands(cases), rounds=5)
    yield Ratio("command adapter, to a bare loop", ours, bare, "s", at_most=1.3)


def _judge_stream(requests: Requests) -> None:
    def test(job: Job) -> SpecResult:
        cases = (generate(job.spec, operation, given) for operation, given in requests)
        list(job.feed(iter(lambda: list(islice(cases, 4096)), [])))
        return job.result(job.groups())

    (result,) = run_jobs([Implementation("base45", {"base45": Binding(stream=_STREAM)})], RunContext(), test)
    assert result.counts.passed == len(requests)


def _bare_stream(requests: Requests) -> None:
    with subprocess.Popen(_STREAM, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout

        def write() -> None:
            assert process.stdin
            lines = (
                f"{n} base45 {operation} {given.hex()}\n" for n, (operation, given) in enumerate(requests)
            )
            process.stdin.write("".join(lines).encode())
            process.stdin.close()

        Thread(target=write).start()
        next(process.stdout)
        for (operation, given), line in zip(requests, process.stdout, strict=True):
            _, word, rest = line.split(None, 2)
            try:
                expected = base45.encode(given) if operation == "encode" else base45.decode(given)
                assert rest.strip().decode() == expected.hex()
            except Rejection:
                assert word == b"reject"


def _judge_commands() -> None:
    binding = Binding(encode_cmd=_COMMANDS["encode"], decode_cmd=_COMMANDS["decode"])
    assert run_vectors([Implementation("basenc", {"z85": binding})], RunContext(), Scope()).exit_code == 0


def _bare_commands(cases: list[Case]) -> None:
    commands = {operation: shlex.split(command) for operation, command in _COMMANDS.items()}

    def start(case: Case) -> None:
        subprocess.run(commands[case.operation], input=case.input, capture_output=True)

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(start, cases))

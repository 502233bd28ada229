"""The command that reproduces a finding."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from basecheck_adapters.adapter import DEFAULT_TIMEOUT
from basecheck_reports.record import Verdict

from ..cases.case import Case, vector_id
from ..cases.notation import format_case

_LONGEST_ARGUMENT = 1024  # bytes of input that a command line can carry and still be read


@dataclass(frozen=True)
class Reproducer:
    selector: Sequence[str]  # the arguments that name the implementation; empty if none can
    timeout: float
    replays: Mapping[str, Sequence[str]]  # for a vector that is right alone: the patterns that show it
    extra: Sequence[str]  # further arguments for a vector
    fallback: Sequence[str]  # the command and its arguments for a long generated input

    def __call__(self, case: Case, verdict: Verdict) -> str:
        selector = self.selector
        if not selector:
            given = (
                ["--vector", vector_id(case)]
                if case.id
                else ["--hex", case.input.hex(), *(f"--{key}={value}" for key, value in case.options)]
            )
            return shlex.join(["basecheck", "explain", case.spec, case.operation, *given])
        # A vector alone is called in every way, and --case names the one that matters.
        by_id = case.id and (not case.call or case.id in self.replays or len(case.input) > _LONGEST_ARGUMENT)
        if by_id:
            patterns = self.replays.get(case.id, [vector_id(case)])
            command, which = "run", [*self.extra, *(word for each in patterns for word in ("--only", each))]
        elif len(case.input) <= _LONGEST_ARGUMENT or not self.fallback:
            command, which = "run", ["--case", format_case(case)]
        else:
            command, *which = self.fallback
        flags = [] if self.timeout == DEFAULT_TIMEOUT else ["--timeout", f"{self.timeout:g}"]
        flags += ["--strict"] if verdict == "warn" else []
        spec = [] if by_id and not selector[0].startswith("--") else ["--spec", case.spec]
        return shlex.join(["basecheck", command, *spec, *selector, *which, *flags])

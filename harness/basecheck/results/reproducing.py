"""How to reproduce a finding: with a basecheck command, and in the library's own language."""

import shlex
from collections.abc import Sequence
from typing import NamedTuple

from basecheck_adapters.adapter import DEFAULT_TIMEOUT
from basecheck_adapters.manifest import Binding
from basecheck_reports.record import Template

from ..cases.case import DIRECTIONS, vector_id
from ..cases.dialects import argument_for
from ..cases.notation import format_case
from ..diagnosis.grouping import Group
from ..implementations.implementation import Functions, Implementation
from ..jobs.job import FinishedJob

_LONGEST_ARGUMENT = 1024  # bytes of input that a command line can carry and still be read


class Rerun(NamedTuple):
    """How to repeat all that a command did, for an example that cannot be run alone."""

    command: str
    arguments: Sequence[str] = ()
    only: Sequence[str] = ()  # the patterns of a filtered run


def command_for(job: FinishedJob, group: Group, rerun: Rerun) -> str:
    case, outcome, *_ = group.example
    selector, timeout = job.implementation.selector, job.context.settings.timeout
    if not selector:
        options = (f"--{key}={value}" for key, value in case.options)
        given = ["--vector", vector_id(case)] if case.id else ["--hex", case.input.hex(), *options]
        return shlex.join(["basecheck", "explain", argument_for(case.spec), case.operation, *given])
    # A vector alone is called in every way, and --case names the one that matters.
    if long := len(case.input) > _LONGEST_ARGUMENT:
        case = group.origin if group.origin.id else case
    by_id = case.id and (not case.call or group.stateful or long)
    if group.rerun:
        command, *which = group.rerun
    elif by_id:
        patterns = rerun.only if group.stateful else filter(None, (outcome.after, vector_id(case)))
        command, which = "run", [*rerun.arguments, *(word for each in patterns for word in ("--only", each))]
    elif (long or outcome.needs_earlier_calls) and rerun.command != "run":
        command, which = rerun.command, list(rerun.arguments)
    else:
        command, which = "run", ["--case", format_case(case)]
    flags = [] if timeout == DEFAULT_TIMEOUT else ["--timeout", f"{timeout:g}"]
    flags += ["--strict"] if group.verdict == "warn" else []
    named = argument_for(case.spec) if job.implementation.by_flags else case.spec
    implied = (
        by_id and not job.implementation.by_flags and job.implementation.listed_as(case.spec) == case.spec
    )
    spec = [] if implied else ["--spec", named]
    return shlex.join(["basecheck", command, *spec, *selector, *which, *flags])


def saving_command(implementation: Implementation, narrowing: Sequence[str]) -> str:
    """Return the command that writes a codec's dialect down, or nothing if no command can name the codec."""
    words = ["basecheck", "identify", *narrowing, *implementation.selector, "--save", "my-dialect.yaml"]
    return shlex.join(words) * bool(implementation.selector)


def call_in_words(binding: Binding | Functions) -> str:
    """Return the manifest's `call`, or else the functions or commands that it names."""
    if binding.call or isinstance(binding, Functions):
        return binding.call or ""
    names = [target.replace(":", ".") for key, target in binding.targets.items() if key in DIRECTIONS]
    return ", ".join(
        names or (shlex.join(each) for key, each in binding.commands.items() if key in DIRECTIONS)
    )


def template_for(job: FinishedJob) -> Template | None:
    """Return None if nothing says how to call it, as for a stream with no `reproducer`."""
    if written := job.implementation.templates.get(job.implementation.listed_as(job.spec.id)):
        return written
    if commands := job.implementation.bindings[job.spec.id].commands:
        return Template(language="sh", commands=commands)
    return Template(language="python", calls=calls) if (calls := job.adapter.python_calls()) else None

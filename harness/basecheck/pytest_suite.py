"""An implementation's conformance as pytest tests, one for each clause."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from traceback import walk_stack
from types import FrameType
from weakref import WeakKeyDictionary

import click
import pytest

from basecheck_adapters.errors import InputError
from basecheck_reports.conclusions import caveats, clause_status, dialect_notice, headline
from basecheck_reports.printable import printable
from basecheck_reports.record import Finding, Results, SpecResult
from basecheck_reports.terminal import breaches_report, findings_report

from .baseline.file import format_baseline
from .baseline.gate import Gate
from .cases.dialects import reinstate
from .implementations.implementation import Implementation
from .jobs.context import RunContext
from .pytest_plugin import HOW_TO_WRITE, NOTE_PROPERTY, UNCOLLECTED, WARNING_PROPERTY, Origin
from .running.run import run_vectors
from .running.selection import Scope
from .scheduling.scheduler import built
from .vectors.spec_file import clause_ids

_UPDATE = "If this is intended, update the baseline with: pytest --basecheck-update-baseline"
_SHARING = "Give each Codec a name, or each test a baseline of its own."
# For each session: the baselines that it has updated, with their specs.
_WRITTEN: WeakKeyDictionary[pytest.Config, set[tuple[Path, str]]] = WeakKeyDictionary()


class KnownFinding(AssertionError):
    """The one failure that a baseline entry expects; any other fails the test."""


def make_test(suite: Suite, caller: FrameType) -> Callable[..., None]:
    """Return a test with a parameter for each clause. `caller` is the user's code that asked for it."""
    clauses = [(spec, clause) for spec in suite.implementation.bindings for clause in clause_ids(spec)]

    @pytest.mark.parametrize(("spec", "clause"), clauses, ids=["-".join(each) for each in clauses])
    def test_clause(request: pytest.FixtureRequest, spec: str, clause: str) -> None:
        __tracebackhide__ = True
        suite.test(request, spec, clause)

    _register(test_clause, caller)
    return staticmethod(test_clause) if "__qualname__" in caller.f_locals else test_clause


def _register(test: Callable[..., None], caller: FrameType) -> None:
    """Record a new test until pytest collects it. Fail now if the tests are running already."""
    __tracebackhide__ = True
    in_class = False
    for frame, line in walk_stack(caller):
        if frame.f_code.co_name.startswith("pytest_runtest_"):
            problem = "conformance_tests was called inside a test or fixture, so it checks nothing."
            pytest.fail(f"{problem} {HOW_TO_WRITE}")
        if frame.f_code.co_name == "<module>":
            UNCOLLECTED.append(origin := Origin(Path(frame.f_code.co_filename).absolute(), line, in_class))
            vars(test)["basecheck_origin"] = origin  # functools.wraps copies it to any wrapper
            return
        in_class = in_class or "__qualname__" in frame.f_locals


class Suite:
    """Runs each spec once, when the first of its tests asks."""

    def __init__(
        self, implementation: Implementation, baseline: Path | None, context: RunContext, named: bool
    ) -> None:
        # Tests may change the working directory before these run.
        self.implementation = replace(implementation, folder=implementation.folder.absolute())
        self._baseline = baseline and baseline.absolute()
        self._context, self._named = context, named
        self._has_build = bool(implementation.build)
        self._runs: dict[str, tuple[Results, Gate | None]] = {}

    def test(self, request: pytest.FixtureRequest, spec: str, clause: str) -> None:
        __tracebackhide__ = True
        reinstate(self.implementation.dialects)
        try:
            results, gate = self._runs[spec] = self._runs.get(spec) or self._run(request.config, spec)
        except InputError as error:
            raise pytest.fail.Exception(printable(str(error), 2000), pytrace=False) from None
        if results.exit_code == 3:
            pytest.fail(printable(_why_untested(results), 2000), pytrace=False)
        result, text = results.implementations[0].specs[0], results.spec_text(spec)
        notes = [*filter(None, [dialect_notice(text)]), *caveats(results), *(gate.advice if gate else ())]
        request.node.user_properties += [(NOTE_PROPERTY, printable(note, 1000)) for note in notes]
        findings = [finding for finding in result.findings if finding.touches(clause)]
        clauses = clause_ids(spec)  # a breach of a clause that only the promise has goes to the first
        breaches = [
            each
            for each in result.breaches
            if clause == (each.clause if each.clause in clauses else clauses[0])
        ]
        lines = list(breaches_report(list(filter(results.gates, breaches)), result))
        lines += findings_report(list(filter(results.gates, findings)), result, text)
        if problems := gate.problems_under(clause, clauses) if gate else []:
            lines += [*(f"baseline: {printable(problem)}" for problem in problems), _UPDATE]
        if lines:
            pytest.fail(click.unstyle("\n".join(lines)), pytrace=False)
        _pass_with_remarks(request, result, clause, findings)

    def _run(self, config: pytest.Config, spec: str) -> tuple[Results, Gate | None]:
        strict = self._context.strict or config.getoption("basecheck_strict", False)
        updating = config.getoption("basecheck_update_baseline", False)
        if self._baseline and not updating and not self._baseline.exists():
            raise InputError(
                f"{self._baseline} does not exist. Create it with: pytest --basecheck-update-baseline"
            )
        gate, lost = None, set[str]()
        if self._baseline:
            gate = Gate(self._baseline, strict=strict, several=self._named, updating=updating)
            if spec == next(iter(self.implementation.bindings)):
                lost = gate.note_lost_specs(self.implementation)
        context = replace(self._context, strict=strict)
        with _locked(self.implementation.folder) if self._has_build else nullcontext():
            self.implementation = built(self.implementation, context)
            results = run_vectors([self.implementation.limited_to([spec])], context, Scope(), gate)
        if gate and updating and results.exit_code != 3:
            written = _WRITTEN.setdefault(config, set())
            shared = [each for each in (spec, *lost) if (gate.path, each) in written]
            if not self._named and shared and format_baseline(gate.updated) != gate.path.read_text("utf-8"):
                raise InputError(f"Another test keeps its {shared[0]} findings in {gate.path}. {_SHARING}")
            written.add((gate.path, spec))
            gate.save()
        return results, gate


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Keep other xdist workers from rebuilding a program while this one runs it."""
    import fcntl

    descriptor = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)


def _why_untested(results: Results) -> str:
    subject = results.implementations[0]
    if subject.problem:
        return f"{subject.name} could not be started. {subject.problem}"
    return f"Nothing was tested. {'; '.join(line for each in subject.specs for line in each.untested)}"


def _pass_with_remarks(
    request: pytest.FixtureRequest, result: SpecResult, clause: str, findings: list[Finding]
) -> None:
    __tracebackhide__ = True
    if known := [finding for finding in findings if finding.known]:
        reason = printable("; ".join(finding.reason or headline(finding) for finding in known))
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True, raises=KnownFinding))
        raise KnownFinding(reason)
    if clause_status(result, clause) == "skip":
        pytest.skip(printable("; ".join(result.untested)))
    for finding in findings:
        warning = printable(f"{result.spec}/{finding.clause}: {headline(finding)}")
        request.node.user_properties.append((WARNING_PROPERTY, warning))

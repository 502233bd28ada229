"""Compiling the results record of a whole command."""

from collections import Counter
from datetime import UTC, datetime
from typing import Any

from basecheck_oracle.registry import SPECS
from basecheck_reports.record import Counts, ImplementationResult, Results

from .._version import __version__
from ..vectors.spec_file import spec_text
from .context import RunContext


def compile_results(
    implementations: list[ImplementationResult], context: RunContext, **fields: Any
) -> Results:
    number_namesakes(implementations)
    tested = {result.spec for each in implementations for result in each.specs}
    return Results(
        tool_version=__version__,
        date=datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        strict=context.strict,
        partial=context.interrupted,
        summary=Counts.sum(each.counts for each in implementations),
        specs=[spec_text(spec) for spec in SPECS if spec in tested or fields["command"] == "matrix"],
        implementations=implementations,
        **fields,
    )


def number_namesakes(implementations: list[ImplementationResult]) -> None:
    names: Counter[str] = Counter()
    for each in implementations:
        names[each.name] += 1
        each.name += f" ({names[each.name]})" if names[each.name] > 1 else ""

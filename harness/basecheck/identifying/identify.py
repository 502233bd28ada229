"""Starting each codec of an implementation, and ranking the specs for it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from basecheck_adapters.errors import StartError
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from ..cases.answers import remembering
from ..implementations.connecting import connect
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import Job
from ..scheduling.scheduler import built
from .ranking import Fit, fit, likely_specs, samples

_NO_ANSWER = (
    "It skipped every request. If it is a stream that answers only for its own specs, list them in its "
    "greeting, as in 'basecheck 1 specs=ID,ID'."
)


class Ranking(NamedTuple):
    listed_as: list[str]  # the spec ids under which the implementation has this codec
    fits: list[Fit]  # the best first


def identify(implementation: Implementation, context: RunContext) -> list[Ranking]:
    """Return a ranking for each distinct codec. Raises StartError."""
    implementation = replace(built(implementation, context), readings={})
    if implementation.problem:
        raise StartError(implementation.problem)
    rankings = [
        Ranking(listed_as, _rank(implementation, listed_as[0], likely, context) if likely else [])
        for listed_as, likely in _codecs(implementation, context)
    ]
    if not rankings and not context.interrupted:
        raise StartError(_NO_ANSWER)
    return rankings


def _codecs(implementation: Implementation, context: RunContext) -> Iterator[tuple[list[str], list[Spec]]]:
    """Yield each codec's spec ids and likely specs. Only a stream's answers show whether it heeds the id."""
    by_binding: dict[str, list[str]] = {}
    for spec_id, binding in implementation.bindings.items():
        by_binding.setdefault(repr(binding), []).append(spec_id)
    for spec_ids in by_binding.values():
        codecs: dict[object, tuple[list[str], list[Spec]]] = {}
        with connect(implementation, spec_ids[0], context.settings) as adapter:
            for ids in (
                [[each] for each in spec_ids] if implementation.bindings[spec_ids[0]].stream else [spec_ids]
            ):
                job = Job(implementation, SPECS[ids[0]], adapter, context)
                answers = remembering(job.ask)(samples(job))
                outcomes = [outcome for _, outcome in answers]
                if outcomes and all(each.setup for each in outcomes):
                    raise StartError(outcomes[0].setup)
                if any(each.kind != "skip" for each in outcomes):
                    codec = tuple((each.kind, each.value) for each in outcomes)
                    codecs.setdefault(codec, ([], likely_specs(answers)))[0].extend(ids)
        yield from codecs.values()


def _rank(implementation: Implementation, spec_id: str, likely: list[Spec], context: RunContext) -> list[Fit]:
    # Started again as the likeliest, since an adapter learns from a spec's sample how to call the codec.
    rebound = replace(implementation, bindings={likely[0].id: implementation.bindings[spec_id]})
    with connect(rebound, likely[0].id, context.settings) as adapter:

        def job_for(spec: Spec) -> Job:
            return Job(implementation, spec, adapter, context, listed_as=spec_id)

        ask, fits = remembering(job_for(likely[0]).ask), []
        for number, spec in enumerate(likely):
            context.progress(f"{implementation.name}, {spec.id}", number / len(likely))
            fits.append(fit(spec, job_for, ask, slow=bool(implementation.bindings[spec_id].commands)))
    order = list(SPECS)
    return sorted(fits, key=lambda each: (each.distance, each.spec.id != spec_id, order.index(each.spec.id)))

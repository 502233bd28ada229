"""Starting each codec of an implementation, and ranking the specs for it."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from typing import NamedTuple

from basecheck_adapters.adapter import SETUP_PREFIX, Adapter
from basecheck_adapters.errors import StartError
from basecheck_adapters.manifest import Binding
from basecheck_oracle.registry import SPECS
from basecheck_oracle.spec import Spec

from ..cases.case import DIRECTIONS
from ..pipeline.answers import Answers
from ..pipeline.connecting import connect
from ..pipeline.context import RunContext
from ..pipeline.implementation import Implementation
from ..pipeline.scheduling import built
from ..pipeline.tally import setup_advice
from .ranking import Fit, fit, likely_specs, samples

# Vectors from each family. A command costs a process for each.
_PER_FAMILY, _PER_FAMILY_OF_A_COMMAND = 24, 4
_NO_ANSWER = (
    "It skipped every request. If it is a stream that answers only for its own specs, list them in its "
    "greeting, as in 'basecheck 1 specs=ID,ID'."
)


class Ranking(NamedTuple):
    listed_as: list[str]  # the spec ids under which the implementation has this codec
    fits: list[Fit]  # the best first


def identify(implementation: Implementation, context: RunContext) -> list[Ranking]:
    """Return a ranking for each distinct codec. Raises StartError."""
    implementation = built(implementation, context)
    if implementation.problem:
        raise StartError(implementation.problem)
    rankings = [
        Ranking(listed_as, _rank(implementation, listed_as[0], likely, context))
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
        binding = implementation.bindings[spec_ids[0]]
        is_stream = isinstance(binding, Binding) and binding.stream
        codecs: dict[object, tuple[list[str], list[Spec]]] = {}
        with _started(implementation, spec_ids[0], SPECS[spec_ids[0]], context) as adapter:
            cases = samples(adapter)
            for ids in [[each] for each in spec_ids] if is_stream else [spec_ids]:
                outcomes = (answers := Answers(adapter, ids[0]))(cases)
                if all(each.message.startswith(SETUP_PREFIX) for each in outcomes) and outcomes:
                    raise StartError(setup_advice(outcomes[0].message))
                if any(each.kind != "skip" for each in outcomes):
                    codec = tuple((each.kind, each.value) for each in outcomes)
                    codecs.setdefault(codec, ([], likely_specs(cases, answers)))[0].extend(ids)
        yield from codecs.values()


def _rank(implementation: Implementation, spec_id: str, likely: list[Spec], context: RunContext) -> list[Fit]:
    if not likely:
        return []
    binding = implementation.bindings[spec_id]
    per_family = (
        _PER_FAMILY_OF_A_COMMAND if isinstance(binding, Binding) and binding.commands else _PER_FAMILY
    )
    # Started again, since an adapter learns from a spec's sample how to call the codec.
    with _started(implementation, spec_id, likely[0], context) as adapter:
        answers, fits = Answers(adapter, spec_id), []
        operations = [each for each in DIRECTIONS if adapter.offers(each)]
        for number, spec in enumerate(likely):
            context.progress(f"{implementation.name}, {spec.id}", number / len(likely))
            fits.append(fit(spec, operations, answers, per_family))
    order = list(SPECS)
    return sorted(fits, key=lambda each: (each.distance, each.spec.id != spec_id, order.index(each.spec.id)))


@contextmanager
def _started(
    implementation: Implementation, spec_id: str, spec: Spec, context: RunContext
) -> Iterator[Adapter]:
    """Start the codec that is listed under `spec_id`, as one for `spec`."""
    rebound = replace(implementation, bindings={spec.id: implementation.bindings[spec_id]})
    with closing(connect(rebound, spec, context.settings)) as adapter:
        adapter.start()
        yield adapter

"""Starting each codec of an implementation, ranking the specs for it, and learning its dialect."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from basecheck_adapters.errors import StartError
from basecheck_oracle.dialect import Dialect, dialect
from basecheck_oracle.registry import SPECS
from basecheck_oracle.rules import Keys
from basecheck_oracle.spec import Spec

from ..cases.answers import remembering
from ..cases.dialects import adopt
from ..implementations.connecting import connect
from ..implementations.implementation import Implementation
from ..jobs.context import RunContext
from ..jobs.job import Job
from ..learning.habits import learn_habits
from ..learning.outline import OBSERVED, learn_outline
from ..learning.probe import Probe
from ..scheduling.scheduler import built
from .observing import distance, is_same, restatements, with_readings
from .ranking import Fit, fit, likely_specs, samples, share, text_types

_NO_ANSWER = (
    "It skipped every request. If it is a stream that answers only for its own specs, list them in its "
    "greeting, as in 'basecheck 1 specs=ID,ID'."
)


class Ranking(NamedTuple):
    listed_as: list[str]  # the spec ids under which the implementation has this codec
    fits: list[Fit]  # the best first
    observed: Fit | None = None  # on the dialect that it was seen to have; its findings are the exceptions


class _Codec(NamedTuple):
    listed_as: list[str]
    likely: list[Spec]
    outline: Dialect | None


def identify(implementation: Implementation, context: RunContext) -> list[Ranking]:
    """Return a ranking for each distinct codec. Raises StartError."""
    implementation = replace(built(implementation, context), readings={})
    if implementation.problem:
        raise StartError(implementation.problem)
    rankings = [
        _rank(implementation, each, context) if each.likely or each.outline else Ranking(each.listed_as, [])
        for each in _codecs(implementation, context)
    ]
    if not rankings and not context.interrupted:
        raise StartError(_NO_ANSWER)
    return rankings


def _codecs(implementation: Implementation, context: RunContext) -> Iterator[_Codec]:
    """Yield what the first answers show of each codec. Only a stream's show whether it heeds the spec id."""
    by_binding: dict[str, list[str]] = {}
    for spec_id, binding in implementation.bindings.items():
        by_binding.setdefault(repr(binding), []).append(spec_id)
    for spec_ids in by_binding.values():
        codecs: dict[object, _Codec] = {}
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
                    if (codec := tuple((each.kind, each.value) for each in outcomes)) not in codecs:
                        probe = Probe(remembering(job.ask), ids[0], job.operations, text_types(job))
                        codecs[codec] = _Codec([], likely_specs(answers), learn_outline(probe))
                    codecs[codec].listed_as.extend(ids)
        yield from codecs.values()


def _rank(implementation: Implementation, codec: _Codec, context: RunContext) -> Ranking:
    spec_id, likely = codec.listed_as[0], codec.likely
    outline = codec.outline or dialect(OBSERVED, likely[0], Keys())
    binding = implementation.bindings[spec_id]
    # Started again as the likeliest, since an adapter learns from a spec's sample how to call the codec.
    first = likely[0] if likely else adopt(outline)
    with connect(
        replace(implementation, bindings={first.id: binding}), first.id, context.settings
    ) as adapter:

        def job_for(spec: Spec) -> Job:
            return Job(implementation, spec, adapter, context, listed_as=spec_id)

        job = job_for(first)
        ask, fits, slow = remembering(job.ask), [], bool(binding.commands)
        learnt = adopt(learn_habits(Probe(ask, spec_id, job.operations), outline))
        answers = ask([case for case in share(learnt, slow) if case.operation in job.operations])
        learnt = with_readings(learnt, answers)
        options = restatements(learnt)

        # Of the built-in dialects, only those that are near enough to fit are worth the time.
        near = {each.of for each in options if distance(each) <= distance(options[0])} | {SPECS[spec_id]}
        ranked = [each for each in likely if each in near or not isinstance(each, Dialect)]
        for number, spec in enumerate(ranked):
            context.progress(f"{implementation.name}, {spec.id}", number / (len(ranked) + 1))
            fits.append(fit(spec, job_for, ask, slow))
        order = {name: place for place, name in enumerate(SPECS)}
        fits.sort(key=lambda each: (each.distance, each.spec.id != spec_id, order.get(each.spec.id, 0)))

        fitting = [each.spec for each in fits if not each.faults()]
        options.sort(key=lambda each: fitting.index(each.of) if each.of in fitting else len(fitting))
        observed = adopt(next((each for each in options if is_same(each, learnt, answers)), learnt))
        return Ranking(codec.listed_as, fits, fit(observed, job_for, ask, slow))

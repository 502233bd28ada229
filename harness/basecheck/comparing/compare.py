"""One comparison: the family's vectors, a short search, and what the answers show."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice

from basecheck_adapters.adapter import Outcome
from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS
from basecheck_reports.comparisons.record import Comparison, Side
from basecheck_reports.printable import counted

from .._version import __version__
from ..cases.case import DIRECTIONS, Case
from ..fuzzing.generation import fuzz_cases
from ..implementations.relatives import family_of, family_specs
from ..jobs.context import RunContext
from ..results.compiling import timestamp
from ..vectors.loading import load_vectors
from .choosing import Choice
from .describing import describe
from .differences import distinct_kinds
from .panel import Panel, Poll, started
from .round_trips import Polls, read_backs, second_text, written_texts

_CASES, _CASES_IF_SLOW = 30_000, 1000


def compare(choices: Sequence[Choice], context: RunContext, cases: int | None, seed: int) -> Comparison:
    """Raise StartError if a codec cannot be started, and KeyboardInterrupt on a signal."""
    polls: dict[str, dict[bytes, Poll]] = {operation: {} for operation in DIRECTIONS}

    with started(choices, context) as panel:

        def ask_new(inputs: Iterable[Case], doing: str) -> int:
            new: dict[tuple[str, bytes], Case] = {}
            for case in inputs:
                if case.operation in polls and case.input not in polls[case.operation]:
                    new.setdefault((case.operation, case.input), case)
            # The shortest go first: after a hang, longer ones like it may not be sent.
            for poll in panel.ask(sorted(new.values(), key=lambda each: len(each.input)), doing):
                polls[poll.case.operation][poll.case.input] = poll
            return len(new)

        vectors = ask_new(_vectors(panel), "the vectors")
        share = (cases or (_CASES_IF_SLOW if panel.is_slow else _CASES)) // len(panel.specs) or 1
        generated = sum(
            ask_new(islice(fuzz_cases(spec, seed), share), f"searching as {spec.id}") for spec in panel.specs
        )
        encoded, decoded = polls["encode"], polls["decode"]
        generated += ask_new(written_texts(panel, encoded), "reading back")
        context.progress("shrinking", 1)
        differences = list(describe(panel, distinct_kinds(panel, [*decoded.values(), *encoded.values()])))
        sides = [_side(panel, place, choice, polls) for place, choice in enumerate(choices)]
    return Comparison(
        tool_version=__version__,
        date=timestamp(),
        family=family_of(choices[0].spec),
        strict=context.strict,
        seed=seed,
        vectors=vectors,
        generated=generated,
        compared={name: sum(map(_is_compared, polls[name].values())) for name in polls},
        sides=sides,
        differences=differences,
        read_backs=list(read_backs(panel, encoded, decoded)),
    )


def _vectors(panel: Panel) -> Iterator[Case]:
    """Yield those of the members' specs, and then of the family's. Other dialects only respell those."""
    family = (each for each in family_specs(panel.specs[0].id) if not isinstance(SPECS[each], Dialect))
    spec_ids = list(dict.fromkeys([*(each.id for each in panel.specs), *family]))
    vectors = load_vectors(spec_ids)
    return (case for spec_id in spec_ids for case in vectors.cases(spec_id))


def _side(panel: Panel, place: int, choice: Choice, polls: Mapping[str, Polls]) -> Side:
    member = panel.members[place]
    outcomes = {name: [poll.outcomes[place] for poll in polls[name].values()] for name in polls}
    answered = {name: sum(each.kind != "skip" for each in outcomes[name]) for name in polls}
    return Side(
        name=member.name,
        version=member.version,
        spec=member.spec.id,
        called=member.text_type,
        other_specs=choice.other_specs,
        answered={name: count for name, count in answered.items() if count},
        accepted={
            name: sum(each.kind == "value" for each in outcomes[name]) for name in polls if answered[name]
        },
        untested=[
            *(line for name in polls for line in _skipped(name, outcomes[name])),
            *(name for name in member.spec.operations if name not in polls),
        ],
        second_text=second_text(panel, place, polls["encode"], polls["decode"]),
    )


def _is_compared(poll: Poll) -> bool:
    return sum(each.kind != "skip" for each in poll.outcomes) > 1


def _skipped(operation: str, outcomes: Sequence[Outcome]) -> Iterator[str]:
    for why, count in Counter(each.message for each in outcomes if each.kind == "skip").items():
        some = f" of {counted(count, 'input')}" * (count < len(outcomes))
        yield f"{operation}{some} ({why or 'skipped by the adapter'})"

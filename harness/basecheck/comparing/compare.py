"""One comparison: the family's vectors, a short search, and what the answers show."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from itertools import islice

from basecheck_oracle.dialect import Dialect
from basecheck_oracle.registry import SPECS
from basecheck_reports.comparisons.record import Comparison, Side
from basecheck_reports.printable import counted

from .._version import __version__
from ..cases.case import DIRECTIONS, Case
from ..fuzzing.generation import fuzz_cases
from ..implementations.relatives import family_of, family_specs
from ..jobs.context import RunContext
from ..vectors.loading import load_vectors
from .choosing import Choice
from .describing import describe
from .differences import distinct_kinds
from .panel import Panel, Poll, started
from .round_trips import read_backs, second_text, written_texts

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
            for poll in panel.ask(list(new.values()), doing):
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
        found = distinct_kinds(panel, [*decoded.values(), *encoded.values()])
        sides = [
            Side(
                name=member.name,
                version=member.version,
                spec=member.spec.id,
                called=member.text_type,
                other_specs=choice.other_specs,
                answered={name: count for name in polls if (count := _answered(polls[name].values(), place))},
                untested=[
                    line for name in polls for line in _untested(name, list(polls[name].values()), place)
                ],
                second_text=second_text(panel, place, encoded, decoded),
            )
            for place, (member, choice) in enumerate(zip(panel.members, choices, strict=True))
        ]
    return Comparison(
        tool_version=__version__,
        date=datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        family=family_of(choices[0].spec),
        strict=context.strict,
        seed=seed,
        vectors=vectors,
        generated=generated,
        compared={name: sum(map(_is_compared, polls[name].values())) for name in polls},
        sides=sides,
        differences=list(describe(panel, found)),
        read_backs=list(read_backs(panel, encoded, decoded)),
    )


def _vectors(panel: Panel) -> Iterator[Case]:
    """Yield those of the members' specs, and then of the family's. Other dialects only respell those."""
    family = (each for each in family_specs(panel.specs[0].id) if not isinstance(SPECS[each], Dialect))
    spec_ids = list(dict.fromkeys([*(each.id for each in panel.specs), *family]))
    vectors = load_vectors(spec_ids)
    return (case for spec_id in spec_ids for case in vectors.cases(spec_id))


def _answered(polls: Iterable[Poll], place: int) -> int:
    return sum(poll.outcomes[place].kind != "skip" for poll in polls)


def _is_compared(poll: Poll) -> bool:
    return sum(each.kind != "skip" for each in poll.outcomes) > 1


def _untested(operation: str, polls: Sequence[Poll], place: int) -> Iterator[str]:
    skips = Counter(poll.outcomes[place].message for poll in polls if poll.outcomes[place].kind == "skip")
    for why, count in skips.items():
        some = f" of {counted(count, 'input')}" * (count < len(polls))
        yield f"{operation}{some} ({why or 'skipped by the adapter'})"

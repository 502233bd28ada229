"""An endless, repeatable supply of examples from the Hypothesis strategies."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

import hypothesis
from hypothesis import HealthCheck, Phase, Verbosity
from hypothesis import strategies as st
from hypothesis.internal.conjecture.providers import HypothesisProvider

from .. import strategies

_EXAMPLES_A_ROUND = 24
_DRAW_CONSTANT = "_maybe_draw_constant"


def draw_examples(spec_id: str, seed: int) -> Iterator[tuple[bytes, bytes]]:
    """Yield pairs of data and an unrelated text."""
    drawn: list[tuple[bytes, bytes]] = []
    settings = hypothesis.settings(
        max_examples=_EXAMPLES_A_ROUND,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        verbosity=Verbosity.quiet,
        suppress_health_check=list(HealthCheck),
    )

    @settings
    @hypothesis.given(st.tuples(strategies.data(spec_id), strategies.texts(spec_id)))
    def draw(pair: tuple[bytes, bytes]) -> None:
        drawn.append(pair)

    # Hypothesis remembers every example of a run, so short runs keep memory flat.
    for round_number in count():
        with _without_constants():
            hypothesis.seed(f"{spec_id} {seed} {round_number}")(draw)()
        yield from drawn
        drawn.clear()


@contextmanager
def _without_constants() -> Iterator[None]:
    """Keep Hypothesis from drawing the constants that it finds in imported modules.

    A seed's examples would depend on what else is imported, and the search leaves a .hypothesis folder.
    There is no setting for this, so a test checks that the private method is still the right one.
    """
    original = getattr(HypothesisProvider, _DRAW_CONSTANT, None)
    setattr(HypothesisProvider, _DRAW_CONSTANT, lambda *_, **__: None)
    try:
        yield
    finally:
        setattr(HypothesisProvider, _DRAW_CONSTANT, original)

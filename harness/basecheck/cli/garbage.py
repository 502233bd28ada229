"""Keeping the garbage collector out of a run's way."""

import atexit
import gc


def collect_seldom() -> None:
    """Vectors and outcomes hold no cycles, so looking for those often, or at exit, is a waste."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)

"""Saying how far each part of `stress` got."""

from collections.abc import Iterator

from .printable import counted, in_prose
from .record import Reach, Stress


def stress_tested(stress: Stress | None) -> Iterator[str]:
    """Yield a line for each part that ran."""
    if stress and stress.size:
        sizes = (
            f"{each.operation}{' with a late fault' * each.rejected} to {in_bytes(each.size)}{_limit(each)}"
            for each in stress.size
        )
        around = min(each.around for each in stress.size)
        yield (
            f"size, in data: {', '.join(sizes)}"
            + f"; around each power of two to {in_bytes(around)}" * bool(around)
        )
    if stress and stress.repetition:
        calls = (
            f"{each.operation} {'rejecting' if each.rejected else 'accepting'} {_times(each)}"
            for each in stress.repetition
        )
        watched = "; with its memory watched" * stress.memory_watched
        again = f"; then {counted(stress.vectors_again, 'vector')} again" * bool(stress.vectors_again)
        yield f"repetition: {', '.join(calls)}{watched}{again}"
    if stress and stress.threads:
        calls = (f"{each.operation} {_times(each)}" for each in stress.threads)
        among = f"among {stress.thread_count} threads that call {in_prose(stress.mixed_specs)}"
        yield f"threads: {', '.join(calls)}; {among}"


def stress_untested(stress: Stress | None) -> list[str]:
    return [f"{what}: {why}" for what, why in stress.untested.items()] if stress else []


def in_bytes(size: int) -> str:
    """Round down to a whole unit."""
    for bits, unit in (20, "MiB"), (10, "KiB"):
        if size >> bits:
            return f"{size >> bits:,} {unit}"
    return counted(size, "byte")


def _times(reach: Reach) -> str:
    return counted(reach.calls, "time") + _limit(reach)


def _limit(reach: Reach) -> str:
    return f" ({reach.limit})" * bool(reach.limit)

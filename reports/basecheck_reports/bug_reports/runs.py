"""Long inputs as runs of a repeated unit, which keeps both the record and the code short."""

from collections.abc import Iterator, Sequence

from ..record import Run

MOST_KEPT = 2**20  # bytes of units, in one example
LONGEST_INPUT = 2**26  # the most that a record's runs may expand to
_LONGEST_UNIT = 24_000
_LEAST_SAVING = 48  # bytes; a shorter run reads better written out
_PROBES = (16, 256, 4096)  # a short probe may recur within the true unit


def kept_runs(content: bytes) -> list[Run]:
    """Return the runs for the record, or none if they would be too large for it."""
    runs = list(runs_of(content))
    too_large = sum(len(unit) for unit, _ in runs) > MOST_KEPT
    return [] if too_large else [Run(unit.hex(), times) for unit, times in runs]


def expand(runs: Sequence[Run], size: int) -> bytes | None:
    """Return the bytes, or None unless there are `size` of them."""
    if size > LONGEST_INPUT or sum(len(run.hex) // 2 * run.times for run in runs) != size:
        return None
    return b"".join(bytes.fromhex(run.hex) * run.times for run in runs if run.hex)


def runs_of(content: bytes) -> Iterator[tuple[bytes, int]]:
    """Yield units and how often each is repeated."""
    done = at = 0
    while at < len(content):
        period, length = max((_repetition(content, at, probe) for probe in _PROBES), key=_saving)
        if _saving((period, length)) < _LEAST_SAVING:
            at += 1 + (at - done) // 16  # ever faster through bytes with no pattern
            continue
        end = at + length
        while at > done and content[at - 1] == content[at - 1 + period]:
            at -= 1
        if at > done:
            yield content[done:at], 1
        times = (end - at) // period
        yield content[at : at + period], times
        done = at = at + period * times
    if done < len(content) or not content:
        yield content[done:], 1


def _saving(repetition: tuple[int, int]) -> int:
    period, length = repetition
    return (length // period - 1) * period


def _repetition(content: bytes, at: int, probe: int) -> tuple[int, int]:
    """Return the distance at which the next bytes recur, and for how many bytes that period holds."""
    again = content.find(content[at : at + probe], at + 1, at + probe + _LONGEST_UNIT)
    if again < 0:
        return 1, 0
    return again - at, again - at + matching_length(content, content, again, at)


def matching_length(one: bytes, other: bytes, start: int = 0, other_start: int = 0) -> int:
    """Return for how many bytes the two agree from these offsets. Long stretches are compared at once."""
    same, step = 0, 4096
    while step:
        ahead = one[start + same : start + same + step]
        if len(ahead) == step and other.startswith(ahead, other_start + same):
            same += step
        else:
            step //= 2
    return same

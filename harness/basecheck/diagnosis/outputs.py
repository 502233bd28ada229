"""What the outputs of wrong cases have in common."""

from collections.abc import Sequence
from itertools import takewhile

from basecheck_oracle.spec import Operation
from basecheck_reports.printable import quoted, reads_as_text

from .experiments import Trial
from .grouping import WrongCase

_FEWEST_CASES = 5  # fewer have anything in common by chance
_SHOWN_BYTES = 24


def error_value(wrong: Sequence[WrongCase], ever_rejects: bool) -> str:
    """Describe the output if it looks like a way of rejecting: always nothing, or a message."""
    outputs = [
        each.outcome.value for each in wrong if each.case.expected is None and each.outcome.value is not None
    ]
    if len(outputs) < max(len(wrong), _FEWEST_CASES) or len({len(each.case.input) for each in wrong}) < 2:
        return ""
    if set(outputs) == {b""}:
        return "" if ever_rejects else "nothing"
    # Decoded data may read as text too, but a message outgrows some short input.
    outgrows = any(len(each.outcome.value or b"") > 2 * len(each.case.input) + 2 for each in wrong)
    if not (outgrows and all(map(reads_as_text, outputs))):
        return ""
    start = _common_start(outputs)[:_SHOWN_BYTES]
    return f"text that starts with {quoted(start)}" if len(start) > 2 else "a message"


def shared_output(wrong: Sequence[Trial], run: Operation) -> str:
    """Return a phrase that completes "the output", or nothing."""
    outputs = [each.outcome.value for each in wrong if each.outcome.value is not None]
    if len(outputs) < max(len(wrong), _FEWEST_CASES):
        return ""
    if not any(map(any, outputs)):
        return "is all zeros" if any(outputs) else "is empty"
    rights = [each.case.expected for each in wrong if each.case.expected is not None]
    if len(rights) < len(outputs) or run.meaning:  # where several outputs are right, they differ in length
        return ""
    excess = {len(output) - len(right) for output, right in zip(outputs, rights, strict=True)}
    return "is too long" if min(excess) > 0 else "is too short" if max(excess) < 0 else ""


def _common_start(contents: Sequence[bytes]) -> bytes:
    pairs = zip(min(contents), max(contents), strict=False)
    return bytes(one for one, _ in takewhile(lambda pair: pair[0] == pair[1], pairs))

"""Installing many entries at once."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed

from .availability import Found, InstallError
from .entry import Entry
from .sources import source_of


def install_each(entries: Sequence[Entry]) -> Iterator[tuple[Entry, Found | InstallError]]:
    """Try every entry, and yield each as it ends."""
    # One thread for each client: its runs share a download or build folder, and would only queue for it.
    lanes = {entry.install.origin: ThreadPoolExecutor(1) for entry in entries}
    try:
        attempts = {lanes[entry.install.origin].submit(_attempt, entry): entry for entry in entries}
        for attempt in as_completed(attempts):
            yield attempts[attempt], attempt.result()
    finally:
        for lane in lanes.values():
            lane.shutdown(wait=False, cancel_futures=True)


def _attempt(entry: Entry) -> Found | InstallError:
    try:
        return source_of(entry).install()
    except InstallError as error:
        return error

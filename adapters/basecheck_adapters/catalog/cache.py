"""The user's cache: a folder for each installed entry.

A folder counts as installed only while its stamp, written last, matches what would be installed now.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path


def cache_folder() -> Path:
    if chosen := os.environ.get("BASECHECK_CACHE"):
        return Path(os.path.expanduser(chosen)).absolute()
    from platformdirs import user_cache_path

    return user_cache_path("basecheck")


class CacheFolder:
    """One entry's place in the cache. `build_inputs` is all that decides what gets built there."""

    def __init__(self, name: str, build_inputs: object) -> None:
        self.folder = cache_folder() / "catalog" / name
        self.log = self.folder.with_name(f"{name}.log")
        self._lock = self.folder.with_name(f"{name}.lock")
        self._stamp = self.folder / "installed"
        self._fingerprint = sha256(repr(build_inputs).encode()).hexdigest().encode()

    @property
    def is_installed(self) -> bool:
        try:
            return self._stamp.read_bytes() == self._fingerprint
        except OSError:
            return False

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Wait for any other install of the same entry."""
        import fcntl  # here, so that the package can be imported on Windows

        self.folder.parent.mkdir(parents=True, exist_ok=True)
        with self._lock.open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield

    @contextmanager
    def installing(self) -> Iterator[None]:
        """Start from an empty folder, and stamp it if the block succeeds."""
        self._stamp.unlink(missing_ok=True)
        self.log.unlink(missing_ok=True)
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir()
        try:
            yield
        except BaseException:
            shutil.rmtree(self.folder, ignore_errors=True)
            raise
        self._stamp.write_bytes(self._fingerprint)

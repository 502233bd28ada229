"""Writing files whole or not at all."""

import os
import stat
from itertools import count
from pathlib import Path

from basecheck_adapters.errors import InputError


def check_writable(path: Path) -> None:
    """Refuse now what `write_atomically` would refuse after a long run."""
    try:
        if path.is_dir():
            raise InputError(f"{path}: cannot be written: it is a folder. Name a file.")
        if path.exists() and not os.access(path, os.W_OK):
            raise InputError(f"{path}: cannot be written: it is read-only.")
        if not is_special(path):
            draft = _draft_for(path)
            draft.touch()
            draft.unlink()
    except OSError as error:
        raise _unwritable(path, error) from None


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot be used as a folder: {error.strerror}.") from None
    check_writable(path / ".basecheck")


def write_atomically(path: Path, text: str) -> None:
    content = text.encode(errors="backslashreplace")
    try:
        if is_special(path):
            path.write_bytes(content)
            return
        draft = _draft_for(path)
        try:
            draft.write_bytes(content)
            if path.exists():
                draft.chmod(stat.S_IMODE(path.stat().st_mode))
            draft.replace(os.path.realpath(path))
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise _unwritable(path, error) from None


def write_backup(path: Path, content: bytes) -> Path:
    """Write to the first free name of PATH.old, PATH.old2 and so on, and return it."""
    names = (path.with_name(f"{path.name}.old{number if number > 1 else ''}") for number in count(1))
    backup = next(each for each in names if not os.path.lexists(each))
    try:
        with backup.open("xb") as file:
            file.write(content)
    except OSError as error:
        raise _unwritable(backup, error) from None
    return backup


def is_special(path: Path) -> bool:
    """Return whether the path is a device or a pipe, which must be written to and not replaced."""
    return path.exists() and (not path.is_file() or str(path).startswith(("/dev/fd/", "/dev/std")))


def _draft_for(path: Path) -> Path:
    return Path(os.path.realpath(path)).with_name(f".basecheck-{os.urandom(6).hex()}.tmp")


def _unwritable(path: Path, error: OSError) -> InputError:
    cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
    return InputError(f"{path}: cannot be written: {cause}.")

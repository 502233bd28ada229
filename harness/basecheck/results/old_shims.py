"""The note that a shim's protocol file is old, and so tests less than a new one."""

import shlex
from collections.abc import Iterator
from pathlib import Path

from basecheck_adapters.shims.templates import FOLDER
from basecheck_adapters.stream import StreamAdapter
from basecheck_reports.printable import in_prose

from ..implementations.protocol_files import protocol_file_of
from ..jobs.job import FinishedJob


def old_shim_notes(job: FinishedJob) -> Iterator[str]:
    implementation, adapter = job.implementation, job.adapter
    stream = implementation.bindings[job.spec.id].stream
    if implementation.catalogued or not (stream and isinstance(adapter, StreamAdapter)):
        return
    if not (file := protocol_file_of(implementation.folder, stream, implementation.build)):
        return
    if file.gaps:
        untested = [gap.untested + f" (also needs {gap.needs})" * bool(gap.needs) for gap in file.gaps]
        yield (
            f"{file.path} is from an older basecheck, and does not test {in_prose(untested, 'or')}. "
            f"To renew that file and keep your shim, run: {_command(file.path.parent)}"
        )
    elif "operations" not in adapter.greeting:  # an up-to-date file always announces them
        yield f"the shim was compiled before {file.path} was renewed, so it tests less. Compile it again"


def _command(folder: Path) -> str:
    """Return a command that finds a folder's protocol file, whatever the manifest is called."""
    named = folder.parent if folder.name == FOLDER else folder
    argument = f"./{named}" if str(named).startswith("-") else str(named)
    return shlex.join(["basecheck", "init", "--renew", *[argument] * (named != Path())])

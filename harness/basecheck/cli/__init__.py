"""The command line. `--help` imports every module here, so each imports its machinery only when run."""

import sys
from typing import NoReturn

import click

from basecheck_adapters.errors import InputError, require_posix

from .._version import __version__
from . import (
    catalog,
    codec,
    compare,
    console,
    explain,
    identify,
    init,
    investigate,
    report,
    schema,
    testing,
    vectors,
)
from .options import example


@click.group(
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog=example("basecheck run --spec z85 --encode zmq.utils.z85:encode --decode zmq.utils.z85:decode"),
)
@click.version_option(__version__, prog_name="basecheck", message="%(prog)s %(version)s")
def basecheck() -> None:
    """Check implementations of binary-to-text encodings against their specs.

    Exit codes: 0 nothing gates; 1 findings that gate; 2 bad usage or a bad file;
    3 an implementation could not be started, or nothing was tested.
    """


for _command in (
    identify.identify,
    testing.run,
    testing.fuzz,
    testing.sweep,
    testing.stress,
    compare.compare,
    report.matrix,
    report.report,
    report.diff,
    codec.encode,
    codec.decode,
    codec.serve,
    investigate.specs,
    investigate.questions,
    explain.explain,
    vectors.vectors,
    catalog.catalog,
    init.init,
    schema.schema,
):
    basecheck.add_command(_command)


def main() -> NoReturn:
    try:
        require_posix()
        code = basecheck.main(prog_name="basecheck", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        code = 2
    except InputError as error:
        _fail(str(error), 2)
    except MemoryError:
        _fail("There is not enough memory for this input.", 2)
    except click.Abort:
        _fail("Interrupted.", 3)
    sys.exit(code or 0)


def _fail(message: str, code: int) -> NoReturn:
    console.complain(message)
    sys.exit(code)

"""`encode`, `decode` and `serve`: the oracle on its own."""

import sys
from pathlib import Path

import click

from basecheck_adapters.errors import InputError

from .._version import __version__
from . import console
from .options import PATH, complete_spec, example, parse_readings, reading_option

MAX_INPUT_BYTES = 256 * 2**20
_MAX_PADDED_LENGTH = 2**30


@click.command(epilog=example("printf 'Hello!!' | basecheck encode base45"))
@click.argument("spec", shell_complete=complete_spec)
@click.argument("file", type=PATH, default="-")
@click.option(
    "--length",
    type=click.IntRange(0, _MAX_PADDED_LENGTH),
    metavar="N",
    help="Do encode-padded, to N characters.",
)
@click.option("--protect", is_flag=True, help="Do protect: the input is encoded text already.")
@reading_option()
def encode(spec: str, file: Path, length: int | None, protect: bool, readings: tuple[str, ...]) -> int:
    """Encode FILE or standard input with the oracle, up to 256 MiB. Exit 1 is a rejection."""
    if protect and length is not None:
        raise InputError("Give --length or --protect, not both.")
    operation = "protect" if protect else "encode" if length is None else "encode-padded"
    return _convert(spec, operation, file, readings, {} if length is None else {"length": length})


@click.command(epilog=example("printf HelloWorld | basecheck decode z85 | od -An -tx1"))
@click.argument("spec", shell_complete=complete_spec)
@click.argument("file", type=PATH, default="-")
@click.option("--allow-final-newline", is_flag=True, help="Drop one line ending from the end of the input.")
@reading_option()
def decode(spec: str, file: Path, allow_final_newline: bool, readings: tuple[str, ...]) -> int:
    """Decode FILE or standard input with the oracle, up to 256 MiB. Exit 1 is a rejection."""
    return _convert(spec, "decode", file, readings, {}, allow_final_newline)


@click.command(epilog=example("basecheck run --stream 'basecheck serve' --strict"))
@click.argument("dialects", nargs=-1, metavar="[DIALECT.yaml]...")
def serve(dialects: tuple[str, ...]) -> None:
    """Offer the oracle as a stream adapter, with the recommended readings.

    It has every built-in spec, and any dialects that are named.
    """
    from basecheck_adapters import worker
    from basecheck_oracle.reader import Rejection
    from basecheck_oracle.registry import SPECS

    from ..cases.specs import find_spec

    served = dict.fromkeys([*SPECS, *(find_spec(each).id for each in dialects)])

    def answer(spec: str, operation: str, given: bytes, options: dict[str, int]) -> str:
        run = SPECS[spec].operations.get(operation) if spec in SPECS else None
        if run is None:
            return "skip there is no such spec or operation"
        if tuple(options) != run.options or any(value > _MAX_PADDED_LENGTH for value in options.values()):
            return f"crash {operation} takes these options, up to 2^30: {', '.join(run.options) or 'none'}"
        try:
            return f"ok {run.run(given, **options).hex() or '-'}"
        except Rejection as rejection:
            return f"reject {rejection}"

    greeting = f"name=basecheck-oracle version={__version__} specs={','.join(served)}"
    worker.serve(answer, greeting, sys.stdin.buffer, sys.stdout.buffer)


def _convert(
    spec_id: str,
    operation: str,
    file: Path,
    pairs: tuple[str, ...],
    options: dict[str, int],
    allow_final_newline: bool = False,
) -> int:
    from basecheck_oracle.reader import Rejection

    from ..cases.specs import check_operations, check_readings, find_spec
    from ..files.reading import read_bytes, read_limited
    from .conversion import convert

    spec = find_spec(spec_id)
    check_operations(spec, [operation])
    # Any spec's prefix will do here, since the command has already named its spec.
    declared = {name.rpartition("/")[2]: reading for name, reading in parse_readings(pairs).items()}
    readings = check_readings(spec, declared)
    piped = str(file) == "-"
    source = "standard input" if piped else file
    try:
        given = (
            read_limited(sys.stdin.buffer, source, MAX_INPUT_BYTES)
            if piped
            else read_bytes(file, MAX_INPUT_BYTES)
        )
        ending = 2 if given.endswith(b"\r\n") else 1 if given.endswith(b"\n") else 0
        if allow_final_newline:
            given, ending = given[: len(given) - ending], 0
        result = convert(spec, operation, given, readings, options)
    except Rejection as rejection:
        advice = _advice(given, ending, rejection.offset) if operation == "decode" else ""
        console.complain(f"{source}: {spec.id}/{rejection}.{advice}")
        return 1
    except MemoryError:
        raise InputError(f"{source}: there is not enough memory. Allow ten times its size.") from None
    except OSError as error:
        raise InputError(f"{source}: cannot be read: {error.strerror}.") from None
    console.write(result)
    # A terminal needs its prompt on a line of its own; a pipe must get the bytes alone.
    if sys.stdout.isatty() and spec.operations[operation].gives == "text":
        console.write(b"\n")
    return 0


def _advice(given: bytes, ending: int, offset: int) -> str:
    if len(given) - ending <= offset < len(given):
        return " The cause is the newline at the end of the input. To allow it, add --allow-final-newline."
    if offset == 0 and given.startswith((b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff")):
        return " The input starts with a byte-order mark. Save it as ASCII."
    return ""

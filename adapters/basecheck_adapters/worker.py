"""The process that calls Python functions for the import adapter, speaking the stream protocol.

It runs under the user's interpreter: Python 3.8 or later, and the standard library only.
"""

from __future__ import annotations

import os
import warnings
from io import BytesIO

TYPE_CHECKING = False  # typing is slow to import, and each finding takes a new process
if TYPE_CHECKING:
    from typing import Any, BinaryIO, Callable

    Answerer = Callable[[str, str, bytes, dict[str, Any]], str]

if TYPE_CHECKING or __package__:
    from .worker_imports import describe, exception_name, import_facts, lineage, load, version_of
    from .worker_stress import among_threads, collect_garbage
else:
    from worker_imports import describe, exception_name, import_facts, lineage, load, version_of
    from worker_stress import among_threads, collect_garbage

BROKEN_CODE = (NameError, ImportError, AttributeError, TypeError, MemoryError, RecursionError)
_WRAP_IT = "Name a wrapper function that makes the whole call; basecheck init writes one."
DOUBTFUL = "doubtful: "  # starts a crash's message where the exception may be meant as a rejection


def serve(answer: Answerer, greeting: str, requests: BinaryIO, replies: BinaryIO) -> None:
    """Greet, then reply to each request with what `answer(spec, operation, input, options)` says."""
    replies.write(f"basecheck 1 {greeting.strip()} stress=memory,threads".encode(errors="replace") + b"\n")
    replies.flush()
    for line in requests:
        words = line.decode(errors="replace").split()
        if not words:
            continue
        try:
            spec, operation, content, options = _parse(words)
        except ValueError:
            reply = "crash a request is: id spec operation hex-input [key=number ...]"
        else:
            if "times" in options:
                reply = among_threads(answer, (spec, operation, content, options))
            else:
                reply = (
                    collect_garbage() if operation == "memory" else answer(spec, operation, content, options)
                )
        replies.write(f"{words[0]} {reply}\n".encode(errors="replace"))
        replies.flush()


def _parse(words: list[str]) -> tuple[str, str, bytes, dict[str, Any]]:
    _, spec, operation, given = words[:4]
    options: dict[str, Any] = {}
    for pair in words[4:]:
        key, value = pair.split("=")
        if key == "pieces":
            options[key] = list(map(int, value.split(",")))
        elif key == "beside":
            options[key] = [_parse(bytes.fromhex(each).decode().split()) for each in value.split(",")]
        else:
            options[key] = value if key in ("way", "alone") else int(value)
    return spec, operation, b"" if given == "-" else bytes.fromhex(given), options


def serve_functions(functions: dict[str, Any], rejects_with: list[str] | None, greeting: str) -> None:
    """A name such as `base32/encode` is of another spec's function, for other threads to call."""
    others = {name.partition("/")[0] for name in functions if "/" in name}
    # A function of pieces may leave out the room, if its interface has no output buffer.
    roomless = {name for name, each in functions.items() if name.endswith("-chunks") and _takes_one(each)}
    earlier = {name: _EarlierResult() for name in functions}

    def answer(spec: str, operation: str, given: bytes, options: dict[str, Any]) -> str:
        if spec in others:
            operation = f"{spec}/{operation}"
        if operation not in functions:
            return "skip the operation is not offered"
        try:
            argument = _argument(operation, given, options) if options else given
        except UnicodeDecodeError:
            return "skip invalid UTF-8 cannot be given to a str parameter"
        further = () if operation in roomless else options.values()
        try:
            reply = _report(result := functions[operation](argument, *further))
            reply += " reused=yes" * (earlier[operation].is_overwritten_by(result) and reply.startswith("ok"))
        except BaseException as error:
            if isinstance(error, TypeError) and _needs_more(functions[operation], 1 + len(further), error):
                return (
                    f"skip setup: {operation} needs more than its input ({describe(error)[:120]}). {_WRAP_IT}"
                )
            reply = _report_error(error, rejects_with)
        if type(argument) is bytearray and argument != given:
            return f"crash memory: changes its input: it is now hex {argument[:48].hex()}"
        return reply

    if roomless:
        greeting += f" roomless={','.join(sorted(roomless))}"
    serve(answer, f"operations={','.join(functions)} {greeting}", *protocol_pipes())


class _EarlierResult:
    """One operation's last result that a later call could change."""

    def __init__(self) -> None:
        self._buffer, self._content = bytearray(), b""

    def is_overwritten_by(self, result: Any) -> bool:
        if not self._content and type(result) is bytes:  # as nearly always
            return False
        overwritten = self._content not in self._buffer
        # To hold a view would keep the library from resizing its buffer.
        buffer = result.obj if isinstance(result, memoryview) else result
        if isinstance(buffer, bytearray):
            self._buffer, self._content = buffer, bytes(result)
        return overwritten


def _argument(operation: str, given: bytes, options: dict[str, Any]) -> Any:
    """Return the input in the form that the options ask for, and take those options out."""
    if "pieces" in options:
        return list(map(BytesIO(given).read, options.pop("pieces")))
    way, margin = options.pop("way", ""), options.pop("margin", 0)
    if way == "view":
        # A lenient decoder would skip a margin with no digits.
        beside = ((b"~22" if operation == "decode" else b"~") * margin)[:margin]
        return memoryview(beside + given + beside)[margin : margin + len(given)]
    return given.decode() if way == "str" else bytearray(given) if way == "bytearray" else given


def _takes_one(function: Any) -> bool:
    import inspect

    try:
        return len(inspect.signature(function).parameters) == 1 and _needs_more(function, 2, TypeError())
    except (TypeError, ValueError):
        return False


def serve_in_fork(functions: dict[str, Any], rejects_with: list[str] | None) -> None:
    _ignore_warnings()
    modules = [getattr(function, "__module__", None) or "" for function in functions.values()]
    serve_functions(functions, rejects_with, import_facts(modules))


def _ignore_warnings() -> None:
    """Drop the caller's filters, under which a warning could be raised and count as a rejection."""
    warnings.resetwarnings()
    warnings.simplefilter("ignore")


_pipes: list[BinaryIO] = []


def protocol_pipes() -> list[BinaryIO]:
    """Move the protocol to descriptors of its own, out of reach of the library's prints and reads."""
    if not _pipes:
        _pipes.extend([os.fdopen(os.dup(0), "rb", 2**16), os.fdopen(os.dup(1), "wb")])
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
    return _pipes


def _report(result: Any) -> str:
    if result is None:
        return "reject type=None returned None"
    if result is NotImplemented:
        return "skip the function returned NotImplemented"
    if isinstance(result, bytes):
        return f"ok {bytes.hex(result) or '-'} type=bytes"
    name = "str" if isinstance(result, str) else type(result).__name__
    if isinstance(result, str):
        try:
            result = result.encode(errors="surrogateescape")
        except UnicodeEncodeError:
            return "crash returned a str that is not Unicode"
    try:
        view = memoryview(result)
    except (TypeError, ValueError):
        view = None
    if view is None or view.itemsize != 1:
        what = result if isinstance(result, int) and abs(result) < 2**64 else type(result).__name__
        return f"crash returned {what}, not bytes or str"
    return f"ok {view.hex() or '-'} type={name}"


def _report_error(error: BaseException, rejects_with: list[str] | None) -> str:
    if isinstance(error, NotImplementedError) and describe(error).startswith("NotImplementedError: setup:"):
        return f"skip {describe(error).partition(' ')[2]}"
    if _is_rejection(error, rejects_with):
        return f"reject type={lineage(type(error))} {describe(error)}"
    doubtful = rejects_with is not None or isinstance(error, TypeError)
    return f"crash {DOUBTFUL * doubtful}{describe(error)[:200]}"


def _needs_more(function: Any, arguments: int, error: TypeError) -> bool:
    """Return whether a call failed for lack of an instance or of another argument."""
    import inspect

    if inspect.ismethoddescriptor(function) and "descriptor" in str(error):
        return True
    try:
        signature = inspect.signature(function, follow_wrapped=False)
    except (TypeError, ValueError):  # a function in C may have none
        return "missing" in str(error) and "argument" in str(error)
    try:
        signature.bind(*range(arguments))
    except TypeError:
        return True
    return False


def _is_rejection(error: BaseException, rejects_with: list[str] | None) -> bool:
    if rejects_with is None:
        return isinstance(error, Exception) and not isinstance(error, BROKEN_CODE)
    names = {name for kind in type(error).__mro__ for name in (kind.__name__, exception_name(kind))}
    names.update(lineage(type(error)).split(","))
    return not names.isdisjoint(rejects_with)


def serve_targets(targets: dict[str, str], rejects_with: list[str] | None) -> None:
    """Import each operation's `module:function`, and serve them."""
    _, replies = protocol_pipes()
    _ignore_warnings()
    try:
        functions = {operation: load(target) for operation, target in targets.items()}
    except LookupError as error:
        replies.write(f"basecheck error {error}\n".encode(errors="replace"))
        replies.flush()
        return
    modules = [target.partition(":")[0] for target in targets.values()]
    version = version_of(modules[0].partition(".")[0])
    serve_functions(functions, rejects_with, f"version={version} {import_facts(modules)}")

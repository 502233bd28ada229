"""The harness's side of the stream protocol, version 1: lines in and out, no I/O."""

from binascii import a2b_hex
from collections.abc import Collection, Sequence
from functools import lru_cache

from msgspec.structs import replace

from .adapter import INEXACT_SIZE, MESSAGE_LIMIT, WRITES_BEYOND, Crowd, Outcome, Request, too_long
from .errors import StartError
from .ways import INCREMENTAL, SUFFIXES, Call

MAX_LINE_BYTES = 32 * 2**20  # unless a request is so long that its result may need more
_LONG_LINE = 2**20
_SETUP = "setup:"  # starts a skip's message where the user must first connect the operation
_OR_LEAVE_OUT = "If the library lacks that operation, remove it from the manifest or from the shim's list."


class ProtocolError(Exception):
    """The adapter, not the codec behind it, wrote something that the protocol does not allow."""

    def __init__(self, line: bytes, problem: str) -> None:
        quoted = repr(line[:120])[1:] + ("…" if len(line) > 120 else "")
        super().__init__(f"your adapter wrote {quoted}: {problem}")


def format_requests(requests: Sequence[Request], first_id: int, operations: Collection[str] = ()) -> bytes:
    """`operations` are those that the greeting announced."""
    return "".join(
        [
            f"{number} {each.spec} {_operation(each, each.call, operations) if each.call else each.operation}"
            f" {each.input.hex() or '-'}"
            f"{''.join(f' {key}={value}' for key, value in each.options) if each.options else ''}"
            f"{_call_options(each, each.call) if each.call else ''}"
            f"{_crowd_options(each.crowd, operations) if each.crowd else ''}\n"
            for number, each in enumerate(requests, first_id)
        ]
    ).encode()


def _operation(request: Request, call: Call, operations: Collection[str]) -> str:
    own = f"{request.operation}-{SUFFIXES.get(call.way, call.way)}"
    return own if own in operations else request.operation


def _call_options(request: Request, call: Call) -> str:
    if call.way not in INCREMENTAL:
        return f" way={call.way} margin={call.margin}"
    sizes = ",".join(map(str, call.pieces or [len(request.input)]))
    return f" pieces={sizes} room={call.room_for(len(request.input))}"


def _crowd_options(crowd: Crowd, operations: Collection[str]) -> str:
    lines = (format_requests([each], 0, operations).rstrip().hex() for each in crowd.beside)
    alone = "" if crowd.alone is None else f" alone={crowd.alone.hex() or '-'}"
    return f" times={crowd.times}{alone}" + f" beside={','.join(lines)}" * bool(crowd.beside)


def parse_greeting(line: bytes) -> dict[str, str]:
    """Return the greeting's key=value pairs."""
    words = line[:8000].decode("utf-8-sig", errors="replace").split()
    if words[:2] == ["basecheck", "error"]:
        raise StartError(" ".join(words[2:]) or "The adapter reported an error, with no reason.")
    if words[:2] != ["basecheck", "1"]:
        raise ProtocolError(line, "its first line must be the greeting 'basecheck 1'")
    return {key: value for key, _, value in (word.partition("=") for word in words[2:])}


def parse_reply(line: bytes, request_id: int, request: Request) -> Outcome:
    if len(line) > _LONG_LINE and (long := _long_result(line, request_id, request)):
        return long
    words = line.split(None, 2)
    if len(words) < 2 or words[0] != b"%d" % request_id:
        if len(words) > 1 and words[0].isdigit():
            raise ProtocolError(line, f"the next reply must carry the id {request_id}")
        raise ProtocolError(line, "that is not a reply; send other output to standard error")
    word, rest = words[1], words[2].rstrip() if len(words) == 3 else b""
    if word == b"ok":
        digits, _, pairs = rest.partition(b" ")
        try:
            type_name, reused, flaw, message = _traits(pairs)
            value = b"" if digits == b"-" else a2b_hex(digits)
        except ValueError:
            raise ProtocolError(line, "after ok comes the result as hex, or - if it is empty") from None
        # The first test spares nearly every reply the cost of the second.
        if len(value) > 16_384 and len(value) > request.output_limit:
            return too_long(request)
        return Outcome("value", value, message, type_name, reused, "", flaw)
    if word == b"reject":
        pair, _, text = rest.partition(b" ") if rest.startswith(b"type=") else (b"", b"", rest)
        return Outcome("reject", None, text[:MESSAGE_LIMIT].decode(errors="replace"), raised=_traits(pair)[0])
    message = rest[:MESSAGE_LIMIT].decode(errors="replace")
    if word == b"skip":
        return Outcome("skip", None, message, setup=_setup_advice(message))
    if word == b"crash":
        return Outcome("crash", None, message)
    raise ProtocolError(line, "after the id comes ok, reject, skip or crash")


def _long_result(line: bytes, request_id: int, request: Request) -> Outcome | None:
    """Read a result of megabytes without the copies that a split makes. Any other line gives None."""
    start = b"%d ok " % request_id
    end = space if (space := line.find(b" ", len(start))) > 0 else len(line) - line.endswith(b"\r")
    try:
        value = a2b_hex(memoryview(line)[len(start) : end]) if line.startswith(start) else b""
    except ValueError:
        return None
    if len(value) > request.output_limit:
        return too_long(request)
    return (
        replace(parse_reply(start + b"-" + line[end:], request_id, request), value=value) if value else None
    )


@lru_cache(64)
def _traits(words: bytes) -> tuple[str, bool, str, str]:
    """Return a reply's type, reuse, flaw and message. A word that is no pair raises ValueError."""
    pairs = dict(word.split("=", 1) for word in words[:MESSAGE_LIMIT].decode(errors="replace").split())
    flaw = "", ""
    if pairs.get("promised", "").isdecimal():
        flaw = INEXACT_SIZE, f"the size that is meant to be exact is {int(pairs['promised']):,}"
    elif pairs.get("beyond", "").isdecimal():
        flaw = WRITES_BEYOND, f"the buffer has changed up to {int(pairs['beyond']):,} past that"
    return pairs.get("type", ""), pairs.get("reused") == "yes", *flaw


def _setup_advice(message: str) -> str:
    if not message.startswith(_SETUP):
        return ""
    problem = f"Its {message.removeprefix(_SETUP).strip()}"
    return problem if problem.endswith(".") else f"{problem}. {_OR_LEAVE_OUT}"

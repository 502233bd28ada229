"""What the stream helpers of Go, Java and Rust share. Each behaves as its namesake in the protocol file."""

import re

from ..call import Call


def is_called(call: Call, helper: str) -> bool:
    """A method of that name is the library's or the language's own."""
    return bool(re.search(rf"(?<![\w.:]){helper}\(", call.template))


def with_sizes(call: Call, helper: str) -> str:
    """Fill in the room, and the size past which a shim stops reading a stream that never ends."""
    return helper.replace("ROOM", str(call.room)).replace("LIMIT", str(16384 + 32 * len(call.input)))

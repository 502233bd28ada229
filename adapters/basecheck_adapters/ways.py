"""The ways of calling an operation, beside the usual one."""

from msgspec import Struct

USUAL = ""  # the way of a request that has no call
TEXT_TYPES = ("bytes", "str")
BUFFER_FORMS = ("bytearray", "view", "pooled", "spare-capacity")
FORMS = (*TEXT_TYPES, *BUFFER_FORMS)  # of the input
ONE_PIECE, PIECES = "one-piece", "pieces"
INCREMENTAL = (ONE_PIECE, PIECES)
# These are often other code for the same job, which can have any of a codec's usual faults.
OTHER_CODE = (*TEXT_TYPES, ONE_PIECE)
SHORT_BUFFER = "short-buffer"
# These hold for every call of a shim or for none, so one request tells.
MEMORY_CHECKS = ("exact-buffer", "sanitizer")

# The types of result, in Python and JavaScript, that are input in each form.
TYPE_NAMES = {
    "bytes": ("bytes",),
    "str": ("str", "string"),
    "bytearray": ("bytearray",),
    "view": ("memoryview", "Uint8Array"),
}

PHRASES = {
    "bytes": "as bytes",
    "str": "as a str",
    "bytearray": "as a bytearray",
    "view": "as a view into a larger buffer",
    "pooled": "as a pooled Buffer",
    "spare-capacity": "as a slice with spare capacity",
    ONE_PIECE: "through the incremental interface",
    PIECES: "in pieces",
    "exact-buffer": "with an output buffer of the exact size",
    SHORT_BUFFER: "with too small an output buffer",
    "sanitizer": "under AddressSanitizer",
}


class Call(Struct, frozen=True, gc=False):
    """How one input is handed over."""

    way: str
    margin: int = 0  # bytes of the buffer on each side of a view; with none, a form is at its simplest
    pieces: tuple[int, ...] = ()  # their sizes, which add up to the input's; none means one piece
    room: int = 0  # the size of the buffer that the output is read with; 0 means plenty

    def room_for(self, input_size: int) -> int:
        return self.room or 4 * input_size + 64

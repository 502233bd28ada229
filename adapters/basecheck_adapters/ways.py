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
SHORT_BUFFER, RESULT_SIZE, WATCHED_OUTPUT = "short-buffer", "result-size", "watched-output"
DESTINATIONS = (RESULT_SIZE, WATCHED_OUTPUT)
# These reveal what a codec does to the memory around its input and output, which rests on their lengths.
WATCHES = ("page-end", "page-start", "unaligned", WATCHED_OUTPUT)
EXACT_BUFFER, SIZE = "exact-buffer", "size"
# These get no share of the cases. The first two hold for every call of a shim or for none.
CASELESS = (EXACT_BUFFER, "sanitizer", SIZE)
# An adapter may have an operation of its own for a way. Its name ends in the way's, or else in one of these.
SUFFIXES = {ONE_PIECE: "chunks", PIECES: "chunks", RESULT_SIZE: "into", WATCHED_OUTPUT: "into"}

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
    EXACT_BUFFER: "with an output buffer of the exact size",
    SHORT_BUFFER: "with too small an output buffer",
    "sanitizer": "under AddressSanitizer",
    RESULT_SIZE: "with a destination of just the result's size",
    WATCHED_OUTPUT: "with its output buffer watched",
    "page-end": "before an unreadable page",
    "page-start": "after an unreadable page",
    "unaligned": "at an odd address",
    SIZE: "for its size function alone",
}


class Call(Struct, frozen=True, gc=False):
    """How one input is handed over."""

    way: str
    margin: int = 0  # bytes of the buffer on each side of a view; with none, a form is at its simplest
    pieces: tuple[int, ...] = ()  # their sizes, which add up to the input's; none means one piece
    room: int = 0  # the size of the buffer that the output is read with; 0 means plenty

    def room_for(self, input_size: int) -> int:
        return self.room or 4 * input_size + 64

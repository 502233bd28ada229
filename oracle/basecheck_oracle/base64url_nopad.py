"""Base64url as JSON Web Signature has it (RFC 7515, section 2): RFC 4648's, with the padding left off."""

from dataclasses import replace

from .reader import RECOMMENDED, Question, Reader, Rejection
from .rfc4648 import BASE64URL, IMPOSSIBLE_LENGTH, PAD, SPARE_BITS
from .spec import Operation

PADDED_INPUT = Question("padded-input", ("reject", "accept", "strip", "stop"))


def encode(data: bytes, reader: Reader = RECOMMENDED) -> bytes:
    return BASE64URL.encode_digits(data, 0, len(data), reader)


def decode(text: bytes, reader: Reader = RECOMMENDED) -> bytes:
    BASE64URL.refuse_others(text, PAD)
    digits = text.rstrip(PAD)
    if PAD in text:
        reading = reader.tolerate(PADDED_INPUT, text.index(PAD), "the padding must be left off")
        if reading == "stop":
            digits = text.partition(PAD)[0]
        elif PAD in digits or (reading == "accept" and len(text) - len(digits) != -len(digits) % 4):
            raise Rejection(PADDED_INPUT.id, text.index(PAD), "no encoder pads in this way")
    BASE64URL.check_last_digit(text, len(digits), len(digits), reader)
    return BASE64URL.decode_digits(text, [len(digits)], reader)


_PADDED = BASE64URL.spec("base64url-nopad", SPARE_BITS, PADDED_INPUT)
SPEC = replace(
    _PADDED,
    layout=replace(_PADDED.layout, pad=b""),
    operations={
        "encode": Operation(encode, "data", "text", "groups"),
        "decode": Operation(decode, "text", "data", "groups"),
    },
    settled=(IMPOSSIBLE_LENGTH,),  # appendix C
)

"""Forgiving base64 (WHATWG Infra), which `atob` follows. It leaves nothing open; the steps are its own."""

from dataclasses import replace

from .digits import skip
from .reader import RECOMMENDED, Reader, Rejection
from .rfc4648 import BASE64, PAD
from .spec import Operation

ASCII_WHITESPACE = b"\t\n\f\r "


def decode(text: bytes, reader: Reader = RECOMMENDED) -> bytes:
    # Step 4 comes first, since a character of several bytes would upset the count. Any order rejects alike.
    BASE64.refuse_others(text, PAD + ASCII_WHITESPACE)
    digits = skip(text, ASCII_WHITESPACE, reader)  # step 1
    if len(digits) % 4 == 0:  # step 2
        digits = digits.removesuffix(PAD).removesuffix(PAD)
    if PAD in digits:  # step 4
        reason = "pads may only fill the last group up to four characters"
        raise Rejection("misplaced-padding", text.index(PAD), reason)
    if len(digits) % 4 == 1:  # step 3
        offset = len(text.rstrip(ASCII_WHITESPACE)) - 1
        raise Rejection("impossible-length", offset, "one character is too few for a byte")
    data = BASE64.decode_digits(text, [len(digits)], reader)  # steps 5 to 8
    if len(digits) % 4:  # step 9
        end = len(text.rstrip(ASCII_WHITESPACE + PAD))
        reader.step("spare-bits", end, end, remark="the bits that fill no byte are discarded")
        if PAD in text:
            reader.step("padding", text.index(PAD), text.rindex(PAD) + 1, remark="removed")
        else:
            reader.step("optional-padding", end, end, remark="none is needed")
    return data


_PLAIN = BASE64.spec("base64-whatwg")
SPEC = replace(
    _PLAIN,
    layout=replace(_PLAIN.layout, whitespace=ASCII_WHITESPACE),
    operations={
        "encode": Operation(BASE64.encode, "data", "text", "groups"),
        "decode": Operation(decode, "text", "data", "groups"),
    },
)

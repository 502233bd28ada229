"""Base64 as JSON Web Signature, MIME and the WHATWG have it."""

import base64
import re

from .common import (
    BASE64,
    BASE64URL,
    BLANKS,
    Bitwise,
    DropsSpareBits,
    chunks,
    fold,
    only,
    require,
    without,
)
from .labels import faulty, sound

CRLF = b"\r\n"


class NoPad(Bitwise):
    spec = "base64url-nopad"
    alphabet = BASE64URL

    def pad(self, text):
        return text

    def unpad(self, text):
        return text


@sound
class StrictNoPad(NoPad):
    pass


@sound
class LibraryNoPad(NoPad):
    """Accepts correct padding, and drops spare bits."""

    def encode(self, data):
        return base64.urlsafe_b64encode(data).rstrip(b"=")

    def decode(self, text):
        bare = text.rstrip(b"=")
        padded = bare + b"=" * (-len(bare) % 4)
        require(not without(bare, BASE64URL), "foreign character")
        require(len(bare) % 4 != 1 and text in (bare, padded), "bad length")
        return base64.urlsafe_b64decode(padded)


@faulty("a lone last digit is dropped", "decode", b"Zm9vZ")
class DropsLoneDigit(NoPad):
    def check_spare(self, spare, count):
        pass


@faulty("encoder removes only one padding character", "encode", b"f")
class RemovesOnePad(NoPad):
    def encode(self, data):
        return base64.urlsafe_b64encode(data).removesuffix(b"=")


@faulty("the range A-z admits the signs between the cases", "decode", b"Zm9^")
class WideLetterRange(NoPad):
    def read(self, text):
        require(re.fullmatch(rb"[A-z0-9_-]*", text), "foreign character")
        return [BASE64URL.find(character) & 63 for character in text]


@faulty("input stripped of surrounding whitespace", "decode", b" Zm9v")
class StripsInput(NoPad):
    def clean(self, text):
        return text.strip()


class Mime(DropsSpareBits, Bitwise):
    spec = "base64-mime"
    alphabet = BASE64

    def encode(self, data):
        return self.lines(super().encode(data))

    def lines(self, text):
        return fold(text, 76, CRLF)

    def clean(self, text):
        return only(text, BASE64 + b"=")


@sound
class UnixMime(Mime):
    """Ends lines with LF, ignores foreign characters and stops at the first pad."""

    def encode(self, data):
        return base64.encodebytes(data)

    def unpad(self, text):
        return text.partition(b"=")[0]


@sound
class WaryMime(Mime):
    """Writes 64 columns, and rejects anything foreign but whitespace."""

    def lines(self, text):
        return b"".join(line + CRLF for line in chunks(text, 64))

    def clean(self, text):
        return without(text, BLANKS)


@faulty("column test is off by one, giving lines of 77", "encode", bytes(60))
class LongLines(Mime):
    def lines(self, text):
        return fold(text, 77, CRLF)


@faulty("no line break before the final padded group", "encode", bytes(58))
class TailSkipsColumnCheck(Mime):
    def lines(self, text):
        if text.endswith(b"="):
            return super().lines(text[:-4]) + text[-4:]
        return super().lines(text)


@faulty("each line decoded on its own", "decode", b"Zm9vY\r\nmFy")
class LineByLine(Mime):
    def decode(self, text):
        return b"".join(map(super().decode, text.splitlines()))


@faulty("hyphen and underscore read as digits", "decode", b"Zm9v----YmFy")
class UrlDigits(Mime):
    def clean(self, text):
        return super().clean(text.translate(bytes.maketrans(b"-_", b"+/")))


@faulty("only line breaks are skipped, not space or tab", "decode", b"Zm9v \r\nYmFy")
class OnlyLineBreaks(Mime):
    def clean(self, text):
        return without(text, CRLF)


class Forgiving(DropsSpareBits, Bitwise):
    spec = "base64-whatwg"
    alphabet = BASE64
    skipped = BLANKS + b"\f"

    def unpad(self, text):
        if len(text) % 4:
            return text
        return text.removesuffix(b"=").removesuffix(b"=")


@sound
class StepByStep(Forgiving):
    pass


@sound
class Grammar(Forgiving):
    """Checks the shape of the text, then leaves the rest to the standard library."""

    def encode(self, data):
        return base64.b64encode(data)

    def decode(self, text):
        text = re.sub(rb"[\t\n\f\r ]", b"", text)
        match = re.fullmatch(rb"([A-Za-z0-9+/]*)(=*)", text)
        require(match, "foreign character")
        shape = len(match[1]) % 4, len(match[2])
        require(shape in {(0, 0), (2, 0), (2, 2), (3, 0), (3, 1)}, "bad length")
        return base64.b64decode(self.pad(match[1]))


@faulty("the whitespace class includes vertical tab", "decode", b"Zm\x0b9v")
class SkipsVerticalTab(Forgiving):
    def clean(self, text):
        return re.sub(rb"\s", b"", text)


@faulty("padding removed whatever the length", "decode", b"Zg=")
class UnpadsAnyLength(Forgiving):
    def unpad(self, text):
        return text.removesuffix(b"=").removesuffix(b"=")


@faulty("spare bits must be zero", "decode", b"YR")
class RefusesSpareBits(Forgiving):
    check_spare = Bitwise.check_spare


@faulty("padding handled before inner whitespace is removed", "decode", b"Zg= =")
class UnpadsFirst(Forgiving):
    def decode(self, text):
        return self.decode_bare(self.clean(self.unpad(text.strip(self.skipped))))


@faulty("more than two padding characters removed", "decode", b"Zm9v====")
class UnpadsAnyCount(Forgiving):
    def unpad(self, text):
        return text if len(text) % 4 else text.rstrip(b"=")

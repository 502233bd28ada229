"""Base64, base64url, base32, base32hex and base16 codecs."""

import base64
import binascii
import re

from .common import (
    BASE64,
    BASE64URL,
    DIGITS,
    UPPER,
    Bitwise,
    DropsSpareBits,
    chunks,
    number,
    regroup,
    require,
    to_digits,
    without,
)
from .labels import faulty, sound


class Base64(Bitwise):
    spec = "base64"
    alphabet = BASE64


class Base64Url(Bitwise):
    spec = "base64url"
    alphabet = BASE64URL


class Base32(Bitwise):
    spec = "base32"
    alphabet = UPPER + b"234567"
    bits = 5
    block = 8


class Base32Hex(Base32):
    spec = "base32hex"
    alphabet = DIGITS + UPPER[:22]


class Base16(Bitwise):
    spec = "base16"
    alphabet = DIGITS + UPPER[:6]
    bits = 4
    block = 2

    def unpad(self, text):
        return text


class AnyPadding(DropsSpareBits):
    def unpad(self, text):
        return text.rstrip(b"=")


@sound
class Strict64(Base64):
    pass


@sound
class Library64(Base64):
    def encode(self, data):
        return base64.b64encode(data)

    def decode(self, text):
        require(not without(text, BASE64 + b"="), "foreign character")
        return base64.b64decode(text, validate=True)


@sound
class Concatenated64(DropsSpareBits, Base64):
    """Starts afresh after each run of padding."""

    def decode(self, text):
        return b"".join(map(self.decode_bare, re.split(rb"=+", text)))


@sound
class AnyPaddingUrl(AnyPadding, Base64Url):
    pass


@sound
class CanonicalUrl(Base64Url):
    def encode(self, data):
        return base64.urlsafe_b64encode(data)

    def decode(self, text):
        data = base64.urlsafe_b64decode(text)
        require(self.encode(data) == text, "not canonical")
        return data


@sound
class Library32(Base32):
    def encode(self, data):
        return base64.b32encode(data)

    def decode(self, text):
        return base64.b32decode(text)


@sound
class Typed32(AnyPadding, Base32):
    """For text that people type: any case, and 0 and 1 read as O and L."""

    def clean(self, text):
        return text.upper().translate(bytes.maketrans(b"01", b"OL"))


@sound
class Strict32Hex(Base32Hex):
    pass


@sound
class AnyCase32Hex(AnyPadding, Base32Hex):
    def clean(self, text):
        return text.upper()


@sound
class UpperOnly16(Base16):
    pass


@sound
class Lower16(Base16):
    def encode(self, data):
        return binascii.hexlify(data)

    def decode(self, text):
        return binascii.unhexlify(text)


@faulty("dollar anchor lets a final line feed through", "decode", b"Zm9v\n")
class DollarAnchor(Base64):
    def clean(self, text):
        match = re.match(rb"([A-Za-z0-9+/]*={0,2})$", text)
        require(match, "foreign character")
        return match[1]


@faulty("nothing after the padding is looked at", "decode", b"Zg==*")
class StopsAtPadding(Base64):
    def clean(self, text):
        return re.match(rb"[^=]*=*", text)[0]


@faulty("each 8192-byte buffer is padded on its own", "encode", bytes(8193))
class PadsEachBuffer(Base64):
    def encode(self, data):
        return b"".join(map(base64.b64encode, chunks(data, 8192)))


@faulty("one decoding table serves both alphabets", "decode", b"-_-_")
class SharedTable(Base64):
    def clean(self, text):
        return text.translate(bytes.maketrans(b"-_", b"+/"))


@faulty("characters masked to seven bits for the table", "decode", b"Zm9\xf6")
class SevenBitTable(Base64):
    def read(self, text):
        return super().read(character & 127 for character in text)


@faulty("mail encoder used, with only its last line feed removed", "encode", bytes(58))
class MailEncoder(Base64):
    def encode(self, data):
        return base64.encodebytes(data).rstrip()


@faulty("only the first plus and slash are replaced", "encode", b"\xff\xff\xff")
class ReplacesOnce(Base64Url):
    def encode(self, data):
        return base64.b64encode(data).replace(b"+", b"-", 1).replace(b"/", b"_", 1)


@faulty("translating to plain base64 lets plus and slash in", "decode", b"+/+/")
class TranslatesFirst(Base64Url):
    def read(self, text):
        return Base64().read(text.translate(bytes.maketrans(b"-_", b"+/")))


@faulty("flushed bytes stay buffered for the second call", "encode", b"f")
class KeepsFlushedBytes(Base64Url):
    pending = b""

    def encode(self, data):
        data = self.pending + data
        self.pending = data[len(data) // 3 * 3 :]
        return super().encode(data)


@faulty("block buffer not cleared, so spare bits are stale", "encode", b"\xff" * 6)
class StaleBlock(Base32):
    def encode_bare(self, data):
        block, digits = bytearray(5), []
        for group in chunks(data, 5):
            block[: len(group)] = group
            digits += to_digits(number(block), 8, 32)[: (8 * len(group) + 4) // 5]
        return self.spell(digits)


@faulty("typo in the table of padding lengths", "encode", b"foo")
class PaddingTableTypo(Base32):
    def pad(self, text):
        return text + b"=" * {0: 0, 2: 6, 4: 4, 5: 2, 7: 1}[len(text) % 8]


@faulty("8 and 9 pass the test for a digit", "decode", b"MZXW6YT8")
class AnyDecimalDigit(Base32):
    def read(self, text):
        require(re.fullmatch(rb"[A-Z2-9]*", text), "foreign character")
        return [(c - ord("A") if c in UPPER else c - ord("2") + 26) & 31 for c in text]


@faulty("padding read as zeros, then all trailing zeros cut", "decode", b"MYAA====")
class CutsZeros(Base32):
    def decode(self, text):
        data = super().decode(text)
        return data.rstrip(b"\0") if text.endswith(b"=") else data


@faulty("a whole block of padding follows a full block", "encode", b"fooba")
class PadsFullBlock(Base32):
    def pad(self, text):
        return text + b"=" * (8 - len(text) % 8) if text else text


@faulty("int() lets underscores, a plus and blanks through", "decode", b"CPN_UOJ1")
class ParsesWithInt(Base32Hex):
    def read(self, text):
        digits = []
        for group in chunks(text, 8):
            value = int(group, 32)
            require(value >= 0, "negative group")
            digits += to_digits(value, len(group), 32)
        return digits


@faulty("letter range runs one too far, to W", "decode", b"CPNMUOJW")
class AcceptsW(Base32Hex):
    def read(self, text):
        digits = [(DIGITS + UPPER).index(character) for character in text]
        require(all(digit <= 32 for digit in digits), "foreign character")
        return [digit & 31 for digit in digits]


@faulty("last digit not shifted up when bits are left over", "encode", b"f")
class UnshiftedTail(Base32Hex):
    def encode_bare(self, data):
        digits, spare, count = regroup(data, 8, 5)
        return self.spell([*digits, spare] if count else digits)


@faulty("fromhex() skips whitespace between bytes", "decode", b"66 6F")
class FromHex(Base16):
    def decode(self, text):
        return bytes.fromhex(text.decode("ascii"))


@faulty("bytes below 16 are written as one digit", "encode", b"\x0a")
class NoLeadingZero(Base16):
    def encode(self, data):
        return b"".join(b"%X" % byte for byte in data)


@faulty("a 0x prefix is accepted", "decode", b"0x66")
class AcceptsPrefix(Base16):
    def clean(self, text):
        return text.removeprefix(b"0x")


@faulty("one range check from 0 to F admits the signs between", "decode", b"6:")
class OneRange(Base16):
    def read(self, text):
        require(all(ord("0") <= c <= ord("F") for c in text), "foreign character")
        return [c - 55 if c > ord("9") else c - 48 for c in text]

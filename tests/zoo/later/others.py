"""Codecs that break no firm rule."""

import base64
import binascii
import re

from zoo.labels import correct, strays
from zoo.later.sound import (
    A32H,
    A64,
    AURL,
    B16,
    B32,
    B64,
    BARE,
    HEX32,
    HEXD,
    MIME,
    NOPAD,
    PDF,
    TO_STD,
    URL,
    WEB,
    WS4,
    WS6,
    chunks,
    d64,
    d85,
    e64,
    e85,
    loose32,
    loose64,
    need,
    only,
    pack85,
    repad,
    sub,
    unpad_web,
    wrap,
)


@strays("spare-bits", "discard")
class DiscardsSpareBits(B64):
    """Discards spare bits."""

    def decode(self, t):
        need(len(t) % 4 == 0)
        return loose64(unpad_web(t))


@strays("data-after-padding", "concatenate")
class Concatenates(B64):
    """Decodes concatenated padded texts."""

    def decode(self, t):
        return b"".join(map(d64, re.split(rb"(?<==)(?=[^=])", t)))


@strays("missing-padding", "drop")
class PadsAreZeros(B64):
    """Checks the alphabet, then reads every misplaced pad as a zero digit and drops an unfinished group."""

    def decode(self, t):
        need(not t.translate(None, A64 + b"="))
        return loose64(unpad_web(t[: len(t) & ~3]).replace(b"=", b"A"))


@strays("inner-padding", "ignore")
class IgnoresPads(URL):
    """Ignores pads anywhere and drops a dangling character."""

    def decode(self, t):
        s = t.replace(b"=", b"")
        need(not s.translate(None, AURL))
        return loose64((s[:-1] if len(s) % 4 == 1 else s).translate(TO_STD))


@strays("missing-padding", "accept")
class UnpaddedIfShort(URL):
    """Takes missing padding, but only in texts shorter than 64 characters."""

    def decode(self, t):
        return super().decode(repad(t) if len(t) < 64 and b"=" not in t else t)


@strays("zero-and-one", "one-is-l")
class ForgivesLookalikes(B32):
    """Takes lower case, and reads 0 as O and 1 as L."""

    def decode(self, t):
        return super().decode(sub(t.upper(), b"01", b"OL"))


@strays("output-case", "lower")
class LowerCase(B32):
    """Writes lower case and reads either."""

    def encode(self, d):
        return super().encode(d).lower()

    def decode(self, t):
        return super().decode(t.upper())


@strays("inner-padding", "stop")
class StopsAtPad(HEX32):
    """Checks the alphabet, stops at the first pad and takes any length."""

    def decode(self, t):
        need(not t.translate(None, A32H + b"="))
        return loose32(t.partition(b"=")[0], A32H)


@strays("lower-case")
class OneCaseAtATime(HEX32):
    """Takes all-lower-case text but not mixed case."""

    def decode(self, t):
        return super().decode(t.upper() if t.islower() else t)


@strays("impossible-length", "other")
class LeadingZero(B16):
    """Writes lower case, and gives an odd length a leading zero."""

    def encode(self, d):
        return d.hex()

    def decode(self, t):
        return super().decode(b"0" * (len(t) % 2) + t)


@strays("lower-case", "reject")
class CapitalsOnly(B16):
    """Rejects lower case."""

    def decode(self, t):
        need(t == t.upper())
        return super().decode(t)


@strays("padded-input", "accept")
class TakesPadding(NOPAD):
    """Takes right padding and discards spare bits."""

    def decode(self, t):
        s = unpad_web(t)
        need(not s.translate(None, AURL))
        return loose64(s.translate(TO_STD))


@strays("line-ending", "lf")
class LineFeedsAndStrict(MIME):
    """Writes LF for CRLF and rejects foreign characters."""

    def encode(self, d):
        return base64.encodebytes(d)

    def decode(self, t):
        return d64(t.translate(None, WS4))


@strays("data-after-padding", "stop")
class StopsAtPadInMail(MIME):
    """Stops at the first pad, takes any length and discards spare bits."""

    def decode(self, t):
        s = only(t.partition(b"=")[0], A64)
        return loose64(s[:-1] if len(s) % 4 == 1 else s)


@strays("long-line", "reject")
class ShortLinesOnly(MIME):
    """Rejects lines with more than 76 digits."""

    def decode(self, t):
        need(all(len(line) <= 76 for line in only(t, A64 + b"=\r\n").splitlines()))
        return super().decode(t)


@strays("opening-mark", "skip")
class PostScript(PDF):
    """Writes and reads a leading <~, and ignores whatever follows the mark."""

    def encode(self, d):
        return b"<~" + super().encode(d)

    def decode(self, t):
        b, m, _ = (t[2:] if t[:2] == b"<~" and (t[2:3] != b">" or b"~>" in t[2:]) else t).partition(b"~>")
        return super().decode(b + m)


@strays("missing-end-mark", "accept")
class Lenient(PDF):
    """Needs no end mark, allows whitespace inside it, and clamps a last group that overflows once filled."""

    def decode(self, t):
        return d85(t.translate(None, WS6).partition(b"~>")[0], tailpack=lambda w: pack85(min(w, 0xFFFFFFFF)))


@strays("written-zeros", "reject")
class OwnOutputOnly(BARE):
    """Takes only what its encoder writes, apart from space, CR and LF."""

    def decode(self, t):
        s = t.translate(None, b" \r\n")
        o = d85(s)
        need(e85(o) == s)
        return o


def or_none(f, t):
    try:
        return f(t)
    except ValueError:
        return None


@correct
class Base64AsStr(B64):
    """Returns str."""

    def encode(self, d):
        return e64(d).decode()


@correct
class Base64WithNone(B64):
    """Rejects by returning None."""

    def decode(self, t):
        return or_none(d64, t)


@correct
class InPieces(B64):
    """Works in pieces of 3000 bytes and 4000 characters."""

    def encode(self, d):
        return b"".join(map(e64, chunks(d, 3000)))

    def decode(self, t):
        need(b"=" not in t[:-2])
        return b"".join(map(d64, chunks(t, 4000)))


@correct
class UrlAsStr(URL):
    """Returns str and rejects by returning None."""

    def encode(self, d):
        return super().encode(d).decode()

    def decode(self, t):
        return or_none(super().decode, t)


@correct
class Remembers(URL):
    """Remembers its last good answer."""

    last = (b"", b"")

    def decode(self, t):
        if t != self.last[0]:
            self.last = (t, super().decode(t))
        return self.last[1]


@correct
class EncodesAgain(B32):
    """Decodes with the standard library and checks by encoding again."""

    def decode(self, t):
        o = base64.b32decode(t)
        need(self.encode(o) == t)
        return o


@correct
class Base32AsStr(B32):
    """Returns str."""

    def encode(self, d):
        return super().encode(d).decode()


@correct
class BigInteger(HEX32):
    """Goes through one big integer, and rejects by returning None."""

    def decode(self, t):
        return or_none(super().decode, t)


@correct
class OwnException(HEX32):
    """Rejects with its own subclass of ValueError, with no message."""

    class Bad(ValueError):
        pass

    def decode(self, t):
        o = or_none(super().decode, t)
        if o is None:
            raise self.Bad
        return o


@correct
class HexAsBigInteger(B16):
    """Goes through one big integer and returns str."""

    def encode(self, d):
        return format(int.from_bytes(b"\1" + d, "big"), "X")[1:]

    def decode(self, t):
        need(len(t) % 2 == 0 and not t.translate(None, HEXD))
        return int(b"0" + t, 16).to_bytes(len(t) // 2, "big")


@correct
class RejectsByDecodeError(B16):
    """Rejects high bytes with UnicodeDecodeError."""

    def decode(self, t):
        return binascii.unhexlify(t.decode("ascii"))


@correct
class UnpaddedAsStr(NOPAD):
    """Returns str and rejects by returning None."""

    def encode(self, d):
        return super().encode(d).decode()

    def decode(self, t):
        return or_none(super().decode, t)


@correct
class FillsAndCuts(NOPAD):
    """Zero-fills the tail and cuts by length."""

    def encode(self, d):
        return super().encode(d + b"\0" * (-len(d) % 3))[: (len(d) * 4 + 2) // 3]


@correct
class LinesOf64(MIME):
    """Writes lines of 64, each ended by CRLF."""

    def encode(self, d):
        return b"".join(line + b"\r\n" for line in chunks(e64(d), 64))


@correct
class LinesOf75(MIME):
    """Writes lines of 75, which split groups and pads, as str."""

    def encode(self, d):
        return wrap(e64(d), 75).decode()


@correct
class EndsEachBuffer(MIME):
    """Ends a line at each 1200-byte buffer and always ends with CRLF, empty output too."""

    def encode(self, d):
        return b"\r\n".join(wrap(e64(c)) for c in chunks(d, 1200)) + b"\r\n"


@correct
class ForgivingAsStr(WEB):
    """Returns str and rejects by returning None."""

    def encode(self, d):
        return e64(d).decode()

    def decode(self, t):
        return or_none(super().decode, t)


@correct
class OnePattern(WEB):
    """Validates with one regular expression."""

    def decode(self, t):
        s = re.sub(rb"[\t\n\f\r ]", b"", t)
        need(re.fullmatch(rb"(?>(?:@{4})*)(?:@@(?:==)?|@@@=?)?".replace(b"@", b"[A-Za-z0-9+/]"), s))
        return base64.b64decode(repad(s))


@correct
class MarkOnItsOwnLine(PDF):
    """Writes CRLF lines of 63 and puts the mark on a line of its own."""

    def encode(self, d):
        return wrap(e85(d), 63) + b"\r\n~>"


@correct
class EveryWhitespace(PDF):
    """Begins with a tab and puts each of the six kinds of whitespace in turn after every seven characters."""

    def encode(self, d):
        return b"\t" + b"".join(c + WS6[i % 6 : i % 6 + 1] for i, c in enumerate(chunks(e85(d), 7))) + b"~>"


@correct
class LinesOf80(BARE):
    """Writes LF lines of 80, the last one ended too."""

    def encode(self, d):
        return b"".join(line + b"\n" for line in chunks(e85(d), 80))


@correct
class BareAsStr(BARE):
    """Returns str and rejects by returning None."""

    def encode(self, d):
        return e85(d).decode()

    def decode(self, t):
        return or_none(super().decode, t)

"""One bug each."""

import binascii
import re
import struct

from zoo.labels import faulty
from zoo.later.sound import (
    A32,
    A64,
    A85,
    AURL,
    B16,
    B32,
    B64,
    BARE,
    HEX32,
    MIME,
    NOPAD,
    PDF,
    TO_STD,
    TO_URL,
    URL,
    WEB,
    WS5,
    WS6,
    blank,
    blocks,
    chunks,
    d64,
    d85,
    e64,
    e85,
    loose64,
    need,
    only,
    pack85,
    sub,
    unframe,
    unpad_web,
    words85,
    wrap,
)


def utf8(t):
    return t.decode("utf-8")


# base64
@faulty("foreign-character")
class VectorRangeOneTooHigh(B64):
    """The 32-character vector path's digit range ends one too high, so ':' is read as 62 there."""

    def decode(self, t):
        return d64(blocks(t, 32, 13, lambda b: b.replace(b":", b"+")))


@faulty("foreign-character")
class ThirdVectorUnchecked(B64):
    """The unrolled 64-character loop leaves its third 16-byte vector out of the error mask."""

    def decode(self, t):
        def f(b):
            c = blank(b, A64, b"A")
            return b"".join(
                b[i : i + 32] + c[i + 32 : i + 48] + b[i + 48 : i + 64] for i in range(0, len(b), 64)
            )

        return d64(blocks(t, 64, 4, f))


@faulty("long-input")
class PadsEachRead(B64):
    """The encoder finishes each 32 KiB read apart, so padding appears in mid-stream."""

    def encode(self, d):
        return b"".join(map(e64, chunks(d, 32768)))


@faulty("line-break")
class RegexDollar(B64):
    """The validating regex ends in $, which lets one final LF through."""

    def decode(self, t):
        m = re.match(rb"[A-Za-z0-9+/=]*$", t)
        need(m)
        return d64(m.group())


@faulty("long-input")
class StaleSpareBits(B64):
    """The 3072-byte input buffer is not cleared, so a tail after the first fill takes spare bits from
    stale bytes.
    """

    def encode(self, d):
        k = -len(d) % 3
        if not k or len(d) < 3072:
            return e64(d)
        return e64(d + d[len(d) - 3072 :][:k])[:-k] + b"=" * k


@faulty("foreign-character")
class LastCharacterUnread(B64):
    """When the third character of the last group is '=', the fourth is never looked at."""

    def decode(self, t):
        return d64(t[:-1] + b"=" if len(t) % 4 == 0 and t[-2:-1] == b"=" else t)


@faulty("foreign-character")
class LastChunkAloneChecked(B64):
    """The error flag is assigned, not ORed, for each 4096-character chunk, so only the last chunk is
    validated.
    """

    def decode(self, t):
        return d64(blocks(t, 4096, 1, lambda b: blank(b, A64, b"/")))


@faulty("foreign-character")
class TwoErrorsCancel(B64):
    """A group's four table values are added in a byte and tested for 0x80, so two bad characters in one
    group can cancel.
    """

    def decode(self, t):
        if not t.rstrip(b"=").translate(None, A64):
            return d64(t)

        def g(q):
            return q if len(q.translate(None, A64)) % 2 else blank(q, A64, b"A")

        return d64(blocks(t, 4, 1, lambda b: b"".join(map(g, chunks(b, 4)))))


@faulty("alphabet")
class PairTableTypo(B64):
    """The encoder's pasted 4096-entry pair table has 'qI' where 'ql' belongs."""

    def encode(self, d):
        t = e64(d)
        return blocks(
            t,
            4,
            1 if len(d) % 3 else 0,
            lambda b: b"".join([b"qI" if p == b"ql" else p for p in chunks(b, 2)]),
        )


@faulty("groups")
class KeepsDigitsAfterRejecting(B64):
    """A rejected call leaves the digits of its unfinished group in the decoder, and they are put before
    the next text.
    """

    left = b""

    def decode(self, t):
        t, self.left = self.left + t, b""
        m = re.search(rb"[^A-Za-z0-9+/=]", t)
        if m:
            self.left = t[m.start() // 4 * 4 : m.start()]
        return d64(t)


# base64url
@faulty("alphabet")
class ReplacesOnly32Slashes(URL):
    """re.sub is given re.UNICODE as its count, so only the first 32 slashes become underscores."""

    def encode(self, d):
        return e64(d).replace(b"+", b"-").replace(b"/", b"_", 32)


@faulty("tail")
class TailUsesStandardTable(URL):
    """The encoder's two-byte tail branch looks up its middle character in the standard table."""

    def encode(self, d):
        t = super().encode(d)
        return t[:-3] + t[-3:-2].translate(TO_STD) + t[-2:] if len(d) % 3 == 2 else t


@faulty("sibling-alphabet")
class VectorPathKeepsSlash(URL):
    """The 16-character vector path kept the standard decoder's special case for '/'."""

    def decode(self, t):
        return super().decode(blocks(t, 16, 8, lambda b: b.replace(b"/", b"_")))


@faulty("foreign-character")
class PercentDecodes(URL):
    """The text is percent-decoded first, so %3D and its like get through."""

    def decode(self, t):
        return super().decode(re.sub(rb"%([0-9A-Fa-f]{2})", lambda m: bytes([int(m[1], 16)]), t))


@faulty("long-input")
class LosesFullLastBuffer(URL):
    """The encoder's 1536-byte buffer is flushed lazily and the last piece sized by len % 1536, so an
    exactly full last buffer is lost.
    """

    def encode(self, d):
        return super().encode(d[:-1536] if len(d) % 1536 == 0 else d)


@faulty("foreign-character")
class SkipsByteOrderMark(URL):
    """The text is read as utf-8-sig, so a leading byte order mark vanishes."""

    def decode(self, t):
        return super().decode(t.decode("utf-8-sig").encode())


@faulty("foreign-character")
class TableGuardOneTooHigh(URL):
    """The decode table has 128 entries and its guard is c > 128, so byte 80 reads the zero after it."""

    def decode(self, t):
        return super().decode(t.replace(b"\x80", b"A"))


# base32
@faulty("foreign-character")
class UnicodeUpperCase(B32):
    """Case is folded with Unicode upper(), so long s, dotless i and sharp s become letters."""

    def decode(self, t):
        return super().decode(utf8(t).upper().encode())


@faulty("foreign-character")
class ClearsCaseBit(B32):
    """Case is folded by clearing bit 5 before a lookup, so control bytes 12 to 17 count as the digits 2 to
    7.
    """

    def decode(self, t):
        return super().decode(sub(t, bytes(range(0x12, 0x18)) + A32[:26].lower(), b"234567" + A32[:26]))


@faulty("sibling-alphabet")
class RangeEndsAt8(B32):
    """The digit range is checked with <= '8', and the value is masked to five bits."""

    def decode(self, t):
        return super().decode(t.replace(b"8", b"A"))


@faulty("groups")
class TailLosesABit(B32):
    """The four-byte tail's last character is masked with 1, not 3, and loses a bit."""

    def encode(self, d):
        return super().encode(d[:-1] + bytes([d[-1] & 0xFD]) if len(d) % 5 == 4 else d)


@faulty("tail")
class StripsZeroBytes(B32):
    """Padding is decoded as zeros and removed by stripping zero bytes from the padded group, which eats
    real ones.
    """

    def decode(self, t):
        o = super().decode(t)
        n = len(o) // 5 * 5
        return o[:n] + o[n:].rstrip(b"\0")


@faulty("foreign-character")
class PadsCountedNotChecked(B32):
    """The decoder checks how many characters follow the first pad, but not that those between it and the
    last are pads.
    """

    def decode(self, t):
        i = t.find(b"=")
        return super().decode(t[:i].ljust(len(t), b"=") if t.endswith(b"=") else t)


@faulty("long-input")
class FlushesBeforeUnpadding(B32):
    """The decoder's 5120-byte output buffer is flushed before the pads are subtracted, so a padded group
    that fills it keeps five bytes.
    """

    def decode(self, t):
        o = super().decode(t)
        return o.ljust(len(t) // 8 * 5, b"\0") if len(t) % 8192 == 0 else o


# base32hex
@faulty("foreign-character")
class ParserTakesUnderscore(HEX32):
    """Groups are parsed with int(x, 32), guarded only against signs and spaces, so an underscore between
    digits passes.
    """

    def decode(self, t):
        if b"_" in t:
            t = b"".join(
                re.sub(rb"(?<=[0-9A-V])_(?=[0-9A-V])", b"", g).rjust(len(g), b"0") for g in chunks(t, 8)
            )
        return super().decode(t)


@faulty("sibling-alphabet")
class TailTakesW(HEX32):
    """The last, padded group is checked with value > 32, so 'W' passes there."""

    def decode(self, t):
        return super().decode(t[:-8] + t[-8:].replace(b"W", b"0") if t.endswith(b"=") else t)


@faulty("foreign-character")
class VectorPathHasNoGap(HEX32):
    """The 16-character vector path subtracts 7 from anything above '9' with no gap check, so ':' to '@'
    pass.
    """

    def decode(self, t):
        return super().decode(blocks(t, 16, 8, lambda b: sub(b, b":;<=>?@", b"3456789")))


@faulty("groups")
class SignedFifthByte(HEX32):
    """The fifth byte of a group is ORed in as a signed char in the 40-byte unrolled loop's last group."""

    def encode(self, d):
        b = bytearray(d)
        for i in range(39, len(b), 40):
            if b[i] > 127:
                b[i - 4 : i] = b"\xff" * 4
        return super().encode(bytes(b))


@faulty("groups")
class LosesLeadingZeros(HEX32):
    """The decoder goes through one big integer and loses whole leading zero groups before data."""

    def decode(self, t):
        o = super().decode(t)
        n = (len(o) - len(o.lstrip(b"\0"))) // 5 * 5
        return o[n:] if n < len(o) else o


@faulty("foreign-character")
class EndsAtNul(HEX32):
    """The input is taken as a C string, so NUL ends it."""

    def decode(self, t):
        return super().decode(t.partition(b"\0")[0])


# base16
@faulty("foreign-character")
class ParserTakesPlus(B16):
    """Pairs go to a number parser that takes a leading plus sign."""

    def decode(self, t):
        return super().decode(
            b"".join(b"0" + p[1:] if p[:1] == b"+" else p for p in chunks(t, 2)) if b"+" in t else t
        )


@faulty("foreign-character")
class UnicodeDigits(B16):
    """Digits are found with a Unicode-aware digit function, so Arabic-Indic and fullwidth digits pass."""

    def decode(self, t):
        return super().decode(re.sub(r"(?![0-9])\d", lambda m: str(int(m[0])), utf8(t)).encode())


@faulty("foreign-character")
class SkipsPrefix(B16):
    """A leading 0x is dropped."""

    def decode(self, t):
        return super().decode(t.removeprefix(b"0x"))


@faulty("foreign-character")
class DropsOddCharacterUnchecked(B16):
    """An odd last character is dropped without being checked."""

    def decode(self, t):
        return super().decode(t[: len(t) & ~1])


@faulty("foreign-character")
class VectorPathSetsCaseBit(B16):
    """The 64-character vector path ORs 0x20 into everything before its range checks, so bytes 10 to 19
    pass as digits.
    """

    def decode(self, t):
        return super().decode(blocks(t, 64, 0, lambda b: sub(b, bytes(range(16, 26)), b"0123456789")))


@faulty("groups")
class ByteTableTypo(B16):
    """The encoder's 256-entry pair table has 'D8' where 'DB' belongs."""

    def encode(self, d):
        return super().encode(d.replace(b"\xdb", b"\xd8"))


@faulty("long-input")
class LosesPairAtEdge(B16):
    """The decoder reads 8191 characters at a time (8192 less a terminator) and loses the pair split at the
    edge.
    """

    def decode(self, t):
        super().decode(t)
        return b"".join(binascii.unhexlify(c[: len(c) & ~1]) for c in chunks(t, 8191))


@faulty("foreign-character")
class LowDigitTakesG(B16):
    """The letter test is (c | 0x20) - 'a' <= 6 for the low nibble only, so 'G' passes in second place."""

    def decode(self, t):
        b = bytearray(t)
        b[1::2] = sub(t[1::2], b"Gg", b"00")
        return super().decode(bytes(b))


# base64url-nopad
@faulty("sibling-alphabet")
class TakesBothAlphabets(NOPAD):
    """The decoder follows appendix C and never rules out '+' and '/'."""

    def decode(self, t):
        return super().decode(t.translate(TO_URL))


@faulty("impossible-length")
class TakesDanglingZero(NOPAD):
    """A dangling character is caught only by leftover bits being non-zero, so a dangling 'A' passes."""

    def decode(self, t):
        return super().decode(t[:-1] if len(t) % 4 == 1 and t.endswith(b"A") else t)


@faulty("impossible-length")
class LongTextUnmeasured(NOPAD):
    """The length check lives in the short path only, so text over 256 characters may have a dangling
    character.
    """

    def decode(self, t):
        return super().decode(t[:-1] if len(t) > 256 and len(t) % 4 == 1 and t[-1] in AURL else t)


@faulty("foreign-character")
class ThirdOfTailUnchecked(NOPAD):
    """The three-character tail checks only its first two characters; a bad third counts as -1."""

    def decode(self, t):
        return super().decode(t[:-1] + b"8" if len(t) % 4 == 3 and t[-1] not in AURL + b"=" else t)


@faulty("foreign-character")
class StopsAtDot(NOPAD):
    """The decoder stops at '.', the JWS separator, and ignores the rest."""

    def decode(self, t):
        return super().decode(t.partition(b".")[0])


@faulty("tail")
class TrimsZeroDigits(NOPAD):
    """The encoder zero-fills the tail and trims trailing 'A's of that group where it should cut by length."""

    def encode(self, d):
        t = super().encode(d)
        return t[:-1] if len(d) % 3 == 2 and t.endswith(b"A") else t


@faulty("foreign-character")
class KeepsLowByte(NOPAD):
    """Characters are narrowed from UTF-16 to a byte before the lookup, so U+0141 is read as 'A'."""

    def decode(self, t):
        return super().decode(utf8(t).encode("utf-16-le")[::2])


# base64-mime
@faulty("line-length")
class LastLineTooLong(MIME):
    """The padded last group is appended without a column check, so the last line can reach 80 characters."""

    def encode(self, d):
        n = len(d) // 3 * 3
        return wrap(e64(d[:n])) + e64(d[n:])


@faulty("long-input")
class ColumnRestartsAtBuffer(MIME):
    """The column count restarts with each 12288-byte buffer, so one line at the edge is too long."""

    def encode(self, d):
        return b"".join(wrap(e64(c)) for c in chunks(d, 12288))


@faulty("whitespace")
class PadsMustTouch(MIME):
    """The second pad must follow the first at once, so a line break between them is rejected."""

    def decode(self, t):
        need(not re.search(rb"=[ \t\r\n]+=", t))
        return super().decode(t)


@faulty("whitespace")
class NeedsLfAfterCr(MIME):
    """CR is skipped only as part of CRLF."""

    def decode(self, t):
        need(not re.search(rb"\r(?!\n)", t))
        return super().decode(t)


@faulty("whitespace")
class EndsAtEmptyLine(MIME):
    """An empty line is taken for the end of the body."""

    def decode(self, t):
        return super().decode(re.split(rb"\n\r?\n", t, maxsplit=1)[0])


@faulty("whitespace")
class LosesGroupAtEdge(MIME):
    """The digits of a group that straddles the edge of the 16 KiB read buffer are not carried over."""

    def decode(self, t):
        cs = [only(c, A64 + b"=") for c in chunks(t, 16384)]
        return d64(b"".join(c[: len(c) & ~3] for c in cs[:-1]) + b"".join(cs[-1:]))


@faulty("groups")
class ConvertsLineEndings(MIME):
    """The encoder turns bare LF into CRLF when the data looks like ASCII text."""

    def encode(self, d):
        if re.fullmatch(rb"[\t\r\n -~]*", d):
            d = re.sub(rb"(?<!\r)\n", b"\r\n", d)
        return super().encode(d)


@faulty("line-length")
class KeepsColumn(MIME):
    """The column count left by the last encode call is added to the room on the next first line, which is
    then too long.
    """

    col = 0

    def encode(self, d):
        t, n = e64(d), 76 + self.col
        self.col = len(t) % 76
        return t[:n] + (b"\r\n" + wrap(t[n:]) if t[n:] else b"")


@faulty("whitespace")
class TrustsFirstLine(MIME):
    """After a first line of 76 and CRLF, a fast path assumes the same layout for every whole 78-byte
    stride and skips two bytes unseen.
    """

    def decode(self, t):
        i, out = 0, []
        if t[76:78] == b"\r\n":
            while i + 78 <= len(t) and not t[i : i + 76].translate(None, A64) and t[i + 76] in b"\r\n":
                out.append(t[i : i + 76])
                i += 78
        return super().decode(b"".join(out) + t[i:])


# base64-whatwg
@faulty("whitespace")
class SkipsVerticalTab(WEB):
    """Whitespace is found with isspace(), so VT is skipped too."""

    def decode(self, t):
        return super().decode(t.replace(b"\x0b", b""))


@faulty("foreign-character")
class UnicodeTrim(WEB):
    """The ends are trimmed with a Unicode trim that also takes U+00A0, U+FEFF and the wide spaces."""

    def decode(self, t):
        return super().decode(utf8(t).strip(" \t\r\n\f\u00a0\ufeff\u2003\u2028\u2029\u3000").encode())


@faulty("whitespace")
class PaddingScanLacksFormFeed(WEB):
    """The backward scan for padding skips whitespace but forgets FF."""

    def decode(self, t):
        need(b"\f" not in t.partition(b"=")[2])
        return super().decode(t)


@faulty("spare-bits")
class WantsZeroSpareBits(WEB):
    """Spare bits must be zero in an unpadded three-character tail, which is shared with the strict
    decoder.
    """

    def decode(self, t):
        o, s = super().decode(t), t.translate(None, WS5)
        need(len(s) % 4 != 3 or A64.index(s[-1]) & 3 == 0)
        return o


@faulty("misplaced-padding")
class StripsAllPads(WEB):
    """All trailing pads are stripped when the length divides by 4, so a whole group of pads passes."""

    def decode(self, t):
        s = t.translate(None, WS5)
        return loose64(s.rstrip(b"=") if len(s) % 4 == 0 else s)


@faulty("whitespace")
class EndsAtBlankBlock(WEB):
    """A 64-character block that is all whitespace compacts to nothing and is taken for the end of input."""

    def decode(self, t):
        for i in range(0, len(t) - 63, 64):
            if not t[i : i + 64].strip(WS5):
                return super().decode(t[:i])
        return super().decode(t)


@faulty("misplaced-padding")
class PadsEndEachPiece(WEB):
    """Each 1024-character piece goes through the whole algorithm, so padding at the end of a piece is
    accepted in mid-text.
    """

    def decode(self, t):
        return b"".join(loose64(unpad_web(c)) for c in chunks(t.translate(None, WS5), 1024))


@faulty("foreign-character")
class WhitespaceMaskWraps(WEB):
    """Whitespace is tested as bit (c & 63) of a mask for characters outside the alphabet, so '`' and some
    high bytes are skipped.
    """

    def decode(self, t):
        return super().decode(
            t.translate(None, bytes(c for c in range(256) if c & 63 in WS5 and c not in A64))
        )


@faulty("whitespace")
class MeasuresBeforeSkipping(WEB):
    """The remainder-1 check is also made on the raw length, before whitespace is removed, as an early exit
    for unpadded text.
    """

    def decode(self, t):
        need(len(t) % 4 != 1 or b"=" in t)
        return super().decode(t)


# ascii85
def wrap32(w):
    return (w & 0xFFFFFFFF).to_bytes(4, "big")


def g85(w):
    return bytes(33 + w // 85**k % 85 for k in (4, 3, 2, 1, 0))


def body(t):
    return unframe(t).translate(None, WS6)


@faulty("overflow")
class LimitOneTooHigh(PDF):
    """The overflow check is > 2**32, so exactly 2**32 wraps to zero."""

    def decode(self, t):
        return d85(body(t), lambda w: wrap32(w) if w <= 2**32 else pack85(w))


@faulty("overflow")
class ProductWraps(PDF):
    """Only the additions are checked for carry, so a top digit of 't' or 'u', whose product wraps by
    itself, passes.
    """

    def decode(self, t):
        # 83 and 84 times 85**4 wrap in 32 bits.
        return d85(body(t), lambda w: wrap32(w) if w >= 83 * 85**4 else pack85(w))


@faulty("zero-compression")
class ZForShortGroup(PDF):
    """A short last group of zeros is written as z."""

    def encode(self, d):
        n = len(d) // 4 * 4
        return (e85(d[:n]) + b"z" if d[n:] and not any(d[n:]) else e85(d)) + b"~>"


@faulty("inner-z")
class ZAfterZeroDigits(PDF):
    """A z inside a group is detected by the accumulator being non-zero, so z after only '!' digits passes."""

    def decode(self, t):
        out, cur = [], b""
        parts = body(t).split(b"z")
        for p in parts[:-1]:
            cur += p
            n = len(cur) // 5 * 5
            need(not cur[n:].strip(b"!"))
            out.append(cur[:n] + b"z")
            cur = cur[n:]
        return d85(b"".join(out) + cur + parts[-1])


@faulty("whitespace")
class NulOnlyBetweenGroups(PDF):
    """NUL is missing from the whitespace set once a group is open."""

    def decode(self, t):
        n = 0
        for p in unframe(t).translate(None, WS5 + b"z").split(b"\0")[:-1]:
            n += len(p)
            need(n % 5 == 0)
        return super().decode(t)


@faulty("end-mark")
class StripsMarkCharacters(PDF):
    """The marks are removed with strip-by-character-set, which also eats a '>' digit at the end."""

    def decode(self, t):
        return d85(unframe(t).rstrip(b"~>").translate(None, WS6))


@faulty("end-mark")
class MarkSplitByRead(PDF):
    """The end mark is sought within each 2048-byte read, so one split across two reads is an error."""

    def decode(self, t):
        need(t.find(b"~>") % 2048 != 2047)
        return super().decode(t)


@faulty("zero-compression")
class LosesZAtLineEnd(PDF):
    """A z that arrives when the 72-column line is exactly full triggers the line break but is not itself
    written.
    """

    def encode(self, d):
        ls = chunks(e85(d), 72)
        return b"\n".join(ls[:1] + [line.removeprefix(b"z") for line in ls[1:]]) + b"~>"


@faulty("tail")
class FillsWithT(PDF):
    """A last group is filled with 't' (84 taken as the count of digits), which is sometimes one too low."""

    def decode(self, t):
        return d85(body(t), fill=b"t")


@faulty("zero-compression")
class ReplacesZerosAnywhere(BARE):
    """z is made by replacing '!!!!!' in the finished text, with no regard to group edges."""

    def encode(self, d):
        n = len(d) // 4 * 4
        return b"".join(words85(d[:n])).replace(b"!!!!!", b"z") + e85(d[n:])


@faulty("foreign-character")
class RangeEndsAtV(BARE):
    """The digit range ends at 'v'."""

    def decode(self, t):
        return d85(t.translate(None, WS6), digits=A85 + b"v")


@faulty("zero-compression")
class NoRoomForZ(BARE):
    """The output buffer is sized for plain groups plus 1 KiB of slack, so many z's are cut short."""

    def decode(self, t):
        return super().decode(t)[: len(t) * 4 // 5 + 1024]


@faulty("groups")
class RejectsHighestGroup(BARE):
    """The overflow check is >= ffffffff, so the largest group is rejected."""

    def decode(self, t):
        return d85(t.translate(None, WS6), lambda w: pack85(w + (w == 0xFFFFFFFF)))


@faulty("dangling-character")
class TakesLoneZero(BARE):
    """A lone last digit is detected by a non-zero accumulator, so a lone '!' passes."""

    def decode(self, t):
        s = t.translate(None, WS6)
        return d85(s[:-1] if s.endswith(b"!") and len(s.replace(b"z", b"")) % 5 == 1 else s)


@faulty("groups")
class ShortReciprocal(BARE):
    """The encoder divides by 85 with a reciprocal that is slightly too short, and is wrong for some large
    words.
    """

    def encode(self, d):
        n, out = len(d) // 4, []
        for w in struct.unpack(f">{n}I", d[: n * 4]):
            q = w * 1616928865 >> 37
            out.append(_P[q // 7225 % 7225] + _P[q % 7225] + bytes([(w - q * 85 + 33) & 255]) if w else b"z")
        return b"".join(out) + e85(d[n * 4 :])


_P = [bytes((a, b)) for a in A85 for b in A85]

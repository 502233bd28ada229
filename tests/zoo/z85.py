import html
import re
import string
import struct
from urllib.parse import unquote_to_bytes

from . import habits
from .grouped import WHITESPACE, Grouped, pieces
from .labels import correct, faulty, strays, takes


@correct
class Z85(Grouped):
    spec = "z85"
    alphabet = (string.digits + string.ascii_letters + ".-:+=^!/*?&<>()[]{}@%$#").encode()

    def encode(self, data):
        return super().encode(self.whole_data(data))

    def whole_data(self, data):
        if len(data) % 4:
            raise ValueError("the length does not divide by 4")
        return data

    def cut(self, text):
        return super().cut(self.whole_text(text))

    def whole_text(self, text):
        if len(text) % 5:
            raise ValueError("the length does not divide by 5")
        return text


@faulty("alphabet")
class LetterCasesSwapped(Z85):
    alphabet = Z85.alphabet.swapcase()


@faulty("alphabet")
class TwoMarksSwapped(Z85):
    alphabet = Z85.alphabet.replace(b"%$", b"$%")


@faulty("alphabet")
class DecodingTableOneShort(Z85):
    def digit(self, character):
        return super().digit(character if character < ord("}") else 0)


@faulty("groups")
class LittleEndian(Z85):
    def number(self, group):
        return int.from_bytes(group, "little")


@faulty("groups")
class SignedNumber(habits.SignedNumber, Z85): ...


@faulty("groups")
class SinglePrecision(Z85):
    def join(self, digits):
        return int(struct.unpack("f", struct.pack("f", super().join(digits)))[0])


@faulty("groups")
class DividesByRoundedReciprocal(Z85):
    """The constant is one bit too short: it errs only on large numbers that end in the digit 84."""

    def split(self, number, count):
        quotient = number * (2**36 // 85 + 1) >> 36
        return [*super().split(quotient, count - 1), number % 85]


@faulty("groups")
class RejectsTheLargestGroup(habits.RejectsTheLargestGroup, Z85): ...


@faulty("groups")
class ComparesEachDigitWithTheLimit(Z85):
    def too_large(self, number, digits):
        return digits[0] > 82 or (digits[0] == 82 and any(map(int.__gt__, digits, [82, 23, 54, 12, 0])))


@faulty("groups")
class WritesZForZeros(Z85):
    def encode_group(self, group):
        return super().encode_group(group) if any(group) else b"z"


@faulty("groups")
class WritesYForSpaces(Z85):
    def encode_group(self, group):
        return b"y" if group == b"    " else super().encode_group(group)


@faulty("text-length")
class ReadsALeadingZAsZerosIfTheLengthIsBad(Z85):
    def clean(self, text):
        return re.sub(b"^z", b"00000", text) if len(text) % 5 else text


@faulty("alphabet")
class StripsEqualsSigns(Z85):
    def clean(self, text):
        return text.rstrip(b"=")


@faulty("alphabet")
class StripsAHexPrefix(Z85):
    def clean(self, text):
        return text.removeprefix(b"0x")


@faulty("alphabet")
class StripsAngleBrackets(Z85):
    def clean(self, text):
        return text[1:-1] if text.startswith(b"<") and text.endswith(b">") else text


@faulty("alphabet")
class UnescapesEntities(Z85):
    def clean(self, text):
        return html.unescape(text.decode("latin-1")).encode()


@faulty("groups")
class UnescapesPercents(Z85):
    def clean(self, text):
        return unquote_to_bytes(text)


@faulty("alphabet")
class PrintsItsOutputAsAFormat(Z85):
    def encode(self, data):
        return super().encode(data).replace(b"%%", b"%")


@faulty("groups")
class DataEndsAtNul(habits.DataEndsAtNul, Z85): ...


@faulty("groups")
class DataReadAsUtf8(habits.DataReadAsUtf8, Z85): ...


@faulty("groups")
class DataLosesByteOrderMark(habits.DataLosesByteOrderMark, Z85): ...


@faulty("groups")
class RejectsEmptyText(habits.RejectsEmptyText, Z85): ...


@faulty("alphabet")
class KeepsOutputAfterRejecting(habits.KeepsOutputAfterRejecting, Z85): ...


@faulty("data-length")
class EmitsPartialGroups(Z85):
    def whole_data(self, data):
        return data


@faulty("data-length")
class ChecksOnlyForAnOddLength(Z85):
    def whole_data(self, data):
        return super().whole_data(data + bytes(len(data) & 2))


@faulty("data-length")
class StreamsLongDataWithNoLengthCheck(Z85):
    def whole_data(self, data):
        return data[: len(data) & ~3] if len(data) > 4096 else super().whole_data(data)


@faulty("text-length")
class DropsADanglingCharacter(Z85):
    def whole_text(self, text):
        return super().whole_text(text[:-1] if len(text) % 5 == 1 and len(text) > 1 else text)


@faulty("text-length")
class TakesAFinalGroupOfFour(Z85):
    def whole_text(self, text):
        return text if len(text) % 5 == 4 else super().whole_text(text)


@faulty("text-length")
class StreamsLongTextWithNoLengthCheck(Z85):
    def whole_text(self, text):
        return text[: len(text) // 5 * 5] if len(text) > 5120 else super().whole_text(text)


@faulty("long-input")
class WrapsLines(habits.WrapsLines, Z85): ...


@faulty("long-input")
class DataLengthIn16Bits(habits.DataLengthIn16Bits, Z85): ...


@faulty("long-input")
class OutputLengthIn16Bits(habits.OutputLengthIn16Bits, Z85): ...


@faulty("long-input")
class LosesAFullLastBuffer(Z85):
    def encode(self, data):
        blocks = pieces(data, 4096)
        return super().encode(b"".join(blocks[:-1] if len(data) % 4096 == 0 else blocks))


@takes("overflow", "wrap")
class Wraps(habits.WrapsGroups, Z85): ...


@strays("overflow", "wrap")
class ChecksOnlyTheFirstDigit(Z85):
    def too_large(self, number, digits):
        return digits[0] > 82


@strays("overflow")
class Saturates(habits.Saturates, Z85): ...


@takes("foreign-character", "zero")
class ForeignIsZero(Z85):
    def digit(self, character):
        return super().digit(character) if character in self.alphabet + WHITESPACE else 0


@takes("foreign-character", "ignore")
class IgnoresForeign(habits.IgnoresForeign, Z85):
    spared = WHITESPACE


@takes("foreign-character", "end-at-nul")
class TextEndsAtNul(habits.TextEndsAtNul, Z85): ...


@strays("foreign-character")
class MasksTo7Bits(habits.MasksTo7Bits, Z85): ...


@strays("foreign-character")
class KeepsLowByteOfCodePoint(habits.KeepsLowByteOfCodePoint, Z85): ...


@strays("foreign-character", "zero")
class WhitespaceTooIsZero(habits.ForeignIsZero, Z85): ...


@strays("foreign-character")
class StripsAscii85Frames(Z85):
    def clean(self, text):
        return text[2:-2] if text.startswith(b"<~") and text.endswith(b"~>") else text


@takes("whitespace", "ignore")
class IgnoresWhitespace(habits.IgnoresWhitespace, Z85): ...


@takes("whitespace", "ignore-line-feeds")
class IgnoresLineFeeds(habits.IgnoresLineFeeds, Z85): ...


@takes("whitespace", "ignore-line-breaks")
class IgnoresLineBreaks(Z85):
    def decode(self, text):
        return super().decode(text.translate(None, b"\r\n"))


@strays("whitespace")
class Trims(habits.Trims, Z85): ...


@correct
class TakesOnlyStr(habits.TakesOnlyStr, Z85): ...


@correct
class RejectsWithStructError(Z85):
    def overflow(self, number, size):
        return struct.pack(">I", number)


@correct
class OnlyEncodes(Z85):
    decode = None


@correct
class Chatty(habits.Chatty, Z85): ...

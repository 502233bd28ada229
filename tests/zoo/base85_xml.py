import re
import string

from . import habits
from .grouped import WHITESPACE, Grouped, pieces
from .labels import correct, faulty, strays, takes


@correct
class Xml(Grouped):
    spec = "base85-xml"
    alphabet = (
        string.digits + string.ascii_uppercase + string.ascii_lowercase[:-1] + "!#$()*+,-./:;=?@^`{|}~z_"
    ).encode()

    def encode_group(self, group):
        return b"z" if group == bytes(4) else self.escape(super().encode_group(group))

    def escape(self, quantum):
        return b"_" + quantum[1:] if quantum.startswith(b"z") else quantum

    def split(self, number, count):
        return [*super().split(number // 84, count - 1), number % 84]

    def encode_padded(self, data, length):
        return self.pad(self.encode(data), length)

    def pad(self, text, length):
        return text.ljust(length, b"_")

    def clean(self, text):
        return text.rstrip(b"_")

    def cut(self, text):
        return re.findall(b"(?s)z|.{1,5}", text)

    def decode_group(self, group):
        if group == b"z":
            return bytes(4)
        if group == b"00000":
            return self.spelled_out_zeros()
        return self.inner_padding(group) if group.endswith(b"_") else super().decode_group(group)

    def spelled_out_zeros(self):
        raise ValueError("zeros are written z")

    def inner_padding(self, group):
        raise ValueError("padding before the end")

    def digits(self, group):
        return super().digits(b"z" + group[1:] if len(group) == 5 and group.startswith(b"_") else group)

    def join(self, digits):
        return super().join(digits[:-1]) * 84 + digits[-1]


@faulty("alphabet")
class AlphabetOfRfc1924(Xml):
    alphabet = (Xml.alphabet[:61] + b"z!#$%&()*+-;<=>?@^_`{|}~")[:85]


@faulty("groups")
class LastDigitInBase85(Xml):
    split, join = Grouped.split, Grouped.join


@faulty("tail")
class TailsInBase85(Xml):
    def split(self, number, count):
        return super().split(number, count) if count == 5 else Grouped.split(self, number, count)


@faulty("groups")
class RejectsTheLargestGroup(habits.RejectsTheLargestGroup, Xml): ...


@faulty("zero-compression")
class NeverWritesZ(Xml):
    def encode_group(self, group):
        return b"00000" if group == bytes(4) else super().encode_group(group)


@faulty("zero-compression")
class WritesZForAShortRun(Xml):
    def encode_group(self, group):
        return b"z" if group == bytes(3) else super().encode_group(group)


@faulty("zero-compression")
class ReplacesAnyFiveZeros(Xml):
    def encode(self, data):
        return super().encode(data).replace(b"00000", b"z")


@faulty("zero-compression")
class ExpandsZAnywhere(habits.DropsDangling, Xml):
    def cut(self, text):
        return re.findall(b"z|[^z]{1,5}", text)


@faulty("zero-compression")
class FinalZIsADanglingCharacter(Xml):
    def decode(self, text):
        return None if self.cut(self.clean(text))[-1:] == [b"z"] else super().decode(text)


@faulty("zero-compression")
class BufferTooSmallForRunsOfZ(Xml):
    def decode(self, text):
        return super().decode(text)[: len(text) + 1024]


@faulty("zero-compression")
class CountsARunOfZIn8Bits(Xml):
    def encode(self, data):
        return super().encode(data).replace(b"z" * 256, b"")


@faulty("zero-quantum")
class TakesSpelledOutZeros(Xml):
    def spelled_out_zeros(self):
        return bytes(4)


@faulty("zero-quantum")
class LooksForZerosOnlyAtMultiplesOfFive(TakesSpelledOutZeros):
    def decode(self, text):
        aligned = b"00000" in pieces(text, 5) and b"00000" in self.cut(text)
        return None if aligned else super().decode(text)


@faulty("zero-quantum")
class PaddingHidesSpelledOutZeros(Xml):
    def clean(self, text):
        return super().clean(re.sub(b"^00000_", b"z", text))


@faulty("zero-quantum")
class WhitespaceHidesSpelledOutZeros(habits.IgnoresWhitespace, TakesSpelledOutZeros):
    def decode(self, text):
        hidden = b"00000" not in text or b"00000" not in self.cut(text.translate(None, WHITESPACE))
        return super().decode(text) if hidden else None


@faulty("zero-compression")
class RejectsFiveZerosAnywhere(Xml):
    def decode(self, text):
        return None if b"00000" in text else super().decode(text)


@faulty("leading-underscore")
class WritesALeading83AsZ(Xml):
    def escape(self, quantum):
        return quantum


@faulty("leading-underscore")
class EscapesEveryZOfSuchAQuantum(Xml):
    def escape(self, quantum):
        return quantum.replace(b"z", b"_") if quantum.startswith(b"z") else quantum


@faulty("leading-underscore")
class ReadsALeadingUnderscoreAs84(Xml):
    digits = Grouped.digits


@faulty("leading-underscore")
class StripsUnderscoresAtBothEnds(Xml):
    def clean(self, text):
        return text.strip(b"_")


@faulty("padding")
class StripsAtMostFour(Xml):
    def clean(self, text):
        return text[:-4] + text[-4:].rstrip(b"_")


@faulty("padding")
class CountsPaddingIn8Bits(Xml):
    def clean(self, text):
        return text[:-255] + text[-255:].rstrip(b"_")


@faulty("padding")
class RunsOffTheStartOnPaddingAlone(Xml):
    def decode(self, text):
        if text and not self.clean(text):
            raise SystemExit
        return super().decode(text)


@faulty("groups")
class TwoUnderscoresEndTheText(Xml):
    def clean(self, text):
        return super().clean(text.partition(b"__")[0])


@faulty("plain-output")
class PadsUnasked(Xml):
    def encode_group(self, group):
        quantum = super().encode_group(group)
        return quantum if quantum == b"z" else quantum.ljust(5, b"_")


@faulty("plain-output")
class WrapsLines(habits.WrapsLines, Xml): ...


@faulty("padded-output")
class PadsWithEquals(Xml):
    def pad(self, text, length):
        return text.ljust(length, b"=")


@faulty("padded-output")
class PadsAsIfZWereFiveCharacters(Xml):
    def pad(self, text, length):
        return super().pad(text, length - 4 * self.cut(text).count(b"z"))


@faulty("padded-output")
class RejectsAnExactFit(Xml):
    def pad(self, text, length):
        return None if length == len(text) else super().pad(text, length)


@faulty("padded-output")
class LeavesEmptyDataUnpadded(Xml):
    def pad(self, text, length):
        return text and super().pad(text, length)


@faulty("padded-output")
class PadsFromAConstantOf256(Xml):
    def pad(self, text, length):
        return super().pad(text, min(length, len(text) + 256))


@faulty("foreign-character")
class IgnoresWhatIsspaceDoes(habits.IgnoresWhatIsspaceDoes, Xml): ...


@faulty("foreign-character")
class StripsSquareBrackets(Xml):
    def clean(self, text):
        return super().clean(text[1:-1] if text.startswith(b"[") and text.endswith(b"]") else text)


@faulty("foreign-character")
class NonAsciiBecomesAQuestionMark(Xml):
    def decode(self, text):
        return super().decode(text.encode("ascii", "replace"))


@faulty("foreign-character")
class NeverLooksPastTheStartOfPadding(Xml):
    def clean(self, text):
        foreign = b"[^%s\t\n\r ]" % re.escape(self.alphabet)
        return super().clean(re.sub(b"_%s_*\\Z" % foreign, b"", text))


@faulty("foreign-character")
class MasksTo7Bits(habits.MasksTo7Bits, Xml): ...


@faulty("whitespace")
class WhitespaceIsZero(Xml):
    def digit(self, character):
        return 0 if character in WHITESPACE else super().digit(character)


@faulty("long-input")
class DecodesEach64KibAlone(habits.DecodesEach64KibAlone, Xml): ...


@takes("whitespace", "ignore")
class IgnoresWhitespace(habits.IgnoresWhitespace, Xml): ...


@strays("whitespace")
class Trims(habits.Trims, Xml): ...


@strays("whitespace", "ignore")
class StripsPaddingBeforeWhitespace(Xml):
    def clean(self, text):
        return super().clean(text).translate(None, WHITESPACE)


@takes("overflow", "wrap")
class Wraps(Xml):
    def too_large(self, number, digits):
        return False


@strays("overflow")
class WrapsTails(habits.WrapsTails, Xml): ...


@takes("dangling-character", "drop")
class DropsDangling(habits.DropsDangling, Xml): ...


@takes("inner-padding", "digit")
class InnerPaddingIs84(Xml):
    inner_padding = Grouped.decode_group


@takes("inner-padding", "padding")
class InnerPaddingEndsItsQuantum(Xml):
    def inner_padding(self, group):
        return self.decode_group(group.rstrip(b"_")) if group.strip(b"_") else b""


@takes("short-length", "reject")
class RejectsAShortLength(Xml):
    def pad(self, text, length):
        return None if length < len(text) else super().pad(text, length)


@strays("short-length")
class CutsToAShortLength(Xml):
    def pad(self, text, length):
        return super().pad(text, length)[:length]


@correct
class OffersNoPadding(habits.RejectsWithNone, Xml):
    encode_padded = None

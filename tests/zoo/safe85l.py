import math

from . import habits
from .grouped import WHITESPACE, signed
from .labels import correct, faulty, strays, takes
from .safe85 import Safe85


@correct
class Safe85L(Safe85):
    spec = "safe85l"

    def encode(self, data):
        *leading, last = self.length_chunks(len(data))
        field = [*(chunk + 32 for chunk in leading), last]
        return bytes(self.alphabet[value] for value in field) + super().encode(data)

    def length_chunks(self, length):
        return [length >> 5 * place & 31 for place in reversed(range(self.field_width(length)))]

    def field_width(self, length):
        return max(1, math.ceil(length.bit_length() / 5))

    def decode(self, text):
        length, rest = self.read_field(self.clean(text))
        return self.read_data(length, rest)

    def read_field(self, text):
        length = 0
        for place, character in enumerate(text):
            value = self.field_value(character, place)
            length = self.grow(length, value & 31)
            if not value & 32:
                return length, text[place + 1 :]
        return self.unended(length)

    def field_value(self, character, place):
        return self.alphabet[:64].index(character)

    def grow(self, length, chunk):
        return length << 5 | chunk

    def unended(self, length):
        raise ValueError("the length field never ends")

    def read_data(self, length, text):
        data = super().decode(text)
        if not self.matches(length, len(data)):
            raise ValueError("the data has another length")
        return data

    def matches(self, declared, found):
        return declared == found


@faulty("groups")
class SignExtendsLastByte(habits.SignExtendsLastByte, Safe85L): ...


@faulty("overflow")
class WrapsGroups(habits.WrapsGroups, Safe85L): ...


@faulty("length-field")
class LowestChunkFirst(Safe85L):
    def length_chunks(self, length):
        return super().length_chunks(length)[::-1]


@faulty("length-field")
class CountsCharacters(Safe85L):
    def length_chunks(self, length):
        return super().length_chunks(math.ceil(length * 5 / 4))


@faulty("length-field")
class NoFieldForEmptyData(Safe85L):
    def encode(self, data):
        return data and super().encode(data)


@faulty("long-input")
class FieldWidensOneEarlyAt32767(Safe85L):
    def field_width(self, length):
        return 4 if length == 32767 else super().field_width(length)


@faulty("long-input")
class FieldWidensOneLateAt1024(Safe85L):
    def field_width(self, length):
        return 2 if length == 1024 else super().field_width(length)


@faulty("length-field")
class SpareChunkWhenTheBitsFitExactly(Safe85L):
    def field_width(self, length):
        return length.bit_length() // 5 + 1


@faulty("long-input")
class SkipsZeroChunksInTheMiddle(Safe85L):
    def length_chunks(self, length):
        *leading, last = super().length_chunks(length)
        return [*filter(None, leading), last]


@faulty("long-input")
class ReadsAtMostThreeFieldCharacters(Safe85L):
    def field_value(self, character, place):
        return super().field_value(character, place) & (31 if place == 2 else 63)


@faulty("length-character")
class MasksFieldCharacters(Safe85L):
    def field_value(self, character, place):
        return self.digit(character) & 63


@faulty("length-character")
class TakesJInTheField(Safe85L):
    def field_value(self, character, place):
        return self.alphabet[:65].index(character)


@faulty("length-character")
class ChecksOnlyTheFirstFieldCharacter(Safe85L):
    def field_value(self, character, place):
        return self.digit(character) if place else super().field_value(character, place)


@faulty("length-character")
class HighFieldCharactersContinue(Safe85L):
    """It tests the continuation bit by size, not by mask."""

    def field_value(self, character, place):
        value = self.digit(character)
        return value | 32 if value >= 32 else value


@faulty("unended-length")
class EmptyTextIsEmptyData(Safe85L):
    def decode(self, text):
        return text and super().decode(text)


@faulty("unended-length")
class WhitespaceAloneIsEmptyData(Safe85L):
    def decode(self, text):
        return b"" if text.isspace() else super().decode(text)


@faulty("unended-length")
class TheEndOfTheTextEndsTheField(Safe85L):
    def decode(self, text):
        return super().decode(text) if self.clean(text) else None

    def unended(self, length):
        return length, b""


@faulty("truncation")
class TakesShortData(Safe85L):
    def matches(self, declared, found):
        return declared >= found


@faulty("truncation")
class TakesAFieldWithNoData(Safe85L):
    def matches(self, declared, found):
        return found in (0, declared)


@faulty("truncation")
class ComparesWholeGroupsOnly(Safe85L):
    def matches(self, declared, found):
        return declared >= found and (declared + 3) // 4 == (found + 3) // 4


@faulty("truncation")
class WhitespaceCountsAsData(Safe85L):
    def decode(self, text):
        self.slack = len(text) - len(self.clean(text))
        return super().decode(text)

    def matches(self, declared, found):
        return found <= declared <= found + self.slack


@faulty("truncation")
class ComparesLengthsIn16Bits(Safe85L):
    def matches(self, declared, found):
        return (declared - found) % 2**16 == 0


@faulty("truncation")
class LengthIn32Bits(Safe85L):
    def grow(self, length, chunk):
        return super().grow(length, chunk) % 2**32


@faulty("truncation")
class LengthIn64Bits(Safe85L):
    def grow(self, length, chunk):
        return super().grow(length, chunk) % 2**64


@faulty("truncation")
class LengthIn128Bits(Safe85L):
    def grow(self, length, chunk):
        return super().grow(length, chunk) % 2**128


@faulty("truncation")
class NegativeLengthPassesTheCheck(Safe85L):
    def matches(self, declared, found):
        return declared == found or (declared < 2**64 and signed(declared, 64) < 0)


@faulty("truncation")
class AllocatesTheDeclaredLength(Safe85L):
    def read_data(self, length, text):
        if length > 2**33:
            raise MemoryError
        return super().read_data(length, text)


@faulty("whitespace")
class NoWhitespaceInsideTheField(Safe85L):
    def decode(self, text):
        return self.read_data(*self.read_field(text.lstrip(WHITESPACE)))


@faulty("whitespace")
class NoWhitespaceAfterTheData(Safe85L):
    def decode(self, text):
        return super().decode(text) if text == text.rstrip(WHITESPACE) else None


@faulty("whitespace")
class LooksForTheFieldInTheFirst16Characters(Safe85L):
    def decode(self, text):
        self.read_field(self.clean(text[:16]))
        return super().decode(text)


@faulty("truncation")
class DropsDanglingAndMissesOneByte(habits.DropsDangling, Safe85L):
    def read_data(self, length, text):
        return super().read_data(length - (len(text) % 5 == 1), text)


@takes("tail-overflow", "wrap")
class WrapsTails(habits.WrapsTails, Safe85L): ...


@takes("foreign-character", "ignore")
class IgnoresForeign(habits.IgnoresForeign, Safe85L): ...


@takes("surplus-data", "stop")
class StopsAtTheDeclaredLength(Safe85L):
    def read_data(self, length, text):
        return super().read_data(length, text[: (length * 5 + 3) // 4])


@strays("surplus-data")
class ReturnsTheSurplusToo(Safe85L):
    def matches(self, declared, found):
        return declared <= found


@strays("surplus-data")
class DecodesAllAndCuts(ReturnsTheSurplusToo):
    def read_data(self, length, text):
        return super().read_data(length, text)[:length]


@strays("surplus-data", "stop")
class DropsDangling(habits.DropsDangling, Safe85L): ...


@takes("padded-length", "reject")
class RejectsPaddedFields(Safe85L):
    def read_field(self, text):
        if text.startswith(b"I"):
            raise ValueError("a leading zero")
        return super().read_field(text)


@strays("padded-length")
class RejectsFieldsPast64Bits(Safe85L):
    def field_value(self, character, place):
        if place == 13:
            raise ValueError("the field is too long")
        return super().field_value(character, place)


@correct
class SpacesEveryCharacter(habits.WrapsLines, Safe85L):
    width, ending = 1, b" "


@correct
class TakesOnlyStr(habits.TakesOnlyStr, Safe85L): ...

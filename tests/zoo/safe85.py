import re

from . import habits
from .grouped import WHITESPACE, Grouped, pieces
from .labels import correct, faulty, strays, takes


@correct
class Safe85(Grouped):
    spec = "safe85"
    alphabet = bytes(range(0x21, 0x7F)).translate(None, b"\"#%&'/<?\\")

    def clean(self, text):
        return text.translate(None, WHITESPACE)


@faulty("alphabet")
class FirstVersionOfTheAlphabet(Safe85):
    alphabet = bytes(sorted(Safe85.alphabet.replace(b":", b"%")))


@faulty("groups")
class RejectsAFirstChunkOf82(Safe85):
    def too_large(self, number, digits):
        return digits[0] >= 82 or super().too_large(number, digits)


@faulty("groups")
class ExpandsZ(Safe85):
    def cut(self, text):
        return [b"!!!!!" if group == b"z" else group for group in re.findall(b"z|.{1,5}", text)]


@faulty("alphabet")
class StripsAscii85Ending(Safe85):
    def cut(self, text):
        return super().cut(text.removesuffix(b"~>"))


@faulty("groups")
class DataLosesFinalLineFeed(habits.DataLosesFinalLineFeed, Safe85): ...


@faulty("tail")
class TailsAlignedLeft(Safe85):
    def encode_group(self, group):
        return super().encode_group(group.ljust(4, b"\0"))[: len(group) + 1]


@faulty("tail")
class TailInAsFewChunksAsItsValueNeeds(Safe85):
    def encode_group(self, group):
        return super().encode_group(group[1:] if len(group) == 3 and not group[0] else group)


@faulty("tail")
class ThreeByteTailLimitedByItsFirstChunk(Safe85):
    def too_large(self, number, digits):
        return (len(digits) == 4 and digits[0] >= 27) or super().too_large(number, digits)


@faulty("tail")
class TailKeepsBitsOfTheGroupBefore(Safe85):
    def encode(self, data):
        size = len(data) % 4
        if len(data) < 4 or not size:
            return super().encode(data)
        return super().encode(data[:-size]) + super().encode(data[-4:])[-size - 1 :]


@faulty("overflow")
class WrapsGroups(habits.WrapsGroups, Safe85): ...


@faulty("overflow")
class ChecksOnlyTheFirstChunk(Safe85):
    def too_large(self, number, digits):
        return digits[0] > 82 if len(digits) == 5 else super().too_large(number, digits)


@faulty("overflow")
class MissesOverflowInTheLastAddition(Safe85):
    def too_large(self, number, digits):
        return super().too_large(number - sum(digits[4:]), digits)


@faulty("overflow")
class MissesOverflowInTheLastMultiplication(Safe85):
    def join(self, digits):
        return super().join([*digits[:-1], 0]) % 2**32 + digits[-1]


@faulty("overflow")
class ComparesWithTheLimitOnlyAfterAFirstChunkOf82(Safe85):
    def too_large(self, number, digits):
        return (len(digits) < 5 or digits[0] == 82) and super().too_large(number, digits)


@faulty("overflow")
class WhitespacePathSkipsTheOverflowCheck(Safe85):
    def decode(self, text):
        return super().decode(text) if self.clean(text) == text else WrapsGroups().decode(text)


@faulty("overflow")
class BulkPathSkipsTheOverflowCheck(Safe85):
    def decode(self, text):
        return super().decode(text) if len(text) < 64 else WrapsGroups().decode(text)


@faulty("whitespace")
class ForgetsTab(Safe85):
    def clean(self, text):
        return text.translate(None, b"\n\r ")


@faulty("whitespace")
class TakesCrOnlyBeforeLf(Safe85):
    def clean(self, text):
        return re.sub(rb"\r\n|[\t\n ]", b"", text)


@faulty("whitespace")
class WhitespaceOnlyBetweenGroups(Safe85):
    def clean(self, text):
        return b"".join(re.findall(rb"(?s)[^\t\n\r ].{0,4}", text.rstrip(WHITESPACE)))


@faulty("whitespace")
class SkipsOneWhitespaceAtATime(Safe85):
    def clean(self, text):
        return re.sub(rb"(?s)[\t\n\r ](.?)", rb"\1", text)


@faulty("whitespace")
class ChecksTheLengthBeforeDiscarding(Safe85):
    def decode(self, text):
        return None if len(text) % 5 == 1 else super().decode(text)


@faulty("whitespace")
class RejectsWhitespaceAlone(Safe85):
    def decode(self, text):
        return None if text.isspace() else super().decode(text)


@faulty("whitespace")
class StopsAtABlankLine(Safe85):
    def clean(self, text):
        return super().clean(text.partition(b"\n\n")[0])


@faulty("whitespace")
class TakesABufferOfWhitespaceForTheEnd(Safe85):
    def clean(self, text):
        kept = [*map(super().clean, pieces(text, 1024)), b""]
        return b"".join(kept[: kept.index(b"")])


@faulty("dangling-character")
class DropsDangling(habits.DropsDangling, Safe85): ...


@faulty("dangling-character")
class WhitespaceHidesADanglingCharacter(Safe85):
    def decode(self, text):
        return super().decode(text) if self.clean(text) == text else DropsDangling().decode(text)


@faulty("long-input")
class DecodesEach64KibAlone(habits.DecodesEach64KibAlone, Safe85): ...


@faulty("whitespace")
class LongWrappedTextLosesItsPlaceBetweenBuffers(Safe85):
    def decode(self, text):
        return b"".join(map(super().decode, pieces(text, 5 * 4096)))


@takes("tail-overflow", "wrap")
class WrapsTails(habits.WrapsTails, Safe85): ...


@strays("tail-overflow")
class WrapsOnlyTwoByteTails(Safe85):
    def too_large(self, number, digits):
        return len(digits) != 3 and super().too_large(number, digits)


@takes("foreign-character", "ignore")
class IgnoresForeign(habits.IgnoresForeign, Safe85): ...


@strays("foreign-character")
class IgnoresWhatIsspaceDoes(habits.IgnoresWhatIsspaceDoes, Safe85): ...


@strays("foreign-character")
class ForeignIsZero(habits.ForeignIsZero, Safe85): ...


@correct
class WrapsLines(habits.WrapsLines, Safe85): ...


@correct
class IndentsAndEndsItsLines(habits.EndsWithLineFeed, habits.WrapsLines, Safe85):
    width, ending = 7, b"\r\n\t "


@correct
class ReusesOneArray(habits.ReusesOneArray, Safe85): ...

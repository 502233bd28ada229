import base64
import re
import string

from . import habits
from .grouped import pieces
from .labels import correct, faulty, strays, takes

DIGITS = (string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/").encode()
NOT_DIGITS = bytes(range(256)).translate(None, DIGITS)


@correct
class Channel:
    spec = "spki-channel"
    section = rb"\{([^}]*)\}?"

    def encode(self, data):
        return data.replace(b"{", b"{ew}")

    def brace(self, data):
        return b"{" + base64.b64encode(data).rstrip(b"=") + b"}"

    def decode(self, text):
        return self.rewrite(text, self.literal, self.read_section)

    def protect(self, text):
        return self.rewrite(text, self.protect_literal, self.protect_section)

    def rewrite(self, text, outside, inside):
        parts = re.split(self.section, text)
        return b"".join((inside if index % 2 else outside)(part) for index, part in enumerate(parts))

    def literal(self, run):
        return run

    def read_section(self, content):
        return self.unpack(self.hextets(content))

    def hextets(self, content):
        return content.translate(None, NOT_DIGITS)

    def unpack(self, hextets):
        return base64.b64decode(hextets + b"A" * (-len(hextets) % 4))[: len(hextets) * 6 // 8]

    def protect_literal(self, run):
        return run and self.brace(run)

    def protect_section(self, content):
        return b"{" + content + b"}"


@faulty("literal")
class DropsAStrayRightBrace(Channel):
    def literal(self, run):
        return run.replace(b"}", b"")


@faulty("literal")
class BackslashEscapesABrace(Channel):
    section = rb"(?<!\\)" + Channel.section


@faulty("literal")
class DoubledBackslashIsOne(Channel):
    def literal(self, run):
        return run.replace(b"\\\\", b"\\")


@faulty("literal")
class DropsWhitespaceBetweenSections(Channel):
    def decode(self, text):
        return super().decode(re.sub(rb"\}\s+\{", b"}{", text))


@faulty("literal")
class ReadsInTextMode(Channel):
    def literal(self, run):
        return run.replace(b"\r\n", b"\n")


@faulty("literal")
class Byte255IsTheEndOfFile(Channel):
    def decode(self, text):
        return super().decode(text.partition(b"\xff")[0])


@faulty("literal")
class Trims(habits.Trims, Channel): ...


@faulty("alphabet")
class PlusAndSlashSwapped(Channel):
    def hextets(self, content):
        return super().hextets(content).translate(bytes.maketrans(b"+/", b"/+"))


@faulty("sections")
class GreedyPattern(Channel):
    section = rb"(?s)\{(.*)\}"


@faulty("sections")
class EmptySectionIsLiteral(Channel):
    section = rb"\{(?!\})([^}]*)\}?"


@faulty("literal")
class ModeOutlivesTheCall(Channel):
    opening = b""

    def decode(self, text):
        text = self.opening + text
        self.opening = b"{" if text.rfind(b"{") > text.rfind(b"}") else b""
        return super().decode(text)


@faulty("ignored-characters")
class DotStopsAtALineFeed(Channel):
    section = rb"\{(.*?)(?:\}|\Z)"


@faulty("ignored-characters")
class EqualsEndsTheData(Channel):
    def hextets(self, content):
        return super().hextets(content.partition(b"=")[0])


@faulty("ignored-characters")
class EqualsClearsTheRegister(Channel):
    def read_section(self, content):
        return b"".join(map(super().read_section, content.split(b"=")))


@faulty("ignored-characters")
class InnerLeftBraceClearsTheRegister(Channel):
    def read_section(self, content):
        return b"".join(map(super().read_section, content.split(b"{")))


@faulty("ignored-characters")
class BracesNest(Channel):
    section = rb"\{((?>(?:[^{}]++|\{[^{}]*\}|\{)*))\}?"


@faulty("ignored-characters")
class TakesUrlSafeDigits(Channel):
    def hextets(self, content):
        return super().hextets(content.translate(bytes.maketrans(b"-_", b"+/")))


@faulty("ignored-characters")
class IsalnumOnLatin1(Channel):
    def hextets(self, content):
        return super().hextets(re.sub(rb"[\xc0-\xd6]", b"A", content))


@faulty("ignored-characters")
class TakesAnyUnicodeDigit(Channel):
    def hextets(self, content):
        text = re.sub(r"(?![0-9])\d", "0", content.decode(errors="ignore"))
        return super().hextets(text.encode())


@faulty("left-over-bits")
class CarriesBitsToTheNextSection(Channel):
    def decode(self, text):
        return super().decode(text.replace(b"}{", b"") if text.startswith(b"{") else text)


@faulty("left-over-bits")
class RejectsSetLeftOverBits(Channel):
    def unpack(self, hextets):
        data = super().unpack(hextets)
        if len(hextets) % 4 > 1 and self.brace(data)[1:-1] != hextets:
            raise ValueError("left-over bits are set")
        return data


@faulty("left-over-bits")
class RejectsALoneHextet(Channel):
    def unpack(self, hextets):
        return base64.b64decode(hextets + b"==")


@faulty("no-recursion")
class DecodesItsOutputAgain(Channel):
    def read_section(self, content):
        data = super().read_section(content)
        return self.decode(data) if re.search(rb"\{\w+\}", data) else data


@faulty("long-input")
class SectionBufferOf64Kib(Channel):
    def hextets(self, content):
        return super().hextets(content)[: 2**16]


@faulty("long-input")
class ForgetsTheModeBetweenBuffers(habits.DecodesEach64KibAlone, Channel): ...


@faulty("encoding")
class CopiesTheExampleForALeftBrace(Channel):
    def encode(self, data):
        return data.replace(b"{", b"{eg}")


@faulty("encoding")
class EscapesOnlyTheFirstBrace(Channel):
    def encode(self, data):
        return data.replace(b"{", b"{ew}", 1)


@faulty("encoding")
class SharesOneSectionAmongARunOfBraces(Channel):
    def encode(self, data):
        return super().encode(data).replace(b"}{ew", b"ew")


@faulty("encoding")
class PassesWhatLooksEncodedAlready(Channel):
    def encode(self, data):
        return data if re.fullmatch(rb"\{[A-Za-z0-9+/]+\}", data) else super().encode(data)


@faulty("long-input")
class PadsEachChunkOfOneSection(Channel):
    def encode(self, data):
        return b"{" + b"".join(map(base64.b64encode, pieces(data, 8192))) + b"}"


@faulty("encoding")
class WritesUrlSafeDigits(Channel):
    def encode(self, data):
        return b"{" + base64.urlsafe_b64encode(data) + b"}"


@faulty("encoding")
class EndsWithLineFeed(habits.EndsWithLineFeed, Channel): ...


@faulty("protect")
class ProtectsSectionsAgain(Channel):
    def protect(self, text):
        return self.brace(text)


@faulty("protect")
class LeavesWhitespaceUnprotected(Channel):
    def protect_literal(self, run):
        return run if run.isspace() else super().protect_literal(run)


@faulty("protect")
class LeavesARightBraceUnprotected(Channel):
    def protect_literal(self, run):
        return b"}".join(map(super().protect_literal, run.split(b"}")))


@faulty("protect")
class MergesNeighbouringSections(Channel):
    def protect(self, text):
        return super().protect(text).replace(b"}{", b"")


@faulty("protect")
class ProtectsFromTheLastLeftBrace(Channel):
    def protect_section(self, content):
        return b"{" + content.rpartition(b"{")[2] + b"}"


@faulty("protect")
class SeeksTheRightBraceFromTheLiteralRun(Channel):
    def protect(self, text):
        if b"{" not in text:
            return super().protect(text)
        start, end = text.index(b"{"), text.find(b"}") + 1 or len(text)
        return super().protect(text[:start]) + super().protect(text[start:end]) + self.protect(text[end:])


@faulty("protect")
class ProtectHonoursABackslash(Channel):
    def protect(self, text):
        return super().protect(text.replace(b"\\{", b"\\{ew}"))


@faulty("protect")
class ProtectEndsASectionAtABar(Channel):
    def protect_section(self, content):
        inside, _, outside = content.partition(b"|")
        return super().protect_section(inside) + self.protect_literal(outside)


@faulty("long-input")
class ProtectsLongRunsInPaddedChunks(Channel):
    def protect_literal(self, run):
        return b"{" + b"".join(map(base64.b64encode, pieces(run, 4096))) + b"}"


@takes("unterminated-section", "reject")
class RejectsAnUnterminatedSection(Channel):
    def rewrite(self, text, outside, inside):
        if text.rfind(b"{") > text.rfind(b"}"):
            raise ValueError("the section never ends")
        return super().rewrite(text, outside, inside)


@strays("unterminated-section")
class UnterminatedSectionIsLiteral(Channel):
    section = rb"\{([^}]*+)\}"


@strays("unterminated-section", "")  # it takes no reading, but relies on one
class NeverClosesItsSection(Channel):
    def encode(self, data):
        return self.brace(data)[:-1]


@correct
class BracesEverything(Channel):
    encode = Channel.brace


@correct
class PadsAndWrapsInsideBraces(Channel):
    def brace(self, data):
        return b"{" + base64.encodebytes(data) + b"}"

    encode = brace


@correct
class SetsLeftOverBits(Channel):
    def encode(self, data):
        return data.replace(b"{", b"{e/}")

    def brace(self, data):
        return b"{" + base64.b64encode(data + b"\xff\xff")[: len(data) * 4 // 3 + 1] + b"}"


@correct
class FragmentsLongLines(Channel):
    def encode(self, data):
        return b"{\r\n}".join(map(super().encode, pieces(data, 60)))


@correct
class ProtectsByDecodingFirst(Channel):
    def protect(self, text):
        return self.brace(self.decode(text))


@correct
class ProtectsWithoutClosingWhatWasOpen(Channel):
    def protect(self, text):
        protected = super().protect(text)
        return protected[:-1] if text.rfind(b"{") > text.rfind(b"}") else protected


@correct
class TakesOnlyStr(BracesEverything):
    def decode(self, text):
        return super().decode(text.encode())

    def protect(self, text):
        return super().protect(text.encode()).decode()

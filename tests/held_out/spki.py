"""Codecs for the augmented 8-bit channel."""

import base64
import re

from .common import BASE64, chunks, fold, only, regroup, require
from .labels import faulty, sound


def bare(data):
    return base64.b64encode(data).rstrip(b"=")


class Channel:
    spec = "spki-channel"
    section = re.compile(rb"\{([^}]*)\}?")

    def encode(self, data):
        return b"{" + bare(data) + b"}"

    def decode(self, text):
        return self.section.sub(lambda match: self.decode_section(match[1]), text)

    def decode_section(self, inside):
        return bytes(regroup(self.read(inside), 6, 8)[0])

    def read(self, inside):
        return [BASE64.index(character) for character in only(inside, BASE64)]


class Machine(Channel):
    """Reads one byte at a time. The register is a pair: its bits and their count."""

    def decode(self, text):
        out, inside, bits, count = bytearray(), False, 0, 0
        for character in text:
            if character == ord("{"):
                bits, count = self.on_open(inside, bits, count)
                inside = True
            elif not inside:
                out += self.literal(character)
            elif character == ord("}"):
                inside = False
            elif character in BASE64:
                bits, count = (bits << 6 | BASE64.index(character)) & 0xFFF, count + 6
                if count >= 8:
                    count -= 8
                    out.append(bits >> count & 0xFF)
        return bytes(out)

    def on_open(self, inside, bits, count):
        return (bits, count) if inside else (0, 0)

    def literal(self, character):
        return bytes([character])


@sound
class EscapesBraceOnly(Machine):
    """Sets the spare bits of its escape, which a reader must drop."""

    def encode(self, data):
        return data.replace(b"{", b"{e/}")


@sound
class PaddedLines(Channel):
    def encode(self, data):
        return b"{" + fold(base64.b64encode(data), 64, b"\r\n") + b"}"


@sound
class KeepsText(Channel):
    """Leaves readable text alone, and rejects a section that never closes."""

    def encode(self, data):
        return re.sub(rb"[^ -z|}~]+", lambda match: b"{" + bare(match[0]) + b"}", data)

    def decode(self, text):
        require(text.rfind(b"{") <= text.rfind(b"}"), "section never closes")
        return super().decode(text)


@sound
class ManySections(Channel):
    """Writes a section for every 32 bytes, and reads with the standard library."""

    def encode(self, data):
        return b"".join(map(super().encode, chunks(data, 32)))

    def decode_section(self, inside):
        digits = only(inside, BASE64)
        filled = digits + b"A" * (-len(digits) % 4)
        return base64.b64decode(filled)[: len(digits) * 3 // 4]


@faulty("left brace escaped as the text's mistaken example has it", "encode", b"a{b")
class MistakenEscape(Channel):
    def encode(self, data):
        return data.replace(b"{", b"{eg}")


@faulty("an equals sign ends the digits of a section", "decode", b"{QQ==QQ==}")
class StopsAtPadding(Channel):
    def read(self, inside):
        return super().read(inside.partition(b"=")[0])


@faulty("left-over bits carried into the next section", "decode", b"{QQ}{QQ}")
class CarriesBits(Machine):
    def on_open(self, inside, bits, count):
        return bits, count


@faulty("a left brace inside a section clears the register", "decode", b"{QU{JD}")
class InnerBraceClears(Machine):
    def on_open(self, inside, bits, count):
        return 0, 0


@faulty("a right brace outside a section is swallowed", "decode", b"a}b")
class SwallowsRightBrace(Machine):
    def literal(self, character):
        return b"" if character == ord("}") else super().literal(character)


@faulty("section pattern stops at a line feed", "decode", b"{QU\nJD}")
class DotStopsAtNewline(Channel):
    section = re.compile(rb"\{(.*?)(?:\}|$)")


@faulty("section pattern needs a character, so an empty one stays", "decode", b"a{}b")
class EmptySectionStays(Channel):
    section = re.compile(rb"\{([^}]+)\}?")


@faulty("search restarts from the top, so output is decoded again", "decode", b"{e1FRfQ}")
class DecodesAgain(Channel):
    def decode(self, text):
        while re.search(rb"\{[^}]*\}", text[: text.rfind(b"}") + 1]):
            text = super().decode(text)
        return text


@faulty("Latin-1 letters pass the test for a digit", "decode", b"{QU\xe9JD}")
class UnicodeLetters(Channel):
    def read(self, inside):
        digits = [c for c in inside if chr(c).isalnum() or c in b"+/"]
        return [BASE64.find(character) & 63 for character in digits]


@faulty("library decoder refuses a lone left-over digit", "decode", b"{QUJDQ}")
class LibraryRefusesLoneDigit(Channel):
    def decode_section(self, inside):
        digits = only(inside, BASE64)
        return base64.b64decode(digits + b"=" * (-len(digits) % 4))

"""Codecs with a second path, for whole blocks or for one length. Each is right on short input."""

from .base45 import Base45
from .base85_xml import Xml
from .grouped import WHITESPACE
from .labels import faulty, strays
from .safe85 import Safe85
from .safe85l import Safe85L
from .spki_channel import Channel
from .z85 import Z85


class OneLane:
    """It takes 16 groups at a time while it can, and treats the sixth of them as `lane` does."""

    def cut(self, text):
        groups = super().cut(text)
        for place in range(5, len(groups) // 16 * 16, 16):
            groups[place] = self.lane(groups[place])
        return groups


class LaneWraps(OneLane):
    def lane(self, group):
        number = self.join(self.digits(group)) % 256**self.size
        return self.encode_group(number.to_bytes(self.size))


class LaneReadsForeignAsZero(OneLane):
    def lane(self, group):
        return bytes(each if each in self.alphabet else self.alphabet[0] for each in group)


@faulty("overflow")
class Base45LaneWraps(LaneWraps, Base45): ...


@faulty("overflow")
class Safe85LaneWraps(LaneWraps, Safe85): ...


@strays("overflow")
class Z85LaneWraps(LaneWraps, Z85): ...


@faulty("foreign-character")
class Base45LaneReadsForeignAsZero(LaneReadsForeignAsZero, Base45): ...


@faulty("foreign-character")
class XmlLaneReadsForeignAsZero(LaneReadsForeignAsZero, Xml): ...


@faulty("foreign-character")
class BlockRangeCheckAdmitsComma(OneLane, Base45):
    def lane(self, group):
        return group.replace(b",", b"+")


@faulty("zero-quantum")
class LaneAcceptsFiveZeros(OneLane, Xml):
    def lane(self, group):
        return b"z" if group == b"00000" else group


@faulty("groups")
class KeysLoseTrailingZeros(Z85):
    def decode(self, text):
        data = super().decode(text)
        return data.rstrip(b"\0") if len(text) == 40 else data


class LooksForWhitespaceEarly:
    def clean(self, text):
        return super().clean(text) if set(text[:64]) & set(WHITESPACE) else text


@faulty("whitespace")
class Safe85LooksForWhitespaceEarly(LooksForWhitespaceEarly, Safe85): ...


@faulty("whitespace")
class Safe85LLooksForWhitespaceEarly(LooksForWhitespaceEarly, Safe85L): ...


@faulty("ignored-characters")
class SectionEndsAtALateLineFeed(Channel):
    def hextets(self, content):
        late = content.find(b"\n") >= 32
        return super().hextets(content.partition(b"\n")[0] if late else content)

"""Arithmetic and base classes that the codec families share."""

DIGITS = b"0123456789"
UPPER = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
LOWER = UPPER.lower()
BASE64 = UPPER + LOWER + DIGITS + b"+/"
BASE64URL = BASE64[:62] + b"-_"
BLANKS = b" \t\r\n"


def require(condition, problem):
    if not condition:
        raise ValueError(problem)


def chunks(sequence, size):
    return [sequence[i : i + size] for i in range(0, len(sequence), size)]


def fold(text, width, newline=b"\n"):
    return newline.join(chunks(text, width))


def without(text, characters):
    return text.translate(None, characters)


def only(text, characters):
    return without(text, without(bytes(range(256)), characters))


def to_digits(value, count, base=85):
    """The low `count` digits of `value`, most significant first."""
    return [value // base**place % base for place in reversed(range(count))]


def from_digits(digits, base=85):
    value = 0
    for digit in digits:
        value = value * base + digit
    return value


def number(data):
    return int.from_bytes(data, "big")


def exact(value, size):
    require(0 <= value < 256**size, "group out of range")
    return value.to_bytes(size, "big")


def wrapped(value, size):
    return (value % 256**size).to_bytes(size, "big")


def regroup(values, width, new_width):
    """Recut a bit stream. Returns the whole units, the spare bits and their count."""
    units, spare, count = [], 0, 0
    for value in values:
        spare = spare << width | value
        count += width
        while count >= new_width:
            count -= new_width
            units.append(spare >> count)
            spare &= (1 << count) - 1
    return units, spare, count


class Codec:
    """The steps every family has, each a method so that a subclass can replace one."""

    alphabet = b""
    skipped = b""

    def clean(self, text):
        return without(text, self.skipped)

    def spell(self, digits):
        return bytes(self.alphabet[digit] for digit in digits)

    def read(self, text):
        digits = [self.alphabet.find(character) for character in text]
        require(-1 not in digits, "foreign character")
        return digits

    def pack(self, value, size):
        return exact(value, size)


class Grouped(Codec):
    """A codec that turns `size` bytes into one digit more, and likewise a shorter tail."""

    size = 4

    def encode(self, data):
        return b"".join(self.encode_group(group) for group in chunks(data, self.size))

    def encode_group(self, group):
        return self.spell(to_digits(number(group), len(group) + 1))

    def decode(self, text):
        return b"".join(self.decode_group(group) for group in self.split(self.clean(text)))

    def split(self, text):
        return chunks(text, self.size + 1)

    def decode_group(self, group):
        digits = self.read(group)
        require(len(digits) > 1, "lone last digit")
        return self.pack(self.value(digits), len(digits) - 1)

    def value(self, digits):
        return from_digits(digits)


class Bitwise(Codec):
    """A strict padded codec with `bits` bits in a digit and `block` digits in a block."""

    bits = 6
    block = 4

    def encode(self, data):
        return self.pad(self.encode_bare(data))

    def encode_bare(self, data):
        digits, spare, count = regroup(data, 8, self.bits)
        if count:
            digits.append(spare << self.bits - count)
        return self.spell(digits)

    def pad(self, text):
        return text + b"=" * (-len(text) % self.block)

    def decode(self, text):
        return self.decode_bare(self.unpad(self.clean(text)))

    def unpad(self, text):
        bare = text.rstrip(b"=")
        require(len(text) - len(bare) == -len(bare) % self.block, "wrong padding")
        return bare

    def decode_bare(self, text):
        data, spare, count = regroup(self.read(text), self.bits, 8)
        self.check_spare(spare, count)
        return bytes(data)

    def check_spare(self, spare, count):
        require(count < self.bits, "impossible length")
        require(spare == 0, "spare bits set")


class DropsSpareBits:
    def check_spare(self, spare, count):
        super().check_spare(0, count)


class Wraps:
    def pack(self, value, size):
        return wrapped(value, size)

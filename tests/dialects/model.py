"""A second model of dialects, written from their design alone. It shares no code with basecheck."""

import base64
import string
from typing import NamedTuple

PRINTABLE = "".join(map(chr, range(33, 127)))
LETTERS_AND_DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits
BASE64 = LETTERS_AND_DIGITS + "+/"
BASE64URL = LETTERS_AND_DIGITS + "-_"
BASE32 = string.ascii_uppercase + "234567"
BASE45 = string.digits + string.ascii_uppercase + " $%*+-./:"
Z85 = string.digits + string.ascii_letters + ".-:+=^!/*?&<>()[]{}@%$#"
SAFE85 = "".join(c for c in PRINTABLE if c not in "\"#%&'/<?\\")

# The readings that the model knows, the recommended one first.
SPARE = {"spare-bits": ("reject", "discard")}
LENGTH = {"impossible-length": ("reject", "drop")}
TAIL = {"tail-overflow": ("reject", "wrap")}
DRAFT = {
    "overflow": ("reject", "wrap", "extra-byte"),
    "tail-overflow": ("reject", "wrap", "extra-byte"),
    "dangling-character": ("reject", "drop", "byte"),
}
BARE = TAIL | {"inexact-tail": ("accept", "reject"), "written-zeros": ("accept", "reject")}
MARKED = BARE | {"split-end-mark": ("reject", "accept")}


class Base(NamedTuple):
    family: str
    alphabet: str
    questions: dict
    padding: str = ""  # How pads are read. Empty if the base knows of none.
    skipped: str = ""


BASES = {
    "base64": Base("bits", BASE64, SPARE | LENGTH, "required"),
    "base64url": Base("bits", BASE64URL, SPARE | LENGTH, "required"),
    "base64url-nopad": Base("bits", BASE64URL, SPARE, "forbidden"),
    "base64-mime": Base("bits", BASE64, SPARE | LENGTH, "required", "\t\n\r "),
    "base64-whatwg": Base("bits", BASE64, {}, "optional", "\t\n\f\r "),
    "base32": Base("bits", BASE32, SPARE | LENGTH, "required"),
    "base32hex": Base("bits", BASE45[:32], SPARE | LENGTH, "required"),
    "base16": Base("bits", BASE45[:16], LENGTH),
    "z85": Base("z85", Z85, {"overflow": ("reject", "wrap")}),
    "base45": Base("base45", BASE45, {}),
    "base45-draft04": Base("base45", BASE45, DRAFT),
    "safe85": Base("safe85", SAFE85, TAIL, skipped="\t\n\r "),
    "ascii85-bare": Base("ascii85", PRINTABLE[:85], BARE, skipped="\0\t\n\f\r "),
    "ascii85": Base("ascii85", PRINTABLE[:85], MARKED, skipped="\0\t\n\f\r "),
}

# By radix: bits in a digit, digits in a group, and the standard library's alphabet and functions.
BITS = {
    64: (6, 4, BASE64.encode(), base64.b64encode, base64.b64decode),
    32: (5, 8, BASE32.encode(), base64.b32encode, base64.b32decode),
    16: (4, 2, BASE45[:16].encode(), base64.b16encode, base64.b16decode),
}

# Between text and arithmetic, a character is a byte: its digit's value, or one of these.
PAD, ZERO, FOREIGN = b"\xfd", b"\xfe", b"\xff"


def pieces(items, size):
    return [items[i : i + size] for i in range(0, len(items), size)]


def need(condition, complaint):
    if not condition:
        raise ValueError(complaint)


def to_digits(data, radix, count):
    number = int.from_bytes(data)
    return bytes([number // radix**place % radix for place in range(count - 1, -1, -1)])


def from_digits(digits, radix, size, overflow):
    number = 0
    for digit in digits:
        number = number * radix + digit
    if number >= 256**size:
        need(overflow in ("wrap", "extra-byte"), "group too large")
        size += overflow == "extra-byte"
    return (number % 256**size).to_bytes(size)


class Model:
    """The codec that a definition describes. It takes the recommended reading of what is left open."""

    def __init__(self, definition):
        get, of = definition.get, definition["of"]
        base = BASES[of]
        self.family, self.marked = base.family, of == "ascii85"
        alphabet = get("alphabet", base.alphabet)
        self.radix = len(alphabet)
        self.wrap = int(get("wrap", 76 if of == "base64-mime" else 0))
        self.ending = get("line-ending", "\r\n" if of == "base64-mime" else "\n").encode()

        self.readings = {question: readings[0] for question, readings in base.questions.items()}
        for question, reading in get("readings", {}).items():
            if reading not in base.questions.get(question, ()):
                raise NotImplementedError(f"{of}: {question}: {reading}")
            self.readings[question] = reading
        if of == "base64-whatwg":
            self.readings["spare-bits"] = "discard"

        base_pads = base.padding in ("required", "optional")
        self.pads = get("write-padding", "yes" if base_pads else "no") == "yes"
        self.padding = get("read-padding", base.padding if self.pads == base_pads else "optional")
        if self.padding == "open":
            self.padding = "required" if self.pads else "forbidden"

        # A later entry wins over an earlier one.
        digits = {c: value for value, c in enumerate(alphabet)}
        digits |= {alias: digits[c] for alias, c in get("aliases", {}).items()}
        folds = get("fold-case", "yes" if of == "base16" else "no") == "yes"
        values = {c.swapcase(): value for c, value in digits.items()} if folds else {}
        pad = get("pad", "=")
        self.zero = base.family == "ascii85" and get("zero-group") != "no" and "z" not in digits
        values |= {pad: PAD[0]} if base.padding else {}
        values |= {"z": ZERO[0]} if self.zero else {}
        values |= {"~": FOREIGN[0]} if self.marked else {}
        values |= digits
        self.reading = bytes(values.get(chr(byte), FOREIGN[0]) for byte in range(256))
        self.writing = bytes.maketrans(bytes(range(self.radix)) + PAD + ZERO, f"{alphabet}{pad}z".encode())

        self.skipped = get("ignore", base.skipped).encode()
        lenient = of == "base64-mime" and "ignore" not in definition
        if get("foreign", "ignore" if lenient else "reject") == "ignore":
            self.skipped += bytes(byte for byte in range(256) if chr(byte) not in values)

    def encode(self, data):
        text = getattr(self, f"_write_{self.family}")(data).translate(self.writing)
        text += b"~>" if self.marked else b""
        if not self.wrap:
            return text
        lines = pieces(text, self.wrap)
        if self.marked and lines[-1] == b">" and self.readings["split-end-mark"] == "reject":
            lines[-2:] = lines[-2][:-1], b"~>"
        return self.ending.join(lines)

    def decode(self, text):
        if self.marked:
            text, _, rest = text.partition(b"~")
            inside, closed, after = rest.partition(b">")
            need(closed and not (inside + after).translate(None, self.skipped), "no end mark at the end")
            need(not inside or self.readings["split-end-mark"] == "accept", "split end mark")
        digits = text.translate(self.reading, self.skipped)
        need(FOREIGN not in digits, "foreign character")
        return getattr(self, f"_read_{self.family}")(digits)

    def _write_bits(self, data):
        _, _, standard, encode, _ = BITS[self.radix]
        table = bytes.maketrans(standard + b"=", bytes(range(self.radix)) + PAD)
        return encode(data).translate(table, b"" if self.pads else b"=")

    def _read_bits(self, padded):
        bits, group, standard, _, decode = BITS[self.radix]
        digits = padded.rstrip(PAD)
        need(PAD not in digits, "pad before the end")
        pads = len(padded) - len(digits)
        need(not pads or (self.padding != "forbidden" and len(digits) % group), "unwanted pads")
        need(pads in (0, -len(digits) % group), "wrong number of pads")
        if len(digits) * bits % 8 >= bits:
            need(self.readings.get("impossible-length") == "drop", "impossible length")
            digits = digits[:-1]
        need(pads or self.padding != "required" or len(digits) % group == 0, "no pads")
        spare = len(digits) * bits % 8
        if spare and self.readings["spare-bits"] == "reject":
            need(digits[-1] % 2**spare == 0, "spare bits set")
        return decode(digits.translate(standard.ljust(256)) + b"=" * (-len(digits) % group))

    def _write_base45(self, data):
        return b"".join(to_digits(pair, 45, len(pair) + 1)[::-1] for pair in pieces(data, 2))

    def _read_base45(self, digits):
        lone = b""
        if len(digits) % 3 == 1:
            reading = self.readings.get("dangling-character")
            need(reading in ("drop", "byte"), "lone last digit")
            digits, lone = digits[:-1], digits[-1:] if reading == "byte" else b""
        return self._numbers([group[::-1] for group in pieces(digits, 3)], 3) + lone

    def _numbers(self, groups, whole):
        full, short = self.readings.get("overflow"), self.readings.get("tail-overflow")
        return b"".join(
            from_digits(g, self.radix, len(g) - 1, full if len(g) == whole else short) for g in groups
        )

    def _write_safe85(self, data):
        return b"".join(to_digits(group, 85, len(group) + 1) for group in pieces(data, 4))

    def _read_safe85(self, digits):
        need(len(digits) % 5 != 1, "lone last digit")
        return self._numbers(pieces(digits, 5), 5)

    def _write_z85(self, data):
        need(len(data) % 4 == 0, "short last group")
        return self._write_safe85(data)

    def _read_z85(self, digits):
        need(len(digits) % 5 == 0, "short last group")
        return self._read_safe85(digits)

    def _write_ascii85(self, data):
        return b"".join(
            ZERO
            if self.zero and group == bytes(4)
            else to_digits(group.ljust(4, b"\0"), 85, 5)[: len(group) + 1]
            for group in pieces(data, 4)
        )

    def _read_ascii85(self, digits):
        runs = digits.split(ZERO)
        need(all(len(run) % 5 == 0 for run in runs[:-1]), "z inside a group")
        if self.zero and self.readings["written-zeros"] == "reject":
            need(all(bytes(5) not in pieces(run, 5) for run in runs), "zeros written out")
        groups = pieces(bytes(5).join(runs), 5)
        tail = groups.pop() if groups and len(groups[-1]) < 5 else b""
        data = self._numbers(groups, 5)
        if not tail:
            return data
        need(len(tail) > 1, "lone last digit")
        last = from_digits(tail.ljust(5, bytes([84])), 85, 4, self.readings["tail-overflow"])[: len(tail) - 1]
        need(self.readings["inexact-tail"] == "accept" or self._write_ascii85(last) == tail, "inexact tail")
        return data + last


def random_definition(random):
    """A dialect that reads its own output, and in which no character has two jobs."""
    of = random.choice(list(BASES))
    base, keys = BASES[of], {"id": f"random-{random.getrandbits(32):08x}", "of": of}
    if base.family == "ascii85" and random.random() < 0.5:
        keys["zero-group"] = random.choice(["no", "no", "yes"])
    zero = base.family == "ascii85" and keys.get("zero-group") != "no"

    free = _draw_digits(random, keys, base, reserved="z" * zero + "~" * (of == "ascii85"))
    if base.padding:
        _draw_padding(random, keys, base, free)
    if random.random() < 0.3:
        digits = keys.get("alphabet", base.alphabet)
        keys["aliases"] = {free.pop(): random.choice(digits) for _ in range(random.randint(1, 4)) if free}
    _draw_skipping_and_lines(random, keys, base, free)

    readings = {q: random.choice(choices) for q, choices in base.questions.items() if random.random() < 0.35}
    if not zero:
        readings.pop("written-zeros", None)
    if readings.get("tail-overflow") == "wrap":
        readings.pop("inexact-tail", None)  # A tail that wraps is inexact too.
    if of == "ascii85" and "wrap" in keys:
        readings["split-end-mark"] = "accept"  # Lines of an exact length may split the mark.
    return keys | ({"readings": readings} if readings else {})


def _draw_digits(random, keys, base, reserved):
    """Sets the alphabet and its case, and returns the characters that have no job yet, shuffled."""
    radix, kind = len(base.alphabet), random.random()
    cases = [string.ascii_lowercase, string.ascii_uppercase]
    if kind < 0.2:
        keys["alphabet"] = "".join(random.sample(base.alphabet, radix))
    elif kind < 0.45:
        # One case only leaves room to fold. Base16 folds unless it is told not to.
        unused = random.choice(cases) if radix == 16 or (radix <= 64 and random.random() < 0.5) else ""
        unused += reserved + "=" * (random.random() < 0.7)
        keys["alphabet"] = "".join(random.sample([c for c in PRINTABLE if c not in unused], radix))
    elif kind < 0.6 and radix <= 45:
        keys["alphabet"] = base.alphabet.lower()
    taken = keys.get("alphabet", base.alphabet)

    caseless = len(set(taken.lower())) == radix
    if random.random() < (0.5 if caseless else 0.1):
        keys["fold-case"] = random.choice(["yes", "no"]) if caseless else "no"
    if caseless and keys.get("fold-case") != "no":
        taken += taken.swapcase() + random.choice(cases)
    taken += reserved + ">" * ("~" in reserved) + "=" * bool(base.padding)
    free = [c for c in PRINTABLE if c not in taken]
    return random.sample(free, len(free))


def _draw_padding(random, keys, base, free):
    if "=" in keys.get("alphabet", "") or random.random() < 0.25:
        keys["pad"] = free.pop()
    if random.random() < 0.4:
        keys["write-padding"] = random.choice(["yes", "no"])
    pads = keys.get("write-padding", "no" if base.padding == "forbidden" else "yes") == "yes"
    if "write-padding" in keys or random.random() < 0.4:
        keys["read-padding"] = random.choice(["required" if pads else "forbidden", "optional", "open"])


def _draw_skipping_and_lines(random, keys, base, free):
    mime = keys["of"] == "base64-mime"
    separators = [c for c in "\0\t\n\v\f\r " if c not in keys.get("alphabet", base.alphabet)] + free[:2]
    if random.random() < 0.3:
        keys["foreign"] = random.choice(["reject", "ignore"])
    if random.random() < 0.4:
        keys["ignore"] = "".join(random.sample(separators, random.randint(0, 4)))
    if random.random() < 0.3:
        keys["wrap"] = str(random.choice([1, 2, 3, 4, 5, 7, 8, 16, 60, 64, 75, 76] + [80, 255] * (not mime)))
    if "wrap" in keys or mime:
        if random.random() < 0.7:
            keys["line-ending"] = random.choice(["\n", "\r\n"] * 4 + ["\r", separators[-1]])
        # Ascii85 without marks leaves its whitespace open, so nothing is sure to be skipped.
        skipped = keys.get("ignore", "" if keys["of"] == "ascii85-bare" else base.skipped)
        missing = "".join(c for c in keys.get("line-ending", "\r\n" if mime else "\n") if c not in skipped)
        if missing and keys.get("foreign") != "ignore":
            keys["ignore"] = skipped + missing

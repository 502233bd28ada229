"""Dialects that real libraries might have, with right codecs and codecs that make one slip each.

All of it is model-written and model-labelled, from the design of dialects and without sight of the code
that judges them. Each slip breaks a key of its dialect or a firm rule of the base.
"""

import base64
import binascii
import re
import textwrap
from collections.abc import Callable
from typing import NamedTuple

from dialects.model import BASE32, BASE45, BASE64, LETTERS_AND_DIGITS, Z85, Model, need, pieces


class Sound(NamedTuple):
    dialect: str
    encode: Callable[[bytes], bytes]
    decode: Callable[[bytes], bytes]


class Faulty(NamedTuple):
    dialect: str
    operation: str
    encode: Callable[[bytes], bytes]
    decode: Callable[[bytes], bytes]
    witness: bytes


DIALECTS: dict[str, dict] = {}
SOUND: dict[str, Sound] = {}
FAULTY: dict[str, Faulty] = {}


def hyphenated(keys):
    return {key.replace("_", "-"): value for key, value in keys.items()}


class Dialect:
    """Enters a dialect, with the model as its first sound codec, and then further codecs for it."""

    def __init__(self, name, of, **keys):
        self.name = name
        DIALECTS[name] = {"id": name, "of": of} | hyphenated(keys)
        right = self.but()
        self.encode, self.decode = right.encode, right.decode
        self.sound("model")

    def but(self, **changes):
        return Model(DIALECTS[self.name] | hyphenated(changes))

    def sound(self, name, encode=None, decode=None):
        SOUND[f"{self.name}-{name}"] = Sound(self.name, encode or self.encode, decode or self.decode)

    def faulty(self, name, witness, encode=None, decode=None):
        operation = "encode" if encode else "decode"
        codec = encode or self.encode, decode or self.decode
        FAULTY[f"{self.name}-{name}"] = Faulty(self.name, operation, *codec, witness)


def ended(encode, ending):
    return lambda data: encode(data) + ending if data else b""


def in_blocks(function, size, between=b""):
    return lambda given: between.join(map(function, pieces(given, size)))


def guarded(decode, check):
    def checked(text):
        need(check(text), "refused before decoding")
        return decode(text)

    return checked


def switched(condition, then, otherwise):
    return lambda given: (then if condition(given) else otherwise)(given)


def split(at, head, tail):
    """One function for the bulk of the input, and another for what is left."""
    return lambda given: head(given[: at(given)]) + tail(given[at(given) :])


def whole(size):
    return lambda given: len(given) - len(given) % size


def canonical(decode, encode):
    def checked(text):
        data = decode(text)
        need(encode(data) == text, "not what the encoder writes")
        return data

    return checked


def without(characters):
    return lambda text: text.translate(None, characters)


def swap(old, new):
    table = bytes.maketrans(old, new)
    return lambda text: text.translate(table)


def unless(characters):
    """Passes a text on, unless it holds one of these."""
    return guarded(bytes, lambda text: text.translate(None, characters) == text)


def counting(size):
    return bytes(i % 251 for i in range(size))


strict64 = canonical(base64.b64decode, base64.b64encode)
strict32 = canonical(base64.b32decode, base64.b32encode)

# Base64

pem = Dialect("pem-body", "base64", wrap="64", line_ending="\n", ignore=" \t\r\n", read_padding="required")
pem.sound("ends-last-line", ended(pem.encode, b"\n"))
pem.sound(
    "line-by-line",
    in_blocks(binascii.b2a_base64, 48),
    lambda text: strict64(re.sub(rb"[ \t\r\n]", b"", text)),
)


def whole_lines(text):
    need(not re.search(rb"=\s*[^=\s]", text), "data after padding")
    return text.split(b"\n")


pem.faulty("mime-width", counting(49), encode=pem.but(wrap="76").encode)
pem.faulty("crlf", counting(49), encode=pem.but(line_ending="\r\n").encode)
pem.faulty(
    "blank-line-after-full-line",
    counting(48),
    encode=lambda data: re.sub(rb"(.{64})", rb"\1\n", base64.b64encode(data)) + b"\n" if data else b"",
)
pem.faulty("column-reset-per-buffer", counting(1100), encode=in_blocks(pem.encode, 1023, b"\n"))
pem.faulty("tail-skips-line-check", counting(49), encode=split(whole(3), pem.encode, base64.b64encode))
pem.faulty("length-before-skipping", b"Zm9v\n", decode=guarded(pem.decode, lambda text: len(text) % 4 == 0))
pem.faulty("isspace", b"Zm9v\fZm9v", decode=lambda text: pem.decode(b"".join(text.split())))
pem.faulty("each-line-alone", b"Zm\n9v", decode=lambda text: b"".join(map(pem.decode, whole_lines(text))))
pem.faulty(
    "pads-must-touch", b"Zg=\n=", decode=guarded(pem.decode, lambda text: not re.search(rb"=\s+=", text))
)
pem.faulty(
    "trims-lines-only",
    b"Zm9v Zm9v",
    decode=guarded(pem.decode, lambda text: not re.search(rb"\S[ \t]+\S", text)),
)

mail = Dialect("strict-mail", "base64-mime", wrap="76", line_ending="\r\n", foreign="reject")
mail.sound("ends-last-line", lambda data: base64.encodebytes(data).replace(b"\n", b"\r\n"))
mail.faulty("width-counts-ending", counting(57), encode=mail.but(wrap="74").encode)
mail.faulty("last-ending-is-lf", b"foo", encode=ended(mail.encode, b"\n"))
mail.faulty(
    "skips-all-controls", b"Zm9v\x01", decode=lambda text: mail.decode(without(bytes(range(33)))(text))
)
mail.faulty(
    "cr-only-before-lf",
    b"Zm9v\rZm9v",
    decode=guarded(mail.decode, lambda text: not re.search(rb"\r(?!\n)", text)),
)

breaks = Dialect(
    "base64-line-breaks", "base64", ignore="\r\n", read_padding="required", readings={"spare-bits": "discard"}
)
breaks.faulty(
    "one-pad-checks-spare-bits",
    b"Zm9=",
    decode=switched(lambda text: text.count(b"=") == 1, breaks.but(readings={}).decode, breaks.decode),
)
breaks.faulty(
    "nothing-after-pads",
    b"Zg==\n",
    decode=guarded(breaks.decode, lambda text: not re.search(rb"=[\r\n]+\Z", text)),
)
breaks.faulty("trims-blanks", b" Zm9v ", decode=lambda text: breaks.decode(text.strip()))
breaks.faulty("flushes-unpadded-tail", b"Zg", decode=breaks.but(read_padding="optional").decode)

lenient = Dialect(
    "base64-lenient",
    "base64",
    aliases={"-": "+", "_": "/"},
    read_padding="optional",
    foreign="ignore",
    readings={"spare-bits": "discard"},
)
lenient.sound("cleans-first", decode=lambda text: lenient.decode(re.sub(rb"[^\w+/=-]", b"", text)))
lenient.faulty("cleans-before-aliases", b"Zm9v----", decode=lenient.but(aliases={}).decode)
lenient.faulty(
    "seven-bit-table",
    b"Zm9v\xc1\xc1\xc1\xc1",
    decode=lambda text: lenient.decode(bytes(c & 127 for c in text)),
)
lenient.faulty("ascii-only", b"Zm9v\xa0", decode=guarded(lenient.decode, bytes.isascii))
lenient.faulty("stops-at-nul", b"Zm9v\0Zm9v", decode=lambda text: lenient.decode(text.partition(b"\0")[0]))
lenient.faulty(
    "guesses-one-alphabet",
    b"++++----",
    decode=switched(
        lambda text: re.search(rb"[-_]", text),
        lambda text: lenient.decode(without(b"+/")(text)),
        lenient.decode,
    ),
)
lenient.faulty(
    "pads-before-skipping",
    b"Zg\n",
    decode=lambda text: lenient.but(read_padding="required").decode(
        text if b"=" in text else text + b"=" * (-len(text) % 4)
    ),
)

yui = Dialect(
    "base64-dash-pad", "base64", alphabet=LETTERS_AND_DIGITS + "._", pad="-", read_padding="required"
)
yui.sound(
    "translated",
    lambda data: swap(b"+/=", b"._-")(base64.b64encode(data)),
    lambda text: strict64(swap(b"._-+/=", b"+/=***")(text)),
)
yui.faulty("second-pad-hard-coded", b"f", encode=lambda data: yui.encode(data).replace(b"--", b"-="))
yui.faulty(
    "replaces-first-only",
    b"\xff\xff\xff",
    encode=lambda data: swap(b"+=", b".-")(base64.b64encode(data)).replace(b"/", b"_", 1),
)
yui.faulty("old-pad-still-read", b"Zg==", decode=lambda text: yui.decode(text.replace(b"=", b"-")))
yui.faulty("old-digits-still-read", b"++//", decode=yui.but(aliases={"+": ".", "/": "_"}).decode)

imap = Dialect(
    "base64-mailbox",
    "base64",
    alphabet=LETTERS_AND_DIGITS + "+,",
    write_padding="no",
    read_padding="forbidden",
    readings={"spare-bits": "reject"},
)
imap.faulty("strips-one-pad", b"f", encode=lambda data: base64.b64encode(data, b"+,").removesuffix(b"="))
imap.faulty(
    "tail-has-old-table", b"\xff", encode=split(whole(3), imap.encode, imap.but(alphabet=BASE64).encode)
)
imap.faulty("reads-pads", b"Zg==", decode=imap.but(read_padding="optional").decode)
imap.faulty(
    "two-bit-mask-for-both-tails",
    b"Zk",
    decode=switched(
        lambda text: text[-1:] in BASE64.encode()[::4],
        imap.but(readings={"spare-bits": "discard"}).decode,
        imap.decode,
    ),
)

dots = Dialect("base64url-dot-pad", "base64url", pad=".", read_padding="optional")
dots.faulty("strips-any-pads", b"Zg.", decode=lambda text: dots.decode(text.rstrip(b".")))
dots.faulty("pads-each-buffer", counting(4097), encode=in_blocks(dots.encode, 4096))

token = Dialect(
    "token-pads-allowed", "base64url-nopad", read_padding="optional", readings={"spare-bits": "reject"}
)
token.faulty(
    "padded-path-keeps-spare-bits",
    b"Zh==",
    decode=switched(
        lambda text: b"=" in text, token.but(readings={"spare-bits": "discard"}).decode, token.decode
    ),
)
token.faulty("whole-group-of-pads", b"Zm9v====", decode=lambda text: token.decode(text.removesuffix(b"====")))

tight = Dialect("forgiving-no-blanks", "base64-whatwg", ignore="")
tight.faulty(
    "dollar-matches-before-lf", b"Zm9v\n", decode=lambda text: tight.decode(text.removesuffix(b"\n"))
)

# Base32

ZBASE32 = "ybndrfg8ejkmcpqxot1uwisza345h769"
zbase = Dialect(
    "z-base-32", "base32", alphabet=ZBASE32, write_padding="no", read_padding="forbidden", fold_case="no"
)
zbase.sound(
    "translated", lambda data: swap(BASE32.encode(), ZBASE32.encode())(base64.b32encode(data).rstrip(b"="))
)
zbase.faulty("digits-transposed", b"\xf8", encode=zbase.but(alphabet=ZBASE32.replace("69", "96")).encode)
zbase.faulty(
    "three-byte-tail-too-long", b"foo", encode=lambda data: zbase.encode(data) + b"y" * (len(data) % 5 == 3)
)
zbase.faulty("last-table-entry-missing", b"9y", decode=lambda text: zbase.decode(unless(b"9")(text)))
zbase.faulty("gaps-in-table-are-zero", b"ly", decode=zbase.but(aliases={"l": "y", "v": "y"}).decode)

otp = Dialect(
    "otp-secret",
    "base32",
    write_padding="no",
    read_padding="optional",
    fold_case="yes",
    aliases={"0": "O", "1": "L", "8": "B"},
    ignore=" -",
    readings={"spare-bits": "discard"},
)
otp.sound(
    "normalises-first", decode=lambda text: otp.decode(swap(b"018", b"OLB")(without(b" -")(text.upper())))
)
otp.faulty("one-is-i", b"1A", decode=otp.but(aliases={"0": "O", "1": "I", "8": "B"}).decode)
otp.faulty("fold-stops-before-z", b"za", decode=lambda text: otp.decode(unless(b"z")(text)))
otp.faulty(
    "one-case-per-text",
    b"Mzxw6ytb",
    decode=guarded(otp.decode, lambda text: text in (text.upper(), text.lower())),
)
otp.faulty(
    "no-aliases-in-tail",
    b"0A",
    decode=lambda text: otp.decode(split(whole(8), bytes, unless(b"018"))(without(b" -")(text))),
)
otp.faulty(
    "skips-one-at-a-time",
    b"MZXW - 6YTB",
    decode=guarded(otp.decode, lambda text: not re.search(rb"[ -]{2}", text)),
)
otp.faulty(
    "no-leading-separator",
    b"-MZXW6YTB",
    decode=guarded(otp.decode, lambda text: not text.startswith((b"-", b" "))),
)
otp.faulty(
    "four-pads-not-listed", b"MZXQ====", decode=guarded(otp.decode, lambda text: text.count(b"=") != 4)
)

lower32 = Dialect(
    "base32hex-lower", "base32hex", alphabet=BASE45[:32].lower(), fold_case="no", read_padding="required"
)
lower32.sound("lowered", lambda data: base64.b32hexencode(data).lower())
lower32.faulty("tail-in-capitals", b"f", encode=split(whole(5), lower32.encode, base64.b32hexencode))
lower32.faulty("raises-case-to-decode", b"CO======", decode=lower32.but(fold_case="yes").decode)

lines32 = Dialect(
    "base32-lines",
    "base32",
    wrap="76",
    line_ending="\n",
    ignore="\n",
    fold_case="no",
    read_padding="required",
)
lines32.sound(
    "ends-last-line",
    lambda data: b"".join(line + b"\n" for line in pieces(base64.b32encode(data), 76)),
    lambda text: strict32(text.replace(b"\n", b"")),
)
lines32.faulty("width-in-whole-groups", counting(46), encode=lines32.but(wrap="72").encode)
lines32.faulty(
    "pads-not-wrapped", counting(46), encode=lambda data: re.sub(rb"\n(?==)", b"", lines32.encode(data))
)
lines32.faulty("splitlines", b"MZXW6YTB\r\n", decode=lambda text: lines32.decode(b"".join(text.splitlines())))

# Base16

HEX = "0123456789abcdef"
colons = Dialect("hex-colons", "base16", alphabet=HEX, fold_case="yes", ignore=":")
colons.sound("binascii", binascii.hexlify, lambda text: binascii.unhexlify(text.replace(b":", b"")))
colons.faulty(
    "colon-between-bytes-only", b"6:6", decode=lambda text: b"".join(map(colons.decode, text.split(b":")))
)
colons.faulty(
    "folds-by-setting-a-bit", b"\x16\x16", decode=lambda text: colons.decode(bytes(c | 32 for c in text))
)
colons.faulty(
    "fast-path-does-not-fold",
    b"AB" * 16,
    decode=lambda text: colons.decode(split(whole(32), unless(b"ABCDEF"), bytes)(text)),
)
colons.faulty(
    "wide-path-writes-capitals", b"\xab" * 32, encode=split(whole(32), base64.b16encode, colons.encode)
)

prints = Dialect(
    "hex-fingerprint", "base16", alphabet=HEX, fold_case="yes", ignore=":", wrap="2", line_ending=":"
)
prints.sound("binascii", lambda data: binascii.hexlify(data, ":"))
prints.faulty("no-colon-between-buffers", counting(257), encode=in_blocks(prints.encode, 256))

dump = Dialect(
    "hex-dump",
    "base16",
    alphabet=HEX,
    fold_case="yes",
    wrap="60",
    line_ending="\n",
    foreign="ignore",
    readings={"impossible-length": "drop"},
)
dump.sound("ends-last-line", in_blocks(lambda line: binascii.hexlify(line) + b"\n", 30))
dump.faulty(
    "first-line-a-byte-long",
    counting(31),
    encode=lambda data: b"\n".join([binascii.hexlify(data[:31]), *dump.encode(data[31:]).split()]),
)
dump.faulty("odd-digit-flushed", b"666", decode=lambda text: dump.decode(text + b"0"))
dump.faulty("half-byte-lost-between-buffers", b" " + b"6f" * 300, decode=in_blocks(dump.decode, 512))

MODHEX = "cbdefghijklnrtuv"
modhex = Dialect(
    "keyboard-hex", "base16", alphabet=MODHEX, fold_case="no", readings={"impossible-length": "reject"}
)
modhex.faulty("strchr-finds-nul", b"c\0", decode=modhex.but(aliases={"\0": "c"}).decode)
modhex.faulty("length-halved", b"cbd", decode=modhex.but(readings={"impossible-length": "drop"}).decode)

# Base45

any45 = Dialect("base45-any-case", "base45", fold_case="yes")
plain45 = any45.but(fold_case="no")
any45.sound("raises-first", decode=lambda text: plain45.decode(text.upper()))
any45.faulty("tail-not-folded", b"a0", decode=split(whole(3), any45.decode, plain45.decode))
any45.faulty("fold-starts-after-a", b"a0", decode=lambda text: any45.decode(unless(b"a")(text)))
any45.faulty("trims-while-normalising", b" 0", decode=lambda text: any45.decode(text.strip(b" ")))

loose45 = Dialect(
    "base45-forgiving",
    "base45-draft04",
    ignore="\r\n",
    readings={"overflow": "wrap", "tail-overflow": "reject", "dangling-character": "drop"},
)
LOOSE = DIALECTS[loose45.name]["readings"]
loose45.faulty("tail-wraps-too", b"V5", decode=loose45.but(readings=LOOSE | {"tail-overflow": "wrap"}).decode)
loose45.faulty(
    "lone-digit-is-a-byte",
    b"BB8A",
    decode=loose45.but(readings=LOOSE | {"dangling-character": "byte"}).decode,
)
loose45.faulty(
    "skips-the-space-digit", b"%69 VD92EX0", decode=lambda text: loose45.decode(text.replace(b" ", b""))
)

# Base85

z85 = Dialect(
    "z85-lines",
    "z85",
    wrap="72",
    line_ending="\n",
    ignore="\r\n",
    foreign="reject",
    readings={"overflow": "reject"},
)
z85.sound("ends-last-line", ended(z85.encode, b"\n"))
z85.faulty("breaks-after-whole-groups", counting(64), encode=z85.but(wrap="75").encode)
z85.faulty(
    "textwrap-breaks-at-hyphens",
    z85.decode(b"0" * 61 + b"abc-defghijklm"),
    encode=lambda data: textwrap.fill(z85.encode(data).decode().replace("\n", ""), 72).encode(),
)
z85.faulty("length-before-skipping", b"Hello\n", decode=guarded(z85.decode, lambda text: len(text) % 5 == 0))
z85.faulty(
    "overflow-by-first-digit",
    b"%nSc1",
    decode=guarded(
        z85.but(readings={"overflow": "wrap"}).decode,
        lambda text: not set(without(b"\r\n")(text)[::5]) & set(b"$#"),
    ),
)

free85 = Dialect(
    "z85-any-length",
    "ascii85-bare",
    alphabet=Z85,
    zero_group="no",
    ignore="",
    readings={"tail-overflow": "reject"},
)
B85 = (BASE45[:36] + BASE45[10:36].lower() + "!#$%&()*+-;<=>?@^_`{|}~").encode()
free85.sound("translated", lambda data: swap(B85, Z85.encode())(base64.b85encode(data)))


def fill_with_u(text):
    free85.decode(text)
    missing = -len(text) % 5
    data = free85.decode(text + b"u" * missing)
    return data[: len(data) - missing]


free85.faulty(
    "still-writes-z",
    bytes(4),
    encode=in_blocks(lambda group: b"z" if group == bytes(4) else free85.encode(group), 4),
)
free85.faulty("fills-tail-with-u", free85.encode(b"abc"), decode=fill_with_u)
free85.faulty("tail-wraps", b"%n", decode=free85.but(readings={"tail-overflow": "wrap"}).decode)

safe = Dialect("safe85-compact", "safe85", ignore="", foreign="reject", readings={"tail-overflow": "reject"})
safe.faulty("still-skips-tab", b"!!\t", decode=safe.but(ignore="\t").decode)
safe.faulty(
    "three-byte-tail-unchecked",
    b"DD0$",
    decode=switched(
        lambda text: len(text) % 5 == 4, safe.but(readings={"tail-overflow": "wrap"}).decode, safe.decode
    ),
)

no_z = Dialect("ascii85-without-z", "ascii85", zero_group="no")
no_z.sound("expands-z", lambda data: base64.a85encode(data).replace(b"z", b"!!!!!") + b"~>")
no_z.faulty("still-reads-z", b"z~>", decode=no_z.but(zero_group="yes").decode)
no_z.faulty(
    "z-expands-to-four", bytes(4), encode=lambda data: base64.a85encode(data).replace(b"z", b"!!!!") + b"~>"
)

a85 = Dialect(
    "ascii85-lines",
    "ascii85-bare",
    wrap="75",
    line_ending="\n",
    ignore=" \t\r\n",
    readings={"inexact-tail": "reject"},
)
a85.sound("standard-library", lambda data: base64.a85encode(data, wrapcol=75))
a85.faulty("z-counts-as-five", bytes(64), encode=in_blocks(a85.encode, 60, b"\n"))
a85.faulty("skips-pdf-whitespace", b"9jqo^\0", decode=a85.but(ignore="\0\t\n\f\r ").decode)
a85.faulty(
    "z-placed-by-offset",
    b"9jqo^\nz",
    decode=guarded(a85.decode, lambda text: all(len(run) % 5 == 0 for run in text.split(b"z")[:-1])),
)
a85.faulty(
    "only-one-byte-tail-checked",
    b"9jr",
    decode=switched(
        lambda text: len(without(b" \t\r\nz")(text)) % 5 == 2, a85.decode, a85.but(readings={}).decode
    ),
)

"""Sound codecs, and their parts. Each takes the recommended readings."""

import base64
import binascii
import struct

A64 = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
AURL = A64[:62] + b"-_"
A32 = A64[:26] + b"234567"
A32H = b"0123456789ABCDEFGHIJKLMNOPQRSTUV"
A85 = bytes(range(33, 118))
WS4, WS5, WS6 = b" \t\r\n", b" \t\r\n\f", b" \t\r\n\f\0"
TO_STD, TO_URL = bytes.maketrans(b"-_", b"+/"), bytes.maketrans(b"+/", b"-_")
_PAIRS = [bytes((a, b)) for a in A85 for b in A85]


def need(ok, msg="invalid input"):
    if not ok:
        raise ValueError(msg)


def chunks(s, n):
    return [s[i : i + n] for i in range(0, len(s), n)]


def others(keep):
    return bytes(c for c in range(256) if c not in keep)


def only(t, keep):
    return t.translate(None, others(keep))


def sub(t, a, b):
    return t.translate(bytes.maketrans(a, b))


def blank(t, keep, fill):
    o = others(keep)
    return sub(t, o, fill * len(o))


def repad(t, n=4):
    return t + b"=" * (-len(t) % n)


def wrap(t, n=76, eol=b"\r\n"):
    return eol.join(chunks(t, n))


def blocks(t, size, reserve, f):
    """Apply f to the whole blocks that leave `reserve` characters to the scalar loop."""
    n = max(0, len(t) - reserve) // size * size
    return f(t[:n]) + t[n:]


def e64(d):
    return base64.b64encode(d)


def loose64(body):
    need(not body.translate(None, A64) and len(body) % 4 != 1)
    return binascii.a2b_base64(repad(body))


def d64(t):
    out = loose64(t.rstrip(b"="))
    need(e64(out) == t)
    return out


def words85(d):
    p = _PAIRS
    return [
        p[w // 614125] + p[w // 85 % 7225] + A85[w % 85 : w % 85 + 1]
        for w in struct.unpack(f">{len(d) // 4}I", d)
    ]


def e85(d):
    n = len(d) // 4 * 4
    out = b"".join([b"z" if g == b"!!!!!" else g for g in words85(d[:n])])
    return out + (words85(d[n:].ljust(4, b"\0"))[0][: len(d) - n + 1] if d[n:] else b"")


def pack85(w):
    need(w <= 0xFFFFFFFF, "overflow")
    return w.to_bytes(4, "big")


def d85(t, pack=pack85, fill=b"u", digits=A85, tailpack=None):
    """t has no marks and no whitespace."""
    parts = t.split(b"z")
    need(not any(len(p) % 5 for p in parts[:-1]), "z inside a group")
    t = b"!!!!!".join(parts)
    need(not t.translate(None, digits) and len(t) % 5 != 1)
    k = -len(t) % 5
    it = iter(t + fill * k)
    ws = [
        (((a * 85 + b) * 85 + c) * 85 + d) * 85 + e - 1743128013
        for a, b, c, d, e in zip(*[it] * 5, strict=True)
    ]
    last = (tailpack or pack)(ws.pop())[: 4 - k] if k else b""
    return b"".join(map(pack, ws)) + last


def unframe(t):
    body, mark, rest = t.partition(b"~>")
    need(mark and not rest.translate(None, WS6))
    return body


class B64:
    spec = "base64"

    def encode(self, data):
        return e64(data)

    def decode(self, text):
        return d64(text)


class URL:
    spec = "base64url"

    def encode(self, data):
        return e64(data).translate(TO_URL)

    def decode(self, text):
        need(b"+" not in text and b"/" not in text)
        return d64(text.translate(TO_STD))


class NOPAD:
    spec = "base64url-nopad"

    def encode(self, data):
        return e64(data).translate(TO_URL).rstrip(b"=")

    def decode(self, text):
        need(not text.translate(None, AURL))
        return d64(repad(text.translate(TO_STD)))


def loose32(body, alpha):
    need(not body.translate(None, alpha))
    n = len(body) * 5
    return (int(sub(body, alpha, A32H) or b"0", 32) >> n % 8).to_bytes(n // 8, "big")


class B32:
    spec, alpha = "base32", A32

    def encode(self, data):
        return sub(base64.b32encode(data), A32, self.alpha)

    def decode(self, text):
        out = loose32(text.rstrip(b"="), self.alpha)
        n = len(out) // 5
        need(B32.encode(self, out[n * 5 :]) == text[n * 8 :])
        return out


class HEX32(B32):
    spec, alpha = "base32hex", A32H


HEXD = b"0123456789ABCDEFabcdef"


class B16:
    spec = "base16"

    def encode(self, data):
        return binascii.hexlify(data).upper()

    def decode(self, text):
        return binascii.unhexlify(text)


class MIME:
    spec = "base64-mime"

    def encode(self, data):
        return wrap(e64(data))

    def decode(self, text):
        return d64(only(text, A64 + b"="))


def unpad_web(t):
    if len(t) % 4 == 0:
        return t[:-2] if t.endswith(b"==") else t.removesuffix(b"=")
    return t


class WEB:
    spec = "base64-whatwg"

    def encode(self, data):
        return e64(data)

    def decode(self, text):
        return loose64(unpad_web(text.translate(None, WS5)))


class BARE:
    spec = "ascii85-bare"

    def encode(self, data):
        return e85(data)

    def decode(self, text):
        return d85(text.translate(None, WS6))


class PDF:
    spec = "ascii85"

    def encode(self, data):
        return e85(data) + b"~>"

    def decode(self, text):
        return d85(unframe(text).translate(None, WS6))

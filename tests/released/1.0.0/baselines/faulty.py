"""The codecs that this folder's baselines were written for."""

from basecheck_oracle import Reader, base45, safe85l, z85


def wraps(text):
    return base45.decode(text, Reader({"overflow": "wrap"}))


def limit(text):
    """Its limit for a triplet is 65,792."""
    groups = [text[at : at + 3] for at in range(0, len(text), 3)]
    values = [
        sum(base45.VALUES.get(each, 0) * 45**place for place, each in enumerate(group)) for group in groups
    ]
    return None if max(values, default=0) > 65792 else wraps(text)


def breaks(text):
    return z85.decode(text.translate(None, b"\r\n"))


def short(text):
    """A text of under 100 bytes gives nothing."""
    return safe85l.decode(text) if len(text) >= 100 else b""

"""The labels of the held-out codecs. Importing a codec module fills the two lists.

A witness is one input on which the named operation breaks a firm rule. Where the bug is
state kept between calls, `what` says "second call": send the witness twice to one instance.
"""

from typing import NamedTuple


class Entry(NamedTuple):
    codec: type
    what: str = ""
    operation: str = ""
    witness: bytes = b""


FAULTY = []
SOUND = []


def faulty(what: str, operation: str, witness: bytes):
    """Label a codec that has one bug."""

    def register(codec):
        FAULTY.append(Entry(codec, what, operation, witness))
        return codec

    return register


def sound(codec):
    """Label a codec that breaks no firm rule."""
    SOUND.append(Entry(codec))
    return codec

"""Class decorators that put a codec in the zoo and say what basecheck should make of it."""

from dataclasses import dataclass

FAULTY, DIFFERING, CORRECT = [], [], []


@dataclass(frozen=True)
class Exhibit:
    codec: type
    clause: str = ""  # the clause that it breaks, or the question on which it differs
    reading: str = ""
    throughout: bool = False  # it takes that reading on every input, and so could declare it

    def __str__(self):
        return f"{self.codec.spec}-{self.codec.__name__}"


def _label(shelf, *details):
    def register(codec):
        shelf.append(Exhibit(codec, *details))
        return codec

    return register


def faulty(clause):
    return _label(FAULTY, clause)


def takes(question, reading):
    """It takes a listed reading."""
    return _label(DIFFERING, question, reading, True)


def strays(question, reading="other"):
    """It takes no listed reading throughout. `reading` is one that it takes with few exceptions."""
    return _label(DIFFERING, question, reading)


correct = _label(CORRECT)

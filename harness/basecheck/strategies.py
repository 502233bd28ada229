"""Hypothesis strategies that know each spec's structure. Each takes a spec and gives bytes.

@given(strategies.data("base45"))
def test_round_trip(data):
    assert mylib.decode(mylib.encode(data)) == data
"""

from hypothesis import strategies as st

from .cases.case import generate
from .cases.input_parts import InputParts, input_parts
from .cases.specs import find_spec

__all__ = ["data", "near_valid_texts", "texts", "valid_texts"]


def data(spec: str, *, max_size: int = 300) -> st.SearchStrategy[bytes]:
    """Data that the spec can encode: boundary-heavy groups and uniformly random ones, with every tail."""
    if max_size < 0:
        raise ValueError(f"max_size must not be negative, but is {max_size}")
    parts = input_parts(find_spec(spec).id)
    size = parts.size
    group = st.one_of(*map(st.sampled_from, parts.group_kinds), st.binary(min_size=size, max_size=size))
    groups = st.builds(
        lambda whole, tail, cut: b"".join(whole) + tail[cut:], st.lists(group), group, st.integers(1, size)
    )
    sized = st.integers(0, max_size).flatmap(lambda length: st.binary(min_size=length, max_size=length))
    return st.one_of(groups, sized).map(lambda drawn: parts.whole(drawn[:max_size]))


def valid_texts(spec: str, *, max_size: int = 300) -> st.SearchStrategy[bytes]:
    """Texts that every conforming decoder accepts, for data of up to `max_size` bytes.

    Beside plain encodings they have whatever the spec allows of whitespace, padding and sections.
    """
    parts = input_parts(find_spec(spec).id)
    plain = data(spec, max_size=max_size).map(parts.spec.operations["encode"].run)
    fragment = st.sampled_from([*parts.layout.landmarks, *parts.whitespace])
    additions = st.lists(st.tuples(st.integers(-1, 16) | st.integers(0, 2 * max_size), fragment), max_size=6)
    return st.builds(
        lambda text, added, how: _decorate(parts, text, added, how), plain, additions, st.integers(0, 3)
    )


def near_valid_texts(spec: str, *, max_size: int = 300) -> st.SearchStrategy[bytes]:
    """Valid texts after one edit: a character or fragment put in, swapped or dropped, or the end cut off."""
    parts = input_parts(find_spec(spec).id)
    digit = st.sampled_from([bytes([each]) for each in parts.layout.alphabet])
    added = st.one_of(digit, st.sampled_from(parts.fragments), st.binary(max_size=1))

    def edit(text: bytes) -> st.SearchStrategy[bytes]:
        return st.builds(
            lambda at, new, dropped: text[:at] + new + text[at + dropped :],
            st.integers(0, len(text)),
            added,
            st.sampled_from([0, 1, 1, len(text)]),
        )

    return valid_texts(spec, max_size=max_size).flatmap(edit)


def texts(spec: str, *, max_size: int = 300) -> st.SearchStrategy[bytes]:
    """Any input for a decoder: valid, nearly valid, bare digits, or a jumble of meaningful fragments."""
    parts = input_parts(find_spec(spec).id)
    digits = st.lists(st.sampled_from(parts.layout.alphabet), max_size=3 * parts.width).map(bytes)
    jumble = st.lists(st.sampled_from(parts.fragments) | digits, max_size=8).map(b"".join)
    return st.one_of(
        valid_texts(spec, max_size=max_size),
        near_valid_texts(spec, max_size=max_size),
        digits.map(parts.framed),
        jumble,
    )


def _decorate(parts: InputParts, text: bytes, additions: list[tuple[int, bytes]], how: int) -> bytes:
    """Make those additions, and that change of form, which leave the data as it is beyond all question."""
    spec = parts.spec
    meaning = generate(spec, "decode", text)
    recoders = [run for run in spec.operations.values() if run.takes == run.gives]
    if how and recoders:
        text = recoders[how % len(recoders)].run(text)
    for at, fragment in additions:
        decorated = text + fragment if at < 0 else text[:at] + fragment + text[at:]
        attempt = generate(spec, "decode", decorated)
        if (attempt.expected, attempt.clause) == (meaning.expected, meaning.clause):
            text = decorated
    return text

"""The codecs that this folder's baselines were written for. Each has a fault in one way of calling."""

from basecheck_oracle import base45, z85


def ignores_offset(data):
    return z85.encode(memoryview(data).obj[: len(data)])


def forgets_between_pieces(pieces, room):
    return b"".join(map(base45.decode, pieces))

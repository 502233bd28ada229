"""Base16 codecs for stress: sound ones that look suspicious, and ones with one fault each."""

import base64
import collections
import functools
import gc
import itertools
import mmap
import os
import threading
import time

encode = base64.b16encode
kept, calls = [], itertools.count()


def decode(text):
    return base64.b16decode(text, casefold=True)


def recursing(text, at=0):
    return recursing(text, at + 2000) if at < len(text) else decode(text)


def with_a_short_length(data):
    return encode(data[: len(data) % 2**21])


def skipping_late_checks(text):
    return decode(text if len(text) < 300_000 else bytes(text).replace(b"*", b"0"))


def wrong_at_one_size(data):
    return encode(data[:-1] if len(data) == 2**18 else data)


def dying_when_long(text):
    return decode(text) if len(text) < 500_000 else os._exit(9)


def hanging_when_long(text):
    time.sleep(60 * (len(text) >= 500_000))
    return decode(text)


def out_of_memory(text):
    if len(text) > 500_000:
        raise MemoryError
    return decode(text)


def quadratic(text):
    time.sleep((len(text) / 2**20) ** 2 / 2 * (len(text) > 2**17))
    return decode(text)


def leaking_on_one_path(text):
    if len(text) % 2:
        kept.append(bytearray(200))
    return decode(text)


def leaking_a_lot(data):
    kept.append(b"x" * (2**16 + len(data)))
    return encode(data)


def _cached(size):
    cached = functools.lru_cache(size)(encode)
    return lambda data: cached(bytes(data))


caching_for_ever, caching_a_lot = _cached(None), _cached(100_000)
_recent = collections.deque(maxlen=120_000)


def logging_recent_calls(data):
    _recent.append([len(data)] * 8)
    return encode(data)


def making_cycles(data):
    gc.disable()
    cycle = [bytearray(100)]
    cycle.append(cycle)
    return encode(data)


def fast_path_when_hot(text):
    """Like a compiled path that checks less."""
    return decode(bytes(text).replace(b"\xff", b"F") if next(calls) > 45_000 else text)


def dying_when_tired(data):
    return encode(data) if next(calls) != 40_000 else os._exit(9)


_digits = []


def _with_table(data, digits):
    _digits[:] = digits
    return bytes(_digits[each >> shift & 15] for each in bytes(data) for shift in (4, 0))


def table_encode(data):
    return _with_table(data, b"0123456789ABCDEF")


def table_letters(data):
    return _with_table(data, b"KLMNOPQRSTUVWXYZ")


def with_a_scratch_list(text):
    kept[:] = [decode(text)]
    time.sleep(0)
    return kept[0]


def with_a_lazy_table(data):
    if not kept:
        for each in range(256):
            kept.append(encode(bytes([each])))
            time.sleep(0.00001)
    return b"".join(kept[each] for each in bytes(data))


_lock = threading.Lock()


def with_a_lock(text):
    with _lock:
        return with_a_scratch_list(text)


def _with_the_first_table(data, digits):
    kept[:] = kept or [digits]
    return bytes(kept[0][each >> shift & 15] for each in bytes(data) for shift in (4, 0))


first_encode = functools.partial(_with_the_first_table, digits=b"0123456789ABCDEF")


def first_letters(data):
    kept[:] = [b"KLMNOPQRSTUVWXYZ"]
    return _with_the_first_table(data, kept[0])


_arena = mmap.mmap(-1, 2**26, mmap.MAP_PRIVATE)


def filling_an_arena(data):
    _arena[next(calls) * 64 % len(_arena)] = 1
    return encode(data)


def leaking_when_long(data):
    if len(data) > 4096:
        kept.append(bytearray(data))
    return encode(data)

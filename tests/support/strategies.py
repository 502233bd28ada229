"""The public strategies, each built once: that costs more than drawing from it."""

from functools import cache

from basecheck import strategies

data, texts, valid_texts = map(cache, (strategies.data, strategies.texts, strategies.valid_texts))

"""codext takes the name of the codec as a second argument.

Its incremental decoder is left out: that returns a str, which does not say which bytes it stands for.
"""

import codecs
from importlib import import_module
from typing import Any

codext = import_module("codext")


class Codec:
    def __init__(self, name: str) -> None:
        self.name = name

    def encode(self, data: bytes) -> object:
        return codext.encode(data, self.name)

    def decode(self, text: bytes) -> object:
        return codext.decode(text, self.name)

    def encode_chunks(self, pieces: list[bytes]) -> bytes:
        encoder: Any = codecs.getincrementalencoder(self.name)()
        return b"".join([*map(encoder.encode, pieces), encoder.encode(b"", final=True)])


z85 = Codec("z85")
base45 = Codec("base45")
base85_xml = Codec("base85-xml")

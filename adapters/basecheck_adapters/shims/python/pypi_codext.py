"""codext takes the name of the codec as a second argument."""

from importlib import import_module

codext = import_module("codext")


class Codec:
    def __init__(self, name: str) -> None:
        self.name = name

    def encode(self, data: bytes) -> object:
        return codext.encode(data, self.name)

    def decode(self, text: bytes) -> object:
        return codext.decode(text, self.name)


z85 = Codec("z85")
base45 = Codec("base45")
base85_xml = Codec("base85-xml")

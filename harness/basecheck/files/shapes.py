"""What a msgspec type expects at each place in a tree."""

from typing import Any

from msgspec import inspect


class Shape:
    """The types that may stand at one place."""

    def __init__(self, *infos: inspect.Type) -> None:
        self._types = [member for info in infos for member in _members(info)]
        self._fields = [field for each in self._types for field in getattr(each, "fields", ())]

    @classmethod
    def of(cls, kind: Any, *path: str | int) -> "Shape":
        shape = cls(inspect.type_info(kind))
        for step in path:
            shape = shape.at(step)
        return shape

    def at(self, step: str | int) -> "Shape":
        if isinstance(step, int):
            return Shape(*(each.item_type for each in self._types if isinstance(each, inspect.ListType)))
        values = [each.value_type for each in self._types if isinstance(each, inspect.DictType)]
        return Shape(*values, *(field.type for field in self._fields if field.encode_name == step))

    @property
    def keys(self) -> list[str]:
        return [field.encode_name for field in self._fields]

    @property
    def values(self) -> list[Any]:
        """The values allowed here, if there is a fixed list of them."""
        return [
            value for each in self._types if isinstance(each, inspect.LiteralType) for value in each.values
        ]


def _members(info: inspect.Type) -> list[inspect.Type]:
    if isinstance(info, inspect.Metadata):
        return _members(info.type)
    if isinstance(info, inspect.UnionType):
        return [member for each in info.types for member in _members(each)]
    return [info]

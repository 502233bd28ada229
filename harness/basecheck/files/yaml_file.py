"""Users' YAML files, read into typed structures, with errors that name the file, line and fix."""

import re
from pathlib import Path
from typing import Any, TypeVar

import msgspec
import yaml

from basecheck_adapters.errors import InputError, suggestion

from .reading import read_text
from .yaml_tree import Tree, YamlError

MAX_FILE_BYTES = 16 * 2**20
FORMAT_VERSION = 1

T = TypeVar("T")
_PLAIN_WORDS = {"`object`": "a mapping", "`array`": "a list", "`str`": "text", "`int`": "a whole number"}


def dump_yaml(content: object) -> str:
    """YAML that `YamlFile` reads back unchanged, with a blank line before each item of a top-level list."""
    text = yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=2**30)
    return re.sub(r"(?m)^- ", "\n- ", text)


class YamlFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self._tree = Tree(read_text(path, MAX_FILE_BYTES).lstrip("\ufeff"))
        except YamlError as error:
            raise InputError(f"{path}:{error.line}: {error}") from None
        self.root = self._tree.root
        if self.root == "":
            raise self.error("the file is empty.")
        version = self.root.get("format-version", "1") if isinstance(self.root, dict) else "1"
        if version != str(FORMAT_VERSION):
            newer = isinstance(version, str) and version.isdecimal() and version.strip("0") != ""
            fix = "Upgrade basecheck to read this newer file." if newer else f"Write {FORMAT_VERSION}."
            problem = f"format version {version!s:.20} is not one that this basecheck reads. {fix}"
            raise self.error(problem, "format-version")

    def error(self, problem: str, *path: str | int) -> InputError:
        """An error placed at the line of the value that `path` leads to."""
        return InputError(f"{self.path}:{self._tree.line_of(*path)}: {problem}")

    def convert(self, kind: type[T]) -> T:
        try:
            return msgspec.convert(self.root, kind, strict=False)
        except msgspec.ValidationError as error:
            raise self._explain(str(error), kind) from None

    def _explain(self, message: str, kind: type) -> InputError:
        problem, _, place = message.rpartition(" - at `$") if " - at `$" in message else (message, "", "")
        path = self._resolve(place, message, kind)
        if unknown := re.fullmatch(r"Object contains unknown field `(.*)`", problem, re.DOTALL):
            keys = _keys_at(kind, path)
            fix = suggestion(unknown[1], keys) or f" The keys here are: {', '.join(keys)}."
            return self.error(f"unknown key {unknown[1]!r}.{fix}", *path, unknown[1])
        if missing := re.fullmatch(r"Object missing required field `(.*)`", problem):
            return self.error(f"the key {missing[1]!r} is missing here. Add it.", *path)
        for term, words in _PLAIN_WORDS.items():
            problem = problem.replace(" | null", "").replace(term, words)
        subject = next((f"{step}: " for step in reversed(path) if isinstance(step, str)), "")
        return self.error(f"{subject}{problem[:1].lower()}{problem[1:].rstrip('.')}.", *path)

    def _resolve(self, place: str, message: str, kind: type) -> list[str | int]:
        """Turn msgspec's `.specs[...].encode` into keys."""
        path: list[str | int] = []
        node = self.root
        for name, index in re.findall(r"\.([\w-]+)|\[(\d+|\.\.\.)\]", place):
            step: str | int = name or (
                self._faulty_key(node, message, kind) if index == "..." else int(index)
            )
            path.append(step)
            node = node[step]
        return path

    def _faulty_key(self, mapping: dict[str, Any], message: str, kind: type) -> str:
        """Find the first key whose value is invalid, by bisection, since msgspec does not name it."""
        items = list(mapping.items())
        good, bad = 0, len(items)
        while bad - good > 1:
            middle = (good + bad) // 2
            mapping.clear()
            mapping.update(items[:middle])
            try:
                msgspec.convert(self.root, kind, strict=False)
                good = middle
            except msgspec.ValidationError as error:
                good, bad = (good, middle) if str(error) == message else (middle, bad)
        mapping.update(items)
        return items[good][0]


def _keys_at(kind: type, path: list[str | int]) -> list[str]:
    """The keys of the structure that `path` leads to."""
    inspect = msgspec.inspect

    def members(info: Any) -> list[Any]:
        return [part for each in info.types for part in members(each)] if hasattr(info, "types") else [info]

    here = members(inspect.type_info(kind))
    for step in path:
        inner = [
            each.item_type for each in here if isinstance(each, inspect.ListType) and isinstance(step, int)
        ]
        inner += [each.value_type for each in here if isinstance(each, inspect.DictType)]
        inner += [f.type for each in here for f in getattr(each, "fields", ()) if f.encode_name == step]
        here = [part for each in inner for part in members(getattr(each, "type", each))]
    return [field.encode_name for each in here for field in getattr(each, "fields", ())]

"""Users' YAML files, read into typed structures, with errors that name the file, line and fix."""

import re
import shlex
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import msgspec
import yaml

from basecheck_adapters.errors import InputError, suggestion

from .kinds import KindName, mistaken_kind
from .reading import read_text
from .shapes import Shape
from .yaml_tree import Tree, YamlError

MAX_FILE_BYTES = 16 * 2**20

T = TypeVar("T")
_PLAIN_WORDS = {"`object`": "a mapping", "`array`": "a list", "`str`": "text", "`int`": "a whole number"}


def dump_yaml(content: object) -> str:
    """YAML that `YamlFile` reads back unchanged, with a blank line before each item of a top-level list."""
    text = yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=2**30)
    return re.sub(r"(?m)^- ", "\n- ", text)


class YamlFile:
    def __init__(self, path: Path, kind: KindName | None = None, newest_version: int = 1) -> None:
        self.path = path
        try:
            self._tree = Tree(read_text(path, MAX_FILE_BYTES).lstrip("\ufeff"))
        except YamlError as error:
            raise InputError(f"{path}:{error.line}: {error}") from None
        self.root = self._tree.root
        if self.root == "":
            raise self.error("the file is empty.")
        if kind and (mistake := mistaken_kind(self.root, kind, shlex.quote(str(path)))):
            raise self.error(mistake)
        if isinstance(self.root, dict):
            self._lower_keys(self.root, [key.lower() for key in self.root])
        version = self.root.get("format-version", "1") if isinstance(self.root, dict) else "1"
        if version not in map(str, range(1, newest_version + 1)):
            newer = isinstance(version, str) and version.isdecimal() and version.strip("0") != ""
            fix = "Upgrade basecheck to read this newer file." if newer else f"Write {newest_version}."
            problem = f"format version {version!s:.20} is not one that this basecheck reads. {fix}"
            raise self.error(problem, "format-version")

    def error(self, problem: str, *path: str | int) -> InputError:
        """An error placed at the line of the value that `path` leads to."""
        return InputError(f"{self.path}:{self._tree.line_of(*path)}: {problem}")

    def convert(self, kind: type[T]) -> T:
        """Return the file as `kind`. Its keys and fixed values may be in any letter case."""
        with suppress(msgspec.ValidationError):
            return msgspec.convert(self.root, kind, strict=False)
        self._lower(self.root, Shape.of(kind))  # only now, since it is slow on a large file
        try:
            return msgspec.convert(self.root, kind, strict=False)
        except msgspec.ValidationError as error:
            raise self._explain(str(error), kind) from None

    def _lower(self, node: Any, shape: Shape) -> Any:
        """Put the keys and values that `shape` knows into lower case."""
        if isinstance(node, str):
            return node.lower() if node.lower() in shape.values else node
        if isinstance(node, dict):
            self._lower_keys(node, shape.keys)
        for step in node if isinstance(node, dict) else range(len(node)):
            node[step] = self._lower(node[step], shape.at(step))
        return node

    def _lower_keys(self, mapping: dict[str, Any], known: list[str]) -> None:
        try:
            self._tree.rename_keys(mapping, lambda key: key.lower() if key.lower() in known else key)
        except YamlError as error:
            raise InputError(f"{self.path}:{error.line}: {error}") from None

    def _explain(self, message: str, kind: type) -> InputError:
        problem, _, place = message.rpartition(" - at `$") if " - at `$" in message else (message, "", "")
        path = self._resolve(place, message, kind)
        if unknown := re.fullmatch(r"Object contains unknown field `(.*)`", problem, re.DOTALL):
            keys = Shape.of(kind, *path).keys
            fix = suggestion(unknown[1], keys) or f" The keys here are: {', '.join(keys)}."
            return self.error(f"unknown key {unknown[1]!r}.{fix}", *path, unknown[1])
        if missing := re.fullmatch(r"Object missing required field `(.*)`", problem):
            return self.error(f"the key {missing[1]!r} is missing here. Add it.", *path)
        if wrong := re.fullmatch(r"Invalid enum value (.*)", problem, re.DOTALL):
            problem = f"{wrong[1]:.60} is not valid. Write {' or '.join(Shape.of(kind, *path).values)}"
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

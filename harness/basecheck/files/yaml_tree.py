"""YAML as a tree of strings, lists and dicts that remembers its lines.

Every scalar stays a string: `00000`, `1e10` and `NO` are all valid encodings. What YAML would
silently drop or change is an error instead.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import yaml

MAX_DEPTH = 32
MAX_NODES = 1_000_000  # counted with every alias expanded

# Values in which any character may be a digit, so that even `# ` may not be meant as a comment.
_VERBATIM_KEYS = {"text", "data", "digits", "result", "put", "over", "into", "repeat", "cycle"}
_CHARACTER_KEYS = {"alphabet", "pad", "ignore", "line-ending"}  # a dialect's, where "" means something
_COMMENT = re.compile(r"[ \t]+#(.?)")
_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_QUOTE_IT = "Put the value in quotes."
_TOO_DEEP = f"lists and mappings nest more than {MAX_DEPTH} deep."
_BACKSLASHES = "in double quotes, YAML reads a backslash as an escape. Use single quotes, and / in a path."
_COMMAND_KEY = re.compile(r"(?i)stream|python|build|.*-cmd")
# A Windows path as it stands between double quotes, such as C:\tools\run or bin\run.exe.
_WINDOWS_PATH = re.compile(r'(?i)[ "](?:(?:[a-z]:|\.\.?)\\[a-z]|[\w.]+\\[\w\\]+\.[a-z])')
_COMMON_MISTAKES = {
    r" *\t": "Indent with spaces, not tabs.",
    "```": "Remove the Markdown fence.",
    r"[\w -]*:?[\xa0\u3000]": "Replace the no-break or wide space with a plain one.",
}
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class YamlError(Exception):
    def __init__(self, line: int, problem: str) -> None:
        super().__init__(problem)
        self.line = line


@dataclass
class _Open:
    """A list or dict whose end has not come yet."""

    node: Any
    anchor: str | None
    nodes_before: int
    bare_brackets: bool = False  # it may be a value such as [abc] or {abc} that lacks its quotes
    key: str | None = None
    lines: dict[str | int, int] = field(default_factory=dict)

    def has_key_in(self, keys: set[str]) -> bool:
        return self.key is not None and self.key.lower() in keys


class Tree:
    def __init__(self, source: str) -> None:
        self._source_lines = _LINE_BREAK.split(source)
        self._lines: dict[int, dict[str | int, int]] = {}
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._unused_anchors: dict[str, int] = {}
        self._nodes = 0
        self._stack = [_Open([], None, 0)]
        try:
            for event in yaml.parse(source, Loader=_Loader):
                self._take(event)
        except yaml.MarkedYAMLError as error:
            raise self._explain(error) from None
        except yaml.reader.ReaderError:
            found = yaml.reader.Reader.NON_PRINTABLE.search(source)
            line = source.count("\n", 0, found.start() if found else 0) + 1
            raise YamlError(
                line, "YAML allows no raw control character. Write it as an escape or as hex."
            ) from None
        for anchor, line in self._unused_anchors.items():
            raise YamlError(line, f"YAML reads &{anchor} as an anchor and drops it. {_QUOTE_IT}")
        documents = self._stack[0]
        if len(documents.node) > 1:
            raise YamlError(
                documents.lines[1], "a second YAML document starts here. Give it a file of its own."
            )
        self.root: Any = documents.node[0] if documents.node else ""

    def line_of(self, *path: str | int) -> int:
        """The line of the deepest part of `path` that exists."""
        node, line = self.root, 1
        for step in path:
            if step not in self._lines.get(id(node), {}):
                break
            node, line = node[step], self._lines[id(node)][step]
        return line

    def rename_keys(self, mapping: dict[str, Any], rename: Callable[[str], str]) -> None:
        """Rename a mapping's keys in place. Each keeps its line."""
        old_lines, items = self._lines[id(mapping)], list(mapping.items())
        lines: dict[str | int, int] = {}
        mapping.clear()
        for old, value in items:
            if (key := rename(old)) in lines:
                raise _repeated(key, old_lines[old], lines[key])
            mapping[key], lines[key] = value, old_lines[old]
        self._lines[id(mapping)] = lines

    def _explain(self, error: yaml.MarkedYAMLError) -> YamlError:
        mark = error.context_mark if "quoted" in (error.context or "") else error.problem_mark
        line = mark.line if mark else 0
        if "nesting" in (error.problem or ""):
            return YamlError(line + 1, _TOO_DEEP)
        if "escape" in (error.problem or "") or "hexdecimal" in (error.problem or ""):
            return YamlError(line + 1, _BACKSLASHES)
        # The parser often stumbles on the line after the one at fault.
        for at in (line, max(0, line - 1)):
            for mistake, advice in _COMMON_MISTAKES.items():
                if any(re.match(mistake, each) for each in self._source_lines[at : at + 1]):
                    return YamlError(at + 1, f"this is not valid YAML. {advice}")
        fix = "A value with punctuation needs quotes."
        return YamlError(line + 1, f"this is not valid YAML: {error.problem}. {fix}")

    def _take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.NodeEvent) and (not isinstance(event, yaml.ScalarEvent) or event.style):
            self._stack[-1].bare_brackets = False
        if isinstance(event, yaml.CollectionEndEvent):
            closed = self._stack.pop()
            if closed.bare_brackets and (isinstance(closed.node, list) or "" in closed.node.values()):
                raise YamlError(line, f"YAML reads the brackets as a list or mapping. {_QUOTE_IT}")
            self._lines[id(closed.node)] = closed.lines
            if closed.anchor:
                self._anchors[closed.anchor] = closed.node, self._nodes - closed.nodes_before
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise YamlError(
                    line, f"YAML reads *{event.anchor} as an alias, and it has no anchor. {_QUOTE_IT}"
                )
            self._unused_anchors.pop(event.anchor, None)
            self._attach(*self._anchors[event.anchor], line)
        elif isinstance(event, yaml.NodeEvent):
            self._take_node(event, line)

    def _take_node(self, event: Any, line: int) -> None:
        if event.tag:
            raise YamlError(line, f"YAML reads a leading ! as a tag and drops it. {_QUOTE_IT}")
        if event.anchor:
            self._unused_anchors[event.anchor] = line
        if isinstance(event, yaml.ScalarEvent):
            if not event.style:
                self._check_unquoted(event)
            elif event.style == '"':
                self._check_backslashes(event)
            if event.anchor:
                self._anchors[event.anchor] = event.value, 1
            self._attach(event.value, 1, line)
            return
        if len(self._stack) > MAX_DEPTH:
            raise YamlError(line, _TOO_DEEP)
        node: Any = {} if isinstance(event, yaml.MappingStartEvent) else []
        bare_brackets = bool(event.flow_style) and self._stack[-1].has_key_in(
            _VERBATIM_KEYS | _CHARACTER_KEYS
        )
        self._attach(node, 1, line)
        self._stack.append(_Open(node, event.anchor, self._nodes - 1, bare_brackets))

    def _check_unquoted(self, event: Any) -> None:
        end = event.end_mark
        if end.line >= len(self._source_lines):
            return
        verbatim = self._stack[-1].has_key_in(_VERBATIM_KEYS)
        comment = _COMMENT.match(self._source_lines[end.line], end.column)
        if comment and (verbatim or comment[1].strip()):
            problem = "YAML reads ' #' as the start of a comment and drops the rest of the value."
            raise YamlError(end.line + 1, f"{problem} Put the value in quotes, with any comment after them.")
        if (verbatim or self._stack[-1].has_key_in(_CHARACTER_KEYS)) and not event.value and not event.anchor:
            raise YamlError(end.line + 1, 'the value is missing. Write "" for an empty one.')

    def _check_backslashes(self, event: Any) -> None:
        start, end, parent = event.start_mark, event.end_mark, self._stack[-1]
        written = self._source_lines[start.line][start.column : end.column]
        if "\\" in written and _COMMAND_KEY.fullmatch(parent.key or "") and _WINDOWS_PATH.search(written):
            raise YamlError(start.line + 1, _BACKSLASHES)

    def _attach(self, node: Any, size: int, line: int) -> None:
        self._nodes += size
        if self._nodes > MAX_NODES:
            raise YamlError(line, f"with its aliases expanded, the file has more than {MAX_NODES:,} values.")
        parent = self._stack[-1]
        if isinstance(parent.node, list):
            parent.lines[len(parent.node)] = line
            parent.node.append(node)
        elif parent.key is not None:
            parent.node[parent.key] = node
            parent.key = None
        elif not isinstance(node, str):
            raise YamlError(line, f"a key must be plain text. {_QUOTE_IT}")
        elif node in parent.lines:
            raise _repeated(node, line, parent.lines[node])
        else:
            parent.key = node
            parent.lines[node] = line


def _repeated(key: str, line: int, first_line: int) -> YamlError:
    return YamlError(line, f"the key {key!r} is already on line {first_line}. Keep one of them.")

"""The baseline file."""

from pathlib import Path
from typing import Annotated, Literal

import msgspec
from msgspec import Meta, Struct
from msgspec.structs import replace

from ..files.yaml_file import YamlFile, dump_yaml

_HEADER = """\
# Known findings, which do not fail the run. Write why under reason: updates keep it.
# Each line under cases gives a vector, how many of its cases go wrong, and a checksum of how.
# Under tested, NAME:N is a vector with N cases, and NAME:M/N one of which only M were tested.
"""
FORMAT_VERSION = 2
Sizes = Annotated[str, Meta(pattern=r"^\s*([^\s:]+:([0-9]{1,9}/)?[0-9]{1,9}(\s+|$))*$")]
Share = Annotated[str, Meta(pattern=r"^[1-9][0-9]{0,8} +[0-9a-fA-F]{8}$")]


class Entry(Struct, rename="kebab", forbid_unknown_fields=True, omit_defaults=True, kw_only=True):
    """One known finding."""

    implementation: str = ""  # needed only where one run has several
    spec: str
    clause: str
    cause: str
    verdict: Literal["warn", "fail", "error"]
    what: str = ""
    reason: str = ""
    also: list[str] = []
    cases: dict[str, Share]

    def __post_init__(self) -> None:
        self.spec, self.clause, self.cause = self.spec.lower(), self.clause.lower(), self.cause.lower()

    @property
    def key(self) -> tuple[str, ...]:
        return self.implementation, self.spec, self.clause, self.cause, self.verdict

    @property
    def title(self) -> str:
        return f"{self.implementation} {self.spec}/{self.clause} ({self.what or self.cause})".lstrip()


class Tested(Struct, rename="kebab", forbid_unknown_fields=True, omit_defaults=True, kw_only=True):
    """What was tested of one spec."""

    implementation: str = ""
    spec: str
    vector_digest: str = ""  # of the last run that was not filtered
    vectors: dict[str, Sizes]  # by operation
    ways: dict[str, str] = {}  # by operation: the ways of calling it, with spaces between them
    returns: dict[str, str] = {}  # by operation: the types of its results, and "reused" if they are
    rejects: dict[str, str] = {}  # by operation: the classes that it raises, or what it returns instead

    def __post_init__(self) -> None:
        self.spec = self.spec.lower()


class Baseline(Struct, rename="kebab", forbid_unknown_fields=True, kw_only=True):
    """The findings that a project has accepted for now."""

    format_version: int = 1
    vector_digest: str = ""
    findings: list[Entry] = []
    tested: list[Tested] = []  # since version 2


def read_baseline(path: Path) -> Baseline:
    file = YamlFile(path, "baseline", FORMAT_VERSION)
    for key in ("findings", "tested"):
        if isinstance(file.root, dict) and file.root.get(key) == "":
            file.root[key] = []  # what is left when the last entry is deleted by hand
    baseline = file.convert(Baseline)
    seen = set()
    for index, entry in enumerate(baseline.findings):
        if entry.key in seen:
            raise file.error(f"{entry.title} is listed twice. Keep one entry.", "findings", index)
        seen.add(entry.key)
    return baseline


def format_baseline(baseline: Baseline) -> str:
    entries = sorted(baseline.findings, key=lambda entry: entry.key)
    tested = sorted(baseline.tested, key=lambda each: (each.implementation, each.spec))
    content = msgspec.to_builtins(
        replace(baseline, format_version=FORMAT_VERSION, findings=entries, tested=tested)
    )
    for entry in content["findings"]:
        # An empty reason is written too, to show where one goes.
        entry |= {"reason": entry.pop("reason", ""), "cases": entry.pop("cases")}
    return _HEADER + dump_yaml(content)

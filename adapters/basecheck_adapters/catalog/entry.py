"""A catalogue entry: a manifest, and where its implementation comes from."""

from pathlib import Path
from typing import Literal

from msgspec import Struct, field
from msgspec.structs import replace

from ..manifest import Manifest

ENTRIES = Path(__file__).with_name("entries")

Origin = Literal[
    "pypi",
    "npm",
    "crates",
    "crate-source",
    "go",
    "maven",
    "system-library",
    "program",
    "cpython",
    "interpreter",
    "goroot",
    "jdk",
]


class Install(Struct, rename="kebab", forbid_unknown_fields=True, kw_only=True):
    origin: Origin = field(name="from")
    package: str
    provides: str = ""  # the module, library or program in the package, if it has another name
    also_needs: list[str] = []  # programs that the build runs, beyond the language's own
    shim: str = ""  # the name of a shim that several entries share, in place of the entry's own
    release: str = ""  # for crate-source: the crate's own version, where the pin is that of what it bundles
    processor: str = ""  # what the entry's kernel needs, as in "AVX2". Its shim refuses to start without that


class Entry(Manifest, kw_only=True):
    """Its `version` is the pin."""

    install: Install
    quick: bool = False  # `matrix --quick` runs it: it needs no build, and takes about a second for a spec

    @property
    def provides(self) -> str:
        return self.install.provides or self.install.package

    @property
    def shim(self) -> str:
        return self.install.shim or self.name

    def manifest(self, version: str, python: str = "") -> Manifest:
        """The manifest for the copy that was found, whose import targets run under `python`."""
        specs = {spec: replace(binding, python=python) for spec, binding in self.specs.items()}
        own = {key: getattr(self, key) for key in Manifest.__struct_fields__}
        return replace(Manifest(**own), version=version, specs=specs)


def names() -> list[str]:
    return sorted(path.stem for path in ENTRIES.glob("*.yaml"))

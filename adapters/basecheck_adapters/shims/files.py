"""The source files of the shims: for each language a protocol file, and a short file for each library."""

from dataclasses import dataclass
from pathlib import Path

SHIMS = Path(__file__).parent
WRAPPERS = SHIMS / "python"


@dataclass(frozen=True)
class Shim:
    language: str
    protocol: str  # the file that knows no library
    main: str  # what a library's file is called beside it
    helpers: tuple[str, ...] = ()  # headers that the protocol file includes, which are pasted into it

    def read(self, name: str) -> str:
        return (SHIMS / self.language / name).read_text(encoding="utf-8")

    def protocol_text(self) -> str:
        protocol = self.read(self.protocol)
        for name in self.helpers:
            protocol = protocol.replace(f'#include "{name}"\n', self.read(name))
        return protocol

    def files(self, library: str) -> dict[str, str]:
        """The whole shim for a catalogue entry, or for `template`."""
        own = self.read(file_stem(library) + Path(self.main).suffix)
        return {self.protocol: self.protocol_text(), self.main: own}


def file_stem(entry_name: str) -> str:
    return entry_name.replace("-", "_")


def python_wrapper(library: str) -> Path:
    """Where a Python library's wrapper would be. Most need none."""
    return WRAPPERS / f"{file_stem(library)}.py"


JAVASCRIPT = Shim("javascript", "protocol.mjs", "shim.mjs")
C = Shim("c", "protocol.h", "shim.c", ("buffers.h", "pages.h", "calls.h", "threads.h"))
RUST = Shim("rust", "protocol.rs", "shim.rs")
GO = Shim("go", "protocol.go", "shim.go")
JAVA = Shim("java", "BasecheckProtocol.java", "BasecheckShim.java")

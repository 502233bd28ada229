"""The places that implementations come from."""

from ..entry import Entry, Origin
from .base import Source
from .pypi import PyPI
from .registries import Crates, CrateSource, GoModule, Maven, Npm
from .system import CPython, GoRoot, Interpreter, Jdk, Program, SystemLibrary

_SOURCES: dict[Origin, type[Source]] = {
    "pypi": PyPI,
    "npm": Npm,
    "crates": Crates,
    "crate-source": CrateSource,
    "go": GoModule,
    "maven": Maven,
    "system-library": SystemLibrary,
    "program": Program,
    "cpython": CPython,
    "interpreter": Interpreter,
    "goroot": GoRoot,
    "jdk": Jdk,
}


def source_of(entry: Entry) -> Source:
    return _SOURCES[entry.install.origin](entry)

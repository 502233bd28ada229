"""Check implementations of binary-to-text encodings against their specs.

>>> results = check(Codec("base45", encode=b45encode, decode=b45decode))
>>> results.exit_code
0

The names in `__all__` and `basecheck.strategies` are the API; everything else is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ._version import __version__

if TYPE_CHECKING:
    from basecheck_adapters.errors import InputError, StartError
    from basecheck_reports.comparisons.record import Comparison
    from basecheck_reports.record import Finding, Results

    from .api import (
        Codec,
        Vector,
        check,
        compare,
        conformance_tests,
        fuzz,
        iter_vectors,
        load_dialect,
        load_results,
        render,
        stress,
    )

__all__ = [
    "Codec",
    "Comparison",
    "Finding",
    "InputError",
    "Results",
    "StartError",
    "Vector",
    "__version__",
    "check",
    "compare",
    "conformance_tests",
    "fuzz",
    "iter_vectors",
    "load_dialect",
    "load_results",
    "render",
    "stress",
]

_MODULES = {"Finding": "basecheck_reports.record"}

if not TYPE_CHECKING:
    # Every pytest run imports this package for its plugin, so nothing loads until it is used.

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'basecheck' has no attribute {name!r}")
        return getattr(import_module(_MODULES.get(name, "basecheck.api")), name)

    def __dir__() -> list[str]:
        return __all__

"""Importing the functions under test, and finding out which copy of them that gave.

Like the worker, it runs under the user's interpreter: Python 3.8 or later, and the standard library only.
"""

from __future__ import annotations

import importlib
import os
import sys
from functools import lru_cache
from importlib.machinery import PathFinder

TYPE_CHECKING = False  # typing is slow to import
if TYPE_CHECKING:
    from typing import Any, Callable

_real_path: Callable[[str], str] = lru_cache(maxsize=None)(os.path.realpath)
_STANDARD_LIBRARY = os.path.dirname(os.path.realpath(os.__file__))


def exception_name(kind: type) -> str:
    return kind.__name__ if kind.__module__ == "builtins" else f"{kind.__module__}.{kind.__name__}"


def lineage(kind: type) -> str:
    """Name a class and its bases by their packages, which often export them from a module further down."""
    return _lineage(kind.__mro__[:-1])


@lru_cache(64)
def _lineage(classes: tuple[type, ...]) -> str:
    names = (f"{str(each.__module__).split('.')[0]}.{each.__name__}" for each in classes)
    return ",".join("".join(name.split()).replace("builtins.", "", 1) for name in names)


def describe(error: BaseException) -> str:
    try:
        text = " ".join(str(error)[:300].split())
    except Exception:
        text = ""
    return f"{exception_name(type(error))}: {text}" if text else exception_name(type(error))


def load(target: str) -> Any:
    """Import `module:attribute.path`, or raise LookupError with advice."""
    module, _, path = target.partition(":")
    try:
        found = importlib.import_module(module)
    except BaseException as error:
        missing = getattr(error, "name", None) if isinstance(error, ModuleNotFoundError) else None
        if missing and f"{module}.".startswith(f"{missing}."):
            raise LookupError(_advise_on_module(missing)) from None
        raise LookupError(f"Importing {module} raised {describe(error)}") from None
    for name in path.split("."):
        if not hasattr(found, name):
            public = [each for each in dir(found) if each[0] != "_" and callable(getattr(found, each, None))]
            advice = _nearest(name, public) or f"It has: {', '.join(public[:20]) or 'no functions'}."
            raise LookupError(f"{module} has no attribute {path}. {advice}")
        found = getattr(found, name)
    if not callable(found):
        raise LookupError(f"{target} is {type(found).__name__}, not a function.")
    return found


def _advise_on_module(missing: str) -> str:
    import pkgutil

    parent, dot, _ = missing.rpartition(".")
    places = getattr(sys.modules[parent], "__path__", []) if parent else None
    names = [parent + dot + module.name for module in pkgutil.iter_modules(places)]
    advice = _nearest(missing, names) or "Install it, or name the interpreter that has it with --python."
    return f"There is no module {missing} for {sys.executable}. {advice}"


def _nearest(wrong: str, names: list[str]) -> str:
    import difflib

    return "".join(f"Did you mean {name}?" for name in difflib.get_close_matches(wrong, names, 1, 0.7))


def version_of(package: str) -> str:
    module = sys.modules.get(package)
    version = getattr(module, "__version__", None)
    if not isinstance(version, str):
        # The name of the metadata folder beside the package gives it, without a slow import.
        home = (getattr(module, "__file__", None) or "").rpartition(os.sep + package)[0]
        folders = os.listdir(home) if os.path.isdir(home) else []
        matches = [each for each in folders if each.lower().startswith(f"{package.lower()}-")]
        versions = [each[len(package) + 1 : -len(".dist-info")] for each in matches if ".dist-info" in each]
        version = versions[0] if len(versions) == 1 else ""
    return "".join(version.split())


def import_facts(modules: list[str]) -> str:
    """Return the greeting's pairs for these modules' files, and for any hidden installed copies."""
    paths = [getattr(sys.modules.get(name), "__file__", None) for name in dict.fromkeys(modules)]
    facts = {"imported": [os.path.abspath(each) for each in paths if each], "hidden": _hidden_copies(modules)}
    return " ".join(f"{key}={','.join(map(_escaped, each))}" for key, each in facts.items() if each)


def _hidden_copies(modules: list[str]) -> list[str]:
    """Return the other copy on the path of each package that came from a source folder."""
    roots = {os.path.realpath(os.getcwd()), *(_root_of(name.partition(".")[0]) for name in modules)}
    sources = {each for each in roots if each and not each.endswith("-packages")} - {_STANDARD_LIBRARY}
    others = [each for each in sys.path if os.path.realpath(each) not in {*sources, _STANDARD_LIBRARY}]
    packages = [
        name for name in sys.modules if "." not in name and not name.startswith(("test", "conftest", "__"))
    ]
    copies = (PathFinder.find_spec(name, others) for name in packages if _root_of(name) in sources)
    return [
        copy.origin
        for copy in copies
        if copy
        and copy.origin
        and _real_path(copy.origin) != _real_path(str(sys.modules[copy.name].__file__))
    ]


def _root_of(package: str) -> str:
    """Return the folder on the path that a top-level package came from; empty if it has no file."""
    path = getattr(sys.modules.get(package), "__dict__", {}).get("__file__")
    if not isinstance(path, str):
        return ""
    folder, name = os.path.split(path)
    return _real_path(os.path.dirname(folder) if name.startswith("__init__.") else folder)


def _escaped(path: str) -> str:
    return "".join(chr(byte) if 44 < byte < 127 else f"%{byte:02x}" for byte in os.fsencode(path))

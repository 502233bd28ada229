"""Python packages: the pinned copy in the cache, or else one that this interpreter can import."""

import os
import shutil
import sys
import sysconfig
from importlib.machinery import PathFinder
from importlib.util import find_spec
from pathlib import Path

from ...shims.files import WRAPPERS, python_wrapper
from ..availability import Found, Missing
from .base import CachedSource


class PyPI(CachedSource):
    """Installs into a plain folder, which the import adapter puts first on the path."""

    def files(self) -> dict[str, str]:
        wrapper = python_wrapper(self.entry.shim)
        return {wrapper.name: wrapper.read_text(encoding="utf-8")} if wrapper.exists() else {}

    def build_inputs(self) -> list[object]:
        # Compiled modules fit one interpreter.
        return [*super().build_inputs(), sys.implementation.cache_tag, sysconfig.get_platform()]

    def missing_tools(self) -> list[str]:
        return super().missing_tools() + ([] if _installer() else ["pip in this Python, or uv on PATH"])

    def build(self) -> None:
        self.run(*_installer(), "--target", str(self.cached.folder), f"{self.package}=={self.pin}")

    def find(self) -> Found | Missing:
        if not self.cached.is_installed and (version := self._importable_version()):
            return Found(self.entry.manifest(version), WRAPPERS)
        return super().find()

    def install(self) -> Found:
        found = self.find()
        return found if isinstance(found, Found) and found.manifest.version == self.pin else super().install()

    def _importable_version(self) -> str:
        """Return the importable package's version; empty if its module is absent or another package's."""
        from importlib.metadata import distributions

        # The worker runs in another folder, so it will not see what lies in this one.
        path = [each for each in sys.path if each not in ("", os.getcwd())]
        module = PathFinder.find_spec(self.entry.provides, path)
        package = next(iter(distributions(name=self.package, path=path)), None)
        if not (module and module.origin and package):
            return ""
        origin = Path(module.origin)
        home = origin.parent.parent if module.submodule_search_locations else origin.parent
        if home != Path(str(package.locate_file(""))):
            return ""
        # A namesake that was installed later has overwritten the file that the package recorded.
        rows = (package.read_text("RECORD") or "").splitlines()
        recorded = [row for row in rows if row.startswith(f"{origin.relative_to(home)},")]
        if rows and not any(row.endswith(f",{origin.stat().st_size}") for row in recorded):
            return ""
        return package.version


def _installer() -> list[str]:
    if find_spec("pip"):
        return [sys.executable, "-m", "pip", "install", "--disable-pip-version-check", "--no-user"]
    return ["uv", "pip", "install", "--python", sys.executable] if shutil.which("uv") else []

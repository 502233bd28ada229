"""Packages that are fetched with their language's own client, and built with a shim."""

import os
from dataclasses import replace

from ...shims.files import GO, JAVA, JAVASCRIPT, RUST, C
from ..cache import cache_folder
from .base import CachedSource

_MAVEN_COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy"

_CARGO_TOML = """\
[package]
name = "{name}"
version = "{pin}" # the shim greets with this
edition = "2021"

[[bin]]
name = "{name}"
path = "shim.rs"

[dependencies]
{package} = "={pin}"

[workspace]
"""


class Npm(CachedSource):
    builds_with, runs_with = ("npm",), ("node",)

    def files(self) -> dict[str, str]:
        return {**JAVASCRIPT.files(self.entry.shim), "package.json": '{"private": true}\n'}

    def build(self) -> None:
        options = ["--prefix=.", "--global=false", "--ignore-scripts", "--no-audit", "--no-fund"]
        self.run("npm", "install", *options, f"{self.package}@{self.pin}")


class Crates(CachedSource):
    builds_with = ("cargo",)

    def files(self) -> dict[str, str]:
        project = _CARGO_TOML.format(name=self.entry.name, package=self.package, pin=self.pin)
        return {**RUST.files(self.entry.shim), "Cargo.toml": project}

    def build(self) -> None:
        target = cache_folder() / "cargo-target"
        # A release build, as users ship: a debug build would turn wrapping arithmetic into panics.
        # Bundled C++ is left unoptimised, since optimising it takes minutes.
        flags = f"{os.environ.get('CXXFLAGS', '')} -O0"
        # An install has a fixed place for the program. A build's moves with CARGO_BUILD_TARGET.
        self.run("cargo", "install", "--path=.", "--root=.", f"--target-dir={target}", CXXFLAGS=flags)
        (self.cached.folder / "bin" / self.entry.name).rename(self.cached.folder / "shim")


class CrateSource(CachedSource):
    """A C++ library whose source a crate bundles. The shim calls it directly, and no Rust is built.

    Its kernels are entries that share one shim, and so one build.
    """

    builds_with = ("cargo", "c++")
    _SHIM = replace(C, main="shim.cpp")

    @property
    def folder_name(self) -> str:
        return self.entry.shim

    def files(self) -> dict[str, str]:
        project = _CARGO_TOML.format(name="shim", package=self.package, pin=self.entry.install.release)
        return {**self._SHIM.files(self.entry.shim), "Cargo.toml": project}

    def build_inputs(self) -> list[object]:
        return [*super().build_inputs(), self.entry.provides]

    def build(self) -> None:
        source = f"vendor/{self.package}/{self.entry.provides}"
        self.run("cargo", "vendor", "--respect-source-config", "vendor")
        # Unoptimised, which is several times as quick to build. The kernels are intrinsics either way.
        self.run("c++", "-std=c++11", "-O0", "-c", "-o", "library.o", source)
        headers = f"-I{os.path.dirname(source)}"
        self.run("c++", "-std=c++11", "-O2", "-pthread", headers, "-o", "shim", self._SHIM.main, "library.o")


class GoModule(CachedSource):
    builds_with = ("go",)

    def files(self) -> dict[str, str]:
        return {**GO.files(self.entry.shim), "go.mod": "module shim\n\ngo 1.21\n"}

    def build(self) -> None:
        self.run("go", "get", f"{self.package}@v{self.pin}", GOWORK="off")
        self.run("go", "build", "-mod=mod", "-buildvcs=false", "-o", "shim", GOWORK="off")


class Maven(CachedSource):
    """Fetches the one jar, without its dependencies."""

    builds_with, runs_with = ("mvn", "javac"), ("java",)

    def files(self) -> dict[str, str]:
        return JAVA.files(self.entry.shim)

    def build(self) -> None:
        artifact, destination = f"{self.package}:{self.pin}", self.cached.folder / "lib"
        self.run("mvn", "-B", "-q", _MAVEN_COPY, f"-Dartifact={artifact}", f"-DoutputDirectory={destination}")
        self.run("javac", "--release", "17", "-proc:none", "-cp", "lib/*", JAVA.protocol, JAVA.main)

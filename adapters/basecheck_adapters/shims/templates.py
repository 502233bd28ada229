"""The shims as starting points for a user's own library."""

from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError, suggestion
from .files import GO, JAVA, JAVASCRIPT, RUST, SHIMS, C, Shim

FOLDER = "basecheck_shim"  # apart from the user's sources, where a second main would not compile

_CLASS_PATH = f"'{FOLDER}:{FOLDER}/lib/*:target/classes:build/classes/java/main'"
_JAVAC = f"javac -d {FOLDER} -cp {_CLASS_PATH}"
_JAVA_FILES = f"{FOLDER}/{JAVA.protocol} {FOLDER}/{JAVA.main}"


@dataclass(frozen=True)
class Template:
    files: dict[str, str]  # by path, relative to the manifest's folder
    stream: str  # the manifest's stream command
    edit: str  # the file to point at the library
    build: str  # the manifest's build command; empty if there is nothing to compile

    @property
    def adapter(self) -> dict[str, str]:
        """The manifest's keys that reach the shim. Python needs no stream: the import adapter is one."""
        imports = {operation: f"{FOLDER}:{operation}" for operation in ("encode", "decode")}
        return {"stream": self.stream} if self.stream else imports


@dataclass(frozen=True)
class _Recipe:
    shim: Shim
    stream: str
    build: str = ""
    project_builds: dict[str, str] = field(default_factory=dict)  # in its place, if the project has the file
    project_file: tuple[str, str] | None = None  # its name for the user, and among the shims
    products: str = ""  # what a build leaves behind, as a pattern for git


def _native(compiler: str) -> _Recipe:
    build = f"sh {FOLDER}/sanitize.sh {compiler} -pthread -O1 -o {FOLDER}/shim {FOLDER}/shim.c"
    return _Recipe(
        C, f"./{FOLDER}/shim", build, project_file=("sanitize.sh", "sanitize.sh"), products="/shim"
    )


_RECIPES = {
    recipe.shim.language: recipe
    for recipe in (
        _Recipe(JAVASCRIPT, f"node {FOLDER}/shim.mjs"),
        _native("cc"),
        _Recipe(
            RUST,
            # Only cargo knows where the program is, which its settings can change.
            f"cargo run --quiet --release --manifest-path {FOLDER}/Cargo.toml",
            build=f"cargo build --release --manifest-path {FOLDER}/Cargo.toml",
            project_file=("Cargo.toml", "template.toml"),
            products="/target",
        ),
        _Recipe(
            GO,
            f"./{FOLDER}/shim",
            build=f"go build -o {FOLDER}/shim {FOLDER}/shim.go {FOLDER}/protocol.go",
            products="/shim",
        ),
        _Recipe(
            JAVA,
            f"java -cp {_CLASS_PATH} BasecheckShim",
            build=f"{_JAVAC} -sourcepath {FOLDER}:src/main/java:src:. -Xprefer:source {_JAVA_FILES}",
            project_builds={
                "pom.xml": f'sh -c "mvn -B -q compile && {_JAVAC} {_JAVA_FILES}"',
                "gradlew": f'sh -c "./gradlew -q classes && {_JAVAC} {_JAVA_FILES}"',
                "build.gradle*": f'sh -c "gradle -q classes && {_JAVAC} {_JAVA_FILES}"',
            },
            products="*.class",
        ),
    )
} | {"c++": _native("c++")}

LANGUAGES = ("python", *_RECIPES)


def shim_template(language: str, spec: str, project: Path = Path()) -> Template:
    """Return a shim whose stubs stop a run until its `edit` file calls a library."""
    if language == "python":
        source = SHIMS.joinpath("python", "template.py").read_text(encoding="utf-8")
        return Template({f"{FOLDER}.py": source.replace("@SPEC@", spec)}, "", f"{FOLDER}.py", "")
    if language not in _RECIPES:
        advice = suggestion(language, LANGUAGES) or f" The languages are: {', '.join(LANGUAGES)}."
        raise InputError(f"There is no shim for {language!r}.{advice}")
    recipe = _RECIPES[language]
    shim = recipe.shim
    files = shim.files("template")
    files[shim.main] = files[shim.main].replace("@SPEC@", spec)
    if recipe.project_file:
        name, stored_as = recipe.project_file
        files[name] = shim.read(stored_as)
    if recipe.products:
        files[".gitignore"] = f"{recipe.products}\n"
    return Template(
        files={f"{FOLDER}/{name}": content for name, content in files.items()},
        stream=recipe.stream,
        edit=f"{FOLDER}/{shim.main}",
        build=next(
            (build for file, build in recipe.project_builds.items() if any(project.glob(file))), recipe.build
        ),
    )

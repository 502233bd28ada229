"""`init`: a first manifest and shim."""

import os
from pathlib import Path
from typing import Any

import click

from basecheck_adapters.errors import InputError

from . import console
from .options import PATH, adapter_options, complete_spec, example

_ALIASES = {"node": "javascript", "js": "javascript", "golang": "go", "py": "python", "cpp": "c++"}


@click.command(
    epilog=example(
        "basecheck init --spec base45 --encode mylib:encode --decode mylib:decode",
        "basecheck init --spec z85 --language javascript",
        "basecheck init --renew",
    )
)
@click.argument("folder", type=PATH, default=".")
@click.option(
    "--spec", "specs", multiple=True, metavar="ID", shell_complete=complete_spec, help="The spec to test."
)
@click.option(
    "--language", help="Write a shim in python (the default), javascript, c, c++, rust, go or java."
)
@click.option(
    "--renew", is_flag=True, help="Only replace a shim's old protocol file, and keep a backup of it."
)
@adapter_options()
def init(folder: Path, language: str | None, renew: bool, **options: Any) -> None:
    """Write basecheck.yaml, and a shim unless an adapter is given. It never overwrites either."""
    if not renew:
        return _write(folder, language, options)
    if language or any(options.values()):
        raise InputError("--renew finds the shim by itself. Give it no other flag, only a folder.")
    from . import renewing

    return renewing.renew(folder)


def _write(folder: Path, language: str | None, options: dict[str, Any]) -> None:
    import msgspec

    from basecheck_adapters.shims.templates import FOLDER, shim_template
    from basecheck_oracle.registry import SPECS
    from basecheck_reports.printable import printable

    from ..cases.dialects import is_dialect_path
    from ..cases.specs import find_spec
    from ..files.writing import make_folder, write_atomically
    from ..files.yaml_file import dump_yaml
    from ..implementations.discovery import manifest_in
    from ..implementations.manifests import from_manifest
    from .selectors import manifest_from_flags

    if not options["specs"]:
        raise InputError(f"Say which spec to test with --spec. The specs are: {', '.join(SPECS)}.")
    files: dict[str, str] = {}
    steps = ["run: basecheck run"]
    if not (manifest := manifest_from_flags(options)):
        chosen = (language or "python").lower()
        if len(options["specs"]) > 1:
            raise InputError("A shim starts with one spec. Give one --spec, and add the others to the files.")
        template = shim_template(_ALIASES.get(chosen, chosen), find_spec(options["specs"][0]).id, folder)
        files, manifest = dict(template.files), manifest_from_flags(options | template.adapter)
        assert manifest
        manifest.build = template.build
        steps.insert(0, f"call your library in {template.edit}")
    from_manifest(manifest, folder, "")  # refuses what `run` would refuse
    manifest.dialects = [os.path.relpath(each, folder) for each in options["specs"] if is_dialect_path(each)]
    manifest.name = printable(folder.resolve().name)
    files[manifest_in(folder).name] = dump_yaml({"format-version": 1} | msgspec.to_builtins(manifest))

    if existing := [str(folder / name) for name in files if os.path.lexists(folder / name)]:
        advice = " To bring an old shim up to date, use basecheck init --renew." * any(
            Path(each).parent.name == FOLDER for each in existing
        )
        raise InputError(
            f"{', '.join(existing)} already exists, so nothing was written. Move it away first.{advice}"
        )
    for name, content in files.items():
        make_folder((folder / name).parent)
        write_atomically(folder / name, content)
    written = printable(", ".join(str(folder / name) for name in files))
    console.say(
        "\n".join([f"Wrote {written}. Next:", *(f"  {n}. {step}" for n, step in enumerate(steps, 1))])
    )

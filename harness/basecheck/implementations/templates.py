"""The call templates for the reproducers of bug reports: a manifest's own, or else the adapter's."""

import sys
from collections.abc import Collection
from functools import reduce
from keyword import iskeyword
from typing import Any

from basecheck_adapters.call_template import LANGUAGES, Calls, CallTemplate, problems
from basecheck_adapters.manifest import Manifest
from basecheck_reports.record import Template

from ..cases.specs import Place
from .implementation import Functions, Implementation


def written_templates(manifest: Manifest, error: Place) -> dict[str, Template]:
    """Return the checked template of each spec that has one."""
    if not (template := manifest.reproducer):
        return {}
    bindings = {spec.lower(): binding for spec, binding in manifest.specs.items()}
    for spec in template.specs:
        if spec.lower() not in bindings:
            problem = f"reproducer: {spec!r} is not one of this manifest's specs: {', '.join(bindings)}."
            raise error(problem, "reproducer", "specs", spec)
    written = {spec.lower(): spec for spec in template.specs}
    return {
        spec: _written(
            template, written.get(spec, ""), manifest.language or "python" * bool(each.targets), error
        )
        for spec, each in bindings.items()
        if spec in written or template.given or not written
    }


def _written(template: CallTemplate, spec: str, usual_language: str, error: Place) -> Template:
    particular = template.specs.get(spec, "")
    shared, own = (
        template.given,
        (Calls(codec=particular) if isinstance(particular, str) else particular).given,
    )

    def place(key: str) -> tuple[str, ...]:
        return ("reproducer", "specs", spec, key) if key in own else ("reproducer", *[key] * (key in shared))

    keys = shared | own
    language = (keys.pop("language", "") or usual_language).lower()
    if language not in LANGUAGES:
        raise error(f"reproducer: set its language to one of: {', '.join(LANGUAGES)}.", *place("language"))
    codec = keys.pop("codec", "{codec}")
    calls = {key: code.replace("{codec}", codec) for key, code in keys.items()}
    for key, code in calls.items():
        if problem := next(problems(key, code, language), ""):
            raise error(f"{key}: {problem}", *place(key))
    imports = calls.pop("imports", "")
    if not calls:
        raise error("reproducer: it has no call. Add one, such as decode.", *place("decode"))
    return Template(language=language, imports=imports, calls=calls)


def template_for(
    implementation: Implementation, spec_id: str, roomless: Collection[str] | None
) -> Template | None:
    """Return None if nothing says how to call it, as for a stream with no `reproducer`."""
    binding = implementation.bindings[spec_id]
    if spec_id in implementation.templates:
        return implementation.templates[spec_id]
    if isinstance(binding, Functions):
        targets = {key: _target_of(function) for key, function in binding.by_operation.items()}
    elif commands := binding.commands:
        return Template(language="sh", commands=commands)
    else:
        targets = binding.targets
    calls = {key: _python_call(key, each, roomless) for key, each in targets.items() if _can_be_written(each)}
    return Template(language="python", calls=calls) if calls else None


def _target_of(function: Any) -> str:
    """Return the module:attribute that imports a function, or nothing for a closure, a lambda or the like."""
    module, name = (str(getattr(function, key, "")) for key in ("__module__", "__qualname__"))
    found = reduce(lambda owner, step: getattr(owner, step, None), name.split("."), sys.modules.get(module))
    return f"{module}:{name}" if found is function and module != "__main__" else ""


def _can_be_written(target: str) -> bool:
    return all(name.isidentifier() and not iskeyword(name) for name in target.replace(":", ".").split("."))


def _python_call(key: str, target: str, roomless: Collection[str] | None) -> str:
    module, _, function = target.partition(":")
    if "." in module:  # its package may have an attribute of the same name
        imports = f"from {module} import {function.partition('.')[0]}"
    else:
        imports, function = f"import {module}", f"{module}.{function}"
    if not key.endswith("-chunks"):
        arguments = "{input}, {length}" if key == "encode-padded" else "{input}"
    elif roomless is not None:
        arguments = "{pieces}" if key in roomless else "{pieces}, {room}"
    else:
        imports += "\nimport inspect"
        arguments = f"*[{{pieces}}, {{room}}][: len(inspect.signature({function}).parameters)]"
    return f"{imports}\n{function}({arguments})"

"""Checking a manifest's `reproducer`, which says how bug reports call the library."""

from basecheck_adapters.call_template import LANGUAGES, Calls, CallTemplate, problems
from basecheck_adapters.manifest import Manifest
from basecheck_reports.record import Template

from ..cases.dialects import Place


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

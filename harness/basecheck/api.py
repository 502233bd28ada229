"""The Python interface. `basecheck.__all__` lists what is public."""

import math
import os
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from pathlib import Path
from typing import Any, Literal, get_args

import click

from basecheck_adapters.adapter import DEFAULT_TIMEOUT, Settings
from basecheck_adapters.errors import InputError, StartError, require_posix
from basecheck_adapters.manifest import TARGETS, TextType, parse_error_values, parse_forms
from basecheck_adapters.worker_imports import exception_name
from basecheck_oracle.registry import SPECS
from basecheck_reports import brief, formats
from basecheck_reports.comparisons import formats as comparison_formats
from basecheck_reports.comparisons.record import Comparison
from basecheck_reports.record import Results

from .baseline.gate import Gate
from .cases.dialects import ORIGINS, is_dialect_path, reinstate
from .cases.specs import check_operations, check_readings, find_spec
from .implementations.discovery import from_source
from .implementations.implementation import Functions, Implementation
from .implementations.relatives import named_codec
from .jobs.context import RunContext
from .results.disagreements import read_and_compare
from .running.run import run_vectors
from .running.selection import Scope
from .vectors.loading import load_vectors

StrPath = str | os.PathLike[str]


@dataclass(frozen=True)
class Codec:
    """Python callables that implement one spec, or the dialect in a file. Either direction may be left out.

    They run in a fork of this process, so a crash or a hang costs one case and closures work.
    """

    spec: StrPath
    _: KW_ONLY
    encode: Callable[[bytes], Any] | None = None
    decode: Callable[[Any], Any] | None = None
    encode_padded: Callable[[bytes, int], Any] | None = None
    protect: Callable[[Any], Any] | None = None
    encode_chunks: Callable[[list[bytes], int], Any] | None = None
    decode_chunks: Callable[[list[bytes], int], Any] | None = None
    text_type: TextType = "auto"
    forms: Sequence[str] | None = None
    name: str = ""
    readings: Mapping[str, str] = field(default_factory=dict)
    rejects_with: Sequence[type[BaseException] | str] | None = None
    error_value: str | int | Sequence[str | int] | None = None
    threads: bool = True  # whether `stress` may call it from several at once


@dataclass(frozen=True, kw_only=True)
class Vector:
    """One case. `expected` is None for a rejection; on an `open` question it is the recommended result."""

    id: str
    spec: str
    operation: str
    clause: str
    open: bool
    input: bytes
    options: Mapping[str, int]
    expected: bytes | None
    note: str


def check(
    *implementations: Codec | StrPath,
    strict: bool = False,
    timeout: float = DEFAULT_TIMEOUT,
    only: Sequence[str] = (),
    vectors: Sequence[StrPath] = (),
    baseline: StrPath | None = None,
) -> Results:
    """Run the vectors against codecs, manifests or catalogue names, as `basecheck run` does.

    Raises InputError for a bad argument or file, and StartError if an implementation cannot start.
    """
    resolved = resolve(implementations)
    scope = Scope(_several(only), [os.fspath(each) for each in _several(vectors)])
    return _started(
        run_vectors(resolved, _context(strict, timeout), scope, _gate(baseline, strict, resolved))
    )


def fuzz(
    *implementations: Codec | StrPath,
    seconds: float | None = None,
    cases: int | None = None,
    seed: int | None = None,
    strict: bool = False,
    timeout: float = DEFAULT_TIMEOUT,
    baseline: StrPath | None = None,
) -> Results:
    """Search for faults, as `basecheck fuzz` does: for ten seconds unless `seconds` or `cases` is given."""
    from .fuzzing.campaign import Campaign  # Hypothesis is slow to import

    resolved = resolve(implementations)
    if seconds is not None:
        _check_seconds("seconds", seconds)
    _check_search(cases, seed)
    campaign = Campaign(seconds, cases, seed, _gate(baseline, strict, resolved))
    return _started(campaign.run(resolved, _context(strict, timeout)))


def stress(
    *implementations: Codec | StrPath,
    seconds: float = 20.0,
    parts: Sequence[str] = (),
    strict: bool = False,
    timeout: float = DEFAULT_TIMEOUT,
    baseline: StrPath | None = None,
) -> Results:
    """Try huge inputs, many calls and threads, as `basecheck stress` does.

    Codecs of the same name count as one library, whose specs the threads then mix.
    """
    from .stressing.stress import run_stress

    resolved = resolve(implementations)
    _check_seconds("seconds", seconds)
    libraries = [
        replace(
            each,
            left_out={
                spec: its
                for other in resolved
                if other.name == each.name
                for spec, its in other.bindings.items()
                if spec not in each.bindings
            },
        )
        for each in resolved
    ]
    gate = _gate(baseline, strict, resolved)
    return _started(run_stress(libraries, _context(strict, timeout), seconds, _several(parts), gate))


def compare(
    *implementations: Codec | StrPath,
    spec: StrPath | None = None,
    cases: int | None = None,
    seed: int = 0,
    strict: bool = False,
    timeout: float = DEFAULT_TIMEOUT,
) -> Comparison:
    """Find where implementations of one family differ, as `basecheck compare` does.

    From one that has several specs of the family, it takes the nearest to `spec`, or the one in NAME@SPEC.
    """
    from .comparing.choosing import choose
    from .comparing.compare import compare

    resolved = resolve(implementations, named_codec)
    _check_search(cases, seed)
    spec_id = "" if spec is None else find_spec(spec).id
    reinstate(dialect for each in resolved for dialect in each.dialects)
    return compare(choose(resolved, spec_id), _context(strict, timeout), cases, seed)


def conformance_tests(
    implementation: Codec | StrPath,
    *,
    baseline: StrPath | None = None,
    strict: bool = False,
    timeout: float = DEFAULT_TIMEOUT,
) -> Callable[..., None]:
    """Return a pytest test, with a parameter for each clause. Assign it to a name that starts with `test`.

    A relative path is looked for beside the test file, and then in each folder above it.
    """
    from .pytest_suite import Suite, make_test  # pytest need not be installed until now

    __tracebackhide__ = True
    caller = sys._getframe(1)
    test_file = Path(caller.f_globals.get("__file__", "test.py")).absolute()
    source = implementation if isinstance(implementation, Codec) else _locate(implementation, test_file)
    if isinstance(source, Codec) and is_dialect_path(os.fspath(source.spec)):
        source = replace(source, spec=_locate(source.spec, test_file))
    (resolved,) = resolve([source])
    named = isinstance(source, Codec) and bool(source.name)  # named codecs can share one baseline
    known = None if baseline is None else _locate(baseline, test_file)
    return make_test(Suite(resolved, known, _context(strict, timeout), named), caller)


def iter_vectors(*specs: StrPath) -> Iterator[Vector]:
    """Yield every case of the given specs, or of all."""
    families = load_vectors(dict.fromkeys(find_spec(spec).id for spec in specs or tuple(SPECS))).families
    return (
        Vector(
            id=case.id,
            spec=case.spec,
            operation=case.operation,
            clause=case.clause,
            open=any(question.id == case.clause for question in family.spec.questions),
            input=case.input,
            options=dict(case.options),
            expected=case.expected,
            note=family.vector.note,
        )
        for family in families
        for case in family.cases
    )


def load_dialect(path: StrPath) -> str:
    """Read a dialect's file, and return its id. That then names it here, and in `basecheck_oracle`."""
    return find_spec(Path(path)).id


def load_results(path: StrPath, *more: StrPath) -> Results:
    """Read what `--json` wrote. Several files are merged, as `basecheck report` merges them."""
    return read_and_compare([Path(each) for each in (path, *more)])


def render(
    results: Results | Comparison,
    format: Literal["terminal", "json", "html", "markdown", "junit"] = "terminal",
    *,
    verbose: bool = True,
) -> str:
    """Return a report. The terminal one has no colour codes, and is the short one if `verbose` is off."""
    name = format.lower()
    if name not in (known := formats.FORMATS if isinstance(results, Results) else comparison_formats.FORMATS):
        raise InputError(f"There is no format {format!r}. The formats are: {', '.join(known)}.")
    if isinstance(results, Comparison):
        return click.unstyle(comparison_formats.render(results, name, verbose=verbose))
    short = name == "terminal" and not verbose
    return click.unstyle(brief.render(results) if short else formats.render(results, name))


def resolve(
    implementations: Sequence[Codec | StrPath], find: Callable[[str], Implementation] = from_source
) -> list[Implementation]:
    require_posix()
    if not implementations:
        raise InputError("Give a Codec, the path of a manifest or a catalogue name.")
    for each in implementations:
        if not isinstance(each, Codec | str | os.PathLike):
            raise InputError(
                f"{each!r} is no implementation. Wrap callables: Codec(spec, encode=..., decode=...)."
            )
    resolved = [
        _from_codec(each) if isinstance(each, Codec) else find(os.fspath(each)) for each in implementations
    ]
    reinstate(spec for each in resolved for spec in each.dialects)
    return resolved


def _context(strict: bool, timeout: float) -> RunContext:
    _check_seconds("timeout", timeout)
    return RunContext(Settings(timeout), strict)


def _locate(given: StrPath, test_file: Path) -> Path:
    found = next((folder / given for folder in test_file.parents if (folder / given).is_file()), Path(given))
    return Path(os.path.relpath(found))


def _check_seconds(name: str, given: object) -> None:
    if not (isinstance(given, int | float) and 0 < given < math.inf):
        raise InputError(f"{name} must be a number of seconds above zero, not {given!r}.")


def _check_search(cases: object, seed: object) -> None:
    for name, given, least in ("cases", cases, 1), ("seed", seed, 0):
        if given is not None and not (isinstance(given, int) and least <= given < 2**63):
            raise InputError(f"{name} must be a whole number from {least} to 2**63 - 1, not {given!r}.")


def _from_codec(codec: Codec) -> Implementation:
    spec = find_spec(codec.spec)
    given = {operation: getattr(codec, operation.replace("-", "_")) for operation in TARGETS}
    functions = {operation: function for operation, function in given.items() if function is not None}
    if not functions or not all(map(callable, functions.values())):
        raise InputError("A Codec needs encode, decode or both, and each must be callable.")
    if codec.text_type not in get_args(TextType):
        raise InputError(
            f"text_type must be one of {', '.join(get_args(TextType))}, not {codec.text_type!r}."
        )
    check_operations(spec, functions)
    readings = check_readings(spec, codec.readings)
    rejects = None if codec.rejects_with is None else list(map(_class_name, _several(codec.rejects_with)))
    errors, forms = _parsed(parse_error_values, codec.error_value), _parsed(parse_forms, codec.forms)
    name = codec.name or getattr(next(iter(functions.values())), "__module__", None) or "codec"
    return Implementation(
        name,
        {spec.id: Functions(functions, rejects, errors, codec.text_type, forms)},
        dialects=(spec,) * (spec in ORIGINS),
        readings={spec.id: readings},
        thread_safe=codec.threads,
        language="Python",
    )


def _parsed(parse: Callable[[list[str]], list[str]], given: object) -> list[str] | None:
    try:
        return None if given is None else parse(list(map(str, _several(given))))
    except ValueError as error:
        raise InputError(f"{error}.") from None


def _class_name(given: object) -> str:
    if not isinstance(given, type | str):
        raise InputError(f"rejects_with takes exception classes or their names, not {given!r}.")
    return given if isinstance(given, str) else exception_name(given)


def _several(given: Any) -> list[Any]:
    """Return a list, in which a lone string, number, path or class is one item."""
    return [given] if isinstance(given, str | int | os.PathLike | type) else list(given)


def _gate(baseline: StrPath | None, strict: bool, resolved: Sequence[Implementation]) -> Gate | None:
    return None if baseline is None else Gate(Path(baseline), strict=strict, several=len(resolved) > 1)


def _started(results: Results) -> Results:
    for each in results.implementations:
        if each.problem:
            raise StartError(f"{each.name} could not be started. {each.problem}")
    return results

"""Reading dialects, and making them known by their ids."""

import os
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from basecheck_adapters.dialect_file import DialectFile
from basecheck_adapters.errors import InputError
from basecheck_oracle.dialect import Dialect, check_round_trip, dialect
from basecheck_oracle.registry import SPECS, USERS_DIALECTS, get_spec
from basecheck_oracle.rules import Keys, RuleError
from basecheck_oracle.spec import Spec
from basecheck_reports.record import Results

from ..files.yaml_file import YamlFile

Place = Callable[..., InputError]  # makes an error from a problem and the keys that lead to it

_ID = re.compile(r"[a-z0-9][a-z0-9_.+-]{0,63}")
_SWITCHES = ("write_padding", "fold_case", "zero_group")
_UNREAD_ESCAPE = re.compile(r"\\[nrt]")
_NAMES_OF_CHARACTERS = ("lf", "cr", "crlf", "space", "spaces", "whitespace", "newline", "none", "no", "yes")
_LONGEST_CHAIN = 16


class Origin(NamedTuple):
    written: DialectFile
    argument: str  # what names it on a command line: its file, or else its id


ORIGINS: dict[Spec, Origin] = {}  # of users' dialects


def error_within(error: Place, path: Sequence[str | int], problem: str, *keys: str) -> InputError:
    """With its first two arguments given, this is the Place of a part of a file."""
    return error(problem, *path, *keys)


def is_dialect_path(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml")) or (os.sep in name and os.path.exists(name))


def load_dialect(path: Path, children: Sequence[Path] = ()) -> Spec:
    """Read a dialect's file. `children` are the files whose `of` led here."""
    file = YamlFile(path, "dialect")
    return define(file.convert(DialectFile), path.parent, file.error, (*children, path))


def define(written: DialectFile, folder: Path, error: Place, files: Sequence[Path] = ()) -> Spec:
    """Make a dialect known by its id, in place of any earlier one. The last of `files` is its own."""
    name = written.id.lower()
    if not _ID.fullmatch(name) or is_dialect_path(name):
        raise error("id: write up to 64 letters, digits, hyphens and dots, and no .yaml.", "id")
    for key in ("title", "summary", "source", "url"):
        if not getattr(written, key).strip().isprintable():
            raise error(f"{key}: write one line, with no control characters.", key)
    base = spec_named_in(folder, written.of, lambda problem: error(f"of: {problem}", "of"), files)
    try:
        spec = dialect(name, base, keys_of(written))
        check_round_trip(spec)
    except RuleError as problem:
        raise error(str(problem), *problem.keys) from None
    known = USERS_DIALECTS.get(name) or SPECS.get(name)
    if isinstance(known, Dialect) and definition(known) == definition(spec):
        if name not in USERS_DIALECTS:
            return known
        spec = known if ORIGINS[known].written == written else spec  # its cases need not be derived again
    elif known and name not in USERS_DIALECTS:
        raise error(f"id: {name} is built in, and a dialect must not pass for it. Choose another id.", "id")
    USERS_DIALECTS[name], ORIGINS[spec] = spec, Origin(written, str(files[-1]) if files else name)
    return spec


def spec_named_in(folder: Path, name: str, error: Place, files: Sequence[Path] = ()) -> Spec:
    """Return the spec that a file in `folder` names, by its id or by its own file."""
    if is_dialect_path(name):
        if len(files) > _LONGEST_CHAIN:
            raise error("these dialects are each of another, and none is of a spec.")
        if not (folder / name).exists():
            raise error(f"there is no file {folder / name}.")
        return load_dialect(folder / name, files)
    try:
        return get_spec(name)
    except ValueError as problem:
        raise error(str(problem)) from None


def keys_of(written: DialectFile) -> Keys:
    given: dict[str, Any] = {name: getattr(written, name) for name in Keys.__annotations__}
    for name in ("ignore", "line_ending"):
        if _UNREAD_ESCAPE.search(given[name] or ""):
            problem = 'YAML reads an escape only between double quotes, as in "\\r\\n".'
            raise RuleError(problem, name.replace("_", "-"))
    if (written.ignore or "").lower() in _NAMES_OF_CHARACTERS:
        fix = 'Write the characters themselves, as in " \\r\\n", or "" for none.'
        raise RuleError(f"this would skip the letters of {written.ignore!r}. {fix}", "ignore")
    given |= {name: given[name] in ("yes", "true") for name in _SWITCHES if given[name]}
    given["readings"] = {key.lower(): value.lower() for key, value in written.readings.items()}
    if (written.line_ending or "").lower() in ("lf", "crlf"):
        given["line_ending"] = given["line_ending"].lower()
    return Keys(**given | {"open": tuple(written.open)})


def as_written(keys: Keys) -> dict[str, Any]:
    """Return the keys that are stated, as a file has them."""
    words = {name: "yes" if value else "no" for name, value in keys.stated.items() if name in _SWITCHES}
    stated: dict[str, Any] = msgspec.to_builtins(keys.stated | words)
    return {name.replace("_", "-"): list(each) if name == "open" else each for name, each in stated.items()}


def definition(spec: Dialect) -> dict[str, Any]:
    """Return a dialect as a file that needs no other: it is of a spec, and has every key that applies."""
    return {"id": spec.id, "of": spec.rules.base.id, **as_written(spec.rules.in_force)}


def recall(results: Results) -> None:
    """Make known the dialects that a results file carries, as far as this release can read them."""
    for text in results.specs:
        USERS_DIALECTS.pop(text.id, None)
        with suppress(InputError, msgspec.ValidationError):
            written = text.dialect and msgspec.convert(text.dialect.definition, DialectFile)
            if written and written.id == text.id and not is_dialect_path(written.of):
                define(written, Path(), lambda *words: InputError(words[0]))


def adopt(spec: Dialect) -> Dialect:
    """Make known a dialect that no file has."""
    USERS_DIALECTS[spec.id], ORIGINS[spec] = spec, Origin(DialectFile(id=spec.id, of=spec.of.id), spec.id)
    return spec


def reinstate(dialects: Iterable[Spec]) -> None:
    """Make each id mean its dialect here again. One run can have only one dialect of an id."""
    seen: dict[str, Spec] = {}
    for spec in dialects:
        first = USERS_DIALECTS[spec.id] = seen.setdefault(spec.id, spec)
        if isinstance(first, Dialect) and isinstance(spec, Dialect) and definition(first) != definition(spec):
            raise InputError(f"Two different dialects have the id {spec.id}. Rename one.")


def argument_for(spec_id: str) -> str:
    """Return what names a spec on a command line that has no manifest."""
    return ORIGINS[SPECS[spec_id]].argument if spec_id in USERS_DIALECTS else spec_id

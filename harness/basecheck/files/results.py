"""Reading results files."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from basecheck_adapters.errors import InputError
from basecheck_reports import formats
from basecheck_reports.merging import MergeError, merge
from basecheck_reports.record import Results

from .reading import read_text
from .writing import is_special

MAX_RESULTS_BYTES = 256 * 2**20


def read_results(path: Path) -> Results:
    try:
        return formats.parse(read_text(path, MAX_RESULTS_BYTES))
    except formats.RecordError as error:
        raise InputError(f"{path}: {error}") from None


def holds_results(path: Path) -> bool:
    if is_special(path):
        return False
    try:
        with path.open("rb") as file:
            return bool(re.match(rb'\s*\{\s*"format_version"', file.read(64)))
    except OSError:
        return False


def read_merged(paths: Sequence[Path]) -> Results:
    seen: set[str] = set()
    for path in paths:
        if (place := os.path.realpath(path)) in seen:
            raise InputError(f"{path} is given twice, so its cases would count twice.")
        seen.add(place)
    try:
        return merge([read_results(path) for path in paths])
    except MergeError as error:
        raise InputError(f"{', '.join(map(str, paths))}: {error}") from None

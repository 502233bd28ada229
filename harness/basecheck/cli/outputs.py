"""Where results go: files, the terminal, and GitHub Actions."""

import os
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from basecheck_adapters.errors import InputError
from basecheck_reports import brief, formats, terminal
from basecheck_reports.printable import printable
from basecheck_reports.record import Results

from ..files.results import holds_results
from ..files.writing import check_writable, make_folder, write_atomically
from ..implementations.discovery import manifest_in
from ..vectors.loading import BUILTIN, vector_files
from . import console


class Targets:
    """The terminal, and the files that flags name. Their paths are checked before the work starts."""

    def __init__(self, options: Mapping[str, Any], also_read: Sequence[Path] = ()) -> None:
        self.targets: dict[str, str] = {name: options[name] for name in formats.FORMATS if options.get(name)}
        taken = {os.path.realpath(options["baseline"]): "baseline"} if options.get("baseline") else {}
        inputs = set(map(os.path.realpath, [*_inputs(options), *also_read]))
        for name, target in self.targets.items():
            if os.path.isfile(target) and os.path.realpath(target) in inputs:
                raise InputError(f"--{name} would overwrite {target}, which is an input. Name another file.")
            place = target if target == "-" else os.path.realpath(target)
            if taken.setdefault(place, name) != name and place != os.devnull:
                raise InputError(f"--{taken[place]} and --{name} both name {target}. Give each its own file.")
            if target != "-":
                _refuse_misplaced(name, target)
                check_writable(Path(target))
        self._in_use = dict.fromkeys(inputs, "an input") | {
            place: f"the file of --{name}" for place, name in taken.items()
        }
        self._messages = sys.stderr if "-" in self.targets.values() else sys.stdout
        self.verbose: bool = options["verbose"]
        self.width = console.screen_width(self._messages)

    def shows_report(self, exit_code: int) -> bool:
        """A report on standard output takes the terminal's place, but a failure must still be explained."""
        return self._messages is sys.stdout or bool(exit_code)

    def show(self, report: str) -> None:
        console.say(report, self._messages)

    def remark(self, text: str) -> None:
        """Show a line that may hold anyone's text."""
        self.show(printable(text, 4000))

    def write_files(self, render: Callable[[str], str]) -> None:
        for name, target in self.targets.items():
            if target == "-":
                console.write(render(name).encode(errors="backslashreplace"))
            else:
                write_atomically(Path(target), render(name))


class Outputs(Targets):
    """Every report that results can have."""

    def __init__(self, options: Mapping[str, Any], also_read: Sequence[Path] = ()) -> None:
        super().__init__(options, also_read)
        self._badges: Path | None = options["badges"]
        self._bug_reports: Path | None = options["bug_reports"]
        for folder in filter(None, (self._badges, self._bug_reports)):
            make_folder(folder)

    def write(self, results: Results) -> int:
        """Write everything, and return the exit code."""
        for each in results.implementations:
            if each.problem:
                console.complain(f"{each.name} could not be started. {each.problem}")
        nothing_ran = not any(each.specs or not each.problem for each in results.implementations)
        if self.shows_report(results.exit_code) and not (results.implementations and nothing_ran):
            self.show(terminal.render(results) if self.verbose else brief.render(results, self.width))
        self.write_files(partial(formats.render, results))
        if self._badges:
            from basecheck_reports import badges

            for file_name, badge in badges.render(results).items():
                write_atomically(self._badges / file_name, badge)
        if console.on_github():
            self._tell_github(results)
        if self._bug_reports:
            self._write_bug_reports(results, self._bug_reports)
        return results.exit_code

    def _write_bug_reports(self, results: Results, folder: Path) -> None:
        """Their names come from the results, so only now can a clash be seen."""
        from basecheck_reports.bug_reports.page import render

        files = {folder / name: text for name, text in render(results).items()}
        for path in files:
            if use := self._in_use.get(os.path.realpath(path)):
                raise InputError(
                    f"--bug-reports would overwrite {path}, which is {use}. Name another folder."
                )
            check_writable(path)
        for path, text in files.items():
            write_atomically(path, text)

    def _tell_github(self, results: Results) -> None:
        from basecheck_reports import markdown
        from basecheck_reports.github import annotations

        console.write(annotations(results).encode(errors="backslashreplace"), self._messages)
        if summary := os.environ.get("GITHUB_STEP_SUMMARY"):
            try:
                with open(summary, "ab") as file:
                    # The limit is on the whole step, which may have written here already.
                    room = markdown.MAX_BYTES - os.fstat(file.fileno()).st_size - 1
                    if report := markdown.render(results, room):
                        file.write(report.encode(errors="backslashreplace") + b"\n")
            except OSError as error:
                console.complain(f"{summary}: the job summary cannot be written: {error.strerror}.")


def _refuse_misplaced(name: str, target: str) -> None:
    """Refuse a target that looks like an input, as when `--json` is mistaken for a switch."""
    path, kind = Path(target), ""
    if holds_results(path):
        kind = "" if name == "json" else "a results file"
    elif path.is_file() and path.suffix.lower() in (".yaml", ".yml"):
        kind = "a YAML file"
    elif not path.suffix:
        from basecheck_adapters import catalog

        kind = "a catalogue name" if target in catalog.names() else ""
    if kind:
        raise InputError(f"--{name} takes the file to write, and {target} is {kind}. Name another file.")


def _inputs(options: Mapping[str, Any]) -> Iterator[Path]:
    for source in map(Path, (".", *options.get("sources", ()))):
        yield from (source, manifest_in(source))
    for source in options.get("vectors", ()):
        if source != BUILTIN:
            yield from vector_files(Path(source))

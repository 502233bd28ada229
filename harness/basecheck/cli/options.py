"""Options that several commands share."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import click

from basecheck_adapters.errors import InputError

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]

PATH = click.Path(path_type=Path, readable=False)


def example(*commands: str) -> str:
    return "\b\nExample:\n" + "\n".join(f"  {command}" for command in commands)


def complete_spec(_context: click.Context, _parameter: click.Parameter, typed: str) -> list[str]:
    from basecheck_oracle.registry import SPECS

    return [spec for spec in SPECS if spec.startswith(typed.lower())]


class Seconds(click.FloatRange):
    name = "seconds"

    def __init__(self) -> None:
        super().__init__(min=0, min_open=True)

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        seconds = float(super().convert(value, param, ctx))
        if not math.isfinite(seconds):
            self.fail(f"{value} is not a number of seconds.", param, ctx)
        return seconds


class _NonEmptyOption(click.Option):
    """Refuses an empty value, which is usually an unset variable and would change the test."""

    def type_cast_value(self, ctx: click.Context, value: Any) -> Any:
        if "" in (value if isinstance(value, list | tuple) else [value]):
            raise click.BadParameter("it is empty. Give a value, or leave the flag out.", ctx, self)
        return super().type_cast_value(ctx, value)


option = partial(click.option, cls=_NonEmptyOption)


def _all(*decorators: Decorator) -> Decorator:
    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def spec_filter() -> Decorator:
    text = "A spec to test; repeatable. It also narrows a manifest."
    return option("--spec", "specs", multiple=True, metavar="ID", shell_complete=complete_spec, help=text)


def reading_option() -> Decorator:
    text = "Take this reading of an open question; repeatable."
    return option("--reading", "readings", multiple=True, metavar="QUESTION=READING", help=text)


def parse_readings(pairs: Sequence[str]) -> dict[str, str]:
    for pair in pairs:
        if "=" not in pair:
            raise InputError(f"--reading {pair}: write QUESTION=READING. See basecheck questions.")
    return dict(pair.split("=", 1) for pair in pairs)


def adapter_options() -> Decorator:
    """The flags that choose an adapter, named after a manifest's keys."""
    target = "MODULE:ATTR"
    return _all(
        option("--encode", metavar=target, help="A Python function from data to text."),
        option("--decode", metavar=target, help="A Python function from text to data."),
        option("--encode-padded", metavar=target, help="A Python function from data and a length to text."),
        option("--protect", metavar=target, help="A Python function from text to protected text."),
        option("--encode-chunks", metavar=target, help="A Python function that encodes (pieces, room)."),
        option("--decode-chunks", metavar=target, help="A Python function that decodes (pieces, room)."),
        option("--python", metavar="PATH", help="The interpreter for those functions, 3.8 or later."),
        option(
            "--text-type",
            type=click.Choice(["auto", "bytes", "str", "both"], case_sensitive=False),
            help="What the decoder takes.",
        ),
        option(
            "--form",
            "forms",
            multiple=True,
            metavar="NAME",
            help="A form of input that it must take, such as view, or none. Others are then left out.",
        ),
        option("--rejects-with", multiple=True, metavar="CLASS", help="An exception that means rejection."),
        option("--encode-cmd", metavar="COMMAND", help="A program that encodes its standard input."),
        option("--decode-cmd", metavar="COMMAND", help="A program that decodes it; exit 1 rejects."),
        option("--encode-padded-cmd", metavar="COMMAND", help="A program that pads to {length}."),
        option("--protect-cmd", metavar="COMMAND", help="A program that protects its standard input."),
        option(
            "--reject-exit-code",
            "reject_exit_codes",
            multiple=True,
            type=click.IntRange(1, 255),
            metavar="N",
            help="An exit code that means rejection, in place of 1.",
        ),
        click.option(
            "--error-value",
            multiple=True,
            metavar="PATTERN",
            help="A result that means rejection; * is any text.",
        ),
        option("--stream", metavar="COMMAND", help="A program that speaks the stream protocol."),
        reading_option(),
    )


def selector_options() -> Decorator:
    return _all(
        click.argument(
            "sources", nargs=-1, metavar="[MANIFEST|CATALOGUE-NAME]...", type=click.Path(readable=False)
        ),
        spec_filter(),
        adapter_options(),
    )


def baseline_options() -> Decorator:
    return _all(
        option("--baseline", metavar="FILE", type=PATH, help="Known findings, which do not fail the run."),
        option("--update-baseline", is_flag=True, help="Write this run's findings to the baseline."),
    )


def strict_option() -> Decorator:
    return option("--strict", is_flag=True, help="Let warnings fail too.")


def testing_options() -> Decorator:
    return _all(strict_option(), adapter_settings())


def adapter_settings() -> Decorator:
    return _all(
        option("--timeout", type=Seconds(), default=10.0, help="Seconds for each case; 10 by default."),
        option("--trace", is_flag=True, help="Show every request and reply on standard error."),
    )


def _not_a_flag(_context: click.Context, _parameter: click.Parameter, value: str | None) -> str | None:
    if value and value.startswith("--"):
        raise click.BadParameter(f"it needs a file, or - for standard output, before {value}.")
    return value


def file_options(**formats: str) -> Decorator:
    """A flag for each format, with what it writes."""
    return _all(
        *(
            option(
                f"--{name}",
                metavar="FILE",
                type=click.Path(readable=False),
                callback=_not_a_flag,
                help=f"Write {what}; - is standard output.",
            )
            for name, what in formats.items()
        )
    )


def verbose_option() -> Decorator:
    return option("--verbose", is_flag=True, help="Show the terminal report in full.")


def output_options() -> Decorator:
    return _all(
        verbose_option(),
        file_options(json="the results as JSON", html="a web page", markdown="Markdown", junit="JUnit XML"),
        option("--badges", metavar="DIR", type=PATH, help="Write an SVG badge for each spec."),
        option("--bug-reports", metavar="DIR", type=PATH, help="Write Markdown to send to the maintainers."),
    )
